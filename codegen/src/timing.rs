//! Judges a timing, or finds one for a pixel clock. The modes' caveats go to standard error.

use panel_spec::Panel;
use panel_spec::panel::Mode;
use panel_spec::runtime::timing::{Limit, Limits, VideoTiming};
use panel_spec::runtime::units::{Lines, PixelClock};
use panel_spec::runtime::{Interface, Range};

use crate::emit;
use crate::failure::{Answer, Failure, Result, say};
use crate::lanes::Lanes;
use crate::selection::{Choices, show_mode};

/// Whether the timing is legal in any mode that the choices leave.
pub fn judge(panel: &Panel, choices: &Choices, timing: &VideoTiming) -> Result<Answer> {
    let modes = choices.modes(panel)?;
    let lanes = lanes(panel);
    let excess = lanes.and_then(|lanes| lanes.excess(timing.pixel_clock));
    let is_legal = |mode: &&Mode| excess.is_none() && mode.limits.check(timing).is_ok();
    let legal: Vec<_> = modes.iter().copied().filter(is_legal).collect();
    if legal.is_empty() {
        say_caveats(panel, &modes);
        let text = modes.iter().map(|mode| refusal(mode, timing, excess.as_deref())).collect();
        return Ok(Answer { is_yes: false, text });
    }
    say_caveats(panel, &legal);
    let text = legal.iter().map(|mode| verdict(mode, timing, lanes) + "\n").collect();
    Ok(Answer { is_yes: true, text })
}

/// A legal timing at this clock, in the first mode that has one. That mode goes to standard error,
/// or else why each has none.
pub fn fit(panel: &Panel, choices: &Choices, clock: PixelClock) -> Result<VideoTiming> {
    let modes = choices.modes(panel)?;
    let lanes = lanes(panel);
    let mut refusals = Vec::new();
    for &mode in &modes {
        if let Some(excess) = lanes.and_then(|lanes| lanes.excess(clock)) {
            refusals.push(no_fit(mode, clock, lanes, &format!("the {excess}")));
            continue;
        }
        match mode.limits.retime(&mode.typical, clock) {
            Ok(timing) => {
                say_caveats(panel, &[mode]);
                say(verdict(mode, &timing, lanes));
                return Ok(timing);
            }
            Err(violation) => {
                let hedge = if violation.limit() == Limit::Clock { "" } else { "at best, " };
                refusals.push(no_fit(mode, clock, lanes, &format!("{hedge}the {violation}")));
            }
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

fn lanes(panel: &Panel) -> Option<Lanes> {
    let lanes = Lanes::of(panel);
    if panel.interface == Interface::Dsi && lanes.and_then(Lanes::fastest).is_none() {
        say(
            "note: the lane rate is not judged: that takes `interface.formats` and a maximum in `interface.lane_rate`",
        );
    }
    lanes
}

fn verdict(mode: &Mode, timing: &VideoTiming, lanes: Option<Lanes>) -> String {
    let (name, frames, lines) = (show_mode(mode), timing.frame_rate(), timing.line_rate());
    let rate = lanes.map(|lanes| format!(", at least {} a lane", lanes.needed(timing.pixel_clock)));
    format!("legal in mode {name}: {frames}, {lines}{}", rate.unwrap_or_default())
}

fn refusal(mode: &Mode, timing: &VideoTiming, excess: Option<&str>) -> String {
    let violations = mode.limits.violations(timing).map(|violation| violation.to_string());
    let causes = violations.chain(excess.map(str::to_owned)).map(|cause| format!("  {cause}\n"));
    format!("not legal in mode {}:\n{}", show_mode(mode), causes.collect::<String>())
}

fn no_fit(mode: &Mode, clock: PixelClock, lanes: Option<Lanes>, cause: &str) -> String {
    let mut limits = mode.limits.with_sync_pulses();
    if let Some(fastest) = lanes.and_then(Lanes::fastest) {
        let own = limits.pixel_clock;
        let max = own.highest().map_or(fastest, |max| max.min(fastest));
        limits.pixel_clock = Range { min: own.lowest(), max: Some(max), ..own };
    }
    let runs = working_clocks(&limits, clock);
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
    format!("no legal timing at {clock} in mode {name}:\n  {cause}\n  {remedy}")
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
