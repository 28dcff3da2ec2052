//! The rows of a power sequence, and their events.

use std::fmt;

use panel_runtime::Range;
use panel_runtime::units::{Micros, Ratio, Unit};

use crate::words::show_range;
use crate::{KeyPath, Name};

/// Something that a power sequence switches.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Signal {
    /// A supply.
    Supply(Name),
    /// The picture signal.
    Video,
    /// The straps, all at once.
    Straps,
    /// The time during which the registers may be used.
    Bus,
    /// The dimming signal.
    Dimming,
    /// The backlight.
    Backlight,
    /// An input pin.
    Pin(Name),
    /// An input pin's leaving or regaining its running level within power-up. It has only `on`.
    Pulse(Pulse),
    /// The hot-plug output, which the panel raises and the firmware awaits. It has only `on`.
    HotPlug(Name),
    /// The lanes of DSI, which are on from LP-11 onwards.
    Link,
    /// A run of the controller's commands: of `init` when it is on, and of `exit` when it is off.
    Commands(Batch),
}

/// Commands that go out without a wait between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Batch {
    /// The first of each list: `commands.on` and `commands.off`.
    First,
    /// A later one of `init`, counted from 2.
    Init(u8),
    /// A later one of `exit`, counted from 2.
    Exit(u8),
    /// None: the list and its last wait are over. These are `commands.up` and `commands.down`.
    End,
}

/// One end of a pulse on an input pin.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Pulse {
    /// The pin.
    pub pin: Name,
    /// Which of the pin's pulses it is, counted from 1.
    pub number: u8,
    /// Whether the pin returns to its running level.
    pub is_end: bool,
}

impl Pulse {
    pub(crate) const MAX_NUMBER: u8 = 9;

    /// Such as `pulse`, `pulse_end` or `pulse2`.
    pub fn word(&self) -> String {
        let number = if self.number > 1 { self.number.to_string() } else { String::new() };
        format!("pulse{number}{}", if self.is_end { "_end" } else { "" })
    }

    /// The event that comes before it on its pin.
    pub fn previous(&self) -> Event {
        let signal = match (self.number, self.is_end) {
            (_, true) => Signal::Pulse(Self { is_end: false, ..self.clone() }),
            (1, false) => Signal::Pin(self.pin.clone()),
            (number, false) => {
                Signal::Pulse(Self { number: number - 1, is_end: true, ..self.clone() })
            }
        };
        Event { signal, edge: Edge::On }
    }
}

impl Signal {
    /// Those that every panel has.
    pub(crate) const COMMON: [Self; 5] =
        [Self::Video, Self::Straps, Self::Bus, Self::Dimming, Self::Backlight];

    /// Its name in a spec.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Supply(name) | Self::Pin(name) | Self::HotPlug(name) => name.as_str(),
            Self::Pulse(pulse) => pulse.pin.as_str(),
            Self::Video => "video",
            Self::Straps => "straps",
            Self::Bus => "bus",
            Self::Dimming => "dimming",
            Self::Backlight => "backlight",
            Self::Link => "link",
            Self::Commands(_) => "commands",
        }
    }

    /// Its name for code.
    pub fn name(&self) -> Name {
        Name::new(self.as_str())
    }

    /// Whether the firmware switches it on in power-up and off in power-down.
    pub fn is_switched(&self) -> bool {
        !matches!(self, Self::HotPlug(_)) && *self == self.wire()
    }

    /// Whether it has an act in power-up, or in power-down.
    pub fn has_act(&self, act: Edge) -> bool {
        match self {
            Self::Pulse(_) | Self::HotPlug(_) | Self::Commands(Batch::Init(_)) => act == Edge::On,
            Self::Commands(Batch::Exit(_)) => act == Edge::Off,
            _ => true,
        }
    }

    /// The wire that it shows on: of a pulse, its pin, and of any commands, the first.
    pub fn wire(&self) -> Self {
        match self {
            Self::Pulse(pulse) => Self::Pin(pulse.pin.clone()),
            Self::Commands(_) => Self::Commands(Batch::First),
            other => other.clone(),
        }
    }
}

/// What happens to a signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Edge {
    /// The firmware switches it on.
    On,
    /// A supply has risen, or the picture stands.
    Up,
    /// The firmware switches it off.
    Off,
    /// A supply has fallen.
    Down,
}

impl Edge {
    /// Its name in a spec.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::On => "on",
            Self::Up => "up",
            Self::Off => "off",
            Self::Down => "down",
        }
    }

    /// The firmware's act that leads to it: `on` for `up`, `off` for `down`.
    pub fn act(self) -> Self {
        match self {
            Self::On | Self::Up => Self::On,
            Self::Off | Self::Down => Self::Off,
        }
    }
}

/// Such as `vdd.up`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Event {
    /// What is switched.
    pub signal: Signal,
    /// What happens to it.
    pub edge: Edge,
}

impl Event {
    /// What a spec writes after the signal's name, such as `up` or `pulse_end`.
    pub fn word(&self) -> String {
        match &self.signal {
            Signal::Pulse(pulse) => pulse.word(),
            Signal::Commands(Batch::Init(number)) => format!("init{number}"),
            Signal::Commands(Batch::Exit(number)) => format!("exit{number}"),
            Signal::Commands(Batch::End) if self.edge == Edge::On => Edge::Up.as_str().to_owned(),
            Signal::Commands(Batch::End) => Edge::Down.as_str().to_owned(),
            _ => self.edge.as_str().to_owned(),
        }
    }

    /// Whether its [wire](Signal::wire) is on afterwards.
    pub fn leaves_on(&self) -> bool {
        match &self.signal {
            Signal::Pulse(pulse) => pulse.is_end,
            _ => self.edge.act() == Edge::On,
        }
    }

    /// The act that leads to it: `vdd.on` for `vdd.up`.
    pub fn act(&self) -> Self {
        Self { signal: self.signal.clone(), edge: self.edge.act() }
    }
}

impl fmt::Display for Event {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&format!("{}.{}", self.signal.as_str(), self.word()))
    }
}

/// A row of the power sequence: bounds on the time from one event to a later one.
///
/// A row from `off` or `down` to `on` or `up` reaches into the next power cycle. Such a row, and one
/// from power-up to power-down, has no maximum.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row {
    /// The datasheet's symbol. Two may differ in case alone.
    pub name: Name,
    /// The earlier event.
    pub from: Event,
    /// The later event.
    pub to: Event,
    /// The time between them. Without a minimum it is at least 0.
    pub time: Range<Micros>,
    /// The cells as the spec gives them, if it counts frames. `time` then holds for every legal timing.
    pub frames: Option<Range<Ratio>>,
    /// The datasheet's remark.
    pub note: Option<String>,
    /// Its place in the spec.
    pub path: KeyPath,
}

impl Row {
    /// Whether it follows from `controller` and `commands`, and is no row of `power_sequence`.
    pub fn is_implied(&self) -> bool {
        self.path.keys().first().is_none_or(|section| section != "power_sequence")
    }

    /// Whether it gives the time from an act to its own end: a supply's rise or fall, which is up
    /// to the board, or the time until `video.up`.
    pub fn is_ramp(&self) -> bool {
        self.from.signal == self.to.signal
            && self.from.edge == self.to.edge.act()
            && self.from.edge != self.to.edge
    }

    /// Whether it gives a time that the panel takes: until `video.up`, or until it raises HPD.
    pub fn is_panels_delay(&self) -> bool {
        matches!(self.to.signal, Signal::HotPlug(_))
            || (self.is_ramp() && self.to.signal == Signal::Video)
    }

    /// Whether either of its events is one of `signal`.
    pub fn names(&self, signal: &Signal) -> bool {
        self.from.signal == *signal || self.to.signal == *signal
    }

    /// Such as "0.1 to 50 ms", or "at least 10 frames (at least 200 ms)".
    pub fn describe_time(&self) -> String {
        let time = show_range(self.time.map(Unit::raw), Micros::SCALE);
        match self.frames {
            Some(frames) => format!(
                "{} frames ({time})",
                show_range(Range { typ: None, ..frames.map(Unit::raw) }, Ratio::SCALE)
            ),
            None => time,
        }
    }
}

/// Such as "t2, from vdd.up to video.on: 0.1 to 50 ms.", and then its note.
impl fmt::Display for Row {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let time = self.describe_time();
        write!(formatter, "{}, from {} to {}: {time}.", self.name, self.from, self.to)?;
        self.note.iter().try_for_each(|note| write!(formatter, " {note}"))
    }
}
