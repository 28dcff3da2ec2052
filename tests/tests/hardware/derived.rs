//! The invented and the random panels, with the build script's glue.

#![allow(deprecated, reason = "a random spec may get a warning")]

use panels::PanelSpec;

use crate::bus::{Apply, Glued, Raw, narrow, read, read_write, widen, write};

#[derive(PanelSpec)]
#[panel(file = "specs/rgb.yaml")]
pub struct Rgb;

#[derive(PanelSpec)]
#[panel(file = "specs/awkward.yaml")]
pub struct Awkward;

#[derive(PanelSpec)]
#[panel(file = "specs/rgb-reset.yaml")]
pub struct RgbReset;

#[derive(PanelSpec)]
#[panel(file = "specs/edp-hpd.yaml")]
pub struct EdpHpd;

#[derive(PanelSpec)]
#[panel(file = "specs/bgr-565.yaml")]
pub struct Bgr565;

include!(concat!(env!("OUT_DIR"), "/derived.rs"));

/// Calls `test::<P, _>(name)` for each bundled panel.
macro_rules! each_bundled {
    ($test:ident) => {
        $test::<panels::AuoP460hvn02_1, _>(tests::P460);
        $test::<panels::AuoT315hw04V6, _>(tests::T315);
        $test::<panels::AuoT420hw09V0, _>(tests::T420);
        $test::<panels::AuoT460hw03V5, _>(tests::T460);
        $test::<panels::CmoV460h1L09, _>(tests::V460);
    };
}
