//! The sequencer with each sink and each way to drive it, cut short at every step.

use embedded_hal::delay::DelayNs;
use panels::commands::{AsyncSink, HasSink, NineBit, Qspi, Sink, Sleeps, SpiDc};
use panels::power::{AsyncBoard, Board, Off, On, Outcome, Step, Switching, Turn};
use tests::controller::{Failure, Rig, Wiring, block_on, poll_at_most};

use crate::boards::{SMALL, paged, paged_off, rig, small_off};

#[derive(Clone, Copy, Debug)]
enum Drive {
    Blocking,
    Polled,
    Async,
    AsyncBoard,
}

const DRIVES: [Drive; 4] = [Drive::Blocking, Drive::Polled, Drive::Async, Drive::AsyncBoard];
const POLL_PERIOD_US: u32 = 700;

trait Wired<P: Sleeps>:
    Board<P, Error = ()> + AsyncBoard<P, Error = ()> + HasSink<Sink: Sink + AsyncSink>
{
}

impl<P: Sleeps, B> Wired<P> for B where
    B: Board<P, Error = ()> + AsyncBoard<P, Error = ()> + HasSink<Sink: Sink + AsyncSink>
{
}

/// Wires a board to a rig, which is new unless it is given.
type Make<P, B> = fn(Option<Rig>) -> (Rig, Off<P, B, Rig>);

impl Drive {
    fn finish<P: Sleeps, B: Wired<P>>(
        self,
        rig: &Rig,
        mut panel: Switching<P, B, Rig, ()>,
    ) -> Outcome<P, B, Rig, ()> {
        let delay = &mut rig.clone();
        match self {
            Self::Blocking => panel.run(delay),
            Self::Polled => {
                while panel.poll().is_some() {
                    delay.delay_us(POLL_PERIOD_US);
                }
            }
            Self::Async => block_on(panel.run_async(delay)),
            Self::AsyncBoard => block_on(panel.run_async_board(delay)),
        }
        panel.finish()
    }

    fn up<P: Sleeps, B: Wired<P>>(self, rig: &Rig, panel: Off<P, B, Rig>) -> On<P, B, Rig> {
        let Outcome::On(panel) = self.finish(rig, panel.start_power_up()) else {
            panic!("it isn't on")
        };
        assert!(rig.chip().is_running(), "{self:?}: {:02X?}", rig.chip().log);
        panel
    }

    fn down<P: Sleeps, B: Wired<P>>(
        self,
        rig: &Rig,
        mut panel: Switching<P, B, Rig, ()>,
    ) -> Off<P, B, Rig> {
        panel.request_off();
        match self.finish(rig, panel) {
            Outcome::Off(panel) => panel,
            Outcome::Failed(failed) => failed.panel,
            outcome => panic!("{outcome:?}"),
        }
    }

    /// Returns whether it has worked.
    fn set_awake<P: Sleeps, B: Wired<P>>(
        self,
        rig: &Rig,
        panel: &mut On<P, B, Rig>,
        awake: Turn,
    ) -> bool {
        let delay = &mut rig.clone();
        let has_worked = match (self, awake) {
            (Self::Blocking, Turn::Off) => panel.sleep(delay).is_ok(),
            (Self::Blocking, Turn::On) => panel.wake(delay).is_ok(),
            (Self::Polled, _) => loop {
                match panel.poll_awake(awake) {
                    Ok(Some(_)) => delay.delay_us(POLL_PERIOD_US),
                    result => break result.is_ok(),
                }
            },
            (Self::AsyncBoard, _) => block_on(panel.set_awake_async_board(awake, delay)).is_ok(),
            (Self::Async, _) => block_on(panel.set_awake_async(awake, delay)).is_ok(),
        };
        assert!(!has_worked || rig.chip().is_awake() == (awake == Turn::On));
        has_worked
    }

    /// Up, asleep, awake and down, as far as it gets. Returns whether it saw an error.
    fn cycle<P: Sleeps, B: Wired<P>>(
        self,
        rig: &Rig,
        panel: Off<P, B, Rig>,
    ) -> (Off<P, B, Rig>, bool) {
        let mut panel = match self.finish(rig, panel.start_power_up()) {
            Outcome::On(panel) => panel,
            Outcome::Failed(failed) => return (failed.panel, true),
            outcome => panic!("{outcome:?}"),
        };
        let turned = [Turn::Off, Turn::On].map(|awake| self.set_awake(rig, &mut panel, awake));
        match self.finish(rig, panel.start_power_down()) {
            Outcome::Off(panel) => (panel, turned.contains(&false)),
            Outcome::Failed(failed) => (failed.panel, true),
            outcome => panic!("{outcome:?}"),
        }
    }
}

/// Runs a generic test on each shipped sink, and on the panel with pages.
macro_rules! on_each_board {
    ($($test:ident),*) => {$(
        mod $test {
            use super::*;

            #[test]
            fn dc_pin() {
                $test(|given| {
                    let rig = given.unwrap_or_else(|| rig(SMALL, Wiring::DcPin));
                    (rig.clone(), small_off(&rig, SpiDc { spi: rig.clone(), dc: rig.dc() }))
                });
            }

            #[test]
            fn nine_bit() {
                $test(|given| {
                    let rig = given.unwrap_or_else(|| rig(SMALL, Wiring::NineBit));
                    (rig.clone(), small_off(&rig, NineBit(rig.clone())))
                });
            }

            #[test]
            fn qspi() {
                $test(|given| {
                    let rig = given.unwrap_or_else(|| rig(SMALL, Wiring::Qspi));
                    (rig.clone(), small_off(&rig, Qspi(rig.clone())))
                });
            }

            #[test]
            fn pages() {
                $test(paged_off);
            }
        }
    )*};
}

on_each_board!(sleeps, aborts, errors, dropped_futures, dropped_sleeps);

/// Power-down follows any number of turns at once, and so does the next power-up.
fn sleeps<P: Sleeps, B: Wired<P>>(make: Make<P, B>) {
    for drive in DRIVES {
        let (rig, mut off) = make(None);
        for turns in 0..5 {
            let mut on = drive.up(&rig, off);
            for awake in [Turn::Off, Turn::On, Turn::On, Turn::Off].into_iter().take(turns) {
                assert!(drive.set_awake(&rig, &mut on, awake));
            }
            off = drive.down(&rig, on.start_power_down());
            assert_eq!(rig.chip().log.last(), Some(&(0, vec![0x10])));
        }
        rig.assert_legal(drive);
    }
}

/// The acts are done from outside, so that an abort can come between two that are due together.
fn aborts<P: Sleeps, B: Wired<P>>(make: Make<P, B>) {
    for steps in 0.. {
        for drive in DRIVES {
            let (mut rig, off) = make(None);
            let (mut board, _) = make(Some(rig.clone())).1.release();
            let mut panel = off.start_power_up();
            for _ in 0..steps {
                match panel.step() {
                    Step::Do(act) => panel.report(Board::perform(&mut board, act)),
                    Step::Wait(time) => rig.delay_us(time.0),
                    Step::Done => return,
                }
            }
            drop(drive.up(&rig, drive.down(&rig, panel)));
            rig.assert_legal((drive, steps));
        }
    }
}

fn errors<P: Sleeps, B: Wired<P>>(make: Make<P, B>) {
    let (rig, off) = make(None);
    assert!(!Drive::Blocking.cycle(&rig, off).1);
    let failures = (0..rig.transfers())
        .flat_map(|after| [false, true].map(|arrives| Failure { after, arrives }));
    for (failure, drive) in failures.flat_map(|failure| DRIVES.map(|drive| (failure, drive))) {
        let (rig, off) = make(None);
        rig.fail(failure);
        let (off, has_failed) = drive.cycle(&rig, off);
        assert!(has_failed, "{failure:?} is lost");
        drop(drive.up(&rig, off));
        rig.assert_legal((drive, failure));
    }
}

/// A future may be dropped in the middle of a run of commands, on the way up or down.
fn dropped_futures<P: Sleeps, B: Wired<P>>(make: Make<P, B>) {
    let drive = Drive::AsyncBoard;
    for (from, to) in [(Turn::On, Turn::On), (Turn::On, Turn::Off), (Turn::Off, Turn::Off)] {
        for polls in 0.. {
            let (rig, off) = make(None);
            let mut panel = match from {
                Turn::On => off.start_power_up(),
                Turn::Off => drive.up(&rig, off).start_power_down(),
            };
            if poll_at_most(polls, panel.run_async_board(&mut rig.clone())).is_some() {
                break;
            }
            match to {
                Turn::On => assert!(matches!(drive.finish(&rig, panel), Outcome::On(_))),
                Turn::Off => {
                    let off = drive.down(&rig, panel);
                    assert!(from == Turn::On || rig.chip().log.last() == Some(&(0, vec![0x10])));
                    drop(drive.up(&rig, off));
                }
            }
            assert!(rig.chip().is_running());
            rig.assert_legal((from, to, polls));
        }
    }
}

fn dropped_sleeps<P: Sleeps, B: Wired<P>>(make: Make<P, B>) {
    let drive = Drive::AsyncBoard;
    for polls in 0.. {
        let (rig, off) = make(None);
        let mut on = drive.up(&rig, off);
        if poll_at_most(polls, on.set_awake_async_board(Turn::Off, &mut rig.clone())).is_some() {
            break;
        }
        assert!(drive.set_awake(&rig, &mut on, Turn::On));
        drop(drive.down(&rig, on.start_power_down()));
        rig.assert_legal(polls);
    }
}

#[test]
fn each_command_reaches_its_page() {
    let (rig, off) = paged_off(None);
    let mut on = Drive::Blocking.up(&rig, off);
    let level = paged::registers::gamma::Level::MIN;
    on.command_registers().write(paged::registers::Gamma { level }).unwrap();
    drop(Drive::Blocking.down(&rig, on.start_power_down()));
    rig.assert_legal(());
    let log = rig.chip().log.clone();
    let on_page = |page| -> Vec<&[u8]> {
        let commands = log.iter().filter(|(own, bytes)| *own == page && bytes[0] != 0xFF);
        commands.map(|(_, bytes)| bytes.as_slice()).collect()
    };
    assert_eq!(on_page(0x10), [&[0x11, 1, 2][..], &[0xCC, 0x18], &[0xB0, 0x7F], &[0xB0, 0]]);
    assert!(
        on_page(0).starts_with(&[&[0x11]]) && on_page(0).ends_with(&[&[0x29], &[0x28], &[0x10]])
    );
}
