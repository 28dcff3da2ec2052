//! Ranges as words, and words as lines.

use panel_runtime::Range;
use panel_runtime::units::Scale;

/// A range in words, such as "10.8 to 13.2 V, typically 12".
pub fn show_range(range: Range<i64>, scale: Scale) -> String {
    in_words(range, scale, scale.symbol())
}

pub(crate) fn in_words(range: Range<i64>, scale: Scale, symbol: &str) -> String {
    let show = |value| format!("{} {symbol}", scale.number(value)).trim_end().to_owned();
    let bounds = match (range.min, range.max) {
        (Some(min), Some(max)) if min == max => return show(min),
        (Some(min), Some(max)) => format!("{} to {}", scale.number(min), show(max)),
        (Some(min), None) => format!("at least {}", show(min)),
        (None, Some(max)) => format!("at most {}", show(max)),
        (None, None) => return range.typ.map_or("not limited".to_owned(), show),
    };
    match range.typ {
        Some(typ) => format!("{bounds}, typically {}", scale.number(typ)),
        None => bounds,
    }
}

/// Fills lines with words. `is_full` says whether a line has no room for a word, which then begins
/// the next one, after `indent`.
pub fn wrap<'a>(
    words: impl IntoIterator<Item = &'a str>,
    indent: &str,
    is_full: impl Fn(&str, &str) -> bool,
) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            None => lines.push(word.to_owned()),
            Some(line) if is_full(line, word) => lines.push(format!("{indent}{word}")),
            Some(line) => line.extend([" ", word]),
        }
    }
    lines
}
