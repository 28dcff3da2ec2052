//! Keys, the shapes of their values, names and caveats.

const END: &str = "unit: C }\n";

cases! {
    misspelt_key: "supplies:" => "suplies:";
    misspelt_required_key: "resolution:" => "resolutoin:";
    long_form_of_key: "max: 5.5" => "maximum: 5.5";
    unknown_key: "  kind: led" => "  kind: led\n  colour: white";
    missing_keys: "vendor: Example\nmodel: Base\n" => "", "      access: write\n" => "";
    no_space_after_colon: "{ role: ground }" => "{ role:ground }";
    comma_in_text: "open: low" => "open: low, note: pulled down, weakly";
    text_for_map: "SEL: { open: low }" => "SEL: low";
    list_for_value: "bits: 6-0" => "bits: [6:0]";
    list_for_row: "{ min: 4.5, typ: 5, max: 5.5, unit: V }" => "[4.5, 5, 5.5]";
    map_for_list: END => "unit: C }\ncaveats: { kind: missing, at: optical, why: No table. }\n";
    map_for_number: "pin_count: 40" => "pin_count: { typ: 40 }";
    nothing_for_value: "model: Base" => "model:";
    misspelt_word: "jeida" => "jedia";
    unknown_word: "links: 2" => "links: 3";
    all_errors_in_one_run:
        "  active_area:" => "  active_aera:",
        "{ SEL: high }" => "{ SELL: high }",
        "min: 4.5" => "min: 5.4",
        "27:" => "27-28:",
        "typ: 74.25" => "typ: 84.25",
        "pin: BL_PWM" => "pin: BL_PMW",
        "min: 450, unit: ms" => "min: 450, unit: mV",
        "T6: { from: vdd.off, to: vdd.on" => "T6: { from: vdd.up, to: RESET.on",
        "0x72" => "0xE4";
    all_wrong_shapes_in_one_run:
        "model: Base" => "model: [Base]",
        "{ mapping: vesa, bits: 8, when: { SEL: low } }" => "vesa",
        "jeida, bits: 8" => "jeida",
        "kind: led" => "kind:";

    name_without_letters: "60hz:" => "\"+\":";
    empty_pin_name: "name: RESET" => "name: \"\"";
    name_with_line_break: "model: Base" => r#"model: "Base\nV2""#;
    long_name: "Base" => &"Base ".repeat(14);
    bad_compatible: "model: Base" => "model: Base\ncompatible: Example Base";
    too_many_entries: "straps:\n" => &(0..64).fold("straps:\n".to_owned(), |text, index| format!("{text}  S{index}: {{}}\n"));
    names_collide_in_case: "SEL: { open: low }" => "SEL: { open: low }\n  sel: {}";
    names_collide_in_punctuation: "    window:" => "    over_lay: { address: 1, access: read, fields: { a: {} } }\n    over-lay:";
    names_collide_in_c: "    window:" => "    window_top: { address: 1, access: read, fields: { border: {} } }\n    window:", "  border: { bytes: 2" => "  top_border: { bytes: 2";
    value_names_collide: "shown: 1" => "shown: 1, Shown: 2";
    rating_names_collide: END => "unit: C }\nratings: { vdd_power: 4 W }\n";
    supply_named_as_signal: "supplies:" => "supplies:\n  backlight: { voltage: 24 V }";

    caveat: END => "unit: C }\ncaveats: [{ kind: erratum, at: logic.low.max, printed: 7, why: The point is lost. }]\n";
    caveat_on_what_is_left_out: END => "unit: C }\ncaveats: [{ kind: missing, at: logic.absolute, why: No such row. }]\n";
    caveat_at_nothing: END => "unit: C }\ncaveats: [{ kind: assumed, at: modes.60Hz.clock, why: Not printed. }]\n";
    caveat_beyond_list: END => "unit: C }\ncaveats: [{ kind: assumed, at: interface.formats.2, why: Not printed. }]\n";
    caveat_within_value: END => "unit: C }\ncaveats: [{ kind: assumed, at: model.name, why: Not printed. }]\n";
    caveat_within_what_is_left_out: END => "unit: C }\ncaveats: [{ kind: missing, at: optical.contrast, why: No table. }]\n";
    caveat_without_reason: END => "unit: C }\ncaveats: [{ kind: assumed, at: model, why: \"\" }]\n";
}
