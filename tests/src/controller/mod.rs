//! A simulated controller, from the datasheet of the ST7789V, version 1.4.
//!
//! [`Chip`] uses nothing of `panels`, not even the numbers of the commands. [`Rig`] wires it to
//! embedded-hal.

mod chip;
mod glass;
mod rig;

pub use chip::{Breach, Chip, Datasheet};
pub use glass::{Color, Glass};
pub use rig::{Failure, Pin, Rig, Wiring, block_on, poll_at_most};
