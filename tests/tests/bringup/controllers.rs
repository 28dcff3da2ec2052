//! The page, `sequence` and `verify` for panels with a controller.

use tests::{cli, edited, spec_path, spec_text};

use crate::captures::{MS, Recording, row};
use crate::{assert_has, cli_with};

fn path(name: &str) -> String {
    spec_path(name).to_str().unwrap().to_owned()
}

#[test]
fn the_page_has_the_lists_and_the_rotations() {
    let page = cli(["emit", "html", &path("spi")]).ok();
    assert_has(&page, "135 × 240 · SPI");
    assert_has(&page, "at most 15 MHz");
    assert_has(&page, "<code>3A 55</code></td><td>COLMOD <span class=\"chosen\">added*");
    assert_has(&page, "<code>B7 35</code></td><td>gate</td>");
    assert_has(&page, "<code>60</code></td><td>240 × 135</td><td>40, 53</td>");
    assert!(!page.contains("I2C") && !page.contains("Timing"));

    let page = cli(["emit", "html", &path("dsi")]).ok();
    assert_has(&page, "<code>11 01 02</code></td><td>on page 10</td><td class=\"n\">10 ms");
    assert_has(&page, "DSI clock");
    assert!(!page.contains("unknown: leave open"));
}

#[test]
fn a_controllers_model_stays_text() {
    let spec = edited(&spec_text("spi"), "model: EX1", "model: <K>");
    assert_has(&cli_with(&[("a.yaml", &spec)], &["emit", "html", "a.yaml"]).ok(), "&lt;K&gt;");
}

#[test]
fn sequence_says_what_each_act_sends() {
    let table = cli(["sequence", &path("spi")]).ok();
    assert_has(&table, "120.01 ms  any\n  sends 11 (SLPOUT)\ncommands.init3");
    let json = cli(["sequence", "--json", &path("spi")]).ok();
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(json["down"][1]["sends"], serde_json::json!([{ "command": 40, "parameters": [] }]));
}

#[test]
fn verify_asks_for_no_probe_on_the_commands_or_the_link() {
    let mut recording = Recording::new(&["D0"], 100 * MS);
    recording.high("D0", MS, 50 * MS);
    assert_has(
        &recording.verify(&path("dsi"), &[]).fails(2),
        "signals: vdd, RESX, video, backlight\n",
    );
    for flag in ["--signal=commands=D0", "--signal=link=D0"] {
        assert_has(&recording.verify(&path("dsi"), &[flag]).fails(2), "no single wire shows");
    }
}

#[test]
fn verify_measures_the_reset_and_says_what_it_left_out() {
    let verify = |width: u64, code| {
        let mut recording = Recording::new(&["reset"], 900 * MS);
        recording.high("reset", MS, 2 * MS).high("reset", 2 * MS + width, 500 * MS);
        recording.verify(&path("spi"), &[]).exits(code)
    };
    let report = verify(10, 0);
    assert_eq!(row(&report, "reset_pulse")[2], "ok (1 of 1)");
    assert_eq!(row(&report, "after_reset")[2], "not checked: no single wire shows the commands");
    assert_has(&report, "the commands and their waits are not checked");
    assert_has(&verify(9, 1), "VIOLATED");
}

#[test]
fn a_reset_that_is_held_from_the_start_is_no_missing_pulse() {
    let spec = spec_text("spi")
        + "supplies: { vdd: { voltage: 3.3 V } }\n\
           power_sequence:\n  t1: { from: vdd.on, to: backlight.on, min: 1 ms }\n  \
           t2: { from: backlight.off, to: vdd.off }\n";
    let mut recording = Recording::new(&["vdd", "reset", "backlight"], 900 * MS);
    recording.high("vdd", MS, 600 * MS).high("reset", 20 * MS, 550 * MS);
    recording.high("backlight", 200 * MS, 500 * MS);
    let files = [("a.yaml", &*spec), ("a.vcd", &recording.vcd())];
    let report = cli_with(&files, &["verify", "a.yaml", "a.vcd"]).ok();
    assert!(row(&report, "reset_pulse")[2].starts_with("not checked"), "{report}");
}
