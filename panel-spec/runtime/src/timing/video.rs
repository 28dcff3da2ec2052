use crate::units::{FrameRate, LineRate, Lines, PixelClock, Pixels};

/// The level of a sync pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Polarity {
    /// High during the pulse.
    Positive,
    /// Low during the pulse.
    Negative,
}

/// An edge of the pixel clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ClockEdge {
    /// From low to high.
    Rising,
    /// From high to low.
    Falling,
}

impl ClockEdge {
    /// The other edge. A controller drives the data on the edge opposite the one that samples it.
    #[must_use]
    pub const fn opposite(self) -> Self {
        match self {
            Self::Rising => Self::Falling,
            Self::Falling => Self::Rising,
        }
    }

    /// `rising` or `falling`, as in a spec.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Rising => "rising",
            Self::Falling => "falling",
        }
    }
}

/// A line, in [`Pixels`], or a frame, in [`Lines`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Axis<T> {
    /// The picture.
    pub active: T,
    /// From the picture to the sync pulse.
    pub front_porch: T,
    /// The sync pulse.
    pub sync: T,
    /// From the sync pulse to the picture.
    pub back_porch: T,
    /// The level of the sync pulse, unless it is left open.
    pub polarity: Option<Polarity>,
}

/// Where each part of a line or a frame ends, counted from the start of the sync pulse.
///
/// STM32's LTDC takes each of these less one, in the register named.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cumulative<T> {
    /// The sync pulse (`SSCR`).
    pub sync: T,
    /// The sync pulse and the back porch: where the picture starts (`BPCR`).
    pub back_porch: T,
    /// Those and the picture (`AWCR`).
    pub active: T,
    /// Those and the front porch (`TWCR`).
    pub total: T,
}

macro_rules! sums {
    ($($unit:ident),*) => {$(
        impl Axis<$unit> {
            /// Both porches and the sync pulse.
            pub const fn blanking(&self) -> $unit {
                $unit(self.front_porch.0.saturating_add(self.sync.0).saturating_add(self.back_porch.0))
            }

            /// The picture and the blanking.
            pub const fn total(&self) -> $unit {
                $unit(self.active.0.saturating_add(self.blanking().0))
            }

            /// From the start of the picture to the sync pulse, as a modeline counts.
            pub const fn sync_start(&self) -> $unit {
                $unit(self.active.0.saturating_add(self.front_porch.0))
            }

            /// From the start of the picture to the end of the sync pulse, as a modeline counts.
            pub const fn sync_end(&self) -> $unit {
                $unit(self.sync_start().0.saturating_add(self.sync.0))
            }

            /// The running sums, for a controller that counts from the sync pulse.
            pub const fn cumulative(&self) -> Cumulative<$unit> {
                let back_porch = self.sync.0.saturating_add(self.back_porch.0);
                Cumulative {
                    sync: self.sync,
                    back_porch: $unit(back_porch),
                    active: $unit(back_porch.saturating_add(self.active.0)),
                    total: self.total(),
                }
            }
        }
    )*};
}

sums!(Pixels, Lines);

/// Any timing, as a modeline gives it. [`Timing`](super::Timing) is one that a panel takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct VideoTiming {
    /// Pixels a second, over all links.
    pub pixel_clock: PixelClock,
    /// One line.
    pub horizontal: Axis<Pixels>,
    /// One frame.
    pub vertical: Axis<Lines>,
}

impl VideoTiming {
    /// Lines a second, to the nearest millihertz.
    pub const fn line_rate(&self) -> LineRate {
        LineRate(self.rate(self.horizontal.total().0 as u64))
    }

    /// Frames a second, to the nearest millihertz.
    pub const fn frame_rate(&self) -> FrameRate {
        FrameRate(self.rate(self.frame_pixels()))
    }

    pub(super) const fn frame_pixels(&self) -> u64 {
        self.horizontal.total().0 as u64 * self.vertical.total().0 as u64
    }

    pub(super) const fn clock_millihertz(&self) -> u64 {
        self.pixel_clock.0 as u64 * 1000
    }

    const fn rate(&self, pixels: u64) -> u32 {
        match (self.clock_millihertz() + pixels / 2).checked_div(pixels) {
            Some(rate) if rate <= u32::MAX as u64 => rate as u32,
            _ => u32::MAX,
        }
    }
}
