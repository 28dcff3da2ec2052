//! Linux's names for a pixel format.

use panel_spec::Panel;
use panel_spec::panel::Format;
use panel_spec::runtime::pins::Color;
use panel_spec::runtime::pixels::{ColorOrder, Depth, Mapping};

use super::refusal;
use crate::failure::Failure;
use crate::formats::device_tree;

/// The value of `data-mapping`. Only LVDS has one.
pub fn data_mapping(format: &Format) -> Option<&'static str> {
    device_tree::lvds_word(format.mapping?, format.depth)
}

/// The `MEDIA_BUS_FMT_` constant, if Linux has one.
pub fn bus_format(format: &Format) -> Option<String> {
    let (depth, lanes) = (format.depth, format.depth.lvds_lanes());
    let bus = match format.mapping {
        None => format!("1X{}", depth.bits_per_pixel()),
        Some(Mapping::Jeida) if depth != Depth::Six => format!("1X7X{lanes}_JEIDA"),
        Some(_) => format!("1X7X{lanes}_SPWG"),
    };
    let order = match (format.order, depth) {
        (ColorOrder::Rgb, _) => "RGB",
        (_, Depth::Six | Depth::Eight) => "BGR",
        _ => return None,
    };
    let [red, green, blue] =
        [Color::Red, Color::Green, Color::Blue].map(|color| depth.bits_of(color));
    Some(format!("MEDIA_BUS_FMT_{order}{red}{green}{blue}_{bus}"))
}

/// Whether its names came with Linux 6.13.
pub fn is_recent(format: &Format) -> bool {
    format.mapping.is_some() && format.depth == Depth::Ten
}

pub fn no_mapping(panel: &Panel) -> Failure {
    refusal(
        panel,
        "has no `interface.formats`, and Linux needs an LVDS panel's mapping: add the datasheet's, such as `{ mapping: vesa, bits: 8 }`",
    )
}
