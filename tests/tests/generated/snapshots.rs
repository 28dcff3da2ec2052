//! These show change. The tests in `hardware` show truth.

use tests::{BUNDLED, T315, cli};

const OWN_PART: &str = "/* ---- The panel ---- */";

#[test]
fn rust() {
    for name in BUNDLED {
        insta::assert_snapshot!(format!("{name}.rs"), cli(["emit", "rust", name]).ok());
    }
}

/// The shared part is pinned once, with the panel that has all of it.
#[test]
fn c() {
    for name in BUNDLED {
        let header = cli(["emit", "c", name]).ok();
        let shared = header.find("/* The part that all panels share").unwrap()
            ..header.find(OWN_PART).unwrap();
        if name == T315 {
            insta::assert_snapshot!("shared.h", header[shared.clone()]);
        }
        insta::assert_snapshot!(
            format!("{name}.h"),
            header[..shared.start].to_owned() + &header[shared.end..]
        );
    }
}

#[test]
fn pulses_and_the_panels_delays() {
    for name in ["rgb-reset", "edp-hpd"] {
        let emit = |format| cli(["emit", format, &format!("tests/specs/{name}.yaml")]).ok();
        let header = emit("c");
        insta::assert_snapshot!(format!("{name}.h"), header[header.find(OWN_PART).unwrap()..]);
        insta::assert_snapshot!(format!("{name}.rs"), emit("rust"));
    }
}

#[test]
fn json() {
    insta::assert_snapshot!(cli(["emit", "json", "tests/specs/rgb.yaml"]).ok());
}

#[test]
fn schema() {
    insta::assert_snapshot!(cli(["schema"]).ok());
}

#[test]
fn modelines() {
    insta::assert_snapshot!(BUNDLED.map(|name| cli(["emit", "modeline", name]).ok()).concat());
}
