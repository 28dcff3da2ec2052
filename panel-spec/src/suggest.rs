//! Remedies for a word that names nothing.
//!
//! Datasheets tell things apart by one letter: `VGH` and `VGL`, `VDD` and `AVDD`, `min` and `max`.
//! So the nearest word is not offered, but only one of which this is evidently another spelling.

const MAX_LISTED: usize = 24;
const MAX_COMPARED: usize = 500;
const MAX_WORD: usize = 64;
/// A shorter word may be an abbreviation, in which each letter counts.
const LONG_WORD: usize = 6;
const SPACERS: [char; 5] = ['_', ' ', '.', '-', '/'];

/// For an argument of a command: "did you mean `x`?" if `word` misspells one of `known` or is
/// cut short, or else a list of them.
pub fn did_you_mean<S: AsRef<str>>(word: &str, known: impl IntoIterator<Item = S>) -> String {
    remedy(known, "", |known| misspelt(word, known).or_else(|| completed(word, known)))
}

/// For a word in a spec, where `VDD` doesn't stand for `VDDIO`. `otherwise` follows a list.
pub(crate) fn in_spec<S: AsRef<str>>(
    word: &str,
    known: impl IntoIterator<Item = S>,
    otherwise: &str,
) -> String {
    remedy(known, otherwise, |known| misspelt(word, known))
}

fn remedy<S: AsRef<str>>(
    known: impl IntoIterator<Item = S>,
    otherwise: &str,
    meant: impl for<'a> Fn(&[&'a str]) -> Option<&'a str>,
) -> String {
    let known: Vec<S> = known.into_iter().take(MAX_COMPARED).collect();
    let known: Vec<&str> = known.iter().map(S::as_ref).collect();
    if let Some(meant) = meant(&known) {
        return format!("did you mean `{meant}`?");
    }
    let list = match known.len() {
        0 => return "there is none to choose from: declare it first".to_owned(),
        1 => format!("there is only `{}`", known[0]),
        2..=MAX_LISTED => format!("the choices are `{}`", known.join("`, `")),
        _ => format!("the choices are `{}` and more", known[..MAX_LISTED].join("`, `")),
    };
    if otherwise.is_empty() { list } else { format!("{list}; if this is another, {otherwise}") }
}

/// The one of `known` that `word` misspells.
pub(crate) fn misspelt<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    if word.len() > MAX_WORD || !word.contains(char::is_alphabetic) {
        return None;
    }
    let own = parts(word);
    let is_slip = |known: &str| {
        let other = parts(known);
        own.len() == other.len() && own.iter().zip(&other).all(|(a, b)| a == b || is_typo(a, b))
    };
    let letters = |word: &str| {
        let mut letters: Vec<_> = parts(word).concat().chars().collect();
        letters.sort_unstable();
        letters
    };
    let known: Vec<_> = known.iter().copied().filter(|known| known.len() <= MAX_WORD).collect();
    only(&known, |known| parts(known).concat() == own.concat()).or_else(|| {
        // Beside `rgb` and `bgr`, `rbg` is a third order.
        let meant = letters(only(&known, is_slip)?);
        only(&known, |known| letters(known) == meant)
    })
}

/// As a shell completes it: `vd` is `vdd` beside `vddb`, and `vg` is neither `vgh` nor `vgl`.
fn completed<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    let mut longer = known.iter().copied().filter(|known| known.starts_with(word));
    let shortest = longer.clone().min_by_key(|known| known.len())?;
    longer.all(|known| known.starts_with(shortest)).then_some(shortest)
}

pub(crate) fn only<'a>(known: &[&'a str], fits: impl Fn(&str) -> bool) -> Option<&'a str> {
    let mut fitting = known.iter().copied().filter(|known| fits(known));
    let first = fitting.next()?;
    fitting.all(|other| other == first).then_some(first)
}

/// In lower case. A sign at either end, as in `/RESET` or `VLED-`, is no spacer.
fn parts(word: &str) -> Vec<String> {
    if word.starts_with(SPACERS) || word.ends_with(SPACERS) {
        return vec![word.to_lowercase()];
    }
    word.split(SPACERS).map(str::to_lowercase).collect()
}

/// Two letters swapped, or one wrong within a long word. The ends and the digits carry meaning, as
/// in `nRESET`, `RESETB` and `50hz`.
fn is_typo(word: &str, known: &str) -> bool {
    let (word, known): (Vec<_>, Vec<_>) = (word.chars().collect(), known.chars().collect());
    let start = word.iter().zip(&known).take_while(|(a, b)| a == b).count();
    let (own, other) = (&word[start..], &known[start..]);
    let end = own.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
    let (own, other) = (&own[..own.len() - end], &other[..other.len() - end]);
    let is_edit = match (own, other) {
        ([a, b], [c, d]) => (a, b) == (d, c),
        ([] | [_], [] | [_]) => end > 0 && word.len().max(known.len()) >= LONG_WORD,
        _ => false,
    };
    is_edit && start > 0 && own.iter().chain(other).all(|c| c.is_alphabetic())
}
