use super::{Error, Map, Readable, Register, Tracking, Writable, merged};
use crate::commands::{Command, ReadSink, Sink};

/// The driver of registers that are commands, over the board's sink `S`.
///
/// It keeps `requires` as [`Registers`](super::Registers) does, and knows what `init` has written.
/// For a register on a vendor's page, it selects that page and then the standard one again.
pub struct CommandRegisters<'a, M: Map, S> {
    tracking: &'a mut Tracking<M>,
    sink: &'a mut S,
}

fn command(bytes: &[u8]) -> Command<'_> {
    let (code, parameters) = bytes.split_first().unwrap_or((&0, &[]));
    Command::new(*code, parameters)
}

impl<'a, M: Map, S> CommandRegisters<'a, M, S> {
    pub(crate) fn new(tracking: &'a mut Tracking<M>, sink: &'a mut S) -> Self {
        const { assert!(!M::IS_I2C, "this panel has no registers that are commands") };
        Self { tracking, sink }
    }
}

impl<M: Map, S: Sink> CommandRegisters<'_, M, S> {
    /// Writes a register. Bits of no field go out as 0.
    pub fn write<R: Writable<Map = M>>(&mut self, value: R) -> Result<(), Error<S::Error>> {
        self.tracking.check::<R, _>()?;
        self.store(&value, value.command().as_ref())
    }

    fn store<R: Register<Map = M>>(
        &mut self,
        value: &R,
        bytes: &[u8],
    ) -> Result<(), Error<S::Error>> {
        let result = self.on_page::<R>(|sink| sink.send(command(bytes)));
        R::note(result.is_ok().then_some(value), &mut self.tracking.known);
        result
    }

    fn on_page<R: Register>(
        &mut self,
        transfer: impl FnOnce(&mut S) -> Result<(), S::Error>,
    ) -> Result<(), Error<S::Error>> {
        let [enter, leave] = R::PAGE;
        let result = enter.send(self.sink).and_then(|()| transfer(self.sink));
        // Even after an error, since every other command needs the standard page.
        result.and(leave.send(self.sink)).map_err(Error::Sink)
    }
}

impl<M: Map, S: ReadSink> CommandRegisters<'_, M, S> {
    /// Reads a register.
    pub fn read<R: Readable<Map = M>>(&mut self) -> Result<R, Error<S::Error>> {
        self.fetch().map(|(value, _)| value)
    }

    /// Reads a register, changes it and writes it back. Bits of no field stay as they are.
    pub fn modify<R: Readable<Map = M> + Writable>(
        &mut self,
        change: impl FnOnce(&mut R),
    ) -> Result<(), Error<S::Error>> {
        let (mut value, data) = self.fetch()?;
        change(&mut value);
        self.store(&value, merged(&value, data).as_ref())
    }

    fn fetch<R: Readable<Map = M>>(&mut self) -> Result<(R, R::Data), Error<S::Error>> {
        self.tracking.check::<R, _>()?;
        let mut data = R::FIELD_BITS;
        self.on_page::<R>(|sink| sink.read(R::ADDRESS as u8, data.as_mut()))?;
        let value = R::decode(data);
        R::note(value.as_ref().ok(), &mut self.tracking.known);
        Ok((value.map_err(Error::UnknownValue)?, data))
    }
}

#[cfg(feature = "async")]
impl<M: Map, S: crate::commands::AsyncSink> CommandRegisters<'_, M, S> {
    /// [`write`](Self::write), awaited. Don't drop the future of a register on a vendor's page.
    pub async fn write_async<R: Writable<Map = M>>(
        &mut self,
        value: R,
    ) -> Result<(), Error<S::Error>> {
        self.tracking.check::<R, _>()?;
        R::note(None, &mut self.tracking.known);
        let [enter, leave] = R::PAGE;
        let mut result = enter.send_async(self.sink).await;
        if result.is_ok() {
            result = self.sink.send(command(value.command().as_ref())).await;
        }
        result.and(leave.send_async(self.sink).await).map_err(Error::Sink)?;
        R::note(Some(&value), &mut self.tracking.known);
        Ok(())
    }
}
