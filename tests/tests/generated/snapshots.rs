//! These show change. The tests in `hardware` show truth.

use tests::{BUNDLED, FIRST, T315, cli, panel, spec_path};

use crate::summary::summary;

const OWN_PART: &str = "/* ---- The panel ---- */";

/// Besides the first five, one panel of each new kind has its Rust and C pinned whole.
const KINDS: [&str; 4] = ["rgb-reset", "edp-hpd", "spi", "dsi"];

#[test]
fn summaries() {
    for name in BUNDLED {
        insta::assert_snapshot!(format!("{name}.summary"), summary(&panel(name)));
    }
}

#[test]
fn rust() {
    for name in FIRST {
        insta::assert_snapshot!(format!("{name}.rs"), cli(["emit", "rust", name]).ok());
    }
}

/// The shared part is pinned once, with the panel that has all of it.
#[test]
fn c() {
    for name in FIRST {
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
fn one_of_each_kind() {
    for name in KINDS {
        let emit = |format| cli(["emit", format, spec_path(name).to_str().unwrap()]).ok();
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
    insta::assert_snapshot!(FIRST.map(|name| cli(["emit", "modeline", name]).ok()).concat());
}
