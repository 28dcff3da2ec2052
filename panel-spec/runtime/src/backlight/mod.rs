//! Dimming the backlight, switching it and reading its fault pin.
//!
//! A board has one dimming line, which is a [`Pwm`] or an [`Analog`] and never both. The derive
//! implements this module's panel traits only where the datasheet has the pin.

mod brightness;
mod dimming;
mod pins;

pub use brightness::Brightness;
pub use dimming::{Analog, AnalogDimmed, Dim, DimmingLine, Preset, Pwm, PwmDimmed};
pub use pins::{Enable, FaultPin, HasEnable, HasFaultPin};
