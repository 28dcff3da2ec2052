use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;

use super::{Error, Map, Readable, Register, Registers, Writable, merged};
use crate::time::Clock;

/// A write whose future is dropped leaves its register unknown, like one that failed.
impl<M: Map, I: I2c, D: DelayNs, C: Clock> Registers<'_, M, I, D, C> {
    /// Writes a register. Bits of no field go out as 0.
    pub async fn write_async<R: Writable<Map = M>>(
        &mut self,
        value: R,
    ) -> Result<(), Error<I::Error>> {
        self.tracking.check::<R, _>()?;
        self.store_async(&value, value.command().as_ref()).await
    }

    /// Reads a register.
    pub async fn read_async<R: Readable<Map = M>>(&mut self) -> Result<R, Error<I::Error>> {
        let data = self.fetch_async::<R>().await?;
        self.decode(data)
    }

    /// Reads a register, changes it and writes it back. Bits of no field stay as they are.
    pub async fn modify_async<R: Readable<Map = M> + Writable>(
        &mut self,
        change: impl FnOnce(&mut R),
    ) -> Result<(), Error<I::Error>> {
        let data = self.fetch_async::<R>().await?;
        let mut value = self.decode(data)?;
        change(&mut value);
        self.store_async(&value, merged(&value, data).as_ref()).await
    }

    async fn store_async<R: Register<Map = M>>(
        &mut self,
        value: &R,
        command: &[u8],
    ) -> Result<(), Error<I::Error>> {
        self.begin().await;
        self.note::<R>(None);
        let result = self.i2c.write(M::ADDRESS, command).await;
        self.tracking.end(self.clock);
        self.note(result.is_ok().then_some(value));
        result.map_err(Error::Bus)
    }

    async fn fetch_async<R: Readable<Map = M>>(&mut self) -> Result<R::Data, Error<I::Error>> {
        self.tracking.check::<R, _>()?;
        let mut data = R::FIELD_BITS;
        self.begin().await;
        let result = self.i2c.write_read(M::ADDRESS, R::ADDRESS_BYTES, data.as_mut()).await;
        self.tracking.end(self.clock);
        result.map(|()| data).map_err(Error::Bus)
    }

    async fn begin(&mut self) {
        if let Some(time) = self.tracking.pause(self.clock) {
            self.delay.delay_us(time.0).await;
        }
        self.tracking.begin();
    }
}
