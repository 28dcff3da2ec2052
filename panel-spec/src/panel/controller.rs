use std::fmt;

use panel_runtime::Range;
use panel_runtime::commands::{Commands, Geometry, Packet, Rotation};
use panel_runtime::pixels::Depth;
use panel_runtime::units::{Hertz, Micros};

use crate::sequence::{Batch, Edge, Event, Signal};
use crate::{KeyPath, Name};

/// A panel's controller, with the commands as they are sent.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Controller {
    /// Its part number.
    pub model: Option<String>,
    /// What carries the commands.
    pub bus: CommandBus,
    /// That bus's clock for writing.
    pub clock: Range<Hertz>,
    /// Its RAM, if the picture goes there.
    pub ram: Option<Ram>,
    /// Whether `init` leaves the inversion on.
    pub is_inverted: bool,
    /// The input that resets it. It is called `reset` if no connector has it.
    pub reset: Option<Name>,
    /// Its minima.
    pub waits: Waits,
    /// Its pages.
    pub pages: Option<Pages>,
    /// From the end of a reset to the first command.
    pub after_reset: Micros,
    /// What power-up sends.
    pub init: Vec<Command>,
    /// What power-down sends.
    pub exit: Vec<Command>,
}

impl Controller {
    /// The commands that an act of the power sequence sends.
    pub fn sent_by(&self, act: &Event) -> impl Iterator<Item = &Command> {
        let list = if act.edge == Edge::On { &self.init } else { &self.exit };
        let signal = act.signal.clone();
        list.iter().filter(move |command| Signal::Commands(command.batch) == signal)
    }
}

/// What carries a controller's commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CommandBus {
    /// SPI.
    Spi(DataCommand),
    /// QSPI.
    Qspi,
    /// The parallel bus of the 8080.
    I8080,
    /// MIPI DSI.
    Dsi,
}

/// What tells a command from its parameters on SPI.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataCommand {
    /// A D/C pin.
    Pin,
    /// A bit before each byte.
    NinthBit,
}

/// The axis along which a glass is mounted the other way round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mirror {
    None,
    X,
    Y,
}

/// A controller's RAM, and how `init` leaves it set up.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Ram {
    /// Where the glass lies.
    pub geometry: Geometry,
    /// The rotation of the list's MADCTL.
    pub rotation: Rotation,
    /// The format of the list's COLMOD.
    pub depth: Depth,
}

/// A controller's minima. One that the spec lacks is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Waits {
    /// The pulse on the reset pin.
    pub reset_pulse: Micros,
    /// From a reset or SWRESET to any command.
    pub after_reset: Micros,
    /// From a reset or SWRESET to SLPOUT.
    pub reset_to_sleep_out: Micros,
    /// From SLPOUT or SLPIN to any command.
    pub after_sleep: Micros,
    /// From SLPOUT to SLPIN, and back.
    pub between_sleeps: Micros,
}

/// A page of commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Page(pub u8);

/// How a controller switches between pages.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pages {
    /// The command that does it.
    pub code: u8,
    /// Its parameters before the page.
    pub prefix: Vec<u8>,
    /// The page of the DCS commands.
    pub standard: Page,
}

impl Pages {
    /// The command that selects `page`.
    pub fn select(&self, page: Page) -> Command {
        let parameters = self.prefix.iter().copied().chain([page.0]).collect();
        Command::added(self.code, parameters)
    }

    /// The page that `command` selects.
    pub fn selected_by(&self, command: &Command) -> Option<Page> {
        let (page, prefix) = command.parameters.split_last()?;
        (command.code == self.code && prefix == self.prefix).then_some(Page(*page))
    }
}

/// One command as it is sent. `Display` gives its bytes, such as `B7 35`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Command {
    /// Its first byte.
    pub code: u8,
    /// The rest.
    pub parameters: Vec<u8>,
    /// What carries it over DSI.
    pub packet: Packet,
    /// The vendor's page that it is sent on. `None` on the standard one.
    pub page: Option<Page>,
    /// Whether the spec says that it isn't the standard command of its number.
    pub is_vendors: bool,
    /// The pause after it, for a driver that only sleeps. It keeps the vendor's and the controller's.
    pub wait: Micros,
    /// The vendor's own wait after it.
    pub stated_wait: Micros,
    /// The act that sends it.
    pub batch: Batch,
    /// Its place in the spec. `None` if it is added, since the list lacks it.
    pub path: Option<KeyPath>,
}

impl Command {
    pub(crate) fn added(code: u8, parameters: Vec<u8>) -> Self {
        Self {
            code,
            parameters,
            packet: Packet::Dcs,
            page: None,
            is_vendors: false,
            wait: Micros(0),
            stated_wait: Micros(0),
            batch: Batch::First,
            path: None,
        }
    }

    /// Whether it is the standard command with this code.
    pub fn is(&self, code: u8) -> bool {
        self.code == code && self.page.is_none() && !self.is_vendors
    }

    /// Its DCS name, if it is a standard command that has one.
    pub fn name(&self) -> Option<&'static str> {
        crate::dcs::name(self.code).filter(|_| self.is(self.code))
    }

    /// Its bytes in a table of the runtime's [`Commands`].
    pub fn record(&self) -> impl Iterator<Item = u8> {
        let marker = (self.packet == Packet::Generic).then_some(Commands::GENERIC);
        let head = marker.into_iter().chain([self.parameters.len() as u8, self.code]);
        head.chain(self.parameters.iter().copied())
    }
}

impl fmt::Display for Command {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:02X}", self.code)?;
        self.parameters.iter().try_for_each(|byte| write!(formatter, " {byte:02X}"))
    }
}
