//! The power sequence: its events exist, it can be kept, and it is safe.

use std::collections::{HashMap, HashSet};

use panel_runtime::Range;
use panel_runtime::units::Micros;

use super::{connectors, plausible, read};
use crate::finding::{Findings, Place};
use crate::model::{PinRole, SequenceRow, Spec, entries};
use crate::panel::{Edge, Event, Row, Signal};
use crate::schedule::{self, Schedule};
use crate::{KeyPath, Name, Quantity};

const LONG_WAIT: Micros = Micros(10_000_000);
const SHORT_WAIT: Micros = Micros(5000);

pub(super) fn solved(spec: &Spec, findings: &mut Findings) -> (Vec<Row>, Schedule) {
    let path = KeyPath::of(&["power_sequence"]);
    let errors = findings.errors();
    let signals = Signals::of(spec);
    let models = entries(&spec.power_sequence);
    let rows: Vec<Row> = models
        .iter()
        .filter_map(|(name, model)| row(path.join(name), name, model, &signals, findings))
        .collect();
    let is_sound = findings.errors() == errors;
    // The act that seems to be lacking may be in a row whose events couldn't be read.
    if rows.len() == models.len() {
        check_on_and_off(&rows, findings);
    }
    if !is_sound {
        return (rows, Schedule::default());
    }
    let schedule = match Schedule::solve(&rows, &[]) {
        Ok(schedule) => schedule,
        Err(error) => {
            findings.error(
                Place::Key(error.row.map_or(path.clone(), |row| path.join(row))),
                error.message,
                error.help,
            );
            return (rows, Schedule::default());
        }
    };
    check_backlight_follows_video(&rows, findings);
    check_video_is_powered(spec, &rows, findings);
    check_backlight_is_switched(spec, &rows, findings);
    for row in schedule.rows_without_margin() {
        findings.warning(
            Place::Key(path.join(row)),
            format!("the schedule can only keep `{row}` to the microsecond"),
            "a real timer will miss it: check its bounds, and those of the rows around it",
        );
    }
    (rows, schedule)
}

/// What a row may name, in the order in which it is suggested.
struct Signals {
    list: Vec<Signal>,
    by_name: HashMap<String, usize>,
    backlight_pin: Option<Signal>,
}

impl Signals {
    fn of(spec: &Spec) -> Self {
        let supplies =
            entries(&spec.supplies).iter().map(|(name, _)| Signal::Supply(Name::new(name)));
        let inputs = connectors::named_pins(spec)
            .filter(|(_, role)| role.is_none_or(|role| role == PinRole::Input));
        let list: Vec<Signal> = Signal::COMMON
            .into_iter()
            .chain(supplies)
            .chain(inputs.map(|(name, _)| Signal::Pin(Name::new(name))))
            .collect();
        let by_name = list
            .iter()
            .enumerate()
            .rev()
            .map(|(index, signal)| (signal.as_str().to_owned(), index))
            .collect();
        let enable = spec.backlight.as_ref().and_then(|backlight| backlight.enable.as_ref());
        let backlight_pin = enable.and_then(|enable| enable.pin.as_ref());
        let backlight_pin = backlight_pin.map(|pin| Signal::Pin(Name::new(&pin.0)));
        Self { list, by_name, backlight_pin }
    }

    fn events(signal: &Signal) -> impl Iterator<Item = Event> {
        let edges: &[Edge] = if matches!(signal, Signal::Supply(_)) {
            &[Edge::On, Edge::Up, Edge::Off, Edge::Down]
        } else {
            &[Edge::On, Edge::Off]
        };
        edges.iter().map(|&edge| Event { signal: signal.clone(), edge })
    }

    fn event(&self, path: &KeyPath, text: &str, findings: &mut Findings) -> Option<Event> {
        let (name, edge) = text.rsplit_once('.').unwrap_or((text, ""));
        let signal = self.by_name.get(name).map(|&index| &self.list[index]);
        // Under its pin's name, the backlight would escape the check against the video.
        if signal.is_some() && signal == self.backlight_pin.as_ref() {
            let message = format!("`{name}` is the backlight's enable pin");
            findings.error(path, message, "its events are `backlight.on` and `backlight.off`");
            return None;
        }
        let event = signal
            .and_then(|signal| Self::events(signal).find(|event| event.edge.as_str() == edge));
        if event.is_none() {
            let is_allowed = |signal: &&Signal| Some(*signal) != self.backlight_pin.as_ref();
            let candidates = signal.map_or(&self.list[..], std::slice::from_ref);
            findings.unknown(
                path,
                "event",
                text,
                candidates
                    .iter()
                    .filter(is_allowed)
                    .flat_map(Self::events)
                    .map(|event| event.to_string()),
            );
        }
        event
    }
}

fn row(
    path: KeyPath,
    name: &str,
    model: &SequenceRow,
    signals: &Signals,
    findings: &mut Findings,
) -> Option<Row> {
    let name = findings.name(&path, name);
    let from = signals.event(&path.join("from"), &model.from.0, findings);
    let to = signals.event(&path.join("to"), &model.to.0, findings);
    let time = time(&path, model, findings).unwrap_or(Range::ANY);
    let row = Row { name, from: from?, to: to?, time, note: read::text(&model.note), path };

    check_slow_wait(&row, model, findings);
    let (from, to) = (&row.from, &row.to);
    if from.edge.act() != to.edge.act() {
        if row.time.highest().is_some() {
            let state = if to.edge.act() == Edge::On { "off" } else { "on" };
            findings.error(
                row.path.join("max"),
                format!(
                    "from `{from}` to `{to}` the panel is {state} for as long as its user likes"
                ),
                "give only `min`, or check `from` and `to`",
            );
        }
    } else if from.signal == to.signal && !row.is_ramp() {
        findings.error(
            row.path.join("to"),
            format!("`{to}` doesn't come after `{from}`"),
            "`from` is the earlier event and `to` the later one",
        );
    }
    Some(row)
}

/// A picture takes frames to settle, and a supply as long to drain: neither is given in microseconds.
fn check_slow_wait(row: &Row, model: &SequenceRow, findings: &mut Findings) {
    let is_slow = match (&row.from.signal, &row.to.signal) {
        (Signal::Video, Signal::Backlight) => row.to.edge == Edge::On,
        (Signal::Supply(from), Signal::Supply(to)) => {
            from == to && (row.from.edge.act(), row.to.edge.act()) == (Edge::Off, Edge::On)
        }
        _ => false,
    };
    let unit = model.unit.as_ref().and_then(|unit| Quantity::Micros.unit(&unit.0.0).ok());
    let is_in_micros = unit.is_some_and(|unit| unit.scale().symbol() == "us");
    let short = row.time.lowest().filter(|wait| (1..=SHORT_WAIT.0).contains(&wait.0));
    if let Some(Micros(wait)) = short.filter(|_| is_slow && is_in_micros) {
        findings.warning(
            row.path.join("unit"),
            format!("{wait} us is short for the time from `{}` to `{}`", row.from, row.to),
            format!("it may be 1000 times off: did you mean {wait} ms?"),
        );
    }
}

fn time(path: &KeyPath, model: &SequenceRow, findings: &mut Findings) -> Option<Range<Micros>> {
    let cells = [&model.min, &model.typ, &model.max];
    if model.unit.is_none() && cells.iter().all(|cell| cell.is_none()) {
        return Some(Range::ANY);
    }
    let unit = findings.row_unit(
        path,
        model.unit.as_ref().map(|unit| &unit.0),
        cells,
        Some(Quantity::Micros),
    )?;
    let range = findings.ordered(path, cells, unit.scale(), &|text| unit.read(text))?;
    let time =
        plausible::check(path, range, unit, findings).then(|| read::typed::<Micros>(range))?;
    if let Some(long) = time.highest().or(time.lowest()).filter(|&time| time > LONG_WAIT) {
        findings.warning(
            path.join("unit"),
            format!("{} is long for a power sequence", unit.scale().show(long.0.into())),
            "it may be 1000 times off: check the unit",
        );
    }
    Some(time)
}

fn events(rows: &[Row]) -> impl Iterator<Item = (&Row, &'static str, &Event)> {
    rows.iter().flat_map(|row| [(row, "from", &row.from), (row, "to", &row.to)])
}

/// The bus is a permission and no wire, so it may go without either: it then ends first.
fn check_on_and_off(rows: &[Row], findings: &mut Findings) {
    let mut acts: HashSet<_> =
        events(rows).map(|(_, _, event)| (&event.signal, event.edge.act())).collect();
    for (row, key, event) in events(rows).filter(|(_, _, event)| event.signal != Signal::Bus) {
        let lacking = if event.edge.act() == Edge::On { Edge::Off } else { Edge::On };
        if acts.insert((&event.signal, lacking)) {
            let (name, done, lacking) =
                (event.signal.as_str(), event.edge.act().as_str(), lacking.as_str());
            let help = format!(
                "add a row with `{name}.{lacking}`; if the datasheet has none, add an `assumed` caveat too"
            );
            findings.error(
                row.path.join(key),
                format!("`{name}` is switched {done} and never {lacking}"),
                help,
            );
        }
    }
}

fn check_backlight_is_switched(spec: &Spec, rows: &[Row], findings: &mut Findings) {
    let has_enable = spec.backlight.as_ref().is_some_and(|backlight| backlight.enable.is_some());
    let names = |signal: Signal| events(rows).any(|(_, _, event)| event.signal == signal);
    if has_enable && names(Signal::Video) && !names(Signal::Backlight) {
        findings.warning(
            Place::Key(KeyPath::of(&["power_sequence"])),
            "no row names the backlight, so it can come on before the video",
            "add rows from `video.on` to `backlight.on`, and from `backlight.off` to `video.off`",
        );
    }
}

fn check_backlight_follows_video(rows: &[Row], findings: &mut Findings) {
    let event = |signal, edge| Event { signal, edge };
    let mention = |wanted: &Event| {
        events(rows).find(|(_, _, event)| *event == wanted).map(|(row, key, _)| row.path.join(key))
    };
    let (on, off) = (event(Signal::Backlight, Edge::On), event(Signal::Backlight, Edge::Off));
    let (video_on, video_off) = (event(Signal::Video, Edge::On), event(Signal::Video, Edge::Off));
    if let Some(path) = mention(&on).filter(|_| !schedule::always_precedes(rows, &video_on, &on)) {
        findings.error(path, "the backlight can come on before the video", "add a row from `video.on` to `backlight.on`, or check whether `from` and `to` are swapped");
    } else if let Some(path) = mention(&off).filter(|_| {
        mention(&video_off).is_some() && !schedule::always_precedes(rows, &off, &video_off)
    }) {
        findings.warning(path, "the video can go off before the backlight", "add a row from `backlight.off` to `video.off`, or check whether `from` and `to` are swapped");
    }
}

/// A signal into a panel without power can damage it.
fn check_video_is_powered(spec: &Spec, rows: &[Row], findings: &mut Findings) {
    let mut seen = HashSet::new();
    let signals = events(rows).map(|(_, _, event)| &event.signal);
    let mut supplies: Vec<_> = signals
        .filter(|&signal| matches!(signal, Signal::Supply(_)) && seen.insert(signal))
        .collect();
    // The backlight's supply feeds the logic too only if it is the one supply.
    if let Some(lamps) = spec
        .backlight
        .as_ref()
        .and_then(|backlight| backlight.supply.as_ref())
        .filter(|_| entries(&spec.supplies).len() > 1)
    {
        supplies.retain(|supply| supply.as_str() != lamps.0);
    }
    for edge in [Edge::On, Edge::Off] {
        let video = Event { signal: Signal::Video, edge };
        let Some(((row, key, _), first)) =
            events(rows).find(|(_, _, event)| **event == video).zip(supplies.first())
        else {
            continue;
        };
        let is_ordered = |&signal: &&Signal| match (Event { signal: signal.clone(), edge }, edge) {
            (supply, Edge::On) => schedule::always_precedes(rows, &supply, &video),
            (supply, _) => schedule::always_precedes(rows, &video, &supply),
        };
        if !supplies.iter().any(is_ordered) {
            let supply = first.as_str();
            let (message, row_ends) = match edge {
                Edge::On => ("come on before", format!("`{supply}.up` to `video.on`")),
                _ => ("stay on after", format!("`video.off` to `{supply}.off`")),
            };
            findings.warning(
                row.path.join(key),
                format!("the video can {message} the panel's supply"),
                format!("add a row from {row_ends}, or check whether `from` and `to` are swapped"),
            );
        }
    }
}
