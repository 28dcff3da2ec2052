//! Registers over I2C, or as a controller's commands.
//!
//! The derive makes a struct for each register, whose fields can hold only what the datasheet
//! allows. [`On::registers`](crate::power::On::registers) gives the driver that sends them.

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
mod commands;
mod error;
mod tracking;

pub use commands::CommandRegisters;
pub use error::{Error, UnknownValue};
pub(crate) use tracking::Tracking;

use crate::commands::Commands;
use crate::units::Micros;

/// A panel's registers as a whole. The derive implements it.
pub trait Map: 'static {
    /// The panel's I2C address, in 7 bits. A panel without registers has 0.
    const ADDRESS: u8;
    /// More than this must pass between two commands.
    const COMMAND_GAP: Option<Micros>;

    #[doc(hidden)]
    const IS_I2C: bool = true;
    /// For each thing that some register requires, whether it is known to hold.
    #[doc(hidden)]
    type Known;
    /// Room for one time stamp, or for none if there is no gap.
    #[doc(hidden)]
    type Stamp: AsRef<[u32]> + AsMut<[u32]> + Default;
    #[doc(hidden)]
    const AFTER_POWER_UP: Self::Known;
    #[doc(hidden)]
    const NOTHING_KNOWN: Self::Known;
}

/// The value of a register. The derive implements it.
pub trait Register: Copy {
    /// The map that it belongs to.
    type Map: Map;
    /// Its address.
    const ADDRESS: u16;

    /// What selects its page, and then the standard one again.
    #[doc(hidden)]
    const PAGE: [Commands; 2] = [Commands::NONE; 2];

    /// The first thing that it requires and that isn't known to hold.
    #[doc(hidden)]
    #[inline]
    fn unmet(_known: &<Self::Map as Map>::Known) -> Option<&'static str> {
        None
    }

    /// Notes what the register holds, or that nobody knows.
    #[doc(hidden)]
    #[inline]
    fn note(_value: Option<&Self>, _known: &mut <Self::Map as Map>::Known) {}
}

/// A register that may be written.
pub trait Writable: Register {
    /// An array of bytes.
    type Command: AsRef<[u8]> + AsMut<[u8]>;

    /// The bytes on the wire after the panel's address: the register's address, then its data.
    fn command(&self) -> Self::Command;
}

/// A register that may be read.
pub trait Readable: Register {
    /// An array of bytes.
    type Data: AsRef<[u8]> + AsMut<[u8]> + Copy;

    /// The value that the panel means by `data`.
    fn decode(data: Self::Data) -> Result<Self, UnknownValue>;

    #[doc(hidden)]
    const ADDRESS_BYTES: &'static [u8];
    /// For each byte, the bits that belong to a field.
    #[doc(hidden)]
    const FIELD_BITS: Self::Data;
}

/// The register driver of a panel that is on, over the bus `I` and the delay `D`.
///
/// It sleeps for what remains of the gap between commands, and refuses a register whose `requires`
/// isn't known to hold. It knows the defaults after a power-up and what it has written or read
/// since; a register whose write failed is unknown.
pub struct Registers<'a, M: Map, I, D, C> {
    tracking: &'a mut Tracking<M>,
    clock: &'a C,
    i2c: I,
    delay: D,
}

impl<'a, M: Map, I, D, C> Registers<'a, M, I, D, C> {
    #[inline(always)]
    pub(crate) fn new(tracking: &'a mut Tracking<M>, clock: &'a C, i2c: I, delay: D) -> Self {
        Self { tracking, clock, i2c, delay }
    }

    /// Gives the bus and the delay back. What the driver knows stays with the panel.
    pub fn release(self) -> (I, D) {
        (self.i2c, self.delay)
    }

    #[inline(always)]
    fn note<R: Register<Map = M>>(&mut self, value: Option<&R>) {
        R::note(value, &mut self.tracking.known);
    }

    fn decode<R: Readable<Map = M>, E>(&mut self, data: R::Data) -> Result<R, Error<E>> {
        let value = R::decode(data);
        self.note(value.as_ref().ok());
        value.map_err(Error::UnknownValue)
    }
}

/// The command for `value`, with the bits that belong to no field as they were read.
fn merged<R: Readable + Writable>(value: &R, read: R::Data) -> R::Command {
    let (mut command, field_bits) = (value.command(), R::FIELD_BITS);
    let data = command.as_mut().iter_mut().skip(R::ADDRESS_BYTES.len());
    for ((byte, read), field_bits) in data.zip(read.as_ref()).zip(field_bits.as_ref()) {
        *byte |= read & !field_bits;
    }
    command
}
