use std::path::PathBuf;

use codegen::{Result, compare, spec};

use super::conclude;
use super::flags::{ChoiceFlags, OutputFlag};

#[derive(clap::Args)]
pub struct Args {
    /// The panel that the board was built for: a YAML file, or the name of a bundled panel
    a: PathBuf,
    /// The panel that is to take its place
    b: PathBuf,
    #[command(
        flatten,
        next_help_heading = "How the board drives A (each mode and format that these allow is judged)"
    )]
    choices: ChoiceFlags,
    #[command(flatten, next_help_heading = None::<&str>)]
    output: OutputFlag,
}

impl Args {
    pub fn run(self) -> Result {
        let output = self.output.destination();
        output.spare([&self.a, &self.b])?;
        let (a, b) = (spec::load(&self.a)?, spec::load(&self.b)?);
        conclude(&output, compare::panels(&a, &b, &self.choices.into())?)
    }
}
