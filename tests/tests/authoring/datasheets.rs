//! Datasheets as other makers print them: each comes out right, or gets a warning that leads there.

use fastrand::Rng;
use panel_spec::Severity;
use panel_spec::panel::{AxisPart, RowUnit};
use panels::timing::{Axis, VideoTiming};
use panels::units::{Lines, Micros, PixelClock, Pixels, Unit};
use tests::{cli, parse, spec_path, spec_text};

use crate::support::{diagnose, shown, with};

fn case(name: &str) -> String {
    spec_text(&format!("cases/{name}"))
}

/// The panel, which must pass `check --strict`.
#[track_caller]
fn strict(text: &str) -> panel_spec::Panel {
    let mut found = diagnose(text);
    found.retain(|found| found.severity != Severity::Caveat);
    assert_eq!(shown(&found), "");
    parse(text)
}

fn porches<T: Unit>(axis: Axis<T>) -> [i64; 3] {
    [axis.front_porch, axis.sync, axis.back_porch].map(T::raw)
}

fn with_mode(mode: &str) -> String {
    let fit = case("fit");
    format!("{}  m: {{ {mode} }}\n", &fit[..fit.find("  60hz:").unwrap()])
}

#[test]
fn each_doubt_is_a_warning_that_a_caveat_answers() {
    for (name, offers) in [
        ("sync-in-back-porch", &["`sync_and_back_porch`"; 2][..]),
        ("no-sync-row", &["`sync_and_back_porch`"]),
        ("reset-pulse", &["`RESX.pulse_end`"]),
        ("reset-held", &["`RESET.pulse_end`"]),
        ("hpd-as-input", &["`role: hot_plug`"]),
        ("led-one-net", &["`role: led_anode`"]),
        ("bias-rails", &["`avdd.off`", "`vcom.on`"]),
    ] {
        let (found, mut answered) = (diagnose(case(name)), case(name) + "caveats:\n");
        assert_eq!(found.len(), offers.len(), "{}", shown(&found));
        for (warning, offer) in found.iter().zip(offers) {
            assert!(
                warning.severity == Severity::Warning && warning.help.contains(offer),
                "{warning}"
            );
            let at = warning.help.rsplit('`').nth(1).unwrap();
            answered += &format!("  - {{ kind: inferred, at: {at}, why: So it is. }}\n");
        }
        strict(&answered);
        let elsewhere = case(name) + "caveats: [{ kind: inferred, at: display, why: So it is. }]\n";
        assert_eq!(diagnose(elsewhere).len(), offers.len() + 1);
    }
}

#[test]
fn a_caveat_on_the_sequence_answers_for_the_rails_that_it_names() {
    let text = case("bias-rails")
        + "caveats: [{ kind: missing, at: power_sequence, why: The figure has no VCOM. }]\n";
    let warnings = diagnose(text).into_iter().filter(|found| found.severity == Severity::Warning);
    assert_eq!(
        warnings.map(|found| found.path.unwrap().to_string()).collect::<Vec<_>>(),
        ["supplies.avdd"]
    );
}

#[test]
fn the_offered_row_gives_the_datasheets_picture() {
    let mode =
        &strict(&case("sync-in-back-porch").replace("back_porch", "sync_and_back_porch")).modes[0];
    let ([front, sync, back], [v_front, v_sync, v_back]) =
        (porches(mode.typical.horizontal), porches(mode.typical.vertical));
    assert_eq!([front, sync + back, v_front, v_sync + v_back], [210, 46, 22, 23]);
    assert_eq!(mode.chosen_horizontal, [AxisPart::Sync, AxisPart::BackPorch]);
}

#[test]
fn typical_porches_stay_beside_a_pulse_without_one() {
    for sync in ["{ min: 1 }", "{ min: 1, max: 40 }", "{ max: 40 }"] {
        let mode = &strict(&with(&case("sync-without-typ"), &[("{ min: 1 }", sync)])).modes[0];
        assert_eq!(
            (porches(mode.typical.horizontal), porches(mode.typical.vertical)),
            ([8, 1, 43], [4, 10, 12])
        );
        assert_eq!(
            (&mode.chosen_horizontal[..], &mode.chosen_vertical[..]),
            (&[AxisPart::Sync][..], &[][..])
        );
    }
}

#[test]
fn a_pulse_that_follows_from_the_total_is_the_datasheets() {
    let mode = &strict(&with_mode("clock: 51.2 MHz, horizontal: { total: 1344, front_porch: 160, back_porch: 140 }, vertical: { total: 635 }")).modes[0];
    assert_eq!(
        (porches(mode.typical.horizontal), &mode.chosen_horizontal[..]),
        ([160, 20, 140], &[][..])
    );
}

#[test]
fn no_pulse_is_0_where_the_porches_fill_the_blanking() {
    for total in ["", "total: 1488, "] {
        let mode = &parse(&with(
            &case("no-sync-row"),
            &[("horizontal: { ", &format!("horizontal: {{ {total}"))],
        ))
        .modes[0];
        assert!(mode.typical.horizontal.sync.0 > 0);
        let other_clock = PixelClock(mode.typical.pixel_clock.0 / 100 * 102);
        assert!(mode.limits.retime(&mode.typical, other_clock).unwrap().horizontal.sync.0 > 0);
    }
}

#[test]
fn a_lone_blanking_beside_a_ranged_total_is_only_typical() {
    let mode = &strict(&case("typical-blanking")).modes[0];
    assert_eq!(
        mode.limits.check(&mode.limits.with_totals(
            PixelClock(148_500_000),
            Pixels(2200),
            Lines(1125)
        )),
        Ok(())
    );
    assert_eq!(
        (mode.typical.horizontal.blanking(), mode.typical.vertical.blanking()),
        (Pixels(306), Lines(62))
    );
}

#[test]
fn the_fit_keeps_the_typical_totals_near_the_typical_rate() {
    let fit = |clock| {
        cli(["timing", spec_path("cases/fit").to_str().unwrap(), "--pixel-clock", clock]).ok()
    };
    for clock in ["51.2MHz", "51.25MHz", "50.95MHz", "51.45MHz"] {
        assert!(fit(clock).ends_with(" 1344 600 608 616 635\n"), "{}", fit(clock));
    }
    assert!(!fit("51.5MHz").ends_with(" 1344 600 608 616 635\n"));
}

#[test]
fn the_readmes_panel_takes_the_rate_of_each_legal_timing() {
    let rows = parse(&std::fs::read_to_string(tests::root().join("tests/my-panel.yaml")).unwrap())
        .modes[0]
        .rows();
    let range = |unit| rows.iter().find(|row| row.unit == unit).unwrap().range;
    // 26.4 MHz at 1200 x 650, and 46.8 MHz at 862 x 510.
    assert_eq!(
        (range(RowUnit::FrameRate).min, range(RowUnit::FrameRate).max),
        (Some(33_846), Some(106_456))
    );
    assert_eq!(
        (range(RowUnit::LineRate).min, range(RowUnit::LineRate).max),
        (Some(22_000_000), Some(54_292_344))
    );
}

#[test]
fn a_period_stands_for_a_rate() {
    let text = with_mode(
        "line_rate: { min: 25, typ: 26.25, max: 32, unit: us }, frame_rate: { max: 20, unit: ms }, horizontal: { total: 1344 }, vertical: { total: 635 }",
    );
    let limits = strict(&text).modes[0].limits;
    assert_eq!(
        limits.line_rate.map(|rate| rate.0),
        panels::Range { min: Some(31_250_000), typ: Some(38_095_238), max: Some(40_000_000) }
    );
    assert_eq!(
        limits.frame_rate.map(|rate| rate.0),
        panels::Range { min: Some(50_000), typ: None, max: None }
    );
}

#[test]
fn frames_count_the_slowest_and_the_fastest_timing_of_any_mode() {
    let second = "  slow: { clock: 20 MHz, horizontal: { total: 1000 }, vertical: { total: 500 } }\nbacklight:";
    let text = with(
        &spec_text("rgb-reset"),
        &[("min: 10, unit: frames", "min: 10, max: 21, unit: frames")],
    );
    let time = |text: &str| strict(text).sequence[5].time;
    assert_eq!(time(&text), panels::Range::between(Micros(200_000), Micros(300_000)));
    assert_eq!(
        time(&with(&text, &[("backlight:", second)])),
        panels::Range::between(Micros(250_000), Micros(300_000))
    );
}

#[test]
fn the_panels_own_delay_in_frames_is_longest_at_the_slowest_timing() {
    let row =
        "power_sequence:\n  lock: { from: video.on, to: video.up, min: 1, max: 3, unit: frames }\n";
    let panel = strict(&with(&spec_text("rgb-reset"), &[("power_sequence:\n", row)]));
    // 70 Hz and 50 Hz.
    assert_eq!(panel.sequence[0].time, panels::Range::between(Micros(14_285), Micros(60_000)));
}

#[test]
fn six_bits_of_lvds_need_no_mapping() {
    let text = with(&case("fit"), &[("kind: lvds", "kind: lvds, formats: [{ bits: 6 }]")]);
    assert_eq!(strict(&text).formats[0].name().as_str(), "VESA 6");
}

#[test]
fn the_help_for_the_bits_of_a_pixel_leads_to_those_bits() {
    for bits in [16, 18, 24, 30] {
        let text = |bits: &str| {
            with(
                &case("no-sync-row"),
                &[("kind: rgb", &format!("kind: rgb, formats: [{{ {bits} }}]"))],
            )
        };
        let help = diagnose(text(&format!("bits: {bits}"))).remove(0).help;
        assert_eq!(
            parse(&text(help.split('`').nth(1).unwrap())).formats[0].depth.bits_per_pixel(),
            bits
        );
    }
}

/// Some cells of a range around `value`.
fn random_row(rng: &mut Rng, key: &str, value: u32) -> String {
    let cells =
        [("min", value - rng.u32(..value.min(9))), ("typ", value), ("max", value + rng.u32(..30))];
    let cells: Vec<_> = cells
        .iter()
        .filter(|_| rng.bool())
        .map(|(cell, value)| format!("{cell}: {value}"))
        .collect();
    if cells.is_empty() || rng.u8(..3) == 0 {
        String::new()
    } else {
        format!("{key}: {{ {} }}, ", cells.join(", "))
    }
}

fn random_axis(rng: &mut Rng, active: u32) -> String {
    let [front, sync, back] = [(); 3].map(|()| rng.u32(2..60));
    // One table in five counts the pulse into the back porch.
    let printed_back = if rng.u8(..5) == 0 { sync + back } else { back };
    let rows = [
        ("total", active + front + sync + back),
        ("blanking", front + sync + back),
        ("front_porch", front),
        ("sync", sync),
        ("back_porch", printed_back),
        ("sync_and_back_porch", sync + back),
    ];
    rows.map(|(key, value)| random_row(rng, key, value)).concat()
}

fn value_of(code_name: &str, timing: &VideoTiming) -> i64 {
    let (active, [front, sync, back]) = match &code_name[..2] {
        "h " => (1024, porches(timing.horizontal)),
        _ => (600, porches(timing.vertical)),
    };
    match &code_name[1..] {
        "clock" => timing.pixel_clock.raw(),
        "line_rate" => timing.line_rate().raw(),
        "frame_rate" => timing.frame_rate().raw(),
        " total" => active + front + sync + back,
        " blanking" => front + sync + back,
        " front_porch" => front,
        " sync" => sync,
        " back_porch" => back,
        _ => sync + back,
    }
}

#[test]
fn on_random_tables_no_typical_value_moves_in_silence_and_each_newtype_holds() {
    let (rng, mut silent) = (&mut Rng::with_seed(11), 0);
    for _ in 0..1500 {
        let (horizontal, vertical) = (random_axis(rng, 1024), random_axis(rng, 600));
        let rates = [
            "clock: { min: 40, typ: 46, max: 60, unit: MHz }",
            "frame_rate: { min: 50, max: 70, unit: Hz }",
        ][rng.usize(..2)];
        let text = with_mode(&format!(
            "{rates}, horizontal: {{ {horizontal} }}, vertical: {{ {vertical} }}"
        ));
        let report = panel_spec::load("random.yaml", text.as_bytes());
        let Some(panel) = report.panel else { continue };
        let mode = &panel.modes[0];
        assert_eq!(mode.limits.check(&mode.typical), Ok(()), "{text}");
        let fitted = mode.limits.retime(&mode.typical, PixelClock(rng.u32(40_000_000..60_000_000)));
        for timing in fitted.into_iter().chain([mode.typical]) {
            assert!(
                timing.horizontal.sync.0 > 0 && timing.vertical.sync.0 > 0
                    || !report.diagnostics.is_empty(),
                "{text}"
            );
            for row in mode.rows() {
                let value = value_of(row.code_name.as_str(), &timing);
                assert!(
                    row.range.min.is_none_or(|min| min <= value)
                        && row.range.max.is_none_or(|max| value <= max),
                    "{}: {text}",
                    row.label
                );
            }
        }
        if report.diagnostics.is_empty() {
            silent += 1;
            for row in mode.rows().iter().filter(|row| row.is_typ_stated) {
                assert_eq!(
                    row.range.typ,
                    Some(value_of(row.code_name.as_str(), &mode.typical)),
                    "{}: {text}",
                    row.label
                );
            }
        }
    }
    assert!((300..1200).contains(&silent), "{silent} tables pass in silence");
}
