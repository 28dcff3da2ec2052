//! Clocks that are narrow, wrong, embassy's or virtual.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use panels::power::{Driver, Fault, Off, Turn};
use panels::time::{Clock, Counter, EmbassyClock, VirtualTime};
use tests::c::Project;
use tests::trace::{self, Before};
use tests::{T460 as NAME, spec_path};

use crate::power::{T460, V460, acts};
use crate::power_c::prelude;
use crate::world::{Flaws, Script, World, block_on};

/// The acts of a power-up that begins at `start`, on a counter that the C engine is given too.
fn on_counter<const BITS: u32, const HZ: u32>(start: i64) {
    let (panel, world) = (tests::panel(NAME), &mut World::<0>::default());
    world.pass(start);
    let timer = world.clone();
    let count = move || (timer.time() * i64::from(HZ) / 1_000_000 % (1 << BITS)) as u32;
    let _ =
        Off::cold(T460, world.clone(), Counter::<BITS, HZ, _>::new(count)).power_up(world).unwrap();
    let ramps = trace::datasheet_ramps(&panel.sequence);
    assert_eq!(trace::judge(&panel.sequence, &ramps, Before::LongOff, &world.trace()), []);
    assert!(world.time() - start < 3_815_000, "{BITS} bits at {HZ} Hz: {}", acts(world));

    let source = prelude(&panel, NAME, &ramps)
        + &format!(
            r#"#include <stdio.h>
static long long now = {start};
static panels_counter timer = PANELS_COUNTER({BITS}, {HZ});
static uint32_t count(void *context) {{ (void)context; return (uint32_t)(now * {HZ} / 1000000 % (1LL << {BITS})); }}
static void delay(void *context, uint32_t us) {{ (void)context; now += us; }}
static int act(void *context, p(act_t) act) {{ (void)context; (void)act; return printf("%lld ", now) < 0; }}
int main(void)
{{
    static p(board_t) board;
    static p(t) panel;
    board.now_us = count, board.delay_us = delay, board.act = act;
    return p(init_with_counter)(&panel, &board, &timer, PANELS_START_COLD) != PANELS_OK || p(power_up)(&panel) != PANELS_OK;
}}
"#
        );
    let times: String = world.acts().iter().map(|(_, at)| format!("{at} ")).collect();
    assert_eq!(Project::new([spec_path(NAME)]).output(&source, ""), times);
}

#[test]
fn a_counter_of_any_width_and_rate_keeps_time_across_its_wraps() {
    on_counter::<16, 1000>(65_436_000);
    on_counter::<16, 1_000_000>(60_000);
    on_counter::<24, 32_768>(511_000_000);
    on_counter::<32, 72_000_000>(59_552_000);
    on_counter::<32, 14_745_600>(290_000_001);
}

#[test]
fn a_counter_whose_counts_are_no_whole_microseconds_is_refused_in_time() {
    let world = &mut World::<0>::default();
    let clock = Counter::<32, 225, _>::new(|| 0);
    let failed = Off::cold(&crate::power::T420, world.clone(), clock).power_up(world).unwrap_err();
    assert_eq!(failed.fault, Fault::CoarseClock);
}

#[test]
fn a_counter_that_steps_back_is_not_a_period_ahead() {
    let count = std::cell::Cell::new(3);
    let clock = Counter::<16, 1000, _>::new(|| count.get());
    let before = clock.now();
    count.set(0xFFFF);
    assert_eq!(before.since(clock.now()).0, 4000);
}

#[test]
fn no_step_back_shortens_a_minimum() {
    // V460H1-L09's backlight waits 500 ms for the video, which comes at 10 ms.
    for behind in [150, 1000, 65_536, 5_000_000, 2_000_000_000] {
        for until in [100_001, 100_101, i64::MAX] {
            let flaws = Flaws { behind: (100_000..until, behind), ..Flaws::default() };
            let world = World::<0>::new(Script { flaws, ..Script::default() });
            let mut switching = Off::cold(&V460, world.clone(), world.clone()).start_power_up();
            while switching.poll().is_some() {
                world.pass(if world.time() == 100_000 { 1 } else { 100 });
            }
            let lit = world.time_of("backlight.on");
            assert!((510_000..511_000).contains(&lit), "{behind} until {until}: {lit}");
        }
    }
}

#[test]
fn a_maximum_over_which_the_clock_wraps_early_counts_as_missed() {
    let flaws = Flaws { period: Some(65_536_000), ..Flaws::default() };
    let world = &mut World::<0>::new(Script { offset: 65_530_000, flaws, ..Script::default() });
    let failed = Off::cold(&V460, world.clone(), world.clone()).power_up(world).unwrap_err();
    assert_eq!(failed.fault, Fault::Late { row: "T2" });
}

#[test]
fn embassys_clock_times_a_power_up() {
    let (world, time) = (World::<0>::default(), embassy_time::MockDriver::get());
    let mut panel = Driver::new(T460, world.clone(), EmbassyClock);
    panel.request(Turn::On);
    while let Some(wait) = panel.poll().unwrap() {
        time.advance(embassy_time::Duration::from_micros(wait.0.into()));
    }
    // The off time of 800 ms, the 3810 ms of power-up, and a tick for each wait in a row.
    assert_eq!(embassy_time::Instant::now().as_micros(), 4_610_003);
    assert!(panel.is_on());
}

#[test]
fn virtual_time_is_a_clock_and_both_delays() {
    let (time, board) = (VirtualTime::new(), World::<0>::default());
    let on = Off::cold(T460, board, &time).power_up(&mut &time).unwrap();
    assert_eq!(time.elapsed(), Duration::from_millis(3810));
    let _ = block_on(on.power_down_async(&mut &time)).unwrap();
    assert_eq!(time.elapsed(), Duration::from_millis(3910));

    let coarse = VirtualTime::<1000>::default();
    (&coarse).delay_us(2999);
    assert_eq!(coarse.now().0, 2000);
}
