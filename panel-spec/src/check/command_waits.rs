//! Parts the lists at their waits, and turns those into rows, so that the sequencer keeps them.

use panel_runtime::Range;
use panel_runtime::commands::dcs;
use panel_runtime::units::Micros;

use super::command_pages::may_be;
use crate::panel::{Batch, Command, Edge, Event, Row, Signal, Waits};
use crate::{KeyPath, Name};

/// The solver takes no more acts.
pub(super) const MAX_BATCHES: usize = 50;

/// A minimum before the command at `to`, or before the list's end.
struct Gap {
    /// The command that it counts from. `None` is the list's start, which for `init` is the reset.
    from: Option<usize>,
    to: usize,
    time: Micros,
    cause: KeyPath,
}

pub(super) fn wait_path(key: &str) -> KeyPath {
    KeyPath::of(&["controller", "waits", key])
}

/// A row that is named after the key that it comes from.
pub(super) fn implied(from: Event, to: Event, time: Micros, cause: KeyPath) -> Row {
    let name = match cause.keys() {
        [section, _, key] if section == "controller" => Name::new(key),
        _ => Name::new(cause.to_string()),
    };
    let time = Range { min: Some(time).filter(|time| time.0 > 0), ..Range::ANY };
    Row { name, from, to, time, frames: None, note: None, path: cause }
}

pub(super) fn act(batch: Batch, edge: Edge) -> Event {
    Event { signal: Signal::Commands(batch), edge }
}

fn list_path(edge: Edge) -> KeyPath {
    KeyPath::of(&["commands", if edge == Edge::On { "init" } else { "exit" }])
}

/// The longest of what the vendor and the controller ask for right after a command.
fn pause_after(command: &Command, waits: &Waits, edge: Edge) -> (Micros, KeyPath) {
    let (time, key) = match command.code {
        code if !may_be(command, code) => (Micros(0), ""),
        dcs::SWRESET => (waits.after_reset, "after_reset"),
        dcs::SLPOUT | dcs::SLPIN => (waits.after_sleep, "after_sleep"),
        _ => (Micros(0), ""),
    };
    if time > command.stated_wait {
        (time, wait_path(key))
    } else {
        (command.stated_wait, command.path.clone().unwrap_or(list_path(edge)))
    }
}

fn gaps(commands: &[Command], lead: Micros, waits: &Waits, edge: Edge) -> Vec<Gap> {
    let mut gaps = vec![match edge {
        Edge::On if waits.after_reset >= lead => (waits.after_reset, wait_path("after_reset")),
        _ => (lead, list_path(edge)),
    }];
    gaps.extend(commands.iter().map(|command| pause_after(command, waits, edge)));
    let mut gaps: Vec<_> = (0_usize..)
        .zip(gaps)
        .map(|(to, (time, cause))| Gap { from: to.checked_sub(1), to, time, cause })
        .collect();
    let last =
        |code, before: usize| commands[..before].iter().rposition(|command| may_be(command, code));
    for (to, command) in commands.iter().enumerate() {
        let mut add = |from: Option<usize>, time: Micros, key| {
            let pauses = gaps[from.map_or(0, |from| from + 1)..=to].iter();
            if pauses.map(|gap| u64::from(gap.time.0)).sum::<u64>() < time.0.into() {
                gaps.push(Gap { from, to, time, cause: wait_path(key) });
            }
        };
        if may_be(command, dcs::SLPOUT) && (edge == Edge::On || last(dcs::SWRESET, to).is_some()) {
            add(last(dcs::SWRESET, to), waits.reset_to_sleep_out, "reset_to_sleep_out");
        }
        // A controller that is still waking takes no SWRESET either.
        for (code, opposite) in
            [(dcs::SLPOUT, dcs::SLPIN), (dcs::SLPIN, dcs::SLPOUT), (dcs::SWRESET, dcs::SLPOUT)]
        {
            if may_be(command, code) && last(opposite, to).is_some() {
                add(last(opposite, to), waits.between_sleeps, "between_sleeps");
            }
        }
    }
    gaps.retain(|gap| gap.time.0 > 0);
    gaps
}

fn ends_waking(command: &Command) -> bool {
    may_be(command, dcs::SLPIN) || may_be(command, dcs::SWRESET)
}

/// A list, with where its waits count from.
pub(super) struct Half<'a> {
    pub commands: &'a mut [Command],
    pub edge: Edge,
    pub lead: Micros,
    /// The end of the reset. Without one, the list's first act sends nothing and stands for it.
    pub start: Option<Event>,
}

/// Gives each command its batch and its `wait`. Returns the pause before the first, and the rows.
pub(super) fn part(half: Half<'_>, waits: &Waits) -> Option<(Micros, Vec<Row>)> {
    let Half { commands, edge, lead, start } = half;
    let gaps = gaps(commands, lead, waits, edge);
    let is_start_empty = start.is_none() && gaps.iter().any(|gap| gap.from.is_none());
    let mut batches = vec![Batch::First];
    for (index, command) in commands.iter_mut().enumerate() {
        // `exit` may follow `init` at once, so its SLPIN or SWRESET has a wait of its own.
        let awaits_init = edge == Edge::Off && ends_waking(command) && waits.between_sleeps.0 > 0;
        let is_cut = awaits_init || gaps.iter().any(|gap| gap.to == index);
        if if index == 0 { is_start_empty } else { is_cut } {
            let number =
                u8::try_from(batches.len() + 1).ok().filter(|_| batches.len() < MAX_BATCHES)?;
            batches.push(if edge == Edge::On { Batch::Init(number) } else { Batch::Exit(number) });
        }
        command.batch = batches[batches.len() - 1];
    }
    batches.push(Batch::End);

    let event =
        |index: usize| act(commands.get(index).map_or(Batch::End, |command| command.batch), edge);
    let start = start.unwrap_or(act(Batch::First, edge));
    let mut rows: Vec<_> = gaps
        .iter()
        .map(|gap| {
            implied(
                gap.from.map_or(start.clone(), event),
                event(gap.to),
                gap.time,
                gap.cause.clone(),
            )
        })
        .collect();
    let acts: Vec<_> = batches.iter().map(|&batch| act(batch, edge)).collect();
    for (from, to) in [&start].into_iter().chain(&acts).zip(&acts).filter(|(from, to)| from != to) {
        if !rows.iter().any(|row| (&row.from, &row.to) == (from, to)) {
            rows.push(implied(from.clone(), to.clone(), Micros(0), list_path(edge)));
        }
    }
    Some((pause(commands, &gaps), rows))
}

/// Sets the pauses with which a driver that only sleeps keeps every gap. Returns the first.
fn pause(commands: &mut [Command], gaps: &[Gap]) -> Micros {
    let mut times = vec![0_u64; commands.len() + 2];
    for to in 0..=commands.len() {
        let due = gaps.iter().filter(|gap| gap.to == to);
        let due = due.map(|gap| times[gap.from.map_or(0, |from| from + 1)] + u64::from(gap.time.0));
        times[to + 1] = due.fold(times[to], u64::max);
    }
    for (command, times) in commands.iter_mut().zip(times[1..].windows(2)) {
        command.wait = Micros((times[1] - times[0]) as u32);
    }
    Micros(times[1] as u32)
}

/// The waits that reach from one list into the other. A power-up may be cut short after any batch.
pub(super) fn across(init: &[Command], exit: &[Command], waits: &Waits) -> Vec<Row> {
    let batch =
        |command: Option<&Command>, edge| act(command.map_or(Batch::End, |it| it.batch), edge);
    let between = |from, to| implied(from, to, waits.between_sleeps, wait_path("between_sleeps"));
    let mut rows = Vec::new();
    for command in init {
        let (sent, (time, cause)) =
            (act(command.batch, Edge::On), pause_after(command, waits, Edge::On));
        rows.push(implied(sent.clone(), act(Batch::First, Edge::Off), time, cause));
        if may_be(command, dcs::SLPOUT) {
            rows.push(between(sent, batch(exit.iter().find(|it| ends_waking(it)), Edge::Off)));
        }
    }
    if waits.between_sleeps > waits.reset_to_sleep_out {
        let asleep = batch(exit.iter().rfind(|it| may_be(it, dcs::SLPIN)), Edge::Off);
        rows.push(between(asleep, batch(init.iter().find(|it| may_be(it, dcs::SLPOUT)), Edge::On)));
    }
    rows.retain(|row| row.time.is_stated());
    rows
}
