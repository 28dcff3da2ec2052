//! Takes the levels of a capture as they come, and hands the changes of all signals on in order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use panel_spec::Panel;
use panel_spec::panel::Signal;
use panel_spec::runtime::Level;

use super::activity::{Activity, Change, State};
use super::probes::Probe;
use super::pulses::{News, Pulses};
use super::rows::{Meter, Step, Tally};
use crate::capture::{Sink, Time};

/// So many changes may wait for one that is undecided. It bounds the memory.
const MAX_WAITING: usize = 1 << 16;

/// What the capture shows of one probe.
#[derive(Clone, Default)]
pub struct Trace {
    pub has_switched: bool,
    pub has_toggled: bool,
    /// When its level first became unknown, before the end.
    pub first_gap: Option<Time>,
    times_on: u64,
}

pub struct Outcome {
    pub length: Time,
    pub cycles: u64,
    /// By probe.
    pub traces: Vec<Trace>,
    /// By row. `None` for a ramp, and for a row with a signal that has no probe.
    pub tallies: Vec<Option<Tally>>,
    /// If only their length tells pulses from power cycles: where they part.
    pub longest_pulse: Option<Time>,
}

struct Lane {
    activity: Activity,
    level: Option<Level>,
    is_inverted: bool,
    /// Whether it marks the power cycles: each supply does, or else the signal that is on first.
    is_power: bool,
    trace: Trace,
}

pub struct Timeline {
    lanes: Vec<Lane>,
    meters: Vec<Option<Meter>>,
    waiting: BinaryHeap<Reverse<News>>,
    pulses: Pulses,
    start: Option<Time>,
    now: Time,
    has_news: bool,
    power_edge: Option<Time>,
    cycles: u64,
}

impl Timeline {
    pub fn new(panel: &Panel, probes: &[Probe]) -> Self {
        let is_supply = |probe: &Probe| matches!(probe.signal, Signal::Supply(_));
        let has_supply = probes.iter().any(is_supply);
        let lanes = probes.iter().enumerate().map(|(index, probe)| Lane {
            activity: Activity::new(probe),
            level: None,
            is_inverted: probe.is_inverted != probe.runs_low,
            is_power: if has_supply { is_supply(probe) } else { index == 0 },
            trace: Trace::default(),
        });
        let pulses = Pulses::new(panel, probes);
        Self {
            lanes: lanes.collect(),
            meters: panel
                .sequence
                .iter()
                .map(|row| Meter::new(panel, row, &pulses.lanes))
                .collect(),
            pulses,
            waiting: BinaryHeap::new(),
            start: None,
            now: Time::ZERO,
            has_news: false,
            power_edge: None,
            cycles: 0,
        }
    }

    pub fn finish(mut self) -> Outcome {
        self.commit();
        // The power goes first, as the others have to know of its last edge.
        for is_power in [true, false] {
            for lane in self.lanes.iter_mut().filter(|lane| lane.is_power == is_power) {
                lane.activity.set(self.now, None, self.power_edge);
                lane.trace.has_toggled = lane.activity.has_toggled();
            }
            self.gather();
        }
        self.release(None);
        Outcome {
            length: self.now - self.start.unwrap_or(self.now),
            cycles: self.cycles,
            longest_pulse: self.pulses.longest,
            traces: self.lanes.into_iter().map(|lane| lane.trace).collect(),
            tallies: self.meters.into_iter().map(|meter| meter.map(|meter| meter.tally)).collect(),
        }
    }

    fn commit(&mut self) {
        self.has_news = false;
        self.lanes.iter_mut().for_each(|lane| lane.activity.wait_until(self.now));
        self.gather();
        for lane in &mut self.lanes {
            lane.activity.set(self.now, lane.level, self.power_edge);
            if self.waiting.len() > MAX_WAITING {
                lane.activity.confirm();
            }
        }
        self.gather();
        if !self.waiting.is_empty() {
            let undecided = self.lanes.iter().filter_map(|lane| lane.activity.undecided_since());
            self.release(Some(undecided.fold(self.now, Time::min)));
        }
    }

    fn gather(&mut self) {
        let lanes = self.lanes.iter_mut().enumerate();
        for (probe, lane) in lanes.filter(|(_, lane)| !lane.activity.changes.is_empty()) {
            for (time, change) in lane.activity.changes.drain(..) {
                if lane.is_power && matches!(change, Change::Switched(_)) {
                    self.power_edge = self.power_edge.max(Some(time));
                }
                self.waiting.push(Reverse((time, change, probe)));
            }
        }
    }

    fn release(&mut self, before: Option<Time>) {
        while let Some(&Reverse((time, change, probe))) = self.waiting.peek()
            && before.is_none_or(|before| time < before)
        {
            self.waiting.pop();
            self.lanes[probe].trace.has_switched |= matches!(change, Change::Switched(_));
            self.pulses.take((time, change, probe));
            self.measure();
        }
    }

    fn measure(&mut self) {
        for (time, change, lane) in self.pulses.ready.drain(..) {
            if let Some(Lane { trace, is_power: true, .. }) = self.lanes.get_mut(lane) {
                let is_first_sight = change == Change::Found(State::On) && trace.times_on == 0;
                if is_first_sight || change == Change::Switched(State::On) {
                    trace.times_on += 1;
                    self.cycles = self.cycles.max(trace.times_on);
                }
            }
            let step = Step { time, change, lane, cycle: self.cycles.max(1) };
            self.meters.iter_mut().flatten().for_each(|meter| meter.take(&step));
        }
    }
}

impl Sink for Timeline {
    fn has_started(&self) -> bool {
        self.start.is_some()
    }

    fn advance(&mut self, time: Option<Time>) -> Result<(), String> {
        let time = time.ok_or("the time is too large: a capture must end within 26 days")?;
        if self.start.is_none() {
            self.start = Some(time);
        } else if time < self.now {
            return Err(format!("the time goes back from {} to {time}", self.now));
        } else if time > self.now && self.has_news {
            self.commit();
        }
        self.now = time;
        Ok(())
    }

    fn set(&mut self, probe: usize, level: Option<Level>) {
        let lane = &mut self.lanes[probe];
        let level = match level {
            Some(Level::High) if lane.is_inverted => Some(Level::Low),
            Some(Level::Low) if lane.is_inverted => Some(Level::High),
            level => level,
        };
        if lane.level != level {
            if level.is_none() {
                lane.trace.first_gap.get_or_insert(self.now);
            }
            (lane.level, self.has_news) = (level, true);
        }
    }
}
