use std::path::PathBuf;

use codegen::{Failure, Result, emit, output, say, spec};

#[derive(clap::Args)]
pub struct Args {
    /// The folder for the headers
    #[arg(short, long, value_name = "DIR", default_value = "generated")]
    output: PathBuf,
    /// Write nothing, and fail if a header on disk is stale
    #[arg(long)]
    check: bool,
}

impl Args {
    pub fn run(self) -> Result {
        let mut is_any_stale = false;
        for panel in spec::load_bundled()? {
            let (path, header) =
                (self.output.join(emit::c_file_name(&panel)), emit::c_header(&panel)?);
            if !self.check {
                let verb =
                    if output::replace(&path, header.as_bytes())? { "wrote" } else { "kept" };
                output::print(format!("{verb} {}\n", path.display()))?;
            } else if !output::is_current(&path, header.as_bytes()) {
                say(format_args!("error: {}", output::stale(&path)));
                is_any_stale = true;
            }
        }
        if is_any_stale { Err(Failure::No) } else { Ok(()) }
    }
}
