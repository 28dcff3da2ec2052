//! When the events of B's power sequence come on a board that follows A's schedule.

use panel_spec::panel::{Edge, Event, Row, Signal};
use panel_spec::runtime::Range;
use panel_spec::runtime::units::{Micros, Unit};
use panel_spec::schedule::{Rule, RuleKind};
use panel_spec::{Name, Panel};

use super::fitting::Fitting;
use super::ranges::is_within;
use super::setup::Setup;
use crate::spans::{self, bounds};

pub struct Board<'a> {
    fitting: &'a Fitting<'a>,
    setups: &'a [Setup<'a>],
}

/// One way in which A's schedule may run. Times are in microseconds.
pub struct Run {
    /// Of each act, from the start of its half.
    at: Vec<i64>,
    watches_hpd: bool,
    /// The event that B's delay until HPD counts from, with its lag. Later acts depend on that.
    start: Option<(Event, i64)>,
    /// B's delay until HPD, where later acts depend on it.
    delay: Option<i64>,
}

/// An act, and the least and the most time from it to an event.
struct Moment {
    act: usize,
    early: i64,
    late: i64,
}

/// The time between two events.
pub struct Gap {
    pub least: i64,
    pub most: i64,
    pub is_reversed: bool,
}

/// Whether it is the panel that brings it about.
pub fn is_panels(event: &Event) -> bool {
    matches!((&event.signal, event.edge), (Signal::HotPlug(_), _) | (Signal::Video, Edge::Up))
}

fn delay_row<'a>(panel: &'a Panel, event: &Event) -> Option<&'a Row> {
    let is_alike = |end: &Event| end == event || (is_hpd(end) && is_hpd(event));
    panel.sequence.iter().find(|row| row.is_panels_delay() && is_alike(&row.to))
}

pub fn hpd_row(panel: &Panel) -> Option<&Row> {
    panel.sequence.iter().find(|row| is_hpd(&row.to))
}

fn is_hpd(event: &Event) -> bool {
    matches!(event.signal, Signal::HotPlug(_))
}

/// What power-up does on a wire, in its order.
pub fn acts_on<'a>(panel: &'a Panel, wire: &Signal) -> Vec<&'a Event> {
    let events = panel.schedule.up().iter().map(|act| &act.event);
    events.filter(|event| event.signal.wire() == *wire).collect()
}

impl<'a> Board<'a> {
    pub fn new(fitting: &'a Fitting<'a>, setups: &'a [Setup<'a>]) -> Self {
        Self { fitting, setups }
    }

    /// The bounds of a row of B. Its frames are those that the board sends.
    pub fn bounds(&self, row: &Row) -> Range<Micros> {
        let has_video = self.setups.iter().any(|setup| setup.mode.is_some());
        let Some(frames) = row.frames.filter(|_| has_video) else { return bounds(row) };
        let times = |millionths: i64| {
            self.setups.iter().filter_map(|setup| setup.mode).map(move |mode| {
                let timing = &mode.typical;
                let frame =
                    u128::from(timing.horizontal.total().0) * u128::from(timing.vertical.total().0);
                let pixels = u128::from(millionths.unsigned_abs()) * frame;
                let time = pixels.div_ceil(timing.pixel_clock.0.max(1).into());
                Micros(u32::try_from(time).unwrap_or(u32::MAX))
            })
        };
        let (fewest, most) = (frames.min.map_or(0, Unit::raw), frames.max.map(Unit::raw));
        // A duty must hold in every mode, and the panel's own delay may be that of any.
        let (min, max) = if row.is_panels_delay() {
            (times(fewest).min(), most.and_then(|most| times(most).max()))
        } else {
            (times(fewest).max(), most.and_then(|most| times(most).min()))
        };
        Range { min, typ: None, max }
    }

    /// The wire of A that meets an input of B.
    pub fn wire(&self, input: &Name) -> Signal {
        let old = self.fitting.at_b(input.as_str()).map(|(old, _)| Name::new(&old.name));
        // A reset pin that is on no connector has only its job to go by.
        let reset = |panel: &Panel| panel.controller.as_ref()?.reset.clone();
        let by_job =
            || reset(self.fitting.a).filter(|_| reset(self.fitting.b).as_ref() == Some(input));
        Signal::Pin(old.or_else(by_job).unwrap_or_else(|| input.clone()))
    }

    /// An event of B by its name in A, or else the signal of B that the board doesn't switch.
    pub fn event(&self, event: &'a Event) -> Result<Event, &'a Signal> {
        let Fitting { a, b, rails, .. } = self.fitting;
        let signal = match &event.signal {
            Signal::Supply(rail) => {
                let (old, _) =
                    rails.iter().find(|(_, new)| new.name == *rail).ok_or(&event.signal)?;
                Signal::Supply(old.name.clone())
            }
            Signal::Pin(name) => self.wire(name),
            Signal::Pulse(pulse) => {
                let acts = acts_on(a, &self.wire(&pulse.pin));
                let twin = acts.into_iter().find(|act| act.word() == event.word());
                return twin.cloned().ok_or(&event.signal);
            }
            Signal::HotPlug(_) => {
                self.event(&hpd_row(b).ok_or(&event.signal)?.from)?;
                return Ok(hpd_row(a).map_or(event, |row| &row.to).clone());
            }
            Signal::Commands(_) => {
                let place = a.schedule.place(&event.signal, event.edge);
                return place.map(|_| event.clone()).ok_or(&event.signal);
            }
            common => common.clone(),
        };
        let is_switched = a.schedule.signals().any(|own| *own == signal);
        is_switched.then_some(Event { signal, edge: event.edge }).ok_or(&event.signal)
    }

    /// The ends of a row of B, as [`event`](Self::event) gives them.
    pub fn ends(&self, row: &'a Row) -> Result<[Event; 2], &'a Signal> {
        let (mut from, to) = (self.event(&row.from)?, self.event(&row.to)?);
        // Each further pulse of the board starts B's wait anew.
        let wire = row.from.signal.wire();
        let is_last = acts_on(self.fitting.b, &wire).last() == Some(&&row.from);
        if is_last && matches!(wire, Signal::Pin(_)) && row.to.signal.wire() != wire {
            let last = acts_on(self.fitting.a, &from.signal.wire()).pop();
            from = last.cloned().unwrap_or(from);
        }
        Ok([from, to])
    }

    /// The row of B that says how long it takes until `event`.
    pub fn delay_row(&self, event: &Event) -> Option<&'a Row> {
        delay_row(self.fitting.b, event)
    }

    /// Whether B takes a time until `event` that A may take too, so that A's rows allow for it.
    pub fn is_like_a(&self, event: &Event) -> bool {
        let Some(new) = self.delay_row(event) else { return true };
        delay_row(self.fitting.a, event).is_some_and(|old| {
            self.event(&new.from).is_ok_and(|from| from == old.from)
                && is_within(bounds(new), bounds(old))
        })
    }

    /// The run of a board that doesn't watch HPD, and then the extremes of one that does.
    pub fn runs(&self) -> Vec<Run> {
        let Fitting { a, b, .. } = self.fitting;
        let at = a.schedule.acts.iter().map(|act| act.at.raw()).collect();
        let mut runs = vec![Run { at, watches_hpd: false, start: None, delay: None }];
        let Some(old) = hpd_row(a) else { return runs };
        let own = hpd_row(b).and_then(|row| Some((self.event(&row.from).ok()?, self.span(row))));
        // A panel that states no delay may raise HPD at once.
        let (start, (soonest, latest)) = own.unwrap_or((old.from.clone(), (0, 0)));
        let Some(Moment { act, early, late }) = self.moment(&runs[0], &start) else { return runs };
        for (lag, delay) in [(early, soonest), (late, soonest), (early, latest), (late, latest)] {
            let at = self.watching(act, lag + delay);
            let (start, delay) = (Some((start.clone(), lag)), Some(delay));
            runs.push(Run { at, watches_hpd: true, start, delay });
        }
        runs
    }

    /// The times of the acts if HPD rises so long after the act `start`.
    fn watching(&self, start: usize, time: i64) -> Vec<i64> {
        let schedule = &self.fitting.a.schedule;
        let mut at: Vec<i64> = schedule.acts.iter().map(|act| act.at.raw()).collect();
        for act in 1..schedule.up().len() {
            let end = |rule: &Rule| {
                let end = at[rule.from] + schedule.time_of(rule);
                if rule.is_awaited && start < act { end.min(at[start] + time) } else { end }
            };
            let waits = schedule.rules.iter().filter(|rule| rule.kind == RuleKind::Wait);
            let ends = waits.filter(|rule| rule.to == act && rule.from < act).map(end);
            at[act] = ends.fold(at[act - 1], i64::max);
        }
        at
    }

    fn span(&self, row: &Row) -> (i64, i64) {
        spans::closed(self.bounds(row)).map(Unit::raw).into()
    }

    /// A ramp is the board's, and so A's. The panel's own delays are B's.
    fn moment(&self, run: &Run, event: &Event) -> Option<Moment> {
        let a = self.fitting.a;
        if let Some((start, lag)) = &run.start
            && start == event
        {
            return Some(Moment { act: self.act(event)?, early: *lag, late: *lag });
        }
        if let Some(row) = self.delay_row(event) {
            let Moment { act, early, late } = self.moment(run, &self.event(&row.from).ok()?)?;
            let fixed = run.delay.filter(|_| is_hpd(event));
            let (soonest, latest) = fixed.map_or(self.span(row), |delay| (delay, delay));
            return Some(Moment { act, early: early + soonest, late: late + latest });
        }
        let (early, late) = a.schedule.lag(&a.sequence, event);
        Some(Moment { act: self.act(event)?, early: early.raw(), late: late.raw() })
    }

    fn act(&self, event: &Event) -> Option<usize> {
        self.fitting.a.schedule.acts.iter().position(|act| act.event == event.act())
    }

    /// How long after the end of A's wait for HPD B may raise it.
    pub fn hpd_overrun(&self, run: &Run) -> Option<i64> {
        let hpd = &hpd_row(self.fitting.a)?.to;
        let own = self.moment(run, hpd).filter(|_| !self.is_like_a(hpd))?;
        Some(run.at[own.act] + own.late - run.at[self.act(hpd)?]).filter(|&time| time > 0)
    }

    /// The widest gap over the runs of a board that watches HPD, or of one that doesn't.
    pub fn widest_gap(
        &self,
        runs: &[Run],
        watches_hpd: bool,
        from: &Event,
        to: &Event,
    ) -> Option<Gap> {
        let runs = runs.iter().filter(|run| run.watches_hpd == watches_hpd);
        runs.filter_map(|run| self.gap(run, from, to)).reduce(|one, other| Gap {
            least: one.least.min(other.least),
            most: one.most.max(other.most),
            is_reversed: one.is_reversed || other.is_reversed,
        })
    }

    fn gap(&self, run: &Run, from: &Event, to: &Event) -> Option<Gap> {
        let schedule = &self.fitting.a.schedule;
        let (first, second) = (self.moment(run, from)?, self.moment(run, to)?);
        // Between the halves the schedule gives only the least time.
        let between_halves = match (from.edge.act(), to.edge.act()) {
            (Edge::Off, Edge::On) => schedule.cycle_time().raw(),
            (Edge::On, Edge::Off) => run.at[schedule.up().len() - 1],
            _ => 0,
        };
        let waits = schedule.rules.iter().filter(|rule| rule.kind == RuleKind::Wait);
        let acts_apart = waits
            .filter(|rule| (rule.from, rule.to) == (first.act, second.act) && !rule.is_awaited)
            .map(|rule| schedule.time_of(rule))
            .fold(between_halves + run.at[second.act] - run.at[first.act], i64::max);
        let least = acts_apart + second.early - first.late;
        let most = acts_apart + second.late - first.early;
        let is_same_half = from.edge.act() == to.edge.act();
        let is_reversed = least < 0 || (is_same_half && most == 0 && second.act < first.act);
        Some(Gap { least, most, is_reversed })
    }
}
