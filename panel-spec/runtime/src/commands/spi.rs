//! Sinks over embedded-hal's SPI.

use core::fmt::{self, Debug};

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{Operation, SpiDevice};

use super::{Command, Sink};

/// SPI with a D/C pin, which is low for a command and high for its parameters.
#[derive(Debug)]
pub struct SpiDc<S, D> {
    /// The bus, with the panel's chip select.
    pub spi: S,
    /// The D/C pin.
    pub dc: D,
}

/// The error of a [`SpiDc`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpiDcError<S, D> {
    /// The bus failed.
    Spi(S),
    /// The D/C pin failed.
    Dc(D),
}

impl<S: Debug, D: Debug> fmt::Display for SpiDcError<S, D> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Debug::fmt(self, formatter)
    }
}

impl<S: Debug, D: Debug> core::error::Error for SpiDcError<S, D> {}

impl<S: SpiDevice, D: OutputPin> Sink for SpiDc<S, D> {
    type Error = SpiDcError<S::Error, D::Error>;

    fn send(&mut self, command: Command<'_>) -> Result<(), Self::Error> {
        self.dc.set_low().map_err(SpiDcError::Dc)?;
        self.spi.write(&[command.code]).map_err(SpiDcError::Spi)?;
        // It stays high, so that pixels can follow.
        self.dc.set_high().map_err(SpiDcError::Dc)?;
        match command.parameters {
            [] => Ok(()),
            parameters => self.spi.write(parameters).map_err(SpiDcError::Spi),
        }
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice, D: OutputPin> super::AsyncSink for SpiDc<S, D> {
    type Error = SpiDcError<S::Error, D::Error>;

    async fn send(&mut self, command: Command<'_>) -> Result<(), Self::Error> {
        self.dc.set_low().map_err(SpiDcError::Dc)?;
        self.spi.write(&[command.code]).await.map_err(SpiDcError::Spi)?;
        self.dc.set_high().map_err(SpiDcError::Dc)?;
        match command.parameters {
            [] => Ok(()),
            parameters => self.spi.write(parameters).await.map_err(SpiDcError::Spi),
        }
    }
}

/// Nine-bit SPI, on a bus that sends bytes. D/C goes first, and is 0 for a command.
///
/// Eight words make one transfer. The last is filled up with at most seven bits, which the
/// controller drops when chip select rises.
#[derive(Debug)]
pub struct NineBit<S>(pub S);

/// The transfers of a command: the bytes of each, and how many of them count.
fn packed(command: Command<'_>) -> impl Iterator<Item = ([u8; 9], usize)> {
    let data = command.parameters.iter().map(|&byte| 0x100 | u16::from(byte));
    let mut words = core::iter::once(u16::from(command.code)).chain(data);
    core::iter::from_fn(move || {
        let (mut bytes, mut count) = ([0; 9], 0);
        for (index, word) in (0..8).zip(&mut words) {
            let [high, low] = (word << (7 - index)).to_be_bytes();
            (bytes[index], bytes[index + 1], count) = (bytes[index] | high, low, index + 2);
        }
        (count > 0).then_some((bytes, count))
    })
}

impl<S: SpiDevice> Sink for NineBit<S> {
    type Error = S::Error;

    fn send(&mut self, command: Command<'_>) -> Result<(), S::Error> {
        packed(command).try_for_each(|(bytes, count)| self.0.write(&bytes[..count.min(9)]))
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice> super::AsyncSink for NineBit<S> {
    type Error = S::Error;

    async fn send(&mut self, command: Command<'_>) -> Result<(), S::Error> {
        for (bytes, count) in packed(command) {
            self.0.write(&bytes[..count.min(9)]).await?;
        }
        Ok(())
    }
}

/// The commands of a QSPI panel, which go over its first data line as `02 00 code 00`.
#[derive(Debug)]
pub struct Qspi<S>(pub S);

impl<S: SpiDevice> Sink for Qspi<S> {
    type Error = S::Error;

    fn send(&mut self, command: Command<'_>) -> Result<(), S::Error> {
        let head = [0x02, 0, command.code, 0];
        self.0.transaction(&mut [Operation::Write(&head), Operation::Write(command.parameters)])
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice> super::AsyncSink for Qspi<S> {
    type Error = S::Error;

    async fn send(&mut self, command: Command<'_>) -> Result<(), S::Error> {
        let head = [0x02, 0, command.code, 0];
        self.0
            .transaction(&mut [Operation::Write(&head), Operation::Write(command.parameters)])
            .await
    }
}
