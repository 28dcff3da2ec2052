use std::path::PathBuf;

use codegen::check::{self, Options};
use codegen::{Failure, Result};

use super::conclude;
use super::flags::OutputFlag;

#[derive(clap::Args)]
pub struct Args {
    /// YAML files, or names of bundled panels
    #[arg(required = true, value_name = "SPEC")]
    specs: Vec<PathBuf>,
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
    /// Give the diagnostics as JSON, on standard output
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    output: OutputFlag,
}

impl Args {
    pub fn run(self) -> Result {
        let output = self.output.destination();
        output.spare(&self.specs)?;
        let outcome =
            check::specs(&self.specs, Options { is_strict: self.strict, is_json: self.json })?;
        if outcome.unreadable.is_empty() {
            return conclude(&output, outcome.answer);
        }
        output.write(outcome.answer.text)?;
        Err(Failure::Usage(outcome.unreadable.join("\nerror: ")))
    }
}
