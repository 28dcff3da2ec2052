//! `compare` on pulses, frames, the panel's own delays and bias rails.

use tests::{edited, spec_text};

use crate::assert_has;
use crate::compare::section;
use crate::compare_edits::{assert_finds, assert_finds_in, compare};

#[test]
fn judges_pulses() {
    let a = spec_text("rgb-reset");
    assert_finds_in(
        &a,
        &[[
            "pulse_end, min: 1,",
            "pulse_end, min: 5,",
            "no picture",
            "B's t4 (RESX.pulse to RESX.pulse_end, at least 5 ms): A's schedule gives as little as 1 ms",
        ]],
    );
    let lines = a.lines().filter(|line| !line.contains("to: RESX.pulse"));
    let plain = lines.collect::<Vec<_>>().join("\n").replace("RESX.pulse_end", "RESX.on");
    let report = compare(&plain, &a).exits(1);
    assert_has(
        section(&report, "no picture"),
        "B asks for a pulse on RESX, and A's schedule gives no pulse",
    );

    // The video comes 12 ms after RESX.on, but only 10 ms after the pulse.
    let report = compare(&a, &edited(&plain, "video.on, min: 10", "video.on, min: 11")).exits(1);
    assert_has(section(&report, "no picture"), "as little as 10 ms");
    assert_has(section(&report, "can't tell"), "A's schedule gives a pulse");
    // A pin is known by its place.
    compare(&a, &a.replace("RESX", "NRST")).ok();
}

#[test]
fn frames_are_those_of_the_board() {
    let frames = "min: 10, unit: frames";
    assert_finds(
        "rgb-reset",
        &[
            [
                frames,
                "min: 13, unit: frames",
                "wrong picture",
                "at least 13 frames, here at least 216.433 ms",
            ],
            // They would take 240 ms at B's lowest rate.
            [frames, "min: 12, unit: frames", "notes", "A's schedule keeps B's t6"],
        ],
    );
    let a = spec_text("rgb-reset");
    assert!(!compare(&a, &edited(&a, "min: 50, typ", "min: 40, typ")).ok().contains("t6"));
}

#[test]
fn the_panels_own_delays_are_bs() {
    assert_finds(
        "edp-hpd",
        &[
            [
                "max: 200",
                "max: 300",
                "no picture",
                "video.on comes up to 100 ms before HPD.on; B takes 0 to 300 ms",
            ],
            [
                "max: 200",
                "max: 300",
                "can't tell",
                "100 ms after a board that watches it has given up",
            ],
            [
                "max: 50,",
                "max: 80,",
                "wrong picture",
                "backlight.on comes up to 30 ms before video.up",
            ],
        ],
    );
    let a = spec_text("edp-hpd");
    for (old, new) in [
        ("max: 200", "max: 100"),
        ("min: 0, max: 200", "min: 50, max: 200"),
        ("max: 50,", "max: 20,"),
    ] {
        assert!(!compare(&a, &edited(&a, old, new)).ok().contains("\n  - "), "{new}");
    }
}

#[test]
fn a_board_may_watch_hpd_or_not() {
    let a = spec_text("edp-hpd");
    let quick = edited(&a, "max: 200", "max: 100");
    let row = "  t5: { from: vccs.up, to: video.on, min: 90, unit: ms }\n  t7:";
    for b in [edited(&quick, "video.on, min: 0", "video.on, min: 20"), edited(&quick, "  t7:", row)]
    {
        let report = compare(&a, &b).exits(1);
        assert_has(section(&report, "no picture"), "as little as 0 ms on a board that watches HPD");
        assert_eq!(section(&report, "damage"), "");
    }
    // A board with a fixed wait of 210 ms after the supply is up
    let lines = a.lines().filter(|line| !line.contains("to: HPD.on"));
    let blind = lines.collect::<Vec<_>>().join("\n");
    let blind = edited(&blind, "HPD.on, to: video.on, min: 0", "vccs.up, to: video.on, min: 210");
    compare(&blind, &a).ok();
    let report = compare(&blind, &edited(&a, "max: 200", "max: 250")).exits(1);
    assert_has(section(&report, "no picture"), "up to 40 ms before HPD.on");
}

const BIAS: &str = "
format: 1
vendor: Example
model: Bias
display: { resolution: { width: 800, height: 480 } }
interface: { kind: rgb, formats: [{ bits: 8 }] }
modes: { m: { clock: 33.3 MHz, horizontal: { total: 1056 }, vertical: { total: 525 } } }
supplies:
  avdd: { voltage: { min: 10, typ: 10.4, max: 10.8, unit: V } }
  vgh: { voltage: { min: 15, typ: 16, max: 17, unit: V } }
  vgl: { voltage: { min: -8, typ: -7, max: -6, unit: V } }
";
const VGL: &str = "min: -8, typ: -7, max: -6, unit: V }";

#[test]
fn a_negative_rail_is_harmed_from_below() {
    let weaker = "min: -5, typ: -4, max: -3, unit: V }";
    let rated = |limit: &str| format!("{weaker}, absolute: {{ min: {limit}, max: 0.3, unit: V }}");
    assert_finds_in(
        BIAS,
        &[
            [VGL, weaker, "damage", "supply vgl"],
            [VGL, &rated("-6"), "damage", "its absolute limits are -6 to 0.3 V"],
            [VGL, &rated("-20"), "no picture", "supply vgl"],
            [VGL, &rated("-7.5"), "no picture", "as less than -7.5 V does damage"],
            [VGL, "min: -12, typ: -11, max: -10, unit: V }", "no picture", "supply vgl"],
            [
                VGL,
                "min: 6, typ: 7, max: 8, unit: V }",
                "no picture",
                "the board has no rail for it",
            ],
        ],
    );
}

#[test]
fn bias_rails_meet_by_voltage() {
    let b = BIAS.split_once("supplies:").unwrap().0.to_owned()
        + "supplies:
  voff: { voltage: { min: -9, typ: -7.5, max: -5, unit: V } }
  von: { voltage: { min: 14, typ: 17, max: 19, unit: V } }
  vsrc: { voltage: { min: 9, typ: 10, max: 11, unit: V } }";
    assert!(!compare(BIAS, &b).ok().contains("\n  - "));
}

#[test]
fn a_negative_rail_on_another_pin_is_damage() {
    let with = |first: &str, second: &str| {
        format!(
            "{BIAS}logic: {{ high: {{ min: 2, max: 3.6, unit: V }} }}\nconnectors: {{ c: {{ pins: {{ \
             1: {{ {first} }}, 2: {{ {second} }}, 3: {{ role: supply, rail: avdd }} }} }} }}"
        )
    };
    let (high, low) = ("role: supply, rail: vgh", "role: supply, rail: vgl");
    let report = compare(&with(high, low), &with(low, high)).exits(1);
    assert_has(section(&report, "damage"), "pin 1: the board puts 16 V (VGH) on B's VGL");
    assert_has(section(&report, "damage"), "pin 2: the board puts -7 V (VGL) on B's VGH");
    let report = compare(&with(high, low), &with(high, "name: EN, role: input")).exits(1);
    assert_has(section(&report, "damage"), "-7 V (VGL) on B's EN");
}
