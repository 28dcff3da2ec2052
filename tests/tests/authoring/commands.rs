//! `new` and `check`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};
use tests::{BUNDLED, T315, cli, cli_in, run, spec_text};

use crate::schema::{self, assert_valid};
use crate::support::{BASE, as_json, diagnose, shown, with};

/// What the first line points at, as an editor would resolve it.
fn schema_of(text: &str, folder: &Path) -> PathBuf {
    let line = text.lines().next().unwrap();
    folder.join(line.strip_prefix("# yaml-language-server: $schema=").unwrap())
}

/// Runs in `home`, which is also the only home folder that it knows.
fn at_home(home: &Path) -> Command {
    cli(["--version"]).ok(); // Builds it.
    let binary = env::current_exe().unwrap().parent().unwrap().with_file_name("panel-codegen");
    let mut command = Command::new(binary);
    command
        .current_dir(home)
        .env("HOME", home)
        .env_remove("XDG_CACHE_HOME")
        .env_remove("LOCALAPPDATA");
    command
}

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempdir().unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

#[test]
fn the_starter_passes_and_has_its_schema_beside_it() {
    let folder = tempdir().unwrap();
    cli_in(folder.path(), ["new", "-o", "panels/mine.yaml"]).ok();
    let summary = cli_in(folder.path(), ["check", "--strict", "panels/mine.yaml"]).ok();
    assert_eq!(summary, "panels/mine.yaml: ok, 1 caveat\n");

    let panels = folder.path().join("panels");
    let text = fs::read_to_string(panels.join("mine.yaml")).unwrap();
    assert_eq!(schema_of(&text, &panels), panels.join("panel.schema.json"));
    assert!(fs::read_to_string(schema_of(&text, &panels)).unwrap() == *schema::TEXT);
    assert_valid(&as_json(&text));
}

#[test]
fn on_standard_output_the_starter_finds_its_schema_from_any_folder() {
    let home = tempdir().unwrap();
    let text = run(at_home(home.path()).arg("new")).ok();
    let schema = schema_of(&text, Path::new("elsewhere"));
    assert!(schema.starts_with(home.path().join(".cache")), "{schema:?}");
    assert!(fs::read_to_string(schema).unwrap() == *schema::TEXT);
}

#[test]
fn without_a_cache_folder_new_says_how_to_get_the_schema() {
    let home = folder_with(&[(".cache", "a file")]);
    let run = run(at_home(home.path()).arg("new"));
    assert!(run.stderr.contains("panel-codegen schema -o ./panel.schema.json"), "{}", run.stderr);
    assert!(run.ok().starts_with("# yaml-language-server: $schema=./panel.schema.json\n"));
}

#[test]
fn the_registers_that_the_starter_comments_out_pass_too() {
    let home = tempdir().unwrap();
    let text = run(at_home(home.path()).arg("new")).ok();
    let text = with(&text, &[("# registers:", "registers:")]).replace("\n#   ", "\n  ");
    assert_eq!(tests::parse(&text).registers.unwrap().map.len(), 1);
}

#[test]
fn new_copies_a_bundled_panel() {
    let folder = tempdir().unwrap();
    for name in BUNDLED {
        cli_in(folder.path(), ["new", "--from", name, "-o", name]).ok();
        let (text, line) = (spec_text(name), "# yaml-language-server: $schema=");
        let body = text.strip_prefix(&format!("{line}../panel.schema.json\n")).unwrap_or(&text);
        let expected = format!("{line}./panel.schema.json\n{body}");
        assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), expected);
    }
    let error = cli(["new", "--from", &T315[..T315.len() - 1]]).fails(2);
    assert!(error.contains(&format!("did you mean `{T315}`?")), "{error}");
}

#[test]
fn new_overwrites_no_spec() {
    let folder = folder_with(&[("mine.yaml", "an hour's work")]);
    assert!(cli_in(folder.path(), ["new", "-o", "mine.yaml"]).fails(2).contains("exists already"));
    assert_eq!(fs::read_to_string(folder.path().join("mine.yaml")).unwrap(), "an hour's work");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn check_shows_the_loaders_diagnostics_and_goes_through_every_file() {
    let bad = with(BASE, &[("0x72", "0xE4"), ("rail: vdd", "rail: vcc")]);
    let folder = folder_with(&[("panel.yaml", &bad), ("good.yaml", BASE)]);
    let run = cli_in(folder.path(), ["check", "panel.yaml", "good.yaml"]);
    assert_eq!(run.stderr, shown(&diagnose(&bad)) + "\n\n");
    assert_eq!(run.exits(1), "panel.yaml: failed, 2 errors\ngood.yaml: ok\n");
}

#[test]
fn only_strict_fails_on_a_warning() {
    let folder = folder_with(&[("panel.yaml", &with(BASE, &[("0x72", "0x78")]))]);
    assert_eq!(cli_in(folder.path(), ["check", "panel.yaml"]).ok(), "panel.yaml: ok, 1 warning\n");
    let strict = cli_in(folder.path(), ["check", "--strict", "panel.yaml"]);
    assert_eq!(strict.exits(1), "panel.yaml: failed, 1 warning\n");
}

#[test]
fn check_as_json() {
    let bad = with(BASE, &[("0x72", "0xE4")]);
    let folder = folder_with(&[("panel.yaml", &bad), ("good.yaml", BASE)]);
    let check = |file, code| {
        let run = cli_in(folder.path(), ["check", "--json", file]);
        assert_eq!(run.stderr.is_empty(), code != 2);
        serde_json::from_str::<Value>(&run.exits(code)).unwrap()
    };
    assert_eq!(check("good.yaml", 0), json!({ "ok": true, "diagnostics": [], "unreadable": [] }));
    let diagnostic = json!({
        "severity": "error",
        "file": "panel.yaml",
        "line": 78,
        "column": 14,
        "end_column": 18,
        "path": "registers.bus.address",
        "message": "0xE4 doesn't fit the 7 bits of an I2C address",
        "help": "it probably includes the read/write bit: write `0x72`",
        "rendered": shown(&diagnose(&bad)),
    });
    assert_eq!(
        check("panel.yaml", 1),
        json!({ "ok": false, "diagnostics": [diagnostic], "unreadable": [] })
    );
    let absent = check("absent.yaml", 2);
    assert_eq!(absent["ok"], false);
    assert!(absent["unreadable"][0].as_str().unwrap().starts_with("can't read absent.yaml"));
}
