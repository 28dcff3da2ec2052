//! The panel's own delays: a board that reads HPD and one that doesn't, in Rust and C.

use embedded_hal::digital::{ErrorKind, ErrorType, InputPin};
use panels::Level;
use panels::power::{
    AsyncBoard, Callback, Fault, HotPlug, HotPlugLine, Off, Outcome, Sequenced, Step, Turn, Wired,
};
use tests::c::Project;
use tests::spec_path;

use crate::derived::EdpHpd;
use crate::derived::edp_hpd::power::{Act, LineError, Lines};
use crate::world::{Broken, World, block_on};

const NEVER: i64 = 1 << 30;
const UNREADABLE: i64 = -1;

/// High from this time on.
struct Hpd(World, i64);

impl ErrorType for Hpd {
    type Error = ErrorKind;
}

impl InputPin for Hpd {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        if self.1 == UNREADABLE { Err(ErrorKind::Other) } else { Ok(self.0.time() >= self.1) }
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.is_high().map(|is_high| !is_high)
    }
}

/// The acts of a power-up in ms, and how it ended.
fn power_up(world: &World, hpd: impl HotPlugLine) -> String {
    let line = |name: &'static str| {
        Callback(move |turn| {
            world.act(&format!("{name}.{}", if turn == Turn::On { "on" } else { "off" }))
        })
    };
    let lines =
        Lines { vccs: line("vccs"), hpd, video: line("video"), backlight: line("backlight") };
    let end = match Off::cold(&EdpHpd::SCHEDULE, lines, world)
        .power_up(&mut world.clone())
        .map_err(|failed| failed.fault)
    {
        Ok(_) => "on".to_owned(),
        Err(Fault::Late { row }) => format!("late {row}"),
        Err(Fault::HotPlug { error: LineError::Hpd(_) }) => "board HPD.on".to_owned(),
        Err(_) => "another fault".to_owned(),
    };
    world.acts().iter().map(|(act, time)| format!("{act} {}, ", time / 1000)).collect::<String>()
        + &end
}

const CASES: [(Option<i64>, &str); 6] = [
    (None, "vccs.on 0, video.on 210, backlight.on 260, on"),
    (Some(70_000), "vccs.on 0, video.on 70, backlight.on 120, on"),
    (Some(209_500), "vccs.on 0, video.on 210, backlight.on 260, on"),
    // A pin that is high at once says nothing before the supply can be up.
    (Some(0), "vccs.on 0, video.on 10, backlight.on 60, on"),
    (Some(NEVER), "vccs.on 0, vccs.off 210, late t3"),
    (Some(UNREADABLE), "vccs.on 0, vccs.off 0, board HPD.on"),
];

#[test]
fn a_board_goes_on_when_it_sees_hpd_and_else_waits_the_maximum() {
    for (rise, expected) in CASES {
        let world = World::default();
        let acts = match rise {
            Some(rise) => power_up(&world, HotPlug(Hpd(world.clone(), rise))),
            None => power_up(&world, Wired),
        };
        assert_eq!(acts, expected);
    }
}

#[test]
fn no_act_drives_hpd() {
    let names: Vec<_> = Act::ALL.iter().map(|act| act.name()).collect();
    assert_eq!(
        names,
        ["vccs.on", "video.on", "backlight.on", "backlight.off", "video.off", "vccs.off"]
    );
}

#[test]
fn firmware_that_steps_may_watch_hpd() {
    let world = World::<0>::default();
    let mut switching = Off::cold(&EdpHpd::SCHEDULE, (), &world).start_power_up();
    loop {
        match switching.step_with_hot_plug(if world.time() < 33_000 {
            Level::Low
        } else {
            Level::High
        }) {
            Step::Do(act) => switching.report(world.act(act.name())),
            Step::Wait(time) => world.sleep(time.0),
            Step::Done => break,
        }
    }
    assert_eq!(world.time_of("backlight.on"), 83_000);
}

#[test]
fn an_async_board_may_watch_hpd_and_each_power_up_waits_anew() {
    struct Watching(World);

    impl AsyncBoard<EdpHpd> for Watching {
        type Error = Broken;

        async fn perform(&mut self, act: Act) -> Result<(), Broken> {
            self.0.act(act.name())
        }

        async fn hot_plug(&mut self) -> Result<Option<Level>, Broken> {
            let powered_for = self.0.time() - self.0.time_of("vccs.on");
            Ok(Some(if powered_for < 40_000 { Level::Low } else { Level::High }))
        }
    }

    let world = World::default();
    let mut off = Off::cold(&EdpHpd::SCHEDULE, Watching(world.clone()), &world);
    for _ in 0..2 {
        let mut switching = off.start_power_up();
        block_on(switching.run_async_board(&mut world.clone()));
        assert_eq!(world.time_of("backlight.on") - world.time_of("vccs.on"), 90_000);
        switching.request_off();
        block_on(switching.run_async_board(&mut world.clone()));
        let Outcome::Off(panel) = switching.finish() else { panic!("it isn't off") };
        off = panel;
    }
    assert_eq!(world.time_of("vccs.on"), 590_000);
}

#[test]
fn c_does_the_same() {
    let source = r#"#include <stdio.h>
#include "edp-hpd.h"
static long now, rise;
static uint32_t now_us(void *context) { (void)context; return (uint32_t)now; }
static void delay_us(void *context, uint32_t us) { (void)context; now += (long)us; }
static int read_hot_plug(void *context, bool *is_high) { (void)context; *is_high = now >= rise; return rise == -1; }
static int act(void *context, example_ex116_act_t act)
{
    const char *name = "";
    (void)context;
    switch (act) {
    case EXAMPLE_EX116_ACT_VCCS_ON: name = "vccs.on"; break;
    case EXAMPLE_EX116_ACT_VIDEO_ON: name = "video.on"; break;
    case EXAMPLE_EX116_ACT_BACKLIGHT_ON: name = "backlight.on"; break;
    case EXAMPLE_EX116_ACT_BACKLIGHT_OFF: name = "backlight.off"; break;
    case EXAMPLE_EX116_ACT_VIDEO_OFF: name = "video.off"; break;
    case EXAMPLE_EX116_ACT_VCCS_OFF: name = "vccs.off"; break;
    }
    printf("%s %ld, ", name, now / 1000);
    return 0;
}
int main(void)
{
    while (scanf("%ld", &rise) == 1) {
        example_ex116_board_t board = { .now_us = now_us, .tick_us = 1, .delay_us = delay_us, .act = act };
        example_ex116_t panel;
        panels_status status;
        now = 0;
        board.read_hot_plug = rise == -2 ? NULL : read_hot_plug;
        example_ex116_init(&panel, &board, PANELS_START_COLD);
        status = example_ex116_power_up(&panel);
        printf("%s%s\n", status == PANELS_OK ? "on" : status == PANELS_ERROR_LATE ? "late " : "board ", example_ex116_fault_name(&panel));
    }
    return 0;
}
"#;
    let input: String = CASES.iter().map(|(rise, _)| format!("{} ", rise.unwrap_or(-2))).collect();
    let printed = Project::new([spec_path("edp-hpd")]).output(source, &input);
    assert_eq!(printed.lines().collect::<Vec<_>>(), CASES.map(|(_, expected)| expected));
}
