//! What is copied faithfully, and would still be misread, is named along with its remedy.

use panel_spec::{Diagnostic, Severity};
use tests::parse;

use crate::diagnostics::{HOT_PLUG, RGB};
use crate::support::{BASE, diagnose, shown, with};

fn faults(text: &str) -> Vec<Diagnostic> {
    let mut found = diagnose(text);
    found.retain(|found| found.severity != Severity::Caveat);
    found
}

#[track_caller]
fn assert_clean(text: &str) {
    assert_eq!(shown(&faults(text)), "");
}

/// There is one warning, which has the `words`, and which a caveat `at` that key answers.
#[track_caller]
fn assert_doubted(text: &str, words: &str, at: &str) {
    let found = faults(text);
    let said = shown(&found);
    assert!(matches!(&found[..], [one] if one.severity == Severity::Warning), "{said}");
    assert!(said.contains(words), "{said}");
    assert_clean(&format!("{text}caveats: [{{ kind: inferred, at: {at}, why: Asked. }}]\n"));
}

#[track_caller]
fn assert_refused(text: &str, words: &str) {
    let found = faults(text);
    let has_help =
        |found: &Diagnostic| found.severity == Severity::Error && found.help.contains(words);
    assert!(found.iter().any(has_help), "{}", shown(&found));
}

#[test]
fn the_video_waits_for_hot_plug() {
    let t4 = |row| with(HOT_PLUG, &[("from: HPD.on, to: video.on, min: 0", row)]);
    for row in ["from: vccs.up, to: video.on, max: 200", "from: vccs.up, to: video.on, min: 199"] {
        assert_doubted(&t4(row), "`{ from: HPD.on, to: video.on }`", "power_sequence.t3");
    }
    assert_clean(&t4("from: vccs.up, to: video.on, min: 200"));
    assert_clean(&t4("from: HPD.on, to: bus.on }\n  t5: { from: bus.on, to: video.on, min: 0"));
}

#[test]
fn a_pin_with_a_signal_of_its_own_points_to_it() {
    let rows = |pin| {
        let rows = format!(
            "  a: {{ from: vdd.up, to: {pin}.on }}\n  b: {{ from: {pin}.off, to: vdd.off }}\n  T6:"
        );
        with(BASE, &[("  T6:", &rows)])
    };
    assert_doubted(&rows("BL_PWM"), "`dimming.on`", "power_sequence.a");
    let analog = with(&rows("RESET"), &[("  pwm:", "  analog: { pin: RESET }\n  pwm:")]);
    assert_doubted(&analog, "`dimming.on`", "power_sequence.a");
    assert_refused(&rows("SEL"), "`straps.on`");
    for signal in ["dimming", "straps", "RESET"] {
        assert_clean(&rows(signal));
    }
}

#[test]
fn a_run_in_a_name_is_compared_with_the_bits() {
    let named = |name| with(RGB, &[("role: red", &format!("name: \"{name}\", role: red"))]);
    let at = "connectors.fpc.pins.1-6";
    for name in ["R0~R5", "R0 - R5", "R0..5", "R[0:5]", "R[0]~R[5]", "R0 to R5"] {
        assert_doubted(&named(name), "write `R`", at);
        let names: Vec<_> =
            parse(&named(name)).pins().take(6).map(|pin| pin.name.clone()).collect();
        assert_eq!(names, ["R0", "R1", "R2", "R3", "R4", "R5"]);
    }
    assert_eq!(parse(&named("R0~R5")).connectors[0].pins[0].code_name.camel(), "R0R50");
    for name in ["R5~R0", "R2~R7", "R[0:7]"] {
        assert_doubted(&named(name), "`bits` from 0 to 5", at);
    }
    for name in ["R", "LCD1_R", "CN1-R", "R1_0", "R10"] {
        assert_clean(&named(name));
    }
}

#[test]
fn the_pitch_fits_the_active_area() {
    let pitch = |width| {
        let row =
            format!("  pixel_pitch: {{ width: {width}, height: 276.75, unit: um }}\ninterface:");
        with(BASE, &[("interface:", &row)])
    };
    assert_doubted(&pitch("92.25"), "write `276.75`", "display.pixel_pitch");
    assert_doubted(&pitch("376.75"), "276.75 um by the active area", "display.pixel_pitch.width");
    assert_clean(&pitch("280"));
}

#[test]
fn a_nominal_rate_is_not_blamed_on_links() {
    for kind in ["rgb", "edp", "lvds, formats: [{ bits: 6 }]"] {
        let text = format!(
            "format: 1\nvendor: A\nmodel: B\ninterface: {{ kind: {kind} }}\n\
             display: {{ resolution: {{ width: 800, height: 480 }} }}\n\
             modes: {{ m: {{ clock: {{ typ: 25, max: 30, unit: MHz }}, frame_rate: 60 Hz, \
             horizontal: {{ total: 816 }}, vertical: {{ total: 496 }} }} }}\n"
        );
        assert_refused(&text, "60 Hz is only nominal: leave `frame_rate` out");
        assert_clean(&with(&text, &[("frame_rate: 60 Hz, ", ""), ("typ: 25", "min: 23, typ: 25")]));
    }
    let halved = with(RGB, &[("33.3 MHz", "16.65 MHz\n    frame_rate: 60 Hz")]);
    assert_refused(&halved, "check those rows");
    let narrow = with(RGB, &[("total: 1056", "active: 400, total: 1056")]);
    assert_refused(&narrow, "check both this and `display.resolution`");
}

#[test]
fn a_small_variation_is_a_ratio() {
    let row = "optical: { luminance_variation: { typ: 1.25, max: 1.4, unit: percent } }";
    assert_refused(&format!("{RGB}{row}"), "leave the unit out");
}

#[test]
fn a_formula_is_left_out() {
    for cell in ["TV-TVD", "Tv1 – Tvd1", "2*TH", "525-TVD"] {
        let row = format!("total: 525, blanking: {{ min: {cell}, typ: 45 }}");
        assert_refused(&with(RGB, &[("total: 525", &row)]), "leave a formula's cell out");
    }
    for cell in ["Typ – 0.03", "typ.-0.03"] {
        let row = format!(
            "optical: {{ chromaticity: {{ red: {{ x: {{ min: {cell}, typ: 0.6 }}, y: 0.3 }} }} }}"
        );
        assert_refused(&format!("{RGB}{row}"), "`tolerance: 0.03`");
    }
    let row = "logic: { high: { min: Typ-0.3, typ: 3.3, unit: V } }";
    assert_refused(&format!("{RGB}{row}"), "work it out from `typ`");
}
