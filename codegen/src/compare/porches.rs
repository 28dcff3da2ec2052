//! The parts of a blanking, where a spec counts from the start of the sync pulse.
//!
//! Such a spec mostly leaves open where the pulse ends. A's typical timing then has lengths that the
//! generator chose, and a board may have others.

use panel_spec::panel::{AxisPart, Mode, RowUnit};
use panel_spec::runtime::Range;
use panel_spec::runtime::timing::{AxisLimits, Limit};
use panel_spec::runtime::units::Unit;

/// A limit of B, against what a board for A may send.
pub struct Porch {
    pub limit: Limit,
    /// B takes all that A allows.
    pub is_within: bool,
    /// A's spec has no typical length, and B takes only some of those that it allows.
    pub is_in_doubt: bool,
}

/// The limits of each axis on which A has porches, and either has `sync_and_back_porch`.
pub fn judge(a: &Mode, b: &Mode) -> Vec<Porch> {
    use Limit::{HBackPorch, HFrontPorch, HSync, HSyncAndBackPorch};
    use Limit::{VBackPorch, VFrontPorch, VSync, VSyncAndBackPorch};
    let mut porches = axis(
        a,
        ("horizontal", &a.chosen_horizontal),
        [&a.limits.horizontal, &b.limits.horizontal],
        [HFrontPorch, HSync, HBackPorch, HSyncAndBackPorch],
    );
    porches.extend(axis(
        a,
        ("vertical", &a.chosen_vertical),
        [&a.limits.vertical, &b.limits.vertical],
        [VFrontPorch, VSync, VBackPorch, VSyncAndBackPorch],
    ));
    porches
}

fn axis<T: Unit>(
    mode: &Mode,
    (name, chosen): (&str, &[AxisPart]),
    [a, b]: [&AxisLimits<T>; 2],
    limits: [Limit; 4],
) -> Vec<Porch> {
    let is_counted = a.sync_and_back_porch.is_stated() || b.sync_and_back_porch.is_stated();
    if !is_counted || !a.has_porches() {
        return Vec::new();
    }
    let rows = mode.rows();
    let allowed = |key: &str| {
        let row = rows.iter().find(|row| row.path == mode.path.join(name).join(key))?;
        let step = if row.unit == RowUnit::Clocks { mode.limits.links.count().into() } else { 1 };
        Some(span(row.range.map(|value| value * step)))
    };
    let [front, sync, back] =
        ["front_porch", "sync", "back_porch"].map(|key| allowed(key).unwrap_or((0, OPEN)));
    let sum = allowed("sync_and_back_porch").unwrap_or((sync.0 + back.0, sync.1 + back.1));

    let [is_front_chosen, is_sync_chosen, is_back_chosen] =
        [AxisPart::FrontPorch, AxisPart::Sync, AxisPart::BackPorch]
            .map(|part| chosen.contains(&part));
    let is_sum_chosen = a.sync_and_back_porch.typ.is_none()
        && is_front_chosen
        && (is_sync_chosen || is_back_chosen);
    let parts = [
        (front, is_front_chosen, b.front_porch),
        (sync, is_sync_chosen, b.sync),
        (back, is_back_chosen, b.back_porch),
        (sum, is_sum_chosen, b.sync_and_back_porch),
    ];
    let porches = limits.into_iter().zip(parts).map(|(limit, (given, is_chosen, taken))| {
        let (low, high) = span(taken.map(T::raw));
        let is_within = low <= given.0 && given.1.min(OPEN) <= high;
        let overlaps = low <= given.1 && given.0 <= high;
        Porch { limit, is_within, is_in_doubt: is_chosen && overlaps && !is_within }
    });
    porches.collect()
}

/// Stands for no maximum.
const OPEN: i64 = 1 << 40;

fn span(range: Range<i64>) -> (i64, i64) {
    (range.lowest().unwrap_or(0), range.highest().unwrap_or(OPEN))
}
