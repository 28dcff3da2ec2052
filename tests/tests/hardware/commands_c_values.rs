//! The C header of a panel with commands, against values that are worked out without the generator.

use tests::c::Project;
use tests::trace::Ramps;
use tests::{edited, spec_path, spec_text};

use crate::power_c::prelude;

const STRICT: [&str; 5] = ["-O2", "-Wconversion", "-Wshadow", "-Wundef", "-Wcast-qual"];

fn printed(section: &str) -> String {
    let source =
        prelude(&tests::panel("spi"), "spi", &Ramps::new()) + include_str!("commands_c_values.c");
    Project::new([spec_path("spi")]).output(&source, section)
}

/// Each wait lasts one tick longer, which is 1 us here.
#[test]
fn dispon_comes_125_ms_after_reset() {
    let expected = "\
        0 reset 1\n0 reset 0\n11 reset 1\n\
        5012 B2 0C 0C 00 33 33\n5012 B7 35\n5012 53 20\n120012 11\n\
        125013 3A 55\n125013 36 00\n125013 21\n125013 29\n";
    assert_eq!(printed("u"), expected);
}

#[test]
fn the_glass_lies_at_four_offsets_as_it_turns() {
    let expected = "\
        240 x 320\n\
        135 x 240 at 52, 40\n0 36 00\n0 2A 00 34 00 BA\n0 2B 00 28 01 17\n\
        240 x 135 at 40, 53\n0 36 60\n0 2A 00 28 01 17\n0 2B 00 35 00 BB\n\
        135 x 240 at 53, 40\n0 36 C0\n0 2A 00 35 00 BB\n0 2B 00 28 01 17\n\
        240 x 135 at 40, 52\n0 36 A0\n0 2A 00 28 01 17\n0 2B 00 34 00 BA\n";
    assert_eq!(printed("r"), expected);
}

#[test]
fn commands_are_framed_for_each_bus() {
    let bytes: Vec<u8> =
        (0..20).map(|index| 0xB2_u8.wrapping_add(index).wrapping_mul(37)).collect();
    let show = |bytes: &[u8]| bytes.iter().map(|byte| format!(" {byte:02X}")).collect::<String>();
    let mut expected = String::new();
    for count in 0..bytes.len() {
        let (code, parameters) = (bytes[0], &bytes[1..=count]);
        expected += &format!("dc 0 [ {code:02X}] dc 1 ");
        if count > 0 {
            expected += &format!("[{}] ", show(parameters));
        }
        let data = parameters.iter().map(|byte| format!("1{byte:08b}"));
        let words: Vec<_> = [format!("0{code:08b}")].into_iter().chain(data).collect();
        for bits in words.chunks(8).map(<[String]>::concat) {
            let byte = |at| u8::from_str_radix(&format!("{:0<8.8}", &bits[at..]), 2).unwrap();
            let packed: Vec<_> = (0..bits.len()).step_by(8).map(byte).collect();
            expected += &format!("[{}] ", show(&packed));
        }
        let types = ["05 13", "15 23", "39 29"][count.min(2)];
        expected += &format!("[ 02 00 {code:02X} 00] {types}\n");
    }
    assert_eq!(printed("f"), expected);
}

#[test]
fn a_missing_sink_and_a_wrong_state_are_errors() {
    assert_eq!(printed("e"), "-2 -2 -2 -4 commands.on 1 -1 -3 -3 -3\n");
}

#[test]
fn rates_are_checked_and_overclocking_is_named() {
    let project = Project::new(["spi", "dsi"].map(spec_path));
    let compile = |before: &str, check: &str| {
        let headers = "#include \"spi.h\"\n#include \"dsi.h\"\n";
        project.compile(&format!("{before}\n{headers}{check};\n"), &["-fsyntax-only"])
    };
    let clock = |hz: u32| format!("EXAMPLE_SPI_114_ASSERT_BUS_CLOCK({hz})");
    let lanes = |kbps: u32| format!("EXAMPLE_DSI_4_ASSERT_LANE_RATE({kbps})");
    let accept = "#define EXAMPLE_SPI_114_ACCEPT_OVERCLOCKED_BUS";
    compile("", &clock(15_000_000)).ok();
    assert!(compile("", &clock(15_000_001)).fails(1).contains("bus_clock_is_above_the_maximum"));
    compile(accept, &clock(62_500_000)).ok();
    compile("", &lanes(336_000)).ok();
    assert!(compile("", &lanes(79_999)).fails(1).contains("lane_rate_is_below_the_minimum"));
    let facts = "EXAMPLE_DSI_4_DSI_LANES == 2 && EXAMPLE_DSI_4_LANE_RATE_OK(550000) && \
        !EXAMPLE_SPI_114_BUS_CLOCK_OK(15000001) && EXAMPLE_SPI_114_RUNNING_RESET == PANELS_HIGH";
    compile(accept, &format!("PANELS_STATIC_ASSERT({facts}, a_fact_is_wrong)")).ok();
}

/// The templates' other branches.
#[test]
fn other_shapes_of_panel_compile() {
    let (spi, dsi) = (spec_text("spi"), spec_text("dsi"));
    let before = |text: &str, key: &str| text[..text.find(key).unwrap()].to_owned();
    let strapped = "straps:\n  IM0: { open: low }\nconnectors:\n  fpc:\n    pins:\n      1: { name: IM0, role: strap }\n";
    let on_i2c = "registers:\n  bus: { kind: i2c, address: 0x20 }\n  map:\n    a: { address: 1, access: read_write, fields: { b: {} } }\n";
    let texts = [
        edited(&spi, "dc: pin", "dc: ninth_bit"),
        edited(&spi, "kind: spi\n  dc: pin", "kind: qspi"),
        edited(&spi, "kind: spi\n  dc: pin\n  clock: { max: 15, unit: MHz }", "kind: i8080"),
        edited(&spi, "kind: led", "kind: led, pwm: { frequency: { min: 1, max: 20, unit: kHz } }"),
        edited(&spi, "  exit: [DISPOFF, wait 20 ms, SLPIN]\n", ""),
        edited(&spi, "0x51, access: write", "0x51, access: read_write"),
        before(&spi, "commands:") + "commands:\n  init: [SLPOUT, DISPON]\n",
        before(&spi, "commands:") + "commands:\n  init: [SLPOUT, DISPON]\n" + on_i2c,
        spi.clone() + strapped,
        edited(&dsi, "0xFF, 0x77, 0x01, 0x00, 0x00", "0xE0"),
        edited(&dsi, "page: 0x10, access", "page: 0x00, access")
            .replace("    - { gamma: { level: 0x7F } }\n", ""),
    ];
    let folder = tempfile::tempdir().unwrap();
    for text in texts {
        let path = folder.path().join("shape.yaml");
        std::fs::write(&path, &text).unwrap();
        let run = Project::new([path])
            .compile("#include \"shape.h\"\n", &[&STRICT[..], &["-c"]].concat());
        assert_eq!(run.code, Some(0), "{text}\n{}", run.stderr);
    }
}
