//! The panel as a `Model` of mipidsi and of lcd-async, which do the drawing.
//!
//! The derive implements it for a panel whose controller has RAM. The colour order and the
//! inversion are the spec's, whatever a builder is told.

#[cfg(feature = "lcd-async")]
pub mod lcd_async;
#[cfg(feature = "mipidsi")]
pub mod mipidsi;

pub(crate) mod facts;

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_hal::digital::{ErrorType, OutputPin};

/// The model of a panel `P` that the sequencer has brought up. Its `init` only sets the orientation.
#[derive(Debug)]
pub struct Running<P>(PhantomData<fn() -> P>);

/// Stands for the reset pin, which the sequencer keeps. Without one, a builder would send SWRESET.
#[derive(Debug)]
pub struct KeptReset(());

impl ErrorType for KeptReset {
    type Error = Infallible;
}

impl OutputPin for KeptReset {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
