use panel_spec::{Diagnostic, Severity};
use serde_json::{Value, json};
use tests::edited;
use yaml_rust2::{Yaml, YamlLoader};

pub const BASE: &str = include_str!("base.yaml");

#[track_caller]
pub fn with(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |text, (old, new)| edited(&text, old, new))
}

/// Also checks that there is a panel exactly if there is no error.
#[track_caller]
pub fn diagnose(file: impl AsRef<[u8]>) -> Vec<Diagnostic> {
    let report = panel_spec::load("panel.yaml", file.as_ref());
    let has_errors = report.diagnostics.iter().any(|found| found.severity == Severity::Error);
    assert_eq!(report.panel.is_none(), has_errors);
    report.diagnostics
}

pub fn shown(diagnostics: &[Diagnostic]) -> String {
    diagnostics.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n")
}

/// The message of a file's only diagnostic, which is an error.
#[track_caller]
pub fn only_error(file: impl AsRef<[u8]>) -> String {
    match &diagnose(file)[..] {
        [error] if error.severity == Severity::Error => error.message.clone(),
        others => panic!("expected one error, found:\n{}", shown(others)),
    }
}

/// A spec as another YAML parser than the loader's reads it.
pub fn as_json(text: &str) -> Value {
    fn convert(yaml: &Yaml) -> Value {
        let key = |key| match convert(key) {
            Value::String(key) => key,
            other => other.to_string(),
        };
        match yaml {
            Yaml::Real(text) => json!(text.parse::<f64>().unwrap()),
            Yaml::Integer(number) => json!(number),
            Yaml::String(text) => json!(text),
            Yaml::Boolean(truth) => json!(truth),
            Yaml::Array(items) => items.iter().map(convert).collect(),
            Yaml::Hash(map) => {
                map.iter().map(|(name, value)| (key(name), convert(value))).collect()
            }
            _ => Value::Null,
        }
    }
    // This parser refuses a bare dash as an empty cell, which the loader's takes.
    let text = text.replace(": -,", ": '-',").replace(": - }", ": '-' }").replace(": -}", ": '-'}");
    convert(&YamlLoader::load_from_str(&text).unwrap()[0])
}
