//! `compare` on the bundled panels. The facts are those of their datasheets.

use tests::{BUNDLED, FIRST, P460, T315, T420, T460, V460, cli, panel, spec_path};

use crate::assert_has;

/// The findings of one severity.
pub fn section<'a>(report: &'a str, severity: &str) -> &'a str {
    let mut paragraphs = report.split("\n\n");
    paragraphs.find_map(|text| text.strip_prefix(&format!("{severity}\n"))).unwrap_or("")
}

pub fn caveat_number(name: &str, key: &str) -> usize {
    1 + panel(name).caveats.iter().position(|caveat| caveat.path.to_string() == key).unwrap()
}

#[test]
fn a_t315_cable_puts_12_v_on_bitsel() {
    let report = cli(["compare", T315, P460]).exits(1);
    assert_has(
        section(&report, "damage"),
        "lcd pins 1-5: the board puts 12 V (VDD) on B's reserved pins and BITSEL.",
    );
    assert_has(
        section(&report, "no picture"),
        "line rate 56.254545 kHz is below the minimum of 60 kHz",
    );
    let place = |severity: &str| report.find(&format!("\n\n{severity}\n")).unwrap();
    assert!(["damage", "no picture", "wrong picture", "can't tell"].map(place).is_sorted());
}

#[test]
fn the_v460_only_looks_like_the_p460() {
    let report = cli(["compare", P460, V460]).exits(1);
    let wrong = section(&report, "wrong picture");
    assert_has(
        wrong,
        "pin 7 (SELLVDS): it has the opposite sense of A's LVDS_SEL: high selects VESA on A, and JEIDA on B",
    );
    assert_has(wrong, "the links are swapped");
    let links = caveat_number(P460, "interface.links");
    assert_has(wrong, &format!("B's link 1.\n    Rests on caveat A{links} (inferred)."));
    assert_has(section(&report, "no picture"), "backlight status (STATUS): it is inverted");
    // VDD and VCC differ in name alone.
    assert_eq!(section(&report, "damage"), "");
    assert!(!report.contains("48-51"));
    insta::assert_snapshot!(report.split("\n\ncaveats\n").next().unwrap());
}

#[test]
fn one_byte_means_two_things_and_twelve_pins_are_unknown() {
    let report = cli(["compare", T460, T315]).exits(1);
    assert_has(
        section(&report, "wrong picture"),
        "register 0x6E (memc_level): level 0x01 means \"strong\" on A, and \"middle\" on B.",
    );
    assert_has(section(&report, "can't tell"), "lcd pins 40-51: can't be judged");
    assert_has(section(&report, "can't tell"), "I2C bus: its pins are not in both specs");
    let pins = caveat_number(T460, "connectors.lcd.pins.40-51");
    assert_has(section(&report, "can't tell"), &format!("A{pins} (missing)"));
    assert_has(&report, &format!("  A{pins} missing at connectors.lcd.pins.40-51"));
    // The T460HW03 waits 2480 ms after a ramp of up to 30 ms, which may also be 0.4 ms.
    assert_has(
        section(&report, "no picture"),
        "0.1 to 2000 ms): A's schedule gives as much as 2509.6 ms",
    );
    // B has two more values in 0x79, which the board never sends.
    assert!(!report.contains("register 0x79"));
}

#[test]
fn a_panel_is_a_drop_in_for_itself() {
    for name in BUNDLED.into_iter().chain([
        "minimal",
        "rgb",
        "edp",
        "lvds-single",
        "lvds-quad",
        "spi",
        "dsi",
    ]) {
        let path = spec_path(name);
        let report = cli(["compare".as_ref(), path.as_path(), &path]).ok();
        assert_has(&report, "Yes: by the two specs, B is a drop-in for A.");
        assert!(!report.contains("\n  - "), "{report}");
    }
}

#[test]
fn no_other_pair_of_the_first_is_and_each_report_has_every_caveat() {
    // A later panel meets only one other, as all pairs would grow with the square.
    let later = BUNDLED.into_iter().filter(|name| !FIRST.contains(name));
    let pairs = FIRST.into_iter().flat_map(|a| FIRST.map(|b| (a, b)));
    for (a, b) in pairs.chain(later.flat_map(|name| [(name, T315), (T315, name)])) {
        let run = cli(["compare", a, b]);
        let may_fit = !(FIRST.contains(&a) && FIRST.contains(&b)) && run.stdout.contains("Yes: ");
        let report = run.exits((a != b && !may_fit).into());
        for caveat in panel(a).caveats.iter().chain(&panel(b).caveats) {
            assert_has(section(&report, "caveats"), &caveat.why);
        }
    }
}

#[test]
fn an_open_bitsel_selects_ten_bits() {
    let report = cli(["compare", T420, P460]).exits(1);
    assert_has(
        section(&report, "wrong picture"),
        "format VESA 8 (LVDS_SEL=high): B reads VESA 10 (LVDS_SEL=high, BITSEL=high)",
    );
}

#[test]
fn the_boards_own_wiring_narrows_the_findings() {
    let wrong = |wiring: &str| {
        let report = cli(["compare", P460, V460, "--bits", "8", "--strap", wiring]).exits(1);
        section(&report, "wrong picture").to_owned()
    };
    assert!(!wrong("LVDS_SEL=open").contains("format"));
    assert_eq!(wrong("LVDS_SEL=high").matches("- format").count(), 1);
    assert!(!cli(["compare", T315, P460, "--mode", "60hz"]).exits(1).contains("line rate"));
    assert_has(
        &cli(["compare", P460, V460, "--strap", "SELLVDS=low"]).fails(2),
        "no strap `SELLVDS`",
    );
}
