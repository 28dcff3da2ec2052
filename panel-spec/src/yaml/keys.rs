//! Keys that the format doesn't have, and what was probably meant.

use super::node::Entry;
use super::{Node, Value};
use crate::finding::{Findings, Place};
use crate::number::{self, DASHES};
use crate::{KeyPath, suggest};

/// What datasheets print for a key.
const OTHER_FORMS: [(&str, &str); 4] =
    [("minimum", "min"), ("typical", "typ"), ("maximum", "max"), ("freq", "frequency")];

/// Reports them. Returns whether the map is still whole enough to be checked.
pub(super) fn report_unknown(
    node: &Node,
    known: &'static [&'static str],
    path: &dyn Fn() -> KeyPath,
    findings: &mut Findings,
) -> bool {
    let entries = node.entries();
    let mut is_whole = true;
    for (index, entry) in entries.iter().enumerate() {
        let key = &entry.key;
        if known.contains(&key.as_str()) {
            continue;
        }
        let place = Place::Key(path().join(key));
        if findings.is_full() {
            findings.error(place, "", "");
            is_whole = false;
            continue;
        }
        let before_comma = index.checked_sub(1).and_then(|index| entries[index].node.text());
        let before_comma = before_comma.filter(|_| is_bare(entry));
        let unknown = format!("unknown key `{key}`");

        if let Some((name, value)) = run_together(entry).filter(|(name, _)| known.contains(name)) {
            let message = format!("`{key}` lacks a space after the colon");
            findings.error(place, message, format!("write `{name}: {value}`"));
            is_whole = false;
        } else if let Some(whole) =
            before_comma.filter(|&whole| is_numeric(whole) && is_numeric(key))
        {
            findings.error(
                entry.span.map_or(place, Place::Span),
                format!("inside braces, the comma in `{whole},{key}` ends the value"),
                number::comma_help(&format!("{whole},{key}")),
            );
            is_whole = false;
        } else if let Some(meant) = meant(key, known).filter(|key| node.child(key).is_none()) {
            findings.error(place, unknown, format!("did you mean `{meant}`?"));
            entry.meant.set(Some(meant));
        } else if let Some(text) = before_comma {
            let help = format!(
                "inside braces a comma ends the value; if this goes on from `{text}`, put both in one pair of quotes"
            );
            findings.error(place, unknown, help);
        } else {
            let help = match meant(key, known) {
                Some(given) => {
                    format!("`{given}` is given already: check both against the datasheet")
                }
                None => suggest::in_spec(key, known, "keep it in a `note` or under `ratings`"),
            };
            findings.error(place, unknown, help);
            // Whatever refers to something in there would be reported too.
            is_whole &= !matches!(entry.node.value, Value::List(_) | Value::Map(_));
        }
    }
    is_whole
}

/// A longer key is another row: `voltage_ripple` is no `voltage`.
fn meant(key: &str, known: &[&'static str]) -> Option<&'static str> {
    let lower = key.to_lowercase();
    let word = lower.trim_end_matches('.');
    let is_form = |known: &str| {
        word.strip_suffix('s').unwrap_or(word) == known.strip_suffix('s').unwrap_or(known)
            || OTHER_FORMS.contains(&(word, known))
    };
    suggest::only(known, is_form).or_else(|| suggest::misspelt(key, known))
}

/// The key and the value of `key:value`, which YAML takes for one word.
pub(super) fn run_together(entry: &Entry) -> Option<(&str, &str)> {
    entry.key.split_once(':').filter(|_| is_bare(entry))
}

/// Whether this is the `25` of `{ typ: 74,25 }`.
pub(super) fn is_cut_off_digits(entry: &Entry) -> bool {
    is_bare(entry) && is_numeric(&entry.key)
}

fn is_bare(entry: &Entry) -> bool {
    matches!(entry.node.value, Value::Empty)
}

fn is_numeric(text: &str) -> bool {
    text.trim_start_matches(['+', '('])
        .trim_start_matches(DASHES)
        .starts_with(|c: char| c.is_ascii_digit())
}
