//! Catches values that no panel has, which mostly are in the wrong unit.

use panel_runtime::Range;

use crate::finding::Findings;
use crate::quantity::GivenUnit;
use crate::{KeyPath, Quantity};

const KILO: i64 = 1000;
const MEGA: i64 = KILO * KILO;
/// The factor by which an unusual panel may miss a window.
const NEAR: i64 = 3;

/// The smallest and largest magnitude, in the stored unit. Each is wide of any real panel.
fn window(path: &KeyPath, quantity: Quantity) -> Option<(i64, i64)> {
    let keys: Vec<&str> = path.keys().iter().map(String::as_str).collect();
    Some(match (keys.as_slice(), quantity) {
        (["ratings", ..], _) => return None,
        (_, Quantity::LinkClock) => (700 * KILO, 4000 * MEGA),
        (_, Quantity::LineRate) => (MEGA, 2000 * MEGA),
        (_, Quantity::FrameRate) => (KILO, MEGA),
        (["supplies", _, "voltage"], _) => (500, 500 * KILO),
        (["supplies", _, "absolute"], _) => (100, 500 * KILO),
        (["supplies", _, "current" | "inrush"], _) => (1, 50 * MEGA),
        (["supplies", _, "power"] | ["backlight", "power"], _) => (100, 2000 * MEGA),
        (["logic", "high"] | ["backlight", _, "high"], _) => (500, 50 * KILO),
        (["logic", _], _) => (100, 50 * KILO),
        (["interface", "common_mode"], _) => (50, 10 * KILO),
        (["interface", ..], Quantity::Millivolts) => (5, 10 * KILO),
        (["interface", "spread_spectrum", "frequency"], _) => (KILO, 10 * MEGA),
        (["backlight", "pwm", "frequency"], _) => (10, 2 * MEGA),
        (["display", "active_area", _] | ["mechanical", _, "width" | "height"], _) => {
            (2 * MEGA, 10 * KILO * MEGA)
        }
        (["display", "pixel_pitch", _], _) => (KILO, 20 * MEGA),
        (["mechanical", "weight"], _) => (100, 500 * MEGA),
        (["optical", "response_time"], _) => (100, MEGA),
        (["interface", "clock"] | ["commands", "bus", "clock"], _) => (50 * KILO, 500 * MEGA),
        (["interface", "lane_rate"], _) => (10 * KILO, 10 * MEGA),
        (["controller", "waits", "reset_pulse"], _) => (1, MEGA),
        (["controller", "waits", _], _) => (400, 2 * MEGA),
        (["power_sequence", ..] | ["registers", ..], _) => (1, 60 * MEGA),
        _ => return None,
    })
}

/// Whether every cell is plausible. Zero always is, except for a clock or a rate.
pub(super) fn check(
    path: &KeyPath,
    range: Range<i64>,
    unit: GivenUnit,
    findings: &mut Findings,
) -> bool {
    let Some((low, high)) = window(path, unit.quantity) else { return true };
    let is_rate =
        matches!(unit.quantity, Quantity::LinkClock | Quantity::LineRate | Quantity::FrameRate);
    let cells = [("typ", range.typ), ("max", range.max), ("min", range.min)]
        .into_iter()
        .filter_map(|(key, cell)| Some((key, cell?)));
    let mut odd = cells.filter(|&(key, value)| {
        (value != 0 || (is_rate && key != "min")) && !(low..=high).contains(&value.saturating_abs())
    });
    let Some((key, value)) = odd.next() else { return true };

    let is_small = value.saturating_abs() < low;
    let meant = if is_small { value * KILO } else { value / KILO };
    let scale = unit.scale();
    let meant_unit = unit.shifted(if is_small { 3 } else { -3 }).unwrap_or(unit);
    // A value near the window may be the datasheet's, and no datasheet gives a rail in kilovolts.
    let is_far = !(low / NEAR..=high * NEAR).contains(&value.saturating_abs());
    let is_kilovolts = is_small && meant_unit.scale().symbol() == "kV";
    let help = if (low..=high).contains(&meant.abs()) && is_far && !is_kilovolts {
        format!("it is probably 1000 times off: did you mean {}?", meant_unit.scale().show(meant))
    } else {
        format!(
            "check the number and its unit: this key takes {} to {}. If both are right, move the value to a `missing` caveat",
            scale.number(low),
            scale.show(high)
        )
    };
    let name = path.keys().last().map_or("", String::as_str);
    findings.error(
        path.join(key),
        format!(
            "{} is too {} for `{name}`",
            scale.show(value),
            if is_small { "small" } else { "large" }
        ),
        help,
    );
    false
}
