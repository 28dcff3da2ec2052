//! Writes the tables of `docs/format.md` from the schema, so that the two can't drift apart.

use std::fs;

use serde_json::Value;
use tests::{assert_current, root};

use crate::schema::SCHEMA;

const PAGE: &str = "docs/format.md";
const MARKER: &str =
    "<!-- The rest is generated from the schema by tests/tests/authoring/reference.rs. -->\n";

/// A map with fixed keys, and the paths at which a spec has one.
struct Section {
    schema: &'static Value,
    paths: Vec<String>,
}

/// The name and the body of the definition that a schema refers to.
fn definition(schema: &Value) -> Option<(&str, &'static Value)> {
    let name = schema["$ref"].as_str()?.rsplit('/').next()?;
    Some((name, &SCHEMA["definitions"][name]))
}

fn keys(section: &'static Value) -> impl Iterator<Item = (&'static String, &'static Value)> {
    section["properties"].as_object().unwrap().iter()
}

fn collect(schema: &'static Value, path: String, sections: &mut Vec<Section>) {
    if let Some((_, body)) = definition(schema) {
        collect(body, path, sections);
    } else if schema.get("properties").is_some() {
        if let Some(known) = sections.iter_mut().find(|known| std::ptr::eq(known.schema, schema)) {
            return known.paths.push(path);
        }
        sections.push(Section { schema, paths: vec![path.clone()] });
        for (key, property) in keys(schema) {
            let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
            collect(&property["anyOf"][0], path, sections);
        }
    } else if let Some(inner) = schema.get("items").or(schema.get("additionalProperties")) {
        collect(inner, format!("{path}.*"), sections);
    }
}

/// What a key takes, in words.
fn kind(schema: &Value) -> String {
    let text = |value: &Value| value["$comment"].as_str().unwrap().to_owned();
    match definition(schema) {
        Some(("Text", _)) => "text".to_owned(),
        Some(("Number", _)) => "number".to_owned(),
        Some(("Run", _)) => "number or run".to_owned(),
        Some(("RowAnything", _)) => "row in any unit".to_owned(),
        Some((name, _)) if name.starts_with("Unit") => units(name).unwrap(),
        Some((name, body)) if name == "Entry" || name.starts_with("Choice") => text(body),
        Some((name, _)) if name.starts_with("Row") => units(&name.replacen("Row", "Unit", 1))
            .map_or("row".to_owned(), |units| format!("row in {units}")),
        Some(_) => "section".to_owned(),
        None if schema["type"] == "array" => format!("list: {}", kind(&schema["items"])),
        None if schema["type"] == "object" => {
            format!("map: {}", kind(&schema["additionalProperties"]))
        }
        None if schema.is_null() => "number".to_owned(), // `format`
        None => panic!("the reference has no words for {schema}"),
    }
}

fn units(name: &str) -> Option<String> {
    let units = SCHEMA["definitions"][name]["anyOf"][0]["enum"].as_array()?;
    Some(units.iter().map(|unit| format!("`{}`", yaml(unit))).collect::<Vec<_>>().join(", "))
}

fn yaml(value: &Value) -> String {
    let joined = |parts: Vec<String>| parts.join(", ");
    match value {
        Value::String(text) if text.parse::<f64>().is_err() => text.clone(),
        Value::Array(items) => format!("[{}]", joined(items.iter().map(yaml).collect())),
        Value::Object(keys) if !keys.is_empty() => {
            let keys = keys.iter().map(|(key, value)| format!("{key}: {}", yaml(value)));
            format!("{{ {} }}", joined(keys.collect()))
        }
        other => other.to_string(),
    }
}

fn table(section: &Section) -> String {
    let title = match &section.paths[..] {
        [path] if path.is_empty() => "Top level".to_owned(),
        paths => format!("`{}`", paths.join("`, `")),
    };
    let required = section.schema["required"].as_array().unwrap();
    let rows = keys(section.schema).map(|(key, property)| {
        let mark = if required.contains(&key.as_str().into()) { "**" } else { "" };
        format!(
            "| {mark}`{key}`{mark} | {} | {} | `{}` |\n",
            kind(&property["anyOf"][0]),
            property["description"].as_str().unwrap(),
            yaml(&property["examples"][0])
        )
    });
    format!(
        "\n### {title}\n\n| Key | Takes | Meaning | Example |\n|---|---|---|---|\n{}",
        rows.collect::<String>()
    )
}

fn unit_tables() -> String {
    let definitions = SCHEMA["definitions"].as_object().unwrap();
    let mut steps = Vec::new();
    for (name, row) in definitions.iter().filter(|(name, _)| name.starts_with("Row")) {
        let step = row["$comment"].as_str().unwrap().split_once(", in steps of ");
        if let Some((measure, step)) = step {
            let units = units(&name.replacen("Row", "Unit", 1)).unwrap_or("none".to_owned());
            let measure = measure.trim_start_matches("A row of ");
            steps.push(format!("| {measure} | {units} | {} |\n", step.trim_end_matches('.')));
        }
    }
    steps.sort();
    let all = definitions["UnitAnything"]["$comment"].as_str().unwrap();
    let spellings = all.split_inclusive("), ").filter_map(|part| {
        let (units, others) = part.split_once(" (or ")?;
        Some(format!(
            "| {} | {} |\n",
            units.rsplit(' ').next()?,
            others.trim_end_matches([')', ',', ' '])
        ))
    });
    format!(
        "\n## Units\n\n| Measure | Units | Step |\n|---|---|---|\n{}\n| Unit | Other spellings |\n|---|---|\n{}",
        steps.concat(),
        spellings.collect::<String>()
    )
}

#[test]
fn the_reference_is_current() {
    let mut sections = Vec::new();
    collect(&SCHEMA, String::new(), &mut sections);
    let definitions = SCHEMA["definitions"].as_object().unwrap().values();
    assert_eq!(
        sections.len(),
        1 + definitions.filter(|body| body["properties"].is_object()).count()
    );
    let page = fs::read_to_string(root().join(PAGE)).unwrap();
    let (prose, _) = page.split_once(MARKER).unwrap();
    let legend =
        "A **bold** key is required. `*` stands for a name of your choice, or an item of a list.";
    let tables: String = sections.iter().map(table).collect();
    assert_current(
        PAGE,
        &format!("{prose}{MARKER}\n## Keys\n\n{legend}\n{tables}{}", unit_tables()),
    );
}
