use codegen::Result;

use super::flags::OutputFlag;

pub fn run(output: OutputFlag) -> Result {
    output.destination().write(panel_spec::schema::json())
}
