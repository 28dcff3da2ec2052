//! Where each value of a mode comes from.

use panel_spec::panel::ModeRow;
use serde::Serialize;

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
    pub fn of_cells(row: &ModeRow) -> [Self; 3] {
        let bounds = match (row.is_stated, row.is_widened) {
            (false, _) => Self::Derived,
            (true, true) => Self::Chosen,
            (true, false) => Self::Stated,
        };
        [bounds, if row.is_typ_stated { Self::Stated } else { Self::of_typical(row) }, bounds]
    }

    /// Of the value in the typical timing, which may differ from a stated one.
    pub fn of_typical(row: &ModeRow) -> Self {
        match (row.is_typ_chosen, row.is_typ_stated) {
            (true, _) => Self::Chosen,
            (false, true) => Self::Stated,
            (false, false) => Self::Derived,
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
