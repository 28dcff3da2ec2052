//! `compare` on a spec and a copy with one change.

use tests::{P460, Run, T315, edited, spec_text};

use crate::compare::{caveat_number, section};
use crate::{assert_has, cli_with};

pub fn compare(a: &str, b: &str) -> Run {
    cli_with(&[("a.yaml", a), ("b.yaml", b)], &["compare", "a.yaml", "b.yaml"])
}

/// Each case has the text to replace, its replacement, a severity and a part of the finding.
#[track_caller]
pub fn assert_finds(name: &str, cases: &[[&str; 4]]) {
    assert_finds_in(&spec_text(name), cases);
}

#[track_caller]
pub fn assert_finds_in(a: &str, cases: &[[&str; 4]]) {
    for [old, new, severity, finding] in cases {
        let report = compare(a, &edited(a, old, new)).exits((*severity != "notes").into());
        assert!(
            section(&report, severity).contains(finding),
            "no {severity} `{finding}` in:\n{report}"
        );
    }
}

#[test]
fn names_do_not_matter() {
    let a = spec_text(T315);
    let renames = [
        ("model: T315", "model: X"),
        ("vdd", "vin"),
        ("VDD", "VIN"),
        ("CH1", "ODD"),
        ("LVDS_SEL", "MAP"),
        ("VBLON", "EN"),
        ("lcd", "cn1"),
        ("60hz", "fast"),
    ];
    let b = renames.iter().fold(a.clone(), |text, (old, new)| text.replace(old, new));
    assert!(!compare(&a, &b).ok().contains("\n  - "));
}

#[test]
fn what_two_models_both_leave_out_cannot_be_told() {
    let a = spec_text("minimal");
    let report = compare(&a, &edited(&a, "Minimal", "Other")).exits(1);
    assert_has(&report, "Can't tell whether B is a drop-in for A");
    assert_has(section(&report, "can't tell"), "neither spec gives the pins");
}

#[test]
fn judges_pins() {
    assert_finds(
        P460,
        &[
            [
                "47: { role: not_connected }",
                "47: { role: supply, rail: vdd }",
                "can't tell",
                "pin 47: the board leaves B's VDD open",
            ],
            [
                "44-46: { role: ground }",
                "44-46: { role: supply, rail: vdd }",
                "damage",
                "pins 44-46: the board grounds B's VDD",
            ],
            [
                "11: { role: ground }",
                "11: { name: IRQ, role: output }",
                "damage",
                "pin 11: the board grounds B's IRQ",
            ],
            ["12-13: {", "13-12: {", "no picture", "pins 12-13: plus and minus are swapped"],
            ["part: CI0114M1HRL-NH", "part: OTHER", "can't tell", "check that the plug fits"],
        ],
    );
    assert_finds(
        "rgb",
        &[
            [
                "role: red, bits: 0-5",
                "role: red, bits: 5-0",
                "wrong picture",
                "pins 4-9: the video signals are in other places",
            ],
            [
                "30: { role: not_connected }",
                "30: { role: unknown }",
                "can't tell",
                "pin 30: can't be judged",
            ],
        ],
    );
}

#[test]
fn judges_supplies() {
    assert_finds(
        P460,
        &[
            [
                "min: 22.8, typ: 24, max: 25.2",
                "min: 11, typ: 12, max: 13",
                "damage",
                "supply vddb: the board gives 22.8 to 25.2 V",
            ],
            [
                "min: 10.8, typ: 12, max: 13.2",
                "min: 12.5, typ: 13, max: 13.5",
                "no picture",
                "supply vdd:",
            ],
            ["min: 10.8, typ: 12,", "min: 11.4, typ: 12,", "can't tell", "measure the board"],
            [
                "typ: 0.9, max: 1.08",
                "typ: 0.9, max: 1.1",
                "can't tell",
                "B's current is 1.1 A, and A's 1.08 A",
            ],
            [
                "max: 3.3, unit: V }\n  low: { min: 0, max: 0.6, unit: V }\n  absolute: { min: -0.3, max: 4",
                "max: 2.8, unit: V }\n  low: { min: 0, max: 0.6, unit: V }\n  absolute: { min: -0.3, max: 3",
                "can't tell",
                "as more than 3 V does damage",
            ],
        ],
    );
}

#[test]
fn judges_straps_and_timings() {
    assert_finds(
        T315,
        &[
            [
                "FR_SEL: { open: low }",
                "FR_SEL: { open: high }",
                "can't tell",
                "which is low on A and high on B",
            ],
            [
                "polarity: positive",
                "polarity: negative",
                "no picture",
                "horizontal sync polarity is positive",
            ],
            [
                "typ: 74.25, max: 76",
                "typ: 74.25, max: 75",
                "notes",
                "allows less than A in pixel clock",
            ],
        ],
    );
    let a = spec_text(T315);
    let b = a
        .replace("{ FR_SEL: low }", "{ FR_SEL: HIGH }")
        .replace("{ FR_SEL: high }", "{ FR_SEL: low }")
        .replace("HIGH", "high");
    let report = compare(&a, &b).exits(1);
    assert_has(section(&report, "wrong picture"), "high selects 50 Hz on A, and 60 Hz on B");
    assert_has(section(&report, "no picture"), "B takes it with FR_SEL=high");
}

#[test]
fn judges_the_schedule() {
    assert_finds(
        T315,
        &[
            [
                "min: 3400",
                "min: 3401",
                "wrong picture",
                "B's t3 (video.on to backlight.on, at least 3401 ms): A's schedule gives as little as 3400 ms",
            ],
            ["to: vdd.on, min: 500", "to: vdd.on, min: 501", "no picture", "B's t7"],
            ["min: 0.1, max: 2000", "min: 5, max: 2000", "no picture", "as little as 0.1 ms"],
            ["max: 2000", "max: 30", "notes", "A's schedule keeps B's t2"],
            [
                "min: 0.4, max: 30",
                "min: 0.4, max: 10",
                "can't tell",
                "this ramp takes 0.4 to 30 ms",
            ],
            [
                "  T1: {",
                "  t0: { from: vddb.up, to: vdd.on }\n  T1: {",
                "damage",
                "vdd.on comes up to 20 ms before vddb.up",
            ],
        ],
    );
}

#[test]
fn judges_the_backlight() {
    assert_finds(
        T315,
        &[
            [
                "active: high",
                "active: low",
                "no picture",
                "backlight enable (VBLON): it is inverted",
            ],
            [
                "min: 140, typ: 180, max: 240",
                "min: 1000, max: 2000",
                "wrong picture",
                "PWM dimming (PDIM), frequency",
            ],
            [
                "voltage: { min: 0, max: 3.3",
                "voltage: { min: 0, max: 2.5",
                "can't tell",
                "analog dimming (VDIM), voltage",
            ],
        ],
    );
}

#[test]
fn judges_registers() {
    let caveat = caveat_number(T315, "registers.bus.byte_order");
    let byte_order = format!("little-endian.\n    Rests on caveats A{caveat}, B{caveat} (assumed)");
    assert_finds(
        T315,
        &[
            [
                "address: 0x72",
                "address: 0x73",
                "wrong picture",
                "the board calls 0x72, and B answers at 0x73",
            ],
            ["byte_order: big", "byte_order: little", "wrong picture", &byte_order],
            [
                "address: 0x1B",
                "address: 0x1C",
                "wrong picture",
                "register 0x1B (output): B has none at this address",
            ],
            [
                "bytes: 0, bits: 6-0",
                "bytes: 0, bits: 7-1",
                "wrong picture",
                "B has no field at byte 0, bits 6-0",
            ],
            ["min: 0, max: 1920", "min: 0, max: 1366", "can't tell", "0 to 1366 on B"],
            [
                "command_gap: { min: 100",
                "command_gap: { min: 150",
                "can't tell",
                "more than 150 ms",
            ],
            [
                "address: 0x65",
                "address: 0x65\n      requires: { memc.mode: \"on\" }",
                "can't tell",
                "B requires memc.mode = on",
            ],
        ],
    );
}
