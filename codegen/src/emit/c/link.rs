//! The values for the template of the bus's limits: the clock for commands, and the DSI lanes.

use minijinja::{Value, context};
use panel_spec::Panel;
use panel_spec::panel::show_range;
use panel_spec::runtime::Range;
use panel_spec::runtime::units::Unit;

use super::cells;
use super::text::{Comment, within};

/// `None` if the spec states none of them.
pub fn link(panel: &Panel) -> Option<Value> {
    let clock = panel.controller.as_ref().and_then(|controller| {
        rate("The bus's clock for writing", "bus_clock", "hz", controller.clock, true)
    });
    let lane_rate = rate("The bit rate of each lane", "lane_rate", "kbps", panel.lane_rate, false);
    let rates: Vec<_> = clock.into_iter().chain(lane_rate).collect();
    (panel.dsi_lanes.is_some() || !rates.is_empty())
        .then(|| context! { lanes => panel.dsi_lanes, rates })
}

fn rate<T: Unit>(
    summary: &str,
    name: &str,
    unit: &str,
    range: Range<T>,
    may_overclock: bool,
) -> Option<Value> {
    let (range, upper) = (range.map(Unit::raw), name.to_uppercase());
    let (min, max) = (range.lowest().unwrap_or(1), range.highest());
    let check = |holds: &str, bound: i64, side: &str| {
        (format!("(long long)({unit}) {holds} {bound}LL"), format!("{name}_is_{side}"))
    };
    // The minimum comes first, since it holds on an overclocked bus too.
    let mut checks = vec![check(">=", min, "below_the_minimum")];
    checks.extend(max.map(|max| check("<=", max, "above_the_maximum")));
    range.is_stated().then(|| {
        context! {
            comment => Comment::new(format!("{summary}: {}.", show_range(range, T::SCALE))).block(),
            NAME => upper,
            parameter => unit,
            defines => cells(&upper, &unit.to_uppercase(), range),
            test => within(unit, min, max.unwrap_or(u32::MAX.into())),
            checks,
            may_overclock => may_overclock && max.is_some(),
        }
    })
}
