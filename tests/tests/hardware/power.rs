//! The sequencer as firmware uses it, against times from the datasheets.

use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use panels::backlight::{Brightness, Enable, Pwm};
use panels::power::{
    AcceptAssumedLimits, ActiveHigh, ActiveLow, Callback, Fault, Off, On, Outcome, Ramp, Schedule,
    Turn, Wired,
};
use panels::straps::StrapPin;
use panels::units::Micros;
use panels::{
    AuoT420hw09V0, AuoT460hw03V5, CmoV460h1L09, PanelSpec, auo_t420hw09_v0 as t420,
    auo_t460hw03_v5 as t460, checked, cmo_v460h1_l09 as v460,
};

use crate::backlight::Channel;
use crate::world::{Broken, Script, World};

pub const T460: &Schedule<AuoT460hw03V5> = &AuoT460hw03V5::SCHEDULE;
pub const T420: Schedule<AuoT420hw09V0> = checked!(AuoT420hw09V0::schedule(t420::power::Ramps {
    vdd_up: None,
    vdd_down: Ramp::up_to(Micros::from_millis(100))
}));
pub const V460: Schedule<CmoV460h1L09> = checked!(CmoV460h1L09::schedule(
    v460::power::Ramps { vcc_up: None, vcc_down: Ramp::up_to(Micros(0)) },
    AcceptAssumedLimits
));

pub fn acts(world: &World) -> String {
    world
        .acts()
        .iter()
        .map(|(act, at)| format!("{act} {}", *at as f64 / 1000.0))
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn scripted(durations: [u32; 8], lateness: [u32; 8], failing: &[usize]) -> World {
    let (offset, failing) = (u32::MAX - 1000, failing.to_vec());
    World::new(Script { offset, durations, lateness, failing, ..Script::default() })
}

#[test]
fn a_cycle_follows_the_datasheet() {
    let world = &mut World::default();
    let on = Off::cold(T460, world.clone(), world.clone()).power_up(world).unwrap();
    let _ = on.power_down(world).unwrap().power_up(world).unwrap();
    assert_eq!(
        acts(world),
        "vdd.on 0, video.on 2510, bus.on 2530, backlight.on 3810, \
         bus.off 3810, backlight.off 3810, video.off 3880, vdd.off 3910, \
         vdd.on 4710, video.on 7220, bus.on 7240, backlight.on 8520"
    );
}

#[test]
fn the_first_power_up_waits_for_what_remains_of_the_off_time() {
    let world = &mut World::<0>::default();
    let off = Off::new(&T420, world.clone(), world.clone());
    world.pass(250_000);
    let _ = off.power_up(world).unwrap();
    assert_eq!((world.time_of("vdd.on"), world.sleeps()), (600_000, 3));
}

#[test]
fn minima_count_from_when_an_act_has_finished() {
    let world = &mut scripted([7000, 200_000, 0, 0, 0, 0, 0, 0], [0; 8], &[]);
    let _ = Off::cold(T460, world.clone(), world.clone()).power_up(world).unwrap();
    assert_eq!(acts(world), "vdd.on 0, video.on 2517, bus.on 2717, backlight.on 4017");
}

#[test]
fn a_missed_maximum_names_its_row_and_powers_down() {
    let world = &mut scripted([0; 8], [40_501, 0, 0, 0, 0, 0, 0, 0], &[]);
    let failed = Off::cold(&V460, world.clone(), world.clone()).power_up(world).unwrap_err();
    assert_eq!(
        (failed.fault, failed.to_string().as_str()),
        (Fault::Late { row: "T2" }, "the maximum of T2 was missed")
    );
    assert_eq!(acts(world), "vcc.on 0, vcc.off 50.501");

    let _ = failed.panel.power_up(world).unwrap();
    assert_eq!(world.time_of("vcc.on"), 1_050_501);
}

#[test]
fn a_maximum_may_be_met_exactly() {
    let world = &mut scripted([0; 8], [40_500, 0, 0, 0, 0, 0, 0, 0], &[]);
    let _ = Off::cold(&V460, world.clone(), world.clone()).power_up(world).unwrap();
    assert_eq!(world.time_of("video.on"), 50_500);
}

#[test]
fn a_board_error_is_handed_back_after_power_down() {
    let world = &mut scripted([0; 8], [0; 8], &[2]);
    let failed = Off::cold(&V460, world.clone(), world.clone()).power_up(world).unwrap_err();
    assert_eq!(failed.fault, Fault::Board { act: v460::power::Act::BacklightOn, error: Broken });
    assert_eq!(
        acts(world),
        "vcc.on 0, video.on 10, backlight.on 510, backlight.off 510, video.off 710, vcc.off 710"
    );
    assert!(!failed.panel.is_stuck());
    assert_eq!(failed.panel.release().0.trace().len(), 6);
}

#[test]
fn a_line_that_stays_on_is_switched_off_before_the_next_power_up() {
    let world = &mut scripted([0; 8], [0; 8], &[2, 3]);
    let failed = On::adopt(&V460, world.clone(), world.clone()).power_down(world).unwrap_err();
    assert!(failed.panel.is_stuck());
    let _ = failed.panel.power_up(world).unwrap();
    assert_eq!(
        acts(world),
        "backlight.off 0, video.off 200, vcc.off 200, vcc.off 200, \
         backlight.off 200, video.off 400, vcc.off 400, vcc.on 1400, video.on 1410, backlight.on 1910"
    );
}

#[test]
fn polling_says_when_to_come_back() {
    let world = World::<0>::default();
    let mut switching = Off::cold(&V460, world.clone(), world.clone()).start_power_up();
    assert_eq!(switching.poll(), Some(Micros(10_000)));
    world.pass(4000);
    assert_eq!(switching.poll(), Some(Micros(6000)));
    let Outcome::Busy(mut switching) = switching.finish() else { panic!("it isn't on yet") };
    switching.request_off();
    assert_eq!(switching.poll(), None);
    assert!(matches!(switching.finish(), Outcome::Off(_)));
    assert_eq!(acts(&world), "vcc.on 0, vcc.off 4");
}

#[test]
fn ramps_are_checked_against_the_datasheet() {
    let error = |vdd_up| {
        AuoT460hw03V5::schedule(t460::power::Ramps { vdd_up: Some(vdd_up), vdd_down: None })
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        error(Ramp::up_to(Micros(30_001))),
        "vdd.up 30.001 ms is above the maximum of 30 ms"
    );
    assert_eq!(
        error(Ramp::between(Micros(399), Micros(5000))),
        "vdd.up 0.399 ms is below the minimum of 0.4 ms"
    );
    assert_eq!(error(Ramp::up_to(Micros(100))), "vdd.up 0.1 ms is below the minimum of 0.4 ms");

    let ramps = crate::derived::awkward::power::Ramps { type_up: Ramp::up_to(Micros(89_001)) };
    assert_eq!(
        crate::derived::Awkward::schedule(ramps).unwrap_err().to_string(),
        "with these ramps, the maximum of t*/ can't be kept"
    );
}

#[test]
fn ramps_in_the_attribute_give_a_constant() {
    #[derive(PanelSpec)]
    #[panel(
        file = "../panels/specs/auo-t420hw09-v0.yaml",
        ramp = "vdd.up=2..5ms",
        ramp = "vdd.down=..100ms"
    )]
    struct Cell;

    let world = &mut World::default();
    let _ = Off::new(&Cell::SCHEDULE, world.clone(), world.clone()).power_up(world).unwrap();
    assert_eq!(acts(world), "vdd.on 600, straps.on 615, video.on 615, backlight.on 1065");
}

#[test]
fn pins_of_either_polarity_take_a_line_each() {
    let pin = |states: [State; 2]| Mock::new(&states.map(Transaction::set));
    let mut pins = [
        pin([State::Low, State::High]),
        pin([State::High, State::Low]),
        pin([State::Low, State::Low]),
    ];
    let levels = checked!(t420::straps::Levels::select(
        t420::straps::formats::JEIDA_8,
        t420::straps::modes::MODE_60HZ
    ));
    let lines = t420::power::Lines {
        vdd: ActiveLow(pins[0].clone()),
        backlight: ActiveHigh(pins[1].clone()),
        straps: StrapPin::new(pins[2].clone(), t420::straps::LVDS_SEL, levels),
        video: Wired,
    };
    let world = &mut World::<0>::default();
    let _ =
        Off::cold(&T420, lines, world.clone()).power_up(world).unwrap().power_down(world).unwrap();
    pins.iter_mut().for_each(Mock::done);
}

#[test]
fn lines_that_the_sequence_leaves_out_go_with_the_video_and_the_backlight() {
    let world = &mut World::default();
    let line = |name: &'static str| {
        let world = world.clone();
        Callback(move |turn| {
            world.act(&format!("{name}.{}", if turn == Turn::On { "on" } else { "off" }))
        })
    };
    let (channel, mut enable) =
        (Channel::new(1000), Mock::new(&[State::High, State::Low].map(Transaction::set)));
    let lines = v460::power::Lines {
        vcc: (line("vcc"), line("vbl")),
        straps: [line("a"), line("b")],
        video: line("video"),
        dimming: Pwm::new(channel.clone(), Brightness::FULL),
        backlight: Enable::<CmoV460h1L09, _>::new(enable.clone()),
    };
    let _ =
        Off::cold(&V460, lines, world.clone()).power_up(world).unwrap().power_down(world).unwrap();
    assert_eq!(
        acts(world),
        "vcc.on 0, vbl.on 0, a.on 10, b.on 10, video.on 10, video.off 710, b.off 710, a.off 710, vbl.off 710, vcc.off 710"
    );
    assert_eq!(channel.duties(), [1000, 0]);
    enable.done();
}

#[test]
fn a_host_has_a_clock_and_a_delay() {
    let (world, start) = (World::<0>::default(), std::time::Instant::now());
    let on = On::adopt(&V460, world.clone(), panels::host::SystemClock::new());
    // A busy machine may miss T3, which is reported. The panel goes off either way.
    let _ = on.power_down(&mut panels::host::Sleep);
    assert!(start.elapsed().as_millis() >= 200);
    assert_eq!(acts(&world), "backlight.off 0, video.off 0, vcc.off 0");
}

#[test]
fn a_line_that_stays_on_can_be_tried_again() {
    let world = &mut scripted([0; 8], [0; 8], &[2, 3]);
    let failed = On::adopt(&V460, world.clone(), world.clone()).power_down(world).unwrap_err();
    let mut switching = failed.panel.retry_power_down();
    switching.run(world);
    assert!(matches!(switching.finish(), Outcome::Off(off) if !off.is_stuck()));
    assert_eq!(world.time_of("vcc.off"), 400_000);
}

#[test]
fn dimming_that_nothing_orders_goes_off_first() {
    use crate::derived::{Awkward, awkward::power};
    const SCHEDULE: Schedule<Awkward> =
        checked!(Awkward::schedule(power::Ramps { type_up: Ramp::up_to(Micros(0)) }));

    let (world, channel) = (&mut World::<0>::default(), Channel::new(100));
    let dimming = Pwm::new(channel.clone(), Brightness::FULL);
    let lines = power::Lines { type_: Wired, reset: Wired, self_: Wired, line: Wired, dimming };
    let mut on = Off::cold(&SCHEDULE, lines, world.clone()).power_up(world).unwrap();
    on.dim(Brightness::FULL).unwrap();
    let off = on.power_down(world).unwrap();
    assert_eq!(channel.duties(), [90, 0]);
    let _ = off.power_up(world).unwrap();
    assert_eq!(channel.duties(), [90, 0, 90]);
}
