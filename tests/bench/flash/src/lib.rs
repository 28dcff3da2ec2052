//! The same four register writes, four ways: the OSD on, its window, its border and the MEMC level.
//! [`drawing`] has a job of its own.

#![no_std]

pub mod by_hand;
pub mod drawing;
pub mod with_panels;
#[cfg(feature = "peer")]
pub mod with_peer;

/// What is only known at run time.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Window {
    pub width: u16,
    pub height: u16,
    pub border: u8,
}
