//! The lanes of a DSI panel can carry its timings.

use panel_runtime::Interface;
use panel_runtime::pins::Color;
use panel_runtime::units::Kbps;

use crate::finding::{Findings, Place};
use crate::{KeyPath, Panel};

pub(super) fn check(panel: &Panel, has_lanes_key: bool, findings: &mut Findings) {
    if panel.interface == Interface::Dsi && !has_lanes_key {
        let help = "add `lanes`: the count of data pairs, without the clock";
        findings.error(
            Place::Key(KeyPath::of(&["interface"])),
            "nothing says how many lanes DSI has",
            help,
        );
    }
    let (Some(lanes), Some(most), Some(format)) =
        (panel.dsi_lanes, panel.lane_rate.highest(), panel.formats.first())
    else {
        return;
    };
    let bits: u64 = [Color::Red, Color::Green, Color::Blue]
        .map(|color| u64::from(format.depth.bits_of(color)))
        .iter()
        .sum();
    for mode in &panel.modes {
        let clock = mode.typical.pixel_clock;
        let needed = (u64::from(clock.0) * bits).div_ceil(1000 * u64::from(lanes));
        if needed > most.0.into() {
            let needed = Kbps(needed.try_into().unwrap_or(u32::MAX));
            findings.error(
                Place::Key(mode.path.clone()),
                format!("{clock} of {bits} bits need {needed} on each of {lanes} lanes, and a lane takes at most {most}"),
                "check the clock, `lanes` and `lane_rate`; a rate that is printed as the clock lane's MHz is half the Mbps",
            );
        }
    }
}
