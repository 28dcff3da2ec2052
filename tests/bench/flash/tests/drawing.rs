//! Both models send the same commands. tests/bench/run reads the times that this prints.

use std::collections::BTreeSet;
use std::convert::Infallible;

use flash::drawing::{with_panels, with_peer};
use mipidsi::_mock::MockOutputPin;
use mipidsi::interface::{Interface, InterfaceKind};
use panels::time::VirtualTime;

#[derive(Debug, Default, PartialEq)]
struct Sent {
    commands: BTreeSet<(u8, Vec<u8>)>,
    fills: Vec<(Vec<u8>, u32)>,
}

impl Interface for Sent {
    type Word = u8;
    type Error = Infallible;
    const KIND: InterfaceKind = InterfaceKind::Serial4Line;

    fn send_command(&mut self, code: u8, parameters: &[u8]) -> Result<(), Infallible> {
        self.commands.insert((code, parameters.to_vec()));
        Ok(())
    }

    fn send_pixels<const N: usize>(
        &mut self,
        _: impl IntoIterator<Item = [u8; N]>,
    ) -> Result<(), Infallible> {
        unreachable!("the job only fills")
    }

    fn send_repeated_pixel<const N: usize>(
        &mut self,
        pixel: [u8; N],
        count: u32,
    ) -> Result<(), Infallible> {
        self.fills.push((pixel.to_vec(), count));
        Ok(())
    }
}

#[test]
fn both_do_the_same() {
    let [mut theirs, mut ours] = [Sent::default(), Sent::default()];
    let times = [VirtualTime::new(), VirtualTime::new()];
    with_peer(&mut theirs, MockOutputPin, &mut &times[0]).unwrap();
    with_panels(&mut ours, MockOutputPin, &mut &times[1]).unwrap();
    assert_eq!(theirs, ours);
    println!("\nready_us {} {}", times[0].elapsed().as_micros(), times[1].elapsed().as_micros());
}
