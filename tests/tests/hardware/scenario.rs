//! Two power cycles with random ramps, delays, errors and aborts, and the ways to drive them.

use fastrand::Rng;
use panel_spec::Panel;
use panel_spec::panel::{Event, Row};
use panels::__private::Rule;
use panels::PanelSpec;
use panels::power::{Failed, Fault, Off, On, Outcome, Ramp, Schedule, Sequenced, Step, Switching};
use panels::units::Micros;
use tests::trace::{self, Before, Breach, Entry, Ramps};

use crate::world::{Awaiting, Broken, Flaws, Script, World, block_on, poll_at_most};

/// A panel with `N` rules, for which a schedule can be made at run time.
pub trait Ruled<const N: usize>: PanelSpec<Act: Sequenced<Rules = [Rule; N]>> {}

impl<P: PanelSpec<Act: Sequenced<Rules = [Rule; N]>>, const N: usize> Ruled<N> for P {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Driver {
    Blocking,
    Polled,
    Stepped,
    /// Awaits the delays.
    Async,
    /// Awaits the acts too.
    AsyncBoard,
    /// Drops the future at the abort, and goes on with a new one.
    Resumed,
}

#[derive(Clone, Debug)]
pub struct Scenario {
    pub before: Before,
    pub is_coarse: bool,
    pub script: Script,
    /// Power-down is asked for after this many steps, polls or wake-ups of each power-up.
    pub abort: Option<usize>,
    /// How long the panel rests when on, and when off.
    pub dwell: [i64; 2],
}

#[derive(Debug, PartialEq, Eq)]
pub struct Log {
    pub trace: Vec<Entry>,
    /// How each power-up and power-down ended, with the length of the trace by then.
    pub ends: Vec<(String, usize)>,
}

/// Random ramps within the datasheet's. An open-ended one may exceed its minimum by `excess`.
pub fn random_ramps(rng: &mut Rng, panel: &Panel, excess: u32) -> (Vec<Option<Ramp>>, Ramps) {
    let mut actual = trace::datasheet_ramps(&panel.sequence);
    let stated = panel.schedule.ramps.iter().map(|ramp| {
        let highest = ramp.max.unwrap_or(Micros(ramp.min.0 + excess)).0;
        let min = rng.u32(ramp.min.0..=highest);
        let max = rng.u32(min..=highest);
        (ramp.max.is_none() || rng.bool()).then(|| {
            actual.insert(ramp.event.to_string(), (min.into(), max.into()));
            Ramp::between(Micros(min), Micros(max))
        })
    });
    (stated.collect(), actual)
}

/// Whether the schedule has a row's acts the other way round, which `check` warns of.
pub fn is_reversed(panel: &Panel, row: &Row) -> bool {
    let place = |event: &Event| panel.schedule.acts.iter().position(|act| act.event == event.act());
    row.from.edge.act() == row.to.edge.act() && place(&row.from) > place(&row.to)
}

/// How many signals are on while the panel is.
pub fn switched(panel: &Panel) -> usize {
    panel.schedule.up().iter().filter(|act| act.event.signal.is_switched()).count()
}

impl Scenario {
    pub fn punctual() -> Self {
        Self {
            before: Before::LongOff,
            is_coarse: false,
            script: Script::default(),
            abort: None,
            dwell: [0, 0],
        }
    }

    /// Without an error or an abort.
    pub fn random(rng: &mut Rng) -> Self {
        let mut times = || {
            let longest = [0, 0, 300, 3000, 15_000, 80_000, 3_000_000][rng.usize(..7)];
            std::array::from_fn(|_| rng.u32(..=longest) * rng.u32(..2))
        };
        let (durations, lateness) = (times(), times());
        let mut dwell =
            || [0, rng.i64(0..700_000), (1 << 32) - rng.i64(-500_000..500_000)][rng.usize(..3)];
        let dwell = [dwell(), dwell()];
        let mut offset = 0_u32.wrapping_sub(rng.u32(..6_000_000));
        let mut flaws =
            Flaws { wild: (rng.usize(..150), rng.u32(..) >> rng.u8(..32)), ..Flaws::default() };
        let (start, step) = (rng.i64(1..4_000_000), rng.u32(30_000_000..90_000_000));
        match rng.u8(..6) {
            // 16 bits of milliseconds, 32 bits of cycles at 72 MHz, and an hour.
            0 => {
                let period = [65_536_000, 59_652_323, 3_600_000_000][rng.usize(..3)];
                (flaws.period, offset) = (Some(period), (period - start) as u32);
            }
            1 => flaws.behind = (start..i64::MAX, step),
            // A step that hides in a long rest can't be seen, nor then can its undoing.
            2 if dwell.iter().all(|&time| time < step.into()) => {
                flaws.behind = (start..start + rng.i64(0..500_000), step);
            }
            _ => {}
        }
        Self {
            before: [Before::JustOff, Before::LongOff, Before::JustOn][rng.usize(..3)],
            is_coarse: rng.bool(),
            script: Script { offset, durations, lateness, flaws, ..Script::default() },
            abort: None,
            dwell,
        }
    }

    /// With an error, an abort, both or neither.
    pub fn troubled(rng: &mut Rng, acts: usize) -> Self {
        let mut scenario = Self::random(rng);
        // A glitch may last for two tries.
        let first = (rng.u8(..3) == 0).then(|| rng.usize(..2 * acts));
        scenario
            .script
            .failing
            .extend(first.into_iter().flat_map(|act| act..act + rng.usize(1..3)));
        scenario.abort = (rng.u8(..3) == 0).then(|| rng.usize(..2 * acts));
        scenario
    }

    /// If the panel has HPD, most boards watch it, and it may come too late.
    pub fn watching(mut self, rng: &mut Rng, panel: &Panel) -> Self {
        let awaited = panel.schedule.acts.iter().find(|act| act.is_awaited());
        self.script.hot_plug = awaited
            .filter(|_| rng.u8(..3) > 0)
            .map(|act| (act.event.to_string(), rng.u32(..=act.at.0 + act.at.0 / 4)));
        self
    }

    pub fn run<P: PanelSpec>(&self, schedule: &'static Schedule<P>, driver: Driver) -> Log {
        if self.is_coarse {
            self.run_with::<P, 1000>(schedule, driver)
        } else {
            self.run_with::<P, 0>(schedule, driver)
        }
    }

    fn run_with<P: PanelSpec, const TICK: u32>(
        &self,
        schedule: &'static Schedule<P>,
        driver: Driver,
    ) -> Log {
        let world = World::<TICK>::new(self.script.clone());
        let delay = &mut world.clone();
        if matches!(driver, Driver::AsyncBoard | Driver::Resumed) {
            return self.cycle(schedule, Awaiting(world.clone()), &world, |rest| {
                let (mut switching, abort) = self.start(rest);
                if poll_at_most(abort.unwrap_or(usize::MAX), switching.run_async_board(delay))
                    .is_none()
                {
                    if driver == Driver::AsyncBoard {
                        switching.request_off();
                    }
                    block_on(switching.run_async_board(delay));
                }
                switching.finish()
            });
        }
        self.cycle(schedule, world.clone(), &world, |rest| match (rest, driver) {
            (Outcome::Off(off), Driver::Blocking) => {
                off.power_up(delay).map_or_else(Outcome::Failed, Outcome::On)
            }
            (Outcome::On(on), Driver::Blocking) => {
                on.power_down(delay).map_or_else(Outcome::Failed, Outcome::Off)
            }
            (rest, Driver::Async) => {
                let (mut switching, abort) = self.start(rest);
                if poll_at_most(abort.unwrap_or(usize::MAX), switching.run_async(delay)).is_none() {
                    switching.request_off();
                    block_on(switching.run_async(delay));
                }
                switching.finish()
            }
            (rest, _) => {
                let (mut switching, abort) = self.start(rest);
                for count in 0.. {
                    if abort == Some(count) {
                        switching.request_off();
                    }
                    let step = if driver == Driver::Polled {
                        switching.poll().map_or(Step::Done, Step::Wait)
                    } else if let Some(level) = world.hot_plug_level() {
                        switching.step_with_hot_plug(level)
                    } else {
                        switching.step()
                    };
                    match step {
                        Step::Do(act) => switching.report(world.act(act.name())),
                        Step::Wait(time) => world.sleep(time.0),
                        Step::Done => break,
                    }
                }
                switching.finish()
            }
        })
    }

    fn start<P: PanelSpec, B, const TICK: u32>(
        &self,
        rest: Outcome<P, B, World<TICK>, Broken>,
    ) -> (Switching<P, B, World<TICK>, Broken>, Option<usize>) {
        match rest {
            Outcome::Off(off) => (off.start_power_up(), self.abort),
            Outcome::On(on) => (on.start_power_down(), None),
            _ => unreachable!(),
        }
    }

    fn cycle<P: PanelSpec, B, const TICK: u32>(
        &self,
        schedule: &'static Schedule<P>,
        board: B,
        world: &World<TICK>,
        mut switch: impl FnMut(Outcome<P, B, World<TICK>, Broken>) -> Outcome<P, B, World<TICK>, Broken>,
    ) -> Log {
        let mut rest = match self.before {
            Before::JustOff => Outcome::Off(Off::new(schedule, board, world.clone())),
            Before::LongOff => Outcome::Off(Off::cold(schedule, board, world.clone())),
            Before::JustOn => Outcome::On(On::adopt(schedule, board, world.clone())),
        };
        let mut ends = Vec::new();
        while ends.len() < 4 || matches!(rest, Outcome::On(_)) {
            let end;
            (end, rest) = match switch(rest) {
                on @ Outcome::On(_) => ("on".to_owned(), on),
                off @ Outcome::Off(_) => ("off".to_owned(), off),
                Outcome::Failed(Failed { fault: Fault::Late { row }, panel, .. }) => {
                    (format!("late {row}"), Outcome::Off(panel))
                }
                Outcome::Failed(Failed { fault: Fault::Board { act, .. }, panel, .. }) => {
                    (format!("board {}", act.name()), Outcome::Off(panel))
                }
                Outcome::Failed(Failed { fault: Fault::CoarseClock, panel, .. }) => {
                    ("coarse ".to_owned(), Outcome::Off(panel))
                }
                other => panic!("{other:?}"),
            };
            world.pass(self.dwell[usize::from(end != "on")]);
            ends.push((end, world.trace().len()));
        }
        Log { trace: world.trace(), ends }
    }

    /// Each run is legal or reports a fault, and only a maximum is ever broken. Returns whether
    /// there was a fault.
    #[track_caller]
    pub fn judge(&self, panel: &Panel, ramps: &Ramps, log: &Log) -> bool {
        let rows: Vec<_> = panel.sequence.iter().map(ToString::to_string).collect();
        let context = || format!("{rows:#?}\n{ramps:?}\n{self:?}\n{log:?}");
        let (mut known, mut start) = (0, 0_usize);
        for (end, length) in &log.ends {
            let (trace, is_fault) = (&log.trace[..*length], end != "on" && end != "off");
            let breaches =
                trace::judge(&panel.sequence, ramps, self.before, &self.script.effective(trace));
            // The try that frees a stuck line is as late as the fault before it has said.
            let was_stuck = self.script.failing.len() > 1
                && self.script.failing.last() == start.checked_sub(1).as_ref();
            assert!(
                is_fault || was_stuck || breaches.len() == known,
                "{breaches:?} without a fault: {}",
                context()
            );
            for (name, breach) in &breaches {
                let row = panel.sequence.iter().find(|row| row.name.as_str() == name).unwrap();
                assert!(
                    *breach == Breach::TooLate || is_reversed(panel, row),
                    "{name} is {breach:?}: {}",
                    context()
                );
            }
            let has_failed = self.script.failing.iter().any(|act| (start..*length).contains(act));
            assert!(
                is_fault || !has_failed || self.abort.is_some(),
                "an error is lost: {}",
                context()
            );
            let expected = if end == "on" { switched(panel) } else { 0 };
            assert_eq!(trace::left_on(trace).len(), expected, "{}", context());
            (known, start) = (breaches.len(), *length);
        }
        log.ends.iter().any(|(end, _)| end != "on" && end != "off")
    }
}
