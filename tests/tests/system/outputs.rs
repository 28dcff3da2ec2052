//! What holds for every output.

use tests::{BUNDLED, FIRST, panel, spec_text};

use crate::support::{
    AWKWARD, TEXT_FORMATS, assert_says, emit, emit_bytes, emit_edid, has_output, prose,
};

fn names() -> impl Iterator<Item = &'static str> {
    FIRST.into_iter().chain(["rgb", "lvds-single"])
}

/// The caveats have a test of their own, and would bury the rest.
fn without_caveats(name: &str) -> String {
    let text = spec_text(name);
    text.split("\ncaveats:").next().unwrap().to_owned() + "\n"
}

#[test]
fn texts_are_pinned() {
    for format in TEXT_FORMATS {
        let outputs = names()
            .map(|name| format!("==== {name}\n{}", emit(format, &without_caveats(name)).ok()));
        insta::assert_snapshot!(format.replace(" --", "-"), outputs.collect::<String>());
    }
}

#[test]
fn edids_are_pinned() {
    let outputs = names().chain(["edp"]).map(|name| {
        let (edid, stderr) = emit_edid("", &without_caveats(name));
        let rows: String = edid
            .chunks(16)
            .map(|row| format!("{row:02x?}\n").replace([',', '[', ']'], ""))
            .collect();
        format!("==== {name}\n{rows}{stderr}")
    });
    insta::assert_snapshot!("edid", outputs.collect::<String>());
}

#[test]
fn each_output_has_every_caveat_or_refuses_the_panel() {
    for name in BUNDLED.into_iter().chain(["spi", "dsi"]) {
        let (spec, panel) = (spec_text(name), panel(name));
        let caveats: Vec<_> =
            panel.caveats.iter().map(|caveat| prose(&caveat.to_string())).collect();
        let caveats: Vec<_> = caveats.iter().map(String::as_str).collect();
        assert!(!caveats.is_empty() || !FIRST.contains(&name));
        for format in TEXT_FORMATS.into_iter().chain(["edid", "mipi-dbi"]) {
            if !has_output(&panel, format) {
                assert_says(&emit(format, &spec).fails(1), &["error: ", &panel.title()]);
            } else if !TEXT_FORMATS.contains(&format) {
                assert_says(&emit_bytes(format, &spec).1, &caveats);
            } else {
                assert_says(&emit(format, &spec).ok(), &caveats);
            }
        }
    }
}

#[test]
fn users_text_stays_in_its_comment() {
    for format in ["dts", "dts --u-boot", "drm", "zephyr"] {
        let text = emit(format, AWKWARD).ok();
        let (comment, code) = text.split_once("*/").unwrap();
        assert!(
            comment.lines().skip(1).all(|line| line.starts_with(" *") || line == " "),
            "{text}"
        );
        assert!(!comment[2..].contains("/*") && !comment.contains("??/"), "{text}");
        assert_says(comment, &["#include <two> /include/ \"three\"", "{{ 7 }}"]);
        assert!(code.is_ascii() && !code.contains(['#', '\\', '?']), "{text}");
    }
    let binding = emit("dt-binding", AWKWARD).ok();
    let (comment, yaml) = binding.split_once("%YAML").unwrap();
    assert!(comment.lines().all(|line| line.starts_with('#')), "{binding}");
    assert!(yaml.contains(r#"title: "Ex */ #error \"A\": {{ 7 }} /* é ??/ panel""#), "{binding}");
    insta::assert_snapshot!("awkward", emit("drm", AWKWARD).ok());
}
