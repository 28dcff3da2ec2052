//! The names and words of the panel bindings of Linux, U-Boot and Zephyr.

use panel_spec::runtime::pixels::{Depth, Mapping};
use panel_spec::runtime::timing::ClockEdge;

/// Nodes and properties. Templates have them as `dt`.
#[derive(serde::Serialize)]
pub struct Names {
    pub panel_timing: &'static str,
    pub display_timings: &'static str,
    pub native_mode: &'static str,
    pub width_mm: &'static str,
    pub height_mm: &'static str,
    pub data_mapping: &'static str,
    pub data_mirror: &'static str,
    /// Marks the port of the first link, and of the second.
    pub dual_lvds: [&'static str; 2],
    pub clock: &'static str,
    pub h: AxisNames,
    pub v: AxisNames,
    pub de_active: &'static str,
    pub pixelclk_active: &'static str,
    pub syncclk_active: &'static str,
}

#[derive(serde::Serialize)]
pub struct AxisNames {
    pub active: &'static str,
    pub front_porch: &'static str,
    pub sync: &'static str,
    pub back_porch: &'static str,
    pub level: &'static str,
    /// Zephyr's `active`, which stands in the controller's node.
    pub side: &'static str,
}

pub const NAMES: Names = Names {
    panel_timing: "panel-timing",
    display_timings: "display-timings",
    native_mode: "native-mode",
    width_mm: "width-mm",
    height_mm: "height-mm",
    data_mapping: "data-mapping",
    data_mirror: "data-mirror",
    dual_lvds: ["dual-lvds-odd-pixels", "dual-lvds-even-pixels"],
    clock: "clock-frequency",
    h: AxisNames {
        active: "hactive",
        front_porch: "hfront-porch",
        sync: "hsync-len",
        back_porch: "hback-porch",
        level: "hsync-active",
        side: "width",
    },
    v: AxisNames {
        active: "vactive",
        front_porch: "vfront-porch",
        sync: "vsync-len",
        back_porch: "vback-porch",
        level: "vsync-active",
        side: "height",
    },
    de_active: "de-active",
    pixelclk_active: "pixelclk-active",
    syncclk_active: "syncclk-active",
};

// The drivers that a node names after the panel itself. The last is U-Boot's.
pub const PANEL_LVDS: &str = "panel-lvds";
pub const PANEL_DPI: &str = "panel-dpi";
pub const PANEL_MIPI_DBI: &str = "panel-mipi-dbi-spi";
pub const SIMPLE_PANEL: &str = "simple-panel";

/// The edge on which the panel samples, for a `pixelclk-active` of 0 and 1. The property names the
/// edge that drives the data.
pub const SAMPLED_ON: [ClockEdge; 2] = [ClockEdge::Rising, ClockEdge::Falling];

/// The words of `data-mapping`. A parallel bus has no mapping.
const DATA_MAPPINGS: [(&str, Option<Mapping>, Depth); 8] = [
    ("jeida-18", Some(Mapping::Jeida), Depth::Six),
    ("jeida-24", Some(Mapping::Jeida), Depth::Eight),
    ("jeida-30", Some(Mapping::Jeida), Depth::Ten),
    ("vesa-24", Some(Mapping::Vesa), Depth::Eight),
    ("vesa-30", Some(Mapping::Vesa), Depth::Ten),
    ("rgb565", None, Depth::Rgb565),
    ("rgb666", None, Depth::Six),
    ("rgb24", None, Depth::Eight),
];

/// What a `data-mapping` means.
pub fn format_of(word: &str) -> Option<(Option<Mapping>, Depth)> {
    DATA_MAPPINGS.into_iter().find(|row| row.0 == word).map(|(_, mapping, depth)| (mapping, depth))
}

/// The `data-mapping` of an LVDS format.
pub fn lvds_word(mapping: Mapping, depth: Depth) -> Option<&'static str> {
    // With six bits the two mappings are the same, and Linux has one name for them.
    let mapping = if depth == Depth::Six { Mapping::Jeida } else { mapping };
    DATA_MAPPINGS.into_iter().find(|row| (row.1, row.2) == (Some(mapping), depth)).map(|row| row.0)
}
