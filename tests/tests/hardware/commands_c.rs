//! The commands of the C header against those of the generated Rust, on the same scenarios.

use std::cell::{Cell, RefCell};
use std::fmt::{Display, Write as _};
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use fastrand::Rng;
use panels::PanelSpec;
use panels::commands::{Command, HasRam, HasSink, ReadSink, Rotation, Sink, Sleeps};
use panels::power::{Board, Driver, Fault, Off, On, Schedule, Sequenced, Switch, Turn};
use panels::registers::Error;
use panels::time::VirtualTime;
use tests::c::Project;
use tests::spec_path;
use tests::trace::Ramps;

use crate::power_c::prelude;

#[derive(PanelSpec)]
#[panel(file = "specs/spi.yaml")]
struct Spi;

#[derive(PanelSpec)]
#[panel(file = "specs/dsi.yaml")]
struct Dsi;

type Time = VirtualTime<1000>;

#[derive(Clone, Copy, Debug, Default)]
enum Task {
    /// To the other state, or else another try for a stuck line.
    #[default]
    Power,
    Sleep,
    Wake,
    /// A register or a rotation.
    Use,
}

/// Rust has one way to poll, and C two.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Way {
    #[default]
    Blocking,
    Polled,
    Stepped,
}

#[derive(Clone, Copy, Debug)]
enum Start {
    Warm,
    Cold,
    Adopted,
}

/// C's `panels_status`.
#[derive(Clone, Copy)]
enum Status {
    Ok = 0,
    Pending = 1,
    State = -2,
    Board = -4,
    Requires = -6,
}

/// What the firmware does next, and how the board behaves meanwhile. Times are in microseconds.
#[derive(Clone, Copy, Debug, Default)]
struct Step {
    task: Task,
    way: Way,
    /// After so many polls, a power-up is aborted, and a sleep or a wake is left alone.
    polls: u32,
    value: u8,
    /// The first transfer that fails, and the first that works again.
    failing: [u32; 2],
    duration: u32,
    lateness: u32,
    rest: u32,
}

impl Step {
    fn random(rng: &mut Rng) -> Self {
        let mut time = |longest| if rng.bool() { 0 } else { rng.u32(..longest) };
        let (duration, lateness, rest) = (time(1500), time(3000), time(200_000));
        let task = [Task::Power, Task::Sleep, Task::Wake, Task::Use][rng.usize(..4)];
        let first = rng.u32(..if matches!(task, Task::Power) { 14 } else { 4 });
        Self {
            task,
            way: [Way::Blocking, Way::Polled, Way::Stepped][rng.usize(..3)],
            polls: rng.u32(1..if matches!(task, Task::Power) { 20 } else { 5 }),
            value: rng.u8(..),
            failing: [first, first + [0, 0, 0, 0, 0, 1, 2, 99][rng.usize(..8)]],
            duration,
            lateness,
            rest,
        }
    }
}

#[derive(Debug)]
struct Scenario {
    start: Start,
    /// The time at its start, which may be just before the clock wraps.
    offset: u32,
    steps: Vec<Step>,
}

impl Scenario {
    fn random(rng: &mut Rng) -> Self {
        Self {
            start: [Start::Warm, Start::Cold, Start::Adopted][rng.usize(..3)],
            offset: if rng.bool() { 0 } else { u32::MAX - rng.u32(..1_000_000) },
            steps: (0..24).map(|_| Step::random(rng)).collect(),
        }
    }

    fn input(&self) -> String {
        let mut numbers = vec![self.start as u32, self.offset, self.steps.len() as u32];
        for step in &self.steps {
            numbers.extend([step.task as u32, step.way as u32, step.polls, step.value.into()]);
            numbers.extend(step.failing);
            numbers.extend([step.duration, step.lateness, step.rest]);
        }
        numbers.iter().map(|number| format!("{number} ")).collect::<String>() + "\n"
    }
}

#[derive(Default)]
struct World {
    time: Time,
    step: Cell<Step>,
    transfers: Cell<u32>,
    log: RefCell<String>,
}

impl World {
    fn pass(&self, micros: u32) {
        self.time.advance(Duration::from_micros(micros.into()));
    }

    fn note(&self, text: impl Display, end: &str) {
        write!(self.log.borrow_mut(), "{text}@{}{end} ", self.time.elapsed().as_micros()).unwrap();
    }

    fn transfer(&self, text: String) -> Result<(), ()> {
        let Step { failing: [first, end], duration, .. } = self.step.get();
        let fails = (first..end).contains(&self.transfers.replace(self.transfers.get() + 1));
        self.note(text + if fails { "!" } else { "" }, ",");
        self.pass(duration);
        if fails { Err(()) } else { Ok(()) }
    }
}

impl DelayNs for &World {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        self.pass(us + self.step.get().lateness);
    }
}

impl Sink for &World {
    type Error = ();

    fn send(&mut self, command: Command<'_>) -> Result<(), ()> {
        let head = [command.dsi_type(), command.code];
        let bytes = head.iter().chain(command.parameters).map(|byte| format!(" {byte:02X}"));
        self.transfer(format!("send{}", bytes.collect::<String>()))
    }
}

impl ReadSink for &World {
    fn read(&mut self, code: u8, answer: &mut [u8]) -> Result<(), ()> {
        answer.fill(self.step.get().value);
        self.transfer(format!("read {code:02X}"))
    }
}

struct Line<'a>(&'a World, &'static str);

impl Switch for Line<'_> {
    type Error = ();

    fn turn(&mut self, turn: Turn) -> Result<(), ()> {
        self.0.transfer(format!("{} {turn:?}", self.1))
    }
}

fn power<P: PanelSpec, B: Board<P>>(
    mut world: &World,
    panel: &mut Driver<P, B, &Time>,
) -> Result<(), Fault<P::Act, B::Error>> {
    let step = world.step.get();
    if panel.is_on() || (panel.is_stuck() && step.value.is_multiple_of(2)) {
        panel.retry_power_down();
    } else {
        panel.request(Turn::On);
    }
    if step.way == Way::Blocking {
        return panel.run(&mut world);
    }
    let mut count = 0;
    while let Some(wait) = panel.poll()? {
        count += 1;
        if count == step.polls { panel.request(Turn::Off) } else { world.delay_us(wait.0) }
    }
    Ok(())
}

fn set_awake<'a, P: Sleeps, B: HasSink<Sink = &'a World>>(
    mut world: &World,
    panel: &mut On<P, B, &Time>,
    awake: Turn,
) -> Result<Status, ()> {
    let step = world.step.get();
    match (step.way, awake) {
        (Way::Blocking, Turn::On) => return panel.wake(&mut world).map(|()| Status::Ok),
        (Way::Blocking, Turn::Off) => return panel.sleep(&mut world).map(|()| Status::Ok),
        _ => {}
    }
    let mut count = 0;
    while let Some(wait) = panel.poll_awake(awake)? {
        count += 1;
        if count == step.polls {
            return Ok(Status::Pending);
        }
        world.delay_us(wait.0);
    }
    Ok(Status::Ok)
}

/// What commands_c.c prints for the scenario.
fn run<'a, P: Sleeps, B: Board<P> + HasSink<Sink = &'a World>>(
    scenario: &Scenario,
    world: &'a World,
    (schedule, lines): (&'static Schedule<P>, B),
    apply: impl Fn(&mut On<P, B, &Time>, u8) -> Result<(), Error<()>>,
) -> String {
    world.pass(scenario.offset);
    let mut panel = match scenario.start {
        Start::Warm => Driver::new(schedule, lines, &world.time),
        Start::Cold => Off::cold(schedule, lines, &world.time).into_driver(),
        Start::Adopted => On::adopt(schedule, lines, &world.time).into_driver(),
    };
    for step in &scenario.steps {
        world.step.set(*step);
        world.transfers.set(0);
        let (status, cause) = match (step.task, panel.on()) {
            (Task::Power, _) => match power(world, &mut panel) {
                Ok(()) => (Status::Ok, ""),
                Err(Fault::Board { act, .. }) => (Status::Board, act.name()),
                Err(_) => panic!("these panels have no maximum to miss"),
            },
            (_, None) => (Status::State, ""),
            (Task::Sleep, Some(on)) => {
                (set_awake(world, on, Turn::Off).unwrap_or(Status::Board), "")
            }
            (Task::Wake, Some(on)) => (set_awake(world, on, Turn::On).unwrap_or(Status::Board), ""),
            (Task::Use, Some(on)) => match apply(on, step.value) {
                Ok(()) => (Status::Ok, ""),
                Err(Error::Requires(_)) => (Status::Requires, ""),
                Err(_) => (Status::Board, ""),
            },
        };
        let state = if panel.is_on() { "on" } else { "off" };
        let stuck = if panel.is_stuck() { " stuck" } else { "" };
        world.note(format!("{} {cause} {state}{stuck}", status as i8), ";");
        world.pass(step.rest);
    }
    world.log.take()
}

fn spi_in_rust(scenario: &Scenario) -> String {
    use spi::registers::{Brightness, Control, control::Dimming};
    let world = &World::default();
    let line = |name| Line(world, name);
    let lines =
        spi::power::Lines { reset: line("reset"), commands: world, backlight: line("backlight") };
    run(scenario, world, (&Spi::SCHEDULE, lines), |panel, value| match value % 3 {
        0 => {
            let view = Spi::GEOMETRY.view(Rotation::ALL[usize::from(value % 4)]);
            view.select(panel.board_mut().sink()).map_err(Error::Bus)
        }
        1 => {
            let dimming = Dimming::new((value / 3 % 2).into()).unwrap();
            panel.command_registers().write(Control { dimming })
        }
        _ => panel.command_registers().write(Brightness { level: value }),
    })
}

fn dsi_in_rust(scenario: &Scenario) -> String {
    use dsi::registers::{Gamma, gamma::Level};
    let world = &World::default();
    let line = |name| Line(world, name);
    let lines = dsi::power::Lines {
        vdd: line("vdd"),
        link: line("link"),
        resx: line("RESX"),
        commands: world,
        video: line("video"),
        backlight: line("backlight"),
    };
    let half = |value: u8| Level::new(value / 2).unwrap();
    run(scenario, world, (&Dsi::SCHEDULE, lines), |panel, value| {
        let mut registers = panel.command_registers();
        match value % 3 {
            0 => registers.read().map(|Gamma { level }| {
                write!(world.log.borrow_mut(), "level {}, ", level.get()).unwrap();
            }),
            1 => registers.write(Gamma { level: half(value) }),
            _ => registers.modify(|gamma: &mut Gamma| gamma.level = half(gamma.level.get())),
        }
    })
}

fn in_c(name: &str, scenarios: &[Scenario]) -> String {
    let panel = tests::panel(name);
    let lines = panel.schedule.acts.iter().map(|act| {
        let turn = if act.event.leaves_on() { Turn::On } else { Turn::Off };
        let event = act.event.to_string();
        format!("\"{} {turn:?}\",", event.split('.').next().unwrap())
    });
    let source = prelude(&panel, name, &Ramps::from([("vdd.up".to_owned(), (0, 2000))]))
        + &format!("#define LINES {}\n", lines.collect::<String>())
        + include_str!("commands_c.c");
    let input: String = scenarios.iter().map(Scenario::input).collect();
    Project::new([spec_path(name)]).output(&source, &input)
}

/// Returns the logs.
fn agree(name: &str, in_rust: fn(&Scenario) -> String) -> String {
    let rng = &mut Rng::with_seed(1);
    let scenarios: Vec<_> = (0..1000).map(|_| Scenario::random(rng)).collect();
    let printed = in_c(name, &scenarios);
    assert_eq!(printed.lines().count(), scenarios.len());
    for (scenario, line) in scenarios.iter().zip(printed.lines()) {
        assert_eq!(line, in_rust(scenario), "{scenario:?}");
    }
    for case in ["stuck", "-4 commands.on", "-4 commands.exit2", "send 05 10!", "; 1  on"] {
        assert!(printed.contains(case), "no scenario has `{case}`");
    }
    printed
}

/// SLPIN and SLPOUT keep these waits, whoever sends them, until the controller is reset.
fn assert_sleeps_wait(logs: &str, reset: &str, after_sleep: u64, between_sleeps: u64) {
    for log in logs.lines() {
        let (mut last, mut is_left_alone) = (None, false);
        for entry in log.split_inclusive([',', ';']).map(str::trim) {
            let Some((what, time)) = entry.trim_end_matches([',', ';']).split_once('@') else {
                continue;
            };
            let time: u64 = time.parse().unwrap();
            let is_sleep = ["send 05 10", "send 05 11"].iter().any(|sleep| what.starts_with(sleep));
            let since = last.map_or(u64::MAX, |last| time - last);
            if what.starts_with(reset) {
                last = None;
            } else if is_sleep {
                assert!(since >= between_sleeps, "{entry} in {log}");
                (last, is_left_alone) = (Some(time), false);
            } else if entry.ends_with(';') {
                // After anything but PANELS_OK, the wait before a register is the firmware's.
                is_left_alone |= !what.starts_with('0');
            } else if what.starts_with("send") && (!is_left_alone || what.starts_with("send 05 28"))
            {
                assert!(since >= after_sleep, "{entry} in {log}");
            }
        }
    }
}

#[test]
fn c_agrees_with_rust_over_spi() {
    let logs = agree("spi", spi_in_rust);
    assert!(logs.contains("-6  on"));
    assert_sleeps_wait(&logs, "reset", 5000, 120_000);
}

#[test]
fn c_agrees_with_rust_over_dsi() {
    assert_sleeps_wait(&agree("dsi", dsi_in_rust), "RESX", 100_000, 150_000);
}

#[test]
fn a_failed_exit_is_a_fault_and_a_repeated_power_down_leaves_it_out() {
    let down = |failing| Step { failing, ..Step::default() };
    let scenarios = [vec![down([1, 2])], vec![down([3, 99]), down([0, 0])]].map(|steps| Scenario {
        start: Start::Adopted,
        offset: 0,
        steps,
    });
    let logs: Vec<_> = in_c("spi", &scenarios)
        .lines()
        .map(|log| log.split_inclusive([',', ';']).map(|entry| entry.split('@').next().unwrap()))
        .map(|entries| entries.collect::<Vec<_>>().join(","))
        .collect();
    assert_eq!(logs[0], "backlight Off, send 05 28!, send 05 10, reset Off, -4 commands.off off, ");
    assert!(
        logs[1].ends_with("-4 reset.off off stuck, backlight Off, reset Off, 0  off, "),
        "{logs:?}"
    );
}
