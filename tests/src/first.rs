//! The five first panels, which tests hold to figures from their datasheets.

pub const P460: &str = "auo-p460hvn02-1";
pub const T315: &str = "auo-t315hw04-v6";
pub const T420: &str = "auo-t420hw09-v0";
pub const T460: &str = "auo-t460hw03-v5";
pub const V460: &str = "cmo-v460h1-l09";

/// Only these have their features enabled here. The build script derives the others.
pub const FIRST: [&str; 5] = [P460, T315, T420, T460, V460];
