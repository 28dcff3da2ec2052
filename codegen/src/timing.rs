//! Judges a timing, or finds one for a pixel clock. The modes' caveats go to standard error.

use panel_spec::Panel;
use panel_spec::panel::Mode;
use panel_spec::runtime::timing::{Limit, Limits, VideoTiming, Violation};
use panel_spec::runtime::units::{Lines, PixelClock};

use crate::emit;
use crate::failure::{Answer, Failure, Result, say};
use crate::selection::{Choices, show_mode};

/// Whether the timing is legal in any mode that the choices leave.
pub fn judge(panel: &Panel, choices: &Choices, timing: &VideoTiming) -> Result<Answer> {
    let modes = choices.modes(panel)?;
    let legal: Vec<_> =
        modes.iter().copied().filter(|mode| mode.limits.check(timing).is_ok()).collect();
    if legal.is_empty() {
        say_caveats(panel, &modes);
        let text = modes.iter().map(|mode| refusal(mode, timing)).collect();
        return Ok(Answer { is_yes: false, text });
    }
    say_caveats(panel, &legal);
    let text = legal.iter().map(|mode| verdict(mode, timing) + "\n").collect();
    Ok(Answer { is_yes: true, text })
}

/// A legal timing at this clock, in the first mode that has one. That mode goes to standard error,
/// or else why each has none.
pub fn fit(panel: &Panel, choices: &Choices, clock: PixelClock) -> Result<VideoTiming> {
    let modes = choices.modes(panel)?;
    let mut refusals = Vec::new();
    for &mode in &modes {
        match mode.limits.retime(&mode.typical, clock) {
            Ok(timing) => {
                say_caveats(panel, &[mode]);
                say(verdict(mode, &timing));
                return Ok(timing);
            }
            Err(violation) => refusals.push(no_fit(mode, clock, violation)),
        }
    }
    say_caveats(panel, &modes);
    refusals.iter().for_each(say);
    Err(Failure::No)
}

fn say_caveats(panel: &Panel, modes: &[&Mode]) {
    emit::say_caveats(
        panel.caveats.iter().filter(|caveat| modes.iter().any(|mode| caveat.bears_on(&mode.path))),
    );
}

fn verdict(mode: &Mode, timing: &VideoTiming) -> String {
    format!("legal in mode {}: {}, {}", show_mode(mode), timing.frame_rate(), timing.line_rate())
}

fn refusal(mode: &Mode, timing: &VideoTiming) -> String {
    let violations: String =
        mode.limits.violations(timing).map(|violation| format!("  {violation}\n")).collect();
    format!("not legal in mode {}:\n{violations}", show_mode(mode))
}

fn no_fit(mode: &Mode, clock: PixelClock, violation: Violation) -> String {
    let runs = working_clocks(&mode.limits.with_sync_pulses(), clock);
    let remedy = match runs[..] {
        [] => format!("the typical pixel clock is {}", mode.typical.pixel_clock),
        [(low, high)] if low == high => format!("only a pixel clock of {low} would work"),
        [(PixelClock(0), high)] => format!(
            "pixel clocks up to {high} would work; the spec sets no minimum, and the typical one is {}",
            mode.typical.pixel_clock
        ),
        [(low, PixelClock(u32::MAX))] => format!("pixel clocks from {low} up would work"),
        [(low, high)] => format!("pixel clocks from {low} to {high} would work"),
        [(low, _), .., (_, high)] => {
            let ends = runs.iter().flat_map(|&(low, high)| [low, high]);
            let nearest = ends.min_by_key(|end| end.0.abs_diff(clock.0)).unwrap_or(low);
            let from = if low.0 == 0 { "up".to_owned() } else { format!("from {low}") };
            format!("some pixel clocks {from} to {high} would work; the nearest is {nearest}")
        }
    };
    let name = show_mode(mode);
    let hedge = if violation.limit() == Limit::Clock { "" } else { "at best, " };
    format!("no legal timing at {clock} in mode {name}:\n  {hedge}the {violation}\n  {remedy}")
}

/// Runs of clocks that all have a legal timing, in order. A narrow frame rate can leave millions of
/// runs: then only the outermost and those around `near` are certain to be listed.
fn working_clocks(limits: &Limits, near: PixelClock) -> Vec<(PixelClock, PixelClock)> {
    let slowest = limits.frame_rates().lowest().map_or(0, |rate| u64::from(rate.0));
    let mut runs = Vec::new();
    for (line, frames) in limits.legal_totals() {
        let (first, last) = (frames.start().0, frames.end().0);
        let at = |lines: u32| {
            let clocks = limits.clocks_at(line, Lines(lines.clamp(first, last)))?;
            clocks.min.zip(clocks.max)
        };
        match (at(first), at(first + 1), at(last)) {
            // The runs of longer frames overlap more, so if the first two meet, all do.
            (Some((low, end)), Some((next, _)), Some((_, high))) if meets(end, next) => {
                runs.push((low, high));
            }
            _ => {
                let below = (u64::from(near.0) * 1000).checked_div(slowest * u64::from(line.0));
                let below = below.and_then(|lines| u32::try_from(lines).ok()).unwrap_or(last);
                runs.extend([first, below, below.saturating_add(1), last].map(at).iter().flatten());
            }
        }
    }
    runs.sort_unstable();
    runs.dedup_by(|next, run| {
        let is_joined = meets(run.1, next.0);
        if is_joined {
            run.1 = run.1.max(next.1);
        }
        is_joined
    });
    runs
}

fn meets(end: PixelClock, next: PixelClock) -> bool {
    next.0 <= end.0.saturating_add(1)
}
