use codegen::{Result, list, spec};

use super::flags::OutputFlag;

pub fn run(output: OutputFlag) -> Result {
    output.destination().write(list::table(&spec::load_bundled()?))
}
