//! From text to a tree that keeps each scalar's spelling and place, and from that tree to the model.

mod de;
mod keys;
mod node;
mod prescan;
mod reader;
mod syntax;

pub(crate) use de::{NUMBER, ROW, deserialize};
pub(crate) use node::{Node, Span, Value};
pub(crate) use reader::parse;

const MAX_DEPTH: usize = 64;
const TOO_DEEP: &str = "the file is nested more than 64 deep";
const TOO_DEEP_HELP: &str =
    "a spec needs 8 levels at most; look for brackets that are never closed";
