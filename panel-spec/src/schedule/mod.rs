//! Solves a power sequence: from bounds between events to an order of acts, with times.
//!
//! The board decides how long a ramp takes, so each row is first made to hold between the
//! firmware's acts for every ramp allowed (`network`). The safe orders that fit are added
//! (`safe_order`). Those bounds are solved for the earliest times (`times`), and turned into the waits
//! and deadlines that the engine keeps (`rules`).

mod network;
mod ramps;
mod rules;
mod safe_order;
mod tick;
mod times;

use std::fmt;

use panel_runtime::units::{Micros, Unit};

pub(crate) use network::Precedence;
pub use ramps::{Ramp, StatedRamp};
pub(crate) use safe_order::{Feed, Hazard, HazardKind};
pub use tick::TickLimit;

use crate::Name;
use crate::sequence::{Edge, Event, Row, Signal};
use network::Network;

/// The engine counts acts in a byte.
const MAX_SIGNALS: usize = 127;

/// A solved power sequence.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Schedule {
    /// The acts of power-up in their order, and then those of power-down.
    pub acts: Vec<Act>,
    /// The ramps that the times depend on.
    pub ramps: Vec<Ramp>,
    /// What the engine keeps at run time, ordered by the act that each leads to.
    pub rules: Vec<Rule>,
    /// How many of the acts are those of power-up.
    rising: usize,
    /// What it was solved for.
    feeds: Vec<Feed>,
    /// The safe orders that the rows rule out.
    pub(crate) hazards: Vec<Hazard>,
}

/// Something that the firmware does, or the wait for HPD.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Act {
    /// An `on` or an `off`.
    pub event: Event,
    /// From the first act of its half of the schedule.
    pub at: Micros,
    /// How much later it may come before a maximum is missed, and the row with that maximum.
    pub slack: Option<(Micros, Name)>,
}

impl Act {
    /// Whether it is the panel's own: the firmware waits for it, and switches nothing.
    pub fn is_awaited(&self) -> bool {
        matches!(self.event.signal, Signal::HotPlug(_))
    }
}

/// A bound between two acts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rule {
    /// An index into [`Schedule::acts`]. It is above `to` only in a wait that spans the off time.
    pub from: usize,
    /// An index into [`Schedule::acts`].
    pub to: usize,
    /// Whether it is a minimum or a maximum.
    pub kind: RuleKind,
    /// Its time in microseconds, before the ramps count.
    pub base: i64,
    /// The ramp after `from` that counts, as an index into [`Schedule::ramps`].
    pub from_ramp: Option<usize>,
    /// The ramp after `to` that counts.
    pub to_ramp: Option<usize>,
    /// Whether it is the wait for HPD, which ends early for a board that sees HPD high.
    pub is_awaited: bool,
    /// The row that it serves.
    pub row: Name,
}

/// Whether a [`Rule`] is a minimum or a maximum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleKind {
    /// At least `base`, plus the longest `from_ramp`, less the shortest `to_ramp`.
    Wait,
    /// At most `base`, plus the shortest `from_ramp`, less the longest `to_ramp`.
    Deadline,
}

/// Why there is no schedule.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Error {
    /// The cause.
    pub message: String,
    /// The remedy.
    pub help: String,
    /// A row that has a part in it.
    pub row: Option<Name>,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}; {}", self.message, self.help)
    }
}

impl std::error::Error for Error {}

impl Schedule {
    /// Solves a checked panel's rows for a board with these ramps. Other ramps are as the datasheet
    /// allows; where it leaves one open-ended, its lower bound is taken.
    ///
    /// The rows don't say which supply a pin belongs to. [`with_ramps`](Self::with_ramps) knows.
    pub fn solve(rows: &[Row], stated: &[StatedRamp]) -> Result<Self, Error> {
        Self::solve_for(rows, stated, None)
    }

    /// Solves the same rows again, for a board with these ramps.
    pub fn with_ramps(&self, rows: &[Row], stated: &[StatedRamp]) -> Result<Self, Error> {
        Self::solve_for(rows, stated, Some(self.feeds.clone()))
    }

    pub(crate) fn solve_for(
        rows: &[Row],
        stated: &[StatedRamp],
        feeds: Option<Vec<Feed>>,
    ) -> Result<Self, Error> {
        let mut network = Network::new(rows, ramps::of(rows, stated)?);
        if network.signals.len() > MAX_SIGNALS {
            let message = format!("the power sequence switches {} signals", network.signals.len());
            return Err(Error {
                message,
                help: format!("at most {MAX_SIGNALS} are supported"),
                row: None,
            });
        }
        for act in [Edge::On, Edge::Off] {
            times::earliest(&network, act)
                .map_err(|cycle| times::contradiction(&network, cycle))?;
        }
        let feeds = feeds.unwrap_or_else(|| Feed::of(&network));
        let refused = safe_order::prefer(&mut network, &feeds);
        let halves = [times::solve(&network, Edge::On)?, times::solve(&network, Edge::Off)?];
        Ok(Self { feeds, ..rules::schedule(network, &halves, refused) })
    }

    /// The acts of power-up.
    pub fn up(&self) -> &[Act] {
        &self.acts[..self.rising]
    }

    /// The acts of power-down.
    pub fn down(&self) -> &[Act] {
        &self.acts[self.rising..]
    }

    /// What is switched on and off, in the order of power-up.
    pub fn signals(&self) -> impl Iterator<Item = &Signal> {
        self.up().iter().map(|act| &act.event.signal).filter(|signal| signal.is_switched())
    }

    /// Those, and HPD if the rows wait for it: all that a probe can show.
    pub fn wires(&self) -> impl Iterator<Item = &Signal> {
        self.up().iter().map(|act| &act.event.signal).filter(|signal| **signal == signal.wire())
    }

    /// How many acts of power-up are done when the registers may be used, if the rows name the bus
    /// or have commands.
    pub fn until_bus(&self) -> Option<usize> {
        let is_needed = |act: &Act| matches!(act.event.signal, Signal::Bus | Signal::Commands(_));
        self.up().iter().rposition(is_needed).map(|last| last + 1)
    }

    /// The place of an act among [`acts`](Self::acts).
    pub fn place(&self, signal: &Signal, act: Edge) -> Option<usize> {
        self.acts.iter().position(|known| (&known.event.signal, known.event.edge) == (signal, act))
    }

    /// The place of the wait for HPD in [`rules`](Self::rules), if there is one.
    pub fn awaited(&self) -> Option<usize> {
        self.rules.iter().position(|rule| rule.is_awaited)
    }

    /// The shortest and the longest time from its act until `event`: a ramp, the panel's delay
    /// until `video.up`, or none. `rows` are those that were solved.
    pub fn lag(&self, rows: &[Row], event: &Event) -> (Micros, Micros) {
        let ramp = self
            .ramps
            .iter()
            .find(|ramp| ramp.event == *event)
            .map(|ramp| (Some(ramp.min), ramp.max));
        let row = || {
            rows.iter()
                .find(|row| row.is_ramp() && row.to == *event)
                .map(|row| (row.time.lowest(), row.time.highest()))
        };
        let (min, max) = ramp.or_else(row).unwrap_or_default();
        let min = min.unwrap_or(Micros(0));
        (min, max.unwrap_or(min))
    }

    /// The least and the most time between a row's acts, in microseconds, that keep it for every
    /// [lag](Self::lag).
    pub fn between_acts(&self, rows: &[Row], row: &Row) -> (i64, Option<i64>) {
        let (from, to) = (self.lag(rows, &row.from), self.lag(rows, &row.to));
        (
            row.time.lowest().map_or(0, Unit::raw) + from.1.raw() - to.0.raw(),
            row.time.highest().map(|most| most.raw() + from.0.raw() - to.1.raw()),
        )
    }

    /// For each act of power-down, the index of the act of power-up that it undoes.
    pub fn undone(&self) -> Vec<usize> {
        self.down()
            .iter()
            .filter_map(|act| {
                self.up().iter().position(|on| on.event.signal == act.event.signal.wire())
            })
            .collect()
    }

    /// Whether a rule's `from_ramp` or `to_ramp` is one that a board may state as longer.
    pub fn is_open(&self, ramp: Option<usize>) -> bool {
        ramp.is_some_and(|ramp| self.ramps[ramp].max.is_none())
    }

    /// Whether both acts of a rule belong to power-up, or both to power-down.
    pub fn is_within_half(&self, rule: &Rule) -> bool {
        (rule.from < self.up().len()) == (rule.to < self.up().len())
    }

    /// A rule's time in microseconds, for this schedule's ramps. A wait below zero is no wait.
    pub fn time_of(&self, rule: &Rule) -> i64 {
        let (from, to) = match rule.kind {
            RuleKind::Wait => (
                ramps::longest(&self.ramps, rule.from_ramp),
                ramps::shortest(&self.ramps, rule.to_ramp),
            ),
            RuleKind::Deadline => (
                ramps::shortest(&self.ramps, rule.from_ramp),
                ramps::longest(&self.ramps, rule.to_ramp),
            ),
        };
        rule.base + from - to
    }

    /// From the first act of power-down to the first act of the next power-up, at the least.
    pub fn cycle_time(&self) -> Micros {
        let at = |index: usize| i64::from(self.acts[index].at.0);
        let spanning = self
            .rules
            .iter()
            .filter(|rule| rule.from > rule.to)
            .map(|rule| at(rule.from) + self.time_of(rule) - at(rule.to));
        let last = self.acts.last().map_or(0, |act| act.at.0.into());
        Micros(u32::try_from(spanning.fold(last, i64::max)).unwrap_or(u32::MAX))
    }

    /// The rows whose maximum the schedule sits on.
    pub(crate) fn rows_without_margin(&self) -> impl Iterator<Item = &Name> {
        let taken =
            |rule: &Rule| i64::from(self.acts[rule.to].at.0) - i64::from(self.acts[rule.from].at.0);
        self.rules
            .iter()
            .filter(move |rule| {
                rule.kind == RuleKind::Deadline && taken(rule) >= self.time_of(rule)
            })
            .map(|rule| &rule.row)
    }
}
