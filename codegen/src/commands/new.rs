use std::path::PathBuf;

use codegen::output::Destination;
use codegen::{Result, starter};

#[derive(clap::Args)]
#[command(
    after_help = "The first line points editors at the schema. With -o it is written beside \
    FILE, as panel.schema.json. Otherwise it goes to your cache folder."
)]
pub struct Args {
    /// Copy this bundled panel
    #[arg(long, value_name = "NAME")]
    from: Option<String>,
    /// Write to FILE, which must not exist yet
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result {
        starter::write(self.from.as_deref(), &Destination(self.output))
    }
}
