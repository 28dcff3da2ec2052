//! The panel as a `Model` of lcd-async.

use core::marker::PhantomData;

use ::lcd_async::dcs::SetAddressMode;
use ::lcd_async::interface::Interface;
use ::lcd_async::models::{Model, ModelInitError};
use ::lcd_async::options::{
    HorizontalRefreshOrder, ModelOptions, Orientation, Rotation, VerticalRefreshOrder,
};
use ::lcd_async::{Builder, ConfigurationError, NoResetPin};
use embedded_hal_async::delay::DelayNs;

use super::facts::{Directions, Facts};
use super::{KeptReset, Running};
use crate::commands::{self, HasRam, Madctl, dcs};
use crate::power::On;
use crate::time::Clock;

/// A builder with the panel's size, offset and rotation. Its `init` resets the panel and sends the
/// spec's `init`. Supplies and the backlight are left to you.
pub fn builder<P, DI>(panel: P, interface: DI) -> Builder<DI, P, NoResetPin>
where
    P: HasRam + Model,
    DI: Interface,
{
    preset::<P, _, _>(panel, interface)
}

/// A builder for a panel that is on, whose `init` neither resets it nor sends the spec's `init`
/// again. `interface` borrows the bus from the board.
pub fn attach<'a, P, B, C: Clock, DI>(
    panel: &'a mut On<P, B, C>,
    interface: impl FnOnce(&'a mut B) -> DI,
) -> Builder<DI, Running<P>, KeptReset>
where
    P: HasRam + Model,
    DI: Interface,
{
    preset::<P, _, _>(Running(PhantomData), interface(panel.lend_controller()))
        .reset_pin(KeptReset(()))
}

fn preset<P: HasRam, M, DI>(model: M, interface: DI) -> Builder<DI, M, NoResetPin>
where
    M: Model,
    DI: Interface,
{
    let rotations = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
    Builder::new(model, interface)
        .display_size(P::SIZE.0, P::SIZE.1)
        .display_offset(P::OFFSET.0, P::OFFSET.1)
        .orientation(Orientation { rotation: rotations[P::ROTATION as usize], mirrored: false })
}

impl<P: HasRam + Model> Model for Running<P> {
    type ColorFormat = P::ColorFormat;
    const FRAMEBUFFER_SIZE: (u16, u16) = P::RAM;
    const RESET_DURATION: u32 = 0;

    async fn init<D: DelayNs, DI: Interface>(
        &mut self,
        di: &mut DI,
        _: &mut D,
        options: &ModelOptions,
    ) -> Result<SetAddressMode, ModelInitError<DI::Error>> {
        check::<P>(options).map_err(ModelInitError::InvalidConfiguration)?;
        __orient::<P, _>(di, options).await?;
        Ok(options.into())
    }

    async fn update_options<DI: Interface>(
        &self,
        di: &mut DI,
        options: &ModelOptions,
    ) -> Result<(), DI::Error> {
        __orient::<P, _>(di, options).await
    }

    // The sequencer doesn't see these two, so every wait is over when they return.
    async fn sleep<DI: Interface, D: DelayNs>(di: &mut DI, delay: &mut D) -> Result<(), DI::Error> {
        __turn::<P, _>(di, delay, dcs::SLPIN, P::BETWEEN_US).await
    }

    async fn wake<DI: Interface, D: DelayNs>(di: &mut DI, delay: &mut D) -> Result<(), DI::Error> {
        __turn::<P, _>(di, delay, dcs::SLPOUT, P::BETWEEN_US).await
    }
}

/// A model can't set these, and any others would draw beside the glass.
#[inline(always)]
fn check<P: HasRam>(options: &ModelOptions) -> Result<(), ConfigurationError> {
    if options.display_size != P::SIZE {
        Err(ConfigurationError::InvalidDisplaySize)
    } else if options.display_offset != P::OFFSET {
        Err(ConfigurationError::InvalidDisplayOffset)
    } else {
        Ok(())
    }
}

#[inline(always)]
fn madctl<P: HasRam>(options: &ModelOptions) -> Madctl {
    let (orientation, refresh) = (options.orientation, options.refresh_order);
    let directions = Directions {
        rotation: commands::Rotation::ALL[orientation.rotation as usize],
        is_mirrored: orientation.mirrored,
        refreshes_upwards: refresh.vertical == VerticalRefreshOrder::BottomToTop,
        refreshes_leftwards: refresh.horizontal == HorizontalRefreshOrder::RightToLeft,
    };
    directions.madctl::<P>()
}

#[doc(hidden)]
#[inline(always)]
pub async fn __init<P: HasRam, DI: Interface>(
    di: &mut DI,
    delay: &mut impl DelayNs,
    options: &ModelOptions,
) -> Result<SetAddressMode, ModelInitError<DI::Error>> {
    check::<P>(options).map_err(ModelInitError::InvalidConfiguration)?;
    delay.delay_us(P::AFTER_RESET.0).await;
    for &(commands, pause) in P::INIT {
        for command in commands {
            di.send_command(command.code, command.parameters).await?;
        }
        delay.delay_us(pause.0).await;
    }
    if madctl::<P>(options) != P::GEOMETRY.madctl.turned(P::ROTATION) {
        __orient::<P, _>(di, options).await?;
    }
    Ok(options.into())
}

#[doc(hidden)]
#[inline(always)]
pub async fn __orient<P: HasRam, DI: Interface>(
    di: &mut DI,
    options: &ModelOptions,
) -> Result<(), DI::Error> {
    di.send_command(dcs::MADCTL, &[madctl::<P>(options).0]).await
}

#[doc(hidden)]
pub async fn __turn<P: HasRam, DI: Interface>(
    di: &mut DI,
    delay: &mut impl DelayNs,
    code: u8,
    after_us: u32,
) -> Result<(), DI::Error> {
    delay.delay_us(P::BETWEEN_US).await;
    // A command that failed may have arrived.
    let result = di.send_command(code, &[]).await;
    delay.delay_us(after_us).await;
    result
}
