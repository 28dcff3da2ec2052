//! The lanes of a DSI panel can carry its timings.

use panel_runtime::Interface;
use panel_runtime::pins::Color;
use panel_runtime::units::{Kbps, PixelClock};

use crate::finding::{Answer, Findings, Place};
use crate::panel::Format;
use crate::{KeyPath, Panel};

/// Those of RGB565, the smallest pixel of video mode.
const FEWEST_BITS: u64 = 16;

fn bits(format: &Format) -> u64 {
    let colors = [Color::Red, Color::Green, Color::Blue];
    colors.into_iter().map(|color| u64::from(format.depth.bits_of(color))).sum()
}

pub(super) fn check(panel: &Panel, has_lanes_key: bool, findings: &mut Findings) {
    if panel.interface == Interface::Dsi && !has_lanes_key {
        let help = "add `lanes`: the count of data pairs, without the clock";
        findings.error(
            Place::Key(KeyPath::of(&["interface"])),
            "nothing says how many lanes DSI has",
            help,
        );
    }
    let (Some(lanes), Some(most)) = (panel.dsi_lanes, panel.lane_rate.highest()) else { return };
    let excess = |clock: PixelClock, bits: u64| {
        let needed = (u64::from(clock.0) * bits).div_ceil(1000 * u64::from(lanes));
        let needed = Kbps(needed.try_into().unwrap_or(u32::MAX));
        (needed > most).then(|| {
            format!("{clock} of {bits} bits need {needed} on each of {lanes} lanes, and a lane takes at most {most}")
        })
    };
    let first = panel.formats.first().map_or(FEWEST_BITS, bits);
    let deepest = panel.formats.iter().map(bits).fold(first, u64::max);
    for mode in &panel.modes {
        let typical = mode.typical.pixel_clock;
        let fastest = mode.limits.pixel_clock.max.unwrap_or(typical);
        if let Some(message) = excess(typical, first) {
            findings.error(
                Place::Key(mode.path.clone()),
                message,
                "check the clock, `lanes` and `lane_rate`; a rate that is printed as the clock lane's MHz is half the Mbps",
            );
        } else if let Some(message) = excess(typical, deepest).or_else(|| excess(fastest, first)) {
            findings.doubt(
                Place::Key(mode.path.clone()),
                Answer::At(mode.path.clone()),
                message,
                "the typical clock fits with the first format, but firmware may choose this too: lower the clock's `max`, or drop the format",
            );
        }
    }
}
