//! embedded-hal peripherals that print what they are told to do.

use core::convert::Infallible;

use embedded_hal::i2c::{ErrorKind, Operation};
use embedded_hal::{digital, i2c, pwm, spi};
use panels::units::Hertz;

use crate::trace::Line;

/// An output pin, with its name in the trace.
pub struct Pin(pub &'static str);

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Line::new(self.0).word("low");
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Line::new(self.0).word("high");
        Ok(())
    }
}

/// A PWM channel that counts to 1000.
pub struct PwmChannel(());

impl PwmChannel {
    /// Sets the timer up, and leaves the pin low.
    pub fn new(frequency: Hertz) -> Self {
        Line::new("pwm_hz").number(frequency.0);
        Self(())
    }
}

impl pwm::ErrorType for PwmChannel {
    type Error = Infallible;
}

impl pwm::SetDutyCycle for PwmChannel {
    fn max_duty_cycle(&self) -> u16 {
        1000
    }

    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), Infallible> {
        Line::new("duty").number(duty.into());
        Ok(())
    }
}

/// An I2C bus, blocking and async. Nothing is there to answer, so a read fails.
pub struct I2c;

impl i2c::ErrorType for I2c {
    type Error = ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        for step in steps {
            let Operation::Write(bytes) = step else { return Err(ErrorKind::Other) };
            Line::new("i2c").bytes(&[address]).bytes(bytes);
        }
        Ok(())
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        steps: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        i2c::I2c::transaction(self, address, steps)
    }
}

/// An SPI device that can only be written to.
pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), spi::ErrorKind> {
        for step in steps {
            let spi::Operation::Write(bytes) = step else { return Err(spi::ErrorKind::Other) };
            Line::new("spi").bytes(bytes);
        }
        Ok(())
    }
}
