use core::convert::Infallible;

use embedded_hal::digital::InputPin;

use super::Wired;
use crate::Level;

/// What a board knows of the panel's HPD output: a [`HotPlug`] pin, or nothing if it is [`Wired`].
pub trait HotPlugLine {
    /// What can go wrong.
    type Error;

    /// Its level, or `None` if the board can't read it.
    fn level(&mut self) -> Result<Option<Level>, Self::Error>;
}

/// The pin that reads HPD. Power-up goes on as soon as it is high, and faults if it is still low at
/// the datasheet's maximum.
#[derive(Debug)]
pub struct HotPlug<T>(pub T);

impl<T: InputPin> HotPlugLine for HotPlug<T> {
    type Error = T::Error;

    fn level(&mut self) -> Result<Option<Level>, T::Error> {
        Ok(Some(if self.0.is_high()? { Level::High } else { Level::Low }))
    }
}

impl HotPlugLine for Wired {
    type Error = Infallible;

    fn level(&mut self) -> Result<Option<Level>, Infallible> {
        Ok(None)
    }
}
