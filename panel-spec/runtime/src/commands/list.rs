use super::Sink;

/// The kind of packet that carries a command over DSI. Other buses have only one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Packet {
    /// A DCS write.
    Dcs,
    /// A generic write.
    Generic,
}

/// A command and its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Command<'a> {
    /// Its first byte.
    pub code: u8,
    /// The rest.
    pub parameters: &'a [u8],
    /// What carries it over DSI.
    pub packet: Packet,
}

impl<'a> Command<'a> {
    /// A DCS command.
    pub const fn new(code: u8, parameters: &'a [u8]) -> Self {
        Self { code, parameters, packet: Packet::Dcs }
    }

    /// The data type of its DSI packet.
    pub const fn dsi_type(&self) -> u8 {
        match (self.packet, self.parameters.len()) {
            (Packet::Dcs, 0) => 0x05,
            (Packet::Dcs, 1) => 0x15,
            (Packet::Dcs, _) => 0x39,
            (Packet::Generic, 0) => 0x13,
            (Packet::Generic, 1) => 0x23,
            (Packet::Generic, _) => 0x29,
        }
    }
}

/// Commands that are sent without a pause between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Commands(&'static [u8]);

impl Commands {
    /// No command.
    pub const NONE: Self = Self(&[]);

    /// In the place of a count: the next command is a generic packet.
    #[doc(hidden)]
    pub const GENERIC: u8 = 0xFF;

    /// Each command is the count of its parameters, its code, and those.
    #[doc(hidden)]
    pub const fn new(records: &'static [u8]) -> Self {
        Self(records)
    }

    /// Sends them, up to the first that fails.
    pub fn send<S: Sink>(mut self, sink: &mut S) -> Result<(), S::Error> {
        self.try_for_each(|command| sink.send(command))
    }

    /// [`send`](Self::send), awaited.
    #[cfg(feature = "async")]
    pub async fn send_async<S: super::AsyncSink>(self, sink: &mut S) -> Result<(), S::Error> {
        for command in self {
            sink.send(command).await?;
        }
        Ok(())
    }
}

impl Iterator for Commands {
    type Item = Command<'static>;

    fn next(&mut self) -> Option<Self::Item> {
        let (packet, count, code, rest) = match self.0 {
            [Self::GENERIC, count, code, rest @ ..] => (Packet::Generic, count, code, rest),
            [count, code, rest @ ..] => (Packet::Dcs, count, code, rest),
            _ => return None,
        };
        let parameters;
        (parameters, self.0) = rest.split_at_checked(usize::from(*count))?;
        Some(Command { code: *code, parameters, packet })
    }
}
