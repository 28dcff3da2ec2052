//! The rows as lower bounds between the firmware's acts.

use std::collections::HashMap;

use panel_runtime::units::Unit;

use super::ramps::{self, Ramp};
use crate::sequence::{Edge, Event, Row, Signal};

/// The `on` or the `off` of one of the network's signals.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Node {
    pub signal: usize,
    pub act: Edge,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Minimum,
    Maximum,
    /// The longest that the panel may take to raise HPD, which a board that can't see it waits.
    Awaited,
    /// An order that goes without saying. Its row only names the later event.
    Implied,
    /// A safe order that no row demands. Its row only names one of its signals.
    Preferred,
}

/// An event as its act, and what lies between the two.
#[derive(Clone, Copy)]
struct End {
    node: Node,
    ramp: Option<usize>,
    /// The shortest and the longest time that the panel takes.
    delay: (i64, i64),
}

/// `later` comes at least `weight` after `earlier`. A maximum is the same, backwards and below zero.
#[derive(Clone, Copy)]
pub(super) struct Bound<'a> {
    pub earlier: Node,
    pub later: Node,
    pub earlier_ramp: Option<usize>,
    pub later_ramp: Option<usize>,
    pub base: i64,
    /// `base` with the worst ramps.
    pub weight: i64,
    pub kind: Kind,
    pub row: &'a Row,
}

pub(super) struct Network<'a> {
    /// In the order of their first mention.
    pub signals: Vec<&'a Signal>,
    pub ramps: Vec<Ramp>,
    /// Those that no row counts from or to, and that firmware therefore doesn't state.
    pub idle_ramps: Vec<Ramp>,
    pub bounds: Vec<Bound<'a>>,
    pub rows: &'a [Row],
}

impl<'a> Network<'a> {
    pub fn new(rows: &'a [Row], [ramps, idle_ramps]: [Vec<Ramp>; 2]) -> Self {
        let (mut signals, mut indexes) = (Vec::new(), HashMap::new());
        let ramp_indexes: HashMap<&Event, usize> =
            ramps.iter().enumerate().map(|(index, ramp)| (&ramp.event, index)).collect();
        let mut end = |event: &'a Event| {
            let signal = *indexes.entry(&event.signal).or_insert_with(|| {
                signals.push(&event.signal);
                signals.len() - 1
            });
            let delay = delay_row(rows, event).filter(|row| row.is_ramp()).map_or((0, 0), span);
            End {
                node: Node { signal, act: event.edge.act() },
                ramp: ramp_indexes.get(event).copied(),
                delay,
            }
        };
        let mut bounds = Vec::new();
        for row in rows {
            let (from, to) = (end(&row.from), end(&row.to));
            let mut add = |earlier: End, later: End, time: i64, kind| {
                let base = time + earlier.delay.1 - later.delay.0;
                let weight = base + ramps::longest(&ramps, earlier.ramp)
                    - ramps::shortest(&ramps, later.ramp);
                bounds.push(Bound {
                    earlier: earlier.node,
                    later: later.node,
                    earlier_ramp: earlier.ramp,
                    later_ramp: later.ramp,
                    base,
                    weight,
                    kind,
                    row,
                });
            };
            if row.is_ramp() {
                continue;
            }
            add(from, to, span(row).0, Kind::Minimum);
            match (row.time.highest(), delay_row(rows, &row.from).filter(|row| !row.is_ramp())) {
                (None, _) => {}
                (Some(max), _) if row.is_panels_delay() => add(from, to, max.raw(), Kind::Awaited),
                // HPD may have risen long before the firmware goes on.
                (Some(max), Some(delay)) => {
                    add(to, end(&delay.from), -max.raw() - span(delay).0, Kind::Maximum)
                }
                (Some(max), None) => add(to, from, -max.raw(), Kind::Maximum),
            }
        }
        let mut network = Self { signals, ramps, idle_ramps, bounds, rows };
        network.order_pulses();
        network
    }

    fn order_pulses(&mut self) {
        for (later, signal) in self.signals.clone().into_iter().enumerate() {
            if let Signal::Pulse(pulse) = signal
                && let Some(earlier) = self.index(&pulse.previous().signal)
                && let Some(row) = self.rows.iter().find(|row| row.names(signal))
            {
                let [earlier, later] =
                    [earlier, later].map(|signal| Node { signal, act: Edge::On });
                let (earlier_ramp, later_ramp, kind) = (None, None, Kind::Implied);
                self.bounds.push(Bound {
                    earlier,
                    later,
                    earlier_ramp,
                    later_ramp,
                    base: 0,
                    weight: 0,
                    kind,
                    row,
                });
            }
        }
    }

    pub fn index(&self, signal: &Signal) -> Option<usize> {
        self.signals.iter().position(|known| *known == signal)
    }

    /// The signals that have an act in power-up, or in power-down.
    pub fn acting(&self, act: Edge) -> impl Iterator<Item = usize> {
        (0..self.signals.len()).filter(move |&signal| self.signals[signal].has_act(act))
    }

    pub fn ramp_row(&self, ramp: &Ramp) -> Option<&'a Row> {
        self.rows.iter().find(|row| row.is_ramp() && row.to == ramp.event)
    }

    /// Whether the rows leave no way for the act of `second` to come before that of `first`.
    pub fn forces(&self, first: usize, second: usize, act: Edge) -> bool {
        let mut after = vec![None; self.signals.len()];
        after[first] = Some(0);
        // A board that watches HPD doesn't wait for its maximum.
        let is_certain = |kind| !matches!(kind, Kind::Awaited | Kind::Preferred);
        for _ in 0..after.len() {
            let before = after.clone();
            for (_, bound) in self.half(act).filter(|(_, bound)| is_certain(bound.kind)) {
                let reached = after[bound.earlier.signal].map(|time| time + bound.weight);
                after[bound.later.signal] = after[bound.later.signal].max(reached);
            }
            if after == before {
                break;
            }
        }
        after[second] >= Some(0)
    }

    /// The bounds within power-up, or within power-down.
    pub fn half(&self, act: Edge) -> impl Iterator<Item = (usize, &Bound<'a>)> {
        self.bounds
            .iter()
            .enumerate()
            .filter(move |(_, bound)| bound.earlier.act == act && bound.later.act == act)
    }
}

/// The row that says how long the panel takes until `event`.
fn delay_row<'a>(rows: &'a [Row], event: &Event) -> Option<&'a Row> {
    let is_panels =
        matches!((&event.signal, event.edge), (Signal::HotPlug(_), _) | (Signal::Video, Edge::Up));
    is_panels.then(|| rows.iter().find(|row| row.is_panels_delay() && row.to == *event))?
}

fn span(row: &Row) -> (i64, i64) {
    let min = row.time.lowest().map_or(0, Unit::raw);
    (min, row.time.highest().map_or(min, Unit::raw))
}

/// The order that consistent rows force on their acts.
pub(crate) struct Precedence<'a>(Network<'a>);

impl<'a> Precedence<'a> {
    pub fn new(rows: &'a [Row]) -> Self {
        Self(Network::new(rows, ramps::of(rows, &[]).unwrap_or_default()))
    }

    /// Whether there is no way for the act `second` to come before the act `first`.
    pub fn holds(&self, first: &Event, second: &Event) -> bool {
        let network = &self.0;
        let (Some(start), Some(end)) =
            (network.index(&first.signal), network.index(&second.signal))
        else {
            return false;
        };
        network.forces(start, end, first.edge)
    }
}
