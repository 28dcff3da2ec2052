//! The engine with a board and a clock.

use embedded_hal::delay::DelayNs;

use super::engine::{Awaited, Cause, Engine, Next, Plan, Start};
use super::{Board, Schedule, Sequenced, Step, Turn};
use crate::commands::HasSink;
use crate::registers::{CommandRegisters, Map, Registers, Tracking};
use crate::time::{Clock, Instant};
use crate::units::Micros;
use crate::{Level, PanelSpec};

/// What the engine wants of a driver.
enum Due<A> {
    Step(Step<A>),
    /// Read HPD, and pass this on to [`Parts::watch`].
    Look(Awaited, Next),
}

/// How far a power-up goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Until {
    /// The registers may be used.
    Bus,
    End,
}

/// The state of a panel's controller, if it has one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Controller {
    Awake,
    Asleep,
    /// SLPIN or SLPOUT has failed, or another driver may have sent one.
    Unknown,
    /// The future of a part of `exit` was dropped, and that part is yet to be sent again.
    #[cfg(feature = "async")]
    Interrupted,
    /// `exit` is over, and power-down goes on or is repeated. It may have no power.
    Gone,
}

/// What every state holds.
#[repr(C)] // The engine comes first, where short instructions reach it.
pub(super) struct Parts<P: PanelSpec, B, C> {
    pub engine: Engine<<P::Act as Sequenced>::Timers>,
    pub tracking: Tracking<P::Registers>,
    pub controller: Controller,
    pub board: B,
    pub clock: C,
    schedule: &'static Schedule<P>,
}

impl<P: PanelSpec, B, C: Clock> Parts<P, B, C> {
    #[inline(always)]
    pub fn new(schedule: &'static Schedule<P>, board: B, clock: C, start: Start) -> Self {
        let now = Instant::read(&clock);
        let mut engine = Engine::new(P::Act::timers, Self::plan_of(schedule), start, now);
        engine.is_too_coarse = !schedule.takes_tick(C::CHECKED_TICK);
        Self {
            engine,
            tracking: Tracking::new(start == Start::Adopted, now),
            controller: Controller::Awake,
            board,
            clock,
            schedule,
        }
    }

    #[inline(always)]
    fn plan_of(schedule: &'static Schedule<P>) -> Plan<'static> {
        Plan {
            rules: schedule.rules.as_ref(),
            half: P::Act::HALF,
            undone: P::Act::UNDONE,
            tick: C::TICK,
        }
    }

    #[inline(always)]
    pub fn plan(&self) -> Plan<'static> {
        Self::plan_of(self.schedule)
    }

    #[inline(always)]
    pub fn request(&mut self, target: Turn) {
        match target {
            Turn::On => {
                self.engine.request_on(self.plan());
                self.tracking.reset();
            }
            Turn::Off => self.engine.target = Turn::Off,
        }
    }

    #[inline(always)]
    pub fn has_bus(&self) -> bool {
        self.engine.has_done(self.plan(), P::Act::UNTIL_BUS)
    }

    #[inline(always)]
    pub fn registers<I, D>(&mut self, i2c: I, delay: D) -> Registers<'_, P::Registers, I, D, C> {
        const { assert!(P::Registers::IS_I2C, "these registers are commands: use `command_registers`") };
        Registers::new(&mut self.tracking, &self.clock, i2c, delay)
    }

    pub fn command_registers(&mut self) -> CommandRegisters<'_, P::Registers, B::Sink>
    where
        B: HasSink,
    {
        CommandRegisters::new(&mut self.tracking, self.board.sink())
    }

    /// Whether this act sends a part of `exit`.
    #[inline(always)]
    fn is_exit(act: u8) -> bool {
        let undone = P::Act::UNDONE.get(usize::from(act).wrapping_sub(P::Act::HALF.into()));
        P::Act::COMMAND_ACTS.is_some_and(|(on, _)| undone == Some(&on))
    }

    /// Steps the engine. A power-down that is repeated for a stuck line leaves `exit` out.
    #[inline(always)]
    fn next(&mut self) -> Next {
        loop {
            let now = Instant::read(&self.clock);
            match (self.engine.step(self.plan(), now), P::Act::COMMAND_ACTS) {
                (Next::Do(act), Some(_))
                    if self.controller == Controller::Gone && Self::is_exit(act) =>
                {
                    self.engine.report(self.plan(), now, true);
                }
                (Next::Do(act), Some((on, _))) if act == on => {
                    self.controller = Controller::Awake;
                    return Next::Do(act);
                }
                (Next::Wait(time), _) => return Next::Wait(Self::split(time)),
                (next, _) => return next,
            }
        }
    }

    /// As much of a wait as the clock can bridge.
    #[inline(always)]
    pub fn split(wait: Micros) -> Micros {
        C::LONGEST_WAIT.map_or(wait, |longest| wait.min(longest))
    }

    #[inline]
    fn due(&mut self) -> Due<P::Act> {
        let next = self.next();
        match (P::Act::AWAITED, next) {
            (Some(awaited), _) if self.engine.is_before(awaited.act) => Due::Look(awaited, next),
            (_, Next::Do(act)) => Due::Step(P::Act::nth(act).map_or(Step::Done, Step::Do)),
            (_, Next::Wait(time)) => Due::Step(Step::Wait(time)),
            (_, Next::Done) => Due::Step(Step::Done),
        }
    }

    /// Takes a reading of HPD. Returns when to come back, unless the wait is over.
    fn watch<E>(
        &mut self,
        awaited: Awaited,
        next: Next,
        level: Result<Option<Level>, E>,
        first_error: &mut Option<E>,
    ) -> Option<Micros> {
        match level {
            Ok(level) => {
                let is_high = level.map(|level| level == Level::High);
                let now = Instant::read(&self.clock);
                let wait = self.engine.watch(self.plan(), awaited, next, is_high, now)?;
                Some(Self::split(wait))
            }
            Err(error) => {
                self.engine.fail(Cause::Board(awaited.act.into()));
                first_error.get_or_insert(error);
                None
            }
        }
    }

    #[inline]
    pub fn step<E>(
        &mut self,
        mut hot_plug: impl FnMut(&mut B) -> Result<Option<Level>, E>,
        first_error: &mut Option<E>,
    ) -> Step<P::Act> {
        loop {
            match self.due() {
                Due::Step(step) => return step,
                Due::Look(awaited, next) => {
                    let level = hot_plug(&mut self.board);
                    if let Some(time) = self.watch(awaited, next, level, first_error) {
                        return Step::Wait(time);
                    }
                }
            }
        }
    }

    /// `first_error` keeps the board's first error.
    #[inline]
    pub fn report<E>(&mut self, result: Result<(), E>, first_error: &mut Option<E>) {
        let mut has_worked = result.is_ok();
        if let (Some((_, down)), Some(act)) = (P::Act::COMMAND_ACTS, self.engine.begun()) {
            // Commands aren't tried again: later acts take the controller's power away.
            if !has_worked && Self::is_exit(act) {
                self.engine.fail(Cause::Board(act.into()));
                has_worked = true;
            }
            if act == down {
                self.controller = Controller::Gone;
            }
        }
        let was_asked = self.engine.report(self.plan(), Instant::read(&self.clock), has_worked);
        if was_asked && first_error.is_none() {
            *first_error = result.err();
        }
    }

    /// Does the acts that are due, and returns when to come back.
    #[inline]
    pub fn poll(&mut self, until: Until, first_error: &mut Option<B::Error>) -> Option<Micros>
    where
        B: Board<P>,
    {
        while !(until == Until::Bus && self.has_bus()) {
            match self.step(B::hot_plug, first_error) {
                Step::Do(act) => {
                    let result = self.board.perform(act);
                    self.report(result, first_error);
                }
                Step::Wait(time) => return Some(time),
                Step::Done => break,
            }
        }
        None
    }

    /// Commands whose future was dropped can't just be repeated: some may have arrived, and have
    /// started a wait or selected a page. Returns how long to wait first.
    #[cfg(feature = "async")]
    fn recover_commands(&mut self) -> Option<Micros> {
        P::Act::COMMAND_ACTS?;
        let (plan, now) = (self.plan(), Instant::read(&self.clock));
        let sends = |act: &u8| P::Act::nth(*act).and_then(|act| act.commands().next()).is_some();
        if let Some(act) = self.engine.begun().filter(sends) {
            self.engine.withdraw(plan, now);
            if Self::is_exit(act) {
                self.controller = Controller::Interrupted;
            }
        }
        if self.controller == Controller::Interrupted {
            match self.engine.remaining_after_next(plan, now) {
                Micros(0) => self.controller = Controller::Unknown,
                wait => return Some(Self::split(wait)),
            }
        }
        None
    }

    /// [`poll`](Self::poll) for a board whose acts are awaited.
    #[cfg(feature = "async")]
    pub async fn poll_async(
        &mut self,
        until: Until,
        first_error: &mut Option<B::Error>,
    ) -> Option<Micros>
    where
        B: super::AsyncBoard<P>,
    {
        if let Some(time) = self.recover_commands() {
            return Some(time);
        }
        while !(until == Until::Bus && self.has_bus()) {
            match self.due() {
                Due::Step(Step::Do(act)) => {
                    let result = self.board.perform(act).await;
                    self.report(result, first_error);
                }
                Due::Step(Step::Wait(time)) => return Some(time),
                Due::Step(Step::Done) => break,
                Due::Look(awaited, next) => {
                    let level = self.board.hot_plug().await;
                    if let Some(time) = self.watch(awaited, next, level, first_error) {
                        return Some(time);
                    }
                }
            }
        }
        None
    }

    /// Blocks until the panel is on or off. Returns the board's first error.
    #[inline(never)]
    pub fn run(&mut self, target: Turn, delay: &mut impl DelayNs) -> Option<B::Error>
    where
        B: Board<P>,
    {
        let mut first_error = None;
        self.request(target);
        while let Some(time) = self.poll(Until::End, &mut first_error) {
            delay.delay_us(time.0);
        }
        first_error
    }
}
