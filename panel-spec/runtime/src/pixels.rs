//! Colours, and their bits on the LVDS lanes.
//!
//! A lane word holds the seven slots of one clock. Bit 6 is the first slot, the leftmost in a
//! datasheet's figure. The reserved slot of lanes 3 and 4 is sent as 0, and ignored when unpacking.
//!
//! ```
//! # use panel_runtime as panels;
//! use panels::pixels::{Control, Mapping, Rgb8};
//!
//! let lanes = Rgb8::RED.pack(Control::ACTIVE, Mapping::Vesa);
//! assert_eq!(lanes, [0b011_1111, 0, 0b100_0000, 0b000_0011]);
//! assert_eq!(Rgb8::unpack(lanes, Mapping::Vesa), (Rgb8::RED, Control::ACTIVE));
//! ```

use crate::pins::{Color, Link};
use crate::units::Pixels;
use crate::{Links, OutOfRange};

/// Bits per colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Depth {
    /// 16 bits a pixel: 5 of red, 6 of green and 5 of blue.
    Rgb565 = 5,
    /// 18 bits a pixel.
    Six = 6,
    /// 24 bits a pixel.
    Eight = 8,
    /// 30 bits a pixel.
    Ten = 10,
}

impl Depth {
    /// The bits of its widest colour: 6, 8 or 10.
    pub const fn bits(self) -> u8 {
        self.bits_of(Color::Green)
    }

    /// The bits of one colour.
    pub const fn bits_of(self, color: Color) -> u8 {
        match (self, color) {
            (Self::Rgb565, Color::Green) => 6,
            _ => self as u8,
        }
    }

    /// 16, 18, 24 or 30.
    pub const fn bits_per_pixel(self) -> u8 {
        self.bits_of(Color::Red) + self.bits_of(Color::Green) + self.bits_of(Color::Blue)
    }

    /// What a spec gives under `bits`: 565, 6, 8 or 10.
    pub const fn number(self) -> u16 {
        if matches!(self, Self::Rgb565) { 565 } else { self as u16 }
    }

    /// How many data lanes an LVDS link needs for it.
    pub const fn lvds_lanes(self) -> u8 {
        self.bits() / 2
    }
}

/// Which colour a pixel's highest bits hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ColorOrder {
    /// Red, then green, then blue.
    #[default]
    Rgb,
    /// Blue, then green, then red.
    Bgr,
}

/// The order of a pixel's bits on the LVDS lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mapping {
    /// Also called NS and SPWG: lanes 0 to 2 carry the low six bits.
    Vesa,
    /// Lanes 0 to 2 carry the high six bits.
    Jeida,
}

/// The control bits that travel with a pixel, as levels: `true` is a 1 on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Control {
    /// Data enable.
    pub de: bool,
    /// Horizontal sync.
    pub hs: bool,
    /// Vertical sync.
    pub vs: bool,
}

impl Control {
    /// DE alone.
    pub const ACTIVE: Self = Self { de: true, hs: false, vs: false };
}

/// The link that carries the pixel at `x`, which counts from 0 at the start of a line.
pub const fn link_of(x: Pixels, links: Links) -> Link {
    Link((x.0 % links.count()) as u8 + 1)
}

/// The lowest bit of a colour that travels on lanes 0 to 2, on lane 3 and on lane 4.
const fn shifts(depth: Depth, mapping: Mapping) -> [u8; 3] {
    match (mapping, depth) {
        (Mapping::Vesa, _) | (Mapping::Jeida, Depth::Rgb565 | Depth::Six) => [0, 6, 8],
        (Mapping::Jeida, Depth::Eight) => [2, 0, 8],
        (Mapping::Jeida, Depth::Ten) => [4, 2, 0],
    }
}

/// Red, green and blue side by side, `width` bits of each, red lowest.
const fn gather([red, green, blue]: [u16; 3], shift: u8, width: u8) -> u32 {
    let mask = (1 << width) - 1;
    (red as u32 >> shift & mask)
        | (green as u32 >> shift & mask) << width
        | (blue as u32 >> shift & mask) << (2 * width)
}

const fn pack(color: [u16; 3], control: Control, shifts: [u8; 3]) -> [u8; 5] {
    let control = control.hs as u32 | (control.vs as u32) << 1 | (control.de as u32) << 2;
    let first = gather(color, shifts[0], 6) | control << 18;
    let (fourth, fifth) = (gather(color, shifts[1], 2), gather(color, shifts[2], 2));
    [first as u8 & 0x7F, (first >> 7) as u8 & 0x7F, (first >> 14) as u8, fourth as u8, fifth as u8]
}

const fn unpack(lanes: [u8; 5], shifts: [u8; 3]) -> ([u16; 3], Control) {
    let first = (lanes[0] as u32 & 0x7F) | (lanes[1] as u32 & 0x7F) << 7 | (lanes[2] as u32) << 14;
    let mut color = [0; 3];
    let mut index = 0;
    while index < 3 {
        color[index] = ((first >> (6 * index)) as u16 & 0x3F) << shifts[0]
            | (lanes[3] as u16 >> (2 * index) & 3) << shifts[1]
            | (lanes[4] as u16 >> (2 * index) & 3) << shifts[2];
        index += 1;
    }
    (
        color,
        Control { de: first >> 20 & 1 == 1, hs: first >> 18 & 1 == 1, vs: first >> 19 & 1 == 1 },
    )
}

macro_rules! basic_colors {
    ($($name:ident $doc:literal $red:literal $green:literal $blue:literal,)*) => {
        $(#[doc = $doc]
        pub const $name: Self = Self([$red * Self::MAX, $green * Self::MAX, $blue * Self::MAX]);)*
    };
}

macro_rules! colors {
    ($($name:ident: $depth:ident, $bits:literal, [$($lane:literal)*] of $lanes:literal;)*) => {$(
        #[doc = concat!("A colour with ", $bits, " bits each of red, green and blue.")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name([u16; 3]);

        impl $name {
            /// The brightest level of a primary.
            pub const MAX: u16 = (1 << $bits) - 1;

            basic_colors! {
                BLACK "Black." 0 0 0,
                RED "Red." 1 0 0,
                GREEN "Green." 0 1 0,
                BLUE "Blue." 0 0 1,
                CYAN "Cyan." 0 1 1,
                MAGENTA "Magenta." 1 0 1,
                YELLOW "Yellow." 1 1 0,
                WHITE "White." 1 1 1,
            }

            /// Checks that each level is at most [`MAX`](Self::MAX).
            pub const fn new(red: u16, green: u16, blue: u16) -> Result<Self, OutOfRange> {
                let (name, level) = if red > Self::MAX {
                    ("red", red)
                } else if green > Self::MAX {
                    ("green", green)
                } else {
                    ("blue", blue)
                };
                match OutOfRange::__check(name, level as u32, 0, Self::MAX as u32) {
                    Ok(()) => Ok(Self([red, green, blue])),
                    Err(error) => Err(error),
                }
            }

            /// Red, green and blue.
            pub const fn get(self) -> [u16; 3] {
                self.0
            }

            /// The word of each data lane, from lane 0 on.
            pub const fn pack(self, control: Control, mapping: Mapping) -> [u8; $lanes] {
                let lanes = pack(self.0, control, shifts(Depth::$depth, mapping));
                [$(lanes[$lane]),*]
            }

            /// The reverse of [`pack`](Self::pack).
            pub const fn unpack(lanes: [u8; $lanes], mapping: Mapping) -> (Self, Control) {
                let mut all = [0; 5];
                $(all[$lane] = lanes[$lane];)*
                let (color, control) = unpack(all, shifts(Depth::$depth, mapping));
                (Self(color), control)
            }
        }
    )*};
}

colors! {
    Rgb6: Six, 6, [0 1 2] of 3;
    Rgb8: Eight, 8, [0 1 2 3] of 4;
    Rgb10: Ten, 10, [0 1 2 3 4] of 5;
}
