//! The fields of a register: none overlaps another, and every value fits.

use std::collections::HashMap;

use super::read;
use crate::finding::{Findings, Place};
use crate::model::{self, Map};
use crate::panel::{ByteOrder, Field, Piece, Values};
use crate::{KeyPath, number};

pub(super) const MAX_BYTES: u32 = 256;
const MAX_WIDTH: u32 = 32;

/// Its first and its last byte. What is wrong with them is reported with the field.
pub(super) fn bytes(field: &model::Field) -> (usize, usize) {
    let run = field.bytes.as_ref().and_then(|bytes| number::run(&bytes.0, MAX_BYTES - 1).ok());
    run.map_or((0, 0), |(first, last)| (first.min(last) as usize, first.max(last) as usize))
}

pub(super) fn all(
    path: &KeyPath,
    models: &Map<model::Field>,
    order: ByteOrder,
    findings: &mut Findings,
) -> Vec<Field> {
    if models.0.is_empty() {
        findings.error(
            path,
            "this register has no field",
            "add one, such as `value: { bytes: 0 }`",
        );
    }
    let mut fields: Vec<Field> = Vec::new();
    let mut taken = [0_u8; MAX_BYTES as usize];
    for (name, model) in &models.0 {
        let Some(field) = field(path.join(name), name, model, order, findings) else { continue };
        if let Some(piece) = field.pieces.iter().find(|piece| taken[piece.byte] & piece.mask() != 0)
        {
            let overlaps =
                |other: &Piece| other.byte == piece.byte && other.mask() & piece.mask() != 0;
            if let Some(other) = fields.iter().find(|other| other.pieces.iter().any(overlaps)) {
                let message = format!(
                    "`{name}` ({}) overlaps `{}` ({})",
                    field.position(),
                    other.name,
                    other.position()
                );
                findings.error(
                    Place::Key(field.path.clone()),
                    message,
                    "check `bytes` and `bits`: both count from 0",
                );
            }
        }
        for piece in &field.pieces {
            taken[piece.byte] |= piece.mask();
        }
        fields.push(field);
    }
    fields
}

fn field(
    path: KeyPath,
    name: &str,
    model: &model::Field,
    order: ByteOrder,
    findings: &mut Findings,
) -> Option<Field> {
    let name = findings.name(&path, name);
    let pieces = pieces(&path, model, order, findings)?;
    let width = pieces.iter().map(|piece| piece.width).sum();
    let values = values(&path, model, width, findings)?;
    let default = model
        .default
        .as_ref()
        .and_then(|default| value(&path.join("default"), &default.0, &values, findings));
    Some(Field { name, width, pieces, values, default, doc: read::text(&model.doc), path })
}

fn pieces(
    path: &KeyPath,
    model: &model::Field,
    order: ByteOrder,
    findings: &mut Findings,
) -> Option<Vec<Piece>> {
    let mut run = |key, run: &Option<model::Run>, max, whole| {
        let Some(run) = run else { return Some(whole) };
        let (first, last) = findings.accept(&path.join(key), number::run(&run.0, max))?;
        Some((first.min(last), first.max(last)))
    };
    let (first, last) = run("bytes", &model.bytes, MAX_BYTES - 1, (0, 0))?;
    let top = (last - first + 1) * 8 - 1;
    let (low, high) = run("bits", &model.bits, u16::MAX.into(), (0, top))?;
    if high > top {
        findings.error(
            path.join("bits"),
            format!("bit {high} is beyond the field's bytes, which end at bit {top}"),
            "check `bits`; if the field spans several bytes, give the first and the last in `bytes`",
        );
        return None;
    }
    if high - low >= MAX_WIDTH {
        findings.error(
            Place::Key(path.clone()),
            format!("this field has {} bits", high - low + 1),
            format!("a field has at most {MAX_WIDTH}: split it, or narrow it with `bits`"),
        );
        return None;
    }
    let pieces = (low / 8..=high / 8).map(|significance| {
        let (start, end) = (low.max(significance * 8), high.min(significance * 8 + 7));
        Piece {
            byte: (if order == ByteOrder::Big { last - significance } else { first + significance })
                as usize,
            shift: (start % 8) as u8,
            width: (end - start + 1) as u8,
            value_shift: (start - low) as u8,
        }
    });
    Some(pieces.collect())
}

fn values(
    path: &KeyPath,
    model: &model::Field,
    width: u8,
    findings: &mut Findings,
) -> Option<Values> {
    let errors = findings.errors();
    let top = u32::MAX >> (32 - width);
    let fitting = |path: &KeyPath, number: &model::Number, findings: &mut Findings| {
        let value = findings.whole(path, number, u32::MAX)?;
        if value > top {
            findings.error(
                path,
                format!("{} doesn't fit {width} bits, which hold up to {top}", number.0),
                "check `bytes` and `bits`; a value counts from the field's lowest bit",
            );
        }
        Some(value)
    };
    let values = if let Some(named) = &model.values {
        let list = path.join("values");
        if named.0.is_empty() {
            findings.error(&list, "no value is listed", "name each one, or remove `values`");
        } else if model.min.is_some() || model.max.is_some() {
            findings.error(
                &list,
                "a field has either `values`, or `min` and `max`",
                "keep `values` if the datasheet allows only those, and else `min` and `max`",
            );
        }
        let mut names = HashMap::new();
        let values = named.0.iter().filter_map(|(name, number)| {
            let path = list.join(name);
            let value = fitting(&path, number, findings)?;
            if let Some(other) = names.insert(value, name) {
                findings.error(
                    &path,
                    format!("`{other}` is {} too", number.0),
                    "a value has one name: check both",
                );
            }
            Some((findings.name(&path, name), value))
        });
        Values::Named(values.collect())
    } else {
        let min = model
            .min
            .as_ref()
            .and_then(|min| fitting(&path.join("min"), min, findings))
            .unwrap_or(0);
        let max = model
            .max
            .as_ref()
            .and_then(|max| fitting(&path.join("max"), max, findings))
            .unwrap_or(top);
        if min > max && findings.errors() == errors {
            findings.error(
                path.join("min"),
                format!("min {min} is above max {max}"),
                "check both against the datasheet: they may be swapped",
            );
        }
        Values::Between(min, max)
    };
    (findings.errors() == errors).then_some(values)
}

/// Reads a default or a required value: a number, or the name of one.
pub(super) fn value(
    path: &KeyPath,
    text: &str,
    values: &Values,
    findings: &mut Findings,
) -> Option<u32> {
    match values {
        Values::Named(named) => {
            let by_name = named.iter().find(|(name, _)| name.as_str() == text);
            let number = number::whole(text, u32::MAX).ok();
            let found = by_name.or_else(|| named.iter().find(|(_, value)| Some(*value) == number));
            if found.is_none() {
                findings.unknown(
                    path,
                    "value",
                    text,
                    named.iter().map(|(name, _)| name),
                    "add it to `values`",
                );
            }
            found.map(|(_, value)| *value)
        }
        Values::Between(min, max) => {
            let value = findings.accept(path, number::whole(text, u32::MAX))?;
            if !(min..=max).contains(&&value) {
                findings.error(
                    path,
                    format!("{text} doesn't fit the field, which holds {min} to {max}"),
                    "check the value, and the field's `bits`, `min` and `max`",
                );
            }
            Some(value)
        }
    }
}
