//! Modes.

use super::{RESET, RGB};

const CLOCK: &str = "{ min: 60, typ: 74.25, max: 85, unit: MHz }";
const RATE: &str = "{ min: 57, typ: 60, max: 63, unit: Hz }";
const TOTAL: &str = "total: { min: 1030, typ: 1100, max: 1300 }";
const IN_CLOCKS: &str = "unit: clocks\n      active: 960";
const IN_PIXELS: &str = "unit: pixels\n      active: 1920";
const ONE_LINK: &str = "\
format: 1
vendor: Example
model: Single
display: { resolution: { width: 800, height: 480 } }
interface: { kind: lvds, formats: [{ bits: 6 }] }
modes:
  60hz:
    clock: 33.3 MHz
    horizontal: { total: 1056 }
    vertical: { total: 525 }
";

cases! {
    no_mode[RGB]: &RGB[RGB.find("modes:").unwrap()..] => "modes: {}\n";
    no_clock[RGB]: "    clock: 33.3 MHz\n" => "";
    no_blanking: TOTAL => "polarity: positive";
    no_horizontal_unit: "      unit: clocks\n" => "";
    line_in_lines: "unit: clocks" => "unit: lines";
    frame_in_clocks: "active: 1080" => "unit: clocks";
    count_with_unit: TOTAL => "total: 1100 Tc";
    dash_for_polarity: "polarity: positive" => "polarity: -";
    slip_under_an_anchor: "  60hz:" => "  60hz: &mode", "typ: 1125" => "typ: 11250", "backlight:\n" => "  again: *mode\nbacklight:\n";

    active_is_not_resolution: "active: 1080" => "active: 1050";
    width_not_shared: "width: 1920" => "width: 1921";
    total_below_active: TOTAL => "total: 140";
    total_against_blanking: TOTAL => "total: { min: 1030, max: 1300 }\n      blanking: { min: 400, max: 500 }";
    total_against_porches: TOTAL => "total: 1100\n      front_porch: 44\n      sync: 22\n      back_porch: 96";
    typical_blanking_disagrees: TOTAL => &format!("{TOTAL}\n      blanking: {{ min: 70, typ: 180, max: 340 }}");
    total_too_large[RGB]: "{ total: 1056 }" => "{ blanking: 65000 }";

    back_porch_holds_the_pulse[RESET]: "sync_and_back_porch: 46" => "back_porch: 46";
    back_porch_holds_a_typical_pulse[RGB]: "{ total: 1056 }" => "{ total: 1056, front_porch: 210, sync: 20, back_porch: 46 }";
    blanking_without_front_porch[RESET]: "sync_and_back_porch: 46" => "blanking: 46";
    porches_fill_the_blanking[RGB]: "{ total: 1056 }" => "{ total: 1056, front_porch: 210, back_porch: 46 }";
    no_sync_row[RGB]: "{ total: 1056 }" => "{ front_porch: 210, back_porch: 46 }";
    no_room_for_a_pulse[RGB]: "{ total: 1056 }" => "{ total: 800 }";
    sum_against_its_parts[RESET]: "sync_and_back_porch: 46" => "sync_and_back_porch: 46\n      back_porch: 46";
    sum_of_0[RESET]: "sync_and_back_porch: 46" => "sync_and_back_porch: 0";
    total_cancels_a_porch[RESET]: "{ min: 862, typ: 1056, max: 1200 }" => "1056";
    porches_cancel_the_total[RESET]: "{ min: 7, typ: 22, max: 147 }" => "{ typ: 22 }";
    rate_cancels_the_clock[RGB]: "33.3 MHz" => "{ min: 26.4, typ: 33.3, max: 46.8, unit: MHz }\n    frame_rate: 60 Hz";
    clock_cancels_the_rate[RGB]: "33.3 MHz" => "33.3 MHz\n    frame_rate: { min: 50, max: 70, unit: Hz }";
    period_of_0[RGB]: "33.3 MHz" => "0 ns";

    typical_breaks_frame_rate: "typ: 1125" => "typ: 1225";
    typical_breaks_line_rate: RATE => &format!("{RATE}\n    line_rate: {{ min: 70, max: 80, unit: kHz }}");
    typical_frame_rate_disagrees: "typ: 74.25" => "typ: 76";
    typical_line_rate_disagrees: RATE => &format!("{RATE}\n    line_rate: {{ min: 60, typ: 66, unit: kHz }}");
    no_legal_timing: CLOCK => "{ min: 105, max: 110, unit: MHz }";
    no_legal_timing_with_typical_totals: CLOCK => "{ min: 80, max: 85, unit: MHz }";
    no_frames[RGB]: "33.3 MHz" => "{ min: 0, unit: MHz }";

    both_links_clock: CLOCK => "{ min: 120, typ: 148.5, max: 170, unit: MHz }";
    both_links_clock_without_typical: CLOCK => "{ min: 140, max: 160, unit: MHz }";
    pixels_taken_for_clocks: "active: 960" => "active: 1920";
    clocks_taken_for_pixels: "unit: clocks" => "unit: pixels";
    total_in_pixels: TOTAL => "total: 2200";
    total_in_pixels_beside_blanking: TOTAL => "total: 2200\n      blanking: 140";
    total_in_clocks: IN_CLOCKS => IN_PIXELS;
    odd_total_on_two_links: IN_CLOCKS => IN_PIXELS, TOTAL => "total: 2201";
    blanking_of_one_link: IN_CLOCKS => IN_PIXELS, TOTAL => "total: 2060";
    blanking_of_one_link_and_clock_of_both: IN_CLOCKS => IN_PIXELS, TOTAL => "total: 2060", CLOCK => "148.5 MHz";
    clock_doubled_but_not_blanking[ONE_LINK]:
        "width: 800, height: 480" => "width: 1920, height: 1080",
        "33.3 MHz" => "148.5 MHz\n    frame_rate: 60 Hz", "1056" => "2060", "525" => "1125";
    second_link_forgotten[ONE_LINK]: "{ total: 1056 }" => "{ active: 400, total: 528 }";
    clock_of_forgotten_link[ONE_LINK]: "33.3 MHz" => "16.65 MHz\n    frame_rate: 60 Hz";
    clock_overflows: CLOCK => "{ typ: 74.25, max: 3000, unit: MHz }";
}
