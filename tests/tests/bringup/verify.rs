//! What `verify` makes of a board's behaviour. The bounds are those of the datasheets.

use panel_spec::Panel;
use panel_spec::panel::{Edge, Event, Signal};
use panel_spec::runtime::Level;
use tests::{FIRST, P460, T315, T460, V460, edited, panel, spec_path, spec_text, with_sequence};

use crate::captures::{MS, Recording, row, verify};
use crate::{assert_has, cli_with};

const BASIC: [&str; 3] = ["vdd", "video", "backlight"];

fn one_cycle(extra: &[&'static str]) -> Recording {
    let mut recording = Recording::new(&[&BASIC, extra].concat(), 1500 * MS);
    recording.cycle(100 * MS);
    recording
}

#[test]
fn reports_a_reboot_after_300_ms() {
    let report = Recording::hasty_reboot().verify(P460, &[]).exits(1);
    assert_has(
        &report,
        "t7, cycle 2, at 1.4 s: vdd.on came 300 ms after vdd.down, and the minimum is 500 ms.",
    );
    insta::assert_snapshot!(report);
}

#[test]
fn lists_what_it_cannot_check() {
    let report =
        one_cycle(&["straps"]).verify(P460, &["--signal=vdd=vdd", "--signal=video=video"]).ok();
    assert_eq!(row(&report, "t1")[2], "not checked: a ramp");
    assert_eq!(row(&report, "t3")[2], "not checked: backlight has no channel");
    assert_eq!(row(&report, "t7")[2], "not checked: not in the capture");
    assert_has(&report, "Passed: 2 rows kept, 13 not checked.");
}

fn is_on_a_wire(event: &Event) -> bool {
    !matches!(event.signal, Signal::Commands(_) | Signal::Link)
}

/// When an analyser sees each act of power-up: a supply's edge shows once it has risen.
fn rising_edges(panel: &Panel) -> Vec<(&Event, u64)> {
    let (mut last, mut delay) = (None, 0);
    let edges = panel.schedule.up().iter().filter(|act| is_on_a_wire(&act.event)).map(|act| {
        // Two edges of one wire can't share a sample.
        let edge = (act.event.signal.wire(), act.at);
        delay += u32::from(last.replace(edge.clone()) == Some(edge));
        let mut ramps = panel.schedule.ramps.iter();
        let ramp = ramps.find(|ramp| ramp.event.act() == act.event);
        (&act.event, u64::from(act.at.0 + delay + ramp.map_or(0, |ramp| ramp.min.0)))
    });
    edges.collect()
}

/// Two cycles with these edges of power-up, and the schedule's power-down.
fn two_cycles(panel: &Panel, up: &[(&Event, u64)]) -> Recording {
    let wires = up.iter().filter(|(event, _)| !matches!(event.signal, Signal::Pulse(_)));
    let names: Vec<_> = wires.map(|(event, _)| &*event.signal.as_str().to_owned().leak()).collect();
    let down: Vec<_> = panel
        .schedule
        .down()
        .iter()
        .filter(|act| is_on_a_wire(&act.event))
        .map(|act| (&act.event, act.at.0.into()))
        .collect();
    let last = |edges: &[(&Event, u64)]| edges.iter().map(|(_, at)| *at).max().unwrap_or(0);
    let on_time = last(up) + 5000 * MS;
    // Without an off time, the supply would never be seen low.
    let period = on_time + u64::from(panel.schedule.cycle_time().0).max(last(&down) + 200 * MS);
    let mut recording = Recording::new(&names, 2 * period + 5000 * MS);
    let mut set = |signal: &Signal, time, is_on: bool| {
        let is_inverted = panel.running_level(&signal.wire()) == Some(Level::Low);
        recording.set(signal.as_str(), time, is_on != is_inverted);
    };
    up.iter().for_each(|(event, _)| set(&event.signal, 0, false));
    for start in [100 * MS, 100 * MS + period] {
        for (event, at) in up {
            set(&event.signal, start + at, event.leaves_on());
            if matches!(event.signal, Signal::HotPlug(_)) {
                set(&event.signal, start + on_time + last(&down), false);
            }
        }
        down.iter().for_each(|(event, at)| set(&event.signal, start + on_time + at, false));
    }
    recording
}

#[test]
fn each_generated_schedule_passes_and_each_minimum_fails_a_microsecond_early() {
    for name in with_sequence().chain(["rgb-reset", "edp-hpd", "spi", "dsi"]) {
        let (panel, path) = (panel(name), spec_path(name));
        let verify = |up: &[_]| two_cycles(&panel, up).verify(path.to_str().unwrap(), &[]);
        if !panel.sequence.iter().any(|row| is_on_a_wire(&row.from) && is_on_a_wire(&row.to)) {
            continue;
        }
        let mut up = rising_edges(&panel);
        // The schedule has HPD after the slowest ramp, and this board has the quickest.
        for row in panel.sequence.iter().filter(|row| matches!(row.to.signal, Signal::HotPlug(_))) {
            let from = up.iter().find(|(event, _)| **event == row.from.act()).unwrap().1;
            let edge = up.iter_mut().find(|(event, _)| **event == row.to).unwrap();
            edge.1 = row.time.highest().map_or(edge.1, |max| edge.1.min(from + u64::from(max.0)));
        }
        let report = verify(&up).ok();
        assert_has(&report, "2 power cycles");
        let stated = panel.sequence.iter().filter(|row| !row.is_ramp() && !row.is_implied());
        for bound in stated.filter(|row| is_on_a_wire(&row.from) && is_on_a_wire(&row.to)) {
            assert!(row(&report, bound.name.as_str())[2].starts_with("ok"), "{report}");
        }
        let place = |wanted: &Event| up.iter().position(|(event, _)| **event == wanted.act());
        for row in panel.sequence.iter().filter(|row| row.to.edge == Edge::On) {
            let (Some(from), Some(to)) = (place(&row.from), place(&row.to)) else { continue };
            let min = row.time.lowest().map_or(0, |min| u64::from(min.0));
            // No capture shows `video.up`.
            if min > 1 && row.from.to_string() != "video.up" {
                let mut early = up.clone();
                early[to].1 = up[from].1 + min - 1;
                assert_has(&verify(&early).exits(1), "-0.001 ms");
            }
        }
    }
}

#[test]
fn the_first_panels_backlights_come_not_a_microsecond_late() {
    for name in FIRST {
        let panel = panel(name);
        let mut up = rising_edges(&panel);
        up.iter_mut().find(|(event, _)| event.signal == Signal::Backlight).unwrap().1 -= 1;
        assert_has(&two_cycles(&panel, &up).verify(name, &[]).exits(1), "-0.001 ms");
    }
}

#[test]
fn every_cycle_counts() {
    let mut random = fastrand::Rng::with_seed(8);
    let mut recording = Recording::new(&BASIC, 500_000 * MS);
    let gaps: Vec<u64> = (0..200).map(|_| random.u64(450..1000)).collect();
    let mut start = 0;
    recording.set("vdd", 0, true).set("vdd", 5 * MS, false);
    for gap in &gaps {
        start += 5 * MS + gap * MS;
        recording.cycle(start);
        start += 995 * MS;
    }
    let (short, low, high) =
        (gaps.iter().filter(|&&gap| gap < 500).count(), gaps.iter().min(), gaps.iter().max());
    let report = recording.verify(P460, &[]).exits(1);
    assert_has(&report, "201 power cycles");
    let [measured, _, result] = row(&report, "t7");
    assert_eq!(measured, format!("{} to {} ms", low.unwrap(), high.unwrap()));
    assert_eq!(result, format!("VIOLATED ({short} of 200)"));
    assert_has(&report, &format!("t7: and {} more.", short - 5));
}

#[test]
fn a_channel_can_be_inverted() {
    let mut recording = one_cycle(&["D3"]);
    recording.high("D3", 0, 610 * MS).set("D3", 980 * MS, true);
    let flags = ["--signal", "video=video", "--signal", "backlight=!D3"];
    assert_eq!(row(&recording.verify(P460, &flags).ok(), "t3"), ["470 ms", "20 ms", "ok (1 of 1)"]);
}

#[test]
fn an_active_low_enable_gets_a_hint() {
    let spec = spec_path("rgb");
    let report = one_cycle(&[]).verify(spec.to_str().unwrap(), &[]).ok();
    assert_has(&report, "give 'backlight=!backlight'");
}

#[test]
fn events_in_the_wrong_order_are_violations() {
    let mut recording = Recording::new(&BASIC, 1500 * MS);
    recording.high("vdd", 100 * MS, 1000 * MS).high("video", 95 * MS, 1200 * MS);
    let report = recording.verify(P460, &[]).exits(1);
    assert_eq!(row(&report, "t2"), ["-5 ms", "-5.1 ms", "VIOLATED (1 of 1)"]);
    assert_has(&report, "vdd.off came 200 ms before video.off");
    assert_eq!(row(&report, "t3")[2], "not checked: backlight never switches");
}

#[test]
fn an_event_that_never_comes_is_a_violation() {
    let mut recording = Recording::new(&BASIC, 1000 * MS);
    recording.set("vdd", 100 * MS, true).set("backlight", 700 * MS, true);
    let report = recording.verify(P460, &[]).exits(1);
    assert_has(&report, "video.on had not come 900 ms after vdd.up, and the maximum is 50 ms");
    assert_has(&report, "backlight.on came with no video.on before it");
}

#[test]
fn a_clock_is_on_from_its_first_edge_to_its_last_wherever_it_rests() {
    for (idles_high, last) in [(false, 1081), (false, 1080), (true, 1081), (true, 1080)] {
        let mut recording = Recording::new(&BASIC, 3500 * MS);
        let mut level = idles_high;
        recording.set("video", 0, level);
        for start in [0, 2000 * MS] {
            recording.high("vdd", start + 100 * MS, start + 1100 * MS);
            recording.toggle("video", start + 140 * MS, start + last * MS, MS, !level);
            level ^= last % 2 == 0;
        }
        let report = recording.verify(P460, &[]).ok();
        assert_has(&report, "video=video (toggles)");
        assert_eq!(row(&report, "t2"), ["40 ms", "10 ms", "ok (2 of 2)"]);
        assert_eq!(row(&report, "t5")[0], format!("{} ms", 1100 - last));
    }
}

#[test]
fn a_clock_that_stops_under_a_lit_backlight_is_a_violation() {
    let mut recording = Recording::new(&BASIC, 3000 * MS);
    recording.set("vdd", 100 * MS, true).set("backlight", 600 * MS, true);
    recording.toggle("video", 140 * MS, 1001 * MS, MS, true).toggle(
        "video",
        1500 * MS,
        3000 * MS,
        MS,
        true,
    );
    assert_has(
        &recording.verify(P460, &[]).exits(1),
        "at 1.001 s: video.off came with no backlight.off before it",
    );
}

#[test]
fn pwm_stays_on_through_full_and_zero_duty() {
    let mut recording = Recording::new(&["vddb", "dimming", "backlight"], 9000 * MS);
    for start in [0, 4000 * MS] {
        let at = |ms: u64| start + ms * MS;
        recording.high("vddb", at(100), at(3010)).high("backlight", at(900), at(2900));
        recording.toggle("dimming", at(620), at(1220), 3 * MS, true);
        recording.toggle("dimming", at(1700), at(2000), 3 * MS, false);
        recording.toggle("dimming", at(2400), at(2700), 3 * MS, true).set(
            "dimming",
            at(3000),
            false,
        );
    }
    let report = recording.verify(P460, &[]).ok();
    assert_eq!(row(&report, "T2"), ["520 ms", "20 ms", "ok (2 of 2)"]);
    assert_eq!(row(&report, "T3"), ["280 ms", "30 ms", "ok (2 of 2)"]);
    assert_eq!(row(&report, "T4"), ["100 ms", "100 ms", "ok (2 of 2)"]);
    assert_eq!(row(&report, "T5"), ["10 ms", "9 ms", "ok (2 of 2)"]);
}

#[test]
fn a_capture_may_end_while_the_panel_runs() {
    let mut recording = Recording::new(&["vdd", "video", "dimming", "backlight"], 2000 * MS);
    recording.set("vdd", 10 * MS, true).toggle("video", 30 * MS, 1999 * MS, MS, true);
    recording.toggle("dimming", 300 * MS, 900 * MS, 3 * MS, true).set("backlight", 600 * MS, true);
    let report = recording.verify(P460, &[]).ok();
    assert_eq!(row(&report, "t2")[0], "20 ms");
    assert_eq!(row(&report, "t4")[2], "not checked: not in the capture");
}

#[test]
fn a_capture_may_start_while_the_panel_runs() {
    let mut recording = Recording::new(&BASIC, 1000 * MS);
    recording.high("vdd", 0, 600 * MS).high("backlight", 0, 300 * MS);
    recording.toggle("video", MS, 500 * MS, MS, true);
    let report = recording.verify(P460, &[]).ok();
    assert_eq!(row(&report, "t3")[2], "not checked: not in the capture");
    assert_eq!(row(&report, "t4")[0], "200 ms");
}

#[test]
fn the_bus_is_on_from_its_first_command_to_its_last() {
    let report = |last_command: u64| {
        let mut recording = Recording::new(&["vdd", "bus"], 6000 * MS);
        // The pull-up hangs on the panel's supply.
        recording.high("vdd", 100 * MS, 5000 * MS).high("bus", 101 * MS, 5300 * MS);
        for start in [2700 * MS, 3500 * MS, last_command * MS - 175] {
            recording.toggle("bus", start, start + 175, 5, false);
        }
        recording.verify(T460, &[])
    };
    assert_eq!(row(&report(4850).ok(), "t8"), ["2600 ms", "100 ms", "ok (1 of 1)"]);
    assert_eq!(row(&report(4950).exits(1), "t9"), ["50 ms", "-50 ms", "VIOLATED (1 of 1)"]);
}

#[test]
fn a_bouncing_supply_has_one_edge_but_a_dropout_is_a_cycle() {
    let mut recording = one_cycle(&[]);
    recording.toggle("vdd", 100 * MS, 100 * MS + 200, 50, true);
    assert_has(
        &recording.verify(T315, &["--signal=vdd=vdd", "--signal=video=video"]).ok(),
        "1 power cycle ",
    );
    recording.set("vdd", 700 * MS, false).set("vdd", 700 * MS + 300, true);
    assert_eq!(row(&recording.verify(P460, &[]).exits(1), "t7")[0], "0.3 ms");
}

#[test]
fn a_false_start_is_no_bounce() {
    let mut recording = one_cycle(&[]);
    recording.set("video", 160 * MS, false).set("video", 200 * MS, true);
    assert_eq!(row(&recording.verify(P460, &[]).exits(1), "t3")[..2], ["400 ms", "-50 ms"]);
}

#[test]
fn a_violation_of_a_nanosecond_is_not_rounded_away() {
    let capture = "Time [s],vdd\n0,1\n1,0\n1.499999999,1\n";
    let report = verify(P460, capture, &[]).exits(1);
    assert_eq!(row(&report, "t7")[..2], ["499.999999 ms", "-0.000001 ms"]);
}

#[test]
fn a_capture_that_shows_nothing_does_not_pass() {
    let report = Recording::new(&["vcc", "video"], 1000 * MS).verify(V460, &[]).exits(1);
    assert_has(&report, "Failed: the capture shows no row");
    assert_has(&report, "Caveat, assumed at power_sequence");
}

#[test]
fn refuses_a_wrong_mapping() {
    for (flags, message) in [
        (&["--signal=vd=vdd"][..], "the power sequence has no `vd`; did you mean `vdd`?"),
        (&["--signal=vdd=D0"], "no channel `D0`; it has `vdd`, `video`, `backlight`"),
        (&["--signal=vdd=vdd", "--signal=vdd=video"], "`vdd` is given two channels"),
        (&["--signal=vdd"], "write it like vdd=D0"),
    ] {
        assert_has(&one_cycle(&[]).verify(P460, flags).fails(2), message);
    }
    assert_has(&Recording::new(&["D0"], MS).verify(P460, &[]).fails(2), "channels: `D0`");
    let minimal = spec_path("minimal");
    assert_has(
        &one_cycle(&[]).verify(minimal.to_str().unwrap(), &[]).fails(1),
        "has no `power_sequence`",
    );
    assert_has(&tests::cli(["verify", P460, "absent.vcd"]).fails(2), "can't read absent.vcd");
}

#[track_caller]
fn verify_text(spec: &str, recording: &Recording, flags: &[&str]) -> tests::Run {
    let files = [("spec.yaml", spec), ("capture", &recording.vcd())];
    cli_with(&files, &[&["verify", "spec.yaml", "capture"], flags].concat())
}

/// A cycle of `rgb-reset` for each list of pulses, which are in microseconds after `RESX.on`.
fn resets(cycles: &[&[(u64, u64)]], running: bool) -> Recording {
    let mut recording = Recording::new(&["vdd", "RESX", "video", "backlight"], 9000 * MS);
    recording.set("RESX", 0, !running);
    for (cycle, pulses) in (0..).zip(cycles) {
        let at = |ms: u64| (100 + 1500 * cycle + ms) * MS;
        recording.high("vdd", at(0), at(1000)).high("video", at(40), at(980));
        recording.high("backlight", at(250), at(870));
        recording.set("RESX", at(5), running).set("RESX", at(990), !running);
        for (start, end) in *pulses {
            recording.set("RESX", at(5) + start, !running).set("RESX", at(5) + end, running);
        }
    }
    recording
}

const PULSE: &[(u64, u64)] = &[(2000, 3500)];

#[test]
fn tells_a_pulse_from_on_and_off_at_either_running_level() {
    for (level, running) in [("running: high", true), ("running: low", false)] {
        let spec = edited(&spec_text("rgb-reset"), "running: high", level);
        let report = verify_text(&spec, &resets(&[PULSE; 3], running), &[]).ok();
        assert_has(&report, "3 power cycles");
        assert!(!report.contains("toggles"));
        for (name, time) in
            [("t2", 5.0), ("t3", 2.0), ("t4", 1.5), ("t5", 31.5), ("t8", 10.0), ("t9", 10.0)]
        {
            let [measured, _, result] = row(&report, name);
            assert_eq!([measured, result], [&format!("{time} ms"), "ok (3 of 3)"], "{name}");
        }
    }
}

#[test]
fn a_pin_that_runs_low_can_be_inverted_too() {
    let spec = edited(&spec_text("rgb-reset"), "running: high", "running: low");
    let flags = ["--signal=vdd=vdd", "--signal=RESX=!RESX"];
    let report = verify_text(&spec, &resets(&[PULSE], true), &flags).ok();
    assert_eq!(row(&report, "t4")[0], "1.5 ms");
    assert_has(&report, "RESX runs low, so with `!` it is on when RESX is high");
}

#[test]
fn a_short_or_missing_pulse_is_a_violation_of_its_cycle_only() {
    let (spec, recording) =
        (spec_text("rgb-reset"), resets(&[PULSE, &[], &[(2000, 2010)], PULSE], true));
    for flags in [&[][..], &["--signal=vdd=vdd", "--signal=RESX=RESX"], &["--signal=RESX=RESX"]] {
        let report = verify_text(&spec, &recording, flags).exits(1);
        assert_has(&report, "4 power cycles");
        assert_eq!(row(&report, "t3"), ["2 ms", "1 ms", "VIOLATED (1 of 4)"]);
        assert_eq!(row(&report, "t4"), ["0.01 to 1.5 ms", "-0.99 ms", "VIOLATED (2 of 4)"]);
        assert_has(&report, "t3, cycle 2, at 2.59 s: the power cycle ended with no RESX.pulse.");
        assert_eq!(report.contains("a pulse of 500 ms or more"), flags.len() == 1, "{report}");
    }
}

#[test]
fn two_pulses_are_counted_and_a_third_is_refused() {
    let rows = "  u1: { from: RESX.pulse_end, to: RESX.pulse2, min: 100, unit: us }
  u2: { from: RESX.pulse2, to: RESX.pulse2_end, min: 10, unit: us }
  t5: { from: RESX.pulse2_end";
    let spec = edited(&spec_text("rgb-reset"), "  t5: { from: RESX.pulse_end", rows);
    let pulses = [(2000, 3500), (3700, 3720), (4000, 4020)];
    let report = verify_text(&spec, &resets(&[&pulses[..2]; 2], true), &[]).ok();
    assert_eq!(row(&report, "u2"), ["0.02 ms", "0.01 ms", "ok (2 of 2)"]);
    assert_has(&verify_text(&spec, &resets(&[PULSE], true), &[]).exits(1), "with no RESX.pulse2.");
    verify_text(&spec, &resets(&[&pulses], true), &[]).exits(1);
}

#[test]
fn a_capture_may_start_after_a_pulse_and_end_within_one() {
    let mut recording = Recording::new(&["vdd", "RESX", "video"], 1000 * MS);
    recording.high("vdd", 0, 300 * MS).high("RESX", 0, 290 * MS).high("video", 0, 270 * MS);
    recording.set("vdd", 900 * MS, true).high("RESX", 905 * MS, 908 * MS);
    let spec = spec_text("rgb-reset");
    let report = verify_text(&spec, &recording, &[]).ok();
    assert_eq!([row(&report, "t8")[0], row(&report, "t3")[0]], ["20 ms", "3 ms"]);
    assert_eq!(row(&report, "t4")[2], "not checked: not in the capture");
    recording.set("video", 950 * MS, true);
    assert_has(
        &verify_text(&spec, &recording, &[]).exits(1),
        "video.on came with no RESX.pulse_end",
    );
}

#[test]
fn frames_are_judged_by_their_time_at_the_slowest_timing() {
    let mut recording = resets(&[PULSE], true);
    recording.set("backlight", 310 * MS, true);
    let report = verify_text(&spec_text("rgb-reset"), &recording, &[]).exits(1);
    assert_eq!(row(&report, "t6"), ["170 ms", "-30 ms", "VIOLATED (1 of 1)"]);
    assert_has(&report, "at least 10 frames (at least 200 ms)");
}

/// A cycle of `edp-hpd` for each of these times of HPD, video and backlight after the supply.
fn hot_plugs(cycles: &[[u64; 3]]) -> Recording {
    let mut recording = Recording::new(&["vccs", "HPD", "video", "backlight"], 5000 * MS);
    for (cycle, &[hpd, video, backlight]) in (0..).zip(cycles) {
        let at = |ms: u64| (100 + 2000 * cycle + ms) * MS;
        recording.high("vccs", at(0), at(1000)).high("HPD", at(hpd), at(1005));
        recording.high("video", at(video), at(980)).high("backlight", at(backlight), at(900));
        // An interrupt.
        recording.set("HPD", at(700), false).set("HPD", at(701), true);
    }
    recording
}

#[test]
fn measures_the_panels_delay_until_hpd_and_the_rows_from_it() {
    let spec = spec_text("edp-hpd");
    let report = verify_text(&spec, &hot_plugs(&[[80, 90, 150]; 2]), &[]).ok();
    assert_eq!(row(&report, "t3"), ["80 ms", "80 ms", "ok (2 of 2)"]);
    assert_eq!(row(&report, "t4"), ["10 ms", "10 ms", "ok (2 of 2)"]);
    let report = verify_text(&spec, &hot_plugs(&[[230, 210, 300]]), &[]).exits(1);
    assert_has(&report, "and the maximum is 200 ms. This delay is the panel's own.");
    assert_has(&report, "video.on came 20 ms before HPD.on");
}

#[test]
fn without_hpd_a_row_from_it_has_a_result_only_if_that_is_certain() {
    let (spec, flags) = (spec_text("edp-hpd"), ["--signal=vccs=vccs", "--signal=video=video"]);
    let report = verify_text(&spec, &hot_plugs(&[[80, 210, 300]]), &flags).ok();
    assert_eq!(row(&report, "t3")[2], "not checked: HPD has no channel");
    assert_eq!(row(&report, "t4"), ["10 ms", "10 ms", "ok (1 of 1)"]);
    let recording = hot_plugs(&[[80, 210, 300], [80, 90, 300]]);
    let report = verify_text(&spec, &recording, &flags).ok();
    assert_eq!(row(&report, "t4"), ["-", "-", "not checked: HPD has no channel"]);
    let slow = edited(&spec, "min: 0, max: 200", "min: 100, max: 200");
    assert_has(
        &verify_text(&slow, &recording, &flags).exits(1),
        "video.on came 10 ms before HPD.on, with the panel's delay at its best.",
    );
}

#[test]
fn a_row_from_video_up_must_hold_for_the_longest_delay() {
    let spec = spec_text("edp-hpd");
    let report = verify_text(&spec, &hot_plugs(&[[80, 90, 140]]), &[]).ok();
    assert_eq!(row(&report, "t7")[2], "not checked: the panel's own delay");
    assert_eq!(row(&report, "t8"), ["0 ms", "0 ms", "ok (1 of 1)"]);
    assert_has(
        &verify_text(&spec, &hot_plugs(&[[80, 90, 120]]), &[]).exits(1),
        "backlight.on came 20 ms before video.up, with the panel's delay at its worst.",
    );
}

#[test]
fn a_negative_rail_gets_a_hint() {
    let spec = edited(
        &spec_text("rgb-reset"),
        "min: 3.0, typ: 3.3, max: 3.6",
        "min: -7, typ: -6, max: -5",
    );
    let report = verify_text(&spec, &resets(&[PULSE], true), &[]).ok();
    assert_has(&report, "vdd is a negative rail. If vdd falls as it comes on, give 'vdd=!vdd'.");
}
