//! What is done to the panel. The hardware and the dry run share all of it.

use std::error::Error;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use panels::auo_t315hw04_v6::power::{Lines, Ramps};
use panels::auo_t315hw04_v6::registers::{Memc, Osd, memc, osd};
use panels::backlight::Enable;
use panels::power::{ActiveHigh, Off, Outcome, Ramp, Schedule, Wired};
use panels::time::Clock;
use panels::units::Micros;
use panels::{AuoT315hw04V6 as Panel, checked};

/// These ramps are this example's own. Measure your board's.
static SCHEDULE: Schedule<Panel> = checked!(Panel::schedule(Ramps {
    vdd_up: Some(Ramp::between(Micros(2_000), Micros(5_000))),
    vdd_down: Ramp::up_to(Micros(100_000)),
    vddb_up: Ramp::up_to(Micros(40_000)),
}));

/// The longest sleep between two looks at `should_stop`, in microseconds.
const NAP: u32 = 100_000;

/// The wiring is this example's own: each pin is high for on, and `video` enables an LVDS
/// transmitter.
pub struct Pins<T> {
    pub vdd: T,
    pub vddb: T,
    pub video: T,
    pub backlight: T,
}

/// Keeps the panel on for `seconds`, or until `should_stop`.
pub fn run(
    pins: Pins<impl OutputPin>,
    i2c: impl I2c,
    clock: impl Clock,
    mut delay: impl DelayNs,
    seconds: u32,
    should_stop: impl Fn() -> bool,
) -> Result<(), Box<dyn Error>> {
    let lines = Lines {
        vdd: ActiveHigh(pins.vdd),
        vddb: ActiveHigh(pins.vddb),
        video: ActiveHigh(pins.video),
        backlight: Enable::<Panel, _>::new(pins.backlight),
        // Left open, these give full brightness, and 8-bit VESA at 60 Hz.
        dimming: Wired,
        straps: Wired,
    };

    // Polled, so that a signal can turn the power-up round.
    let mut switching = Off::new(&SCHEDULE, lines, clock).start_power_up();
    let mut panel = loop {
        if should_stop() {
            switching.request_off();
        }
        if let Some(wait) = switching.poll() {
            delay.delay_us(wait.0.min(NAP));
        }
        match switching.finish() {
            Outcome::Busy(busy) => switching = busy,
            Outcome::On(on) => break on,
            Outcome::Off(_) => return Ok(()),
            Outcome::Failed(failed) => return Err(failed.to_string().into()),
        }
    };

    // Dropping the panel is no power-down, so an error mustn't skip that.
    let mut registers = panel.registers(i2c, &mut delay);
    let written = registers
        .write(Memc { mode: memc::Mode::LowLatency })
        .and_then(|()| registers.write(Osd { state: osd::State::On }));
    let mut naps = u64::from(seconds) * u64::from(1_000_000 / NAP);
    while naps > 0 && written.is_ok() && !should_stop() {
        delay.delay_us(NAP);
        naps -= 1;
    }

    drop(panel.power_down(&mut delay).map_err(|failed| failed.to_string())?);
    written.map_err(|error| error.to_string().into())
}
