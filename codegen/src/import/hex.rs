//! An EDID as text: plain hex, a C array, or what edid-decode, xrandr, xxd or i2cdump print.

use super::draft::Draft;
use super::edid;
use super::input::Input;
use crate::formats::edid::{BLOCK, HEADER, declared_size};

/// A line that starts with an offset has this many bytes, and may go on with them as text.
const ROW: usize = 16;

pub fn read(input: &Input<'_>) -> Option<Result<Draft, String>> {
    let bytes = find(&input.text()?).transpose()?;
    Some(bytes.and_then(|bytes| edid::draft(&bytes)))
}

/// The bytes from an EDID's header on. `None` if the text has no such header.
fn find(text: &str) -> Result<Option<Vec<u8>>, String> {
    let mut found = None;
    let mut run = Vec::new();
    let mut lines = (1..).zip(text.lines());
    loop {
        let line = lines.next();
        let stray = match line.map(|(number, line)| (number, read_line(line, &mut run))) {
            Some((_, Ok(()))) => continue,
            Some((number, Err(word))) => Some((number, word)),
            None => None,
        };
        if let Some(start) = run.windows(HEADER.len()).position(|bytes| bytes == HEADER) {
            let bytes = run.split_off(start);
            if let Some((number, word)) =
                stray.filter(|_| bytes.len() < declared_size(&bytes).unwrap_or(BLOCK))
            {
                let word: String = word.chars().take(32).collect();
                return Err(format!(
                    "line {number}: `{}` is not hex bytes, and the EDID is truncated there, after {} bytes",
                    word.escape_debug(),
                    bytes.len()
                ));
            }
            if found.replace(bytes).is_some() {
                return Err("the text holds more than one EDID: keep only the panel's".to_owned());
            }
        }
        if line.is_none() {
            return Ok(found);
        }
        run.clear();
    }
}

/// Adds a line's bytes. The error is the first word that isn't hex.
fn read_line<'a>(line: &'a str, bytes: &mut Vec<u8>) -> Result<(), &'a str> {
    // Whatever declares a C array comes before its brace.
    let line = line
        .split_once('{')
        .filter(|(before, _)| before.contains('='))
        .map_or(line, |(_, rest)| rest);
    let words = line.split(|c: char| c.is_whitespace() || ",{};".contains(c));
    let mut words = words.filter(|word| !word.is_empty()).peekable();
    let has_offset = words.next_if(|word| word.ends_with(':')).is_some();
    let start = bytes.len();
    for word in words {
        let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
        let (pairs, []) = digits.as_bytes().as_chunks::<2>() else { return Err(word) };
        let digit = |byte: u8| char::from(byte).to_digit(16);
        let byte = |&[high, low]: &[u8; 2]| Some((digit(high)? << 4 | digit(low)?) as u8);
        bytes.extend(pairs.iter().map(byte).collect::<Option<Vec<u8>>>().ok_or(word)?);
        if has_offset && bytes.len() - start == ROW && line.contains("  ") {
            break;
        }
    }
    Ok(())
}
