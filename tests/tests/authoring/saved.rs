//! Files as people save and type them give the same panel as clean ones.

use panel_spec::runtime::units::{Micros, PixelClock};
use tests::{BUNDLED, parse, spec_text};

use crate::support::{BASE, as_json, diagnose, shown, with};

/// Every value of the panel, and the diagnostics but for their places.
#[track_caller]
fn meaning(file: impl AsRef<[u8]>) -> String {
    let report = panel_spec::load("panel.yaml", file.as_ref());
    let panel = report.panel.unwrap_or_else(|| panic!("{}", shown(&report.diagnostics)));
    let messages: Vec<_> = report.diagnostics.iter().map(|found| &found.message).collect();
    format!("{panel:?} {messages:?}")
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn as_saved(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let (marked, crlf) = (format!("\u{feff}{text}"), text.replace('\n', "\r\n"));
    let windows_1252: Option<Vec<u8>> =
        text.chars().map(|c| if c == '–' { Some(0x96) } else { u8::try_from(c).ok() }).collect();
    let mut forms = vec![
        ("byte-order mark", marked.clone().into()),
        ("UTF-16 LE", utf16(&format!("\u{feff}{crlf}"), u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 LE without a mark", utf16(text, u16::to_le_bytes)),
        ("UTF-16 BE without a mark", utf16(text, u16::to_be_bytes)),
        ("CRLF", crlf.into()),
        ("CR", text.replace('\n', "\r").into()),
        ("no final newline", text.trim_end().into()),
        ("trailing blanks", text.replace("}\n", "} \t\n").into()),
        ("non-breaking spaces", text.replace(' ', "\u{a0}").into()),
    ];
    // It has no `℃`, for one.
    forms.extend(windows_1252.map(|file| ("Windows-1252", file)));
    forms
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let accented =
        with(BASE, &[("unit: C", "unit: °C, note: 10–90 µs für Ø"), ("unit: us", "unit: µs")]);
    for text in BUNDLED.map(spec_text).iter().chain([&accented]) {
        let clean = meaning(text);
        for (form, file) in as_saved(text) {
            assert!(meaning(file) == clean, "{form}");
        }
    }
    assert!(as_saved(&accented).iter().any(|(form, _)| *form == "Windows-1252"));
    assert!(meaning(&accented).contains("10–90 µs für Ø"));
}

#[test]
fn encodings_and_line_ends_move_no_diagnostic() {
    let text = with(BASE, &[("min: -10, max: 50, unit: C", "note: µ–µ, min: -, max: 50, unit: K")]);
    for (form, file) in as_saved(&text) {
        let places: Vec<_> =
            diagnose(file).iter().map(|found| (found.line, found.column)).collect();
        assert_eq!(places, [(97, 62)], "{form}");
    }
}

#[test]
fn document_markers_change_nothing() {
    for (before, after) in
        [("---\n", ""), ("", "...\n"), ("%YAML 1.2\n---\n", "...\n"), ("---\n", "---\n")]
    {
        assert_eq!(meaning(format!("{before}{BASE}{after}")), meaning(BASE), "{before}{after}");
    }
}

#[test]
fn json_is_read() {
    let json = as_json(BASE);
    for text in [json.to_string(), format!("{json:#}"), format!("{json:#}").replace("  ", "\t")] {
        assert_eq!(meaning(text), meaning(BASE));
    }
}

#[test]
fn anchors_and_merge_keys_are_expanded() {
    let merged = with(
        BASE,
        &[
            ("1-2: { role: lvds", "1-2: &pair { role: lvds"),
            ("3-4: { role: lvds, link: 1, lane: 1 }", "3-4: { <<: *pair, lane: 1 }"),
            ("5-6: { role: lvds, link: 1, lane: 2 }", "5-6: { lane: 2, <<: *pair }"),
            ("15-16: { role: lvds, link: 2,", "15-16: { <<: [{ link: 2 }, *pair],"),
            ("width: 1920, height: 1080", "width: 1920, height: &lines 1080"),
            ("active: 1080", "active: *lines"),
        ],
    );
    assert_eq!(meaning(merged), meaning(BASE));
}

#[test]
fn other_spellings_change_nothing() {
    let base = with(BASE, &[("200, max: 1000, unit: Hz", "0.2, max: 1, unit: kHz")]);
    let spellings: &[(&str, &[&str])] = &[
        ("unit: kHz", &["unit: KHz", "unit: khz"]),
        ("unit: MHz", &["unit: Mhz", "unit: MHZ"]),
        ("unit: ms", &["unit: msec", "unit: mS"]),
        ("unit: us", &["unit: \u{b5}s", "unit: \u{3bc}s", "unit: usec"]),
        ("unit: C", &["unit: ℃", "unit: °C"]),
        ("unit: V", &["unit: Vdc", "unit: VDC", "unit: \" V \""]),
        ("unit: percent", &["unit: \"%\"", "unit: '%'"]),
        ("vesa", &["NS", "SPWG", "VESA"]),
        ("open: low", &["open: L", "open: Low", "open: 0"]),
        ("bits: 6-0", &["bits: 6:0", "bits: 0-6", "bits: \"6:0\"", "bits: 6..0"]),
        ("max: 50, unit: C", &["max: +50, unit: C", "max: 50.0, unit: C", "max: \"50\", unit: C"]),
        ("min: -10", &["min: \u{2212}10", "min: \u{2013}10", "min: -1e1"]),
        ("typ: 0.7", &["typ: .7", "typ: 0.700"]),
        ("3.5 W", &["3.5W", "３.５ Ｗ", "3.5\u{a0}W", "3.5\u{202f}W", "{ typ: 3.5, unit: W }"]),
        ("0x72", &["114", "0X72", "0b111_0010"]),
        ("polarity: positive", &["polarity: +", "polarity: Positive"]),
        (
            "typ: 0.7,",
            &[
                "min: -, typ: 0.7, max: --,",
                "min: ---, typ: 0.7, max: —,",
                "min: , typ: 0.7, max: ~,",
            ],
        ),
        ("typ: 0.7, unit: A }", &["typ: 0.7, unit: A, max: - }", "typ: 0.7, unit: A, max: -}"]),
        (
            " { typ: 0.7, unit: A }",
            &["\n      min: -\n      typ: 0.7\n      max: --- # none\n      unit: A"],
        ),
    ];
    let clean = meaning(&base);
    for (old, others) in spellings {
        for new in *others {
            assert_eq!(meaning(with(&base, &[(old, new)])), clean, "{new}");
        }
    }
}

#[test]
fn a_run_of_pins_has_many_spellings() {
    for run in ["36~40", "36 ~ 40", "36–40", "40-36", "36..40", "36,37,38-40", "\"36, 37, 38~40\""]
    {
        // The key itself is kept, as the path of each pin.
        let key = format!("{:?}", run.trim_matches('"'));
        let found = meaning(with(BASE, &[("36-40", run)])).replace(&key, "\"36-40\"");
        assert_eq!(found, meaning(BASE), "{run}");
    }
}

#[test]
fn text_keeps_its_spelling() {
    for model in ["1.10", "0x10", "072", "1e3", "true", "No", "1_000", "2024-03-01", "12:30", "+1"]
    {
        assert_eq!(parse(&with(BASE, &[("Base", model)])).model, model);
    }
    let doc = "[9:5] <K> max: - , */ \\";
    let panel = parse(&with(BASE, &[("The overlay's size.", &format!("'{doc}'"))]));
    assert_eq!(panel.registers.unwrap().map[1].doc.as_deref(), Some(doc));
}

#[test]
fn numbers_are_exact() {
    // As a float, 1.001 * 1000 falls short of 1001.
    let panel = parse(&with(BASE, &[("74.25", "74.175824"), ("min: 450", "min: 1.001")]));
    assert_eq!(panel.modes[0].typical.pixel_clock, PixelClock(148_351_648));
    assert_eq!(panel.sequence[2].time.min, Some(Micros(1001)));
}
