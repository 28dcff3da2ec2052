use std::path::PathBuf;

use codegen::import::init;
use codegen::output::Destination;
use codegen::{Result, import};

#[derive(clap::Args)]
pub struct Args {
    /// An EDID (binary or hex), a compiled device tree or modelines, or init code with --commands; - for standard input
    file: PathBuf,
    /// Read a vendor's init code, and print only the `commands:` section
    #[arg(long)]
    commands: bool,
    /// The panel's node or the list of commands, if the file has several
    #[arg(long, value_name = "NAME")]
    node: Option<String>,
    /// A header that defines symbols of the init code; several are read in their order
    #[arg(long, value_name = "FILE", requires = "commands")]
    with: Vec<PathBuf>,
    /// Define a symbol of the init code, or a call: -D 'send(x)=write_data(x)'
    #[arg(short = 'D', long, value_name = "NAME[=VALUE]", requires = "commands")]
    define: Vec<String>,
    /// Say that a symbol of the init code is not defined
    #[arg(short = 'U', long, value_name = "NAME", requires = "commands")]
    undefine: Vec<String>,
    /// Write to FILE, which must not exist yet
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result {
        let output = Destination(self.output);
        output.must_be_new()?;
        let node = self.node.as_deref();
        output.write(if self.commands {
            let options = init::Options { node, defined: &self.define, undefined: &self.undefine };
            init::file(&self.file, &self.with, &options)?
        } else {
            import::file(&self.file, node)?
        })
    }
}
