use core::marker::PhantomData;

use embedded_hal::digital::OutputPin;
use embedded_hal::pwm::SetDutyCycle;

use super::Brightness;
use crate::power::{ActiveHigh, ActiveLow, Powered, Switch, Turn, Wired};
use crate::units::{Hertz, Millipercent, Millivolts};
use crate::{PanelSpec, Range};

/// A panel that is dimmed by a PWM signal.
pub trait PwmDimmed: PanelSpec {
    /// The frequencies that the signal may have. Set the timer up for one of them.
    const PWM_FREQUENCY: Range<Hertz>;
    /// The duty of the darkest picture.
    const MIN_DUTY: Millipercent;
    /// The duty of the brightest picture.
    const MAX_DUTY: Millipercent;
}

/// A panel that is dimmed by a voltage.
pub trait AnalogDimmed: PanelSpec {
    /// The voltage of the darkest picture.
    const DARKEST: Millivolts;
    /// The voltage of the brightest picture.
    const BRIGHTEST: Millivolts;
}

/// A dimmer, or a board that has one. [`On::dim`](crate::power::On::dim) calls it.
pub trait Dim<P> {
    /// What can go wrong. Its name keeps it apart from the error of a `Board`.
    type DimError;

    /// Sets the brightness, now and for later power-ups.
    fn dim(&mut self, panel: &Powered<P>, brightness: Brightness) -> Result<(), Self::DimError>;
}

/// A dimmer that takes a brightness in any state, or a board that has one.
pub trait Preset<P>: Dim<P> {
    /// Sets the brightness. While the dimming line is off, it stays off.
    fn preset(&mut self, brightness: Brightness) -> Result<(), Self::DimError>;
}

/// What a dimmer remembers.
#[derive(Clone, Copy, Debug)]
struct Setting {
    brightness: Brightness,
    line: Turn,
    /// Whether firmware has set the brightness since the dimmer was made.
    is_asked: bool,
}

impl Setting {
    const fn new(brightness: Brightness) -> Self {
        Self { brightness, line: Turn::Off, is_asked: false }
    }

    fn ask(&mut self, brightness: Brightness) {
        (self.brightness, self.is_asked) = (brightness, true);
    }
}

/// What can be the one dimming line of the panel `P`. A pair of switches can't.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be the dimming line of `{P}`",
    note = "use one of `Pwm`, `Analog`, a plain pin or `Wired`, as far as the panel has the input: PWM and analog dimming exclude each other"
)]
pub trait DimmingLine<P>: Switch {
    /// Ends a power-up whose rows don't order the line: it comes on if it has been dimmed.
    #[doc(hidden)]
    fn restore(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

impl<P> DimmingLine<P> for Wired {}
impl<P, T: OutputPin> DimmingLine<P> for ActiveHigh<T> {}
impl<P, T: OutputPin> DimmingLine<P> for ActiveLow<T> {}

/// Dims the panel `P` with a PWM channel. The duty is the brightness, but never outside the
/// datasheet's range. While the line is off, the pin is low.
#[derive(Debug)]
pub struct Pwm<P, T> {
    channel: T,
    setting: Setting,
    panel: PhantomData<fn() -> P>,
}

impl<P: PwmDimmed, T: SetDutyCycle> Pwm<P, T> {
    /// `brightness` is what the panel comes up with.
    pub const fn new(channel: T, brightness: Brightness) -> Self {
        Self { channel, setting: Setting::new(brightness), panel: PhantomData }
    }

    /// Gives the channel back.
    pub fn release(self) -> T {
        self.channel
    }
}

impl<P: PwmDimmed, T: SetDutyCycle> Switch for Pwm<P, T> {
    type Error = T::Error;

    fn turn(&mut self, turn: Turn) -> Result<(), T::Error> {
        self.setting.line = turn;
        let duty = match turn {
            Turn::On => self.setting.brightness.duty(
                self.channel.max_duty_cycle(),
                P::MIN_DUTY,
                P::MAX_DUTY,
            ),
            Turn::Off => 0,
        };
        self.channel.set_duty_cycle(duty)
    }
}

impl<P: PwmDimmed, T: SetDutyCycle> DimmingLine<P> for Pwm<P, T> {
    fn restore(&mut self) -> Result<(), T::Error> {
        if self.setting.is_asked { self.turn(Turn::On) } else { Ok(()) }
    }
}

impl<P: PwmDimmed, T: SetDutyCycle> Preset<P> for Pwm<P, T> {
    fn preset(&mut self, brightness: Brightness) -> Result<(), T::Error> {
        self.setting.ask(brightness);
        if self.setting.line == Turn::On { self.turn(Turn::On) } else { Ok(()) }
    }
}

impl<P: PwmDimmed, T: SetDutyCycle> Dim<P> for Pwm<P, T> {
    type DimError = T::Error;

    fn dim(&mut self, _: &Powered<P>, brightness: Brightness) -> Result<(), T::Error> {
        self.setting.ask(brightness);
        self.turn(Turn::On)
    }
}

/// Dims the panel `P` with a voltage, which a closure sets. The brightness spans the datasheet's
/// range evenly. While the line is off, the voltage is 0.
#[derive(Debug)]
pub struct Analog<P, F> {
    output: F,
    setting: Setting,
    panel: PhantomData<fn() -> P>,
}

impl<P: AnalogDimmed, E, F: FnMut(Millivolts) -> Result<(), E>> Analog<P, F> {
    /// `brightness` is what the panel comes up with.
    pub const fn new(output: F, brightness: Brightness) -> Self {
        Self { output, setting: Setting::new(brightness), panel: PhantomData }
    }

    /// Gives the closure back.
    pub fn release(self) -> F {
        self.output
    }
}

impl<P: AnalogDimmed, E, F: FnMut(Millivolts) -> Result<(), E>> Switch for Analog<P, F> {
    type Error = E;

    fn turn(&mut self, turn: Turn) -> Result<(), E> {
        self.setting.line = turn;
        (self.output)(match turn {
            Turn::On => self.setting.brightness.voltage(P::DARKEST, P::BRIGHTEST),
            Turn::Off => Millivolts(0),
        })
    }
}

impl<P: AnalogDimmed, E, F: FnMut(Millivolts) -> Result<(), E>> DimmingLine<P> for Analog<P, F> {
    fn restore(&mut self) -> Result<(), E> {
        if self.setting.is_asked { self.turn(Turn::On) } else { Ok(()) }
    }
}

impl<P: AnalogDimmed, E, F: FnMut(Millivolts) -> Result<(), E>> Preset<P> for Analog<P, F> {
    fn preset(&mut self, brightness: Brightness) -> Result<(), E> {
        self.setting.ask(brightness);
        if self.setting.line == Turn::On { self.turn(Turn::On) } else { Ok(()) }
    }
}

impl<P: AnalogDimmed, E, F: FnMut(Millivolts) -> Result<(), E>> Dim<P> for Analog<P, F> {
    type DimError = E;

    fn dim(&mut self, _: &Powered<P>, brightness: Brightness) -> Result<(), E> {
        self.setting.ask(brightness);
        self.turn(Turn::On)
    }
}
