use codegen::Result;

use super::flags::OutputFlag;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    output: OutputFlag,
}

impl Args {
    pub fn run(self) -> Result {
        self.output.destination().write(panel_spec::schema::json())
    }
}
