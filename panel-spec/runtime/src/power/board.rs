use core::fmt::Debug;

use super::engine::{Awaited, Rule};
use super::schedule::{Bound, RampLimit};
use crate::commands::Commands;
use crate::{Level, PanelSpec};

/// The enum of a panel's acts, such as `VddOn`. The derive implements it.
pub trait Sequenced: Copy + Eq + Debug + 'static {
    /// The acts of power-up in their order, and then those of power-down.
    const ALL: &'static [Self];

    /// The event in the spec, such as `vdd.on`.
    fn name(self) -> &'static str;

    /// What the board sends to the controller for this act, if it is one of `commands`.
    #[inline(always)]
    fn commands(self) -> Commands {
        Commands::NONE
    }

    /// The places of `commands.on` and `commands.down`.
    #[doc(hidden)]
    const COMMAND_ACTS: Option<(u8, u8)> = None;
    #[doc(hidden)]
    const UNDONE: &'static [u8];
    #[doc(hidden)]
    const AWAITED: Option<Awaited> = None;
    /// How many acts of power-up come before the registers may be used.
    #[doc(hidden)]
    const UNTIL_BUS: u8 = Self::HALF;
    /// The acts of power-up, with the wait for HPD.
    #[doc(hidden)]
    const HALF: u8 = (Self::ALL.len() - Self::UNDONE.len()) as u8 + Self::AWAITED.is_some() as u8;
    #[doc(hidden)]
    const RAMPS: &'static [RampLimit];
    #[doc(hidden)]
    const BOUNDS: &'static [Bound];
    #[doc(hidden)]
    const ROWS: &'static [&'static str];
    #[doc(hidden)]
    type Timers: AsMut<[u32]>;
    #[doc(hidden)]
    type Rules: AsRef<[Rule]>;
    #[doc(hidden)]
    fn timers(value: u32) -> Self::Timers;
    /// `ALL.get`, without a table in flash.
    #[doc(hidden)]
    fn nth(index: u8) -> Option<Self>;
}

/// The hardware that switches the panel `P`.
///
/// The derive's `power::Lines` is one, made of pins. To write your own, match on the panel's `Act`.
pub trait Board<P: PanelSpec> {
    /// What can go wrong.
    type Error;

    /// Carries out `act`, and returns when it has taken effect. Doing an act twice must be harmless.
    fn perform(&mut self, act: P::Act) -> Result<(), Self::Error>;

    /// The level of the panel's HPD output, for a sequence that waits for it. A board that can't
    /// read it gives `None`, and waits the datasheet's maximum.
    fn hot_plug(&mut self) -> Result<Option<Level>, Self::Error> {
        Ok(None)
    }
}

/// A [`Board`] whose acts may wait, as for a GPIO expander.
#[cfg(feature = "async")]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, futures needn't be Send")]
pub trait AsyncBoard<P: PanelSpec> {
    /// What can go wrong.
    type Error;

    /// Carries out `act`, and returns when it has taken effect. Doing an act twice must be harmless.
    async fn perform(&mut self, act: P::Act) -> Result<(), Self::Error>;

    /// As [`Board::hot_plug`].
    async fn hot_plug(&mut self) -> Result<Option<Level>, Self::Error> {
        Ok(None)
    }
}
