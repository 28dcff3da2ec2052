use std::path::PathBuf;

use codegen::Result;
use codegen::output::Destination;
use codegen::starter::{self, Origin};

#[derive(clap::Args)]
#[command(
    after_help = "The first line points editors at the schema. With -o it is written beside \
    FILE, as panel.schema.json. Otherwise it goes to your cache folder."
)]
pub struct Args {
    /// Copy this bundled panel
    #[arg(long, value_name = "NAME")]
    from: Option<String>,
    #[arg(long, value_name = "NAME", conflicts_with = "from", help = controller_help())]
    controller: Option<String>,
    /// Write to FILE, which must not exist yet
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

fn controller_help() -> String {
    format!("Start from this controller's datasheet: {}", starter::controllers().join(", "))
}

impl Args {
    pub fn run(self) -> Result {
        let origin = match (&self.from, &self.controller) {
            (Some(name), _) => Origin::Bundled(name),
            (None, Some(name)) => Origin::Controller(name),
            (None, None) => Origin::Invented,
        };
        starter::write(origin, &Destination(self.output))
    }
}
