//! A controller and its lists.

use super::{DSI, SPI};

const WAKE: &str = "    - SLPOUT\n";
const EXIT: &str = "[DISPOFF, wait 20 ms, SLPIN]";
const PAGES: &str = "  pages:";
const SELECT: &str = "[0xFF, 0x77, 0x01, 0x00, 0x00, 0x10]";
const NO_CASET: &str = "    - [0x2A, 0x01]";

/// `item` before the list wakes the panel.
fn first(item: &str) -> String {
    format!("    - {item}\n{WAKE}")
}

cases! {
    bare_command [SPI]: "- SLPOUT" => "- 11";
    bare_parameter [SPI]: "0x33, 0x33" => "0x33, 33";
    bytes_without_commas [SPI]: "0x33, 0x33" => "0x33 0x33";
    two_commands_in_one_item [SPI]: "- DISPON" => "- [NORON, DISPON]";
    command_without_its_brackets [SPI]: EXIT => "[0x51, 0x00]";
    wait_without_unit [SPI]: "wait 20 ms" => "wait 20";
    too_few_parameters [SPI]: WAKE => &first("[0x2A, 0x00, 0x00]");
    no_parameter [SPI]: WAKE => &first("[0x36]");
    list_has_another_order [SPI]: WAKE => &first("[0x36, 0x08]");
    list_has_another_format [SPI]: WAKE => &first("[0x3A, 0x66]");
    list_has_another_inversion [SPI]: WAKE => &first("INVOFF");
    list_has_another_offset [SPI]: WAKE => &first("[0x2A, 0x00, 0x35, 0x00, 0xBB]");
    list_never_wakes [SPI]: WAKE => "";
    glass_beyond_the_ram [SPI]: "x: 52" => "x: 152";
    glass_without_offset [SPI]: "  offset:" => "  # offset:";
    offset_without_ram [DSI]: PAGES => "  offset: { x: 1, y: 0 }\n  pages:";
    write_clock_as_minimum [SPI]: "max: 15" => "min: 15";
    dc_on_qspi [SPI]: "kind: spi" => "kind: qspi";
    command_mode_without_ram [SPI]: "kind: spi" => "kind: dsi", "dc: pin" => "lanes: 1", "  clock:" => "  # clock:", "  ram:" => "  # ram:", "  offset:" => "  # offset:";
    lanes_too_slow [DSI]: "28 MHz" => "48 MHz";
    lanes_too_slow_for_any_format [DSI]: "  formats:" => "  # formats:", "max: 550" => "max: 200";
    lanes_too_slow_for_second_format [DSI]: "{ bits: 8 }" => "{ bits: 565 }, { bits: 8 }", "max: 550" => "max: 300";
    lanes_too_slow_for_fastest_clock [DSI]: "28 MHz" => "{ min: 25, typ: 28, max: 48, unit: MHz }";
    name_on_a_vendors_page [DSI]: "    - page 0x00\n" => "";
    wakes_on_a_vendors_page [DSI]: "    - page 0x00\n" => "", "- SLPOUT" => "- [0x11]", "- DISPON" => "- [0x29]";
    pages_left_out [DSI]: PAGES => "  # pages:", "page 0x10" => SELECT, "    - page 0x00\n" => "", NO_CASET => "    #";
    pages_of_one_byte_left_out [DSI]: PAGES => "  # pages:", "page 0x10" => "[0xE0, 0x01]", "page 0x00" => "[0xE0, 0x00]";
    selection_a_byte_short [DSI]: "page 0x10" => "[0xFF, 0x77, 0x01, 0x00, 0x10]", NO_CASET => "    #";
    reset_runs_low [DSI]: "running: high" => "running: low";
    reset_of_another_name [DSI]: "name: RESX" => "name: DISP_RST", "to: RESX.on" => "to: DISP_RST.on", "from: RESX.on" => "from: DISP_RST.on", "to: RESX.off" => "to: DISP_RST.off", "from: RESX.off" => "from: DISP_RST.off";
}
