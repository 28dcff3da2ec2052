//! Races a power-up against a standby key, and then powers the panel up for good.

#![no_std]
#![no_main]

use defmt_rtt as _;
use embassy_futures::select::{Either, select};
use embedded_hal_async::delay::DelayNs;
use my_panel::backlight::PwmFrequency;
use my_panel::power::{Lines, Ramps};
use my_panel::registers::{Memc, memc};
use panels::backlight::{Brightness, Dim, Enable, Pwm};
use panels::power::{ActiveHigh, Driver, On, Ramp, Schedule, Wired};
use panels::units::Micros;
use panels::{PanelSpec, checked};
use qemu_board::time::Timer;
use qemu_board::{I2c, Pin, PwmChannel};

#[derive(PanelSpec)]
#[panel(file = "../../panels/specs/auo-t315hw04-v6.yaml")]
struct MyPanel;

/// These ramps are this example's own. Measure your board's.
static SCHEDULE: Schedule<MyPanel> = checked!(MyPanel::schedule(Ramps {
    vdd_up: Some(Ramp::between(Micros(2_000), Micros(5_000))),
    vdd_down: Ramp::up_to(Micros(100_000)),
    vddb_up: Ramp::up_to(Micros(40_000)),
}));

/// Any executor will do.
#[cortex_m_rt::entry]
fn main() -> ! {
    qemu_board::exit(embassy_futures::block_on(run(Timer::start())).is_some())
}

async fn run(mut timer: Timer) -> Option<()> {
    // The wiring is this example's own too. It leaves the straps open.
    let lines = Lines {
        vdd: ActiveHigh(Pin("vdd")),
        vddb: ActiveHigh(Pin("vddb")),
        video: ActiveHigh(Pin("video")),
        dimming: Pwm::new(PwmChannel::new(PwmFrequency::TYP.get()), Brightness::FULL),
        backlight: Enable::<MyPanel, _>::new(Pin("backlight")),
        straps: Wired,
    };
    let mut panel = Driver::new(&SCHEDULE, lines, timer);

    // The key is pressed in the middle of the first try. The second waits out the off time.
    for key_after_ms in [1_500, 60_000] {
        let mut key = timer;
        // `panel` owns the hardware, so dropping the future loses nothing.
        let result =
            match select(panel.power_up_async(&mut timer), key.delay_ms(key_after_ms)).await {
                Either::First(Ok(on)) => watch_film(on, key).await,
                Either::First(Err(fault)) => {
                    defmt::error!("{}", fault);
                    None
                }
                Either::Second(()) => {
                    defmt::info!("standby during power-up");
                    Some(())
                }
            };
        panel.power_down_async(&mut timer).await.ok().and(result)?;
    }
    Some(())
}

async fn watch_film(panel: &mut On<MyPanel, impl Dim<MyPanel>, Timer>, delay: Timer) -> Option<()> {
    let mut registers = panel.registers(I2c, delay);
    for mode in [memc::Mode::Off, memc::Mode::TrueMovie] {
        let register = Memc { mode };
        defmt::info!("writing {}", register);
        registers.write_async(register).await.ok()?;
    }
    panel.dim(checked!(Brightness::percent(30))).ok()
}
