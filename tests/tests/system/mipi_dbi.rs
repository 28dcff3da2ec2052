//! `emit mipi-dbi`, with its node and binding.

use tests::{edited, spec_text};

use crate::support::{assert_says, emit, emit_bytes};

fn spi_with(old: &str, new: &str) -> String {
    edited(&spec_text("spi"), old, new)
}

/// What the driver does with a file: each command in hexadecimal, and each sleep.
fn played(spec: &str) -> String {
    let (file, _) = emit_bytes("mipi-dbi", spec);
    let mut rest = file.strip_prefix(b"MIPI DBI\0\0\0\0\0\0\0\x01").unwrap();
    let mut steps = Vec::new();
    while let [code, count, tail @ ..] = rest {
        let parameters;
        (parameters, rest) = tail.split_at((*count).into());
        steps.push(match (code, parameters) {
            (0, [time]) => format!("{time} ms"),
            _ => [code].into_iter().chain(parameters).map(|byte| format!("{byte:02X}")).collect(),
        });
    }
    assert!(rest.is_empty());
    steps.join(", ")
}

#[test]
fn slpout_comes_120_ms_after_the_drivers_own_swreset() {
    // The driver has slept 5 of them.
    assert_eq!(
        played(&spec_text("spi")),
        "B20C0C003333, B735, 5320, 115 ms, 11, 5 ms, 3A55, 3600, 21, 29"
    );
    let slow = played(&spi_with("after_reset: 5 ms", "after_reset: 20 ms"));
    assert!(slow.starts_with("15 ms, B20C0C003333, B735, 5320, 100 ms, 11,"), "{slow}");
}

#[test]
fn waits_are_split_and_rounded_up() {
    for (wait, records) in [
        ("1 us", "1 ms"),
        ("255 ms", "255 ms"),
        ("255001 us", "255 ms, 1 ms"),
        ("600 ms", "255 ms, 255 ms, 90 ms"),
    ] {
        let steps = played(&spi_with("- DISPON", &format!("- DISPON\n    - wait {wait}")));
        assert!(steps.ends_with(&format!("29, {records}")), "{steps}");
    }
}

#[test]
fn a_row_before_the_backlight_is_kept_and_others_are_named() {
    let spec = spec_text("spi")
        + "power_sequence:\n  t1: { from: commands.up, to: backlight.on, min: 30 ms }\n  \
           t2: { from: backlight.off, to: commands.off, min: 9 ms }\n";
    assert!(played(&spec).ends_with("29, 30 ms"));
    for text in [emit("dts", &spec).ok(), emit_bytes("mipi-dbi", &spec).1] {
        assert_says(&text, &["t2: backlight.off to commands.off", "`commands.exit`"]);
        assert!(!text.contains("t1:"), "{text}");
    }
}

#[test]
fn warns_where_the_drivers_reset_is_too_quick() {
    let spec = spi_with("reset_pulse: 10 us", "reset_pulse: 1 ms");
    assert_says(&emit_bytes("mipi-dbi", &spec).1, &["breaks `controller.waits.reset_pulse`"]);
    assert_says(&emit("dts", &spec).ok(), &["BROKEN"]);
}

#[test]
fn six_bits_go_blue_first() {
    for (order, madctl) in [("rgb", "3608"), ("bgr", "3600")] {
        let spec = spi_with("bits: 565", &format!("bits: 6, order: {order}"));
        assert_says(&played(&spec), &["3A66", madctl]);
        assert_says(&emit("dts", &spec).ok(), &["format = \"b6x2g6x2r6x2\";"]);
    }
}

#[test]
fn the_node_has_the_window_that_the_list_leaves() {
    let node = emit("dts", &spec_text("spi")).ok();
    let compatible = "compatible = \"example,spi-114\", \"panel-mipi-dbi-spi\";";
    assert_says(&node, &[compatible, "<15000000>", "hback-porch = <52>", "vback-porch = <40>"]);
    assert_says(
        &emit("dts", &spi_with("- SLPOUT", "- [0x36, 0x60]\n    - SLPOUT")).ok(),
        &["hactive = <240>", "hback-porch = <40>", "vback-porch = <53>", "width-mm = <25>"],
    );
}

#[test]
fn the_binding_asks_for_a_dc_pin_only_where_there_is_one() {
    assert_says(&emit("dt-binding", &spec_text("spi")).ok(), &["- reg - dc-gpios"]);
    assert_says(
        &emit("dt-binding", &spi_with("dc: pin", "dc: ninth_bit")).ok(),
        &["dc-gpios: false"],
    );
}

#[test]
fn refuses_what_the_driver_cannot_do() {
    for (old, new, cause) in [
        ("- SLPOUT", "- [0x00, 0x80]\n    - SLPOUT", "`00 80` at commands.init.3"),
        ("- SLPOUT", "- [0x2C, 0x01, 0x02]\n    - SLPOUT", "as pixels of 16 bits"),
        ("bits: 565", "bits: 8", "has only 565 and 6"),
        ("kind: spi\n  dc: pin", "kind: qspi", "over QSPI"),
        ("kind: spi\n  dc: pin", "kind: i8080", "over parallel 8080"),
    ] {
        for format in ["mipi-dbi", "dts", "dt-binding"] {
            assert_says(&emit(format, &spi_with(old, new)).fails(1), &[cause]);
        }
    }
    assert_says(&emit("mipi-dbi --bits 6", &spec_text("spi")).fails(2), &["its first format"]);
    assert_says(&emit("dts --mode a", &spec_text("spi")).fails(2), &["leave out --mode"]);
}

#[test]
fn the_compatible_must_fit_the_name_of_the_file() {
    let with =
        |length: usize| format!("{}compatible: a,{}\n", spec_text("spi"), "b".repeat(length - 2));
    emit("dts", &with(35)).ok();
    assert_says(&emit("dts", &with(36)).fails(1), &["at most 35 characters"]);
}
