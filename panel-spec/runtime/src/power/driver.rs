//! A panel that stays in one place, whatever its state.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::engine::Start;
use super::parts::{Parts, Until};
use super::{Board, Fault, Off, On, Schedule, Sequenced, Turn};
use crate::PanelSpec;
use crate::backlight::{Brightness, Preset};
use crate::commands::HasSink;
use crate::registers::{CommandRegisters, Registers};
use crate::time::Clock;
use crate::units::Micros;

/// The panel `P` with its board `B` and a clock `C`, to be kept in a struct. `E` is the board's error.
///
/// Ask it on or off at any time, and drive it with [`poll`](Self::poll), [`run`](Self::run) or
/// `run_async`, in any mix. A fault is returned once, when the panel is off again. That cancels any
/// request so far, so it stays off until it is asked on again. Dropping it is like dropping an [`On`].
#[must_use]
pub struct Driver<P: PanelSpec, B, C, E = <B as Board<P>>::Error> {
    /// It is lent only while it is on.
    panel: On<P, B, C>,
    /// The engine's own target lags behind this, since a power-down that has begun is finished.
    target: Turn,
    until: Until,
    error: Option<E>,
}

impl<P: PanelSpec, B: Board<P>, C: Clock> Driver<P, B, C> {
    /// A panel whose lines are all off, as for [`Off::new`]. For another start, or an `AsyncBoard`,
    /// convert an [`Off`] or an [`On`].
    #[inline(always)]
    pub fn new(schedule: &'static Schedule<P>, board: B, clock: C) -> Self {
        Off(Parts::new(schedule, board, clock, Start::Warm)).into_driver()
    }
}

impl<P: PanelSpec, B, C> Off<P, B, C> {
    /// The panel as a [`Driver`].
    #[inline(always)]
    pub fn into_driver<E>(mut self) -> Driver<P, B, C, E> {
        // Whoever had the panel has had its fault.
        self.0.engine.fault = None;
        Driver { panel: On(self.0), target: Turn::Off, until: Until::End, error: None }
    }
}

impl<P: PanelSpec, B, C> On<P, B, C> {
    /// The panel as a [`Driver`].
    #[inline(always)]
    pub fn into_driver<E>(self) -> Driver<P, B, C, E> {
        Driver { panel: self, target: Turn::On, until: Until::End, error: None }
    }
}

impl<P: PanelSpec, B, C: Clock, E> Driver<P, B, C, E> {
    /// Asks for the panel to be on or off. It switches nothing itself. A power-up turns towards off
    /// from any point, and a power-down that has begun is finished first.
    #[inline(always)]
    pub fn request(&mut self, target: Turn) {
        (self.target, self.until) = (target, Until::End);
    }

    /// Asks for a power-up that stops when the [registers](Self::registers) may be used, until the
    /// next request. The maxima of the later acts keep running.
    pub fn request_registers(&mut self) {
        (self.target, self.until) = (Turn::On, Until::Bus);
    }

    /// Asks for the opposite of [`target`](Self::target).
    pub fn toggle(&mut self) {
        self.request(if self.target == Turn::On { Turn::Off } else { Turn::On });
    }

    /// What was last asked for, or off once a fault has been returned.
    pub fn target(&self) -> Turn {
        self.target
    }

    /// Whether power-up is complete, and power-down hasn't begun.
    pub fn is_on(&self) -> bool {
        self.panel.0.engine.has_done(self.panel.0.plan(), P::Act::HALF)
    }

    /// Whether power-down is complete, and power-up hasn't begun.
    #[inline(always)]
    pub fn is_off(&self) -> bool {
        let engine = &self.panel.0.engine;
        engine.target == Turn::Off && engine.is_done(self.panel.0.plan())
    }

    /// Whether a line failed every try to switch off. The next power-up then starts with a power-down.
    pub fn is_stuck(&self) -> bool {
        self.panel.0.engine.is_stuck()
    }

    /// Asks for off, with another power-down if a line [is stuck](Self::is_stuck).
    pub fn retry_power_down(&mut self) {
        self.request(Turn::Off);
        if self.is_off() {
            self.panel.0.engine.retry_off(self.panel.0.plan());
        }
    }

    /// Lends the panel while it is on.
    pub fn on(&mut self) -> Option<&mut On<P, B, C>> {
        self.is_on().then_some(&mut self.panel)
    }

    /// The register driver, from `bus.on` until power-down begins.
    pub fn registers<I, D>(
        &mut self,
        i2c: I,
        delay: D,
    ) -> Option<Registers<'_, P::Registers, I, D, C>> {
        self.panel.0.has_bus().then(|| self.panel.0.registers(i2c, delay))
    }

    /// The driver of registers that are commands, from `commands.up` until power-down begins.
    pub fn command_registers(&mut self) -> Option<CommandRegisters<'_, P::Registers, B::Sink>>
    where
        B: HasSink,
    {
        self.panel.0.has_bus().then(|| self.panel.0.command_registers())
    }

    /// Sets the brightness in any state. It is kept over power cycles.
    pub fn dim(&mut self, brightness: Brightness) -> Result<(), B::DimError>
    where
        B: Preset<P>,
    {
        match self.on() {
            Some(on) => on.dim(brightness),
            None => self.board_mut().preset(brightness),
        }
    }

    /// The board. The sequencer doesn't know of lines that are switched through it.
    pub fn board_mut(&mut self) -> &mut B {
        &mut self.panel.0.board
    }

    /// The panel if it is off, or else the driver back.
    pub fn into_off(self) -> Result<Off<P, B, C>, Self> {
        if self.is_off() { Ok(Off(self.panel.0)) } else { Err(self) }
    }

    /// Passes the request on to the engine, as far as that can take it.
    #[inline(always)]
    fn steer(&mut self) {
        if self.target == Turn::Off || self.is_off() {
            self.panel.0.request(self.target);
        }
    }

    /// After the engine has come to rest: whether a request has waited for that.
    #[inline(always)]
    fn has_more(&self) -> bool {
        self.panel.0.engine.fault.is_none() && self.panel.0.engine.target != self.target
    }

    /// Hands over the fault of an engine that has come to rest. Inlined, as [`Fault::new`] is.
    #[inline(always)]
    fn settle(&mut self) -> Result<(), Fault<P::Act, E>> {
        let Some(cause) = self.panel.0.engine.fault.take() else { return Ok(()) };
        self.target = Turn::Off;
        Err(Fault::new(cause, self.error.take()))
    }
}

impl<P: PanelSpec, B: Board<P, Error = E>, C: Clock, E> Driver<P, B, C, E> {
    /// Does the acts that are due. Returns when to come back, or `None` when the request is met.
    #[inline(always)]
    pub fn poll(&mut self) -> Result<Option<Micros>, Fault<P::Act, E>> {
        match self.advance() {
            None => self.settle().map(|()| None),
            wait => Ok(wait),
        }
    }

    /// Runs until the request is met, sleeping between the acts.
    #[inline(always)]
    pub fn run(&mut self, delay: &mut impl DelayNs) -> Result<(), Fault<P::Act, E>> {
        self.run_to_rest(delay);
        self.settle()
    }

    #[inline]
    fn advance(&mut self) -> Option<Micros> {
        loop {
            self.steer();
            let wait = self.panel.0.poll(self.until, &mut self.error);
            if wait.is_some() || !self.has_more() {
                return wait;
            }
        }
    }

    #[inline(never)]
    fn run_to_rest(&mut self, delay: &mut impl DelayNs) {
        while let Some(time) = self.advance() {
            delay.delay_us(time.0);
        }
    }

    /// Switches the panel on, sleeping between the acts, and lends it.
    #[inline(always)]
    pub fn power_up(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<&mut On<P, B, C>, Fault<P::Act, E>> {
        self.request(Turn::On);
        self.run(delay).map(|()| &mut self.panel)
    }

    /// Runs power-up until the registers may be used, and lends them. [`power_up`](Self::power_up)
    /// goes on from there.
    #[expect(clippy::type_complexity, reason = "an alias would hide what comes back")]
    pub fn power_up_to_registers<I, D: DelayNs>(
        &mut self,
        i2c: I,
        mut delay: D,
    ) -> Result<Registers<'_, P::Registers, I, D, C>, Fault<P::Act, E>> {
        self.request_registers();
        self.run(&mut delay).map(|()| self.panel.0.registers(i2c, delay))
    }

    /// Switches the panel off, sleeping between the acts. A fault doesn't stop that.
    #[inline(always)]
    pub fn power_down(&mut self, delay: &mut impl DelayNs) -> Result<(), Fault<P::Act, E>> {
        self.request(Turn::Off);
        self.run(delay)
    }
}

/// These futures may be dropped at any point. The next call goes on from there.
#[cfg(feature = "async")]
impl<P: PanelSpec, B, C: Clock, E> Driver<P, B, C, E> {
    /// [`run`](Self::run), awaiting the time between the acts.
    pub async fn run_async(
        &mut self,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Fault<P::Act, E>>
    where
        B: Board<P, Error = E>,
    {
        while let Some(time) = self.poll()? {
            delay.delay_us(time.0).await;
        }
        Ok(())
    }

    /// [`run_async`](Self::run_async) for a board whose acts are awaited too.
    pub async fn run_async_board(
        &mut self,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Fault<P::Act, E>>
    where
        B: super::AsyncBoard<P, Error = E>,
    {
        loop {
            self.steer();
            match self.panel.0.poll_async(self.until, &mut self.error).await {
                Some(time) => delay.delay_us(time.0).await,
                None if self.has_more() => {}
                None => return self.settle(),
            }
        }
    }

    /// [`power_up`](Self::power_up), awaiting the time between the acts.
    pub async fn power_up_async(
        &mut self,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<&mut On<P, B, C>, Fault<P::Act, E>>
    where
        B: Board<P, Error = E>,
    {
        self.request(Turn::On);
        self.run_async(delay).await.map(|()| &mut self.panel)
    }

    /// [`power_down`](Self::power_down), awaiting the time between the acts.
    pub async fn power_down_async(
        &mut self,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Fault<P::Act, E>>
    where
        B: Board<P, Error = E>,
    {
        self.request(Turn::Off);
        self.run_async(delay).await
    }
}

impl<P: PanelSpec, B, C, E> fmt::Debug for Driver<P, B, C, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Driver").field(&P::MODEL).field(&self.target).finish()
    }
}
