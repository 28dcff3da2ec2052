//! The commands of the standard page that this crate sends or looks for.

/// Resets the controller.
pub const SWRESET: u8 = 0x01;
/// Enters sleep.
pub const SLPIN: u8 = 0x10;
/// Leaves sleep.
pub const SLPOUT: u8 = 0x11;
/// Stops inverting the picture.
pub const INVOFF: u8 = 0x20;
/// Inverts the picture.
pub const INVON: u8 = 0x21;
/// Blanks the picture.
pub const DISPOFF: u8 = 0x28;
/// Shows the picture.
pub const DISPON: u8 = 0x29;
/// Sets the window's columns.
pub const CASET: u8 = 0x2A;
/// Sets the window's rows.
pub const RASET: u8 = 0x2B;
/// Writes pixels into the window.
pub const RAMWR: u8 = 0x2C;
/// Sets the directions of the RAM, and the order of the colours.
pub const MADCTL: u8 = 0x36;
/// Sets the pixel format.
pub const COLMOD: u8 = 0x3A;
