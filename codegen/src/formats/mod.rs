//! What reading and writing both know of a format.

pub(crate) mod device_tree;
pub mod edid;
pub mod modeline;
