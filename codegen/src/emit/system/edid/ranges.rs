//! The display range limits descriptor.

use panel_spec::panel::Mode;
use panel_spec::runtime::Range;
use panel_spec::runtime::timing::VideoTiming;
use panel_spec::runtime::units::Unit;

use super::warn;
use crate::formats::edid::descriptor::{
    self, Descriptor, FORMULA, MAX_CLOCK, MAX_CLOCK_STEP, RANGES, RATE_OFFSET, RATES,
};

/// The source is to use no formula, such as GTF, to make timings of its own.
const LIMITS_ONLY: u8 = 0x01;
/// The steps, in the stored units: 1 Hz, 1 kHz and 10 MHz.
const FRAME_STEP: i64 = 1000;
const LINE_STEP: i64 = 1_000_000;
const CLOCK_STEP: i64 = MAX_CLOCK_STEP as i64 * 1_000_000;

type Timings<'a> = [(&'a Mode, VideoTiming)];

/// The ranges that span all the timings' modes, if an EDID can hold them.
pub fn descriptor(timings: &Timings<'_>) -> Option<Descriptor> {
    let frames =
        span(timings, FRAME_STEP, |mode, timing| (mode.limits.frame_rates(), timing.frame_rate()));
    let lines =
        span(timings, LINE_STEP, |mode, timing| (mode.limits.line_rates(), timing.line_rate()));
    let (_, clock) =
        span(timings, CLOCK_STEP, |mode, timing| (mode.limits.pixel_clock, timing.pixel_clock));
    let rates = [frames.0, frames.1, lines.0, lines.1].map(stored);
    let (true, Ok(clock)) = (rates.iter().all(Option::is_some), u8::try_from(clock)) else {
        warn("the EDID gives no range limits: it holds up to 510 Hz, 510 kHz and 2550 MHz");
        return None;
    };
    let mut bytes = descriptor::tagged(RANGES);
    for ((field, flag), (rate, has_offset)) in RATES.into_iter().zip(rates.into_iter().flatten()) {
        field.put(&mut bytes, rate);
        flag.put(&mut bytes, has_offset);
    }
    MAX_CLOCK.put(&mut bytes, clock);
    bytes[FORMULA] = LIMITS_ONLY;
    descriptor::put_text(&mut bytes[FORMULA + 1..], "");
    Some(bytes)
}

/// In whole steps. Limits are rounded inwards, but not past a listed timing, which a source would
/// then drop. Where a mode has no limit, its timing is the limit.
fn span<T: Unit>(
    timings: &Timings<'_>,
    step: i64,
    of: impl Fn(&Mode, &VideoTiming) -> (Range<T>, T),
) -> (i64, i64) {
    let (down, up) = (|value: T| value.raw() / step, |value: T| (value.raw() + step - 1) / step);
    timings.iter().fold((i64::MAX, 0), |(low, high), (mode, timing)| {
        let (range, value) = of(mode, timing);
        (
            low.min(down(value)).min(range.lowest().map_or(i64::MAX, up)).max(1),
            high.max(up(value)).max(range.highest().map_or(0, down)),
        )
    })
}

/// A rate's byte, and whether it has the offset.
fn stored(rate: i64) -> Option<(u8, bool)> {
    let offset = i64::from(RATE_OFFSET);
    let has_offset = rate > offset;
    Some((u8::try_from(if has_offset { rate - offset } else { rate }).ok()?, has_offset))
}
