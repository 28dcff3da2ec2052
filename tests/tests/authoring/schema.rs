//! The committed schema, as a stock validator reads it.

use std::sync::LazyLock;

use jsonschema::Validator;
use serde_json::{Value, json};
use tests::{BUNDLED, assert_current, cli, spec_text};

use crate::support::{BASE, as_json, diagnose, shown, with};

pub static TEXT: LazyLock<String> = LazyLock::new(|| cli(["schema"]).ok());
pub static SCHEMA: LazyLock<Value> = LazyLock::new(|| serde_json::from_str(&TEXT).unwrap());
static VALIDATOR: LazyLock<Validator> = LazyLock::new(|| jsonschema::draft7::new(&SCHEMA).unwrap());

#[track_caller]
pub fn assert_valid(spec: &Value) {
    let errors: Vec<_> = VALIDATOR.iter_errors(spec).map(|error| error.to_string()).collect();
    assert!(errors.is_empty(), "{errors:#?}");
}

/// Every value within `value`, with its JSON pointer.
fn descendants(value: &Value, pointer: String) -> Vec<(String, &Value)> {
    let children: Vec<(String, &Value)> = match value {
        Value::Object(keys) => keys.iter().map(|(key, child)| (key.clone(), child)).collect(),
        Value::Array(items) => {
            items.iter().enumerate().map(|(at, item)| (at.to_string(), item)).collect()
        }
        _ => Vec::new(),
    };
    let below = children
        .into_iter()
        .flat_map(|(key, child)| descendants(child, format!("{pointer}/{key}")));
    let below: Vec<_> = below.collect();
    [(pointer, value)].into_iter().chain(below).collect()
}

#[test]
fn the_committed_schema_is_current() {
    assert_current("panels/panel.schema.json", &TEXT);
}

#[test]
fn it_is_a_valid_schema() {
    jsonschema::draft7::meta::validate(&SCHEMA).unwrap();
}

#[test]
fn every_key_has_a_description_and_an_example_that_fits() {
    let mut examples = serde_json::Map::new();
    let mut properties = serde_json::Map::new();
    for (pointer, section) in descendants(&SCHEMA, String::new()) {
        let Some(keys) = section.get("properties") else { continue };
        assert_eq!(section["additionalProperties"], false, "{pointer}");
        for (key, property) in keys.as_object().unwrap() {
            let name = format!("{pointer}/{key}");
            assert!(property["description"].as_str().unwrap().ends_with('.'), "{name}");
            assert!(!property["examples"][0].is_null(), "{name}");
            examples.insert(name.clone(), property["examples"][0].clone());
            properties.insert(name, property.clone());
        }
    }
    assert!(examples.len() > 200);
    let all = json!({ "properties": properties, "definitions": SCHEMA["definitions"] });
    jsonschema::draft7::new(&all).unwrap().validate(&examples.into()).unwrap();
}

#[test]
fn units_are_choices() {
    let unit = &SCHEMA["definitions"]["UnitMicroamps"]["anyOf"][0];
    assert_eq!(unit["enum"], json!(["A", "mA", "uA"]));
}

#[test]
fn it_accepts_every_spec() {
    for name in BUNDLED.into_iter().chain([
        "edp",
        "lvds-quad",
        "lvds-single",
        "minimal",
        "rgb",
        "spi",
        "dsi",
    ]) {
        assert_valid(&as_json(&spec_text(name)));
    }
}

#[test]
fn it_accepts_the_loaders_other_spellings() {
    let text = with(
        BASE,
        &[
            ("unit: MHz", "unit: Mhz"),
            ("unit: us", "unit: µs"),
            ("unit: C", "unit: ℃"),
            ("unit: percent", "unit: \"%\""),
            ("vesa", "NS"),
            ("open: low", "open: 0"),
            ("bits: 6-0", "bits: \"6:0\""),
            ("min: -10", "min: −10"),
            ("typ: 0.7", "min: \"-\", max: ---, typ: 0.7"),
            ("model: Base", "model: 1.10\ndatasheet:"),
        ],
    );
    assert_eq!(shown(&diagnose(&text)), "");
    assert_valid(&as_json(&text));
}

#[test]
fn it_refuses_the_wrong_words_that_the_loader_refuses() {
    let slips = [
        ("format: 1", "format: 2"),
        ("unit: MHz", "unit: mHz"),
        ("unit: A", "unit: V"),
        ("3.5 W", "3.5"),
        ("3.5 W", "3.5 V"),
        ("typ: 0.7, unit: A", "typ: 0.7"),
        ("max: 5.5", "max: 5~6"),
        ("max: 5.5", "max: 5,5"),
        ("links: 2", "links: 3"),
        ("jeida", "jedia"),
        ("role: ground", "role: earth"),
        ("bits: 6-0", "bits: six"),
        ("max: 1300", "max: 1300, unit: clocks"),
    ];
    for slip in slips {
        let text = with(BASE, &[slip]);
        assert!(!VALIDATOR.is_valid(&as_json(&text)), "{slip:?}");
        assert!(panel_spec::load("panel.yaml", text.as_bytes()).panel.is_none(), "{slip:?}");
    }
}

/// Whether the loader says that a key is unknown or missing, or that a value has the wrong shape.
fn has_structural_error(spec: &Value) -> bool {
    diagnose(spec.to_string()).iter().any(|found| {
        found.message.starts_with("unknown key")
            || found.message.starts_with("expected ")
            || found.message.contains(" lacks the key ")
    })
}

#[test]
fn it_agrees_with_the_loader_on_the_structure_at_every_key() {
    let base = as_json(BASE);
    let mut refused = 0;
    for (pointer, value) in descendants(&base, String::new()).into_iter().skip(1) {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        let changed = |change: &dyn Fn(&mut Value)| {
            let mut spec = base.clone();
            change(spec.pointer_mut(parent).unwrap());
            spec
        };
        let replaced = |new: Value| {
            changed(&|parent| *parent.pointer_mut(&format!("/{key}")).unwrap() = new.clone())
        };
        let mut mistakes = vec![("a list", replaced(json!([value])))];
        if let Some(mut keys) = value.as_object().cloned() {
            keys.insert("zzz".to_owned(), json!([]));
            mistakes.push(("an unknown key", replaced(keys.into())));
        } else {
            mistakes.push(("a map", replaced(json!({ "zzz": 1 }))));
        }
        // Whether a row needs its unit is a check's matter in the loader; see the test above.
        if key != "unit" {
            mistakes.push(("nothing", replaced(Value::Null)));
            let remove = |parent: &mut Value| {
                drop(parent.as_object_mut().map(|keys| keys.shift_remove(key)))
            };
            mistakes.push(("left out", changed(&remove)));
        }
        for (mistake, spec) in mistakes {
            let is_refused = !VALIDATOR.is_valid(&spec);
            assert_eq!(is_refused, has_structural_error(&spec), "{pointer}: {mistake}");
            refused += usize::from(is_refused);
        }
    }
    assert!(refused > 500, "{refused}");
}
