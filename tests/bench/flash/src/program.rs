//! One entry point for each measurement. tests/bench/run builds the program once for each, so only
//! what that one reaches is kept. The board's own functions stay undefined, and aren't counted.

#![no_std]
#![no_main]
#![allow(dead_code, unexpected_cfgs)]

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};
use embedded_hal::{digital, spi};
use flash::{Window, by_hand, drawing, with_panels, with_peer};
use mipidsi::interface::SpiInterface;
use panels::power::{Board, Driver, Fault, Off, On, Ramp, Schedule, Sequenced, Switching};
use panels::time::{Clock, Instant};
use panels::units::{Lines, Micros, PixelClock, Pixels};
use panels::{AuoP460hvn02_1 as P460, AuoT315hw04V6 as T315, PanelSpec, checked};
use panels::{auo_p460hvn02_1 as p460, auo_t315hw04_v6 as t315};

unsafe extern "C" {
    safe fn board_now_us() -> u32;
    safe fn board_delay_us(us: u32);
    safe fn board_act(act: u8) -> bool;
    safe fn board_i2c_write(address: u8, bytes: *const u8, count: usize) -> bool;
    safe fn board_spi_write(bytes: *const u8, count: usize) -> bool;
    safe fn board_pin(pin: u8, is_high: bool);
    safe fn board_show(first: u32, second: u32);
}

pub struct Hal;

impl Clock for Hal {
    const TICK: Micros = Micros(1000);

    fn now(&self) -> Instant {
        Instant(board_now_us())
    }
}

impl DelayNs for Hal {
    fn delay_ns(&mut self, ns: u32) {
        board_delay_us(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        board_delay_us(us);
    }
}

impl ErrorType for Hal {
    type Error = ErrorKind;
}

impl I2c for Hal {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        if board_i2c_write(address, bytes.as_ptr(), bytes.len()) {
            Ok(())
        } else {
            Err(ErrorKind::Other)
        }
    }

    fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        Err(ErrorKind::Other)
    }
}

impl spi::ErrorType for Hal {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Hal {
    fn write(&mut self, bytes: &[u8]) -> Result<(), spi::ErrorKind> {
        if board_spi_write(bytes.as_ptr(), bytes.len()) {
            Ok(())
        } else {
            Err(spi::ErrorKind::Other)
        }
    }

    fn transaction(&mut self, _: &mut [spi::Operation<'_, u8>]) -> Result<(), spi::ErrorKind> {
        Err(spi::ErrorKind::Other)
    }
}

struct Pin<const NUMBER: u8>;

impl<const NUMBER: u8> digital::ErrorType for Pin<NUMBER> {
    type Error = core::convert::Infallible;
}

impl<const NUMBER: u8> digital::OutputPin for Pin<NUMBER> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        board_pin(NUMBER, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        board_pin(NUMBER, true);
        Ok(())
    }
}

macro_rules! schedule {
    ($panel:ident, $module:ident) => {
        checked!($panel::schedule($module::power::Ramps {
            vdd_up: None,
            vdd_down: Ramp::up_to(Micros::from_millis(100)),
            vddb_up: Ramp::up_to(Micros::from_millis(30)),
        }))
    };
}

macro_rules! power {
    ($name:literal, $entry:ident, $state:ident, $panel:ident, $module:ident) => {
        impl Board<$panel> for Hal {
            type Error = ();

            fn perform(&mut self, act: $module::power::Act) -> Result<(), ()> {
                if board_act(act as u8) { Ok(()) } else { Err(()) }
            }
        }

        #[cfg_attr(entry = $name, unsafe(no_mangle))]
        extern "C" fn $entry() -> bool {
            const SCHEDULE: Schedule<$panel> = schedule!($panel, $module);
            cycle(&SCHEDULE).is_some()
        }

        /// Its size is that of the largest state.
        #[unsafe(no_mangle)]
        static mut $state: [u8; size_of::<Switching<$panel, Hal, Hal, ()>>()] = [0; _];
    };
}

power!("power_t315", power_t315, STATE_T315, T315, t315);
power!("power_p460", power_p460, STATE_P460, P460, p460);

/// Firmware that shows the row or the act of a fault links their names too.
#[cfg_attr(entry = "power_named", unsafe(no_mangle))]
extern "C" fn power_named() {
    const SCHEDULE: Schedule<T315> = schedule!(T315, t315);
    let cycled =
        Off::new(&SCHEDULE, Hal, Hal).power_up(&mut Hal).and_then(|on| on.power_down(&mut Hal));
    let name = match cycled.map_err(|failed| failed.fault) {
        Err(Fault::Late { row }) => row,
        Err(Fault::Board { act, .. }) => act.name(),
        _ => "",
    };
    board_show(name.as_ptr() as u32, name.len() as u32);
}

#[cfg_attr(entry = "power_driver", unsafe(no_mangle))]
extern "C" fn power_driver() -> bool {
    const SCHEDULE: Schedule<T315> = schedule!(T315, t315);
    let mut driver = Driver::new(&SCHEDULE, Hal, Hal);
    if driver.power_up(&mut Hal).is_err() {
        return false;
    }
    board_show(0, 0);
    driver.power_down(&mut Hal).is_ok()
}

fn cycle<P: PanelSpec>(schedule: &'static Schedule<P>) -> Option<()>
where
    Hal: Board<P>,
{
    let on = Off::new(schedule, Hal, Hal).power_up(&mut Hal).ok()?;
    board_show(0, 0);
    on.power_down(&mut Hal).ok().map(drop)
}

#[cfg_attr(entry = "writes_unchecked", unsafe(no_mangle))]
extern "C" fn writes_unchecked(window: &Window) -> bool {
    by_hand::unchecked(&mut Hal, *window).is_some()
}

#[cfg_attr(entry = "writes_checked", unsafe(no_mangle))]
extern "C" fn writes_checked(driver: &mut by_hand::Driver<Hal>, window: &Window) -> bool {
    driver.checked(&mut Hal, &mut Hal, *window).is_some()
}

#[cfg_attr(entry = "writes_peer", unsafe(no_mangle))]
extern "C" fn writes_peer(window: &Window) -> bool {
    with_peer::write(Hal, *window).is_some()
}

#[cfg_attr(entry = "writes_panels", unsafe(no_mangle))]
extern "C" fn writes_panels(on: &mut On<T315, Hal, Hal>, window: &Window) -> bool {
    with_panels::write(on, Hal, Hal, *window).is_some()
}

#[cfg_attr(entry = "draw_peer", unsafe(no_mangle))]
extern "C" fn draw_peer(buffer: &mut [u8; 512]) -> bool {
    drawing::with_peer(SpiInterface::new(Hal, Pin::<0>, buffer), Pin::<1>, &mut Hal).is_some()
}

#[cfg_attr(entry = "draw_panels", unsafe(no_mangle))]
extern "C" fn draw_panels(buffer: &mut [u8; 512]) -> bool {
    drawing::with_panels(SpiInterface::new(Hal, Pin::<0>, buffer), Pin::<1>, &mut Hal).is_some()
}

#[cfg_attr(entry = "timing_literal", unsafe(no_mangle))]
extern "C" fn timing_literal() {
    board_show(148_400_000, 2196);
}

/// The panel's pinouts and ratings are there too, unused.
#[cfg_attr(entry = "timing_constant", unsafe(no_mangle))]
extern "C" fn timing_constant() {
    use t315::modes::mode_60hz::Timing;
    const TIMING: Timing =
        checked!(Timing::from_totals(PixelClock(148_400_000), Pixels(2196), Lines(1125)));
    board_show(TIMING.pixel_clock.0, TIMING.horizontal.total().0);
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
