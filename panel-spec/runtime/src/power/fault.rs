use core::fmt::{self, Debug, Display};

use super::engine::Cause;
use super::{Off, Sequenced};
use crate::PanelSpec;

/// What cut a power sequence short. `A` is the panel's `Act`, and `E` the board's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault<A, E> {
    /// A maximum was missed, or the clock ran backwards while it counted.
    Late {
        /// The datasheet's symbol for it, such as `t2`.
        row: &'static str,
    },
    /// The board couldn't carry out an act.
    Board {
        /// The act.
        act: A,
        /// The board's error.
        error: E,
    },
    /// The board couldn't read HPD.
    HotPlug {
        /// The board's error.
        error: E,
    },
    /// The clock's tick is too coarse for the schedule. Nothing was switched.
    CoarseClock,
}

impl<A: Sequenced, E> Fault<A, E> {
    /// Inlined, so that firmware that doesn't look at the row links no names.
    #[inline(always)]
    pub(super) fn new(cause: Cause, first_error: Option<E>) -> Self {
        // The engine names only rules and acts that exist. A panic would link formatting code.
        if let (Cause::Board(act), Some(error)) = (cause, first_error) {
            match A::nth(act as u8) {
                Some(act) => return Self::Board { act, error },
                None if A::AWAITED.is_some() => return Self::HotPlug { error },
                None => {}
            }
        }
        let (Cause::Late(rule) | Cause::Board(rule)) = cause else { return Self::CoarseClock };
        Self::Late { row: A::ROWS.get(usize::from(rule)).unwrap_or(&"") }
    }
}

impl<A: Sequenced, E: Debug> Display for Fault<A, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Late { row } => write!(formatter, "the maximum of {row} was missed"),
            Self::Board { act, error } => write!(formatter, "{} failed: {error:?}", act.name()),
            Self::HotPlug { error } => write!(formatter, "reading HPD failed: {error:?}"),
            Self::CoarseClock => {
                formatter.write_str("the clock's tick is too coarse for the schedule")
            }
        }
    }
}

impl<A: Sequenced, E: Debug> core::error::Error for Fault<A, E> {}

/// Leaves the board's error out, since few of those implement `Format`.
#[cfg(feature = "defmt")]
impl<A: Sequenced, E> defmt::Format for Fault<A, E> {
    fn format(&self, formatter: defmt::Formatter<'_>) {
        match self {
            Self::Late { row } => defmt::write!(formatter, "the maximum of {=str} was missed", row),
            Self::Board { act, .. } => defmt::write!(formatter, "{=str} failed", act.name()),
            Self::HotPlug { .. } => defmt::write!(formatter, "reading HPD failed"),
            Self::CoarseClock => {
                defmt::write!(formatter, "the clock's tick is too coarse for the schedule")
            }
        }
    }
}

/// A fault, with the hardware after the power-down that followed it.
#[non_exhaustive]
pub struct Failed<P: PanelSpec, B, C, E> {
    /// The first thing that went wrong.
    pub fault: Fault<P::Act, E>,
    /// The panel, ready for another try. See [`Off::is_stuck`].
    pub panel: Off<P, B, C>,
}

/// For `?`. It drops the panel.
impl<P: PanelSpec, B, C, E> From<Failed<P, B, C, E>> for Fault<P::Act, E> {
    fn from(failed: Failed<P, B, C, E>) -> Self {
        failed.fault
    }
}

impl<P: PanelSpec, B, C, E: Debug> Debug for Failed<P, B, C, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Failed").field("fault", &self.fault).finish_non_exhaustive()
    }
}

impl<P: PanelSpec, B, C, E: Debug> Display for Failed<P, B, C, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.fault, formatter)
    }
}

impl<P: PanelSpec, B, C, E: Debug> core::error::Error for Failed<P, B, C, E> {}

#[cfg(feature = "defmt")]
impl<P: PanelSpec, B, C, E> defmt::Format for Failed<P, B, C, E> {
    fn format(&self, formatter: defmt::Formatter<'_>) {
        self.fault.format(formatter);
    }
}
