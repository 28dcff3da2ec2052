//! The bounds of a row of the power sequence, in microseconds.

use panel_runtime::Range;
use panel_runtime::units::{Micros, Ratio, Unit};

use super::{plausible, read};
use crate::finding::Findings;
use crate::model::SequenceRow;
use crate::panel::{Edge, Mode, Period, RateReach, Row, Signal};
use crate::{KeyPath, Quantity};

const LONG_WAIT: Micros = Micros(10_000_000);
const SHORT_WAIT: Micros = Micros(5000);
const LONGEST: i64 = 60_000_000;

/// A picture takes frames to settle, and a supply as long to drain: neither is given in microseconds.
pub(super) fn check_slow_wait(row: &Row, model: &SequenceRow, findings: &mut Findings) {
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

pub(super) fn time(
    path: &KeyPath,
    model: &SequenceRow,
    findings: &mut Findings,
) -> Option<Range<Micros>> {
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

/// The time of a row that counts frames, and those frames. A minimum must hold at the slowest
/// timing of any mode, and a maximum at the fastest. The panel's own delay is no demand but a
/// promise, so it is the other way round: it is longest at the slowest timing.
pub(super) fn frames(
    path: &KeyPath,
    model: &SequenceRow,
    modes: &[Mode],
    is_panels_delay: bool,
    findings: &mut Findings,
) -> Option<(Range<Micros>, Range<Ratio>)> {
    let plain = findings.unit(path, None, Some(Quantity::Ratio))?;
    let frames =
        findings.ordered(path, [&model.min, &model.typ, &model.max], plain.scale(), &|text| {
            plain.read(text)
        })?;
    let mut refuse = |key: &str, message: String, help: &str| {
        findings.error(path.join(key), message, help);
        None
    };
    let cells = [("min", frames.min), ("typ", frames.typ), ("max", frames.max)];
    if let Some((key, _)) = cells
        .iter()
        .find(|(_, cell)| cell.is_some_and(|count| !(0..=1000 * LONGEST).contains(&count)))
    {
        return refuse(key, "this is no number of frames".to_owned(), "a row takes 0 to 60 s");
    }
    if frames.only().is_some() && !is_panels_delay {
        return refuse(
            "typ",
            "no wait lasts an exact number of frames".to_owned(),
            "give it as `min` if the datasheet means at least so many, or else as `max`",
        );
    }

    let periods = || modes.iter().map(|mode| RateReach::of(&mode.limits).frames);
    let shortest = periods().map(|[shortest, _]| shortest).reduce(Period::min)?;
    let longest = periods().map(|[_, longest]| longest).reduce(Period::max)?;
    let (of_slowest, of_fastest) = match (is_panels_delay, frames.only()) {
        (false, _) => (frames.min, frames.max),
        (true, None) => (frames.max, frames.min),
        (true, only) => (only, only),
    };
    let slowest = match of_slowest
        .map(|count| if count == 0 { Some((0, 0)) } else { longest.micros(count) })
    {
        Some(None) => {
            return refuse(
                "unit",
                "nothing limits how long a frame may be".to_owned(),
                "give each mode the datasheet's lowest `frame_rate`, or its lowest `clock` and longest totals",
            );
        }
        time => time.flatten().map(|(_, rounded_up)| rounded_up),
    };
    let fastest =
        of_fastest.and_then(|count| shortest.micros(count)).map(|(rounded_down, _)| rounded_down);
    let (min, max) = if is_panels_delay { (fastest, slowest) } else { (slowest, fastest) };
    let show = |time| Micros::SCALE.show(time);
    match (min, max) {
        (_, Some(0)) if frames.max > Some(0) => refuse(
            "unit",
            "nothing limits how short a frame may be".to_owned(),
            "give each mode the datasheet's highest `frame_rate` or `clock`",
        ),
        (Some(min), Some(max)) if min > max => refuse(
            "max",
            format!(
                "the minimum is {} at the slowest legal timing, and the maximum {} at the fastest",
                show(min),
                show(max)
            ),
            "no wait suits every timing: narrow the modes to the frame rates that the board uses, and say so in a caveat",
        ),
        _ if min.max(max) > Some(LONGEST) => refuse(
            "unit",
            format!("these frames take {}", show(min.max(max)?)),
            "a row takes 0 to 60 s: check the number, and the modes' lowest rates",
        ),
        _ => Some((read::typed(Range { min, typ: None, max }), read::typed(frames))),
    }
}
