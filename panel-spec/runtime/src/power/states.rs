//! The two states in which a panel rests.

use core::fmt;
use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;

use super::engine::Start;
use super::parts::Parts;
use super::{Board, Failed, Fault, Schedule, Switching, Turn};
use crate::PanelSpec;
use crate::backlight::{Brightness, Dim, Preset};
use crate::commands::HasSink;
use crate::registers::{CommandRegisters, Registers};
use crate::time::Clock;

/// The panel `P` while it is off, with its board `B` and a clock `C`.
#[must_use]
pub struct Off<P: PanelSpec, B, C>(pub(super) Parts<P, B, C>);

impl<P: PanelSpec, B, C: Clock> Off<P, B, C> {
    /// A panel whose lines are all off. After a reset nobody knows for how long, so the first
    /// power-up waits out the datasheet's off time, counted from now.
    #[inline(always)]
    pub fn new(schedule: &'static Schedule<P>, board: B, clock: C) -> Self {
        Self(Parts::new(schedule, board, clock, Start::Warm))
    }

    /// A panel that is known to have been off for the whole off time, as after a power-on reset.
    #[inline(always)]
    pub fn cold(schedule: &'static Schedule<P>, board: B, clock: C) -> Self {
        Self(Parts::new(schedule, board, clock, Start::Cold))
    }

    /// Switches the panel on, sleeping between the acts. After a fault it is off again.
    #[inline(always)]
    #[expect(clippy::type_complexity, reason = "an alias would hide what comes back")]
    pub fn power_up(
        mut self,
        delay: &mut impl DelayNs,
    ) -> Result<On<P, B, C>, Failed<P, B, C, B::Error>>
    where
        B: Board<P>,
    {
        let first_error = self.0.run(Turn::On, delay);
        match self.0.engine.fault {
            None => Ok(On(self.0)),
            Some(cause) => Err(Failed { fault: Fault::new(cause, first_error), panel: self }),
        }
    }

    /// Begins power-up, for firmware that polls or awaits.
    #[inline(always)]
    pub fn start_power_up<E>(mut self) -> Switching<P, B, C, E> {
        self.0.request(Turn::On);
        Switching::new(self.0)
    }

    /// Whether a line failed every try to switch off, and so may still be on. The next power-up then
    /// starts with a power-down.
    pub fn is_stuck(&self) -> bool {
        self.0.engine.is_stuck()
    }

    /// Begins another power-down if a line [is stuck](Self::is_stuck). Otherwise it is done at once.
    pub fn retry_power_down<E>(mut self) -> Switching<P, B, C, E> {
        self.0.engine.retry_off(self.0.plan());
        Switching::new(self.0)
    }

    /// Sets the brightness that the panel comes up with.
    pub fn dim(&mut self, brightness: Brightness) -> Result<(), B::DimError>
    where
        B: Preset<P>,
    {
        self.0.board.preset(brightness)
    }

    /// The board, to set it up. The sequencer doesn't know of lines that are switched through it.
    pub fn board_mut(&mut self) -> &mut B {
        &mut self.0.board
    }

    /// Gives the hardware back, and forgets how long the panel has been off.
    pub fn release(self) -> (B, C) {
        (self.0.board, self.0.clock)
    }
}

/// The panel `P` while it is on, with its board `B` and a clock `C`.
///
/// Dropping it skips the power-down, and drops the board. Pins that let go when dropped do so at
/// once: those of a `Lines` in the order of power-down.
#[must_use]
pub struct On<P: PanelSpec, B, C>(pub(super) Parts<P, B, C>);

impl<P: PanelSpec, B, C: Clock> On<P, B, C> {
    /// A panel whose power-up a boot loader has completed. Nothing is assumed of its registers.
    #[inline(always)]
    pub fn adopt(schedule: &'static Schedule<P>, board: B, clock: C) -> Self {
        Self(Parts::new(schedule, board, clock, Start::Adopted))
    }

    /// Switches the panel off, sleeping between the acts. A fault doesn't stop that.
    #[inline(always)]
    #[expect(clippy::type_complexity, reason = "an alias would hide what comes back")]
    pub fn power_down(
        mut self,
        delay: &mut impl DelayNs,
    ) -> Result<Off<P, B, C>, Failed<P, B, C, B::Error>>
    where
        B: Board<P>,
    {
        let first_error = self.0.run(Turn::Off, delay);
        match self.0.engine.fault {
            None => Ok(Off(self.0)),
            Some(cause) => {
                Err(Failed { fault: Fault::new(cause, first_error), panel: Off(self.0) })
            }
        }
    }

    /// Begins power-down, for firmware that polls or awaits.
    #[inline(always)]
    pub fn start_power_down<E>(mut self) -> Switching<P, B, C, E> {
        self.0.request(Turn::Off);
        Switching::new(self.0)
    }

    /// The register driver, on a bus and a delay that may be borrowed, shared, blocking or async.
    #[inline(always)]
    pub fn registers<I, D>(&mut self, i2c: I, delay: D) -> Registers<'_, P::Registers, I, D, C> {
        self.0.registers(i2c, delay)
    }

    /// The register driver, for registers that are commands.
    pub fn command_registers(&mut self) -> CommandRegisters<'_, P::Registers, B::Sink>
    where
        B: HasSink,
    {
        self.0.command_registers()
    }

    /// Sets the backlight's brightness.
    pub fn dim(&mut self, brightness: Brightness) -> Result<(), B::DimError>
    where
        B: Dim<P>,
    {
        self.0.board.dim(&Powered(PhantomData), brightness)
    }

    /// The board. The sequencer doesn't know of lines that are switched through it.
    pub fn board_mut(&mut self) -> &mut B {
        &mut self.0.board
    }
}

/// Proof that the panel `P` is on. Only [`On`] lends it.
pub struct Powered<P>(PhantomData<fn() -> P>);

impl<P: PanelSpec, B, C> fmt::Debug for Off<P, B, C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Off").field(&P::MODEL).finish()
    }
}

impl<P: PanelSpec, B, C> fmt::Debug for On<P, B, C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("On").field(&P::MODEL).finish()
    }
}
