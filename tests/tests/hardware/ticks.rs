//! Which ticks a schedule takes, and what a 10 ms RTOS can do.

use embedded_hal::delay::DelayNs;
use fastrand::Rng;
use panels::__private::{missed_with_tick, sure_tick};
use panels::power::{Fault, Off, Ramp, Schedule};
use panels::time::{Clock, Counter};
use panels::units::Micros;
use panels::{AuoP460hvn02_1, AuoT420hw09V0, PanelSpec, auo_p460hvn02_1, auo_t420hw09_v0};
use tests::c::Project;
use tests::random::sequence::Sequence;
use tests::trace::{self, Before};
use tests::{P460, T315, T420, cli, random, spec_path};

use crate::engine::{rules, run_engine};
use crate::power_c::prelude;
use crate::scenario::Scenario;
use crate::world::World;

#[test]
fn a_tick_is_refused_exactly_if_a_punctual_board_would_fault() {
    let (mut taken, mut refused) = (0, 0);
    for seed in 100..400 {
        let (sequence, rng) = (Sequence::new(seed), &mut Rng::with_seed(seed));
        let panel = tests::parse(&(random::head(seed) + &sequence.yaml));
        let (rules, half) = (rules(&panel.schedule, &[]).unwrap(), panel.schedule.up().len() as u8);
        let is_taken = |tick| {
            missed_with_tick(&rules, half, Micros(tick), &mut vec![0; rules.len()]).is_none()
        };
        assert!(is_taken(sure_tick(&rules, half).0.min(1_000_000)), "{}", sequence.yaml);
        for tick in [1000, 4000, 10_000, rng.u32(1..20_000)] {
            let has_fault = |before, dwell| {
                let scenario = Scenario { before, dwell, ..Scenario::punctual() };
                let log = run_engine(&panel, &rules, &scenario, tick);
                log.ends[..2].iter().any(|(end, _)| end == "fault")
            };
            let phase = rng.i64(0..tick.into());
            let faults = has_fault(Before::LongOff, [9_000_000 + phase, 0])
                || has_fault(Before::JustOff, [0, 0]);
            assert_eq!(faults, !is_taken(tick), "{tick} us\n{}", sequence.yaml);
            (taken, refused) = (taken + usize::from(!faults), refused + usize::from(faults));
        }
    }
    assert!(taken > 200 && refused > 200, "{taken} {refused}");
}

#[test]
fn sequence_shows_the_coarsest_tick() {
    let tick = |args: &[&str]| {
        let json = cli([&["sequence", "--json"], args].concat()).ok();
        serde_json::from_str::<serde_json::Value>(&json).unwrap()["tick"].to_string()
    };
    // 40 ms are 12 ticks of 3.6 ms. With one more for the wait and one for the maximum: 50.4 ms.
    assert_eq!(tick(&[T420]), r#"{"max_us":3600,"row":"t8","also_us":[4000,5000]}"#);
    assert_eq!(tick(&[T315]), "null");
    assert!(tick(&[T420, "--ramp", "vdd.up=0.4..10ms"]).starts_with(r#"{"max_us":12600,"#));
}

#[test]
fn c_takes_the_same_ticks_and_refuses_the_others_before_any_act() {
    let panel = tests::panel(T420);
    let source = prelude(&panel, T420, &trace::datasheet_ramps(&panel.sequence))
        + r#"#include <stdio.h>
static uint32_t now_us(void *context) { (void)context; return 0; }
int main(void)
{
    static p(board_t) board;
    board.now_us = now_us;
    for (board.tick_us = 1; board.tick_us < 12000; board.tick_us++) {
        p(t) panel;
        p(act_t) act;
        uint32_t wait_us;
        p(init)(&panel, &board, PANELS_START_COLD);
        printf("%d", p(request_on)(&panel) == PANELS_ERROR_SETUP && p(step)(&panel, &act, &wait_us) == PANELS_STEP_DONE);
    }
    return 0;
}
"#;
    let refused =
        (1..12_000).map(|tick| if crate::power::T420.takes_tick(Micros(tick)) { '0' } else { '1' });
    assert_eq!(Project::new([spec_path(T420)]).output(&source, ""), refused.collect::<String>());
}

#[test]
fn a_coarse_clock_is_refused_before_any_act() {
    let world = &mut World::<10_000>::default();
    let failed =
        Off::cold(&crate::power::T420, world.clone(), world.clone()).power_up(world).unwrap_err();
    assert_eq!((failed.fault, world.trace().len()), (Fault::CoarseClock, 0));
}

/// Sleeps until a tick of 10 ms, as `vTaskDelay` does.
struct Rtos {
    world: World<10_000>,
    /// Whether it sleeps only whole ticks, and spins for less than one.
    spins: bool,
}

impl DelayNs for Rtos {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        let ticks = if self.spins { us / 10_000 } else { us.div_ceil(10_000) };
        let until_tick = i64::from(ticks) * 10_000 - self.world.time() % 10_000;
        self.world.pass(if ticks == 0 { us.into() } else { until_tick });
    }
}

/// Power cycles that begin at every phase of the tick, with acts of 0.2 ms.
fn survives<P: PanelSpec, C: Clock>(
    (name, rise): (&str, i64),
    schedule: Schedule<P>,
    spins: bool,
    clock: impl Fn(World<10_000>) -> C,
) {
    let (panel, schedule) = (tests::panel(name), &*Box::leak(Box::new(schedule)));
    let mut ramps = trace::datasheet_ramps(&panel.sequence);
    ramps.insert("vdd.up".to_owned(), (400, rise));
    for phase in (0..10_000).step_by(50) {
        let world = World::<10_000>::default();
        world.0.borrow_mut().script.durations = [200; 8];
        world.pass(phase);
        let delay = &mut Rtos { world: world.clone(), spins };
        let on = Off::cold(schedule, world.clone(), clock(world.clone())).power_up(delay).unwrap();
        let _ = on.power_down(delay).unwrap().power_up(delay).unwrap();
        assert_eq!(trace::judge(&panel.sequence, &ramps, Before::LongOff, &world.trace()), []);
    }
}

fn schedules(vdd_up: Option<Ramp>) -> (Schedule<AuoP460hvn02_1>, Schedule<AuoT420hw09V0>) {
    let (vdd_down, vddb_up) = (Ramp::up_to(Micros(100_000)), Ramp::up_to(Micros(30_000)));
    (
        AuoP460hvn02_1::schedule(auo_p460hvn02_1::power::Ramps { vdd_up, vdd_down, vddb_up })
            .unwrap(),
        AuoT420hw09V0::schedule(auo_t420hw09_v0::power::Ramps { vdd_up, vdd_down }).unwrap(),
    )
}

#[test]
fn a_10_ms_rtos_works_with_a_stated_rise_of_10_ms() {
    let (p460, t420) = schedules(Some(Ramp::up_to(Micros(10_000))));
    survives((P460, 10_000), p460, false, |world| world);
    survives((T420, 10_000), t420, false, |world| world);
}

#[test]
fn a_10_ms_rtos_works_with_a_cycle_counter() {
    let cycles = |world: World<10_000>| {
        Counter::<32, 72_000_000, _>::new(move || (world.time() * 72) as u32)
    };
    let (p460, t420) = schedules(None);
    survives((P460, 30_000), p460, true, cycles);
    survives((T420, 30_000), t420, true, cycles);
}
