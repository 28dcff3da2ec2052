//! The command `timing`.

use panel_spec::parse_quantity;
use panel_spec::runtime::units::PixelClock;
use tests::{FIRST, P460, T315, cli, panel, spec_text, with_modes};

use crate::support::{assert_says, spec_with, timing};

const FULL_HD: &str = "1920 2008 2052 2200 1080 1084 1089 1125";

#[test]
fn the_modeline_fitted_to_a_modes_typical_clock_is_legal() {
    for name in with_modes() {
        let panel = panel(name);
        for mode in &panel.modes {
            let (clock, mode) = (format!("{}Hz", mode.typical.pixel_clock.0), mode.name.as_str());
            let line = cli(["timing", name, "--pixel-clock", &clock, "--mode", mode]).ok();
            let (width, height) = (panel.resolution.width.0, panel.resolution.height.0);
            assert!(line.starts_with(&format!("Modeline \"{width}x{height}_")), "{line}");
            let verdict = cli(["timing", name, "--modeline", &line, "--mode", mode]).ok();
            assert_says(&verdict, &[&format!("legal in mode {mode}")]);
        }
    }
}

#[test]
fn the_first_panels_take_150_mhz() {
    for name in FIRST {
        let line = cli(["timing", name, "--pixel-clock", "150MHz"]).ok();
        assert!(
            line.starts_with("Modeline \"1920x1080_60\" 150 1920 ") && line.lines().count() == 1,
            "{line}"
        );
        assert_says(&cli(["timing", name, "--modeline", &line]).ok(), &["legal in mode 60hz"]);
    }
    assert_eq!(
        cli(["timing", T315, "--pixel-clock", "148.5MHz"]).ok(),
        format!("Modeline \"1920x1080_60\" 148.5 {FULL_HD} +hsync +vsync\n")
    );
}

#[test]
fn the_first_mode_that_fits_is_taken() {
    let run = timing("--pixel-clock 124MHz", &spec_text(T315));
    assert_says(
        &run.stderr,
        &[
            "legal in mode 50hz (FR_SEL=high): 50.101 Hz",
            "caveat: erratum at modes.50hz.line_rate.min",
        ],
    );
    assert_says(&run.ok(), &["\"1920x1080_50\" 124 "]);
    assert_says(
        &timing("--pixel-clock 124MHz --strap FR_SEL=low", &spec_text(T315)).fails(1),
        &[
            "the pixel clock 124 MHz is below the minimum of 141.75 MHz pixel clocks from 141.75 MHz to 152 MHz would work",
        ],
    );
}

#[test]
fn a_refusal_names_the_limit_and_the_clocks_that_work() {
    // The clock may fall to 2 x 53 MHz, but 60 kHz with 2080 pixels take 124.8.
    let run = timing("--pixel-clock 110MHz", &spec_text(P460));
    assert_eq!(run.stdout, "");
    assert_says(
        &run.fails(1),
        &[
            "line rate 52.884615 kHz is below the minimum of 60 kHz",
            "from 124.8 MHz to 164 MHz would work",
        ],
    );
    assert_says(
        &timing("--pixel-clock 33MHz", &spec_text("minimal")).fails(1),
        &["only a pixel clock of 33.3 MHz would work"],
    );
}

#[test]
fn the_clocks_said_to_work_do_and_their_neighbours_do_not() {
    for name in with_modes().chain(["rgb", "lvds-quad", "minimal"]) {
        for mode in panel(name).modes {
            let fits =
                |clock| mode.limits.fit(PixelClock(clock), mode.typical.frame_rate()).is_ok();
            // A datasheet may bound the clock on one side alone, or on neither.
            let Some(outside) = [1_000_000, 4_000_000_000].into_iter().find(|&clock| !fits(clock))
            else {
                continue;
            };
            let flags = format!("--pixel-clock {outside}Hz --mode {}", mode.name);
            let error = timing(&flags, &spec_text(name)).fails(1);
            let advice = error.lines().find(|line| line.contains(" would work")).expect(&error);
            let words: Vec<_> = advice.split(" would work").next().unwrap().split(' ').collect();
            let clocks: Vec<_> = words
                .windows(2)
                .filter_map(|pair| Some(parse_quantity::<PixelClock>(&pair.join(" ")).ok()?.0))
                .collect();
            let (low, high) = (*clocks.first().expect(advice), clocks[clocks.len() - 1]);
            let typical = mode.typical.pixel_clock.0;
            let (low, high) = (
                if advice.contains("clocks up to") { None } else { Some(low) },
                if advice.contains(" up would") || high == u32::MAX { None } else { Some(high) },
            );
            assert!(low.is_none_or(|low| !fits(low - 1)), "{name}: {advice}");
            assert!(high.is_none_or(|high| !fits(high + 1)), "{name}: {advice}");
            let (low, high) = (low.unwrap_or(typical), high.unwrap_or(typical));
            assert!(fits(low) && fits(high), "{name}: {advice}");
            let has_gaps = advice.contains("some pixel clocks");
            assert!(has_gaps || (low..high).step_by(99_991).all(fits), "{name}: {advice}");
        }
    }
}

#[test]
fn gaps_between_working_clocks_are_admitted() {
    let mode = "a: { frame_rate: { min: 60, max: 60, unit: Hz }, horizontal: { total: 1000 }, vertical: { total: { min: 500, max: 600 } } }";
    assert_says(
        &timing("--pixel-clock 33.05MHz", &spec_with(800, 480, mode)).fails(1),
        &[
            "the frame rate",
            "some pixel clocks from 30 MHz to 36 MHz would work; the nearest is 33.06 MHz",
        ],
    );
}

#[test]
fn a_modeline_is_judged_in_every_mode() {
    let at_50 = format!("123.75 {FULL_HD}");
    assert_says(
        &cli(["timing", T315, "--modeline", &at_50]).ok(),
        &["legal in mode 50hz (FR_SEL=high): 50 Hz, 56.25 kHz"],
    );
    assert_says(
        &cli(["timing", P460, "--modeline", &at_50]).exits(1),
        &["line rate 56.25 kHz is below the minimum of 60 kHz"],
    );
}

#[test]
fn bad_usage_exits_2() {
    let line = format!("148.5 {FULL_HD}");
    for flags in [
        &[][..],
        &["--pixel-clock", "150"],
        &["--pixel-clock", "5000MHz"],
        &["--pixel-clock", "150MHz", "--bits", "8"],
        &["--pixel-clock", "150MHz", "--modeline", &line],
        &["--modeline", &format!("{line} +hsync -hsync")],
        &["--modeline", &format!("\"a\" {line}\n\"b\" {line}")],
    ] {
        assert_says(&cli(["timing", P460].iter().chain(flags)).fails(2), &["error: "]);
    }
}
