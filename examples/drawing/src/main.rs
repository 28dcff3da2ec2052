//! Draws on an SPI panel. Its size, offset, inversion, commands and waits all come from the spec.

#![no_std]
#![no_main]

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, text::Text};
use mipidsi::interface::SpiInterface;
use mipidsi::options::{Orientation, Rotation};
use qemu_board::{Pin, Spi, exit, time::Timer};

#[derive(panels::PanelSpec)]
#[panel(file = "panel.yaml")]
struct MyPanel;

#[cortex_m_rt::entry]
fn main() -> ! {
    exit(draw().is_some())
}

fn draw() -> Option<()> {
    let (mut timer, mut buffer) = (Timer::start(), [0; 512]);
    let interface = SpiInterface::new(Spi, Pin("dc"), &mut buffer);
    let mut display = panels::drawing::mipidsi::builder(MyPanel, interface)
        .reset_pin(Pin("reset"))
        .orientation(Orientation::new().rotate(Rotation::Deg90))
        .init(&mut timer)
        .ok()?;
    display.clear(Rgb565::BLUE).ok()?;
    let style = MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE);
    Text::new("Hello", Point::new(10, 30), style).draw(&mut display).ok().map(drop)
}
