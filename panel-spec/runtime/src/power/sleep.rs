//! A controller's sleep, within a power cycle.

use embedded_hal::delay::DelayNs;

use super::parts::{Controller, Parts};
use super::{On, Sequenced, Turn};
use crate::commands::{Command, HasSink, Sink, Sleeps, dcs};
use crate::time::{Clock, Instant};
use crate::units::Micros;

type Error<B> = <<B as HasSink>::Sink as Sink>::Error;

/// These send SLPIN and SLPOUT with the controller's waits, which a later power-down keeps too.
/// They leave the backlight as it is.
impl<P: Sleeps, B: HasSink<Sink: Sink>, C: Clock> On<P, B, C> {
    /// Takes the controller to sleep for `Turn::Off`, and wakes it for `Turn::On`. Returns when to
    /// come back, or `None` when it takes commands again.
    pub fn poll_awake(&mut self, awake: Turn) -> Result<Option<Micros>, Error<B>> {
        let (parts, act) = (&mut self.0, P::WAKING_ACT);
        let (wanted, code) = match awake {
            Turn::On => (Controller::Awake, dcs::SLPOUT),
            Turn::Off => (Controller::Asleep, dcs::SLPIN),
        };
        loop {
            // The waits into power-up are those before any command. The one before SLPIN leads out of it.
            let end = if parts.controller == wanted { P::Act::HALF } else { u8::MAX };
            match parts.engine.remaining(parts.plan(), (act, end), Instant::read(&parts.clock)) {
                Micros(0) if parts.controller == wanted => return Ok(None),
                Micros(0) => {}
                wait => return Ok(Some(Parts::<P, B, C>::split(wait))),
            }
            let result = parts.board.sink().send(Command::new(code, &[]));
            parts.engine.restart(parts.plan(), act, Instant::read(&parts.clock));
            parts.controller = if result.is_ok() { wanted } else { Controller::Unknown };
            result?;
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

#[cfg(any(feature = "mipidsi", feature = "lcd-async"))]
impl<P: crate::PanelSpec, B, C> On<P, B, C> {
    /// The board, for a driver that may send SLPIN or SLPOUT itself.
    pub(crate) fn lend_controller(&mut self) -> &mut B {
        self.0.controller = Controller::Unknown;
        &mut self.0.board
    }
}
