use core::convert::Infallible;

use embedded_hal::digital::OutputPin;

/// Which way a [`Switch`] goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Turn {
    /// Off.
    Off,
    /// On.
    On,
}

/// One line of a board: a supply, the video, the straps, the dimming signal or the backlight.
///
/// A pair or an array of switches with one error type is one too. It goes on first to last, and off
/// last to first. Rust drops it first to last, though.
pub trait Switch {
    /// What can go wrong.
    type Error;

    /// Switches the line, and returns when that has taken effect.
    fn turn(&mut self, turn: Turn) -> Result<(), Self::Error>;
}

/// A pin that is high for on.
#[derive(Debug)]
pub struct ActiveHigh<T>(pub T);

impl<T: OutputPin> Switch for ActiveHigh<T> {
    type Error = T::Error;

    fn turn(&mut self, turn: Turn) -> Result<(), T::Error> {
        self.0.set_state((turn == Turn::On).into())
    }
}

/// A pin that is low for on.
#[derive(Debug)]
pub struct ActiveLow<T>(pub T);

impl<T: OutputPin> Switch for ActiveLow<T> {
    type Error = T::Error;

    fn turn(&mut self, turn: Turn) -> Result<(), T::Error> {
        self.0.set_state((turn == Turn::Off).into())
    }
}

/// A line that the firmware doesn't drive: it is tied, left open or follows another. Its timing is
/// then up to the board. A supply that is wired must still go off and on with the rest, since the
/// register driver expects the defaults after each power-up.
#[derive(Clone, Copy, Debug)]
pub struct Wired;

impl Switch for Wired {
    type Error = Infallible;

    fn turn(&mut self, _: Turn) -> Result<(), Infallible> {
        Ok(())
    }
}

/// A line that a closure switches, such as a display controller's output.
#[derive(Debug)]
pub struct Callback<F>(pub F);

impl<E, F: FnMut(Turn) -> Result<(), E>> Switch for Callback<F> {
    type Error = E;

    fn turn(&mut self, turn: Turn) -> Result<(), E> {
        self.0(turn)
    }
}

impl<A: Switch, B: Switch<Error = A::Error>> Switch for (A, B) {
    type Error = A::Error;

    fn turn(&mut self, turn: Turn) -> Result<(), A::Error> {
        match turn {
            Turn::On => self.0.turn(turn).and_then(|()| self.1.turn(turn)),
            // One that fails mustn't keep the other on.
            Turn::Off => self.1.turn(turn).and(self.0.turn(turn)),
        }
    }
}

impl<S: Switch, const N: usize> Switch for [S; N] {
    type Error = S::Error;

    fn turn(&mut self, turn: Turn) -> Result<(), S::Error> {
        if turn == Turn::On {
            return self.iter_mut().try_for_each(|switch| switch.turn(turn));
        }
        let mut result = Ok(());
        for switch in self.iter_mut().rev() {
            result = result.and(switch.turn(turn));
        }
        result
    }
}
