//! From totals to porches.

use super::span::{Span, span};
use super::{Axis, AxisLimits, Limits, VideoTiming};
use crate::Range;
use crate::units::{Lines, PixelClock, Pixels};

/// The most clocks or lines that a front porch or sync pulse gets where the datasheet names no
/// value. It keeps both within what an EDID and common controllers can hold.
const MAX_SHARE: u32 = 32;

/// The front porch, the sync pulse or the back porch.
#[derive(Clone, Copy)]
struct Part {
    allowed: Span,
    typical: Option<u32>,
}

impl Part {
    /// Takes the place of a part that a split doesn't have.
    const NONE: Self = Self { allowed: Span { low: 0, high: 0 }, typical: Some(0) };
}

/// `step` is one clock or line. The parts always add up to `blanking`, and they keep their ranges
/// if any split does.
const fn split(blanking: u32, parts: [Part; 3], step: u32) -> [u32; 3] {
    const FRONT: usize = 0;
    const SYNC: usize = 1;
    const BACK: usize = 2;
    const GIVES_WAY: [usize; 3] = [BACK, FRONT, SYNC];

    let share = step * Span { low: 1, high: MAX_SHARE }.clamp(blanking / step / 4);
    let mut lengths = [0; 3];
    let mut excess = -(blanking as i64);
    let mut index = 0;
    while index < 3 {
        let wanted = if let Some(typical) = parts[index].typical { typical } else { share };
        lengths[index] = parts[index].allowed.clamp(wanted);
        excess += lengths[index] as i64;
        index += 1;
    }

    // Four rounds. The first moves no typical value, and like the second it spares a step of each
    // part. The third keeps within the ranges, and the last stops at nothing.
    let mut turn = 0;
    while excess != 0 {
        let index = GIVES_WAY[turn % 3];
        let (length, Span { low, high }) = (lengths[index], parts[index].allowed);
        let allowed = match turn / 3 {
            0 if parts[index].typical.is_some() => Span { low: length, high: length },
            0 | 1 if low < step && step <= length => Span { low: step, high },
            0..=2 => Span { low, high },
            _ => Span { low: 0, high: u32::MAX },
        };
        let wanted = length as i64 - excess;
        lengths[index] = allowed.clamp(if wanted < 0 { 0 } else { wanted as u32 });
        excess += lengths[index] as i64 - length as i64;
        turn += 1;
    }
    lengths
}

/// [`split`] where the sync pulse and the back porch have a limit on their sum, `lead`. That is
/// where the picture starts, so the front porch gives way first.
const fn split_with_lead(blanking: u32, parts: [Part; 3], lead: Part, step: u32) -> [u32; 3] {
    let [front, sync, back] = parts;
    let [front, lead, surplus] = split(blanking, [front, lead, Part::NONE], step);
    let [_, sync, back] = split(lead, [Part::NONE, sync, back], step);
    [front + surplus, sync, back]
}

macro_rules! axes {
    ($($unit:ident),*) => {$(
        impl AxisLimits<$unit> {
            const fn part(range: Range<$unit>) -> Part {
                let typical = if let Some(typical) = range.typ { Some(typical.0) } else { None };
                Part { allowed: span!(range), typical }
            }

            /// The sync pulse and the back porch together.
            const fn lead(&self) -> Part {
                let own = Self::part(self.sync_and_back_porch);
                Part {
                    allowed: own.allowed.and(span!(self.sync).then(span!(self.back_porch))),
                    typical: match (own.typical, self.sync.typ, self.back_porch.typ) {
                        (None, Some(sync), Some(back)) => Some(sync.0.saturating_add(back.0)),
                        _ => own.typical,
                    },
                }
            }

            const fn with_total(&self, total: $unit, step: u32) -> Axis<$unit> {
                let active = if total.0 < self.active.0 { total } else { self.active };
                let parts = [Self::part(self.front_porch), Self::part(self.sync), Self::part(self.back_porch)];
                let [front_porch, sync, back_porch] = if self.sync_and_back_porch.is_stated() {
                    split_with_lead(total.0 - active.0, parts, self.lead(), step)
                } else {
                    split(total.0 - active.0, parts, step)
                };
                Axis {
                    active,
                    front_porch: $unit(front_porch),
                    sync: $unit(sync),
                    back_porch: $unit(back_porch),
                    polarity: self.polarity,
                }
            }

            /// The totals that the ranges of the total, the blanking and the porches allow
            /// together. If they allow none, `min` lies above `max`.
            pub const fn totals(&self) -> Range<$unit> {
                let (total, blanking, lead) = (span!(self.total), span!(self.blanking), self.lead());
                let parts = span!(self.front_porch).then(lead.allowed);
                let Span { low, high } = total.and(blanking.and(parts).plus(self.active.0));
                let typ = match (self.total.typ, self.blanking.typ, self.front_porch.typ, lead.typical) {
                    (Some(total), ..) => Some(total),
                    (_, Some(blanking), ..) => Some($unit(self.active.0.saturating_add(blanking.0))),
                    (_, _, Some(front), Some(lead)) => Some($unit(self.active.0.saturating_add(front.0).saturating_add(lead))),
                    _ => None,
                };
                Range { min: Some($unit(low)), typ, max: if high < u32::MAX { Some($unit(high)) } else { None } }
            }

            const fn with_sync_pulse(self, step: u32) -> Self {
                let sync = Self::part(self.sync);
                if self.sync.lowest().is_some() || sync.allowed.high < step || matches!(sync.typical, Some(0)) {
                    return self;
                }
                let pulsed = Self { sync: Range { min: Some($unit(step)), ..self.sync }, ..self };
                let lead = pulsed.lead().allowed;
                let totals = span!(pulsed.totals());
                if lead.low <= lead.high && totals.low <= totals.high { pulsed } else { self }
            }
        }
    )*};
}

axes!(Pixels, Lines);

impl Limits {
    /// These limits, with a sync pulse of at least one clock and one line where they set no minimum
    /// and leave room for it. A controller can't make a pulse of 0, so a search starts from these.
    #[must_use]
    pub const fn with_sync_pulses(&self) -> Self {
        Self {
            horizontal: self.horizontal.with_sync_pulse(self.links.count()),
            vertical: self.vertical.with_sync_pulse(1),
            ..*self
        }
    }

    /// The timing with this clock and these totals, legal or not.
    ///
    /// Porches and sync pulses start at their typical lengths. One that has none starts at a quarter
    /// of the blanking, at most 32 clocks or lines. Those without a typical length then take up the
    /// difference before the others do: the back porch as far as its range allows, then the front
    /// porch, then the sync pulse.
    pub const fn with_totals(
        &self,
        pixel_clock: PixelClock,
        horizontal: Pixels,
        vertical: Lines,
    ) -> VideoTiming {
        VideoTiming {
            pixel_clock,
            horizontal: self.horizontal.with_total(horizontal, self.links.count()),
            vertical: self.vertical.with_total(vertical, 1),
        }
    }
}
