//! Where the glass lies in the controller's RAM, as the picture turns.

use super::{Command, Sink, dcs};
use crate::Resolution;
use crate::units::{Lines, Pixels};

/// How far the picture is turned, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// As the spec gives the resolution.
    #[default]
    Deg0,
    /// A quarter turn.
    Deg90,
    /// Upside down.
    Deg180,
    /// Three quarters.
    Deg270,
}

impl Rotation {
    /// In their order.
    pub const ALL: [Self; 4] = [Self::Deg0, Self::Deg90, Self::Deg180, Self::Deg270];
}

/// The parameter of MADCTL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Madctl(pub u8);

impl Madctl {
    /// The RAM's rows run backwards.
    pub const MY: u8 = 0x80;
    /// The RAM's columns run backwards.
    pub const MX: u8 = 0x40;
    /// Rows and columns change places.
    pub const MV: u8 = 0x20;
    /// Blue takes the place of red.
    pub const BGR: u8 = 0x08;

    /// This value of an unrotated picture, for a turned one.
    #[must_use]
    pub const fn turned(self, rotation: Rotation) -> Self {
        Self(
            self.0
                ^ [0, Self::MX | Self::MV, Self::MX | Self::MY, Self::MY | Self::MV]
                    [rotation as usize],
        )
    }

    /// Whether any of `bits` is set.
    pub const fn has(self, bits: u8) -> bool {
        self.0 & bits != 0
    }
}

/// A rectangle of the RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Window {
    /// Its first column.
    pub x: Pixels,
    /// Its first row.
    pub y: Lines,
    /// Its size.
    pub size: Resolution,
}

/// The glass in the RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Geometry {
    /// The size of the RAM.
    pub ram: Resolution,
    /// The glass, as addressed with a MADCTL of 0.
    pub glass: Window,
    /// What gives an unrotated picture, with the glass's mirroring and order of colours.
    pub madctl: Madctl,
}

impl Geometry {
    #[doc(hidden)]
    pub const fn new(ram: [u32; 2], [x, y]: [u32; 2], size: [u32; 2], madctl: Madctl) -> Self {
        let ram = Resolution { width: Pixels(ram[0]), height: Lines(ram[1]) };
        let size = Resolution { width: Pixels(size[0]), height: Lines(size[1]) };
        Self { ram, glass: Window { x: Pixels(x), y: Lines(y), size }, madctl }
    }

    /// The MADCTL and the window of a turned picture.
    pub const fn view(&self, rotation: Rotation) -> View {
        self.view_with(self.madctl.turned(rotation))
    }

    /// The window that goes with any MADCTL.
    pub const fn view_with(&self, madctl: Madctl) -> View {
        let Window { x: Pixels(x), y: Lines(y), size } = self.glass;
        let (width, height) = (size.width.0, size.height.0);
        let x = if madctl.has(Madctl::MX) { self.ram.width.0 - width - x } else { x };
        let y = if madctl.has(Madctl::MY) { self.ram.height.0 - height - y } else { y };
        let [x, y, width, height] =
            if madctl.has(Madctl::MV) { [y, x, height, width] } else { [x, y, width, height] };
        let size = Resolution { width: Pixels(width), height: Lines(height) };
        View { madctl, window: Window { x: Pixels(x), y: Lines(y), size } }
    }
}

/// How to address the glass in one rotation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct View {
    /// The parameter of MADCTL.
    pub madctl: Madctl,
    /// The whole glass, as CASET and RASET then take it.
    pub window: Window,
}

impl View {
    /// Sends MADCTL, CASET and RASET. RAMWR then fills the glass from its top left corner.
    pub fn select<S: Sink>(&self, sink: &mut S) -> Result<(), S::Error> {
        let Window { x, y, size } = self.window;
        let span = |first: u32, length: u32| ((first << 16) | (first + length - 1)).to_be_bytes();
        sink.send(Command::new(dcs::MADCTL, &[self.madctl.0]))?;
        sink.send(Command::new(dcs::CASET, &span(x.0, size.width.0)))?;
        sink.send(Command::new(dcs::RASET, &span(y.0, size.height.0)))
    }
}
