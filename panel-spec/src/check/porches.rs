//! The typical timing keeps each typical value of its axes, and what it has to choose is known.

use panel_runtime::Range;
use panel_runtime::timing::{Axis, AxisLimits, Limits, VideoTiming};
use panel_runtime::units::Unit;

use super::axis::{OFFER_SUM, SUMS};
use crate::KeyPath;
use crate::finding::{Answer, Findings};
use crate::panel::{AxisPart, AxisReach, HorizontalUnit};

/// The limits with each porch and pulse held to its typical value, where it has one.
pub(super) fn typical_only<T: Unit>(mut axis: AxisLimits<T>) -> AxisLimits<T> {
    for row in
        [&mut axis.front_porch, &mut axis.sync, &mut axis.back_porch, &mut axis.sync_and_back_porch]
    {
        *row = hold(*row);
    }
    axis
}

fn hold<T: Unit>(row: Range<T>) -> Range<T> {
    if row.typ.is_some() { Range { min: row.typ, max: row.typ, ..row } } else { row }
}

/// Returns the parts of a line and of a frame that are not the datasheet's.
pub(super) fn check(
    path: &KeyPath,
    limits: &Limits,
    typical: &VideoTiming,
    unit: HorizontalUnit,
    findings: &mut Findings,
) -> [Vec<AxisPart>; 2] {
    let step = if unit == HorizontalUnit::Clocks { limits.links.count().into() } else { 1 };
    [
        axis(path.join("horizontal"), &limits.horizontal, &typical.horizontal, step, findings),
        axis(path.join("vertical"), &limits.vertical, &typical.vertical, 1, findings),
    ]
}

/// `step` is how many pixels the spec counts as one.
fn axis<T: Unit>(
    path: KeyPath,
    limits: &AxisLimits<T>,
    typical: &Axis<T>,
    step: i64,
    findings: &mut Findings,
) -> Vec<AxisPart> {
    let [front, sync, back] = [typical.front_porch, typical.sync, typical.back_porch].map(T::raw);
    let rows = [
        ("blanking", limits.blanking, front + sync + back),
        ("front_porch", limits.front_porch, front),
        ("sync", limits.sync, sync),
        ("back_porch", limits.back_porch, back),
        ("sync_and_back_porch", limits.sync_and_back_porch, sync + back),
    ];
    let moved: Vec<_> = rows
        .into_iter()
        .filter_map(|(key, row, taken)| Some((key, row.typ?.raw(), taken)))
        .filter(|(_, typ, taken)| typ != taken)
        .collect();

    let mut held = typical_only(*limits);
    held.total = hold(held.total);
    held.blanking = hold(held.blanking);
    let reach = AxisReach::of(&held);
    let parts = [
        (AxisPart::FrontPorch, limits.front_porch, reach.front_porch, front),
        (AxisPart::Sync, limits.sync, reach.sync, sync),
        (AxisPart::BackPorch, limits.back_porch, reach.back_porch, back),
    ];
    let chosen = parts.into_iter().filter(|&(_, row, reach, taken)| match row.typ {
        Some(typ) => typ.raw() != taken,
        None => reach.width() != 0 || reach.low != taken,
    });
    let chosen: Vec<_> = chosen.map(|(part, ..)| part).collect();

    let answer = Answer::OnAxis(path.clone());
    let lacks_pulse = !limits.sync.is_stated() && !limits.sync_and_back_porch.is_stated();
    if let Some(&(key, ..)) = moved.first() {
        let changes = moved
            .iter()
            .map(|(key, typ, taken)| format!("`{key}` {} becomes {}", typ / step, taken / step));
        let fills_blanking = limits.front_porch.typ.zip(limits.back_porch.typ).is_some_and(
            |(own_front, own_back)| own_front.raw() + own_back.raw() == front + sync + back,
        );
        findings.doubt(
            path.join(key),
            answer,
            format!(
                "the typical values don't add up, so in the typical timing {}",
                changes.collect::<Vec<_>>().join(", and ")
            ),
            if fills_blanking { OFFER_SUM } else { SUMS },
        );
    } else if lacks_pulse && limits.back_porch.is_stated() && chosen.contains(&AxisPart::Sync) {
        findings.doubt(
            path.join("back_porch"),
            answer,
            format!(
                "no row gives the sync pulse, so one of length {} is put before the back porch",
                (sync + step - 1) / step
            ),
            format_args!("add `sync`, or {OFFER_SUM}"),
        );
    } else if sync == 0
        && limits.sync.typ.is_none()
        && limits.sync.max.is_none_or(|max| max.raw() > 0)
    {
        findings.doubt(&path, answer, "the typical timing has no room for a sync pulse", SUMS);
    }
    chosen
}
