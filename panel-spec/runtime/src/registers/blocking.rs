use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use super::{Error, Map, Readable, Register, Registers, Writable, merged};
use crate::time::Clock;

impl<M: Map, I: I2c, D: DelayNs, C: Clock> Registers<'_, M, I, D, C> {
    /// Writes a register. Bits of no field go out as 0.
    #[inline(always)]
    pub fn write<R: Writable<Map = M>>(&mut self, value: R) -> Result<(), Error<I::Error>> {
        self.tracking.check::<R, _>()?;
        self.store(&value, value.command().as_ref())
    }

    /// Reads a register.
    pub fn read<R: Readable<Map = M>>(&mut self) -> Result<R, Error<I::Error>> {
        let data = self.fetch::<R>()?;
        self.decode(data)
    }

    /// Reads a register, changes it and writes it back. Bits of no field stay as they are.
    pub fn modify<R: Readable<Map = M> + Writable>(
        &mut self,
        change: impl FnOnce(&mut R),
    ) -> Result<(), Error<I::Error>> {
        let data = self.fetch::<R>()?;
        let mut value = self.decode(data)?;
        change(&mut value);
        self.store(&value, merged(&value, data).as_ref())
    }

    #[inline(always)]
    fn store<R: Register<Map = M>>(
        &mut self,
        value: &R,
        command: &[u8],
    ) -> Result<(), Error<I::Error>> {
        let result = self.send(command);
        self.note(result.is_ok().then_some(value));
        result.map_err(Error::Bus)
    }

    /// One copy for all registers.
    #[inline(never)]
    fn send(&mut self, command: &[u8]) -> Result<(), I::Error> {
        self.pause();
        let result = self.i2c.write(M::ADDRESS, command);
        self.tracking.end(self.clock);
        result
    }

    fn fetch<R: Readable<Map = M>>(&mut self) -> Result<R::Data, Error<I::Error>> {
        self.tracking.check::<R, _>()?;
        let mut data = R::FIELD_BITS;
        self.pause();
        let result = self.i2c.write_read(M::ADDRESS, R::ADDRESS_BYTES, data.as_mut());
        self.tracking.end(self.clock);
        result.map(|()| data).map_err(Error::Bus)
    }

    fn pause(&mut self) {
        if let Some(time) = self.tracking.pause(self.clock) {
            self.delay.delay_us(time.0);
        }
    }
}
