use core::fmt;

use super::Polarity;
use crate::units::{FrameRate, LineRate, Lines, PixelClock, Pixels, Scale, Unit};
use crate::{Links, Message, OutOfRange};

macro_rules! limits {
    ($($variant:ident $name:literal,)*) => {
        /// One of the limits that a timing has to keep.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Limit {
            $(#[doc = concat!("The ", $name, ".")] $variant,)*
        }

        impl Limit {
            /// Every limit, in the order in which they are checked.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// Its name in messages.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

limits! {
    HActive "horizontal active",
    VActive "vertical active",
    Clock "pixel clock",
    HTotal "horizontal total",
    HBlanking "horizontal blanking",
    HFrontPorch "horizontal front porch",
    HSync "horizontal sync",
    HBackPorch "horizontal back porch",
    WholeClocks "whole number of clocks a line",
    VTotal "vertical total",
    VBlanking "vertical blanking",
    VFrontPorch "vertical front porch",
    VSync "vertical sync",
    VBackPorch "vertical back porch",
    LineRate "line rate",
    FrameRate "frame rate",
    HPolarity "horizontal sync polarity",
    VPolarity "vertical sync polarity",
    HSyncAndBackPorch "horizontal sync and back porch",
    VSyncAndBackPorch "vertical sync and back porch",
}

impl Limit {
    const fn scale(self) -> Scale {
        match self {
            Self::Clock => PixelClock::SCALE,
            Self::LineRate => LineRate::SCALE,
            Self::FrameRate => FrameRate::SCALE,
            Self::VActive | Self::VTotal | Self::VBlanking => Lines::SCALE,
            Self::VFrontPorch | Self::VSync | Self::VBackPorch => Lines::SCALE,
            Self::VSyncAndBackPorch => Lines::SCALE,
            _ => Pixels::SCALE,
        }
    }
}

/// A limit that a timing breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Violation {
    pub(super) limit: Limit,
    pub(super) cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Cause {
    Beyond {
        value: u32,
        bound: u32,
    },
    Differs {
        value: u32,
        expected: u32,
    },
    /// `period` is in pixels. The rate is worked out only for the message, as that takes a division.
    Rate {
        clock: PixelClock,
        period: u64,
        bound: u32,
    },
    Uneven {
        total: Pixels,
        links: Links,
    },
    Opposite {
        expected: Polarity,
    },
}

impl Violation {
    /// The limit that is broken.
    pub const fn limit(&self) -> Limit {
        self.limit
    }

    /// Such as "line rate 56.25 kHz is below the minimum of 60 kHz".
    pub const fn message(&self) -> Message {
        let (name, scale) = (self.limit.name(), self.limit.scale());
        match self.cause {
            Cause::Beyond { value, bound } => {
                OutOfRange::new(name, value as i64, bound as i64, scale).message()
            }
            Cause::Differs { value, expected } => Message::new(name)
                .text(" ")
                .quantity(value as i64, scale)
                .text(" is not the panel's ")
                .quantity(expected as i64, scale),
            Cause::Rate { clock, period, bound } => {
                let rate = rate_away_from(bound, clock, period);
                OutOfRange::new(name, rate as i64, bound as i64, scale).message()
            }
            Cause::Uneven { total, links } => Message::new("horizontal total ")
                .quantity(total.0 as i64, scale)
                .text(" is no whole number of clocks on ")
                .decimal(links.count() as i64, 0)
                .text(" links"),
            Cause::Opposite { expected } => Message::new(name).text(match expected {
                Polarity::Positive => " is negative, and must be positive",
                Polarity::Negative => " is positive, and must be negative",
            }),
        }
    }
}

/// Rounds so that a rate just past its bound isn't shown as equal to it.
const fn rate_away_from(bound: u32, clock: PixelClock, period: u64) -> u64 {
    let millihertz = clock.0 as u64 * 1000;
    match millihertz.checked_div(period) {
        Some(rate) if rate < bound as u64 => rate,
        Some(_) => millihertz.div_ceil(period),
        None => millihertz,
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(formatter)
    }
}

impl core::error::Error for Violation {}
