//! Lines that fail to switch off, stray reports, and panels that are dropped.

use std::cell::RefCell;

use panels::backlight::DimmingLine;
use panels::cmo_v460h1_l09::power::{Act, Lines};
use panels::power::{Fault, Off, On, Outcome, Step, Switch, Turn};

use crate::power::{V460, acts, scripted};
use crate::world::World;

fn power_down(failing: &[usize]) -> (String, bool) {
    let world = &mut scripted([0; 8], [0; 8], failing);
    let failed = On::adopt(&V460, world.clone(), world.clone()).power_down(world).unwrap_err();
    (acts(world), failed.panel.is_stuck())
}

#[test]
fn a_failed_act_is_tried_again_before_the_next_and_its_minimum_counts_from_then() {
    let expected =
        "backlight.off 0, backlight.off 0, backlight.off 200, video.off 400, vcc.off 400";
    assert_eq!(power_down(&[0, 1]), (expected.to_owned(), false));
}

#[test]
fn a_glitch_gets_time_to_pass_where_no_row_waits() {
    let expected = "backlight.off 0, video.off 200, video.off 200, video.off 205, vcc.off 205";
    assert_eq!(power_down(&[1, 2]), (expected.to_owned(), false));
}

#[test]
fn a_broken_line_is_tried_before_each_act_and_hides_no_other() {
    let expected = "backlight.off 0, backlight.off 0, backlight.off 200, video.off 400, video.off 400, \
                    backlight.off 405, video.off 605, vcc.off 605";
    assert_eq!(power_down(&[0, 1, 2, 3, 4, 5]), (expected.to_owned(), true));
}

#[test]
fn a_stray_report_does_not_replace_the_real_error() {
    let mut switching = Off::cold(&V460, (), World::<0>::default()).start_power_up();
    switching.report(Err("stray"));
    assert_eq!(switching.step(), Step::Do(Act::VccOn));
    switching.report(Err("real"));
    assert_eq!(switching.step(), Step::Do(Act::VccOff));
    switching.report(Ok(()));
    let Outcome::Failed(failed) = switching.finish() else { panic!("it has failed") };
    assert_eq!(failed.fault, Fault::Board { act: Act::VccOn, error: "real" });
}

/// A pin that lets go when it is dropped.
struct Releasing<'a>(&'static str, &'a RefCell<Vec<&'static str>>);

impl Switch for Releasing<'_> {
    type Error = ();

    fn turn(&mut self, _: Turn) -> Result<(), ()> {
        Ok(())
    }
}

impl<P> DimmingLine<P> for Releasing<'_> {}

impl Drop for Releasing<'_> {
    fn drop(&mut self) {
        self.1.borrow_mut().push(self.0);
    }
}

#[test]
fn a_dropped_panel_releases_its_lines_in_the_order_of_power_down() {
    let (released, world) = (RefCell::default(), &mut World::<0>::default());
    let [vcc, straps, video, dimming, backlight] =
        ["vcc", "straps", "video", "dimming", "backlight"].map(|name| Releasing(name, &released));
    let lines = Lines { vcc, straps, video, dimming, backlight };
    drop(Off::cold(&V460, lines, world.clone()).power_up(world).unwrap());
    assert_eq!(*released.borrow(), ["backlight", "dimming", "video", "straps", "vcc"]);
}
