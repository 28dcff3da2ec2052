//! A power sequence that can be kept also does what its datasheet means.

use std::collections::HashSet;

use super::feeds::is_aside;
use super::sequence::{events, offer_pulse};
use crate::finding::{Answer, Findings, Place};
use crate::model::{Spec, entries};
use crate::panel::{Edge, Event, Row, Signal};
use crate::schedule::{Hazard, HazardKind, Precedence, Schedule};
use crate::{KeyPath, Name};

pub(super) fn check(spec: &Spec, rows: &[Row], schedule: &Schedule, findings: &mut Findings) {
    let order = &Precedence::new(rows);
    // Without a video signal, the backlight follows the commands.
    if spec.commands.is_none() || rows.iter().any(|row| row.names(&Signal::Video)) {
        check_backlight_follows_video(rows, order, findings);
    }
    check_video_is_powered(spec, rows, order, findings);
    check_rails_are_named(spec, rows, findings);
    check_backlight_is_switched(spec, rows, findings);
    check_resets_are_pulses(rows, findings);
    check_pulse_widths(rows, findings);
    check_margins(rows, schedule, findings);
    for hazard in &schedule.hazards {
        warn_of(rows, hazard, findings);
    }
}

fn row_path(rows: &[Row], name: Option<&Name>) -> KeyPath {
    let row = rows.iter().find(|row| Some(&row.name) == name);
    row.map_or(KeyPath::of(&["power_sequence"]), |row| row.path.clone())
}

fn check_margins(rows: &[Row], schedule: &Schedule, findings: &mut Findings) {
    let is_reversed = |row: &Name| {
        let mut hazards = schedule.hazards.iter();
        hazards.any(|hazard| matches!(&hazard.kind, HazardKind::Reversed(other) if other == row))
    };
    for row in schedule.rows_without_margin().filter(|row| !is_reversed(row)) {
        findings.warning(
            Place::Key(row_path(rows, Some(row))),
            format!("the schedule can only keep `{row}` to the microsecond"),
            "a real timer will miss it: check its bounds, and those of the rows around it",
        );
    }
}

fn warn_of(rows: &[Row], hazard: &Hazard, findings: &mut Findings) {
    let causes: Vec<_> = hazard.rows.iter().map(|row| format!("`{row}`")).collect();
    let causes = if causes.is_empty() { "the other rows".to_owned() } else { causes.join(", ") };
    let (row, message) = match &hazard.kind {
        HazardKind::Reversed(row) => (
            Some(row),
            format!(
                "the order of `{row}` contradicts {causes}, so its acts come the other way round, and a slow board breaks its minimum"
            ),
        ),
        HazardKind::Unpowered(act, rail) => {
            let when = if act.edge == Edge::On { "before `{}` is up" } else { "after `{}.off`" };
            let when = when.replace("{}", rail.as_str());
            (
                hazard.rows.first(),
                format!(
                    "because of {causes}, `{act}` can come {when}, and drive a panel without power"
                ),
            )
        }
    };
    let path = row_path(rows, row);
    findings.doubt(
        Place::Key(path.clone()),
        Answer::At(path),
        message,
        "check `from` and `to` of these rows against the datasheet's figure",
    );
}

/// A pin's `off` belongs to power-down. A reset that is written with it never happens in power-up.
fn check_resets_are_pulses(rows: &[Row], findings: &mut Findings) {
    let mut doubted = HashSet::new();
    let into_next_cycle = rows.iter().filter(|row| {
        (row.from.edge, row.to.edge.act()) == (Edge::Off, Edge::On)
            && !matches!(row.to.signal, Signal::Supply(_))
    });
    let widths = rows.iter().filter(|row| {
        row.from.signal == row.to.signal
            && row.to.edge == Edge::Off
            && row.time.lowest().is_some_and(|min| min.0 > 0)
    });
    for row in into_next_cycle.chain(widths) {
        if let Signal::Pin(pin) = &row.from.signal
            && !row.is_implied()
            && doubted.insert(pin)
        {
            let (key, outcome) = match row.from.edge {
                Edge::Off => ("from", "reaches into the next power cycle"),
                _ => ("to", "spans the whole time that the panel is on"),
            };
            findings.doubt(
                row.path.join(key),
                Answer::At(row.path.clone()),
                format!("`{pin}.off` is an act of power-down, so this row {outcome}, and power-up has no pulse"),
                offer_pulse(pin),
            );
        }
    }
}

fn check_pulse_widths(rows: &[Row], findings: &mut Findings) {
    let mut seen = HashSet::new();
    for (row, key, event) in events(rows) {
        if let Signal::Pulse(pulse) = &event.signal
            && pulse.is_end
            && seen.insert(event)
        {
            let start = pulse.previous();
            let is_width = |other: &Row| {
                (&other.from, &other.to) == (&start, event)
                    && other.time.lowest().is_some_and(|min| min.0 > 0)
            };
            if !rows.iter().any(is_width) {
                findings.doubt(
                    row.path.join(key),
                    Answer::At(row.path.clone()),
                    format!("no row gives the pulse on `{}` a length, so it may be too short for the panel to see", pulse.pin),
                    format_args!("add the datasheet's minimum, as a row from `{start}` to `{event}`"),
                );
            }
        }
    }
}

fn check_rails_are_named(spec: &Spec, rows: &[Row], findings: &mut Findings) {
    let named: HashSet<_> = events(rows).map(|(.., event)| &event.signal).collect();
    for (rail, _) in entries(&spec.supplies).iter().filter(|_| !rows.iter().all(Row::is_implied)) {
        if !named.contains(&Signal::Supply(Name::new(rail))) && !is_aside(spec, rail) {
            let path = KeyPath::of(&["supplies", rail]);
            findings.doubt(
                Place::Key(path.clone()),
                Answer::OnRail(path),
                format!("no row of the power sequence names `{rail}`, so nothing switches it"),
                format_args!("add the datasheet's rows with `{rail}.on` and `{rail}.off`; if it feeds the backlight, make it `backlight.supply`"),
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
            "add the datasheet's rows, with their times, from `video.on` to `backlight.on`, and from `backlight.off` to `video.off`",
        );
    }
}

fn check_backlight_follows_video(rows: &[Row], order: &Precedence<'_>, findings: &mut Findings) {
    let event = |signal, edge| Event { signal, edge };
    let mention = |wanted: &Event| {
        events(rows).find(|(_, _, event)| *event == wanted).map(|(row, key, _)| row.path.join(key))
    };
    let (on, off) = (event(Signal::Backlight, Edge::On), event(Signal::Backlight, Edge::Off));
    let (video_on, video_off) = (event(Signal::Video, Edge::On), event(Signal::Video, Edge::Off));
    if let Some(path) = mention(&on).filter(|_| !order.holds(&video_on, &on)) {
        findings.error(path, "the backlight can come on before the video", "add the datasheet's row, with its times, from `video.on` to `backlight.on`, or check whether `from` and `to` are swapped");
    } else if let Some(path) =
        mention(&off).filter(|_| mention(&video_off).is_some() && !order.holds(&off, &video_off))
    {
        findings.warning(path, "the video can go off before the backlight", "add the datasheet's row, with its times, from `backlight.off` to `video.off`, or check whether `from` and `to` are swapped");
    }
}

/// A signal into a panel without power can damage it, and so can a picture without its bias.
fn check_video_is_powered(
    spec: &Spec,
    rows: &[Row],
    order: &Precedence<'_>,
    findings: &mut Findings,
) {
    let mut seen = HashSet::new();
    let signals = events(rows).map(|(_, _, event)| &event.signal);
    let rails: Vec<_> = signals
        .filter(|&signal| matches!(signal, Signal::Supply(_)) && seen.insert(signal))
        .filter(|rail| !is_aside(spec, rail.as_str()))
        .collect();
    let mut unordered = vec![Vec::new(); rails.len()];
    for edge in [Edge::On, Edge::Off] {
        let video = Event { signal: Signal::Video, edge };
        let Some(((row, key, _), first)) =
            events(rows).find(|(_, _, event)| event.act() == video).zip(rails.first())
        else {
            continue;
        };
        // Whether the rail is on around the video, and whether it is on within it.
        let places = rails.iter().map(|&rail| {
            let rail = Event { signal: rail.clone(), edge };
            let (before, after) = (order.holds(&rail, &video), order.holds(&video, &rail));
            if edge == Edge::On { (before, after) } else { (after, before) }
        });
        let places: Vec<_> = places.collect();
        if places.iter().any(|&(is_around, _)| is_around) {
            for (edges, _) in
                unordered.iter_mut().zip(places).filter(|(_, place)| *place == (false, false))
            {
                edges.push(edge);
            }
        } else {
            let (hazard, row_ends) = hazard(first.as_str(), edge);
            findings.warning(
                row.path.join(key),
                format!("the video can {hazard} the panel's supply"),
                format!("add the datasheet's row, with its times, from {row_ends}, or check whether `from` and `to` are swapped"),
            );
        }
    }
    for (rail, edges) in rails.iter().zip(unordered).filter(|(_, edges)| !edges.is_empty()) {
        let (hazards, row_ends): (Vec<_>, Vec<_>) =
            edges.into_iter().map(|edge| hazard(rail.as_str(), edge)).unzip();
        let path = KeyPath::of(&["supplies", rail.as_str()]);
        findings.doubt(
            Place::Key(path.clone()),
            Answer::OnRail(path),
            format!(
                "the rows leave `{}` unordered: the video can {} it",
                rail.as_str(),
                hazards.join(" and ")
            ),
            format_args!(
                "add the order that the datasheet's figure shows, such as a row from {}",
                row_ends.join(" and one from ")
            ),
        );
    }
}

/// What the video can do without a row, and that row's events.
fn hazard(rail: &str, edge: Edge) -> (&'static str, String) {
    match edge {
        Edge::On => ("come on before", format!("`{rail}.up` to `video.on`")),
        _ => ("stay on after", format!("`video.off` to `{rail}.off`")),
    }
}
