//! The evenness of the luminance, which datasheets give as a ratio or as a percentage.

use panel_runtime::units::{Millipercent, Ratio};

use super::read::{self, value};
use crate::finding::Findings;
use crate::model::{FoundRow, Spec};
use crate::{KeyPath, Quantity, number};

/// No screen is this much brighter in one place than in another.
const EVIDENT_PERCENTAGE: Ratio = Ratio(10_000_000);
const EVIDENT_RATIO: Millipercent = Millipercent(2000);

/// `None` if the row is a `luminance_variation` in percent, which has three meanings.
pub(super) fn refuse_percent(row: &FoundRow<'_>, findings: &mut Findings) -> Option<()> {
    let unit = read::unit_spelling(row.cells.unit.as_ref(), row.cells.numbers());
    if row.path.keys() != ["optical", "luminance_variation"] {
        return Some(());
    }
    let Ok(unit) = Quantity::Millipercent.unit(unit) else { return Some(()) };
    let first = row.cells.numbers().into_iter().flatten().next();
    let given = first.and_then(|first| unit.read(number::split_unit(&first.0).0).ok());
    let message =
        "`luminance_variation` is the highest luminance over the lowest, not a percentage";
    findings.error(row.path.join("unit"), message, remedy(given.unwrap_or(80_000)));
    None
}

pub(super) fn check(spec: &Spec, findings: &mut Findings) {
    let Some(optical) = &spec.optical else { return };
    let variation = value(optical.luminance_variation.as_ref());
    if let Some(ratio) = variation.max.or(variation.typ).or(variation.min)
        && ratio >= EVIDENT_PERCENTAGE
    {
        findings.warning(
            KeyPath::of(&["optical", "luminance_variation"]),
            format!("a variation of {ratio} to 1 is evidently a percentage"),
            remedy(ratio.0 / 1000),
        );
    }
    let uniformity = value(optical.uniformity.as_ref());
    if let Some(share) = uniformity.max.or(uniformity.typ).or(uniformity.min)
        && share <= EVIDENT_RATIO
    {
        findings.warning(
            KeyPath::of(&["optical", "uniformity"]),
            format!("a uniformity of {share} is evidently a ratio"),
            "write 0.8 as 80 percent; a ratio above 1 is a `luminance_variation`",
        );
    }
}

fn remedy(millipercent: i64) -> String {
    let show = |places, value| panel_runtime::units::Scale::new("", places).number(value);
    let given = show(3, millipercent);
    match millipercent {
        100_001.. => format!("write {given} % as `{}`, without a unit", show(5, millipercent)),
        1000..=2500 => format!("{given} is evidently that ratio, whatever unit is printed: leave the unit out"),
        50_000.. => "if this is the lowest over the highest, give the row as `uniformity`, with `unit: percent`".to_owned(),
        _ => format!(
            "if the lowest lies at most {given} % below the highest, write `uniformity: {{ min: {}, unit: percent }}`",
            show(3, 100_000 - millipercent)
        ),
    }
}
