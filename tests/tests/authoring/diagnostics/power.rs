//! The power sequence.

use super::{HOT_PLUG, RESET};

const T6: &str = "  T6:";

/// A chain of rows through `count` more supplies.
fn chain(count: usize) -> [String; 2] {
    let supplies: String = (0..count).map(|index| format!("  v{index}: {{}}\n")).collect();
    let rows = (1..count).map(|later| {
        let earlier = later - 1;
        format!(
            "  R{later}: {{ from: v{earlier}.on, to: v{earlier}.up, max: 10, unit: s }}
  U{later}: {{ from: v{earlier}.up, to: v{later}.on, min: 10, unit: s }}
  D{later}: {{ from: v{later}.off, to: v{earlier}.off }}\n"
        )
    });
    [format!("supplies:\n{supplies}"), rows.collect::<String>() + T6]
}

cases! {
    misspelt_signal: "to: video.on" => "to: vidoe.on";
    misspelt_edge: "to: vdd.off" => "to: vdd.of";
    ramp_of_no_supply: "to: backlight.on" => "to: backlight.up";
    unknown_event: "to: video.on" => "to: lvds_data.on";
    backlight_by_its_pin: "to: backlight.on" => "to: BL_EN.on";
    time_without_unit: "min: 450, unit: ms" => "min: 450";
    time_1000_times_too_long: "min: 450, unit: ms" => "min: 450, unit: s";
    time_1000_times_too_short: "min: 450, unit: ms" => "min: 450, unit: us";
    long_wait: "min: 90, unit: ms" => "min: 20, unit: s";
    longest_off_time: "min: 1000" => "max: 1000";
    ramp_backwards: "from: vdd.on, to: vdd.up" => "from: vdd.up, to: vdd.on";
    never_off: T6 => "  T7: { from: vdd.up, to: RESET.on, min: 1, unit: ms }\n  T6:";
    never_on: "  T3: { from: video.on, to: backlight.on, min: 450, unit: ms }\n" => "";
    backlight_before_video: "from: video.on, to: backlight.on" => "from: backlight.on, to: video.on", "max: 50, unit: ms" => "unit: ms";
    backlight_not_bound_to_video: "from: video.on, to: backlight.on, min: 450" => "from: vdd.up, to: backlight.on, min: 20";
    backlight_left_out: "  T3:" => "  # T3:", "  T4:" => "  # T4:";
    video_off_before_backlight: "from: backlight.off, to: video.off" => "from: video.off, to: backlight.off";
    video_before_supply: "from: vdd.up, to: video.on" => "from: video.on, to: vdd.on";
    video_after_supply: "from: video.off, to: vdd.off" => "from: backlight.off, to: vdd.off";
    rows_conflict: T6 => "  T7: { from: vdd.up, to: backlight.on, max: 300, unit: ms }\n  T6:";
    window_narrower_than_ramp: "min: 0, max: 50" => "min: 0, max: 5";
    ramps_conflict: T6 => "  T7: { from: vdd.on, to: vdd.up, min: 20, unit: ms }\n  T6:";
    no_margin: "min: 450" => "typ: 450";
    sequence_too_long: "supplies:\n" => &chain(92)[0], T6 => &chain(92)[1];
    rail_in_no_row: "supplies:\n" => "supplies:\n  vcom: {}\n";
    rail_unordered: "  supply: vdd\n" => "", "supplies:\n" => "supplies:\n  avdd: {}\n", T6 => "  A1: { from: avdd.on, to: video.on }\n  A2: { from: avdd.off, to: vdd.off }\n  T6:";

    reset_by_off[RESET]: "RESX.on, to: RESX.pulse," => "RESX.on, to: RESX.off,", "RESX.pulse, to: RESX.pulse_end" => "RESX.off, to: RESX.on", "RESX.pulse_end" => "RESX.on";
    reset_by_off_with_maximum[RESET]: "from: RESX.on, to: RESX.pulse, min: 1" => "from: RESX.on, to: RESX.off, max: 1";
    pulse_without_end[RESET]: "RESX.pulse, to: RESX.pulse_end" => "RESX.pulse, to: video.on", "RESX.pulse_end" => "RESX.on";
    pulse_without_length[RESET]: "to: RESX.pulse_end, min: 1, unit: ms" => "to: RESX.pulse_end";
    pulse_backwards[RESET]: "RESX.pulse, to: RESX.pulse_end" => "RESX.pulse_end, to: RESX.pulse";
    pulse_before_its_pin[RESET]: "RESX.on, to: RESX.pulse," => "video.on, to: RESX.on,";
    exact_frames[RESET]: "min: 10, unit: frames" => "typ: 10, unit: frames";
    frames_conflict[RESET]: "min: 10, unit: frames" => "min: 10, max: 11, unit: frames";
    frames_without_slowest[HOT_PLUG]: "76.42 MHz" => "{ typ: 76.42, max: 80, unit: MHz }", "backlight.on, min: 0, unit: ms" => "backlight.on, min: 2, unit: frames";
    too_many_frames[RESET]: "min: 10, unit: frames" => "min: 10000, unit: frames";
    hot_plug_as_input[HOT_PLUG]: "hot_plug" => "input", "  t9:" => "  off: { from: HPD.off, to: vccs.off }\n  t9:";
    hot_plug_as_output[HOT_PLUG]: "HPD, role: hot_plug" => "READY, role: output", "HPD.on" => "READY.on", "HPD.on" => "READY.on";
    hot_plug_off[HOT_PLUG]: "  t9:" => "  off: { from: vccs.off, to: HPD.off }\n  t9:";
    hot_plug_without_maximum[HOT_PLUG]: "max: 200, " => "";
    hot_plug_twice[HOT_PLUG]: "  t9:" => "  again: { from: vccs.on, to: HPD.on, max: 210, unit: ms }\n  t9:";
    hot_plug_too_uncertain[HOT_PLUG]: "to: video.on, min: 0" => "to: video.on, max: 100";
    picture_without_delay[HOT_PLUG]: "to: video.up, min: 0, max: 50" => "to: backlight.on, min: 0";
    too_many_signals: "supplies:\n" => &chain(126)[0], T6 => &chain(126)[1];
}
