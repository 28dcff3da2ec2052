//! The solver, on the bundled panels and on more random sequences than can be compiled.

use fastrand::Rng;
use panel_spec::Panel;
use panel_spec::schedule::{RuleKind, Schedule};
use panels::__private::{Bound, Engine, Next, Plan, RampLimit, Rule, Start, resolve};
use panels::power::{Ramp, Turn};
use panels::time::Clock;
use panels::units::Micros;
use tests::random::sequence::Sequence;
use tests::trace::{self, Before, Entry};
use tests::{P460, T315, T420, T460, V460, cli, random};

use crate::scenario::{Driver, Log, Ruled, Scenario, random_ramps};
use crate::world::World;

fn backlight_on(args: &[&str]) -> u64 {
    let json: serde_json::Value =
        serde_json::from_str(&cli([&["sequence", "--json"], args].concat()).ok()).unwrap();
    json["up"].as_array().unwrap().iter().find(|act| act["event"] == "backlight.on").unwrap()["at_us"].as_u64().unwrap()
}

#[test]
fn the_backlight_comes_as_early_as_the_rows_allow() {
    for (name, micros) in
        [(T460, 3_810_000), (P460, 770_000), (V460, 510_000), (T420, 490_000), (T315, 3_430_100)]
    {
        assert_eq!(backlight_on(&[name]), micros, "{name}");
    }
}

#[test]
fn narrower_ramps_give_a_shorter_schedule() {
    assert_eq!(backlight_on(&[T460, "--ramp", "vdd.up=2..5ms"]), 3_785_000);
    assert_eq!(backlight_on(&[P460, "--ramp", "vddb.up=20..35ms"]), 785_000);
}

#[test]
fn a_ramp_outside_the_datasheet_is_refused() {
    let message = cli(["sequence", T460, "--ramp", "vdd.up=2..31ms"]).fails(1);
    assert!(message.contains("0.4 to 30 ms (`t1`)"), "{message}");
    assert!(cli(["sequence", T460, "--ramp", "vdd.up=0.3..5ms"]).fails(1).contains("`t1`"));
    assert!(cli(["sequence", T460, "--ramp", "vdd.upp=2ms"]).fails(2).contains("`vdd.up`"));
    assert!(
        cli(["sequence", T460, "--ramp", "vdd.up=5..2ms"]).fails(2).contains("shortest time first")
    );
}

#[test]
fn the_table_has_each_acts_slack_and_says_what_it_took() {
    let run = cli(["sequence", P460]);
    assert!(run.stderr.contains("`vddb.up` open-ended, so 20 ms is taken"), "{}", run.stderr);
    insta::assert_snapshot!(run.ok());
}

#[test]
fn a_contradiction_names_its_rows() {
    let text = tests::edited(
        &tests::spec_text(P460),
        "min: 10, max: 50, unit: ms",
        "min: 25, max: 60, unit: ms",
    );
    let report = panel_spec::load("p.yaml", text.as_bytes());
    let error = report
        .diagnostics
        .iter()
        .find(|diagnostic| diagnostic.severity == panel_spec::Severity::Error)
        .unwrap();
    for part in ["conflict by 4.6 ms", "`t8`", "`straps_first`", "`t2`", "`t1`"] {
        assert!(error.message.contains(part), "{error}");
    }
}

#[test]
fn firmware_with_stated_ramps_is_as_quick_as_the_solver() {
    fn test<P: Ruled<N>, const N: usize>(name: &str) {
        let (panel, rng) = (tests::panel(name), &mut Rng::with_seed(3));
        for _ in 0..50 {
            let (stated, ramps) = random_ramps(rng, &panel, 4_000_000);
            let schedule =
                Box::leak(Box::new(panels::power::Schedule::<P>::__new(&stated).unwrap()));
            let log = Scenario::punctual().run(schedule, Driver::Blocking);
            let stated: Vec<_> = ramps
                .iter()
                .map(|(event, (min, max))| format!("{event}={min}..{max}us").parse().unwrap())
                .collect();
            let solved = Schedule::solve(&panel.sequence, &stated).unwrap();
            assert_eq!(
                log.trace[log.ends[0].1 - 1].start,
                i64::from(solved.up().last().unwrap().at.0),
                "{name} {ramps:?}"
            );
        }
    }
    each_bundled!(test);
}

fn undone(schedule: &Schedule) -> Vec<u8> {
    schedule.undone().into_iter().map(|act| act as u8).collect()
}

/// What the derive's tables and `schedule` do, at run time.
fn rules(schedule: &Schedule, stated: &[Option<Ramp>]) -> Option<Vec<Rule>> {
    let bounds = schedule.rules.iter().map(|rule| {
        let new = if rule.kind == RuleKind::Wait { Bound::wait } else { Bound::deadline };
        let bound = new("", rule.from as u8, rule.to as u8, rule.base);
        let bound = rule.from_ramp.map_or(bound, |ramp| bound.after_ramp(ramp as u8));
        rule.to_ramp.map_or(bound, |ramp| bound.until_ramp(ramp as u8))
    });
    let limits: Vec<_> =
        schedule.ramps.iter().map(|ramp| RampLimit("", ramp.min, ramp.max)).collect();
    let mut rules = vec![Rule::NONE; schedule.rules.len()];
    resolve(
        &bounds.collect::<Vec<_>>(),
        &limits,
        stated,
        (schedule.up().len() as u8, &undone(schedule)),
        &mut rules,
    )
    .ok()?;
    Some(rules)
}

fn run_engine(panel: &Panel, rules: &[Rule], scenario: &Scenario) -> Log {
    let world = World::<0>::new(scenario.script.clone());
    let undone = undone(&panel.schedule);
    let plan =
        Plan { rules, half: panel.schedule.up().len() as u8, undone: &undone, tick: Micros(0) };
    let start = match scenario.before {
        Before::JustOff => Start::Warm,
        Before::LongOff => Start::Cold,
        Before::JustOn => Start::Adopted,
    };
    let (mut engine, mut ends) =
        (Engine::new(|time| vec![time; rules.len()], plan, start, world.now()), Vec::new());
    while ends.len() < 4 || engine.target == Turn::On {
        let abort = if engine.target == Turn::On { Some(0) } else { scenario.abort };
        if engine.target == Turn::Off {
            engine.request_on(plan);
        }
        for count in 0.. {
            if abort == Some(count) {
                engine.target = Turn::Off;
            }
            match engine.step(plan, world.now()) {
                Next::Do(act) => {
                    let has_worked =
                        world.act(&panel.schedule.acts[usize::from(act)].event.to_string()).is_ok();
                    engine.report(plan, world.now(), has_worked);
                }
                Next::Wait(time) => world.sleep(time.0),
                Next::Done => break,
            }
        }
        let end =
            engine.fault.map_or(if engine.target == Turn::On { "on" } else { "off" }, |_| "fault");
        world.pass(scenario.dwell[usize::from(end != "on")]);
        ends.push((end.to_owned(), world.trace().len()));
    }
    Log { trace: world.trace(), ends }
}

/// The acts of one cycle, at the times that `sequence` prints.
fn printed_trace(schedule: &Schedule) -> Vec<Entry> {
    let entries = schedule.acts.iter().enumerate().map(|(index, act)| {
        let at = i64::from(act.at.0) + if index < schedule.up().len() { 0 } else { 10_000_000 };
        Entry { act: act.event.to_string(), start: at, end: at }
    });
    entries.collect()
}

#[test]
fn random_sequences_are_solved_and_kept() {
    for seed in 100..700 {
        let (sequence, rng) = (Sequence::new(seed), &mut Rng::with_seed(seed));
        let panel = tests::parse(&(random::head(seed) + &sequence.yaml));
        let (schedule, widest) = (&panel.schedule, trace::datasheet_ramps(&panel.sequence));
        assert_eq!(
            trace::judge(&panel.sequence, &widest, Before::LongOff, &printed_trace(schedule)),
            [],
            "{}",
            sequence.yaml
        );
        assert!(
            i64::from(schedule.up().last().unwrap().at.0) <= sequence.duration,
            "{}",
            sequence.yaml
        );

        // Only an open-ended ramp above its minimum may leave no schedule.
        let mut boards =
            [60_000, 10_000, 0].into_iter().map(|excess| random_ramps(rng, &panel, excess));
        let (rules, ramps) =
            boards.find_map(|(stated, ramps)| Some((rules(schedule, &stated)?, ramps))).unwrap();
        for _ in 0..4 {
            let mut scenario = Scenario::troubled(rng, schedule.acts.len());
            scenario.judge(&panel, &ramps, &run_engine(&panel, &rules, &scenario));
            // A board that acts at once never misses a maximum.
            scenario.script = Default::default();
            let log = run_engine(&panel, &rules, &scenario);
            assert!(
                !scenario.judge(&panel, &ramps, &log),
                "{}\n{scenario:?}\n{log:#?}\n{:#?}",
                sequence.yaml,
                schedule.rules
            );
        }
    }
}

/// The acts of a punctual board, and their times in ms.
fn punctual_acts(rows: &str, stated: &[Option<Ramp>], scenario: &Scenario) -> String {
    let panel = tests::parse(&format!(
        "{}supplies: {{ vdd: {{}}, avdd: {{}} }}\npower_sequence:\n{rows}",
        random::head(0)
    ));
    let log = run_engine(&panel, &rules(&panel.schedule, stated).unwrap(), scenario);
    log.trace[..log.ends[1].1]
        .iter()
        .map(|entry| format!("{} {}, ", entry.act, entry.start / 1000))
        .collect()
}

#[test]
fn a_long_open_ramp_and_the_off_time_cause_no_fault() {
    let rows = "  t1: { from: vdd.on, to: avdd.on }
  t2: { from: vdd.on, to: avdd.up, max: 100, unit: ms }
  t3: { from: avdd.off, to: vdd.off }
  t4: { from: avdd.off, to: avdd.on, min: 500, unit: ms }";
    let warm = Scenario { before: Before::JustOff, ..Scenario::punctual() };
    let acts = punctual_acts(rows, &[Some(Ramp::up_to(Micros(40_000)))], &warm);
    assert_eq!(acts, "vdd.on 500, avdd.on 500, avdd.off 500, vdd.off 500, ");
}

#[test]
fn an_abort_keeps_a_wait_that_runs_through_a_skipped_act() {
    let rows = "  t1: { from: video.on, to: backlight.on }
  t2: { from: backlight.on, to: dimming.on }
  t3: { from: backlight.off, to: dimming.off, min: 10, unit: ms }
  t4: { from: dimming.off, to: video.off, min: 200, unit: ms }";
    let acts = punctual_acts(rows, &[], &Scenario { abort: Some(2), ..Scenario::punctual() });
    assert!(
        acts.starts_with("video.on 0, backlight.on 0, backlight.off 0, video.off 210, "),
        "{acts}"
    );
}
