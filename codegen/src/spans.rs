//! The times that rows of a power sequence allow.

use panel_spec::Panel;
use panel_spec::panel::{Batch, Edge, Event, Row, Signal};
use panel_spec::runtime::Range;
use panel_spec::runtime::units::Micros;

/// From the row's minimum, or else 0, to its maximum if it has one.
pub fn bounds(row: &Row) -> Range<Micros> {
    common([row])
}

/// The [`bounds`] of the ramp that ends in `end`.
pub fn ramp(panel: &Panel, end: &Event) -> Range<Micros> {
    common(panel.sequence.iter().filter(|row| row.is_ramp() && row.to == *end))
}

/// The rows that are worth showing: not those that a controller implies only to keep an order.
pub fn telling_rows(panel: &Panel) -> impl Iterator<Item = &Row> {
    panel.sequence.iter().filter(|row| !row.is_implied() || row.time.lowest() > Some(Micros(0)))
}

/// The wait with which `commands.exit` opens, if it does.
pub fn before_exit(panel: &Panel) -> Option<Micros> {
    let first = panel.controller.as_ref()?.exit.first().map_or(Batch::End, |command| command.batch);
    let act = |batch| Event { signal: Signal::Commands(batch), edge: Edge::Off };
    let is_lead = |row: &&Row| row.from == act(Batch::First) && row.to == act(first);
    common(panel.sequence.iter().filter(is_lead)).min.filter(|time| time.0 > 0)
}

/// The shortest and the longest time. An open end is taken at the minimum, as the schedule takes it.
pub fn closed(bounds: Range<Micros>) -> [Micros; 2] {
    let least = bounds.min.unwrap_or(Micros(0));
    [least, bounds.max.unwrap_or(least)]
}

fn common<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Range<Micros> {
    let any = Range { min: Some(Micros(0)), typ: None, max: None };
    rows.into_iter().fold(any, |range, row| Range {
        min: range.min.max(row.time.lowest()),
        typ: None,
        max: range.max.into_iter().chain(row.time.highest()).min(),
    })
}
