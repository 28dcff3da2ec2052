//! Committed files that a test writes.

use std::{env, fs};

use crate::root;

/// Compares a committed file with what it should hold, or updates it along with the snapshots.
#[track_caller]
pub fn assert_current(file: &str, content: &str) {
    let path = root().join(file);
    if fs::read_to_string(&path).is_ok_and(|old| old == content) {
        return;
    }
    let is_update = env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always");
    assert!(is_update, "{file} is stale: run this test with INSTA_UPDATE=always");
    fs::write(path, content).unwrap();
}
