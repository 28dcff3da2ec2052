use std::fs;
use std::time::{Duration, SystemTime};

use serde_json::Value;
use tests::{BUNDLED, P460, T315, cli, cli_in, edited, spec_text};

#[test]
fn the_bare_command_writes_each_header_and_touches_only_what_changed() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(
        cli_in(folder.path(), [""; 0]).ok().matches("wrote generated/").count(),
        BUNDLED.len()
    );
    let headers =
        BUNDLED.map(|name| folder.path().join(format!("generated/{}.h", name.replace('-', "_"))));
    assert_eq!(fs::read_to_string(&headers[1]).unwrap(), cli(["emit", "c", BUNDLED[1]]).ok());

    let long_ago = SystemTime::UNIX_EPOCH + Duration::from_secs(1_000_000);
    fs::write(&headers[0], "stale").unwrap();
    fs::File::options().write(true).open(&headers[1]).unwrap().set_modified(long_ago).unwrap();
    let stale = format!("{} is stale", headers[0].file_name().unwrap().display());
    assert!(cli_in(folder.path(), ["--check"]).fails(1).contains(&stale));
    assert_eq!(fs::read_to_string(&headers[0]).unwrap(), "stale");

    assert_eq!(cli_in(folder.path(), [""; 0]).ok().matches("wrote").count(), 1);
    assert_eq!(headers[1].metadata().unwrap().modified().unwrap(), long_ago);
    assert_eq!(fs::read_dir(folder.path().join("generated")).unwrap().count(), BUNDLED.len());
    cli_in(folder.path(), ["--check"]).ok();
}

#[test]
fn a_bad_spec_leaves_the_output_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("bad.yaml"), edited(&spec_text(T315), "min: 56.25", "min: 56.65"))
        .unwrap();
    fs::write(folder.path().join("out.h"), "old").unwrap();
    for args in [&["check", "bad.yaml"][..], &["emit", "c", "bad.yaml", "-o", "out.h"]] {
        let said = cli_in(folder.path(), args).fails(1);
        assert!(
            said.contains("min 56.65 kHz is above typ 56.25 kHz") && said.contains("--> bad.yaml:"),
            "{said}"
        );
    }
    assert_eq!(fs::read_to_string(folder.path().join("out.h")).unwrap(), "old");
}

#[test]
fn no_command_writes_over_a_spec() {
    let (folder, text) = (tempfile::tempdir().unwrap(), spec_text(T315));
    fs::write(folder.path().join("mine.yaml"), &text).unwrap();
    fs::write(folder.path().join("modeline"), cli(["emit", "modeline", T315]).ok()).unwrap();
    for command in [
        "emit c mine.yaml",
        "check mine.yaml",
        "sequence mine.yaml",
        "timing mine.yaml --pixel-clock 150MHz",
        "compare auo-t420hw09-v0 mine.yaml",
        "verify mine.yaml modeline",
        "import modeline",
        "new",
    ] {
        let said = cli_in(folder.path(), command.split(' ').chain(["-o", "./mine.yaml"])).fails(2);
        assert!(said.contains("can't write ./mine.yaml"), "{command}: {said}");
    }
    assert_eq!(fs::read_to_string(folder.path().join("mine.yaml")).unwrap(), text);
}

#[cfg(unix)]
#[test]
fn a_link_and_a_files_mode_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (file, link) = (folder.path().join("file"), folder.path().join("link"));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    cli_in(folder.path(), ["emit", "modeline", P460, "-o", "link"]).ok();
    assert!(link.is_symlink() && fs::read_to_string(&file).unwrap().starts_with("Modeline"));
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn bad_usage_and_unreadable_files_exit_with_2() {
    for (args, cause) in [
        (&["emit", "c", "auo-t315hw04"][..], "did you mean `auo-t315hw04-v6`"),
        (&["emit", "c", "missing.yaml"], "can't read missing.yaml"),
        (&["emit", "c", T315, "-o", "Cargo.toml/x.h"], "can't write Cargo.toml/x.h"),
        (&["emit", "c", T315, "--mode", "50hz"], "holds every mode"),
        (&["emit", "modeline", T315, "--mode", "55hz"], "has no mode `55hz`"),
        (
            &["emit", "modeline", T315, "--mode", "50hz", "--strap", "FR_SEL=low"],
            "needs FR_SEL=high",
        ),
        (&["timing", T315, "--modeline", "148.5 1920"], "eight numbers"),
        (&["emit", "pdf", T315], "invalid value"),
    ] {
        let said = cli(args).fails(2);
        assert!(said.contains(cause), "{args:?}: {said}");
    }
}

#[test]
fn a_strap_or_a_name_chooses_the_mode() {
    let line =
        "Modeline \"1920x1080_50\" 123.76 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync\n";
    assert_eq!(cli(["emit", "modeline", T315, "--strap", "FR_SEL=high"]).ok(), line);
    assert_eq!(cli(["emit", "modeline", T315, "--mode", "50hz"]).ok(), line);
    assert!(cli(["timing", T315, "--modeline", line]).ok().contains("legal in mode 50hz"));
}

#[test]
fn json_has_the_datasheets_values() {
    let json: Value = serde_json::from_str(&cli(["emit", "json", T315]).ok()).unwrap();
    assert_eq!(json["modes"][0]["pixel_clock_hz"]["max"], 152_000_000);
    assert_eq!(json["connectors"][0]["pins"][31]["lane"], "clock");
    assert_eq!(json["registers"]["map"][6]["fields"][0]["values"]["strong"], 2);
    assert_eq!(json["caveats"].as_array().unwrap().len(), tests::panel(T315).caveats.len());
}

#[test]
fn every_caveat_reaches_rust_and_c() {
    let words = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).collect::<String>();
    for name in BUNDLED {
        let (rust, c) = (cli(["emit", "rust", name]).ok(), cli(["emit", "c", name]).ok());
        let docs: String =
            rust.lines().filter(|line| line.trim_start().starts_with("///")).map(words).collect();
        let c = words(&c);
        for caveat in tests::panel(name).caveats.iter().map(|caveat| words(&caveat.to_string())) {
            assert!(docs.contains(&caveat) && c.contains(&caveat), "{caveat}");
        }
    }
}
