//! The solver, on the bundled panels and on more random sequences than can be compiled.

use fastrand::Rng;
use panel_spec::panel::{Edge, Signal};
use panel_spec::schedule::Schedule;
use panels::power::Ramp;
use panels::units::Micros;
use tests::random::sequence::Sequence;
use tests::trace::{self, Before, Entry};
use tests::{P460, T315, T420, T460, V460, cli, random};

use crate::engine::{rules, run_engine};
use crate::scenario::{Driver, Ruled, Scenario, is_reversed, random_ramps};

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
            // A long open-ended ramp may leave no schedule.
            let mut boards =
                [4_000_000, 0].into_iter().map(|excess| random_ramps(rng, &panel, excess));
            let (schedule, ramps) = boards
                .find_map(|(stated, ramps)| {
                    Some((panels::power::Schedule::<P>::__new(&stated).ok()?, ramps))
                })
                .unwrap();
            let log = Scenario::punctual().run(Box::leak(Box::new(schedule)), Driver::Blocking);
            let stated: Vec<_> = ramps
                .iter()
                .filter(|(event, _)| *event != "video.up")
                .map(|(event, (min, max))| format!("{event}={min}..{max}us").parse().unwrap())
                .collect();
            let solved = Schedule::solve(&panel.sequence, &stated).unwrap();
            assert_eq!(
                log.trace[log.ends[0].1 - 1].start,
                i64::from(solved.up().iter().rfind(|act| !act.is_awaited()).unwrap().at.0),
                "{name} {ramps:?}"
            );
        }
    }
    each_sequenced!(test);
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
            sequence
                .duration
                .is_none_or(|time| i64::from(schedule.up().last().unwrap().at.0) <= time),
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
            scenario.judge(&panel, &ramps, &run_engine(&panel, &rules, &scenario, 0));
            // A board that acts at once never misses a maximum.
            scenario.script = Default::default();
            let log = run_engine(&panel, &rules, &scenario, 0);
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
    let log = run_engine(&panel, &rules(&panel.schedule, stated).unwrap(), scenario, 0);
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

fn warnings(text: &str) -> String {
    let report = panel_spec::load("p.yaml", text.as_bytes());
    report.diagnostics.iter().map(|diagnostic| diagnostic.message.clone() + "\n").collect()
}

#[test]
fn an_unsafe_order_is_one_that_the_rows_force_and_is_warned_of() {
    let (mut reversed, mut unpowered) = (0, 0);
    for seed in 100..700 {
        let sequence = Sequence::new(seed);
        let text = random::head(seed) + &sequence.yaml;
        let (panel, warnings) = (tests::parse(&text), warnings(&text));
        for row in panel.sequence.iter().filter(|row| is_reversed(&panel, row)) {
            assert!(warnings.contains(&format!("the order of `{}`", row.name)), "{text}{warnings}");
            assert!(!sequence.is_in_order, "{text}");
            reversed += 1;
        }
        let ramps = trace::datasheet_ramps(&panel.sequence);
        for (place, act) in panel.schedule.acts.iter().enumerate() {
            if !matches!(act.event.signal, Signal::Straps | Signal::Bus) {
                continue;
            }
            let mut rails = panel.schedule.acts.iter().enumerate().filter(|(_, rail)| {
                matches!(rail.event.signal, Signal::Supply(_)) && rail.event.edge == act.event.edge
            });
            let has_power = rails.any(|(other, rail)| match act.event.edge {
                Edge::On => {
                    let rise = ramps[&format!("{}.up", rail.event.signal.as_str())].1;
                    other < place && i64::from(rail.at.0) + rise <= act.at.0.into()
                }
                _ => place < other,
            });
            assert!(has_power || warnings.contains(&format!("`{}` can come", act.event)), "{text}");
            unpowered += usize::from(!has_power);
        }
    }
    assert!(reversed > 0 && unpowered > 0, "{reversed} {unpowered}");
}

/// The acts with their times in ms, and then the warnings.
fn solved(keys: &str, rows: &str) -> (String, String) {
    let text = format!("{}{keys}\npower_sequence:\n{rows}", random::head(0));
    let acts = tests::parse(&text).schedule.acts;
    let acts: Vec<_> =
        acts.iter().map(|act| format!("{} {}", act.event, act.at.0 / 1000)).collect();
    (acts.join(", "), warnings(&text))
}

#[test]
fn acts_come_in_the_order_of_their_row_even_if_that_takes_longer() {
    let rows = "  t1: { from: vb.on, to: vb.up, min: 50, max: 60, unit: ms }
  t2: { from: va.on, to: va.up, max: 10, unit: ms }
  t3: { from: va.up, to: vb.up, min: 0, unit: ms }
  t4: { from: vb.off, to: va.off }\n";
    let supplies = "supplies: { va: {}, vb: {} }";
    assert_eq!(solved(supplies, rows), ("va.on 0, vb.on 0, vb.off 0, va.off 0".into(), "".into()));
    let (acts, warnings) =
        solved(supplies, &format!("{rows}  t5: {{ from: vb.on, to: va.on, min: 5, unit: ms }}"));
    assert!(acts.starts_with("vb.on 0, va.on 5"), "{acts}");
    assert!(warnings.contains("the order of `t3` contradicts `t5`"), "{warnings}");
}

#[test]
fn of_opposite_rows_the_safe_one_wins() {
    let opposite = ["video.off, to: backlight.off", "backlight.off, to: video.off"];
    for (harmful, safe, [t2, t3]) in
        [("t2", "t3", opposite), ("t3", "t2", [opposite[1], opposite[0]])]
    {
        let rows = format!(
            "  t1: {{ from: video.on, to: backlight.on }}\n  t2: {{ from: {t2} }}\n  t3: {{ from: {t3} }}"
        );
        let (acts, warnings) = solved("", &rows);
        assert!(acts.ends_with("backlight.off 0, video.off 0"), "{acts}");
        assert!(warnings.contains(&format!("`{harmful}` contradicts `{safe}`")), "{warnings}");
    }
}

#[test]
fn a_pin_is_on_only_while_its_own_supply_is_up() {
    let keys = "supplies: { vdd: {}, vled: {} }
backlight: { kind: led, supply: vled }
connectors:
  lcd: { pins: { 1: { name: RST, role: input } } }
  lamp: { pins: { 1: { role: supply, rail: vled }, 2: { name: SYNC, role: input } } }";
    let rows = "  t1: { from: vdd.on, to: vdd.up, max: 10, unit: ms }
  t2: { from: vled.on, to: vled.up, max: 70, unit: ms }
  t3: { from: vled.on, to: SYNC.on }
  t4: { from: RST.on, to: SYNC.on }
  t5: { from: SYNC.off, to: RST.off, min: 100, unit: ms }
  t6: { from: vled.off, to: vdd.off }\n";
    let (acts, warnings) = solved(keys, rows);
    assert_eq!(
        acts,
        "vdd.on 0, vled.on 0, RST.on 10, SYNC.on 70, SYNC.off 0, vled.off 0, RST.off 100, vdd.off 100"
    );
    assert!(!warnings.contains("without power"), "{warnings}");
    // A ramp that no row counts from stays out of `Ramps`, which firmware builds with a literal.
    assert!(
        tests::parse(&format!("{}{keys}\npower_sequence:\n{rows}", random::head(0)))
            .schedule
            .ramps
            .is_empty()
    );

    let forced = "  t7: { from: vdd.on, to: RST.on, max: 5, unit: ms }
  t8: { from: vdd.off, to: RST.off, min: 1, unit: ms }";
    let (_, warnings) = solved(keys, &format!("{rows}{forced}"));
    assert!(warnings.contains("`t7`, `RST.on` can come before `vdd` is up"), "{warnings}");
    assert!(warnings.contains("`t8`, `RST.off` can come after `vdd.off`"), "{warnings}");
}

#[test]
fn defaults_return_only_if_the_panels_own_supplies_are_switched() {
    let known = |supplies: &str, rails: &[&str]| {
        let rows = rails.iter().map(|rail| {
            format!("  {rail}1: {{ from: {rail}.on, to: backlight.on }}\n  {rail}2: {{ from: backlight.off, to: {rail}.off }}\n")
        });
        let panel = tests::parse(&format!(
            "{}supplies: {{ {supplies} }}
backlight: {{ kind: led, supply: vled }}
power_sequence:
  t1: {{ from: video.on, to: backlight.on }}
  t2: {{ from: backlight.off, to: video.off }}
{}registers:
  bus: {{ kind: i2c, address: 0x50 }}
  map:
    a: {{ address: 1, access: write, fields: {{ x: {{ bytes: 0, values: {{ p: 0, q: 1 }}, default: p }} }} }}
    b: {{ address: 2, access: write, requires: {{ a.x: p }}, fields: {{ y: {{ bytes: 0 }} }} }}",
            random::head(0),
            rows.collect::<String>()
        ));
        panel.known_after_power_up() == [true]
    };
    assert!(known("vdd: {}, vled: {}", &["vdd"]));
    assert!(!known("vdd: {}, vled: {}", &["vled"]));
    assert!(!known("vled: {}", &["vled"]));
    assert!(!known("vdd: {}, avdd: {}, vled: {}", &["avdd", "vled"]));
}
