//! Numbers as datasheets print them, read exactly.

use crate::finding::Problem;
use crate::printed::{self, Mark};

/// The hyphen, and what a PDF gives in its place.
pub(crate) const DASHES: [char; 10] = [
    '-', '\u{2010}', '\u{2011}', '\u{2012}', '\u{2013}', '\u{2014}', '\u{2015}', '\u{2212}',
    '\u{fe63}', '\u{ff0d}',
];

fn is_run_sign(c: char) -> bool {
    DASHES.contains(&c) || "~:～".contains(c)
}

/// Reads a decimal number and multiplies it by `10^places`. `None` if a fraction is left.
pub(crate) fn scaled(text: &str, places: u8) -> Result<Option<i64>, Problem> {
    shifted(text, places.into())
}

/// As [`scaled`], but it may divide too.
pub(crate) fn shifted(text: &str, places: i16) -> Result<Option<i64>, Problem> {
    let text = text.trim();
    let (is_negative, unsigned) = match text.strip_prefix(DASHES) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let magnitude = match unsigned.get(..2) {
        Some("0x" | "0X") => radix(text, &unsigned[2..], 16, places)?,
        Some("0b") => radix(text, &unsigned[2..], 2, places)?,
        Some("0o") => radix(text, &unsigned[2..], 8, places)?,
        _ => decimal(text, unsigned, places)?,
    };
    Ok(magnitude.map(|magnitude| if is_negative { -magnitude } else { magnitude }))
}

/// Reads a whole number from 0 to `max`.
pub(crate) fn whole(text: &str, max: u32) -> Result<u32, Problem> {
    let value = scaled(text, 0).map_err(|problem| with_hex_hint(text, problem))?;
    let value = value.ok_or_else(|| {
        Problem::new(format!("`{text}` is not a whole number"), "this key counts whole units")
    })?;
    let fitting = u32::try_from(value).ok().filter(|&value| value <= max);
    fitting.ok_or_else(|| {
        Problem::new(format!("`{text}` is out of range"), format!("this key takes 0 to {max}"))
    })
}

/// Datasheets print 0x1B as `1B` or `1Bh`.
fn with_hex_hint(text: &str, problem: Problem) -> Problem {
    let digits = text.strip_suffix(['h', 'H']).unwrap_or(text);
    let is_hex = (1..=4).contains(&digits.len()) && digits.chars().all(|c| c.is_ascii_hexdigit());
    if is_hex && text.contains(char::is_alphabetic) {
        let binary = text.strip_suffix(['b', 'B']).filter(|bits| is_binary(bits));
        let binary = binary.map(|bits| format!("; if it is binary, write `0b{bits}`"));
        let help =
            format!("if it is hexadecimal, write `0x{digits}`{}", binary.unwrap_or_default());
        Problem::new(problem.message, help)
    } else {
        problem
    }
}

fn is_binary(digits: &str) -> bool {
    !digits.is_empty() && digits.chars().all(|c| c.is_digit(2))
}

/// For `74,25`. Only three digits after the comma can be thousands.
pub(crate) fn comma_help(text: &str) -> String {
    let fraction = format!("write `{}` for a fraction", text.replace(',', "."));
    let is_group = |group: &str| group.chars().take_while(char::is_ascii_digit).count() == 3;
    if text.split(',').skip(1).all(is_group) {
        format!("{fraction}, or `{}` for thousands", text.replace(',', ""))
    } else {
        fraction
    }
}

/// Reads `7`, `36-40`, `36~40` or `6:0`, and returns both ends in the order given.
pub(crate) fn run(text: &str, max: u32) -> Result<(u32, u32), Problem> {
    let text = text.trim();
    let ends = text.split_once("..").or_else(|| text.split_once(is_run_sign));
    let (first, last) = ends.filter(|(first, _)| !first.is_empty()).unwrap_or((text, text));
    Ok((whole(first.trim(), max)?, whole(last.trim(), max)?))
}

/// Parts `74.25 MHz` into the number and the unit, which may be empty.
pub(crate) fn split_unit(text: &str) -> (&str, &str) {
    let text = text.trim();
    let unsigned = text.trim_start_matches('+').trim_start_matches(DASHES);
    if matches!(unsigned.get(..2), Some("0x" | "0X" | "0b" | "0o")) {
        return text.split_once(' ').unwrap_or((text, ""));
    }
    let is_exponent = |rest: &str| {
        rest.starts_with(['e', 'E'])
            && rest[1..]
                .starts_with(|c: char| c.is_ascii_digit() || c == '+' || DASHES.contains(&c))
    };
    // Generous, so that `10.8~13.2 V` is refused for its number and not for its unit.
    let is_numeric = |c: char| c.is_ascii_digit() || "+±.,_ ".contains(c) || is_run_sign(c);
    let end = text.char_indices().find(|&(at, c)| !is_numeric(c) && !is_exponent(&text[at..]));
    match end {
        Some((at, _)) if at > 0 => (text[..at].trim_end(), &text[at..]),
        _ => (text, ""),
    }
}

fn radix(text: &str, digits: &str, radix: u32, places: i16) -> Result<Option<i64>, Problem> {
    let digits = digits.replace('_', "");
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        return Err(not_a_number(text));
    }
    let value = i64::from_str_radix(&digits, radix).map_err(|_| too_large(text))?;
    decimal(text, &value.to_string(), places)
}

fn decimal(text: &str, unsigned: &str, places: i16) -> Result<Option<i64>, Problem> {
    let (mantissa, exponent) = match unsigned.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (
            mantissa,
            exponent.replace(DASHES, "-").parse::<i16>().map_err(|_| not_a_number(text))?,
        ),
        None => (unsigned, 0),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let is_digits =
        |part: &str, spacer| part.bytes().all(|byte| byte.is_ascii_digit() || Some(byte) == spacer);
    if !is_digits(whole, Some(b'_'))
        || !is_digits(fraction, None)
        || !mantissa.contains(|c: char| c.is_ascii_digit())
    {
        return Err(not_a_number(text));
    }
    let significant = whole.trim_start_matches('0');
    if whole.starts_with('0') && significant.len() > 1 && mantissa == whole {
        let sign = text.strip_suffix(unsigned).unwrap_or("");
        let binary = is_binary(whole).then(|| format!(", or `{sign}0b{whole}` for binary"));
        return Err(Problem::new(
            format!("`{text}` starts with a zero, which some YAML readers take for octal"),
            format!(
                "write `{sign}{significant}` for decimal, or `{sign}0x{significant}` for hexadecimal{}",
                binary.unwrap_or_default()
            ),
        ));
    }

    let fraction = fraction.trim_end_matches('0');
    let mut value = 0_i64;
    for digit in whole.bytes().chain(fraction.bytes()).filter(u8::is_ascii_digit) {
        let next = value.checked_mul(10).and_then(|value| value.checked_add((digit - b'0').into()));
        value = next.ok_or_else(|| too_large(text))?;
    }
    let shift = i64::from(places) + i64::from(exponent) - fraction.len() as i64;
    let factor =
        u32::try_from(shift.unsigned_abs()).ok().and_then(|shift| 10_i64.checked_pow(shift));
    match factor {
        _ if value == 0 => Ok(Some(0)),
        _ if shift >= 0 => factor
            .and_then(|factor| value.checked_mul(factor))
            .map(Some)
            .ok_or_else(|| too_large(text)),
        Some(factor) if value % factor == 0 => Ok(Some(value / factor)),
        _ => Ok(None),
    }
}

fn too_large(text: &str) -> Problem {
    Problem::new(
        format!("`{text}` has too many digits to compute with"),
        "check the number and its unit",
    )
}

fn not_a_number(text: &str) -> Problem {
    if let Some(help) = printed::tolerance_help(text, "").or_else(|| printed::formula_help(text)) {
        return Problem::new(format!("`{text}` is not a number"), help);
    }
    let (number, unit) = split_unit(text);
    if unit.is_empty() && text.contains(',') {
        return Problem::new(format!("the comma in `{text}` is ambiguous"), comma_help(text));
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let ends = number.split_once(is_run_sign).filter(|(low, _)| low.contains(is_digit));
    let help = if ends.is_some() && number.contains(':') {
        "give a ratio as one number, such as `1000` for a contrast of 1000:1".to_owned()
    } else if let Some((low, high)) = ends.filter(|(_, high)| high.contains(is_digit)) {
        format!(
            "a range has a key for each end: `min: {}, max: {}`, with its `unit`",
            low.trim(),
            high.trim()
        )
    } else if Mark::of(text).is_some_and(Mark::is_empty_cell) {
        "nothing can be made without it: give your best value, with an `assumed` caveat".to_owned()
    } else if unit.starts_with(printed::starts_unit) {
        format!("this key takes a bare number: work out what `{text}` comes to")
    } else {
        "write it like `74.25`, `-0.3` or `0x72`; leave an empty cell out".to_owned()
    };
    Problem::new(format!("`{text}` is not a number"), help)
}
