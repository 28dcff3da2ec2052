//! Switching a panel on and off within its datasheet's bounds.
//!
//! A [`Driver`] can be asked on or off at any time. Without one, a panel is [`Off`], [`Switching`] or
//! [`On`], and each state has only the methods that are legal in it. Either owns the [`Board`], which
//! carries out the acts, and a [`Clock`](crate::time::Clock).
//!
//! A minimum counts from when an act has returned. A maximum counts from before its first act was
//! called until its last has returned.

#[cfg(feature = "async")]
mod asynchronous;
mod board;
mod driver;
pub(crate) mod engine;
mod fault;
mod hot_plug;
mod parts;
pub(crate) mod schedule;
mod sleep;
mod states;
mod switch;
mod switching;
pub(crate) mod tick;

#[cfg(feature = "async")]
pub use board::AsyncBoard;
pub use board::{Board, Sequenced};
pub use driver::Driver;
pub use fault::{Failed, Fault};
pub use hot_plug::{HotPlug, HotPlugLine};
pub use schedule::{AcceptAssumedLimits, Ramp, Schedule, ScheduleError};
pub use states::{Off, On, Powered};
pub use switch::{ActiveHigh, ActiveLow, Callback, Switch, Turn, Wired};
pub use switching::{Outcome, Step, Switching};
