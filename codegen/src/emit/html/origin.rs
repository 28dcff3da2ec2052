//! Where each value of a mode comes from.

use std::collections::HashSet;

use panel_spec::panel::{Mode, ModeRow, RowUnit};
use serde::Serialize;

/// Rows by their names in code. Each of a group follows from the rest of it.
const GROUPS: [&[&str]; 10] = [
    &["clock", "line_rate", "h_total"],
    &["line_rate", "frame_rate", "v_total"],
    &["h_total", "h_blanking"],
    &["v_total", "v_blanking"],
    &["h_blanking", "h_front_porch", "h_sync", "h_back_porch"],
    &["v_blanking", "v_front_porch", "v_sync", "v_back_porch"],
    &["h_blanking", "h_front_porch", "h_sync_and_back_porch"],
    &["v_blanking", "v_front_porch", "v_sync_and_back_porch"],
    &["h_sync_and_back_porch", "h_sync", "h_back_porch"],
    &["v_sync_and_back_porch", "v_sync", "v_back_porch"],
];

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    /// The datasheet's.
    Stated,
    /// It follows from other rows.
    Derived,
    /// The spec leaves it open, and the generator picked it.
    Chosen,
}

impl Origin {
    /// Of the minimum, the typical value and the maximum in the table.
    pub fn of_cells(mode: &Mode, row: &ModeRow) -> [Self; 3] {
        // A rate that stands alone is given a tolerance.
        let is_widened = match row.unit {
            RowUnit::LineRate => mode.limits.line_rate.only().is_some(),
            RowUnit::FrameRate => mode.limits.frame_rate.only().is_some(),
            _ => false,
        };
        let bounds = match (row.is_stated, is_widened) {
            (false, _) => Self::Derived,
            (true, true) => Self::Chosen,
            (true, false) => Self::Stated,
        };
        [bounds, if row.is_typ_stated { Self::Stated } else { Self::of_typical(mode, row) }, bounds]
    }

    /// Of the value in the typical timing, which may differ from a stated one.
    pub fn of_typical(mode: &Mode, row: &ModeRow) -> Self {
        match (row.is_typ_chosen, row.is_typ_stated) {
            (true, _) => Self::Chosen,
            (false, true) => Self::Stated,
            (false, false) if is_determined(mode, row) => Self::Derived,
            (false, false) => Self::Chosen,
        }
    }

    /// In signs and not only in colour, so that it survives a printer and a clipboard.
    pub fn mark(self, value: impl std::fmt::Display) -> String {
        match self {
            Self::Stated => value.to_string(),
            Self::Derived => format!("({value})"),
            Self::Chosen => format!("{value}*"),
        }
    }
}

/// Whether the stated values leave the row one typical value, and not a range to pick from.
fn is_determined(mode: &Mode, row: &ModeRow) -> bool {
    let is_given = |row: &ModeRow| {
        row.is_typ_stated || (row.range.min.is_some() && row.range.min == row.range.max)
    };
    let mut known: HashSet<_> =
        mode.rows().into_iter().filter(is_given).map(|row| row.code_name.snake()).collect();
    while let Some(group) =
        GROUPS.iter().find(|group| group.iter().filter(|name| !known.contains(**name)).count() == 1)
    {
        known.extend(group.iter().map(ToString::to_string));
    }
    known.contains(&row.code_name.snake())
}
