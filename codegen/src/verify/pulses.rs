//! Tells the edges of a pin with pulses apart: `on`, the ends of each pulse, and the final `off`.
//!
//! Each end of a pulse gets a lane of its own, which is on from that edge until power-down. So its
//! rows are measured like any other.

use std::collections::VecDeque;
use std::ops::Range;

use panel_spec::Panel;
use panel_spec::panel::Signal;

use super::activity::{Change, State};
use super::probes::Probe;
use crate::capture::Time;

/// So many changes may wait for a pin to return. It bounds the memory.
const MAX_HELD: usize = 1 << 16;
/// What a pulse may take beyond its minimum, where only its length tells it from a power cycle.
const GRACE: Time = Time::millis(100);

/// When, what, and on which lane.
pub type News = (Time, Change, usize);

/// How far a pin has come in its power cycle.
#[derive(Clone, Copy)]
enum Phase {
    /// It was on before the capture shows it.
    Unknown,
    Off,
    /// It is on, and so many ends of its pulses have come.
    Counting(usize),
    /// It is still on, and the supply is off.
    Unpowered,
}

struct Pin {
    probe: usize,
    ends: Range<usize>,
    phase: Phase,
    /// Whether another signal has gone off since the pin came on.
    is_winding_down: bool,
}

pub struct Pulses {
    /// The probes' signals, and then the ends of their pulses.
    pub lanes: Vec<Signal>,
    /// Without a supply's channel: a pin that stays away for this long is off.
    pub longest: Option<Time>,
    pins: Vec<Pin>,
    /// The probe of the first supply.
    supply: Option<usize>,
    is_unpowered: bool,
    /// If there are any, the first is an edge that may be a pulse or an `off`.
    held: VecDeque<News>,
    /// How many of those after it are known to decide nothing.
    searched: usize,
    /// In the order of time, for the timeline to take.
    pub ready: Vec<News>,
}

impl Pulses {
    pub fn new(panel: &Panel, probes: &[Probe]) -> Self {
        let mut lanes: Vec<_> = probes.iter().map(|probe| probe.signal.clone()).collect();
        let mut pins = Vec::new();
        for (index, probe) in probes.iter().enumerate().filter(|(_, probe)| probe.has_pulses) {
            let first = lanes.len();
            let signals = panel.schedule.up().iter().map(|act| &act.event.signal);
            lanes.extend(
                signals.filter(|&end| *end != probe.signal && end.wire() == probe.signal).cloned(),
            );
            let ends = first..lanes.len();
            pins.push(Pin { probe: index, ends, phase: Phase::Unknown, is_winding_down: false });
        }
        let supply = lanes.iter().position(|signal| matches!(signal, Signal::Supply(_)));
        let longest = (supply.is_none() && !pins.is_empty()).then(|| {
            let rows = panel.sequence.iter();
            let widths = rows
                .filter(|row| matches!(&row.from.signal, Signal::Pulse(pulse) if !pulse.is_end));
            let widest =
                widths.filter_map(|row| row.time.lowest()).max().map_or(Time::ZERO, Time::from);
            (widest + GRACE).max(panel.schedule.cycle_time().into())
        });
        let (held, ready) = (VecDeque::new(), Vec::new());
        Self { lanes, longest, pins, supply, is_unpowered: false, held, searched: 0, ready }
    }

    pub fn take(&mut self, news: News) {
        if self.pins.is_empty() {
            return self.ready.push(news);
        }
        self.held.push_back(news);
        while let Some(&(time, change, probe)) = self.held.front() {
            match self.pins.iter().position(|pin| pin.probe == probe) {
                Some(index) => {
                    let may_be_pulse =
                        change == Change::Switched(State::Off) && self.pins[index].awaits_pulse();
                    let is_pulse =
                        if may_be_pulse { self.returns(index, time) } else { Some(false) };
                    let Some(is_pulse) = is_pulse else { return };
                    self.pins[index].follow(
                        time,
                        change,
                        is_pulse,
                        self.is_unpowered,
                        &mut self.ready,
                    );
                }
                None => self.pass_on((time, change, probe)),
            }
            self.held.pop_front();
            self.searched = 0;
        }
    }

    /// Whether the pin comes back within its power cycle. `None` while that is open.
    fn returns(&mut self, index: usize, left: Time) -> Option<bool> {
        let pin = &self.pins[index];
        let verdict = self.held.range(1 + self.searched..).find_map(|&(time, change, probe)| {
            let is_cut = Some(probe) == self.supply && change.state() == Some(State::Off);
            if is_cut || self.longest.is_some_and(|longest| time - left >= longest) {
                return Some(false);
            }
            // The capture may end first.
            let may_return = matches!(pin.phase, Phase::Counting(_)) && !pin.is_winding_down;
            (probe == pin.probe).then_some(change != Change::Lost || may_return)
        });
        self.searched = self.held.len() - 1;
        verdict.or((self.held.len() > MAX_HELD).then_some(false))
    }

    fn pass_on(&mut self, news: News) {
        let (time, change, probe) = news;
        let is_supply = Some(probe) == self.supply;
        if is_supply {
            self.is_unpowered = change.state() == Some(State::Off);
        }
        for pin in &mut self.pins {
            pin.is_winding_down |= change == Change::Switched(State::Off);
            match (change, pin.phase) {
                _ if !is_supply => {}
                (Change::Switched(State::Off), Phase::Unknown | Phase::Counting(_)) => {
                    pin.end_cycle(time, Phase::Unpowered, &mut self.ready);
                }
                (Change::Switched(State::On), Phase::Unpowered) => pin.start_cycle(),
                _ => {}
            }
        }
        self.ready.push(news);
    }
}

impl Pin {
    /// Of several pulses, one that the capture starts with has no known number.
    fn awaits_pulse(&self) -> bool {
        match self.phase {
            Phase::Unknown => self.ends.len() == 2,
            Phase::Counting(count) => count < self.ends.len(),
            Phase::Off | Phase::Unpowered => false,
        }
    }

    fn follow(
        &mut self,
        time: Time,
        change: Change,
        is_pulse: bool,
        is_unpowered: bool,
        out: &mut Vec<News>,
    ) {
        match (change, self.phase) {
            (Change::Switched(State::Off), Phase::Unknown) if is_pulse => {
                self.end_cycle(time, Phase::Counting(0), out);
                return self.count(time, 0, out);
            }
            (Change::Switched(_), Phase::Counting(count)) if is_pulse || count % 2 == 1 => {
                return self.count(time, count, out);
            }
            (Change::Switched(State::On), _) => self.start_cycle(),
            (Change::Switched(State::Off) | Change::Found(State::Off), _) => {
                self.end_cycle(time, Phase::Off, out);
            }
            (Change::Found(State::On), _) if is_unpowered => {
                self.end_cycle(time, Phase::Unpowered, out)
            }
            _ => {
                self.phase = Phase::Unknown;
                out.extend(self.ends.clone().map(|end| (time, Change::Lost, end)));
            }
        }
        out.push((time, change, self.probe));
    }

    fn count(&mut self, time: Time, count: usize, out: &mut Vec<News>) {
        out.push((time, Change::Switched(State::On), self.ends.start + count));
        self.phase = Phase::Counting(count + 1);
    }

    fn start_cycle(&mut self) {
        (self.phase, self.is_winding_down) = (Phase::Counting(0), false);
    }

    fn end_cycle(&mut self, time: Time, next: Phase, out: &mut Vec<News>) {
        if let Phase::Counting(count) = std::mem::replace(&mut self.phase, next) {
            out.extend(self.ends.clone().skip(count).map(|end| (time, Change::Skipped, end)));
        }
        out.extend(self.ends.clone().map(|end| (time, Change::Found(State::Off), end)));
    }
}
