//! The flags that several commands share. The structs have no doc comments, which clap would show.

use std::path::PathBuf;

use codegen::output::Destination;
use codegen::selection::{Choices, Wiring};
use panel_spec::runtime::Level;

#[derive(clap::Args)]
pub struct OutputFlag {
    /// Write to FILE, which is replaced atomically and only if it changed
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl OutputFlag {
    pub fn destination(self) -> Destination {
        Destination(self.output)
    }
}

#[derive(clap::Args)]
pub struct ChoiceFlags {
    /// The timing mode; without it, those that the straps allow, of which `emit` takes the first
    #[arg(long, value_name = "M")]
    mode: Option<String>,
    /// The level of a strap: high, low or open
    #[arg(long = "strap", value_name = "NAME=LEVEL", value_parser = parse_strap)]
    straps: Vec<(String, Wiring)>,
    /// Bits per colour, or 565, where the straps allow several
    #[arg(long, value_name = "N")]
    bits: Option<u16>,
}

impl From<ChoiceFlags> for Choices {
    fn from(ChoiceFlags { mode, straps, bits }: ChoiceFlags) -> Self {
        Self { mode, straps, bits }
    }
}

fn parse_strap(text: &str) -> Result<(String, Wiring), String> {
    let (name, level) = text.rsplit_once('=').unwrap_or((text, ""));
    let wiring = match level.to_lowercase().as_str() {
        "high" | "1" => Wiring::Driven(Level::High),
        "low" | "0" => Wiring::Driven(Level::Low),
        "open" => Wiring::Open,
        _ => return Err("write NAME=high, NAME=low or NAME=open".to_owned()),
    };
    Ok((name.to_owned(), wiring))
}
