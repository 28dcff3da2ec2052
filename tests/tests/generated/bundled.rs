//! What a file in `panels/specs` needs, and what lists those files.

use std::fs;

use panel_spec::panel::BacklightKind;
use tests::{BUNDLED, assert_current, cli, panel, root};

use crate::summary::interface;

#[test]
fn each_file_has_a_feature_and_each_such_feature_a_file() {
    let manifest = fs::read_to_string(root().join("panels/Cargo.toml")).unwrap();
    let features: Vec<_> =
        manifest.lines().filter_map(|line| line.strip_suffix(" = [\"derive\"]")).collect();
    let features: Vec<_> = features.into_iter().filter(|name| *name != "default").collect();
    for name in BUNDLED {
        assert!(
            features.contains(&name),
            "panels/specs/{name}.yaml has no feature: add `{name} = [\"derive\"]` to panels/Cargo.toml"
        );
    }
    for name in features {
        assert!(
            BUNDLED.contains(&name),
            "panels/Cargo.toml has the feature `{name}`, and there is no panels/specs/{name}.yaml"
        );
    }
}

#[test]
fn each_file_is_named_for_its_vendor_and_model() {
    for name in BUNDLED {
        let slug = panel(name).slug();
        assert!(name == slug, "rename panels/specs/{name}.yaml to {slug}.yaml");
    }
}

/// A warning would reach everyone who enables the feature.
#[test]
fn none_draws_a_warning() {
    cli([&["check", "--strict"], &BUNDLED[..]].concat()).ok();
}

#[test]
fn list_names_each() {
    let list = cli(["list"]).ok();
    assert_eq!(list.lines().count(), BUNDLED.len());
    for (line, name) in list.lines().zip(BUNDLED) {
        assert!(line.starts_with(name) && line.contains(&panel(name).title()), "{line}");
    }
}

#[test]
fn the_readmes_table_is_current() {
    const HEAD: &str =
        "| Name and feature | Panel | Pixels | Interface | Backlight | Registers |\n";
    let rows = BUNDLED.map(|name| {
        let panel = panel(name);
        let backlight = match panel.backlight.as_ref().map(|light| (light.kind, &light.supply)) {
            Some((BacklightKind::External, _)) => "none: an open cell".to_owned(),
            Some((BacklightKind::Ccfl, None)) => "CCFL, without an inverter".to_owned(),
            Some((kind, _)) => format!("{kind:?}").to_uppercase(),
            None => "not given".to_owned(),
        };
        format!(
            "| `{name}` | {} | {} x {} | {} | {backlight} | {} |\n",
            panel.title(),
            panel.resolution.width.0,
            panel.resolution.height.0,
            interface(&panel),
            panel.registers.as_ref().map_or(0, |registers| registers.map.len()),
        )
    });
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let (before, table) = readme.split_once(HEAD).expect("README.md has lost the table's head");
    let (_, after) = table.split_once("\n\n").unwrap();
    let table = format!("{HEAD}|---|---|---|---|---|---|\n{}", rows.concat());
    assert_current("README.md", &format!("{before}{table}\n{after}"));
}
