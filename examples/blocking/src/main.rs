//! Powers a panel up, writes its registers, dims it and powers it down.

#![no_std]
#![no_main]

use my_panel::backlight::PwmFrequency;
use my_panel::power::{Lines, Ramps};
use my_panel::registers::{Memc, MemcLevel, Osd, OsdWindow, memc, memc_level, osd, osd_window};
use my_panel::straps::{self, Levels};
use panels::backlight::{Brightness, Dim, Enable, Pwm};
use panels::power::{ActiveHigh, ActiveLow, Off, On, Ramp, Schedule};
use panels::straps::StrapPin;
use panels::units::Micros;
use panels::{PanelSpec, checked};
use qemu_board::time::Timer;
use qemu_board::{I2c, Pin, PwmChannel, exit};

/// The derive puts the datasheet in the module `my_panel`.
#[derive(PanelSpec)]
#[panel(file = "../../panels/specs/auo-t315hw04-v6.yaml")]
struct MyPanel;

/// These ramps are this example's own. Measure your board's.
static SCHEDULE: Schedule<MyPanel> = checked!(MyPanel::schedule(Ramps {
    vdd_up: Some(Ramp::between(Micros(2_000), Micros(5_000))),
    vdd_down: Ramp::up_to(Micros(100_000)),
    vddb_up: Ramp::up_to(Micros(40_000)),
}));

const STRAPS: Levels = checked!(Levels::select(straps::formats::VESA_8, straps::modes::MODE_60HZ));

/// A width of 1921 would stop the build.
const MENU: OsdWindow = OsdWindow {
    width: checked!(osd_window::Width::new(640)),
    height: checked!(osd_window::Height::new(360)),
    x: checked!(osd_window::X::new(100)),
    y: checked!(osd_window::Y::new(50)),
};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut timer = Timer::start();
    let pwm = PwmChannel::new(PwmFrequency::TYP.get());
    // The wiring is this example's own too. Every line must be off by now.
    let lines = Lines {
        vdd: ActiveHigh(Pin("vdd")),
        vddb: ActiveLow(Pin("vddb_n")),
        video: ActiveHigh(Pin("video")),
        dimming: Pwm::new(pwm, checked!(Brightness::percent(50))),
        backlight: Enable::<MyPanel, _>::new(Pin("backlight")),
        straps: [
            StrapPin::new(Pin("LVDS_SEL"), straps::LVDS_SEL, STRAPS),
            StrapPin::new(Pin("FR_SEL"), straps::FR_SEL, STRAPS),
        ],
    };

    // After a fault, the sequencer has already powered the panel down.
    let Ok(mut panel) = Off::new(&SCHEDULE, lines, timer).power_up(&mut timer) else { exit(false) };
    // Dropping the panel is no power-down, so an error mustn't skip that.
    let has_worked = show_menu(&mut panel, timer).is_some();
    let is_off = panel.power_down(&mut timer).is_ok();
    exit(has_worked && is_off)
}

fn show_menu(panel: &mut On<MyPanel, impl Dim<MyPanel>, Timer>, delay: Timer) -> Option<()> {
    // The driver keeps the gap between commands, and refuses the window until the OSD is on.
    let mut registers = panel.registers(I2c, delay);
    registers.write(MemcLevel { level: memc_level::Level::Strong }).ok()?;
    registers.write(Osd { state: osd::State::On }).ok()?;
    registers.write(MENU).ok()?;
    registers.write(Memc { mode: memc::Mode::TrueMovie }).ok()?;

    panel.dim(checked!(Brightness::percent(80))).ok()?;
    // This gives the datasheet's minimum duty, not 0.
    panel.dim(Brightness::DARKEST).ok()
}
