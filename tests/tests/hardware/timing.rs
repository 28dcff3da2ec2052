//! The timing rule in generated Rust, in compiled C and on the command line.

use std::cell::RefCell;
use std::collections::HashSet;

use fastrand::Rng;
use panels::timing::{Axis, Limit, Limits, Polarity, Timing, VideoTiming};
use panels::units::{Clocks, FrameRate, Lines, LinkClock, PixelClock, Pixels};
use panels::{
    PanelSpec, auo_p460hvn02_1 as p460, auo_t315hw04_v6 as t315, checked, cmo_v460h1_l09 as v460,
};
use tests::c::Project;
use tests::{FIRST, P460, T315, T420, cli, spec_path};

use crate::scenario::Ruled;

const CASES: [(u32, u32, u32, &str, &[&str]); 3] = [
    (148_500_000, 2200, 1125, "148.5 1920 2008 2052 2200 1080 1084 1089 1125", &FIRST),
    (138_500_000, 2080, 1111, "138.5 1920 1968 2000 2080 1080 1083 1088 1111", &[P460, T420]),
    (148_500_000, 2640, 1125, "148.5 1920 2448 2492 2640 1080 1084 1089 1125", &[]),
];

#[test]
fn well_known_timings_are_legal_where_the_datasheets_say() {
    fn test<P: PanelSpec>(name: &str) {
        let project = Project::new([spec_path(name)]);
        for (clock, line, frame, modeline, legal_on) in CASES {
            let is_legal = |limits: &Limits| {
                limits
                    .check(&limits.with_totals(PixelClock(clock), Pixels(line), Lines(frame)))
                    .is_ok()
            };
            assert_eq!(
                P::MODES.iter().any(|(_, limits)| is_legal(limits)),
                legal_on.contains(&name),
                "{name} {modeline}"
            );
            cli(["timing", name, "--modeline", modeline])
                .exits(i32::from(!legal_on.contains(&name)));
            for (mode, limits) in P::MODES {
                let check = format!("{name}_MODE_{mode}_ASSERT_TOTALS({clock}, {line}, {frame});")
                    .replace('-', "_")
                    .to_uppercase();
                project
                    .compile(&format!("#include \"{name}.h\"\n{check}\n"), &["-fsyntax-only"])
                    .exits(i32::from(!is_legal(limits)));
            }
        }
    }
    test::<panels::AuoP460hvn02_1>(P460);
    test::<panels::AuoT315hw04V6>(T315);
    test::<panels::AuoT420hw09V0>(T420);
    test::<panels::AuoT460hw03V5>(tests::T460);
    test::<panels::CmoV460h1L09>(tests::V460);
}

#[test]
fn p460_refuses_1080p50_for_its_line_rate() {
    let violation = p460::modes::mode_60hz::Timing::from_totals(
        PixelClock(148_500_000),
        Pixels(2640),
        Lines(1125),
    )
    .unwrap_err();
    assert_eq!(
        (violation.limit(), violation.to_string().as_str()),
        (Limit::LineRate, "line rate 56.25 kHz is below the minimum of 60 kHz")
    );
    assert!(
        cli(["timing", P460, "--modeline", CASES[2].3]).exits(1).contains(&violation.to_string())
    );
}

#[test]
fn c_names_the_limit_at_compile_time() {
    let project = Project::new([P460, T315].map(spec_path));
    let compile = |check: &str, flags| {
        project.compile(&format!("#include \"{P460}.h\"\n#include \"{T315}.h\"\nint main(void) {{ {check}; return 0; }}\n"), flags)
    };
    for flags in [&["-std=c99"], &["-std=c11"]] {
        let said = compile("AUO_P460HVN02_1_MODE_60HZ_ASSERT_TOTALS(148500000, 2640, 1125)", flags)
            .fails(1);
        assert!(said.contains("line_rate_is_below_the_minimum"), "{said}");
        compile(
            "AUO_T315HW04_V6_MODE_60HZ_ASSERT_PORCHES(148500000, 88, 44, 148, 4, 5, 36)",
            flags,
        )
        .ok();
        let said = compile(
            "AUO_T315HW04_V6_MODE_60HZ_ASSERT_PORCHES(148500000, 88, 44, 148, 8, 1, 36)",
            flags,
        )
        .fails(1);
        assert!(said.contains("vertical_sync_is_below_the_minimum"), "{said}");
    }
}

#[test]
fn newtypes_have_the_datasheets_cells() {
    use t315::modes::mode_50hz::*;
    assert_eq!(
        [Clock::MIN, Clock::TYP, Clock::MAX].map(Clock::get),
        [59_500_000, 61_880_000, 65_000_000].map(LinkClock)
    );
    assert_eq!(
        [HBackPorch::MIN, HBackPorch::TYP, HBackPorch::MAX].map(HBackPorch::get),
        [5, 74, 180].map(Clocks)
    );
    assert_eq!(LineRate::MIN.get().to_string(), "56.25 kHz");
    assert_eq!(
        VTotal::new(Lines(1201)).unwrap_err().to_string(),
        "vertical total 1201 lines is above the maximum of 1200 lines"
    );
    assert_eq!(v460::modes::mode_50hz::Clock::TYP.get(), LinkClock(61_875_000));
}

#[test]
fn a_timing_exists_only_if_all_limits_hold_together() {
    use t315::modes::mode_60hz::*;
    const TIMING: Timing = checked!(from_totals(Clock::TYP, HTotal::TYP, VTotal::TYP));
    let porches = (
        (HFrontPorch::TYP, HSync::TYP, HBackPorch::TYP),
        (VFrontPorch::TYP, VSync::TYP, VBackPorch::TYP),
    );
    assert_eq!(
        (TIMING, from_porches(Clock::TYP, porches.0, porches.1)),
        (Timing::TYPICAL, Ok(TIMING))
    );
    assert_eq!(
        (TIMING.pixel_clock, TIMING.horizontal.front_porch),
        (PixelClock(148_500_000), Pixels(88))
    );
    assert_eq!(
        from_totals(Clock::TYP, HTotal::MIN, VTotal::TYP).unwrap_err().limit(),
        Limit::FrameRate
    );
}

#[test]
fn generic_firmware_has_a_typical_timing() {
    fn frame_rate<P: PanelSpec>() -> FrameRate {
        Timing::<P::DefaultMode>::TYPICAL.frame_rate()
    }
    assert_eq!(
        [frame_rate::<panels::AuoT420hw09V0>(), frame_rate::<panels::CmoV460h1L09>()],
        [FrameRate(60_000); 2]
    );
}

/// Near `typical`, with a few values further off.
fn random_timing(rng: &mut Rng, typical: &VideoTiming) -> VideoTiming {
    let mut near = |value: u32| match rng.u8(..40) {
        0 => [0, u32::MAX, rng.u32(..)][rng.usize(..3)],
        1..5 => rng.u32(..=value * 4),
        5..10 => rng.u32(value - value / 12..=value + value / 12),
        _ => value,
    };
    let (pixel_clock, h, v) =
        (PixelClock(near(typical.pixel_clock.0)), &typical.horizontal, &typical.vertical);
    let [h_front, h_sync, h_back] =
        [h.front_porch, h.sync, h.back_porch].map(|length| Pixels(near(length.0)));
    let [v_front, v_sync, v_back] =
        [v.front_porch, v.sync, v.back_porch].map(|length| Lines(near(length.0)));
    let mut polarity =
        || [None, None, Some(Polarity::Positive), Some(Polarity::Negative)][rng.usize(..4)];
    let polarities = [polarity(), polarity()];
    VideoTiming {
        pixel_clock,
        horizontal: Axis {
            active: Pixels(h.active.0 + rng.u32(..50) / 49),
            front_porch: h_front,
            sync: h_sync,
            back_porch: h_back,
            polarity: polarities[0],
        },
        vertical: Axis {
            active: Lines(v.active.0 - rng.u32(..50) / 49),
            front_porch: v_front,
            sync: v_sync,
            back_porch: v_back,
            polarity: polarities[1],
        },
    }
}

/// Returns the verdicts that came up.
fn agree<P: PanelSpec>(name: &str) -> HashSet<usize> {
    let (panel, rng) = (tests::panel(name), &mut Rng::with_seed(2));
    let (mut input, mut verdicts) = (String::new(), Vec::new());
    for (mode, (_, limits)) in P::MODES.iter().enumerate() {
        for _ in 0..3000 {
            let timing = random_timing(rng, &panel.modes[mode].typical);
            let (h, v, polarity) =
                (timing.horizontal, timing.vertical, |polarity: Option<Polarity>| {
                    polarity.map_or(0, |polarity| polarity as u32 + 1)
                });
            let numbers = [
                mode as u32,
                timing.pixel_clock.0,
                h.active.0,
                h.front_porch.0,
                h.sync.0,
                h.back_porch.0,
                polarity(h.polarity),
            ];
            input.extend(
                numbers
                    .iter()
                    .chain(&[
                        v.active.0,
                        v.front_porch.0,
                        v.sync.0,
                        v.back_porch.0,
                        polarity(v.polarity),
                    ])
                    .map(|number| format!("{number} ")),
            );
            verdicts.push(
                limits
                    .check(&timing)
                    .map_or_else(|violation| violation.limit() as usize + 1, |()| 0),
            );
        }
    }
    let source = format!(
        "#define p(name) {}_##name\n#include \"{name}.h\"\n{}",
        panel.name().lower(),
        include_str!("timing.c")
    );
    let printed = Project::new([spec_path(name)]).output(&source, &input);
    assert_eq!(
        printed.lines().map(|line| line.parse().unwrap()).collect::<Vec<usize>>(),
        verdicts,
        "{name}"
    );
    verdicts.into_iter().collect()
}

#[test]
fn c_gives_the_verdicts_of_rust_on_random_timings() {
    thread_local!(static SEEN: RefCell<HashSet<usize>> = RefCell::default());
    fn test<P: Ruled<N>, const N: usize>(name: &str) {
        SEEN.with_borrow_mut(|seen| seen.extend(agree::<P>(name)));
    }
    each_with_modes!(test);
    test::<crate::derived::Rgb, _>("rgb");
    test::<crate::derived::Awkward, _>("awkward");
    test::<crate::derived::RgbReset, _>("rgb-reset");
    test::<crate::derived::Bgr565, _>("bgr-565");
    // Only a spec that limits the horizontal blanking more than its total gives that verdict.
    let mut seen = SEEN.take();
    seen.insert(Limit::HBlanking as usize + 1);
    assert_eq!(seen.len(), Limit::ALL.len() + 1);
}
