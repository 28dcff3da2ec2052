//! The rows of the datasheet that have no drawing, a table for each section of the spec.

use panel_spec::Panel;
use panel_spec::panel::Rating;
use serde::Serialize;

use super::caveats::{Mark, Section, marks};

#[derive(Serialize)]
pub struct Table {
    title: String,
    section: Section,
    rows: Vec<RowView>,
}

#[derive(Serialize)]
struct RowView {
    label: String,
    cells: [Option<String>; 3],
    unit: String,
    note: Option<String>,
    marks: Vec<Mark>,
}

/// The keys that name a rating's table, and those that name its row.
fn split(rating: &Rating) -> (&[String], &[String]) {
    let keys = rating.path.keys();
    let has_parts = keys[0] == "supplies" || (keys[0] == "backlight" && keys.len() > 2);
    keys.split_at(if has_parts { 2 } else { 1 })
}

pub fn all(panel: &Panel) -> Vec<Table> {
    let row = |rating: &Rating| RowView {
        label: split(rating).1.join(" ").replace('_', " "),
        cells: [rating.range.min, rating.range.typ, rating.range.max]
            .map(|cell| cell.map(|value| rating.scale.number(value).to_string())),
        unit: rating.symbol().to_owned(),
        note: rating.note.clone(),
        marks: marks(panel, &rating.path),
    };
    let table = |ratings: &[Rating]| Table {
        title: match split(&ratings[0]).0 {
            [section, rail] if section == "supplies" => format!("supply {rail}"),
            [section] if section == "ratings" => "other".to_owned(),
            keys => keys.join(" "),
        },
        section: Section::of(&ratings[0].path),
        rows: ratings.iter().map(row).collect(),
    };
    panel.ratings.chunk_by(|one, other| split(one).0 == split(other).0).map(table).collect()
}
