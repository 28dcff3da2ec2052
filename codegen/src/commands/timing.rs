use std::path::PathBuf;

use panel_spec::panel::Mode;
use panel_spec::runtime::timing::{Limit, Limits, VideoTiming, Violation};
use panel_spec::runtime::units::{Lines, PixelClock};
use panel_spec::{Panel, parse_quantity};

use crate::failure::{Failure, Result, say};
use crate::output::Output;
use crate::selection::{Choices, show_mode};
use crate::{emit, modeline, spec};

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("question").required(true))]
pub struct Args {
    /// A YAML file, or the name of a bundled panel
    spec: PathBuf,
    /// The timing to judge, such as "148.5 1920 2008 2052 2200 1080 1084 1089 1125"
    #[arg(long, group = "question", value_parser = modeline::parse)]
    modeline: Option<VideoTiming>,
    /// The clock to find a timing for, in pixels over all links, such as 150MHz
    #[arg(long, group = "question", value_name = "CLOCK", value_parser = parse_quantity::<PixelClock>)]
    pixel_clock: Option<PixelClock>,
    #[command(flatten)]
    choices: Choices,
    #[command(flatten)]
    output: Output,
}

impl Args {
    pub fn run(self) -> Result {
        self.output.spare([&self.spec])?;
        if self.choices.bits.is_some() {
            return Err(Failure::Usage("a timing has no depth: leave out --bits".to_owned()));
        }
        let panel = spec::load(&self.spec)?;
        let modes = self.choices.modes(&panel)?;
        match (&self.modeline, self.pixel_clock) {
            (Some(timing), _) => self.judge(&panel, &modes, timing),
            (None, Some(clock)) => self.fit(&panel, &modes, clock),
            (None, None) => Err(Failure::Usage("give --modeline or --pixel-clock".to_owned())),
        }
    }

    fn judge(&self, panel: &Panel, modes: &[&Mode], timing: &VideoTiming) -> Result {
        let legal: Vec<_> =
            modes.iter().copied().filter(|mode| mode.limits.check(timing).is_ok()).collect();
        if legal.is_empty() {
            say_caveats(panel, modes);
            self.output
                .write(modes.iter().map(|mode| refusal(mode, timing)).collect::<String>())?;
            return Err(Failure::No);
        }
        say_caveats(panel, &legal);
        self.output.write(legal.iter().map(|mode| verdict(mode, timing) + "\n").collect::<String>())
    }

    /// The output is the modeline alone, for use in a script, and nothing if there is none.
    fn fit(&self, panel: &Panel, modes: &[&Mode], clock: PixelClock) -> Result {
        let mut refusals = Vec::new();
        for &mode in modes {
            match mode.limits.retime(&mode.typical, clock) {
                Ok(timing) => {
                    say_caveats(panel, &[mode]);
                    say(verdict(mode, &timing));
                    return self.output.write(modeline::show(&timing) + "\n");
                }
                Err(violation) => refusals.push(no_fit(mode, clock, violation)),
            }
        }
        say_caveats(panel, modes);
        refusals.iter().for_each(say);
        Err(Failure::No)
    }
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
