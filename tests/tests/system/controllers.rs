//! The other outputs, and `timing`, for panels with a controller.

use serde_json::{Value, json};
use tests::{cli, edited, parse, spec_text};

use crate::support::{TEXT_FORMATS, assert_says, emit, has_output, timing};

const MODE: &str =
    "modes: { m: { clock: 3 MHz, horizontal: { total: 150 }, vertical: { total: 260 } } }\n";

fn rgb_over_spi() -> String {
    spec_text("minimal")
        + "controller: { waits: { after_reset: 5 ms, after_sleep: 120 ms } }\n\
           commands: { bus: { kind: spi, dc: ninth_bit }, init: [SLPOUT, DISPON], exit: [wait 7 ms, SLPIN] }\n"
}

fn document(spec: &str) -> Value {
    serde_json::from_str(&emit("json", spec).ok()).unwrap()
}

#[test]
fn json_has_the_lists_as_they_are_sent() {
    let spi = document(&spec_text("spi"));
    assert_eq!(spi["commands"]["after_reset_us"], 5000);
    assert_eq!(
        spi["commands"]["init"][3],
        json!({ "command": 17, "parameters": [], "wait_us": 5000 })
    );
    assert_eq!(
        spi["commands"]["init"][4],
        json!({ "command": 58, "parameters": [85], "wait_us": 0 })
    );
    assert_eq!(spi["commands"]["exit"][0]["wait_us"], 20_000);
    assert_eq!(spi["commands"].as_object().unwrap().len(), 3);
    assert_eq!(
        (&spi["interface"]["kind"], &spi["interface"]["dc"]),
        (&json!("spi"), &json!("pin"))
    );
    assert_eq!(
        spi["controller"]["ram"]["rotations"][1],
        json!({ "degrees": 90, "madctl": 0x60, "x": 40, "y": 53, "width": 240, "height": 135 })
    );
    assert_eq!(spi["registers"]["address"], Value::Null);

    let dsi = document(&spec_text("dsi"));
    assert_eq!(dsi["commands"]["init"][2]["generic"], true);
    assert_eq!(dsi["interface"]["lanes"], 2);
    assert_eq!(dsi["interface"]["lane_rate_kbps"]["max"], 550_000);
    assert_eq!(dsi["connectors"][0]["pins"][2]["lane"], "clock");
    assert_eq!(dsi["registers"]["map"][0]["page"], 0x10);

    let rgb = document(&rgb_over_spi());
    assert_eq!(rgb["controller"]["bus"]["dc"], "ninth_bit");
    assert_eq!(rgb["commands"]["before_exit_us"], 7000);
}

#[test]
fn an_output_that_would_drop_the_commands_refuses() {
    let on = |kind| edited(&spec_text("spi"), "kind: spi\n  dc: pin", kind);
    let (spi, dsi) = (spec_text("spi"), spec_text("dsi"));
    let bare_dsi = dsi.split("controller:").next().unwrap().to_owned();
    for spec in [
        spi.clone() + MODE,
        spi,
        on("kind: qspi"),
        on("kind: i8080"),
        dsi,
        bare_dsi,
        rgb_over_spi(),
    ] {
        let panel = parse(&spec);
        for format in TEXT_FORMATS.into_iter().chain(["edid", "mipi-dbi"]) {
            let run = emit(format, &spec);
            if has_output(&panel, format) {
                run.ok();
            } else {
                assert_says(&run.fails(1), &["error: ", &panel.title()]);
            }
        }
    }
    assert_says(&emit("drm", &rgb_over_spi()).fails(1), &["panel-simple wouldn't send"]);
    assert_says(&emit("modeline", &spec_text("spi")).fails(1), &["has no video timing"]);
}

#[test]
fn a_timing_alone_says_that_it_is_not_enough() {
    for spec in [spec_text("dsi"), rgb_over_spi()] {
        assert_says(&emit("zephyr", &spec).ok(), &["the timing alone"]);
        for format in ["modeline", "edid"] {
            assert_says(&emit(format, &spec).fails(0), &["the timing alone"]);
        }
    }
}

#[test]
fn timing_judges_the_lane_rate() {
    let spec = edited(
        &spec_text("dsi"),
        "clock: 28 MHz",
        "clock: { min: 20, typ: 28, max: 60, unit: MHz }",
    );
    assert_says(&timing("--pixel-clock 28MHz", &spec).fails(0), &["at least 336 Mbps a lane"]);
    // Two lanes of 550 Mbps carry 45.83 million pixels of 24 bits a second.
    timing("--pixel-clock 45833333Hz", &spec).ok();
    assert_says(
        &timing("--pixel-clock 45833334Hz", &spec).fails(1),
        &["above the maximum of 550 Mbps", "from 20 MHz to 45.833333 MHz would work"],
    );
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, &spec).unwrap();
    let (path, line) = (file.path().to_str().unwrap(), "50 480 520 530 560 800 815 819 833");
    assert_says(&cli(["timing", path, "--modeline", line]).exits(1), &["lane rate 600 Mbps"]);
    assert_says(
        &timing("--pixel-clock 9MHz", &spec_text("spi")).fails(1),
        &["has no video timing"],
    );
}
