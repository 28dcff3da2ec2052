//! The interface, the straps and the pin tables.

use super::RGB;

const NC: &str = "36-40: { role: not_connected }";
const COLOURS: &str = "      1-6: { role: red, bits: 0-5 }
      7-12: { role: green, bits: 0-5 }
      13-18: { role: blue, bits: 0-5 }";

cases! {
    bits_of_a_pixel[super::RESET]: "bits: 8 }" => "bits: 24 }";
    rgb565_on_lvds: "jeida, bits: 8" => "jeida, bits: 565";
    bgr_on_lvds: "jeida, bits: 8" => "jeida, bits: 8, order: bgr";
    edge_on_lvds: "  links: 2" => "  links: 2\n  sampled_on: rising";
    data_enable_on_edp[super::HOT_PLUG]: "lanes: 1" => "lanes: 1, data_enable: high";
    cathode_on_ground[super::RESET]: "role: led_cathode" => "role: ground";
    running_of_a_strap: "role: strap" => "role: strap, running: high";
    running_against_enable: "BL_EN, role: input" => "BL_EN, role: input, running: low";
    links_without_lvds[RGB]: "kind: rgb" => "kind: rgb, links: 2";
    lanes_without_edp: "links: 2" => "links: 2\n  lanes: 4";
    format_without_mapping: "mapping: vesa, " => "";
    mapping_without_lvds[RGB]: "{ bits: 6 }" => "{ mapping: vesa, bits: 6 }";
    format_twice: "jeida" => "NS";
    formats_share_levels: "SEL: high" => "SEL: low";
    misspelt_strap: "{ SEL: high }" => "{ SELL: high }";
    misspelt_strap_pin: "name: SEL" => "name: SLE";
    undeclared_strap[RGB]: "{ bits: 6 }" => "{ bits: 6, when: { MODE: low } }";
    misspelt_rail: "rail: vdd" => "rail: VDD";
    unknown_backlight_supply: "supply: vdd" => "supply: vled";
    misspelt_pin: "pin: BL_EN" => "pin: BLEN";
    pin_of_wrong_role: "pin: FAULT" => "pin: RESET";
    misspelt_role: "BL_EN, role: input" => "BL_EN, role: inptu";

    pin_twice: "28-35" => "27-35";
    pin_beyond_connector: "36-40" => "36-41";
    pin_left_out: "28-35" => "29-35";
    pins_left_out: "\"7,14\"" => "7", "36-40" => "36-37";
    pin_zero: "1-2:" => "0-1:";
    huge_run: "36-40" => "36-4000000000";
    huge_run_without_pin_count: "36-40" => "36-4000000000", "    pin_count: 40\n" => "";
    not_a_pin: "36-40" => "36 to 40";
    no_connectors_like_it: "pin_count: 40" => "count: 0";
    long_pin_note: NC => &format!("36-40: {{ role: nc, note: {} }}", "x".repeat(1001));
    key_of_other_role: NC => "36-40: { role: nc, rail: vdd }";
    role_needs_key: "link: 2, lane: 0" => "lane: 0";
    pair_of_one_pin: "21-22: {" => "22: { role: nc }\n      21: {";
    no_such_lane: "link: 2, lane: clock" => "link: 2, lane: aux";
    no_such_link: "link: 2, lane: 3" => "link: 3, lane: 3";
    lane_twice: "link: 2, lane: 3" => "link: 2, lane: 2";
    lane_missing: "jeida, bits: 8" => "jeida, bits: 10";
    clock_pair_missing: "{ role: lvds, link: 2, lane: clock }" => "{ role: reserved }";
    pin_of_other_interface: NC => "36-37: { role: edp, lane: 0 }\n      38-40: { role: nc }";
    bits_against_pins[RGB]: "red, bits: 0-5" => "red, bits: 0-7";
    colour_pins_missing[RGB]: "{ bits: 6 }" => "{ bits: 8 }";
    edp_lane_missing[RGB]: "kind: rgb" => "kind: edp, lanes: 2", COLOURS => "      1-2: { role: edp, lane: 0 }";
}
