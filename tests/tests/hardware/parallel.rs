//! What a parallel panel's datasheet says of its timing, its signals and its reset, in Rust and C.

use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};
use panels::pins::Role;
use panels::pixels::{ColorOrder, Depth};
use panels::power::{Off, Wired};
use panels::timing::{ClockEdge, Limit};
use panels::units::{Lines, LinkClock, PixelClock, Pixels};
use panels::{Level, PanelSpec, checked};
use tests::c::Project;
use tests::spec_path;

use crate::derived::{Bgr565, Rgb, RgbReset, bgr565, rgb_reset};
use crate::world::World;

/// Puts each level into the world's trace.
struct Probe(World);

impl ErrorType for Probe {
    type Error = Infallible;
}

impl OutputPin for Probe {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.act("low").unwrap();
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.act("high").unwrap();
        Ok(())
    }
}

fn shown(world: &World) -> String {
    world.acts().iter().map(|(act, time)| format!("{act} {time}, ")).collect()
}

#[test]
fn the_picture_starts_where_the_datasheet_says() {
    use rgb_reset::modes::mode_60hz::*;
    const FITTED: Timing = checked!(Timing::fit(PixelClock(30_000_000)));
    let shortest = from_totals(Clock::MIN, HTotal::MIN, VTotal::MIN).unwrap();
    for timing in [Timing::TYPICAL, FITTED, shortest] {
        let starts =
            (timing.horizontal.cumulative().back_porch, timing.vertical.cumulative().back_porch);
        assert_eq!(starts, (Pixels(46), Lines(23)));
    }
    assert_eq!(Timing::TYPICAL.horizontal.front_porch, Pixels(210));
    assert_eq!(Timing::TYPICAL.vertical.front_porch, Lines(22));
    assert_eq!(
        (HSyncAndBackPorch::TYP.get(), VSyncAndBackPorch::MAX.get()),
        (Pixels(46), Lines(23))
    );
    assert_eq!((HBackPorch::MIN.get(), HBackPorch::MAX.get()), (Pixels(6), Pixels(45)));

    let vertical = (VFrontPorch::TYP, VSync::TYP, VBackPorch::TYP);
    let late = from_porches(Clock::TYP, (HFrontPorch::TYP, HSync::MAX, HBackPorch::MAX), vertical)
        .unwrap_err();
    assert_eq!(late.limit(), Limit::HSyncAndBackPorch);
    assert_eq!(
        late.to_string(),
        "horizontal sync and back porch 85 pixels is above the maximum of 46 pixels"
    );
}

#[test]
fn c_asserts_where_the_picture_starts() {
    let project = Project::new([spec_path("rgb-reset")]);
    let compile = |porches| {
        let source = format!(
            "#include \"rgb-reset.h\"\nEXAMPLE_EX070_MODE_60HZ_ASSERT_PORCHES(33300000, {porches});\n"
        );
        project.compile(&source, &["-fsyntax-only"])
    };
    compile("210, 40, 6, 22, 1, 22").ok();
    assert!(
        compile("178, 32, 46, 22, 1, 22")
            .fails(1)
            .contains("horizontal_sync_and_back_porch_is_above")
    );
    assert!(
        compile("210, 40, 6, 23, 1, 21").fails(1).contains("vertical_sync_and_back_porch_is_below")
    );
}

#[test]
fn a_rate_that_the_spec_leaves_out_has_the_range_of_the_legal_timings() {
    use panels::cmo_v460h1_l09::modes::mode_60hz::{LIMITS, LineRate};
    for (line, frames) in LIMITS.legal_totals() {
        for frame in [*frames.start(), *frames.end()] {
            let clocks = LIMITS.clocks_at(line, frame).unwrap();
            for clock in [clocks.min.unwrap(), clocks.max.unwrap()] {
                LineRate::new(LIMITS.with_totals(clock, line, frame).line_rate()).unwrap();
            }
        }
    }
    // 57 Hz at 1115 lines, and 63 Hz at 1135.
    assert_eq!((LineRate::MIN.get().0, LineRate::MAX.get().0), (63_555_000, 71_505_000));
}

#[test]
fn signals_and_formats_are_constants() {
    assert_eq!(
        (RgbReset::DATA_ENABLE, RgbReset::SAMPLED_ON),
        (Some(Level::High), Some(ClockEdge::Falling))
    );
    assert_eq!(
        (Bgr565::DATA_ENABLE, Bgr565::SAMPLED_ON),
        (Some(Level::Low), Some(ClockEdge::Rising))
    );
    assert_eq!((Rgb::DATA_ENABLE, Rgb::SAMPLED_ON), (None, None));
    let formats = [bgr565::straps::formats::BGR_565, bgr565::straps::formats::RGB_565];
    assert_eq!(
        formats.map(|format| (format.depth, format.order)),
        [(Depth::Rgb565, ColorOrder::Bgr), (Depth::Rgb565, ColorOrder::Rgb)]
    );
    assert_eq!(bgr565::modes::mode_60hz::Clock::TYP.get(), LinkClock(6_400_000));
    assert_eq!(bgr565::modes::mode_60hz::Clock::MIN.get(), LinkClock(5_000_000));
}

#[test]
fn the_ends_of_the_leds_are_nets_of_their_own() {
    use bgr565::pins::FpcPin;
    assert_eq!(FpcPin::LED_ANODE, [FpcPin::VledPlus]);
    assert_eq!(FpcPin::LED_CATHODE_VLED1, [FpcPin::Vled1Minus]);
    assert_eq!(FpcPin::Vled2Minus.role(), Role::LedCathode);
    assert_eq!(rgb_reset::pins::FpcPin::LED_CATHODE.map(|pin| pin.number()), [1]);
}

#[test]
fn a_reset_pulses_within_power_up() {
    let (world, board) = (World::default(), World::<0>::default());
    let resx = rgb_reset::inputs::resx(Probe(world.clone()));
    let lines = rgb_reset::power::Lines { vdd: Wired, resx, video: Wired, backlight: Wired };
    let on =
        Off::cold(&RgbReset::SCHEDULE, lines, world.clone()).power_up(&mut world.clone()).unwrap();
    assert_eq!(world.time(), 233_000);
    drop(on.power_down(&mut world.clone()).unwrap());
    assert_eq!(shown(&world), "high 21000, low 22000, high 23000, low 333000, ");

    let on = Off::cold(&RgbReset::SCHEDULE, board.clone(), board.clone())
        .power_up(&mut board.clone())
        .unwrap();
    drop(on.power_down(&mut board.clone()).unwrap());
    assert_eq!(
        shown(&board),
        "vdd.on 0, RESX.on 21000, RESX.pulse 22000, RESX.pulse_end 23000, video.on 33000, backlight.on 233000, \
         backlight.off 233000, video.off 333000, RESX.off 333000, vdd.off 333000, "
    );
}

#[test]
fn an_input_that_runs_low_pulses_high() {
    let world = World::default();
    let rst = bgr565::inputs::rst(Probe(world.clone()));
    let lines = bgr565::power::Lines { vdd: Wired, vgl: Wired, rst, video: Wired };
    drop(Off::cold(&Bgr565::SCHEDULE, lines, world.clone()).power_up(&mut world.clone()).unwrap());
    assert_eq!(shown(&world), "low 3000, high 3000, low 3010, high 6010, low 6030, ");
    // A frame of 408 x 262 clocks at 200 ns.
    assert_eq!(world.time(), 6030 + 21_380);
    assert_eq!(bgr565::inputs::RUNNING_TYPE, Level::Low);
}

#[test]
fn an_abort_within_a_pulse_ends_off() {
    let world = World::<0>::default();
    let mut switching =
        Off::cold(&RgbReset::SCHEDULE, world.clone(), world.clone()).start_power_up();
    while world.trace().len() < 3 {
        world.pass(1000);
        switching.poll();
    }
    switching.request_off();
    switching.run(&mut world.clone());
    let acts: Vec<_> = world.acts().into_iter().map(|(act, _)| act).collect();
    assert_eq!(acts, ["vdd.on", "RESX.on", "RESX.pulse", "RESX.off", "vdd.off"]);
}

#[test]
fn c_has_the_same_levels_and_times() {
    let source = r#"#include <stdio.h>
#include "rgb-reset.h"
#include "bgr-565.h"
static uint32_t now;
static uint32_t now_us(void *context) { (void)context; return now; }
static void delay_us(void *context, uint32_t us) { (void)context; now += us; }
static int act(void *context, example_ex070_act_t act)
{
    (void)context;
    printf("%d@%u ", (int)example_ex070_level_of(act), (unsigned)(now / 1000));
    return 0;
}
int main(void)
{
    const example_ex070_board_t board = { .now_us = now_us, .tick_us = 1, .delay_us = delay_us, .act = act };
    example_ex070_t panel;
    PANELS_STATIC_ASSERT(EXAMPLE_EX070_DATA_ENABLE_LEVEL == PANELS_HIGH && EXAMPLE_BGR_35_DATA_ENABLE_LEVEL == PANELS_LOW, de);
    PANELS_STATIC_ASSERT(EXAMPLE_EX070_SAMPLED_ON == PANELS_EDGE_FALLING && EXAMPLE_EX070_DRIVEN_ON == PANELS_EDGE_RISING, edge);
    PANELS_STATIC_ASSERT(EXAMPLE_EX070_RUNNING_RESX == PANELS_HIGH && EXAMPLE_BGR_35_RUNNING_RST == PANELS_LOW, running);
    return example_ex070_pin_fpc(2)->role != PANELS_ROLE_LED_ANODE ||
           example_bgr_35_level_of(EXAMPLE_BGR_35_ACT_RST_PULSE2) != PANELS_HIGH ||
           example_ex070_init(&panel, &board, PANELS_START_COLD) || example_ex070_power_up(&panel) ||
           example_ex070_power_down(&panel);
}
"#;
    let printed = Project::new(["rgb-reset", "bgr-565"].map(spec_path)).output(source, "");
    assert_eq!(printed, "2@0 1@21 0@22 1@23 2@33 2@233 2@233 2@333 0@333 2@333 ");
}
