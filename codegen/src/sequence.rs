//! The schedule of power-up and power-down. Notes on open-ended ramps go to standard error.

use std::fmt::Write as _;

use panel_spec::panel::{Caveat, Command};
use panel_spec::schedule::{Act, TickLimit};
use panel_spec::{KeyPath, Panel};

use crate::text::one_line;
use crate::{emit, words};

/// The schedule as JSON, in whole microseconds.
pub fn json(panel: &Panel) -> String {
    emit::say_open_ramps(panel, |_| true);
    let mut schedule = emit::json::schedule(panel);
    schedule["tick"] = panel.schedule.tick_limit().map_or(serde_json::Value::Null, |limit| {
        let also: Vec<_> = limit.also.iter().map(|tick| tick.0).collect();
        serde_json::json!({ "max_us": limit.tick.0, "row": limit.row.as_str(), "also_us": also })
    });
    format!("{schedule:#}\n")
}

/// The caveats on the rows, and on the keys that imply rows.
pub(crate) fn caveats(panel: &Panel) -> impl Iterator<Item = &Caveat> {
    let keys: [&[&str]; 3] = [&["power_sequence"], &["controller", "waits"], &["commands"]];
    let paths = keys.map(KeyPath::of);
    panel.caveats.iter().filter(move |caveat| paths.iter().any(|path| caveat.bears_on(path)))
}

pub(crate) fn sent_by<'a>(panel: &'a Panel, act: &'a Act) -> impl Iterator<Item = &'a Command> {
    panel.controller.iter().flat_map(|controller| controller.sent_by(&act.event))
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

/// The schedule as a table, with the slack of each act.
pub fn table(panel: &Panel) -> String {
    emit::say_open_ramps(panel, |_| true);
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
            let sent =
                sent_by(panel, act).map(|command| format!("  sends {}\n", words::command(command)));
            format!(
                "{:<width$}  {:>12}  {slack}{owner}\n{}",
                act.event,
                act.at,
                sent.collect::<String>()
            )
        });
        format!("{title:<width$}  {:>12}  slack\n{}\n", "at", rows.collect::<String>())
    };
    let mut table = half("power-up", schedule.up()) + &half("power-down", schedule.down());
    let _ = writeln!(
        table,
        "The next power-up starts {} or more after power-down starts.",
        schedule.cycle_time()
    );
    let _ = writeln!(table, "{}", one_line(&describe_tick(schedule.tick_limit())));
    for row in panel.sequence.iter().filter(|row| row.is_panels_delay() || row.frames.is_some()) {
        let owner = if row.is_panels_delay() { "The panel's delay" } else { "Row" };
        let _ = writeln!(table, "{owner} {}", one_line(&row.to_string()));
    }
    for ramp in &schedule.ramps {
        let taken =
            if ramp.max.is_none() { format!(", taken as {}", ramp.min) } else { String::new() };
        let _ = writeln!(table, "Ramp {}: {}{taken}.", ramp.event, ramp.describe());
    }
    for caveat in caveats(panel) {
        let _ = writeln!(table, "Caveat, {}", one_line(&caveat.to_string()));
    }
    table
}
