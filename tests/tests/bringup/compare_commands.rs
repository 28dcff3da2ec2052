//! `compare` on panels with a controller.

use tests::{edited, spec_text};

use crate::assert_has;
use crate::compare::section;
use crate::compare_edits::{assert_finds, assert_finds_in, compare};

const NONE: &str = "no picture";
const WRONG: &str = "wrong picture";
const UNSURE: &str = "can't tell";

#[test]
fn judges_the_bus() {
    assert_finds(
        "spi",
        &[
            ["kind: spi\n  dc: pin", "kind: qspi", NONE, "sends SPI, and B takes QSPI"],
            ["dc: pin", "dc: ninth_bit", NONE, "with a D/C pin, and B takes nine-bit SPI"],
            ["max: 15", "max: 10", UNSURE, "at most 15 MHz, and B takes at most 10 MHz"],
        ],
    );
    assert_finds("dsi", &[["max: 550", "max: 500", UNSURE, "lane rate"]]);
    let dsi = edited(&spec_text("dsi"), "      7-8: { role: dsi, lane: 1 }\n", "");
    let dsi = edited(&edited(&dsi, "lanes: 2", "lanes: 1"), "max: 550", "max: 900");
    let report = compare(&spec_text("dsi"), &dsi).exits(1);
    assert_has(section(&report, NONE), "sends 2-lane DSI, and B takes 1-lane DSI");
}

#[test]
fn judges_the_picture() {
    assert_finds(
        "spi",
        &[
            ["x: 52", "x: 53", WRONG, "draws at (52, 40), and B's glass lies at (53, 40)"],
            ["height: 320", "height: 300", UNSURE, "turns the picture by 180 and 270 degrees"],
            ["inverted: true", "inverted: false", WRONG, "a negative"],
            ["inverted: true", "inverted: true\n  mirror: x", WRONG, "mirrored"],
            ["bits: 565", "bits: 565, order: bgr", WRONG, "red and blue are swapped"],
            ["bits: 565", "bits: 6", WRONG, "has no RGB 565"],
            ["model: EX1", "model: EX2", "notes", "A has EX1, and B EX2"],
        ],
    );
}

#[test]
fn judges_the_waits_by_the_boards_list() {
    assert_finds(
        "spi",
        &[
            ["after_reset: 5", "after_reset: 6", NONE, "6 ms from a reset to the first command"],
            ["sleep_out: 120", "sleep_out: 121", NONE, "121 ms from a reset to SLPOUT"],
            ["after_sleep: 5", "after_sleep: 120", NONE, "120 ms after SLPOUT"],
            ["between_sleeps: 120", "between_sleeps: 200", UNSURE, "between SLPOUT and SLPIN"],
            ["reset_pulse: 10", "reset_pulse: 11", NONE, "reset_pulse"],
            ["wait 20 ms", "wait 30 ms", UNSURE, "20 ms for B's 30 ms after 28 (DISPOFF)"],
        ],
    );
    // With no wait before SLPOUT, B's list falls into other acts.
    let quick = edited(&spec_text("spi"), "sleep_out: 120", "sleep_out: 5");
    assert!(!compare(&spec_text("spi"), &quick).ok().contains("\n  - "));
}

#[test]
fn names_how_the_lists_differ() {
    assert_finds(
        "spi",
        &[
            ["high: 3", "high: 2", UNSURE, "sends B7 35 for B's B7 25"],
            ["- SLPOUT", "- [0xC0, 0x01]\n    - SLPOUT", UNSURE, "doesn't send B's C0 01"],
            ["    - { gate: { high: 3, low: 5 } }\n", "", UNSURE, "also sends B7 35"],
            ["SLPOUT\n    - DISPON", "DISPON\n    - SLPOUT", UNSURE, "the order differs"],
        ],
    );
    assert_finds("dsi", &[["{ generic: [0xCC, 0x18] }", "[0xCC, 0x18]", UNSURE, "(generic)"]]);
}

#[test]
fn a_panel_that_needs_commands_gets_none_from_a_plain_board() {
    let plain = spec_text("minimal");
    let own = plain.clone()
        + "controller: { waits: { after_reset: 5 ms, after_sleep: 120 ms } }\n\
           commands: { bus: { kind: spi, dc: ninth_bit }, init: [SLPOUT, DISPON] }\n";
    assert_has(section(&compare(&plain, &own).exits(1), NONE), "the board sends none");
    assert!(!compare(&own, &own).ok().contains("\n  - "));
}

#[test]
fn swapped_wires_of_the_bus_give_no_picture() {
    let pins = "1: { name: SCL, role: input }, 2: { name: DC, role: input }";
    let spec = format!("{}connectors: {{ fpc: {{ pins: {{ {pins} }} }} }}\n", spec_text("spi"));
    let swapped = "1: { name: DC, role: input }, 2: { name: SCL, role: input }";
    assert_finds_in(&spec, &[[pins, swapped, NONE, "SCL"], ["name: DC", "name: RS", UNSURE, "RS"]]);
}
