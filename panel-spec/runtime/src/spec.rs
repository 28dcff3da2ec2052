use crate::pins::Pinout;
use crate::power::Sequenced;
use crate::timing::{ClockEdge, Limits, Mode};
use crate::units::{Lines, Pixels};
use crate::{registers, straps};

/// A panel, as its datasheet describes it. Derive this trait, and don't implement it by hand.
///
/// Firmware that takes `P: PanelSpec` works with every panel.
pub trait PanelSpec: Sized + 'static {
    /// The maker.
    const VENDOR: &'static str;
    /// The model, spelt as on the datasheet.
    const MODEL: &'static str;
    /// The size of the picture.
    const RESOLUTION: Resolution;
    /// How the picture gets to the panel.
    const INTERFACE: Interface;
    /// The level of DE during the picture, if the spec gives it.
    const DATA_ENABLE: Option<Level> = None;
    /// The edge of the pixel clock on which a parallel panel latches data, if the spec gives it.
    const SAMPLED_ON: Option<ClockEdge> = None;
    /// Every connector, with every pin.
    const CONNECTORS: &'static [Pinout];
    /// The name and limits of each timing mode. The first is the default. A panel with RAM may have none.
    const MODES: &'static [(&'static str, Limits)];
    /// Where the spec departs from the datasheet.
    const CAVEATS: &'static [Caveat];

    /// The first timing mode, or [`NoMode`](crate::timing::NoMode).
    type DefaultMode: Mode;
    /// What the firmware does to switch the panel.
    type Act: Sequenced;
    /// The registers.
    type Registers: registers::Map;
    /// The straps, formats and modes.
    type Straps: straps::Table;
}

/// The size of the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Resolution {
    /// Pixels a line.
    pub width: Pixels,
    /// Lines a frame.
    pub height: Lines,
}

/// How the picture gets to the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Interface {
    /// LVDS, over this many links.
    Lvds(Links),
    /// Parallel RGB.
    Rgb,
    /// Embedded DisplayPort.
    Edp,
    /// MIPI DSI.
    Dsi,
    /// SPI, into the controller's RAM.
    Spi,
    /// SPI with four data lines, into the controller's RAM.
    Qspi,
    /// The parallel bus of the 8080, into the controller's RAM.
    I8080,
}

impl Interface {
    /// How many pixels travel side by side. Only LVDS has more than one.
    pub const fn links(self) -> Links {
        match self {
            Self::Lvds(links) => links,
            _ => Links::One,
        }
    }

    /// Whether pixels go as commands into a controller's RAM, so that there is no video signal.
    pub const fn is_dbi(self) -> bool {
        matches!(self, Self::Spi | Self::Qspi | Self::I8080)
    }
}

/// How many links share the pixels of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Links {
    /// One pixel a clock.
    One = 1,
    /// Two pixels a clock.
    Two = 2,
    /// Four pixels a clock.
    Four = 4,
}

impl Links {
    /// 1, 2 or 4.
    pub const fn count(self) -> u32 {
        self as u32
    }
}

/// The level of a logic pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Level {
    /// Ground.
    Low,
    /// The logic voltage.
    High,
}

impl Level {
    /// The other level.
    #[must_use]
    pub const fn opposite(self) -> Self {
        match self {
            Self::Low => Self::High,
            Self::High => Self::Low,
        }
    }

    /// `low` or `high`, as in a spec.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Low => "low",
            Self::High => "high",
        }
    }
}

/// A place where a spec departs from its datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Caveat {
    /// How it departs.
    pub kind: CaveatKind,
    /// The key in the spec, such as `modes.50hz.line_rate.min`.
    pub at: &'static str,
    /// What the datasheet prints there.
    pub printed: Option<&'static str>,
    /// The reason.
    pub why: &'static str,
}

impl Caveat {
    #[doc(hidden)]
    pub const fn new(
        kind: CaveatKind,
        at: &'static str,
        printed: Option<&'static str>,
        why: &'static str,
    ) -> Self {
        Self { kind, at, printed, why }
    }
}

/// How a spec departs from its datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CaveatKind {
    /// The datasheet prints it wrong.
    Erratum,
    /// The value is printed, and its meaning is deduced.
    Inferred,
    /// The value is not printed.
    Assumed,
    /// It is left out.
    Missing,
}

impl CaveatKind {
    /// The word in a spec.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Erratum => "erratum",
            Self::Inferred => "inferred",
            Self::Assumed => "assumed",
            Self::Missing => "missing",
        }
    }
}
