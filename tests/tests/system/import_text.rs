//! `import` of hex and of modelines, and of what is neither.

use tests::cli;

use crate::blobs::{FULL_HD, FULL_HD_SHOWN, base_block};
use crate::import_edid::extended;
use crate::support::{assert_says, caveats, import, import_error, import_with, timings};

const NUMBERS: &str = "1920 2008 2052 2200 1080 1084 1089 1125";

fn rows(bytes: &[u8], row: impl Fn(usize, Vec<String>) -> String) -> String {
    let hex = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02x}")).collect();
    bytes.chunks(16).enumerate().map(|(index, bytes)| row(16 * index, hex(bytes))).collect()
}

#[test]
fn hex_in_any_usual_layout_is_the_same_edid() {
    let edid = extended();
    let spaced = rows(&edid, |_, row| row.join(" ") + "\n");
    let indented = rows(&edid, |_, row| format!("\t\t{}\n", row.concat()));
    let array = rows(&edid, |_, row| format!("\t0x{},\n", row.join(", 0x")));
    let layouts = [
        rows(&edid, |_, row| row.concat().to_uppercase()),
        format!("\u{feff}{}", spaced.replace('\n', "\r\n")),
        format!("edid-decode (hex):\n\n{spaced}\n----------------\n\nBlock 0, Base EDID:\n"),
        format!("eDP-1 connected 1920x1080+0+0\n\tEDID:\n{indented}\tscaling mode: Full\n"),
        format!("static const u8 edid[] = {{\n{array}}};\n"),
        rows(&edid, |at, row| {
            let pairs: Vec<_> = row.chunks(2).map(<[_]>::concat).collect();
            format!("{at:08x}: {}  ab cd..........\n", pairs.join(" "))
        }),
    ];
    let expected = import_with("", &edid).ok();
    for text in layouts {
        assert_eq!(import_with("", &text).ok(), expected, "{text}");
    }
}

#[test]
fn damaged_hex_is_an_error() {
    let text = rows(&base_block(&[FULL_HD], &[]), |_, row| row.join(" ") + "\n");
    assert_says(&import_error(text.replace("02 3a", "02 3g")), &["line 4: `3g` is not hex bytes"]);
    assert_says(&import_error(text.replace("02 3a", "02 3")), &["line 4: `3` is not hex bytes"]);
    assert_says(&import_error(text.replace("02 3a", "02 3b")), &["the checksum of block 0"]);
    assert_says(&import_error(&text[..48 * 7]), &["truncated: it has 112 bytes"]);
    assert_says(&import_error(format!("{text}HDMI-1 connected\n{text}")), &["more than one EDID"]);
}

#[test]
fn a_modeline_imports_in_each_spelling() {
    for start in [
        "148.5",
        "148.5MHz",
        "148500kHz",
        "Modeline \"a #1\" 148.50",
        "modeline 1920x1080_60Hz 148.5",
        "# by cvt\n\n\"x\"  148.5",
    ] {
        assert_eq!(
            timings(&import(format!("{start} {NUMBERS} +HSync +VSync # remark\n"))),
            [FULL_HD_SHOWN]
        );
    }
    for name in tests::with_modes() {
        let imported = import(cli(["emit", "modeline", name]).ok());
        assert_eq!(imported.modes[0].typical, tests::panel(name).modes[0].typical);
    }
}

#[test]
fn each_line_is_a_mode() {
    let text = format!("Modeline \"a\" 148.5 {NUMBERS} -hsync\nModeline \"b\" 123.75 {NUMBERS}\n");
    let panel = import(&text);
    assert_eq!(
        timings(&panel),
        ["148500000, 1920 88 44 148 N, 1080 4 5 36", "123750000, 1920 88 44 148, 1080 4 5 36"]
    );
    assert_says(
        &caveats(&panel),
        &[
            "assumed at vendor",
            "assumed at model",
            "assumed at interface.kind",
            "missing at display.active_area",
        ],
    );
    insta::assert_snapshot!("from-modelines", import_with("", text).ok());
}

#[test]
fn a_bad_modeline_is_an_error() {
    for (text, cause) in [
        (format!("# one\n148.5 {NUMBERS} interlace"), "line 2: `interlace` is not supported"),
        (
            "Modeline \"a\" 148.5 1920 2008".to_owned(),
            "line 1: a modeline is a clock in MHz and eight numbers",
        ),
        (format!("Modeline \"a 148.5 {NUMBERS}"), "no closing quote"),
        ("148.5 1920 88 44 148 1080 4 5 36".to_owned(), "88 is below the 1920 before it"),
        (format!("0.1485 {NUMBERS}"), "no valid spec at `modes.0hz.clock"),
        ("148.5 0 8 16 24 1080 1084 1089 1125".to_owned(), "the width is 0"),
    ] {
        assert_says(&import_error(text), &[cause]);
    }
}

#[test]
fn other_files_are_refused() {
    assert_says(&import_error(""), &["the file is empty"]);
    for other in
        [&b"format: 1\n"[..], b"\x7fELF\0\0", b"# nothing\n", b"00 fe ff ff ff ff ff 00 4c"]
    {
        assert_says(&import_error(other), &["this is no EDID"]);
    }
    assert_says(&import_error(cli(["emit", "dts", tests::T420]).ok()), &["compile it first"]);
    assert_says(&import_error(vec![b' '; (16 << 20) + 1]), &["larger than 16 MiB"]);
    assert_says(&cli(["import", "no-such-file"]).fails(2), &["can't read no-such-file"]);
    assert_says(
        &import_with("--node /panel", extended()).fails(2),
        &["--node goes with a compiled device tree"],
    );
}
