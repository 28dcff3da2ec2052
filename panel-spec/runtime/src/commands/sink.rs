use super::Command;

/// Where commands go: one of this module's for SPI, or your own for a DSI host or a parallel bus.
pub trait Sink {
    /// What can go wrong.
    type Error;

    /// Sends one command with its parameters, and returns when it is on the wire.
    fn send(&mut self, command: Command<'_>) -> Result<(), Self::Error>;
}

impl<S: Sink> Sink for &mut S {
    type Error = S::Error;

    fn send(&mut self, command: Command<'_>) -> Result<(), S::Error> {
        S::send(self, command)
    }
}

/// A sink that can read too. None is shipped, since the dummy cycles differ between controllers.
pub trait ReadSink: Sink {
    /// Sends `code`, and fills `answer`, without any dummy byte.
    fn read(&mut self, code: u8, answer: &mut [u8]) -> Result<(), Self::Error>;
}

/// A [`Sink`] that is awaited.
#[cfg(feature = "async")]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, futures needn't be Send")]
pub trait AsyncSink {
    /// What can go wrong.
    type Error;

    /// Sends one command with its parameters, and returns when it is on the wire.
    async fn send(&mut self, command: Command<'_>) -> Result<(), Self::Error>;
}

/// A board that owns a sink, as the derive's `Lines` does.
pub trait HasSink {
    /// The sink.
    type Sink;

    /// Lends it.
    fn sink(&mut self) -> &mut Self::Sink;
}
