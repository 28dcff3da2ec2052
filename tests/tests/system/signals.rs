//! DE, the clock's edge and the formats of a parallel panel, in the outputs for other systems.

use tests::{edited, spec_text};

use crate::support::{TEXT_FORMATS, emit, timing};

#[test]
fn trees_name_the_edge_that_drives() {
    for (name, de, clock) in [("rgb-reset", 1, 1), ("bgr-565", 0, 0)] {
        for format in ["dts", "dts --u-boot", "dt-binding", "zephyr"] {
            let node = emit(format, &spec_text(name)).ok();
            for property in
                [format!("de-active = <{de}>;\n"), format!("pixelclk-active = <{clock}>;\n")]
            {
                assert!(node.contains(&property), "{node}");
            }
        }
    }
}

#[test]
fn drm_has_the_flags_and_keeps_the_pictures_start() {
    let entry = emit("drm", &spec_text("rgb-reset")).ok();
    for part in [
        "DISPLAY_FLAGS_DE_HIGH",
        "DISPLAY_FLAGS_PIXDATA_POSEDGE",
        "DRM_BUS_FLAG_DE_HIGH",
        "DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE",
        ".hfront_porch = { 16, 210, 354 }",
        ".hback_porch = { 35, 35, 35 }",
        ".hsync_len = { 11, 11, 11 }",
        ".prepare = 33",
        ".enable = 200",
    ] {
        assert!(entry.contains(part), "{part}: {entry}");
    }
}

#[test]
fn drm_names_the_bus_format_or_refuses() {
    let with_format = |format| emit("drm", &edited(&spec_text("rgb-reset"), "{ bits: 8 }", format));
    assert!(with_format("{ bits: 565 }").ok().contains("MEDIA_BUS_FMT_RGB565_1X16,"));
    assert!(with_format("{ bits: 8, order: bgr }").ok().contains("MEDIA_BUS_FMT_BGR888_1X24,"));
    assert!(with_format("{ bits: 565, order: bgr }").fails(1).contains("no bus format"));
    assert!(emit("dts", &spec_text("bgr-565")).fails(0).contains("BGR 565"));
    assert!(emit("dts --bits 16", &spec_text("bgr-565")).fails(2).contains("--bits 565"));
}

#[test]
fn each_output_says_what_a_parallel_spec_lacks() {
    let whole = spec_text("rgb-reset");
    for format in TEXT_FORMATS {
        assert_eq!(emit(format, &whole).fails(0), "", "{format}");
        for (key, other) in [("data_enable", "sampled_on"), ("sampled_on", "data_enable")] {
            let said = emit(format, &edited(&whole, &format!("  {key}:"), "  #")).fails(0);
            assert!(said.contains(key) && !said.contains(other), "{format}: {said}");
        }
    }
}

#[test]
fn no_range_of_drm_reaches_a_pulse_of_0() {
    let text = edited(&spec_text("cases/sync-without-typ"), "sync: { min: 1 }, ", "");
    assert!(emit("drm", &text).ok().contains(".hsync_len = { 1, 1, 1 }"));
}

#[test]
fn a_clock_without_a_minimum_is_not_offered_from_0() {
    let said =
        timing("--pixel-clock 70MHz", &edited(&spec_text("cases/fit"), "min: 40.8, ", "")).fails(1);
    assert!(said.contains("up to 67.2 MHz") && !said.contains(" 0 MHz"), "{said}");
}

#[test]
fn chosen_porches_are_marked_in_every_language() {
    let text = spec_text("rgb-reset");
    for format in ["c", "rust", "dts"] {
        let output = emit(format, &text).ok();
        assert!(
            output
                .contains("Chosen by the generator, and not the datasheet's: the horizontal sync"),
            "{output}"
        );
    }
    let json: serde_json::Value = serde_json::from_str(&emit("json", &text).ok()).unwrap();
    assert_eq!(
        json["modes"][0]["typical"]["vertical_lines"]["chosen"],
        serde_json::json!(["sync", "back_porch"])
    );
    assert!(!emit("c", &spec_text("rgb")).ok().contains("hosen by"));
}
