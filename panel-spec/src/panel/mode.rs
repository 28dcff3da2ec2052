use panel_runtime::timing::{Axis, AxisLimits, Limits, VideoTiming};
use panel_runtime::units::{Clocks, FrameRate, LineRate, Lines, LinkClock, Pixels, Scale, Unit};
use panel_runtime::{Level, Range};

use super::{AxisReach, RateReach, Reach, determined};
use crate::{KeyPath, Name};

/// A timing mode.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mode {
    /// Its key in the spec.
    pub name: Name,
    /// The strap levels that select it.
    pub when: Vec<(Name, Level)>,
    /// What the datasheet counts a line in.
    pub unit: HorizontalUnit,
    /// Its limits, in pixels.
    pub limits: Limits,
    /// A legal timing with the datasheet's typical values. Those that it lacks follow from the rest.
    pub typical: VideoTiming,
    /// The parts of a line of `typical` that the spec leaves open, so that they were chosen for it.
    pub chosen_horizontal: Vec<AxisPart>,
    /// The same of a frame.
    pub chosen_vertical: Vec<AxisPart>,
    /// Its place in the spec.
    pub path: KeyPath,
}

/// A part of a blanking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AxisPart {
    /// From the picture to the sync pulse.
    FrontPorch,
    /// The sync pulse.
    Sync,
    /// From the sync pulse to the picture.
    BackPorch,
}

impl AxisPart {
    /// Its key in a spec.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::FrontPorch => "front_porch",
            Self::Sync => "sync",
            Self::BackPorch => "back_porch",
        }
    }
}

/// What a datasheet counts a line in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HorizontalUnit {
    /// Clocks of one link.
    Clocks,
    /// Pixels over all links.
    Pixels,
}

/// The unit of a [`ModeRow`], named for the runtime's type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RowUnit {
    /// The clock of one link.
    LinkClock,
    /// Lines a second.
    LineRate,
    /// Frames a second.
    FrameRate,
    /// Clocks of one link.
    Clocks,
    /// Pixels over all links.
    Pixels,
    /// Lines.
    Lines,
}

impl RowUnit {
    /// How its values are shown.
    pub fn scale(self) -> Scale {
        match self {
            Self::LinkClock => LinkClock::SCALE,
            Self::LineRate => LineRate::SCALE,
            Self::FrameRate => FrameRate::SCALE,
            Self::Clocks => Clocks::SCALE,
            Self::Pixels => Pixels::SCALE,
            Self::Lines => Lines::SCALE,
        }
    }
}

/// A row of a timing table, in the datasheet's unit.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ModeRow {
    /// Such as `h front porch`.
    pub code_name: Name,
    /// Such as "horizontal front porch".
    pub label: String,
    /// Its unit.
    pub unit: RowUnit,
    /// What it allows. `typ` is always given: the typical timing's value, if the spec has none.
    pub range: Range<i64>,
    /// Whether the spec states `typ`.
    pub is_typ_stated: bool,
    /// Whether the spec has this row. If not, its range follows from the others.
    pub is_stated: bool,
    /// Whether the spec leaves the typical value open, so that one was chosen for it.
    pub is_typ_chosen: bool,
    /// Whether the spec has one rate alone, so that the range is a tolerance around it.
    pub is_widened: bool,
    /// Its place in the spec.
    pub path: KeyPath,
}

impl ModeRow {
    /// A sentence on what of it is not the datasheet's.
    pub fn describe_origin(&self) -> Option<String> {
        let range = match (self.is_stated, self.is_widened) {
            (false, _) => Some("The spec has no such row, so its range follows from the others."),
            (true, true) => {
                Some("The spec has one value, and the generator allows 1 % either way.")
            }
            (true, false) => None,
        };
        let typ = match (self.is_typ_chosen, self.is_typ_stated) {
            (true, true) => Some("The typical timing has another value, chosen by the generator."),
            (true, false) => {
                Some("The typical value is chosen by the generator, and is not the datasheet's.")
            }
            (false, false) if self.is_stated => {
                Some("The typical value follows from the other rows.")
            }
            _ => None,
        };
        let sentences: Vec<_> = range.into_iter().chain(typ).collect();
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }
}

impl Mode {
    /// The clock, the rates, the totals and the blankings, and the porches of an axis that limits
    /// any. A row that the spec leaves out follows from the others.
    pub fn rows(&self) -> Vec<ModeRow> {
        let (limits, typical) = (&self.limits, &self.typical);
        let reach = RateReach::of(limits);
        let rates = [
            (
                RowUnit::LinkClock,
                Cell::new(
                    "clock",
                    limits.pixel_clock,
                    reach.pixel_clock,
                    typical.pixel_clock.raw(),
                ),
            ),
            (
                RowUnit::LineRate,
                Cell::new(
                    "line_rate",
                    limits.line_rates(),
                    reach.line_rate,
                    typical.line_rate().raw(),
                ),
            ),
            (
                RowUnit::FrameRate,
                Cell::new(
                    "frame_rate",
                    limits.frame_rates(),
                    reach.frame_rate,
                    typical.frame_rate().raw(),
                ),
            ),
        ];
        let h_unit =
            if self.unit == HorizontalUnit::Clocks { RowUnit::Clocks } else { RowUnit::Pixels };
        let lines = axis_cells(&limits.horizontal, &typical.horizontal)
            .map(|cell| self.row("horizontal", h_unit, &self.chosen_horizontal, cell));
        let frames = axis_cells(&limits.vertical, &typical.vertical)
            .map(|cell| self.row("vertical", RowUnit::Lines, &self.chosen_vertical, cell));
        let mut rows: Vec<_> = rates
            .into_iter()
            .map(|(unit, cell)| self.row("", unit, &[], cell))
            .chain(lines)
            .chain(frames)
            .collect();
        determined::mark_picked(&mut rows);
        rows
    }

    /// A sentence that names the porches and pulses of `typical` that aren't the datasheet's.
    pub fn describe_chosen(&self) -> Option<String> {
        let axes = [("horizontal", &self.chosen_horizontal), ("vertical", &self.chosen_vertical)];
        let axes = axes.into_iter().filter(|(_, parts)| !parts.is_empty()).map(|(axis, parts)| {
            // "Sync and back porch" would read as the row of that name.
            let names = parts.iter().map(|part| match part {
                AxisPart::FrontPorch => "front porch",
                AxisPart::Sync => "sync pulse",
                AxisPart::BackPorch => "back porch",
            });
            let names: Vec<_> = names.collect();
            match &names[..] {
                [first @ .., last] if !first.is_empty() => {
                    format!("the {axis} {} and {last}", first.join(", "))
                }
                _ => format!("the {axis} {}", names.concat()),
            }
        });
        let axes: Vec<_> = axes.collect();
        (!axes.is_empty()).then(|| {
            format!("Chosen by the generator, and not the datasheet's: {}.", axes.join("; "))
        })
    }

    fn row(&self, axis: &str, unit: RowUnit, chosen: &[AxisPart], cell: Cell) -> ModeRow {
        let Cell { key, stated, reach, typical } = cell;
        let is_per_link = matches!(unit, RowUnit::LinkClock | RowUnit::Clocks);
        let links = if is_per_link { i64::from(self.limits.links.count()) } else { 1 };
        let allowed = if stated.is_stated() { stated } else { reach.range() };
        let range = Range {
            min: allowed.lowest(),
            typ: stated.typ.or(Some(typical)),
            max: allowed.highest(),
        };
        ModeRow {
            code_name: Name::new(format!("{} {key}", axis.get(..1).unwrap_or_default())),
            label: format!("{axis} {}", key.replace('_', " ")).trim().to_owned(),
            unit,
            range: range.map(|value| value / links),
            is_typ_stated: stated.typ.is_some(),
            is_stated: stated.is_stated(),
            is_typ_chosen: chosen.iter().any(|part| part.as_str() == key),
            is_widened: match unit {
                RowUnit::LineRate => self.limits.line_rate.only().is_some(),
                RowUnit::FrameRate => self.limits.frame_rate.only().is_some(),
                _ => false,
            },
            path: if axis.is_empty() {
                self.path.join(key)
            } else {
                self.path.join(axis).join(key)
            },
        }
    }
}

/// A row in pixels over all links.
struct Cell {
    key: &'static str,
    stated: Range<i64>,
    reach: Reach,
    typical: i64,
}

impl Cell {
    fn new<T: Unit>(key: &'static str, stated: Range<T>, reach: Reach, typical: i64) -> Self {
        Self { key, stated: stated.map(T::raw), reach, typical }
    }
}

fn axis_cells<T: Unit>(limits: &AxisLimits<T>, typical: &Axis<T>) -> impl Iterator<Item = Cell> {
    let reach = AxisReach::of(limits);
    let [front, sync, back] = [typical.front_porch, typical.sync, typical.back_porch].map(T::raw);
    let cells = [
        Cell::new("total", limits.total, reach.total, typical.active.raw() + front + sync + back),
        Cell::new("blanking", limits.blanking, reach.blanking, front + sync + back),
        Cell::new("front_porch", limits.front_porch, reach.front_porch, front),
        Cell::new("sync", limits.sync, reach.sync, sync),
        Cell::new("back_porch", limits.back_porch, reach.back_porch, back),
        Cell::new(
            "sync_and_back_porch",
            limits.sync_and_back_porch,
            reach.sync_and_back_porch,
            sync + back,
        ),
    ];
    let count = if limits.sync_and_back_porch.is_stated() {
        6
    } else if limits.has_porches() {
        5
    } else {
        2
    };
    cells.into_iter().take(count)
}
