use std::fmt::Write as _;
use std::path::PathBuf;

use panel_spec::schedule::{Act, StatedRamp, TickLimit};
use panel_spec::{KeyPath, Panel};

use crate::failure::{Failure, Result, say};
use crate::output::Output;
use crate::{emit, spec};

#[derive(clap::Args)]
pub struct Args {
    /// A YAML file, or the name of a bundled panel
    spec: PathBuf,
    /// The board's rise or fall time, such as vdd.up=2..5ms
    #[arg(long = "ramp", value_name = "EVENT=MIN..MAX")]
    ramps: Vec<StatedRamp>,
    /// Give the schedule as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    output: Output,
}

impl Args {
    pub fn run(self) -> Result {
        self.output.spare([&self.spec])?;
        let panel = spec::load_with_ramps(&self.spec, &self.ramps)?;
        if panel.sequence.is_empty() {
            return Err(Failure::Input(format!("{} has no `power_sequence`", self.spec.display())));
        }

        for ramp in panel.schedule.ramps.iter().filter(|ramp| ramp.max.is_none()) {
            let (event, min) = (&ramp.event, ramp.min);
            say(format_args!(
                "note: the datasheet leaves `{event}` open-ended, so {min} is taken; state the board's with --ramp {event}=MIN..MAX"
            ));
        }
        self.output.write(if self.json { format!("{:#}\n", json(&panel)) } else { table(&panel) })
    }
}

fn json(panel: &Panel) -> serde_json::Value {
    let mut schedule = emit::json::schedule(panel);
    schedule["tick"] = panel.schedule.tick_limit().map_or(serde_json::Value::Null, |limit| {
        let also: Vec<_> = limit.also.iter().map(|tick| tick.0).collect();
        serde_json::json!({ "max_us": limit.tick.0, "row": limit.row.as_str(), "also_us": also })
    });
    schedule
}

fn describe_tick(limit: Option<TickLimit>) -> String {
    let Some(TickLimit { tick, row, also, .. }) = limit else {
        return format!("The clock's tick may be as coarse as {}.", TickLimit::HIGHEST);
    };
    let also: Vec<_> = also.iter().map(ToString::to_string).collect();
    let exception = if also.is_empty() {
        String::new()
    } else {
        format!(", unless its multiples happen to fit, as with {}", also.join(", "))
    };
    format!(
        "The clock's tick may be as coarse as {tick} ({row}). A coarser one is refused{exception}."
    )
}

fn table(panel: &Panel) -> String {
    let schedule = &panel.schedule;
    let width = schedule
        .acts
        .iter()
        .map(|act| act.event.to_string().chars().count())
        .max()
        .unwrap_or(0)
        .max(10);
    let half = |title: &str, acts: &[Act]| {
        let rows = acts.iter().map(|act| {
            let slack = act
                .slack
                .as_ref()
                .map_or("any".to_owned(), |(slack, row)| format!("{slack} ({row})"));
            let owner = if act.is_awaited() { "; the panel's own, at the latest" } else { "" };
            format!("{:<width$}  {:>12}  {slack}{owner}\n", act.event, act.at)
        });
        format!("{title:<width$}  {:>12}  slack\n{}\n", "at", rows.collect::<String>())
    };
    let mut table = half("power-up", schedule.up()) + &half("power-down", schedule.down());
    let _ = writeln!(
        table,
        "The next power-up starts {} or more after power-down starts.",
        schedule.cycle_time()
    );
    let _ = writeln!(table, "{}", emit::one_line(&describe_tick(schedule.tick_limit())));
    for row in panel.sequence.iter().filter(|row| row.is_panels_delay() || row.frames.is_some()) {
        let owner = if row.is_panels_delay() { "The panel's delay" } else { "Row" };
        let _ = writeln!(table, "{owner} {}", emit::one_line(&row.to_string()));
    }
    for ramp in &schedule.ramps {
        let taken =
            if ramp.max.is_none() { format!(", taken as {}", ramp.min) } else { String::new() };
        let _ = writeln!(table, "Ramp {}: {}{taken}.", ramp.event, ramp.describe());
    }
    for caveat in panel.caveats_at(&KeyPath::of(&["power_sequence"])) {
        let _ = writeln!(table, "Caveat, {}", emit::one_line(&caveat.to_string()));
    }
    table
}
