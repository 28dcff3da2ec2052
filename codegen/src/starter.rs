//! A new spec to edit, with the schema that its first line points editors at.

use std::env;
use std::path::{Path, PathBuf};

use panel_spec::{did_you_mean, schema};

use crate::failure::{Failure, Result, say};
use crate::output::{self, Destination};
use crate::spec;

const STARTER: &str = include_str!("starter.yaml");
const SCHEMA_LINE: &str = "# yaml-language-server: $schema=";
const SCHEMA_BESIDE: &str = "./panel.schema.json";

/// Writes the commented starter, or a copy of the bundled spec `from`. A file must not exist yet.
pub fn write(from: Option<&str>, output: &Destination) -> Result {
    let text = from.map_or(Ok(STARTER), bundled)?;
    output.must_be_new()?;
    let schema = match output.file() {
            Some(file) if !file.exists() => {
                output::replace(&file.with_file_name(SCHEMA_BESIDE), schema::json().as_bytes())?;
                SCHEMA_BESIDE.to_owned()
            }
            // Standard output or a pipe: where the text will end up is unknown.
            _ => cached_schema().unwrap_or_else(|| {
                say(format_args!(
                    "note: for your editor, run `panel-codegen schema -o {SCHEMA_BESIDE}` beside the file"
                ));
                SCHEMA_BESIDE.to_owned()
            }),
        };
    let body = text.split_inclusive('\n').filter(|line| !line.starts_with(SCHEMA_LINE));
    output.write(format!("{SCHEMA_LINE}{schema}\n{}", body.collect::<String>()))
}

fn bundled(name: &str) -> Result<&'static str> {
    spec::bundled_text(name).ok_or_else(|| {
        let help = did_you_mean(name, spec::bundled().map(|(name, _)| name));
        Failure::Usage(format!("`{name}` is no bundled panel; {help}"))
    })
}

/// Writes the schema to the user's cache, and returns its path.
fn cached_schema() -> Option<String> {
    let folder = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let cache = folder("XDG_CACHE_HOME")
        .or_else(|| folder("LOCALAPPDATA"))
        .or_else(|| Some(folder("HOME")?.join(".cache")))?;
    let release = Path::new("panel-codegen").join(env!("CARGO_PKG_VERSION"));
    let path = cache.join(release).join("panel.schema.json");
    // The editor's line ends at a space.
    let text = path.to_str().filter(|text| !text.contains(char::is_whitespace))?;
    output::replace(&path, schema::json().as_bytes()).ok()?;
    Some(text.to_owned())
}
