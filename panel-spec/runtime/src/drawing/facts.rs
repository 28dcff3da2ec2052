//! A panel in the terms that mipidsi and its fork share.

use crate::Resolution;
use crate::commands::{HasRam, Madctl, Rotation, Window};

/// The bits of MADCTL that reverse the vertical and the horizontal refresh.
const ML: u8 = 0x10;
const MH: u8 = 0x04;

const fn pair(size: Resolution) -> (u16, u16) {
    (size.width.0 as u16, size.height.0 as u16)
}

const fn max(first: u32, second: u32) -> u32 {
    if first > second { first } else { second }
}

/// The glass is given as the unrotated picture addresses it. Its mirroring then cancels out of
/// the offsets that those crates compute.
#[doc(hidden)]
pub trait Facts: HasRam {
    const RAM: (u16, u16) = pair(Self::GEOMETRY.ram);
    const GLASS: Window = Self::GEOMETRY.view(Rotation::Deg0).window;
    const SIZE: (u16, u16) = pair(Self::GLASS.size);
    const OFFSET: (u16, u16) = (Self::GLASS.x.0 as u16, Self::GLASS.y.0 as u16);
    /// Where the spec states no pulse, it is those crates' own.
    const RESET_US: u32 = max(Self::RESET_PULSE.0, 10);
    /// A model has no clock, so the last SLPIN or SLPOUT may have been just now.
    const BETWEEN_US: u32 = max(Self::BETWEEN_SLEEPS.0, Self::AFTER_SLEEP.0);
}

impl<P: HasRam> Facts for P {}

/// What a builder's options ask for.
pub struct Directions {
    pub rotation: Rotation,
    pub is_mirrored: bool,
    pub refreshes_upwards: bool,
    pub refreshes_leftwards: bool,
}

impl Directions {
    /// On top of the glass's own mirroring. Inlined, it is mostly a constant.
    #[inline(always)]
    pub fn madctl<P: HasRam>(self) -> Madctl {
        let mirror = if self.is_mirrored { Madctl::MX } else { 0 };
        let upwards = if self.refreshes_upwards { ML } else { 0 };
        let leftwards = if self.refreshes_leftwards { MH } else { 0 };
        Madctl(P::GEOMETRY.madctl.turned(self.rotation).0 ^ mirror ^ upwards ^ leftwards)
    }
}
