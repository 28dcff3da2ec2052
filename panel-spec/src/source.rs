//! From a file as an editor saved it to plain UTF-8 with LF line ends.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::finding::{Findings, Place};

/// The most bytes that a spec may have.
pub const MAX_FILE_SIZE: usize = 1 << 20;

const SOFT_HYPHEN: char = '\u{ad}';

/// Windows-1252 from 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads a spec for [`load`](crate::load), but no more than it takes to see that it is too large.
pub fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Control characters, and those that reorder text: no output could show them faithfully.
pub(crate) fn is_hidden(c: char) -> bool {
    (c.is_control() && c != '\n' && c != '\t')
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

pub(crate) fn decode(bytes: &[u8], findings: &mut Findings) -> String {
    if bytes.len() > MAX_FILE_SIZE {
        findings.error(
            Place::Offset(0),
            "the file is larger than 1 MiB",
            "a spec holds one panel; is this the right file?",
        );
        return String::new();
    }
    let (text, is_whole) = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => single_bytes(bytes),
    };
    let text = normalise(text);
    if !is_whole {
        let offset = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(text.len());
        findings.error(
            Place::Offset(offset),
            "this is neither UTF-8 nor UTF-16 nor Windows-1252, or it is damaged",
            "save the file as UTF-8, and retype this character if it is still wrong",
        );
    } else if let Some((offset, hidden)) = first_hidden(&text) {
        let message = format!("the file holds the control character U+{:04X}", u32::from(hidden));
        let help = "retype what the datasheet shows here, such as a µ, or else delete it; if the file isn't UTF-8, UTF-16 or Windows-1252, save it as UTF-8";
        findings.error(Place::Offset(offset), message, help);
    }
    text
}

fn first_hidden(text: &str) -> Option<(usize, char)> {
    let plain = text.bytes().position(|byte| !matches!(byte, b' '..=b'~' | b'\n'))?;
    text[plain..].char_indices().find(|&(_, c)| is_hidden(c)).map(|(offset, c)| (plain + offset, c))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, bool) {
    let (pairs, rest) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
    match String::from_utf16(&units) {
        Ok(text) => (text, rest.is_empty()),
        Err(_) => (String::from_utf16_lossy(&units), false),
    }
}

fn single_bytes(bytes: &[u8]) -> (String, bool) {
    if let Ok(text) = str::from_utf8(bytes) {
        return (text.to_owned(), true);
    }
    // Read as Windows-1252, parts in UTF-8 or in another code page would be garbled without a word.
    let has_utf8 = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    if has_utf8 || bytes.windows(6).any(is_another_script) {
        return (String::from_utf8_lossy(bytes).into_owned(), false);
    }
    let high: Vec<char> = WINDOWS_1252.chars().collect();
    let decode = |&byte: &u8| match byte {
        0x80..=0x9F => high[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    (bytes.iter().map(decode).collect(), true)
}

/// Western text has a letter or a sign beyond ASCII here and there, and not whole words of them.
fn is_another_script(bytes: &[u8]) -> bool {
    let is_new = |&(index, byte): &(usize, &u8)| !byte.is_ascii() && !bytes[..index].contains(byte);
    bytes.iter().enumerate().filter(is_new).count() >= 4
}

/// What a PDF or an East Asian keyboard gives in the place of ASCII.
fn plain(c: char) -> Option<char> {
    match c {
        '\u{feff}' | '\u{200b}' | '\u{2060}' => None,
        '\u{a0}' | '\u{2002}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' => char::from_u32(u32::from(c) - 0xFEE0),
        _ => Some(c),
    }
}

/// A PDF may give a soft hyphen for a minus or in a run. Within a word it only marks a break.
fn without_soft_hyphens(text: &str) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut parts = text.split(SOFT_HYPHEN);
    let mut before = parts.next().unwrap_or_default();
    let mut result = before.to_owned();
    for after in parts {
        let word =
            &before[before.trim_end_matches(|c: char| c.is_alphanumeric() || c == '.').len()..];
        let next = after.trim_start_matches(' ');
        let is_sign = if word.trim_end_matches(['e', 'E']).chars().all(|c| is_digit(c) || c == '.')
            && !word.starts_with(['e', 'E'])
        {
            next.trim_start_matches(['.', '(']).starts_with(is_digit)
                || (word.is_empty() && after.starts_with('V'))
        } else {
            // `VDD-0.4`, but not the name `T-1`.
            next.starts_with(is_digit)
                && next
                    .trim_start_matches(is_digit)
                    .strip_prefix('.')
                    .is_some_and(|rest| rest.starts_with(is_digit))
        };
        if is_sign {
            result.push('\u{2010}');
        }
        result += after;
        before = after;
    }
    result
}

fn normalise(mut text: String) -> String {
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    if !text.is_ascii() {
        text = text.chars().filter_map(plain).collect();
    }
    if text.contains(SOFT_HYPHEN) {
        text = without_soft_hyphens(&text);
    }
    text
}
