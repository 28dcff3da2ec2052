//! A mode has a legal timing, and its typical values agree with each other.

use panel_runtime::Range;
use panel_runtime::timing::{AxisLimits, Limit, Limits, VideoTiming};
use panel_runtime::units::{FrameRate, Lines, LinkClock, PixelClock, Pixels, Unit};

use super::porches;
use crate::KeyPath;
use crate::finding::{Findings, Place};
use crate::panel::{HorizontalUnit, show_range};

const MAX_TOTAL: u32 = u16::MAX as u32;
const SLOWEST: FrameRate = FrameRate(1000);
const FASTEST: FrameRate = FrameRate(1_000_000);
/// No LVDS link runs below 20 MHz.
const SLOWEST_OF_TWO_LINKS: PixelClock = PixelClock(40_000_000);
/// A rate that is further off than this is a slip, and not a round number for the real one.
const NOMINAL_PERCENT: i64 = 5;

/// What tells the slips that a timing table can have.
#[derive(Clone, Copy)]
pub(super) struct Table {
    pub unit: HorizontalUnit,
    /// Only LVDS has links.
    pub is_lvds: bool,
}

pub(super) fn timing(
    path: &KeyPath,
    limits: &Limits,
    table: Table,
    findings: &mut Findings,
) -> Option<VideoTiming> {
    let timing = legal(path, limits, table, findings)?;
    // Without a `frame_rate` row, nothing has bounded it yet.
    if !(SLOWEST..=FASTEST).contains(&timing.frame_rate()) {
        findings.error(
            Place::Key(path.clone()),
            format!("{} runs at {}", describe(limits, &timing), timing.frame_rate()),
            format!(
                "a panel runs at {SLOWEST} to {FASTEST}: check the clock, its unit and the totals"
            ),
        );
        return None;
    }
    Some(timing)
}

fn legal(
    path: &KeyPath,
    limits: &Limits,
    table: Table,
    findings: &mut Findings,
) -> Option<VideoTiming> {
    let (horizontal, vertical) = (limits.horizontal.totals(), limits.vertical.totals());
    if horizontal.typ.or(horizontal.min).is_some_and(|total| total.0 > MAX_TOTAL)
        || vertical.typ.or(vertical.min).is_some_and(|total| total.0 > MAX_TOTAL)
    {
        findings.error(
            Place::Key(path.clone()),
            format!("a total of this mode is above {MAX_TOTAL}"),
            "check the blanking and the porches",
        );
        return None;
    }
    if let (Some(clock), Some(horizontal), Some(vertical)) =
        (limits.pixel_clock.typ, horizontal.typ, vertical.typ)
    {
        return stated(
            path,
            limits,
            limits.with_totals(clock, horizontal, vertical),
            table,
            findings,
        );
    }
    if let Some(found) = derived(limits) {
        warn_of_disagreement(path, limits, &found, table, findings);
        return Some(found);
    }

    let (horizontal, vertical) = (Pixels(preferred(horizontal)), Lines(preferred(vertical)));
    let clock = limits.pixel_clock.is_stated().then(|| PixelClock(preferred(limits.pixel_clock)));
    let nearest = limits.with_totals(
        clock.unwrap_or_else(|| wanted_clock(limits, horizontal, vertical)),
        horizontal,
        vertical,
    );
    let subject = if limits.legal_totals().next().is_some() {
        "no legal timing has this mode's typical values"
    } else {
        "this mode has no legal timing"
    };
    let cause = limits
        .check(&nearest)
        .err()
        .map(|violation| format!(": at {}, the {violation}", describe(limits, &nearest)));
    findings.error(
        Place::Key(path.clone()),
        format!("{subject}{}", cause.unwrap_or_default()),
        likely_slip(limits, &nearest, table),
    );
    None
}

fn stated(
    path: &KeyPath,
    limits: &Limits,
    timing: VideoTiming,
    table: Table,
    findings: &mut Findings,
) -> Option<VideoTiming> {
    // The frame rate is the one that people know by heart.
    let Some(violation) =
        limits.violations(&timing).max_by_key(|violation| violation.limit() == Limit::FrameRate)
    else {
        warn_of_disagreement(path, limits, &timing, table, findings);
        return Some(timing);
    };
    let place = match violation.limit() {
        Limit::FrameRate => path.join("frame_rate"),
        Limit::LineRate => path.join("line_rate"),
        Limit::WholeClocks => path.join("horizontal").join("total"),
        _ => path.clone(),
    };
    let help = if violation.limit() == Limit::WholeClocks {
        "check the total, and whether `unit` is right".to_owned()
    } else {
        likely_slip(limits, &timing, table)
    };
    findings.error(
        place,
        format!("at the typical {}, the {violation}", describe(limits, &timing)),
        help,
    );
    None
}

/// A legal timing with the typical values that the spec has. Only if there is none does a typical
/// porch give way.
fn derived(limits: &Limits) -> Option<VideoTiming> {
    let mut kept = limits.with_sync_pulses();
    (kept.horizontal, kept.vertical) =
        (porches::typical_only(kept.horizontal), porches::typical_only(kept.vertical));
    let mut short = kept;
    (short.horizontal, short.vertical) =
        (shortest_pulse(kept.horizontal), shortest_pulse(kept.vertical));
    match nearest_typical(&short) {
        Some(timing) if disagreement(limits, &timing).is_none() => Some(timing),
        timing => (nearest_typical(&kept)
            .filter(|other| timing.is_none() || disagreement(limits, other).is_none()))
        .or(timing)
        .or_else(|| nearest_typical(&limits.with_sync_pulses()))
        .or_else(|| nearest_typical(limits)),
    }
}

/// Between two typical porches and with no typical total, a longer pulse only moves the picture.
fn shortest_pulse<T: Unit>(mut axis: AxisLimits<T>) -> AxisLimits<T> {
    let has_porches = axis.front_porch.typ.is_some() && axis.back_porch.typ.is_some();
    let is_open = [axis.total, axis.blanking, axis.sync, axis.sync_and_back_porch]
        .iter()
        .all(|row| row.typ.is_none());
    if has_porches && is_open {
        axis.sync.max = axis.sync.min;
    }
    axis
}

fn nearest_typical(limits: &Limits) -> Option<VideoTiming> {
    let (lines, frames) = (limits.horizontal.totals(), limits.vertical.totals());
    let mut typical = *limits;
    if let Some(total) = lines.typ {
        typical.horizontal.total = Range::between(total, total);
    }
    if let Some(total) = frames.typ {
        typical.vertical.total = Range::between(total, total);
    }
    if let Some(clock) = limits.pixel_clock.typ {
        typical.pixel_clock = Range::between(clock, clock);
        if limits.frame_rate.is_stated() {
            return typical.fit(clock, FrameRate(preferred(limits.frame_rate))).ok();
        }
    }
    let (line, frame) = (preferred(lines), Lines(preferred(frames)));
    let (horizontal, frames) =
        typical.legal_totals().min_by_key(|(total, _)| total.0.abs_diff(line))?;
    let vertical = frame.clamp(*frames.start(), *frames.end());
    let clocks = typical.clocks_at(horizontal, vertical)?;
    let timing = limits.with_totals(
        wanted_clock(limits, horizontal, vertical).clamp(clocks.min?, clocks.max?),
        horizontal,
        vertical,
    );
    limits.check(&timing).ok().map(|()| timing)
}

fn wanted_clock(limits: &Limits, horizontal: Pixels, vertical: Lines) -> PixelClock {
    let for_frames = u64::from(preferred(limits.frame_rate))
        .saturating_mul(u64::from(horizontal.0) * u64::from(vertical.0));
    let for_lines = u64::from(preferred(limits.line_rate)) * u64::from(horizontal.0);
    let millihertz = match (limits.frame_rate, limits.line_rate) {
        (Range { typ: Some(_), .. }, _) => for_frames,
        (_, Range { typ: Some(_), .. }) => for_lines,
        (frame_rate, _) if frame_rate.is_stated() => for_frames,
        _ if limits.pixel_clock.is_stated() => u64::from(preferred(limits.pixel_clock)) * 1000,
        _ => for_lines,
    };
    let links = u64::from(limits.links.count());
    PixelClock(u32::try_from(millihertz.div_ceil(1000 * links) * links).unwrap_or(u32::MAX))
}

/// The typical value, or the middle of the range, or its one end.
fn preferred<T: Unit>(range: Range<T>) -> u32 {
    let Range { min, typ, max } = range.map(T::raw);
    typ.or(min.zip(max).map(|(min, max)| min.midpoint(max))).or(min).or(max).unwrap_or(0) as u32
}

fn is_near(value: i64, expected: i64) -> bool {
    (value - expected).abs() * 100 <= expected
}

/// The key of a typical rate that `timing` misses, and both rates in words.
fn disagreement(limits: &Limits, timing: &VideoTiming) -> Option<(&'static str, String)> {
    let frames = limits
        .frame_rate
        .typ
        .filter(|typ| !is_near(timing.frame_rate().raw(), typ.raw()))
        .map(|typ| ("frame_rate", format!("{}, not {typ}", timing.frame_rate())));
    let lines = limits
        .line_rate
        .typ
        .filter(|typ| !is_near(timing.line_rate().raw(), typ.raw()))
        .map(|typ| ("line_rate", format!("{}, not {typ}", timing.line_rate())));
    frames.or(lines)
}

fn warn_of_disagreement(
    path: &KeyPath,
    limits: &Limits,
    timing: &VideoTiming,
    table: Table,
    findings: &mut Findings,
) {
    if let Some((key, rates)) = disagreement(limits, timing) {
        findings.warning(
            path.join(key).join("typ"),
            format!("the typical {} runs at {rates}", describe(limits, timing)),
            likely_slip(limits, timing, table),
        );
    }
}

fn describe(limits: &Limits, timing: &VideoTiming) -> String {
    let clock = match limits.links.count() {
        1 => timing.pixel_clock.to_string(),
        links => {
            let one_link = LinkClock(timing.pixel_clock.0 / links);
            format!("{} ({links} links at {one_link})", timing.pixel_clock)
        }
    };
    format!("{clock} with {} x {} pixels", timing.horizontal.total().0, timing.vertical.total().0)
}

/// Tries the usual mix-ups of clocks and pixels, to see which one explains the rate.
fn likely_slip(limits: &Limits, timing: &VideoTiming, table: Table) -> String {
    // Without a typical clock, `timing` has a guessed one, which can't be expected to hit a rate.
    let typical = limits.pixel_clock.typ.map(|_| (limits.frame_rate.typ, limits.line_rate.typ));
    let gives_the_rate = |timing: VideoTiming| match typical.unwrap_or_default() {
        (Some(typ), _) => is_near(timing.frame_rate().raw(), typ.raw()),
        (_, Some(typ)) => is_near(timing.line_rate().raw(), typ.raw()),
        _ => limits
            .violations(&timing)
            .all(|violation| !matches!(violation.limit(), Limit::FrameRate | Limit::LineRate)),
    };
    let (clock, line, frame) = (timing.pixel_clock, timing.horizontal, timing.vertical.total());
    let retimed = |clock: u32, total: u32| {
        gives_the_rate(limits.with_totals(PixelClock(clock), Pixels(total), frame))
    };
    let links = limits.links.count();
    let all = if links == 2 { "both links" } else { "all links" };
    let factor = links.max(2);
    let full_blanking = line.blanking().0.saturating_mul(factor);
    if table.is_lvds && !gives_the_rate(*timing) {
        if links > 1 && retimed(clock.0 / links, line.total().0) {
            let one_link = show_range(
                limits.pixel_clock.map(|clock| clock.raw() / i64::from(links * links)),
                LinkClock::SCALE,
            );
            return format!(
                "the clock of {all} is probably given; `clock` is that of one link: {one_link}"
            );
        }
        if links > 1
            && retimed(clock.0.saturating_mul(links), line.total().0)
            && table.unit == HorizontalUnit::Clocks
        {
            return "the total is probably in pixels, taken for clocks".to_owned();
        }
        if links == 1 && retimed(clock.0.saturating_mul(2), line.total().0) {
            return "the clock is probably that of one of two links: give `interface.links: 2`"
                .to_owned();
        }
        let (blanking, total) = (line.blanking().0, line.active.0.saturating_add(full_blanking));
        let one_links_blanking = format!(
            "the blanking is that of one link: {blanking} clocks are {full_blanking} pixels, for a total of {total}"
        );
        let counts_pixels = table.unit == HorizontalUnit::Pixels || links == 1;
        if counts_pixels && (links > 1 || clock >= SLOWEST_OF_TWO_LINKS) && retimed(clock.0, total)
        {
            return format!(
                "the clock and the active part are probably those of {factor} links, but {one_links_blanking}"
            );
        }
        if counts_pixels && links > 1 && retimed(clock.0 / links, total) {
            return format!(
                "the clock of {all} is probably given for that of one, and {one_links_blanking}"
            );
        }
    }
    let nominal = limits.frame_rate.only().filter(|rate| {
        let off = (timing.frame_rate().raw() - rate.raw()).abs();
        limits.pixel_clock.typ.is_some()
            && !gives_the_rate(*timing)
            && off * 100 <= rate.raw() * NOMINAL_PERCENT
    });
    if let Some(rate) = nominal {
        let floor = match (limits.pixel_clock.lowest(), limits.line_rate.lowest()) {
            (None, None) => {
                "; nothing then keeps a timing from being too slow, so give `clock` a `min`, with an `assumed` caveat if the datasheet has none"
            }
            _ => "",
        };
        return format!(
            "if the clock and the totals are as printed, {rate} is only nominal: leave `frame_rate` out, with a `missing` caveat{floor}"
        );
    }
    "line rate = clock / horizontal total, and frame rate = line rate / vertical total: check those rows against the datasheet".to_owned()
}
