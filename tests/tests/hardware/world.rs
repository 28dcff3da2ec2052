//! Virtual time, with a clock, a delay and a board that live in it.

use std::cell::RefCell;
use std::ops::Range;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use panels::power::{AsyncBoard, Board, Sequenced};
use panels::time::{Clock, Instant};
use panels::units::Micros;
use panels::{Level, PanelSpec};
use tests::trace::Entry;

/// How the hardware misbehaves. The lists repeat.
#[derive(Clone, Debug, Default)]
pub struct Script {
    /// The clock's reading at time 0.
    pub offset: u32,
    /// How long each act takes.
    pub durations: [u32; 8],
    /// How much each sleep overshoots.
    pub lateness: [u32; 8],
    /// The acts that fail, counted from 0.
    pub failing: Vec<usize>,
    pub flaws: Flaws,
    /// For a board that watches HPD: its event, and how long after power-up begins it comes.
    pub hot_plug: Option<(String, u32)>,
}

impl Script {
    /// With each rise of HPD, and without the acts of power-down that find their line off already.
    pub fn effective(&self, trace: &[Entry]) -> Vec<Entry> {
        let mut done = Vec::new();
        let entries = trace.iter().enumerate().filter(|(index, entry)| {
            let is_repeated = done.contains(&&entry.act);
            if entry.is_rising() {
                done.clear();
            } else if !self.failing.contains(index) {
                done.push(&entry.act);
            }
            !is_repeated
        });
        let mut effective: Vec<Entry> = Vec::new();
        for (_, entry) in entries {
            let is_first = entry.is_rising() && !effective.last().is_some_and(Entry::is_rising);
            effective.push(entry.clone());
            if let Some((event, delay)) = self.hot_plug.as_ref().filter(|_| is_first) {
                let at = entry.start + i64::from(*delay);
                effective.push(Entry { act: event.clone(), start: at, end: at });
            }
        }
        effective
    }
}

/// What is wrong with the clock.
#[derive(Clone, Debug, Default)]
pub struct Flaws {
    /// Where it wraps, if not at 2^32.
    pub period: Option<i64>,
    /// During this time it is behind by this much.
    pub behind: (Range<i64>, u32),
    /// This one reading, counted from 0, is ahead by this much, which may wrap.
    pub wild: (usize, u32),
}

#[derive(Default)]
pub struct State {
    pub script: Script,
    pub now: i64,
    pub sleeps: usize,
    pub readings: usize,
    pub trace: Vec<Entry>,
}

/// The clock, the delay and the board. `TICK` is 0 for an exact clock.
#[derive(Clone, Default)]
pub struct World<const TICK: u32 = 0>(pub Rc<RefCell<State>>);

impl<const TICK: u32> World<TICK> {
    pub fn new(script: Script) -> Self {
        Self(Rc::new(RefCell::new(State { script, ..State::default() })))
    }

    pub fn time(&self) -> i64 {
        self.0.borrow().now
    }

    pub fn sleeps(&self) -> usize {
        self.0.borrow().sleeps
    }

    pub fn pass(&self, micros: i64) {
        self.0.borrow_mut().now += micros;
    }

    pub fn sleep(&self, micros: u32) {
        let state = &mut *self.0.borrow_mut();
        state.now += i64::from(micros) + i64::from(state.script.lateness[state.sleeps % 8]);
        state.sleeps += 1;
    }

    pub fn act(&self, act: &str) -> Result<(), Broken> {
        let state = &mut *self.0.borrow_mut();
        let (index, start) = (state.trace.len(), state.now);
        state.now += i64::from(state.script.durations[index % 8]);
        state.trace.push(Entry { act: act.to_owned(), start, end: state.now });
        if state.script.failing.contains(&index) { Err(Broken) } else { Ok(()) }
    }

    /// `None` unless the board watches HPD.
    pub fn hot_plug_level(&self) -> Option<Level> {
        let state = self.0.borrow();
        let (_, delay) = state.script.hot_plug.as_ref()?;
        let first = state.trace.iter().rev().take_while(|entry| entry.is_rising()).last();
        let is_high = first.is_some_and(|first| state.now >= first.start + i64::from(*delay));
        Some(if is_high { Level::High } else { Level::Low })
    }

    pub fn read(&self, tick: u32) -> Instant {
        let (state, tick) = (&mut *self.0.borrow_mut(), i64::from(tick.max(1)));
        let Flaws { period, behind: (during, behind), wild } = &state.script.flaws;
        let time = state.now / tick * tick + i64::from(state.script.offset);
        let behind = if during.contains(&state.now) { *behind } else { 0 };
        let ahead = if state.readings == wild.0 { wild.1 } else { 0 };
        state.readings += 1;
        Instant(
            ((time % period.unwrap_or(1 << 32)) as u32).wrapping_sub(behind).wrapping_add(ahead),
        )
    }

    pub fn trace(&self) -> Vec<Entry> {
        self.0.borrow().trace.clone()
    }

    /// Each act, with when it began.
    pub fn acts(&self) -> Vec<(String, i64)> {
        self.trace().into_iter().map(|entry| (entry.act, entry.start)).collect()
    }

    /// When the act last began.
    #[track_caller]
    pub fn time_of(&self, act: &str) -> i64 {
        self.trace().iter().rfind(|entry| entry.act == act).unwrap().start
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Broken;

impl<const TICK: u32> Clock for World<TICK> {
    const TICK: Micros = Micros(TICK);

    fn now(&self) -> Instant {
        self.read(TICK)
    }
}

impl<const TICK: u32> embedded_hal::delay::DelayNs for World<TICK> {
    fn delay_ns(&mut self, ns: u32) {
        self.sleep(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        self.sleep(us);
    }
}

impl<const TICK: u32> embedded_hal_async::delay::DelayNs for World<TICK> {
    async fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000)).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.pass((us / 2).into());
        pause().await;
        self.sleep(us - us / 2);
    }
}

impl<P: PanelSpec, const TICK: u32> Board<P> for World<TICK> {
    type Error = Broken;

    fn perform(&mut self, act: P::Act) -> Result<(), Broken> {
        self.act(act.name())
    }

    fn hot_plug(&mut self) -> Result<Option<Level>, Broken> {
        Ok(self.hot_plug_level())
    }
}

/// A board whose future can be dropped after an act has taken effect, and before it says so.
pub struct Awaiting<const TICK: u32>(pub World<TICK>);

impl<P: PanelSpec, const TICK: u32> AsyncBoard<P> for Awaiting<TICK> {
    type Error = Broken;

    async fn perform(&mut self, act: P::Act) -> Result<(), Broken> {
        let result = self.0.act(act.name());
        pause().await;
        result
    }

    async fn hot_plug(&mut self) -> Result<Option<Level>, Broken> {
        Ok(self.0.hot_plug_level())
    }
}

pub async fn pause() {
    let mut has_paused = false;
    std::future::poll_fn(|_| {
        if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// Polls a future at most `limit` times, and then drops it.
pub fn poll_at_most<T>(limit: usize, future: impl Future<Output = T>) -> Option<T> {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..limit).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(value) => Some(value),
        Poll::Pending => None,
    })
}

pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll_at_most(10_000, future).expect("the future never ends")
}
