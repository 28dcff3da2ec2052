//! The power sequence: which events and rows each of its two figures shows, and its table.

use panel_spec::Panel;
use panel_spec::panel::{Edge, Event, Row, Signal, show_range};
use panel_spec::runtime::Range;
use panel_spec::runtime::units::{Micros, Ratio, Scale, Unit};
use panel_spec::schedule::Act;
use serde::Serialize;

use super::caveats::{Mark, marks};
use super::drawing::Drawing;
use super::trace::Wire;
use super::waveform::{self, Bound, Column, Figure};
use crate::{sequence, spans};

#[derive(Serialize)]
pub struct PowerView {
    up: Drawing,
    down: Drawing,
    rows: Vec<RowView>,
    ramps: Vec<String>,
    cycle_time: String,
}

#[derive(Serialize)]
struct RowView {
    name: String,
    from: String,
    to: String,
    cells: [Option<String>; 3],
    unit: &'static str,
    remark: Option<String>,
    note: Option<String>,
    marks: Vec<Mark>,
}

pub fn view(panel: &Panel) -> Option<PowerView> {
    let row = |row: &Row| RowView {
        name: row.name.to_string(),
        from: row.from.to_string(),
        to: row.to.to_string(),
        cells: row
            .frames
            .map_or_else(|| cells(row.time, Micros::SCALE), |frames| cells(frames, Ratio::SCALE)),
        unit: if row.frames.is_some() { "frames" } else { "ms" },
        remark: remark(row),
        note: row.note.clone(),
        marks: marks(panel, &row.path),
    };
    let ramps = panel.schedule.ramps.iter().map(|ramp| match ramp.max {
        Some(_) => format!("{} takes {}", ramp.event, ramp.describe()),
        None => format!("{} is open-ended, and taken as {}", ramp.event, ramp.min),
    });
    (!panel.sequence.is_empty()).then(|| PowerView {
        up: waveform::draw(&figure(panel, Edge::On)),
        down: waveform::draw(&figure(panel, Edge::Off)),
        rows: spans::telling_rows(panel).map(row).collect(),
        ramps: ramps.collect(),
        cycle_time: panel.schedule.cycle_time().to_string(),
    })
}

fn cells<T: Unit>(range: Range<T>, scale: Scale) -> [Option<String>; 3] {
    [range.min, range.typ, range.max].map(|cell| Some(scale.number(cell?.raw()).to_string()))
}

fn remark(row: &Row) -> Option<String> {
    if row.is_implied() {
        return Some(format!("Follows from {}.", row.path));
    }
    let own = row.is_panels_delay().then(|| "The panel's own delay.".to_owned());
    let time = row.frames.map(|_| {
        format!("For every legal timing: {}.", show_range(row.time.map(Unit::raw), Micros::SCALE))
    });
    own.into_iter().chain(time).reduce(|first, second| format!("{first} {second}"))
}

/// The acts of one half of the schedule with the ends of their ramps, in the order of time.
fn columns(panel: &Panel, acts: &[Act]) -> Vec<Column> {
    let mut columns = Vec::new();
    for (index, act) in acts.iter().enumerate() {
        let (event, at) = (act.event.clone(), act.at.raw());
        let edge = if event.edge == Edge::On { Edge::Up } else { Edge::Down };
        let end = Event { signal: event.signal.clone(), edge };
        let is_panels = act.is_awaited();
        let time = format!("{}{}", if is_panels { "by " } else { "" }, act.at);
        columns.push(((at, index), Column { event, time, is_panels }));
        if panel.sequence.iter().any(|row| row.from == end || row.to == end) {
            // With its shortest ramp, it comes after all that must precede it and before the rest.
            let (shortest, longest) = panel.schedule.lag(&panel.sequence, &end);
            let is_panels = end.signal == Signal::Video;
            let time = match is_panels {
                true => format!("by {}", Micros::SCALE.show(at + longest.raw())),
                false => "ramp".to_owned(),
            };
            let at = at + shortest.raw();
            let leads_to_it =
                |act: &Act| panel.sequence.iter().any(|row| row.from == act.event && row.to == end);
            let index = acts.iter().rposition(leads_to_it).map_or(index, |last| last.max(index));
            columns.push(((at, index), Column { event: end, time, is_panels }));
        }
    }
    columns.sort_by_key(|(order, column)| (*order, column.event.edge != column.event.edge.act()));
    columns.into_iter().map(|(_, column)| column).collect()
}

/// A row belongs to the figure in which it starts. If it ends in the other half, the figure goes
/// on into that half as far as it must.
fn figure(panel: &Panel, half: Edge) -> Figure<'_> {
    let schedule = &panel.schedule;
    let (own, other, title, next) = match half {
        Edge::On => (schedule.up(), schedule.down(), "Power-up", "power-down"),
        _ => (schedule.down(), schedule.up(), "Power-down", "next cycle"),
    };
    // A controller's waits reach into the other half after each command, and would bury the rest.
    let is_drawn = |row: &&Row| {
        row.from.edge.act() == half && (!row.is_implied() || row.to.edge.act() == half)
    };
    let rows: Vec<_> = spans::telling_rows(panel).filter(is_drawn).collect();
    let (mut columns, mut later) = (columns(panel, own), self::columns(panel, other));
    let is_needed = |column: &Column| rows.iter().any(|row| row.to == column.event);
    later.truncate(later.iter().rposition(is_needed).map_or(0, |last| last + 1));
    columns.extend(later.into_iter().map(|column| Column { time: next.to_owned(), ..column }));

    let column = |event: &Event| columns.iter().position(|column| column.event == *event);
    let bound = |row: &&Row| {
        let (from, to) = (column(&row.from)?, column(&row.to)?);
        Some(Bound {
            from,
            to,
            name: row.name.to_string(),
            limits: limits(row),
            is_panels: row.is_panels_delay(),
        })
    };
    let mut footnotes =
        vec!["Not to scale. The times are those of the generated schedule.".to_owned()];
    if columns.iter().any(|column| column.is_panels) {
        footnotes.push(
            "Dashed, in green: the panel's own doing, which a board can only wait for.".to_owned(),
        );
    }
    if panel.controller.is_some() {
        footnotes.push("Each mark on the commands is a run of them without a wait.".to_owned());
    }
    let mut kinds: Vec<_> = sequence::caveats(panel).map(|caveat| caveat.kind).collect();
    kinds.sort();
    kinds.dedup();
    if !kinds.is_empty() {
        let kinds: Vec<_> = kinds.iter().map(|kind| kind.name()).collect();
        footnotes.push(format!("This sequence has caveats: {}.", kinds.join(", ")));
    }
    let is_shown = |signal: &&Signal| {
        signal.is_switched() || columns.iter().any(|column| column.event.signal == **signal)
    };
    Figure {
        title: format!("{title} of {}", panel.title()),
        wires: schedule.wires().filter(is_shown).map(|signal| Wire::new(panel, signal)).collect(),
        starts_on: half == Edge::Off,
        bounds: rows.iter().filter_map(bound).collect(),
        columns,
        footnotes,
    }
}

/// Short, as it sets the width of the figure.
fn limits(row: &Row) -> String {
    let time = short(row.time.map(Unit::raw), Micros::SCALE);
    match (row.frames.and_then(|frames| short(frames.map(Unit::raw), Ratio::SCALE)), time) {
        (Some(frames), Some(time)) => {
            format!("{frames} frames ({})", time.trim_start_matches(['≥', '≤', ' ']))
        }
        (_, Some(time)) => time,
        _ if row.is_ramp() => "no limit".to_owned(),
        _ => format!("≥ {}", Micros(0)),
    }
}

fn short(range: Range<i64>, scale: Scale) -> Option<String> {
    Some(match (range.lowest(), range.highest()) {
        (None, None) => return None,
        (Some(min), None) => format!("≥ {}", scale.show(min)),
        (None, Some(max)) => format!("≤ {}", scale.show(max)),
        (Some(min), Some(max)) => show_range(Range::between(min, max), scale).replace(" to ", "–"),
    })
}
