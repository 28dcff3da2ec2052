use std::path::PathBuf;

use codegen::{Result, sequence, spec};
use panel_spec::schedule::StatedRamp;

use super::flags::OutputFlag;

#[derive(clap::Args)]
pub struct Args {
    /// A YAML file, or the name of a bundled panel
    spec: PathBuf,
    /// The board's rise or fall time, such as vdd.up=2..5ms
    #[arg(long = "ramp", value_name = "EVENT=MIN..MAX")]
    ramps: Vec<StatedRamp>,
    /// Give the schedule as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    output: OutputFlag,
}

impl Args {
    pub fn run(self) -> Result {
        let output = self.output.destination();
        output.spare([&self.spec])?;
        let panel = spec::load_with_sequence(&self.spec, &self.ramps)?;
        output.write(if self.json { sequence::json(&panel) } else { sequence::table(&panel) })
    }
}
