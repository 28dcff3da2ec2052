//! A controller's sleep, within a power cycle.

use embedded_hal::delay::DelayNs;

use super::parts::{Controller, Parts};
use super::{On, Sequenced, Step, Turn};
#[cfg(feature = "async")]
use crate::commands::AsyncSink;
use crate::commands::{Command, HasSink, Sink, Sleeps, dcs};
use crate::time::{Clock, Instant};
use crate::units::Micros;

type Error<B> = <<B as HasSink>::Sink as Sink>::Error;

fn wanted(awake: Turn) -> Controller {
    match awake {
        Turn::On => Controller::Awake,
        Turn::Off => Controller::Asleep,
    }
}

impl<P: Sleeps, B, C: Clock> Parts<P, B, C> {
    fn sleep_step(&mut self, awake: Turn) -> Step<Command<'static>> {
        let is_there = self.controller == wanted(awake);
        // The waits into power-up are those before any command. The one before SLPIN leads out of it.
        let waits = (P::WAKING_ACT, if is_there { P::Act::HALF } else { u8::MAX });
        match (self.engine.remaining(self.plan(), waits, Instant::read(&self.clock)), awake) {
            (Micros(0), _) if is_there => Step::Done,
            (Micros(0), Turn::On) => Step::Do(Command::new(dcs::SLPOUT, &[])),
            (Micros(0), Turn::Off) => Step::Do(Command::new(dcs::SLPIN, &[])),
            (wait, _) => Step::Wait(Self::split(wait)),
        }
    }
}

/// SLPIN or SLPOUT on its way. The waits start when this is dropped, since a command may have
/// arrived even if it fails or its future is dropped.
struct Turning<'a, P: Sleeps, B, C: Clock>(&'a mut Parts<P, B, C>);

impl<'a, P: Sleeps, B, C: Clock> Turning<'a, P, B, C> {
    fn new(parts: &'a mut Parts<P, B, C>) -> Self {
        parts.controller = Controller::Unknown;
        Self(parts)
    }
}

impl<P: Sleeps, B, C: Clock> Drop for Turning<'_, P, B, C> {
    fn drop(&mut self) {
        let parts = &mut *self.0;
        parts.engine.restart(parts.plan(), P::WAKING_ACT, Instant::read(&parts.clock));
    }
}

/// These send SLPIN and SLPOUT with the controller's waits, which a later power-down keeps too.
/// They leave the backlight as it is.
impl<P: Sleeps, B: HasSink<Sink: Sink>, C: Clock> On<P, B, C> {
    /// Takes the controller to sleep for `Turn::Off`, and wakes it for `Turn::On`. Returns when to
    /// come back, or `None` when it takes commands again.
    pub fn poll_awake(&mut self, awake: Turn) -> Result<Option<Micros>, Error<B>> {
        loop {
            match self.0.sleep_step(awake) {
                Step::Do(command) => {
                    let turning = Turning::new(&mut self.0);
                    turning.0.board.sink().send(command)?;
                    turning.0.controller = wanted(awake);
                }
                Step::Wait(time) => return Ok(Some(time)),
                Step::Done => return Ok(None),
            }
        }
    }

    /// Takes the controller to sleep.
    pub fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B>> {
        self.run_awake(Turn::Off, delay)
    }

    /// Wakes the controller.
    pub fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B>> {
        self.run_awake(Turn::On, delay)
    }

    fn run_awake(&mut self, awake: Turn, delay: &mut impl DelayNs) -> Result<(), Error<B>> {
        while let Some(time) = self.poll_awake(awake)? {
            delay.delay_us(time.0);
        }
        Ok(())
    }

    /// [`poll_awake`](Self::poll_awake) to its end, awaiting the waits.
    #[cfg(feature = "async")]
    pub async fn set_awake_async(
        &mut self,
        awake: Turn,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<B>> {
        while let Some(time) = self.poll_awake(awake)? {
            delay.delay_us(time.0).await;
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<P: Sleeps, B: HasSink<Sink: AsyncSink>, C: Clock> On<P, B, C> {
    /// [`set_awake_async`](Self::set_awake_async) for a board whose sink is awaited too. If the
    /// future is dropped, call this again before any other command.
    pub async fn set_awake_async_board(
        &mut self,
        awake: Turn,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), <B::Sink as AsyncSink>::Error> {
        loop {
            match self.0.sleep_step(awake) {
                Step::Do(command) => {
                    let turning = Turning::new(&mut self.0);
                    turning.0.board.sink().send(command).await?;
                    turning.0.controller = wanted(awake);
                }
                Step::Wait(time) => delay.delay_us(time.0).await,
                Step::Done => return Ok(()),
            }
        }
    }
}

#[cfg(any(feature = "mipidsi", feature = "lcd-async"))]
impl<P: crate::PanelSpec, B, C> On<P, B, C> {
    /// The board, for a driver that may send SLPIN or SLPOUT itself.
    pub(crate) fn lend_controller(&mut self) -> &mut B {
        self.0.controller = Controller::Unknown;
        &mut self.0.board
    }
}
