//! `compare` on a parallel panel's signals, formats, porches and LEDs.

use tests::{edited, spec_text};

use crate::assert_has;
use crate::compare::section;
use crate::compare_edits::{assert_finds, assert_finds_in, compare};

const RGB: &str = "rgb-reset";

#[test]
fn a_spec_has_no_finding_against_itself() {
    for spec in [RGB, "edp-hpd"].map(spec_text) {
        assert!(!compare(&spec, &spec).ok().contains("\n  - "));
    }
}

#[test]
fn judges_de_the_edge_and_the_format() {
    assert_finds(
        RGB,
        &[
            [
                "data_enable: high",
                "data_enable: low",
                "no picture",
                "DE: it is high on A, and low on B",
            ],
            [
                "sampled_on: falling",
                "sampled_on: rising",
                "wrong picture",
                "falling on A, and rising on B",
            ],
            ["data_enable: high", "", "can't tell", "B's spec has no `data_enable`"],
            ["sampled_on: falling", "", "can't tell", "B's spec has no `sampled_on`"],
            ["{ bits: 8 }", "{ bits: 8, order: bgr }", "wrong picture", "red and blue are swapped"],
        ],
    );
}

#[test]
fn rgb565_lines_up_with_the_high_bits() {
    let a = spec_text(RGB);
    let mut b = edited(&a, "{ bits: 8 }", "{ bits: 565 }");
    for (first, color, bits) in [(5, "red", 5), (13, "green", 6), (21, "blue", 5)] {
        let (last, used) = (first + 7, first + 8 - bits);
        let new = format!(
            "{first}-{}: {{ role: not_connected }}\n      {used}-{last}: {{ role: {color}, bits: 0-{} }}",
            used - 1,
            bits - 1
        );
        b = edited(&b, &format!("{first}-{last}: {{ role: {color}, bits: 0-7 }}"), &new);
    }
    let report = compare(&a, &b).exits(1);
    assert_has(section(&report, "can't tell"), "format RGB 8: B reads RGB 565");
    assert_eq!(section(&report, "wrong picture"), "");
}

#[test]
fn six_bits_are_the_same_with_either_mapping() {
    let a = edited(&spec_text("edp-hpd"), "kind: edp, lanes: 1", "kind: lvds");
    let (head, rest) = a.split_once("connectors:").unwrap();
    let modes = &rest[rest.find("modes:").unwrap()..rest.find("backlight:").unwrap()];
    let with =
        |mapping: &str| edited(head, "bits: 6", &format!("mapping: {mapping}, bits: 6")) + modes;
    assert!(!compare(&with("vesa"), &with("jeida")).ok().contains("\n  - "));
}

#[test]
fn judges_porches_that_count_from_the_sync_pulse() {
    let (sum, sync) = ("sync_and_back_porch: 46", "sync: { min: 1, max: 40 }");
    assert_finds(
        RGB,
        &[[sync, "sync: { min: 39, max: 40 }", "can't tell", "B limits the horizontal sync"]],
    );
    let a = spec_text(RGB);
    let b = edited(&edited(&a, sum, "sync_and_back_porch: 88"), "typ: 210", "typ: 168");
    assert_has(section(&compare(&a, &b).exits(1), "no picture"), "below the minimum of 88");

    // 20 and 26 add up to what B asks for, but a board for B needn't split it so.
    let b = edited(&edited(&a, sum, "back_porch: 26"), sync, "sync: 20");
    compare(&b, &a).ok();
    assert_has(section(&compare(&a, &b).exits(1), "can't tell"), "horizontal back porch");

    let ranged = edited(&a, sum, "sync_and_back_porch: { min: 40, typ: 46, max: 50 }");
    assert_has(section(&compare(&ranged, &a).ok(), "notes"), "sync and back porch");
}

#[test]
fn judges_led_pins() {
    let (cathode, anode) = ("name: LEDK, role: led_cathode", "name: LEDA, role: led_anode");
    let a = spec_text(RGB);
    let swapped = edited(&edited(&a, anode, cathode), cathode, anode);
    let report = compare(&a, &swapped).exits(1);
    assert_has(section(&report, "damage"), "puts its LED anode (LEDA) on B's LEDK (LED cathode)");
    assert_finds(
        RGB,
        &[
            [
                "3: { role: ground }",
                "3: { name: LEDK, role: led_cathode }",
                "damage",
                "grounds B's LEDK",
            ],
            ["name: VS, role: vsync", anode, "damage", "drives its VS into B's LEDA"],
        ],
    );
    for (pin, victim) in [("role: ground", "ground"), ("name: VDD, role: supply, rail: vdd", "VDD")]
    {
        let spare =
            |role: &str| edited(&a, "      33:", &format!("      34: {{ {role} }}\n      33:"));
        let (led, other) = (spare(anode), spare(pin));
        assert_has(section(&compare(&led, &other).exits(1), "damage"), &format!("on B's {victim}"));
        assert_has(section(&compare(&other, &led).exits(1), "damage"), "B's LEDA");
    }
}

#[test]
fn judges_the_led_string() {
    let (volts, amps) = ("min: 9, typ: 9.6, max: 10.2", "min: 30, typ: 40, max: 50");
    let lamp = format!(
        "kind: led, lamp: {{ voltage: {{ {volts}, unit: V }}, current: {{ {amps}, unit: mA }} }}"
    );
    let a = edited(&spec_text(RGB), "kind: led", &lamp);
    assert_finds_in(
        &a,
        &[
            [amps, "typ: 20, max: 25", "damage", "LED current: the board gives 30 to 50 mA"],
            [amps, "min: 100, typ: 120", "wrong picture", "LED current"],
            [amps, "typ: 60, max: 80", "notes", "B is rated at 60 mA"],
            [volts, "min: 18, typ: 19.2, max: 21", "no picture", "LED voltage"],
            [volts, "min: 3, typ: 3.2, max: 3.4", "can't tell", "burns the LEDs"],
        ],
    );
    compare(&a, &edited(&a, volts, "min: 9.3, typ: 9.6, max: 9.9")).ok();
    assert_finds(RGB, &[["EX070", "Other", "can't tell", "LED current: neither spec gives it"]]);
}

#[test]
fn judges_running_levels() {
    assert_finds(
        RGB,
        &[
            [
                "running: high",
                "running: low",
                "no picture",
                "B runs with RESX low, and the board holds it high",
            ],
            [
                "3: { role: ground }",
                "3: { name: STBY, role: input, running: high }",
                "no picture",
                "holds it low",
            ],
        ],
    );
}
