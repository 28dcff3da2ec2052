//! A [`Chip`] on a board: its bus, its pins and virtual time.

use std::cell::{RefCell, RefMut};
use std::convert::Infallible;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embedded_hal::spi::{ErrorKind, Operation};
use embedded_hal::{delay, digital, spi};
use panels::time::{Clock, Instant};
use panels::units::Micros;

use super::Chip;

const BIT: Duration = Duration::from_nanos(66);

/// How the bits of a transfer make words.
#[derive(Clone, Copy, Debug)]
pub enum Wiring {
    DcPin,
    NineBit,
    /// `02 00 command 00`, and the parameters.
    Qspi,
    /// A packet's data type, and its payload.
    Dsi,
}

/// A transfer that returns an error.
#[derive(Clone, Copy, Debug)]
pub struct Failure {
    /// How many come before it.
    pub after: usize,
    /// Whether the controller gets it all the same.
    pub arrives: bool,
}

struct Board {
    chip: Chip,
    wiring: Wiring,
    now: Duration,
    dc: bool,
    transfers: usize,
    failure: Option<Failure>,
}

/// The SPI device, the clock and the delay. Its clones are one board. Each future is pending once,
/// after its work.
#[derive(Clone)]
pub struct Rig(Rc<RefCell<Board>>);

/// An output of a [`Rig`].
pub struct Pin(Rig, fn(&mut Board, bool));

impl Rig {
    pub fn new(chip: Chip, wiring: Wiring) -> Self {
        let (now, dc, transfers, failure) = Default::default();
        Self(Rc::new(RefCell::new(Board { chip, wiring, now, dc, transfers, failure })))
    }

    pub fn chip(&self) -> RefMut<'_, Chip> {
        RefMut::map(self.0.borrow_mut(), |board| &mut board.chip)
    }

    pub fn dc(&self) -> Pin {
        Pin(self.clone(), |board, is_high| board.dc = is_high)
    }

    pub fn reset(&self) -> Pin {
        Pin(self.clone(), |board, is_high| board.chip.resx(board.now, is_high))
    }

    pub fn elapsed(&self) -> Duration {
        self.0.borrow().now
    }

    pub fn transfers(&self) -> usize {
        self.0.borrow().transfers
    }

    pub fn fail(&self, failure: Failure) {
        self.0.borrow_mut().failure = Some(failure);
    }

    #[track_caller]
    pub fn assert_legal(&self, case: impl std::fmt::Debug) {
        let chip = self.chip();
        assert_eq!(chip.breaches, [], "{case:?}: {:02X?}", chip.log);
    }
}

impl Board {
    /// The words of what is sent while chip select is low.
    fn words(&self, bytes: &[u8]) -> Vec<(bool, u8)> {
        let command = |code: u8, data: &[u8]| {
            [(false, code)].into_iter().chain(data.iter().map(|&byte| (true, byte))).collect()
        };
        match (self.wiring, bytes) {
            (Wiring::DcPin, _) => bytes.iter().map(|&byte| (self.dc, byte)).collect(),
            // 8.5: the bits of an unfinished word are dropped.
            (Wiring::NineBit, _) => {
                let bit = |index: usize| bytes[index / 8] >> (7 - index % 8) & 1;
                let byte =
                    |first: usize| (first..first + 8).fold(0, |byte, at| byte << 1 | bit(at));
                (0..bytes.len() * 8 / 9).map(|at| (bit(at * 9) == 1, byte(at * 9 + 1))).collect()
            }
            (Wiring::Qspi, [0x02, 0, code, 0, data @ ..])
            | (Wiring::Dsi, [0x39 | 0x29, code, data @ ..]) => command(*code, data),
            (Wiring::Dsi, [0x05 | 0x13, code]) => command(*code, &[]),
            (Wiring::Dsi, [0x15 | 0x23, code, byte]) => command(*code, &[*byte]),
            (wiring, _) => panic!("{bytes:02X?} is no frame of {wiring:?}"),
        }
    }
}

impl spi::ErrorType for Rig {
    type Error = ErrorKind;
}

impl spi::SpiDevice for Rig {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        let board = &mut *self.0.borrow_mut();
        let mut bytes = Vec::new();
        for operation in operations {
            let Operation::Write(written) = operation else { panic!("only writes are wired") };
            bytes.extend_from_slice(written);
        }
        let failure = board.failure.filter(|failure| failure.after == board.transfers);
        board.transfers += 1;
        if failure.is_none_or(|failure| failure.arrives) {
            for (is_data, byte) in board.words(&bytes) {
                board.now += 8 * BIT;
                board.chip.word(board.now, is_data, byte);
            }
        }
        failure.map_or(Ok(()), |_| Err(ErrorKind::Other))
    }
}

impl embedded_hal_async::spi::SpiDevice for Rig {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        let result = spi::SpiDevice::transaction(self, operations);
        pend().await;
        result
    }
}

impl Clock for Rig {
    const TICK: Micros = Micros(1);

    fn now(&self) -> Instant {
        Instant(self.elapsed().as_micros() as u32)
    }
}

impl delay::DelayNs for Rig {
    fn delay_ns(&mut self, ns: u32) {
        self.0.borrow_mut().now += Duration::from_nanos(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Rig {
    async fn delay_ns(&mut self, ns: u32) {
        delay::DelayNs::delay_ns(self, ns);
        pend().await;
    }
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.1(&mut self.0.0.borrow_mut(), false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.1(&mut self.0.0.borrow_mut(), true);
        Ok(())
    }
}

async fn pend() {
    let mut state = Poll::Pending;
    poll_fn(|_| std::mem::replace(&mut state, Poll::Ready(()))).await;
}

/// Drops the future unless it ends within so many polls.
pub fn poll_at_most<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll_at_most(100_000, future).expect("the future never ends")
}
