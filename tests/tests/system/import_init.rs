//! `import --commands`.

use std::fs;

use tests::{Run, cli_in};

use crate::blobs::{node, tree};
use crate::support::assert_says;

/// What each form's sample holds.
const LIST: &str = "[0x11]; wait 120 ms; [0xB2, 0x0C, 0x33]; [0x29]";

const CALLS: &str = "#define PORCH 0xB2
void lcd_init(void) {
    SPI_WriteComm(0x11); delay_ms(120); // NOTE
    SPI_WriteComm(PORCH); SPI_WriteData(12);
    /* SPI_WriteData(0xFF); */
    SPI_WriteData(3 << 4 | 3);
    SPI_WriteComm(MIPI_DCS_SET_DISPLAY_ON);
}
";
const ESP_LCD: &str = "static const ex_lcd_init_cmd_t table[] = { // NOTE
    {LCD_CMD_SLPOUT, (uint8_t []){0x00}, 0, 120},
    {0xB2, (uint8_t []){0x0C, 0x33}, 2, 0},
    {0x29, NULL, 0, 0},
};
";
const COUNTED: &str = "static const uint8_t PROGMEM list[] = { // NOTE
    3,
    0x11, 0x80, 120,
    0xB2, 2, 0x0C, 0x33,
    0x29, 0,
};
";
const TERMINATED: &str =
    "const uint8_t list[] = {\n0x11, 0x80,\n0xB2, 2, 0x0C, 0x33,\n0x29, 0,\n0x00\n};";
const PYTHON: &str = r#"INIT = (  # NOTE
    b"\x11\x80x"
    b"\xb2\x02\f3"
    b"\x29\0"
)
"#;
const ROCKCHIP: &str = "&panel { // NOTE
    #address-cells = <1>;
    panel-init-sequence = [
        05 78 01 11
        39 00 03 B2 0C 33
        05 00 01 29
    ];
};
";
const DBI: &str = "# NOTE\ncommand 0x11\ndelay 120\ncommand 0xB2 12 0x33\ncommand 0x29\n";
const SAMPLES: [&str; 6] = [CALLS, ESP_LCD, COUNTED, PYTHON, ROCKCHIP, DBI];

fn run(source: impl AsRef<[u8]>, header: &str, flags: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("source"), source).unwrap();
    fs::write(folder.path().join("header"), header).unwrap();
    cli_in(folder.path(), format!("import source --commands {flags}").split_whitespace())
}

/// The entries on one line, without comments.
fn entries(yaml: &str) -> String {
    let entries: Vec<_> = yaml.lines().filter_map(|line| line.strip_prefix("    - ")).collect();
    entries.join("; ")
}

#[track_caller]
fn list(source: impl AsRef<[u8]>, flags: &str) -> String {
    entries(&run(source, "", flags).ok())
}

#[track_caller]
fn refused(source: impl AsRef<[u8]>, flags: &str, phrases: &[&str]) {
    assert_says(&run(source, "", flags).fails(1), phrases);
}

fn function(body: &str) -> String {
    format!("void init(int type) {{\n{body}\n}}\n")
}

#[test]
fn every_form_gives_the_same_list() {
    for sample in SAMPLES {
        assert_eq!(list(sample, ""), LIST, "{sample}");
    }
    assert_eq!(list(TERMINATED, ""), LIST.replace("120", "150"));
    let binary = b"MIPI DBI\0\0\0\0\0\0\0\x01\x11\0\0\x01\x78\xb2\x02\x0c\x33\x29\0";
    assert_eq!(list(binary, ""), LIST);
    refused(&binary[..24], "", &["byte 21", "states 2 bytes and has 1"]);
    assert_eq!(list(COUNTED.replace("120", "255"), ""), LIST.replace("120", "500"));
}

#[test]
fn files_are_read_as_users_save_them() {
    for sample in SAMPLES {
        let windows = format!("\u{feff}{}", sample.replace('\n', "\r\n"));
        let (before, after) = sample.split_once("NOTE").unwrap();
        let noted = |note: &[u8]| [before.as_bytes(), note, after.as_bytes()].concat();
        for bytes in [
            windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            sample.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            windows.into_bytes(),
            sample.replace('\n', "\r").into_bytes(),
            sample.replace(' ', "\u{a0}").into_bytes(),
            noted(b"10 \xb5s"),
            noted(b"\xb3\xf5\xca\xbc\xbb\xaf"),
        ] {
            assert_eq!(list(bytes, ""), LIST, "{sample}");
        }
    }
    refused(
        b"write_cmd(1); // \x95\x5c\nwrite_data(2);",
        "",
        &["source:1", "depends on the compiler"],
    );
    assert_eq!(list("write_cmd(1); // \\\nwrite_data(2);", ""), "[0x01]");
}

#[test]
fn a_wrong_length_is_an_error_at_its_row() {
    for (sample, old, new, place, cause) in [
        (ESP_LCD, "2, 0}", "3, 0}", "source:3", "states 3 bytes and has 2"),
        (ESP_LCD, "2, 0}", "0, 0}", "source:3", "states 0 bytes and has 2"),
        (ESP_LCD, "table[]", "table[4]", "source:1", "states 4 elements and has 3"),
        (COUNTED, "3,\n", "4,\n", "source:2", "states 4 commands and has 3"),
        (COUNTED, "0xB2, 2", "0xB2, 3", "source:4", "states 3 bytes and has 2"),
        (COUNTED, "0xB2, 2", "0xB2, 1", "source:4", "states 1 bytes and has 2"),
        (TERMINATED, "0xB2, 2", "0xB2, 3", "source:3", "states 3 bytes and has 2"),
        (PYTHON, r"\x02", r"\x03", "source:3", "states 3 bytes and has 2"),
        (ROCKCHIP, "00 03", "00 04", "source:5", "states 4 bytes and has 3"),
        (ROCKCHIP, "00 03", "00 02", "source:5", "states 2 bytes and has 3"),
    ] {
        refused(tests::edited(sample, old, new), "", &[place, cause]);
    }
}

#[test]
fn constants_and_expressions_are_evaluated() {
    let source = "enum { A = 0xB0, B, C = B + 2 };
        static const uint8_t D = 0x1FF & 0x0F;
        #define WIDTH (300 + 20)
        #define HIGH(x) ((x) >> 8)
        #define SEND(c, ...) do { uint8_t d[] = {__VA_ARGS__}; sendCommand(c, d, sizeof(d)); } while (0)
        void pair(uint8_t c, uint8_t d) { write_cmd(c); write_data(d); }
        void init(struct lcd *lcd) {
            SEND(B, HIGH(WIDTH - 1), (uint8_t)(WIDTH - 1), 010, 0b11, D ? BIT(7) : 0);
            pair(C, ~D & 0xFFu);
            int ret = lcd_write_cmd(lcd, A);
            if (ret < 0) return;
            vTaskDelay(pdMS_TO_TICKS(2 * 5));
            ESP_ERROR_CHECK(esp_lcd_panel_io_tx_param(io, 0x3A, (uint8_t[]){0x55}, 1));
            udelay(50);
            mipi_dsi_generic_write_seq(dsi, 0xCC, 0x18);
        }";
    assert_eq!(
        list(source, "--node init"),
        "[0xB1, 0x01, 0x3F, 0x08, 0x03, 0x80]; [0xB3, 0xF0]; [0xB0]; wait 10 ms; [0x3A, 0x55]; \
         wait 50 us; { generic: [0xCC, 0x18] }"
    );
}

#[test]
fn nothing_is_guessed() {
    for (statement, cause) in [
        ("write_data(GAMMA);", "`GAMMA` is unknown"),
        ("write_data(256);", "256 doesn't fit a byte"),
        ("write_data(1 / 0);", "has no value"),
        ("write_data(08);", "no integer"),
        ("write_data(1) write_data(2);", "`;` is missing"),
        ("write_data(&type, 1);", "meaning is unknown"),
        ("write_reg(GAMMA, 1);", "meaning is unknown"),
        ("clear(0);", "the call `clear` is unknown"),
        ("osDelay(5);", "`osDelay` is unknown"),
        ("vTaskDelay(5);", "ticks"),
        ("if (write_cmd(2)) return;", "`write_cmd` is unknown"),
        ("for (;;) write_data(0);", "a loop"),
        ("delay(1); write_data(0);", "parts this data from its command"),
        ("digitalWrite(5, 0);", "isn't named as reset"),
        ("LCD_Reset();", "`LCD_Reset` is unknown"),
        ("LCD_RES_Clr();", "reset pin changes after a command"),
        ("LCD_WR_DATA(1); LCD_WR_DATA8(1);", "may send 16 bits"),
        ("#include \"more.h\"", "isn't followed"),
        ("#if WIDTH > 240\nwrite_data(1);\n#endif", "`WIDTH > 240`, which is unknown"),
    ] {
        refused(function(&format!("write_cmd(1);\n{statement}")), "", &["source:3: ", cause]);
    }
    refused("write_cmd(1);\nDelay 120;", "", &["source:2: "]);
    refused(
        "void Delay(int n) { while (n) {} }\nvoid f() { write_cmd(1); Delay(5); }",
        "",
        &["a loop"],
    );
    refused(DBI.replace("12 ", "0C "), "", &["source:4", "`0C` is no number"]);
    refused(ROCKCHIP.replace("39", "0A"), "", &["source:5", "packet type 0A"]);
    refused("int main() {}", "", &["no list of commands"]);
    refused("", "", &["the file is empty"]);
}

#[test]
fn symbols_come_from_headers_and_flags() {
    let source = function("write_cmd(MADCTL); put(ORDER); clear(0);");
    let header = "#ifndef H\n#define H\n#define MADCTL 0x36\n#ifdef BGR\n#define ORDER 8\n#else\n#define ORDER 0\n#endif\n#endif";
    refused(&source, "", &["`MADCTL` is unknown", "--with FILE", "-D NAME=VALUE"]);
    let flags = "--with header -D put(x)=write_data(x) -D clear(...)=";
    assert_says(&run(&source, header, flags).fails(1), &["header:4", "`defined(BGR)`", "-U NAME"]);
    for (more, order) in [("-D BGR", 8), ("-U BGR", 0), ("--node init:BGR", 8), ("-D ORDER=4", 4)] {
        let yaml = run(&source, header, &format!("{flags} {more}")).ok();
        assert_eq!(entries(&yaml), format!("[0x36, 0x0{order}]"));
    }
}

#[test]
fn several_lists_ask_for_a_node() {
    let both = format!("{CALLS}{ESP_LCD}");
    refused(&both, "", &["--node: lcd_init (line 2), table (line 9)"]);
    refused(&both, "--node other", &["no list `other`", "lcd_init"]);
    refused(&both, "--node table:x", &["no branch `x`"]);
    assert_eq!(list(&both, "--node table"), LIST);

    let chain = function(
        "if (type == 1) write_cmd(1); else if (type == 2) write_cmd(2); else write_cmd(3);",
    );
    let switch = function(
        "switch (type) { default: write_cmd(3); break; case 1: write_cmd(1); break; case 2: write_cmd(2); }",
    );
    let directives = function(
        "#if type == 1\nwrite_cmd(1);\n#elif type == 2\nwrite_cmd(2);\n#else\nwrite_cmd(3);\n#endif",
    );
    for source in [chain, switch, directives] {
        refused(&source, "", &["source:2", "init:type=1, init:type=2, init:else"]);
        assert_eq!(list(&source, "--node init:type=2"), "[0x02]");
        assert_eq!(list(&source, "--node init:else"), "[0x03]");
        assert_eq!(list(&source, "-D type=1"), "[0x01]");
    }
}

#[test]
fn only_conditions_that_matter_are_asked_for() {
    let body = "write_cmd(1);\n#ifdef DEBUG\nprintf(\"x\");\n#endif\nif (type) printf(\"y\");\n#if 0\nit's off\n#endif";
    assert_eq!(list(format!("#if CONFIG_LCD\n{}#endif", function(body)), ""), "[0x01]");
    let twins = format!("#ifdef A\n{ESP_LCD}#else\n{}#endif", ESP_LCD.replace("120", "5"));
    refused(&twins, "", &["table:A, table:else"]);
    assert_eq!(list(&twins, "--node table:else"), LIST.replace("120", "5"));
    let members = "enum { A,\n#ifdef X\nB,\n#endif\nC };\nvoid f() { write_cmd(C); }";
    refused(members, "", &["source:2", "`defined(X)`"]);
}

#[test]
fn a_reset_before_the_first_command_becomes_comments() {
    let body =
        "RES_Clr();\nDelay(10);\ndigitalWrite(TFT_RST, HIGH);\nDelay(120);\nwrite_cmd(0x11);";
    let source = format!("#define TFT_RST 4\n#define RES_Clr() clear(PORT, 4)\n{}", function(body));
    assert_eq!(
        run(source, "", "").ok(),
        "commands:
  init:
    # `Delay` names no unit, and is read as ms.
    # Left out: line 4 sets the reset pin.
    # Left out: wait 10 ms, before the reset ends.
    # Left out: line 6 sets the reset pin.
    - wait 120 ms
    - [0x11]
"
    );
}

#[test]
fn python_adds_to_a_list_under_a_condition() {
    let source = format!(
        "{PYTHON}def f(invert):\n  all = INIT\n  if invert:\n    all += b'\\x21\\0'\n  else: all += b'\\x20\\0'\n"
    );
    refused(&source, "", &["INIT (line 1), all (line 7)"]);
    refused(&source, "--node all", &["source:8", "all:invert, all:else"]);
    assert_eq!(list(&source, "--node all:else"), format!("{LIST}; [0x20]"));
    assert_eq!(list(&source, "--node all -D invert=True"), format!("{LIST}; [0x21]"));
    refused(format!("{PYTHON}INIT.extend(more)"), "", &["source:6", "changed"]);
    refused(format!("{PYTHON}d = Display(INIT + b'\\x21\\0')"), "", &["source:6", "may add bytes"]);
}

#[test]
fn a_tree_has_an_exit_list_and_generic_packets() {
    let expected =
        "commands:\n  init:\n    - { generic: [0xCC] }\n  exit:\n    - [0x10]\n    - wait 5 ms\n";
    let source = "/ { dsi { a: panel@0 { panel-init-sequence = <0x130001cc>; panel-exit-sequence = [05050110]; };
        panel@1 { panel-init-sequence = /bits/ 8 <5 0 1 0x11>; }; }; };";
    refused(source, "", &["/dsi/panel@0 (line 1), /dsi/panel@1 (line 2)"]);
    assert_eq!(run(source, "", "--node /dsi/panel@0").ok(), expected);
    assert_eq!(list(source, "--node /dsi/panel@1"), "[0x11]");
    let panel = node("panel")
        .bytes("panel-init-sequence", &[0x13, 0, 1, 0xCC])
        .bytes("panel-exit-sequence", &[5, 5, 1, 0x10]);
    assert_eq!(run(tree([panel]), "", "").ok(), expected);
}

#[test]
fn a_table_may_stand_in_a_block_and_parameters_are_no_table() {
    let source = format!("{{\n{COUNTED}play(lcd, list, 3);\n}}");
    assert_eq!(list(source, ""), LIST);
    let body = "uint8_t gamma[] = {1, 2, 3}; write_cmd(0xE0); write_data(gamma, sizeof(gamma));";
    assert_eq!(list(function(body), ""), "[0xE0, 0x01, 0x02, 0x03]");
}

#[test]
fn a_table_of_another_layout_is_named() {
    let source = COUNTED.replace("    3,\n", "");
    refused(&source, "", &["list:uncounted"]);
    assert_eq!(list(&source, "--node list:uncounted"), LIST);
}

#[test]
fn size_and_nesting_are_limited() {
    let doubling =
        |line: fn(usize, usize) -> String| (1..30).map(|n| line(n, n - 1)).collect::<String>();
    let macros = doubling(|n, m| format!("#define A{n} A{m} A{m}\n"));
    let calls = doubling(|n, m| format!("void f{n}() {{ f{m}(); f{m}(); }}\n"));
    for (source, flags, cause) in [
        (format!("write_cmd({}1);", "(".repeat(100_000)), "", "nested more than 64"),
        (format!("write_cmd({}1);", "!".repeat(100_000)), "", "nested more than 64"),
        (
            function(&format!("{} write_cmd(1);", "if (1) ".repeat(10_000))),
            "",
            "nested more than 64",
        ),
        ("#if 1\n".repeat(100), "", "nested more than 64"),
        ("void f() { write_cmd(1); f(); }".to_owned(), "", "nested more than 64"),
        ("const int A = A; void f() { write_cmd(A); }".to_owned(), "", "nested more than 64"),
        (format!("{macros}A29"), "", "too many tokens"),
        (
            format!("void f0() {{ if (0) {{ write_cmd(1); {} }} }}\n{calls}", ";".repeat(5000)),
            "--node f29",
            "too much work",
        ),
        (" ".repeat((16 << 20) + 1), "", "larger than 16 MiB"),
    ] {
        refused(source, flags, &[cause]);
    }
}

#[test]
fn a_file_s_control_characters_stay_out_of_messages() {
    let error = run("command 1\n\u{1b}[2J 1", "", "").fails(1);
    assert_says(&error, &["source:2", "`?[2J`"]);
}
