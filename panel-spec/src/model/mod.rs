//! The keys of the format. Values are still text here: the checks read them, so that one run can
//! report every one that is wrong.
//!
//! Each key's doc comment and example become the JSON Schema, and from there `docs/format.md`.

#[macro_use]
mod macros;

mod backlight;
mod cells;
mod commands;
mod connectors;
mod display;
mod electrical;
mod modes;
mod registers;
mod rows;
mod spec;

pub(crate) use {
    backlight::*, cells::*, commands::*, connectors::*, display::*, electrical::*, modes::*,
    registers::*, rows::*, spec::*,
};
