//! `emit drm`.

use std::process::Command;

use panel_spec::runtime::timing::Limit;
use tests::{P460, T315, T420, T460, V460, panel, run, spec_text};

use crate::support::{AWKWARD, assert_says, bundled_for, emit, prose};

/// The block of delays, such as `.prepare = 40, .enable = 450,`.
fn delays(flags: &str, spec: &str) -> String {
    let text = prose(&emit(&format!("drm {flags}"), spec).ok());
    text.split_once(".delay = { ")
        .map_or("", |(_, rest)| rest.split_once(" }").unwrap().0)
        .to_owned()
}

fn with_sequence(rows: &[(&str, &str, &str)]) -> String {
    let rows = rows.iter().enumerate().map(|(index, (from, to, bounds))| {
        format!("  r{index}: {{ from: {from}, to: {to}, {bounds}, unit: ms }}\n")
    });
    let supplies = "supplies: { led: { voltage: 12 V }, vdd: { voltage: 3.3 V } }";
    format!("{}{supplies}\npower_sequence:\n{}", spec_text("minimal"), rows.collect::<String>())
}

#[test]
fn delays_are_the_datasheets_with_the_slowest_ramp() {
    for (name, expected) in [
        // 30 ms of t1 and 10 of t8, as the straps come before the video.
        (P460, ".prepare = 40, .enable = 450, .unprepare = 500,"),
        (T420, ".prepare = 40, .enable = 450, .unprepare = 500,"),
        // 30 ms of t1 and 0.1 of t2, rounded up.
        (T315, ".prepare = 31, .enable = 3400, .unprepare = 500,"),
        // 30 + 2480 ms, and 300 ms of t6 before the 500 of t7.
        (T460, ".prepare = 2510, .enable = 1300, .disable = 10, .unprepare = 800,"),
        (V460, ".prepare = 10, .enable = 500, .disable = 200, .unprepare = 1000,"),
        ("rgb", ".prepare = 31, .enable = 160, .disable = 80, .unprepare = 400,"),
        ("minimal", ""),
    ] {
        assert_eq!(delays("", &spec_text(name)), expected, "{name}");
    }
}

#[test]
fn the_boards_ramps_count() {
    let flags = "--ramp vdd.up=1..2ms --ramp vdd.down=..80.2ms";
    assert_eq!(delays(flags, &spec_text(T315)), ".prepare = 3, .enable = 3400, .unprepare = 581,");
    let run = emit("drm", &spec_text(T315));
    assert_says(&run.stderr, &["leaves `vdd.down` open-ended, so 0 ms is taken"]);
    assert_says(&run.ok(), &["vdd.down is taken as 0 ms"]);
}

#[test]
fn rows_that_skip_a_step_lengthen_a_delay() {
    let spec = with_sequence(&[
        ("led.on", "backlight.on", "min: 900"),
        ("backlight.off", "led.off", "min: 0"),
        ("vdd.on", "video.on", "min: 10.5"),
        ("video.on", "backlight.on", "min: 100"),
        ("vdd.on", "backlight.on", "min: 300"),
        ("backlight.off", "video.off", "min: 20"),
        ("backlight.off", "vdd.off", "min: 70"),
        ("backlight.off", "vdd.on", "min: 470"),
    ]);
    assert_eq!(delays("", &spec), ".prepare = 11, .enable = 289, .disable = 70, .unprepare = 400,");
    assert_says(&emit("drm", &spec).ok(), &["must switch vdd.", "up to the board: - r0: led.on"]);
}

#[test]
fn rows_that_the_driver_breaks_are_warned_of() {
    let down = ("video.off", "vdd.off", "min: 0");
    let rounded_past = with_sequence(&[("vdd.on", "video.on", "min: 0.1, max: 0.5"), down]);
    let other_order = with_sequence(&[("video.on", "vdd.on", "min: 5"), down]);
    for (spec, row) in [
        (spec_text(T460), "t5: video.off to vdd.off, 0.1 to 50 ms"),
        (spec_text(V460), "T3: video.off to vcc.off, 0 to 50 ms"),
        (rounded_past, "r0: vdd.on to video.on, 0.1 to 0.5 ms"),
        (other_order, "r0: video.on to vdd.on, at least 5 ms"),
    ] {
        let run = emit("drm", &spec);
        assert_says(&run.stderr, &[&format!("warning: panel-simple breaks {row}")]);
        assert_says(&run.ok(), &[&format!("1 s after the video: - {row}")]);
    }
    assert_eq!(emit("drm --ramp vdd.down=..1ms", &spec_text(T420)).stderr, "");
}

#[test]
fn bus_formats_have_the_kernels_names() {
    for (name, flags, bits, bus) in [
        (P460, "", 10, "RGB101010_1X7X5_SPWG"),
        (T315, "--strap LVDS_SEL=low", 10, "RGB101010_1X7X5_JEIDA"),
        (T420, "", 8, "RGB888_1X7X4_SPWG"),
        (V460, "--strap SELLVDS=high", 8, "RGB888_1X7X4_JEIDA"),
        ("lvds-single", "", 6, "RGB666_1X7X3_SPWG"),
        ("rgb", "", 6, "RGB666_1X18"),
    ] {
        let text = emit(&format!("drm {flags}"), &spec_text(name)).ok();
        assert_says(&text, &[&format!(".bpc = {bits},"), &format!("= MEDIA_BUS_FMT_{bus},")]);
        assert_eq!(text.contains("Linux 6.13"), bits == 10);
    }
}

fn triple(text: &str, field: &str) -> [u32; 3] {
    let (_, rest) = text.split_once(&format!(".{field} = {{ ")).unwrap();
    let values = rest.split_once(" }").unwrap().0.split(", ").map(|value| value.parse().unwrap());
    values.collect::<Vec<_>>().try_into().unwrap()
}

#[test]
fn the_ranges_add_up_to_the_datasheets_blanking() {
    let text = emit("drm", &spec_text(P460)).ok();
    let sums = |axis: &str| {
        let parts = ["front_porch", "sync_len", "back_porch"]
            .map(|part| triple(&text, &format!("{axis}{part}")));
        [0, 1, 2].map(|column| parts.iter().map(|part| part[column]).sum::<u32>())
    };
    assert_eq!(triple(&text, "pixelclock"), [106_000_000, 148_500_000, 164_000_000]);
    assert_eq!(sums("h"), [2 * 80, 2 * 140, 2 * 368]);
    assert_eq!(sums("v"), [20, 45, 400]);
}

#[test]
fn every_corner_of_the_ranges_keeps_all_limits_but_the_rates() {
    for name in bundled_for("drm").chain(["rgb", "lvds-single", "lvds-quad", "minimal"]) {
        let (text, mode) = (emit("drm", &spec_text(name)).ok(), &panel(name).modes[0]);
        let fields = [
            "pixelclock",
            "hfront_porch",
            "hsync_len",
            "hback_porch",
            "vfront_porch",
            "vsync_len",
            "vback_porch",
        ];
        let triples = fields.map(|field| triple(&text, field));
        assert!(triples.iter().all(|triple| triple.is_sorted()), "{text}");
        for corner in 0..1 << fields.len() {
            let mut timing = mode.typical;
            let (h, v) = (&mut timing.horizontal, &mut timing.vertical);
            [
                timing.pixel_clock.0,
                h.front_porch.0,
                h.sync.0,
                h.back_porch.0,
                v.front_porch.0,
                v.sync.0,
                v.back_porch.0,
            ] = std::array::from_fn(|index| triples[index][2 * (corner >> index & 1)]);
            for violation in mode.limits.violations(&timing) {
                assert!(
                    matches!(violation.limit(), Limit::FrameRate | Limit::LineRate),
                    "{name}: {violation}"
                );
            }
        }
    }
}

/// Only the syntax: docs/linux.md has the command that uses the kernel's own headers.
#[test]
fn users_text_does_not_reach_the_compiler() {
    let declarations = "
        enum { MEDIA_BUS_FMT_RGB888_1X7X4_SPWG, DRM_MODE_CONNECTOR_LVDS };
        typedef unsigned range[3];
        struct display_timing { range pixelclock, hactive, hfront_porch, hback_porch, hsync_len,
            vactive, vfront_porch, vback_porch, vsync_len; };
        struct panel_desc { const struct display_timing *timings; struct { int width, height; } size;
            struct { int prepare; } delay; int num_timings, bpc, bus_format, connector_type; };\n";
    let file = tempfile::Builder::new().suffix(".c").tempfile().unwrap();
    std::fs::write(&file, declarations.to_owned() + &emit("drm", AWKWARD).ok()).unwrap();
    let flags = ["-std=c11", "-fsyntax-only", "-Wall", "-Werror", "-Wno-unused"];
    run(Command::new("cc").args(flags).arg(file.path())).ok();
}
