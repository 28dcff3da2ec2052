use core::fmt;

use crate::Message;

/// Why a register wasn't written or read. `E` is the bus's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The I2C transfer failed.
    Bus(E),
    /// The register needs this, such as `osd.state = on`, which isn't known to hold. Nothing was sent.
    Requires(&'static str),
    /// The panel answered with a value that the datasheet doesn't list.
    UnknownValue(UnknownValue),
    /// The sink of the commands failed.
    Sink(E),
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(formatter, "the I2C transfer failed: {error:?}"),
            Self::Sink(error) => write!(formatter, "the command failed: {error:?}"),
            Self::Requires(condition) => write!(formatter, "the register needs {condition} first"),
            Self::UnknownValue(error) => error.fmt(formatter),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

/// A value that a field can't hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct UnknownValue {
    /// Such as `memc.mode`.
    pub field: &'static str,
    /// The value.
    pub value: u32,
}

impl UnknownValue {
    #[doc(hidden)]
    pub const fn new(field: &'static str, value: u32) -> Self {
        Self { field, value }
    }

    /// Such as "memc.mode has no value 3".
    pub const fn message(&self) -> Message {
        Message::new(self.field).text(" has no value ").decimal(self.value as i64, 0)
    }
}

impl fmt::Display for UnknownValue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(formatter)
    }
}

impl core::error::Error for UnknownValue {}
