//! The runtime behind the `panels` crate, which re-exports all of it. Depend on `panels`.
//!
//! Each rule that a datasheet imposes exists once, here, for the checker, the command line and
//! firmware alike. Nothing in this crate allocates or uses floating point.

#![no_std]

#[cfg(feature = "std")]
extern crate std;

pub mod backlight;
pub mod commands;
#[cfg(any(feature = "mipidsi", feature = "lcd-async"))]
pub mod drawing;
#[cfg(feature = "std")]
pub mod host;
pub mod pins;
pub mod pixels;
pub mod power;
pub mod registers;
pub mod straps;
pub mod time;
pub mod timing;
pub mod units;

mod macros;
mod message;
mod model_macros;
mod range;
mod spec;

pub use embedded_hal;
#[cfg(feature = "async")]
pub use embedded_hal_async;
pub use message::Message;
pub use range::{OutOfRange, Range, Side};
pub use spec::{Caveat, CaveatKind, Interface, Level, Links, PanelSpec, Resolution};

/// For generated code only. Files from `emit rust` outlive a release, so what they use stays, like
/// every hidden item, and a trait gains only items with a default.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "defmt")]
    pub use defmt;
    #[cfg(any(feature = "mipidsi", feature = "lcd-async"))]
    pub use embedded_graphics_core::pixelcolor;
    #[cfg(feature = "lcd-async")]
    pub use lcd_async;
    #[cfg(feature = "mipidsi")]
    pub use mipidsi;

    #[cfg(any(feature = "mipidsi", feature = "lcd-async"))]
    pub use crate::drawing::facts::Facts;
    pub use crate::power::engine::{Awaited, Cause, Engine, Next, Plan, Rule, Start};
    pub use crate::power::schedule::{Bound, MAX_RAMP, RampLimit, resolve};
    pub use crate::power::tick::{missed_with_tick, sure_tick};

    #[cfg(feature = "defmt")]
    pub fn format_field(formatter: defmt::Formatter<'_>, name: &str, value: impl defmt::Format) {
        defmt::write!(formatter, "{=str}={} ", name, value);
    }
}
