//! One call each for power-up and power-down, with the waits awaited.

use embedded_hal_async::delay::DelayNs;

use super::{AsyncBoard, Board, Failed, Off, On};
use crate::PanelSpec;
use crate::time::Clock;

/// These futures own the panel. To be able to drop one, use a [`Driver`](super::Driver).
impl<P: PanelSpec, B, C: Clock> Off<P, B, C> {
    /// [`power_up`](Self::power_up), awaiting the time between the acts.
    pub async fn power_up_async(
        self,
        delay: &mut impl DelayNs,
    ) -> Result<On<P, B, C>, Failed<P, B, C, B::Error>>
    where
        B: Board<P>,
    {
        let mut switching = self.start_power_up();
        switching.run_async(delay).await;
        switching.arrive(On)
    }

    /// [`power_up_async`](Self::power_up_async) for a board whose acts are awaited too.
    pub async fn power_up_async_board(
        self,
        delay: &mut impl DelayNs,
    ) -> Result<On<P, B, C>, Failed<P, B, C, B::Error>>
    where
        B: AsyncBoard<P>,
    {
        let mut switching = self.start_power_up();
        switching.run_async_board(delay).await;
        switching.arrive(On)
    }
}

/// These futures own the panel. To be able to drop one, use a [`Driver`](super::Driver).
impl<P: PanelSpec, B, C: Clock> On<P, B, C> {
    /// [`power_down`](Self::power_down), awaiting the time between the acts.
    pub async fn power_down_async(
        self,
        delay: &mut impl DelayNs,
    ) -> Result<Off<P, B, C>, Failed<P, B, C, B::Error>>
    where
        B: Board<P>,
    {
        let mut switching = self.start_power_down();
        switching.run_async(delay).await;
        switching.arrive(Off)
    }

    /// [`power_down_async`](Self::power_down_async) for a board whose acts are awaited too.
    pub async fn power_down_async_board(
        self,
        delay: &mut impl DelayNs,
    ) -> Result<Off<P, B, C>, Failed<P, B, C, B::Error>>
    where
        B: AsyncBoard<P>,
    {
        let mut switching = self.start_power_down();
        switching.run_async_board(delay).await;
        switching.arrive(Off)
    }
}
