//! Supplies and logic levels, and that they operate within their absolute maxima.

use panel_runtime::Range;
use panel_runtime::units::Millivolts;

use super::read::{typed, value};
use crate::KeyPath;
use crate::finding::Findings;
use crate::model::{self, Row, Spec, entries};
use crate::panel::{Logic, Supply, absolute_bounds};

pub(super) fn all(spec: &Spec, findings: &mut Findings) -> Vec<Supply> {
    let path = KeyPath::of(&["supplies"]);
    let supplies = entries(&spec.supplies).iter().map(|(name, model)| {
        let path = path.join(name);
        let supply = Supply {
            name: findings.name(&path, name),
            voltage: value(model.voltage.as_ref()),
            absolute: value(model.absolute.as_ref()),
            current: value(model.current.as_ref()),
            inrush: value(model.inrush.as_ref()),
            path,
        };
        within_absolute(&supply.path.join("voltage"), &model.voltage, &model.absolute, findings);
        check_power(&supply, model, findings);
        supply
    });
    supplies.collect()
}

pub(super) fn logic(spec: &Spec, findings: &mut Findings) -> Logic {
    let path = KeyPath::of(&["logic"]);
    let Some(model) = &spec.logic else { return levels(&path, &None, &None, findings) };
    let logic = Logic {
        absolute: value(model.absolute.as_ref()),
        ..levels(&path, &model.high, &model.low, findings)
    };
    within_absolute(&path.join("high"), &model.high, &model.absolute, findings);
    within_absolute(&path.join("low"), &model.low, &model.absolute, findings);
    logic
}

pub(super) fn levels(
    path: &KeyPath,
    high: &Option<Row<Millivolts>>,
    low: &Option<Row<Millivolts>>,
    findings: &mut Findings,
) -> Logic {
    let overlap = at_every_corner(high, low, |high, low| {
        high.lowest().zip(low.highest()).filter(|(high, low)| low > high)
    });
    if let Some((high, low)) = overlap {
        findings.error(
            path.join("low"),
            format!("low reaches up to {low}, and high starts at {high}"),
            "check both rows against the datasheet: they may be swapped",
        );
    }
    Logic { high: value(high.as_ref()), low: value(low.as_ref()), absolute: Range::ANY }
}

/// A fault that two rows have wherever the rails stand. Their worst cases can't be compared, since
/// those are at different voltages of one rail.
fn at_every_corner<T>(
    one: &Option<Row<Millivolts>>,
    other: &Option<Row<Millivolts>>,
    fault: impl Fn(Range<Millivolts>, Range<Millivolts>) -> Option<T>,
) -> Option<T> {
    let corners =
        |row: &Option<Row<Millivolts>>| match row.as_ref().and_then(|row| row.0.resolved.get()) {
            Some(resolved) => resolved.corners.map(typed),
            None => [value(row.as_ref()); 3],
        };
    let (one, other) = (corners(one), corners(other));
    let [lowest, typical, highest] = [0, 1, 2].map(|corner| fault(one[corner], other[corner]));
    lowest.and(highest).and(typical)
}

pub(super) fn within_absolute(
    path: &KeyPath,
    operating: &Option<Row<Millivolts>>,
    absolute: &Option<Row<Millivolts>>,
    findings: &mut Findings,
) {
    let broken = at_every_corner(operating, absolute, |operating, absolute| {
        let absolute = absolute_bounds(absolute);
        let cells = [("max", operating.max), ("typ", operating.typ), ("min", operating.min)];
        cells.into_iter().find_map(|(key, cell)| {
            Some((key, absolute.check("the operating voltage", cell?).err()?))
        })
    });
    let Some((key, error)) = broken else { return };
    let (path, message) = (path.join(key), format!("{error} that `absolute` allows"));
    let swapped =
        "check both rows against the datasheet: they may be swapped, or a sign or a unit is wrong";
    let rail = value(operating.as_ref());
    let is_negative = rail.min.or(rail.typ).or(rail.max).is_some_and(|voltage| voltage.0 < 0);
    match value(absolute.as_ref()) {
        // Releases have read such a spec, taking the value for an upper bound.
        Range { min: None, typ: Some(Millivolts(..0)), max: None } => {
            findings.warning(path, message, swapped)
        }
        Range { min: None, max: Some(limit @ Millivolts(..0)), .. } if is_negative => {
            let help =
                format!("the datasheet goes by magnitude: give {limit} as the `min` of `absolute`");
            findings.error(path, message, help);
        }
        _ => findings.error(path, message, swapped),
    }
}

fn check_power(supply: &Supply, model: &model::Supply, findings: &mut Findings) {
    let (Some(voltage), Some(current), Some(power)) =
        (supply.voltage.typ, supply.current.typ, value(model.power.as_ref()).typ)
    else {
        return;
    };
    let nanowatts = (i128::from(voltage.0) * i128::from(current.0)).abs();
    let stated = i128::from(power.0) * 1000;
    if nanowatts.min(stated) > 0 && nanowatts.max(stated) / nanowatts.min(stated) >= 100 {
        findings.error(
            supply.path.join("current"),
            format!("{voltage} at {current} is nowhere near {power}"),
            "the current or the power is probably 1000 times off: check the units",
        );
    }
}
