//! A macro for each cell of a rating, with the unit in its name.

use minijinja::{Value, context};
use panel_spec::panel::{PrintedUnit, Rating};
use panel_spec::{Panel, Quantity};

use super::cells;
use super::text::{Comment, integer};

pub fn rating(panel: &Panel, rating: &Rating) -> Value {
    let (name, unit, range) = (rating.name().upper(), unit(rating), rating.range);
    let mut comment = Comment::new(format!("{}: {}.", rating.path, rating.show_range()));
    if let Some(PrintedUnit { decimals: decimals @ 1.., .. }) = rating.printed_unit {
        comment = comment.paragraph(format!("Each value is multiplied by {}.", power(decimals)));
    }
    let comment = comment.note(&rating.note).caveats(panel, &rating.path);
    let is_side = rating.quantity == Quantity::Nanometres && rating.path.keys()[0] != "ratings";
    let stand_in = range.min.or(range.max).filter(|_| is_side && range.typ.is_none());
    context! {
        comment => comment.block(),
        defines => cells(&name, &unit, range),
        stand_in => stand_in.map(|bound| (format!("{name}_TYP_{unit}"), integer(bound))),
    }
}

fn unit(rating: &Rating) -> String {
    if let Some(unit) = &rating.printed_unit {
        return printed(unit);
    }
    match rating.quantity {
        Quantity::Hertz | Quantity::LinkClock | Quantity::PixelClock => "HZ".to_owned(),
        Quantity::Micros => "US".to_owned(),
        Quantity::Picoseconds => "PS".to_owned(),
        Quantity::Millivolts => "MV".to_owned(),
        Quantity::Microamps => "UA".to_owned(),
        Quantity::Microwatts => "UW".to_owned(),
        Quantity::Nanometres => "NM".to_owned(),
        Quantity::Ratio => "PPM".to_owned(),
        other => other.type_name().to_uppercase(),
    }
}

/// Such as `NF` or `UA_X10`. The factor is in the name, so that a new one can't go unnoticed.
/// The unit is one word, so that the name can't be that of another rating.
fn printed(unit: &PrintedUnit) -> String {
    let mut word = String::new();
    for letter in unit.symbol.chars() {
        match letter {
            'µ' | 'μ' => word += "U",
            '\u{3a9}' | '\u{2126}' => word += "OHM",
            '%' => word += "PERCENT",
            '°' => word += "DEG",
            '/' => word += "PER",
            '²' => word += "2",
            _ => word.extend(letter.is_ascii_alphanumeric().then(|| letter.to_ascii_uppercase())),
        }
    }
    if word.is_empty() {
        word += "VALUE";
    }
    match unit.decimals {
        0 => word,
        decimals => format!("{word}_X{}", power(decimals)),
    }
}

fn power(decimals: u8) -> String {
    format!("1{}", "0".repeat(decimals.into()))
}
