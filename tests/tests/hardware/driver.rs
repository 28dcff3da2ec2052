//! The driver behind `&mut self`.

use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use fastrand::Rng;
use panels::auo_t460hw03_v5::registers::{Output, output};
use panels::backlight::{Brightness, Pwm};
use panels::cmo_v460h1_l09::power::{Act, Lines};
use panels::power::{Driver, Fault, Off, On, Turn, Wired};
use tests::trace::{self, Before, Breach};

use crate::backlight::Channel;
use crate::power::{T460, V460, acts, scripted};
use crate::power_proof::random_board;
use crate::scenario::{Ruled, Scenario, is_reversed, switched};
use crate::world::{Awaiting, Broken, World, block_on, poll_at_most};

fn press_buttons<P: Ruled<N>, const N: usize>(panel: &panel_spec::Panel) {
    let rng = &mut Rng::with_seed(N as u64);
    for _ in 0..40 {
        let (schedule, ramps) = random_board::<P, N>(rng, panel);
        let mut script =
            Scenario::troubled(rng, panel.schedule.acts.len()).watching(rng, panel).script;
        // Presses come after pauses in which a step of the clock can hide.
        script.flaws.behind.0.end = i64::MAX;
        let world = &mut World::<0>::new(script.clone());
        let mut driver = Driver::new(schedule, world.clone(), world.clone());
        let mut has_faulted = false;
        for _ in 0..60 {
            match rng.u8(..8) {
                0 => driver.toggle(),
                1 => driver.request(Turn::On),
                2 => driver.request_registers(),
                3 => world.pass(rng.i64(0..50_000)),
                _ => match driver.poll() {
                    Ok(Some(time)) => world.sleep(time.0),
                    Ok(None) => assert_eq!(driver.is_off(), driver.target() == Turn::Off),
                    Err(_) => {
                        assert!(driver.is_off() && driver.target() == Turn::Off);
                        has_faulted = true;
                    }
                },
            }
            if driver.on().is_some() {
                assert_eq!(trace::left_on(&world.trace()).len(), switched(panel));
            }
        }
        has_faulted |= driver.power_down(world).is_err();
        assert!(driver.into_off().is_ok());
        for (name, breach) in trace::judge(
            &panel.sequence,
            &ramps,
            Before::JustOff,
            &script.effective(&world.trace()),
        ) {
            let row = panel.sequence.iter().find(|row| row.name.as_str() == name).unwrap();
            let is_maximum = breach == Breach::TooLate || is_reversed(panel, row);
            assert!(has_faulted && is_maximum, "{name} is {breach:?}: {}", acts(world));
        }
    }
}

#[test]
fn requests_at_any_time_break_no_minimum() {
    fn bundled<P: Ruled<N>, const N: usize>(name: &str) {
        press_buttons::<P, N>(&tests::panel(name));
    }
    each_sequenced!(bundled);
}

#[test]
fn a_request_for_on_lets_power_down_finish_and_the_off_time_pass() {
    let world = &mut World::default();
    let mut driver = On::adopt(&V460, world.clone(), world.clone()).into_driver();
    driver.toggle();
    driver.toggle();
    assert_eq!((driver.poll(), world.trace().len()), (Ok(None), 0));
    driver.toggle();
    assert!(driver.poll().unwrap().is_some() && driver.on().is_none());
    let _ = driver.power_up(world).unwrap();
    assert_eq!(
        acts(world),
        "backlight.off 0, video.off 200, vcc.off 200, vcc.on 1200, video.on 1210, backlight.on 1710"
    );
}

#[test]
fn a_fault_comes_once_and_passes_through_the_question_mark() {
    fn boxed(world: &mut World) -> Result<(), Box<dyn std::error::Error>> {
        let mut driver = Driver::new(&V460, world.clone(), world.clone());
        let fault = driver.power_up(world).unwrap_err();
        assert_eq!(fault, Fault::Board { act: Act::VccOn, error: Broken });
        assert_eq!((driver.poll(), driver.target()), (Ok(None), Turn::Off));
        let _ = driver.power_up(world)?;
        Ok(())
    }
    fn typed(world: &mut World) -> Result<(), Fault<Act, Broken>> {
        let on = block_on(Off::cold(&V460, world.clone(), world.clone()).power_up_async(world))?;
        let _ = block_on(on.power_down_async(world))?;
        Ok(())
    }
    let error = boxed(&mut scripted([0; 8], [0; 8], &[0, 3])).unwrap_err();
    assert_eq!(error.to_string(), "video.on failed: Broken");
    assert_eq!(typed(&mut scripted([0; 8], [0; 8], &[])), Ok(()));
    let fault = typed(&mut scripted([0; 8], [0; 8], &[4]));
    assert_eq!(fault, Err(Fault::Board { act: Act::VideoOff, error: Broken }));
}

#[test]
fn a_stuck_line_can_be_tried_again() {
    let world = &mut scripted([0; 8], [0; 8], &[2, 3]);
    let mut driver = On::adopt(&V460, world.clone(), world.clone()).into_driver();
    assert!(driver.power_down(world).is_err() && driver.is_stuck());
    driver.retry_power_down();
    assert!(driver.run(world).is_ok() && !driver.is_stuck());
    assert_eq!(world.time_of("vcc.off"), 400_000);
}

#[test]
fn a_dropped_future_leaves_the_driver_able_to_go_on() {
    let world = &mut World::<0>::default();
    let mut driver = Off::cold(&V460, world.clone(), world.clone()).into_driver();
    assert!(poll_at_most(2, driver.power_up_async(world)).is_none());
    block_on(driver.power_down_async(world)).unwrap();
    assert_eq!(acts(world), "vcc.on 0, video.on 10, video.off 260, vcc.off 260");

    let world = &mut World::<0>::default();
    let on = Off::cold(&V460, Awaiting(world.clone()), world.clone()).power_up_async_board(world);
    let off = block_on(block_on(on).unwrap().power_down_async_board(world)).unwrap();
    let mut driver = off.into_driver();
    driver.request(Turn::On);
    block_on(driver.run_async_board(world)).unwrap();
    assert_eq!((driver.is_on(), world.time_of("backlight.on")), (true, 2_220_000));
}

#[test]
fn a_brightness_that_is_set_in_any_state_is_kept() {
    let (world, channel) = (&mut World::<0>::default(), Channel::new(100));
    let dimming = Pwm::new(channel.clone(), Brightness::FULL);
    let lines = Lines { vcc: Wired, straps: Wired, video: Wired, dimming, backlight: Wired };
    let mut off = Off::cold(&V460, lines, world.clone());
    off.dim(Brightness::percent(30).unwrap()).unwrap();
    let mut driver = off.into_driver();
    assert!(channel.duties().is_empty());
    let _ = driver.power_up(world).unwrap();
    driver.dim(Brightness::percent(40).unwrap()).unwrap();
    driver.power_down(world).unwrap();
    let _ = driver.power_up(world).unwrap();
    driver.power_down(world).unwrap();
    driver.dim(Brightness::percent(50).unwrap()).unwrap();
    let _ = driver.power_up(world).unwrap();
    assert_eq!(channel.duties(), [30, 40, 0, 40, 0, 50]);
}

#[test]
fn the_picture_is_blanked_before_the_backlight_comes_on() {
    const BLACK: Output = Output { state: output::State::Black };
    let mut i2c = Mock::new(&[(); 2].map(|()| Transaction::write(0x72, vec![0x1B, 0x01])));
    let world = &mut World::default();
    let mut driver = Off::cold(T460, world.clone(), world.clone()).into_driver();
    assert!(driver.registers(&mut i2c, world.clone()).is_none());
    driver.power_up_to_registers(&mut i2c, world.clone()).unwrap().write(BLACK).unwrap();
    // However late the next poll is.
    world.pass(5_000_000);
    assert_eq!(driver.poll(), Ok(None));
    let _ = driver.power_up(world).unwrap();
    assert_eq!(acts(world), "vdd.on 0, video.on 2510, bus.on 2530, backlight.on 7530");

    let world = &mut World::<0>::default();
    let mut switching = Off::cold(T460, world.clone(), world.clone()).start_power_up();
    while let Some(time) = switching.poll() {
        let registers = switching.registers(&mut i2c, world.clone());
        assert_eq!(registers.is_some(), world.time() == 2_530_000);
        registers.into_iter().for_each(|mut registers| registers.write(BLACK).unwrap());
        world.sleep(time.0);
    }
    switching.request_off();
    assert!(switching.registers(&mut i2c, world.clone()).is_none());
    i2c.done();
}
