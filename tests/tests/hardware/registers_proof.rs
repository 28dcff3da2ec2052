//! Rust and compiled C send the same bytes at the same times, and refuse the same values.

use std::collections::HashSet;
use std::fmt::Write as _;
use std::path::Path;

use fastrand::Rng;
use panel_spec::Panel;
use panel_spec::panel::{Field, Register, Values};
use panels::power::{On, Schedule};
use tests::c::Project;
use tests::random::registers::Map;
use tests::trace;

use crate::bus::{Access, Answer, Bus, Glued, RANGE, REQUIRES, Verb};
use crate::power_c::prelude;
use crate::scenario::Ruled;
use crate::world::World;

fn random_value(rng: &mut Rng, field: &Field, is_valid: bool) -> u32 {
    let edges = match &field.values {
        Values::Named(values) => values.iter().map(|(_, value)| *value).collect(),
        Values::Between(min, max) => vec![*min, *min, *max, rng.u32(*min..=*max)],
    };
    let edge = edges[rng.usize(..edges.len())];
    if is_valid {
        edge
    } else {
        [edge.wrapping_add(1), edge.wrapping_sub(1), edge ^ 1 << rng.u32(..32)][rng.usize(..3)]
    }
}

/// Random bytes, in which most fields hold an allowed value.
fn random_answer(rng: &mut Rng, register: &Register) -> Vec<u8> {
    let mut bytes: Vec<u8> = (0..register.size).map(|_| rng.u8(..)).collect();
    for field in &register.fields {
        let is_valid = rng.u8(..12) > 0;
        let value = random_value(rng, field, is_valid);
        for piece in &field.pieces {
            bytes[piece.byte] = bytes[piece.byte] & !piece.mask()
                | ((value >> piece.value_shift) as u8) << piece.shift & piece.mask();
        }
    }
    bytes
}

fn c_source(panel: &Panel, header: &str) -> String {
    let (mut changes, mut cases) = (String::new(), String::new());
    for (index, register) in panel.registers.as_ref().unwrap().map.iter().enumerate() {
        let name = register.name.lower();
        let members = || register.fields.iter().map(|field| field.name.snake()).enumerate();
        let set: String = members()
            .map(|(index, member)| format!("value->{member} = values[{index}]; "))
            .collect();
        let show: String = members().map(|(_, member)| format!("show(value.{member}); ")).collect();
        let call = |verb, is_allowed: bool, code: String| {
            if is_allowed { format!("if (verb == {verb}) {{ {code} }} ") } else { String::new() }
        };
        let (can_write, can_read) = (register.access.can_write(), register.access.can_read());
        if can_write {
            writeln!(changes, "static void set{index}(p(reg_{name}_t) *value, void *unused) {{ (void)unused; {set}}}").unwrap();
        }
        let calls = [
            call(
                0,
                can_write,
                format!("set{index}(&value, NULL); status = p(write_{name})(panel, &value);"),
            ),
            call(
                1,
                can_read,
                format!(
                    "status = p(read_{name})(panel, &value); if (status == PANELS_OK) {{ {show}}}"
                ),
            ),
            call(
                2,
                can_read && can_write,
                format!("status = p(modify_{name})(panel, &value, set{index}, NULL);"),
            ),
        ];
        writeln!(cases, "if (number == {index}) {{ p(reg_{name}_t) value; {}}}", calls.concat())
            .unwrap();
    }
    let ramps = trace::datasheet_ramps(&panel.sequence);
    prelude(panel, header, &ramps)
        + &include_str!("registers.c")
            .replace("/* CHANGES */", &changes)
            .replace("/* CASES */", &cases)
}

fn line(bus: &Bus, answer: &Answer) -> String {
    let transfers = bus.log.iter().map(|(at, bytes)| {
        format!("{at}:{} ", bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>())
    });
    let values = answer.iter().flatten().map(|value| format!("{value} "));
    transfers.chain(values).collect::<String>()
        + &format!("= {}\n", answer.as_ref().err().unwrap_or(&0))
}

/// Returns the status codes that came up.
fn agree<P: Ruled<N> + Glued, const N: usize>(map: Option<Map>) -> HashSet<i32> {
    let path = Path::new(P::SPEC);
    let panel = tests::parse(&std::fs::read_to_string(path).unwrap());
    let registers = panel.registers.as_ref().unwrap();
    let (rng, world) = (&mut Rng::with_seed(N as u64), &mut World::<1000>::default());
    let schedule = Box::leak(Box::new(Schedule::<P>::__new(&[]).unwrap()));
    let mut on = On::adopt(schedule, world.clone(), world.clone());
    let (mut input, mut expected, mut statuses, mut last_end) =
        (String::new(), String::new(), HashSet::new(), 0);
    for step in 0..600 {
        if step % 100 == 50 {
            // A random sequence may be too tight for this clock.
            let cycled = on.power_down(world).and_then(|off| off.power_up(world));
            on = cycled.unwrap_or_else(|_| On::adopt(schedule, world.clone(), world.clone()));
            input += "-1\n";
        }
        let number = rng.usize(..registers.map.len());
        let register = &registers.map[number];
        let verb = match (register.access.can_write(), register.access.can_read()) {
            (true, true) => [Verb::Write, Verb::Read, Verb::Modify][rng.usize(..3)],
            (true, false) => Verb::Write,
            _ => Verb::Read,
        };
        let spoilt = rng.usize(..4 * register.fields.len());
        let values: Vec<_> = register
            .fields
            .iter()
            .enumerate()
            .map(|(index, field)| random_value(rng, field, index != spoilt || verb == Verb::Modify))
            .collect();
        let (idle, failing, answer) =
            (rng.i64(0..8000) * rng.i64(0..20), rng.usize(..15), random_answer(rng, register));
        let numbers = values
            .iter()
            .copied()
            .chain(answer.iter().map(|&byte| byte.into()))
            .map(|number| format!(" {number}"));
        writeln!(
            input,
            "{number} {} {idle} {failing} {} {}{}",
            verb as u8,
            values.len(),
            answer.len(),
            numbers.collect::<String>()
        )
        .unwrap();

        world.pass(idle);
        let mut bus = Bus { world: world.clone(), answer, failing, log: Vec::new() };
        let answer = P::REGISTERS[number](
            &mut on.registers(&mut bus, world.clone()),
            &Access { verb, values: &values, is_async: rng.bool() },
        );
        expected += &line(&bus, &answer);
        statuses.extend(answer.as_ref().err());
        for (at, _) in &bus.log {
            assert!(
                registers.command_gap.is_none_or(|gap| at - last_end > gap.0.into()),
                "step {step}"
            );
            last_end = at + 300;
        }
        if let Some(map) = map.as_ref().filter(|_| verb == Verb::Write && answer != Err(REQUIRES)) {
            assert_eq!(
                bus.log.first().map(|(_, bytes)| bytes[1..].to_vec()),
                map.command(number, &values),
                "{register:?} {values:?}"
            );
        }
    }
    let printed = Project::new([path.to_owned()])
        .output(&c_source(&panel, path.file_stem().unwrap().to_str().unwrap()), &input);
    for (step, (printed, expected)) in printed.lines().zip(expected.lines()).enumerate() {
        assert_eq!(printed, expected, "step {step} of {}", panel.title());
    }
    assert_eq!(printed.len(), expected.len());
    statuses
}

#[test]
fn c_agrees_with_rust_on_the_bundled_panels() {
    fn test<P: Ruled<N> + Glued, const N: usize>(name: &str) {
        let errors = agree::<P, N>(None);
        if [tests::T315, tests::T460].contains(&name) {
            assert_eq!(errors, HashSet::from([RANGE, REQUIRES, -4]));
        }
    }
    each_with_registers!(test);
}

#[test]
fn c_agrees_with_rust_on_reads_and_awkward_names() {
    assert_eq!(agree::<crate::derived::Rgb, _>(None).len(), 4);
    assert_eq!(agree::<crate::derived::Awkward, _>(None).len(), 4);
}

#[test]
fn c_and_rust_send_the_bytes_of_random_maps() {
    fn test<P: Ruled<N> + Glued, const N: usize>(seed: u64) {
        assert!(!agree::<P, N>(Some(Map::new(seed))).is_empty());
    }
    each_random!(test);
}
