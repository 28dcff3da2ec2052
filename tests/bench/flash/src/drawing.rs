//! The same job with mipidsi's own ST7789 and with a derived model: reset, set up, and fill the glass.

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::prelude::{DrawTarget, RgbColor};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use mipidsi::Builder;
use mipidsi::interface::Interface;
use mipidsi::models::ST7789;
use mipidsi::options::ColorInversion;

#[derive(panels::PanelSpec)]
#[panel(file = "../../../examples/drawing/panel.yaml")]
struct Module;

pub fn with_peer(
    interface: impl Interface<Word = u8>,
    reset: impl OutputPin,
    delay: &mut impl DelayNs,
) -> Option<()> {
    let builder = Builder::new(ST7789, interface)
        .display_size(135, 240)
        .display_offset(52, 40)
        .invert_colors(ColorInversion::Inverted);
    builder.reset_pin(reset).init(delay).ok()?.clear(Rgb565::BLUE).ok()
}

pub fn with_panels(
    interface: impl Interface<Word = u8>,
    reset: impl OutputPin,
    delay: &mut impl DelayNs,
) -> Option<()> {
    let builder = panels::drawing::mipidsi::builder(Module, interface);
    builder.reset_pin(reset).init(delay).ok()?.clear(Rgb565::BLUE).ok()
}
