//! Rockchip's `panel-init-sequence` and `panel-exit-sequence`, in a source or a compiled tree.

use super::c::{self, Kind, Token, Unit as SourceUnit};
use super::choice::Choices;
use super::list::{Commands, Entry, Unit};
use super::records::{Byte, Record, records};
use super::stop::{Place, Result, Stop};
use super::text::quoted;
use crate::import::fdt::Node;

const INIT: &str = "panel-init-sequence";
const EXIT: &str = "panel-exit-sequence";
/// Far more than a board has. Each costs memory for its path.
const MAX_SEQUENCES: usize = 1024;
const MAX_NAME: usize = 256;

/// The driver picks the short or long packet by the length, so the type only tells DCS from generic.
fn packet(bytes: &[Byte]) -> Result<Record> {
    let at = bytes[0].at;
    let entries: fn(&[u8]) -> _ = match bytes[0].value {
        0x05 | 0x15 | 0x39 => |packet| [Some(Entry::Command(packet[3..].to_vec())), wait(packet)],
        0x03 | 0x13 | 0x23 | 0x29 => {
            |packet| [Some(Entry::Generic(packet[3..].to_vec())), wait(packet)]
        }
        other => {
            let cause = format!(
                "the packet type {other:02X} is neither DCS (05, 15, 39) nor generic (03, 13, 23, 29)"
            );
            return Err(Stop::new(at, cause));
        }
    };
    match bytes.get(2).map(|length| length.value) {
        None => Err(Stop::new(at, "the last packet has no length")),
        Some(0) => Err(Stop::new(at, "the packet states 0 bytes, and needs a command")),
        Some(length) => {
            Ok(Record { head: 3, stated: length.into(), has_wait_byte: false, entries })
        }
    }
}

fn wait(packet: &[u8]) -> Option<Entry> {
    Entry::wait(packet[1].into(), Unit::Ms)
}

pub fn compiled(root: &Node<'_>, choices: &mut Choices) -> Result<Commands> {
    fn collect<'a>(path: &str, node: &'a Node<'a>, panels: &mut Vec<(String, &'a Node<'a>)>) {
        if (node.has(INIT) || node.has(EXIT)) && panels.len() < MAX_SEQUENCES {
            panels.push((if path.is_empty() { "/" } else { path }.to_owned(), node));
        }
        for child in &node.children {
            collect(&format!("{path}/{}", child.name), child, panels);
        }
    }
    let mut panels = Vec::new();
    collect("", root, &mut panels);
    let path = choices.list(panels.iter().map(|(path, _)| (&**path, Place::File)))?;
    let read = |name| {
        let panel = panels.iter().find(|(own, _)| own == path);
        let value = panel.and_then(|(_, node)| node.property(name)).unwrap_or_default();
        records(&Byte::numbered(value, 0), packet).map_err(|stop| match stop {
            Stop::Fault { at, cause, .. } => {
                Stop::new(Place::File, format!("{path}: {at} of `{name}`: {cause}"))
            }
            other => other,
        })
    };
    Ok(Commands { init: read(INIT)?, exit: read(EXIT)? })
}

/// The sequence that these tokens assign, and what follows the `=`.
fn assignment<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<(&'static str, &'t [Token<'a>])> {
    let [first, _, _, _, _, equals, value @ ..] = tokens else { return None };
    if !first.is("panel") || !equals.is("=") {
        return None;
    }
    let name: String = tokens[..5].iter().map(|token| token.text).collect();
    [INIT, EXIT].into_iter().find(|own| *own == name).map(|name| (name, value))
}

pub fn is_source(tokens: &[Token<'_>]) -> bool {
    (0..tokens.len()).any(|at| assignment(&tokens[at..]).is_some())
}

struct Sequence<'t, 'a> {
    path: String,
    name: &'static str,
    first: &'t Token<'a>,
    value: &'t [Token<'a>],
}

pub fn source(unit: &SourceUnit<'_>, choices: &mut Choices) -> Result<Commands> {
    let sequences = sequences(unit.own())?;
    let path = choices.list(sequences.iter().map(|found| (&*found.path, found.first.at)))?;
    let own: Vec<_> = sequences.iter().filter(|found| found.path == path).collect();
    unit.enter(own.iter().map(|found| found.first))?;
    // As in dtc, the last assignment holds.
    let read = |name| match own.iter().rfind(|found| found.name == name) {
        Some(found) => records(&bytes(unit, found.value)?, packet),
        None => Ok(Vec::new()),
    };
    Ok(Commands { init: read(INIT)?, exit: read(EXIT)? })
}

fn sequences<'t, 'a>(tokens: &'t [Token<'a>]) -> Result<Vec<Sequence<'t, 'a>>> {
    let (mut sequences, mut path, mut start) = (Vec::new(), Vec::new(), 0);
    for (index, token) in tokens.iter().enumerate() {
        // `&{/path}` is part of a name.
        let is_reference = |at: usize| at > 0 && tokens[at].is("{") && tokens[at - 1].is("&");
        match token.text {
            _ if token.kind == Kind::Include && start == index => {}
            "{" if !is_reference(index) => {
                let name = tokens[start..index].rsplit(|token| token.is(":")).next();
                let name = name.unwrap_or_default().iter().flat_map(|token| token.text.chars());
                let name: String = name.filter(|c| !"&{}".contains(*c)).take(MAX_NAME).collect();
                path.push(name);
            }
            "}" if start == index => drop(path.pop()),
            ";" => {
                let statement = &tokens[start..index];
                let found =
                    (0..statement.len()).find_map(|at| Some((at, assignment(&statement[at..])?)));
                if let Some((at, (name, value))) = found {
                    if sequences.len() == MAX_SEQUENCES {
                        let cause = format!("there are more than {MAX_SEQUENCES} sequences");
                        return Err(Stop::new(token.at, cause));
                    }
                    let path = if path.is_empty() { "/".to_owned() } else { path.join("/") };
                    let path = path.replace("//", "/");
                    sequences.push(Sequence { path, name, first: &statement[at], value });
                }
            }
            _ => continue,
        }
        start = index + 1;
    }
    match tokens[start..].first() {
        Some(token) if is_source(&tokens[start..]) => Err(Stop::new(token.at, "a `;` is missing")),
        _ => Ok(sequences),
    }
}

/// `[05 78]`, or the cells that dtc prints for the same bytes.
fn bytes(unit: &SourceUnit<'_>, mut value: &[Token<'_>]) -> Result<Vec<Byte>> {
    unit.certain(value)?;
    let mut bytes = Vec::new();
    let mut width = 4;
    while let [first, rest @ ..] = value {
        let unread = |token: &Token<'_>, what| {
            Stop::new(token.at, format!("{} is no {what}", quoted(token.text)))
        };
        let close = match (first.text, rest) {
            (",", _) => {
                (value, width) = (rest, 4);
                continue;
            }
            ("/", [bits, _, size, rest @ ..]) if bits.is("bits") && size.is("8") => {
                (value, width) = (rest, 1);
                continue;
            }
            ("[", _) => "]",
            ("<", _) => ">",
            _ => return Err(unread(first, "list of bytes")),
        };
        let end = rest.iter().position(|token| token.is(close));
        let end = end.ok_or_else(|| unread(first, "list of bytes"))?;
        for token in &rest[..end] {
            let values = if first.is("[") {
                let digit = |digit: u8| char::from(digit).to_digit(16);
                let pair = |&[high, low]: &[u8; 2]| Some((digit(high)? << 4 | digit(low)?) as u8);
                let (pairs, odd) = token.text.as_bytes().as_chunks();
                let values: Option<Vec<_>> = pairs.iter().map(pair).collect();
                values
                    .filter(|_| odd.is_empty())
                    .ok_or_else(|| unread(token, "pair of hexadecimal digits"))?
            } else {
                let cell = c::number(token.text).filter(|cell| cell >> (8 * width) == 0);
                cell.ok_or_else(|| unread(token, "number that fits its cell"))?.to_be_bytes()
                    [8 - width..]
                    .to_vec()
            };
            bytes.extend(values.into_iter().map(|value| Byte { value, at: token.at }));
        }
        value = &rest[end + 1..];
    }
    Ok(bytes)
}
