use std::path::PathBuf;

use codegen::output::Destination;
use codegen::{Result, import};

#[derive(clap::Args)]
pub struct Args {
    /// An EDID (binary or hex), a compiled device tree or modelines; - for standard input
    file: PathBuf,
    /// The panel's node, if the device tree has several
    #[arg(long, value_name = "PATH")]
    node: Option<String>,
    /// Write to FILE, which must not exist yet
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result {
        let output = Destination(self.output);
        output.must_be_new()?;
        output.write(import::file(&self.file, self.node.as_deref())?)
    }
}
