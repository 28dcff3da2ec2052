//! Numbers, units and ranges.

cases! {
    min_above_typ: "min: 4.5" => "min: 5.4";
    typ_above_max: "max: 5.5" => "max: 4.9";
    min_above_max: "min: 200, max: 1000" => "min: 1000, max: 200";
    one_cell_in_another_unit: "min: 4.5" => "min: 4500";

    no_unit: "power: 3.5 W" => "power: 3.5";
    misspelt_unit: "unit: MHz" => "unit: MHx";
    unknown_unit: "unit: mm" => "unit: furlong";
    range_in_free_rating: "environment:" => "ratings: { feedback: 2V~3V }\nenvironment:";
    misspelt_unit_in_free_rating: "environment:" => "ratings: { leak: 20 MA }\nenvironment:";
    two_free_units: "environment:" => "ratings: { c: { min: 75 nF, max: 1 uF } }\nenvironment:";
    unit_of_wrong_kind: "typ: 0.7, unit: A" => "typ: 0.7, unit: V";
    unit_too_fine_for_key: "unit: us" => "unit: ns";
    unit_on_plain_number: "environment:" => "optical: { contrast: 4000 times }\nenvironment:";
    millihertz: "unit: MHz" => "unit: mHz";

    comma_in_braces: "typ: 74.25" => "typ: 74,25";
    same_digits_after_two_commas: "min: 4.5" => "min: 4,5", "max: 5.5" => "max: 5,5";
    comma_in_block: "power: 3.5 W" => "power: 3,5 W";
    leading_zero: "0x72" => "072";
    hexadecimal_without_prefix: "address: 0x10" => "address: 1Bh";
    unit_in_cell: "typ: 0.7" => "typ: 1V";
    range_in_cell: "{ min: 4.5, typ: 5, max: 5.5, unit: V }" => "4.5~5.5 V";
    plus_minus: "max: 50, unit: C" => "max: ±50, unit: C";
    not_a_number: "max: 5.5" => "max: 5.5(1)";
    tolerance: "{ min: 4.5, typ: 5, max: 5.5, unit: V }" => "5V ± 10%";
    ambiguous_multiplier: "min: 200, max: 1000, unit: Hz" => "min: 0.2, max: 2K, unit: kHz";
    multiplier_on_count: "max: 1300" => "max: 2K";
    undetermined_bound: "min: 450" => "min: TBD";
    undetermined_required_key: "width: 1920" => "width: TBD";
    unknown_rail: "min: 2.4" => "min: 0.7xIOVCC";
    rail_as_unit: "min: 2.4, max: 3.3, unit: V" => "min: 0.7, unit: VDD";
    rail_bounded_by_itself: "max: 5.5" => "max: VDD+0.3";
    no_formula: "min: 2.4" => "min: VDD*VDD";
    relative_cells_swapped: "min: 2.4, max: 3.3" => "min: VDD, max: 0.7VDD";
    relative_levels_swapped: "min: 2.4, max: 3.3" => "min: 0.3VDD", "max: 0.7" => "max: 0.7VDD";
    relative_above_absolute: "max: 3.3, unit: V }" => "max: VDD+0.5, unit: V }\n  absolute: VDD+0.3";
    negative_rail_by_magnitude: "supplies:" => "supplies:\n  vgl: { voltage: { min: -6.3, typ: -7, max: -7.7, unit: V } }";
    negative_absolute_by_magnitude: "supplies:" => "supplies:\n  vgl: { voltage: -7 V, absolute: { max: -15, unit: V } }";
    beyond_negative_absolute: "supplies:" => "supplies:\n  vgl: { voltage: -17 V, absolute: -15 V }";
    variation_in_percent: "environment:" => "optical: { luminance_variation: { min: 80, unit: percent } }\nenvironment:";
    variation_as_spread: "environment:" => "optical: { luminance_variation: { max: 25, unit: percent } }\nenvironment:";
    variation_without_percent: "environment:" => "optical: { luminance_variation: { max: 130 } }\nenvironment:";
    uniformity_as_ratio: "environment:" => "optical: { uniformity: 0.8 percent }\nenvironment:";
    area_without_typical: "width: 531.36" => "width: { max: 531.36 }";
    not_whole: "width: 1920" => "width: 1.920";
    out_of_range: "width: 1920" => "width: 192000";
    overflow: "max: 85" => "max: 99999999999999999999";
    overflow_by_unit: "max: 85" => "max: 9e17";
    negative: "min: 450" => "min: -450";
    too_fine: "min: -0.3" => "min: -0.0003";

    clock_1000_times_too_small: "unit: MHz" => "unit: kHz";
    clock_1000_times_too_large: "{ min: 60, typ: 74.25, max: 85, unit: MHz }" => "74250 MHz";
    voltage_1000_times_too_large: "min: 2.4, max: 3.3" => "min: 2400, max: 3300";
    current_1000_times_too_small: "typ: 0.7, unit: A" => "typ: 0.7, unit: mA";
    implausible: "{ min: 57, typ: 60, max: 63, unit: Hz }" => "0 Hz";
    duty_above_100: "max: 100, unit: percent" => "max: 1000, unit: percent";
    colour_point_above_1: "environment:" => "optical: { chromaticity: { red: { x: 64, y: 0.33 } } }\nenvironment:";

    no_pixels: "height: 1080" => "height: 0";
    no_length: "width: 531.36" => "width: 0";
    area_of_other_shape: "height: 298.89" => "height: 398.89";
    area_swapped: "width: 531.36, height: 298.89" => "width: 298.89, height: 531.36";
    area_1000_times_off: "unit: mm" => "unit: um";

    above_absolute_maximum: "max: 6," => "max: 5.2,";
    below_absolute_minimum: "low: { max: 0.7, unit: V }" => "low: { min: -0.5, max: 0.7, unit: V }\n  absolute: { min: -0.3, max: 4, unit: V }";
    lamp_above_absolute_maximum: "kind: led" => "kind: ccfl\n  lamp: { voltage: 1300 V, absolute: 1000 V }";
    levels_overlap: "max: 0.7" => "max: 2.7";
    dimming_voltage: "kind: led" => "kind: led\n  analog: { voltage: { min: 0, max: 3300, unit: V } }";
}
