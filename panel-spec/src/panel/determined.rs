//! Which typical values of a mode follow from the stated ones, and which had to be picked.

use std::collections::HashSet;

use super::ModeRow;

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

/// Marks each row whose typical value was picked from a range that the stated values leave open.
pub(super) fn mark_picked(rows: &mut [ModeRow]) {
    let is_given = |row: &&ModeRow| {
        row.is_typ_stated || (row.range.min.is_some() && row.range.min == row.range.max)
    };
    let mut known: HashSet<_> =
        rows.iter().filter(is_given).map(|row| row.code_name.snake()).collect();
    while let Some(group) =
        GROUPS.iter().find(|group| group.iter().filter(|name| !known.contains(**name)).count() == 1)
    {
        known.extend(group.iter().map(ToString::to_string));
    }
    for row in rows {
        row.is_typ_chosen |= !known.contains(&row.code_name.snake());
    }
}
