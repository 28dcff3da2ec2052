//! Integer units. Each is a type of its own, so that pixels can't be taken for clocks.
//!
//! ```
//! # use panel_runtime as panels;
//! use panels::{Links, units::{Clocks, LinkClock, PixelClock, Pixels}};
//!
//! assert_eq!(Clocks(1100).to_pixels(Links::Two), Some(Pixels(2200)));
//! assert_eq!(PixelClock(148_500_000).to_link_clock(Links::Two), Some(LinkClock(74_250_000)));
//! assert_eq!(LinkClock(74_250_000).to_string(), "74.25 MHz");
//! ```

use core::fmt;

use crate::{Links, Message, OutOfRange, Range};

/// How an integer is shown: `value / 10^places`, then the symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scale {
    pub(crate) symbol: &'static str,
    pub(crate) places: u8,
}

impl Scale {
    /// A unit that is worth `10^places` of the stored one. `places` counts up to 18.
    pub const fn new(symbol: &'static str, places: u8) -> Self {
        Self { symbol, places: if places > 18 { 18 } else { places } }
    }

    /// The unit's symbol. A ratio has none.
    pub const fn symbol(self) -> &'static str {
        self.symbol
    }

    /// `value` in this unit, without the symbol.
    pub const fn number(self, value: i64) -> Message {
        Message::new("").decimal(value, self.places)
    }

    /// `value` in this unit, with the symbol.
    pub const fn show(self, value: i64) -> Message {
        Message::new("").quantity(value, self)
    }
}

/// Any of this module's units.
pub trait Unit: Copy + Ord {
    /// How it is shown.
    const SCALE: Scale;

    /// The stored integer.
    fn raw(self) -> i64;
}

macro_rules! units {
    ($($(#[$doc:meta])* $name:ident($int:ty) = $symbol:literal / $places:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name(pub $int);

        impl Unit for $name {
            const SCALE: Scale = Scale::new($symbol, $places);

            fn raw(self) -> i64 {
                self.0 as i64
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                Self::SCALE.show(self.raw()).fmt(formatter)
            }
        }

        impl Range<$name> {
            /// Whether the range allows `value`.
            #[inline]
            pub const fn contains(&self, value: $name) -> bool {
                self.check("", value).is_ok()
            }

            /// Returns `value` if the range allows it. The error calls the value `name`.
            #[inline]
            pub const fn check(&self, name: &'static str, value: $name) -> Result<$name, OutOfRange> {
                let bound = match (self.lowest(), self.highest()) {
                    (Some(lowest), _) if value.0 < lowest.0 => lowest,
                    (_, Some(highest)) if value.0 > highest.0 => highest,
                    _ => return Ok(value),
                };
                Err(OutOfRange::new(name, value.0 as i64, bound.0 as i64, $name::SCALE))
            }
        }
    )*};
}

units! {
    /// The rate of pixels over all links together, in hertz: what a display controller counts.
    PixelClock(u32) = "MHz" / 6;
    /// The clock of one link, in hertz: what a datasheet counts.
    LinkClock(u32) = "MHz" / 6;
    /// A horizontal length in pixels, over all links together.
    Pixels(u32) = "pixels" / 0;
    /// A horizontal length in clocks of one link.
    Clocks(u32) = "clocks" / 0;
    /// A vertical length in lines.
    Lines(u32) = "lines" / 0;
    /// Lines a second, in millihertz.
    LineRate(u32) = "kHz" / 6;
    /// Frames a second, in millihertz.
    FrameRate(u32) = "Hz" / 3;
    /// Any other frequency.
    Hertz(u32) = "Hz" / 0;
    /// The bit rate of a lane, in kilobits a second.
    Kbps(u32) = "Mbps" / 3;
    /// A time in microseconds, up to 71 minutes.
    Micros(u32) = "ms" / 3;
    /// A time on the scale of one bit: skew, jitter, setup and hold.
    Picoseconds(i32) = "ps" / 0;
    /// A life time.
    Hours(u32) = "h" / 0;
    /// A voltage.
    Millivolts(i32) = "V" / 3;
    /// A current.
    Microamps(i32) = "A" / 6;
    /// A power.
    Microwatts(i32) = "W" / 6;
    /// A resistance.
    Ohms(u32) = "ohm" / 0;
    /// A temperature, in thousandths of a degree Celsius.
    Millicelsius(i32) = "°C" / 3;
    /// A share, in thousandths of a percent.
    Millipercent(i32) = "%" / 3;
    /// A plain number, such as a contrast or a colour coordinate, in millionths.
    Ratio(i64) = "" / 6;
    /// A length.
    Nanometres(i64) = "mm" / 6;
    /// A screen diagonal.
    Milliinches(u32) = "in" / 3;
    /// A mass.
    Milligrams(u32) = "g" / 3;
    /// A luminance, in thousandths of a cd/m².
    Millinits(u32) = "cd/m²" / 3;
    /// An angle.
    Millidegrees(i32) = "deg" / 3;
    /// An acceleration, in thousandths of standard gravity.
    Milligravities(u32) = "G" / 3;
}

impl Micros {
    /// This many milliseconds, or the longest time if that overflows.
    pub const fn from_millis(millis: u32) -> Self {
        Self(millis.saturating_mul(1000))
    }
}

macro_rules! per_link {
    ($one:ident::$to_all:ident, $all:ident::$to_one:ident) => {
        impl $one {
            /// The same over all `links` together. `None` if that overflows.
            pub const fn $to_all(self, links: Links) -> Option<$all> {
                match self.0.checked_mul(links.count()) {
                    Some(value) => Some($all(value)),
                    None => None,
                }
            }
        }

        impl $all {
            /// The share of one of `links`. `None` if it doesn't divide evenly.
            pub const fn $to_one(self, links: Links) -> Option<$one> {
                if self.0.is_multiple_of(links.count()) {
                    Some($one(self.0 / links.count()))
                } else {
                    None
                }
            }
        }
    };
}

per_link!(LinkClock::to_pixel_clock, PixelClock::to_link_clock);
per_link!(Clocks::to_pixels, Pixels::to_clocks);
