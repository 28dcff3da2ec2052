//! A snapshot for each diagnostic. What its help offers to write is tried too.

/// Each case is `name: "old" => "new", ...;`: edits to the base spec, or to the one in brackets.
macro_rules! cases {
    ($($name:ident $([$base:expr])?: $($old:expr => $new:expr),*;)*) => {$(
        #[test]
        fn $name() {
            let base = [crate::support::BASE $(, $base)?];
            let text = crate::support::with(base[base.len() - 1], &[$(($old, $new)),*]);
            super::snapshot(stringify!($name), &text);
            crate::helps::follow_case(stringify!($name), base[base.len() - 1], &text);
        }
    )*};
}

mod commands;
mod files;
mod keys;
mod pins;
mod power;
mod registers;
mod timing;
mod values;

use crate::support::{BASE, diagnose, shown};

pub const RGB: &str = "\
format: 1
vendor: Example
model: Parallel
display: { resolution: { width: 800, height: 480 } }
interface: { kind: rgb, formats: [{ bits: 6 }] }
connectors:
  fpc:
    pins:
      1-6: { role: red, bits: 0-5 }
      7-12: { role: green, bits: 0-5 }
      13-18: { role: blue, bits: 0-5 }
modes:
  60hz:
    clock: 33.3 MHz
    horizontal: { total: 1056 }
    vertical: { total: 525 }
";

pub const RESET: &str = include_str!("../../../specs/rgb-reset.yaml");
pub const HOT_PLUG: &str = include_str!("../../../specs/edp-hpd.yaml");
pub const SPI: &str = include_str!("../spi.yaml");
pub const DSI: &str = include_str!("../dsi.yaml");

#[track_caller]
fn snapshot(name: &str, file: impl AsRef<[u8]>) {
    let diagnostics = diagnose(file);
    assert!(!diagnostics.is_empty(), "the slip went unnoticed");
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, shown(&diagnostics));
    });
}

#[test]
fn the_specs_that_are_edited_have_no_diagnostic() {
    for text in [BASE, RGB, RESET, HOT_PLUG, SPI, DSI] {
        assert_eq!(shown(&diagnose(text)), "");
    }
}
