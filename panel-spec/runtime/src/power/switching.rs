//! The state between off and on, and the ways to drive it.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::parts::{Parts, Until};
use super::{Board, Failed, Fault, Off, On, Turn};
use crate::registers::Registers;
use crate::time::Clock;
use crate::units::Micros;
use crate::{Level, PanelSpec};

/// The panel `P` on its way up or down. `E` is the error of its board `B`.
///
/// Drive it with [`poll`](Self::poll), [`run`](Self::run), `run_async` or [`step`](Self::step), in
/// any mix, and then call [`finish`](Self::finish). A fault turns it towards off.
#[must_use]
pub struct Switching<P: PanelSpec, B, C, E> {
    parts: Parts<P, B, C>,
    error: Option<E>,
}

/// What is due.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub enum Step<A> {
    /// Carry out this act, and then call [`Switching::report`].
    Do(A),
    /// Come back after this long. Earlier does no harm; later may miss a maximum.
    Wait(Micros),
    /// Call [`Switching::finish`].
    Done,
}

/// Where a [`Switching`] panel has got to.
#[must_use]
pub enum Outcome<P: PanelSpec, B, C, E> {
    /// It is on.
    On(On<P, B, C>),
    /// It is off, as the firmware asked.
    Off(Off<P, B, C>),
    /// It is off, after a fault.
    Failed(Failed<P, B, C, E>),
    /// It is still on its way.
    Busy(Switching<P, B, C, E>),
}

impl<P: PanelSpec, B, C: Clock, E> Switching<P, B, C, E> {
    #[inline(always)]
    pub(super) fn new(parts: Parts<P, B, C>) -> Self {
        Self { parts, error: None }
    }

    /// Turns towards off, from any point. Only what has come on is switched off.
    pub fn request_off(&mut self) {
        self.parts.request(Turn::Off);
    }

    /// Says what is due, and does no I/O. The board may be `()`.
    pub fn step(&mut self) -> Step<P::Act> {
        self.parts.step(|_| Ok(None), &mut self.error)
    }

    /// [`step`](Self::step) for firmware that watches the panel's HPD output, and has just read it.
    pub fn step_with_hot_plug(&mut self, level: Level) -> Step<P::Act> {
        self.parts.step(|_| Ok(Some(level)), &mut self.error)
    }

    /// Reports that the act of the last [`Step::Do`] has taken effect, or has failed. Any other
    /// report is ignored.
    pub fn report(&mut self, result: Result<(), E>) {
        self.parts.report(result, &mut self.error);
    }

    /// Has the board carry out the acts that are due. Returns when to come back, or `None` when done.
    pub fn poll(&mut self) -> Option<Micros>
    where
        B: Board<P, Error = E>,
    {
        self.parts.poll(Until::End, &mut self.error)
    }

    /// Runs to the end, sleeping between the acts.
    pub fn run(&mut self, delay: &mut impl DelayNs)
    where
        B: Board<P, Error = E>,
    {
        while let Some(time) = self.poll() {
            delay.delay_us(time.0);
        }
    }

    /// Runs to the end, awaiting the time between the acts. If the future is dropped, call this
    /// again, after [`request_off`](Self::request_off) or not.
    #[cfg(feature = "async")]
    pub async fn run_async(&mut self, delay: &mut impl embedded_hal_async::delay::DelayNs)
    where
        B: Board<P, Error = E>,
    {
        while let Some(time) = self.poll() {
            delay.delay_us(time.0).await;
        }
    }

    /// [`run_async`](Self::run_async) for a board whose acts are awaited too. An act whose future
    /// is dropped is then repeated, or undone. If it was sending `init`, power-up starts over.
    #[cfg(feature = "async")]
    pub async fn run_async_board(&mut self, delay: &mut impl embedded_hal_async::delay::DelayNs)
    where
        B: super::AsyncBoard<P, Error = E>,
    {
        while let Some(time) = self.parts.poll_async(Until::End, &mut self.error).await {
            delay.delay_us(time.0).await;
        }
    }

    /// The register driver, from `bus.on` until the panel turns towards off.
    pub fn registers<I, D>(
        &mut self,
        i2c: I,
        delay: D,
    ) -> Option<Registers<'_, P::Registers, I, D, C>> {
        self.parts.has_bus().then(|| self.parts.registers(i2c, delay))
    }

    /// The panel after a run, as the state `T` that it was heading for.
    #[cfg(feature = "async")]
    pub(super) fn arrive<T>(self, state: fn(Parts<P, B, C>) -> T) -> Result<T, Failed<P, B, C, E>> {
        match self.parts.engine.fault {
            None => Ok(state(self.parts)),
            Some(cause) => {
                Err(Failed { fault: Fault::new(cause, self.error), panel: Off(self.parts) })
            }
        }
    }

    /// The state that the panel is in.
    pub fn finish(self) -> Outcome<P, B, C, E> {
        if !self.parts.engine.is_done(self.parts.plan()) {
            return Outcome::Busy(self);
        }
        match (self.parts.engine.fault, self.parts.engine.target) {
            (Some(cause), _) => Outcome::Failed(Failed {
                fault: Fault::new(cause, self.error),
                panel: Off(self.parts),
            }),
            (None, Turn::On) => Outcome::On(On(self.parts)),
            (None, Turn::Off) => Outcome::Off(Off(self.parts)),
        }
    }
}

impl<P: PanelSpec, B, C, E> fmt::Debug for Switching<P, B, C, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("Switching")
            .field(&P::MODEL)
            .field(&self.parts.engine.target)
            .finish()
    }
}

impl<P: PanelSpec, B, C, E: fmt::Debug> fmt::Debug for Outcome<P, B, C, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::On(on) => on.fmt(formatter),
            Self::Off(off) => off.fmt(formatter),
            Self::Failed(failed) => failed.fmt(formatter),
            Self::Busy(switching) => switching.fmt(formatter),
        }
    }
}
