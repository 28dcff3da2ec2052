//! The controller: its facts, the glass in each rotation, and the lists as they are sent.

use panel_spec::panel::{BusKind, Command, Controller, Edge, Event, Ram, Signal};
use panel_spec::runtime::commands::{Packet, Rotation};
use panel_spec::runtime::units::Micros;
use panel_spec::{KeyPath, Panel};
use serde::Serialize;

use super::caveats::{Mark, marks};
use super::overview::Fact;
use crate::{spans, words};

#[derive(Serialize)]
pub struct ControllerView {
    facts: Vec<Fact>,
    waits: Vec<Fact>,
    rotations: Vec<RotationView>,
    lists: Vec<ListView>,
}

#[derive(Serialize)]
struct RotationView {
    degrees: u16,
    madctl: String,
    size: String,
    offset: String,
    is_initial: bool,
}

#[derive(Serialize)]
struct ListView {
    name: &'static str,
    /// The pause before its first command.
    lead: Option<String>,
    commands: Vec<CommandView>,
}

#[derive(Serialize)]
struct CommandView {
    /// Only of an act's first command.
    act: Option<String>,
    bytes: String,
    meaning: String,
    is_added: bool,
    wait: Option<String>,
    marks: Vec<Mark>,
}

pub fn view(panel: &Panel) -> Option<ControllerView> {
    let controller = panel.controller.as_ref()?;
    let lists = [
        ("init", Edge::On, shown(controller.after_reset), &controller.init),
        ("exit", Edge::Off, spans::before_exit(panel).and_then(shown), &controller.exit),
    ];
    let lists = lists.into_iter().filter(|(.., commands)| !commands.is_empty());
    let lists = lists.map(|(name, edge, lead, commands)| {
        let acts = commands.chunk_by(|one, other| one.batch == other.batch);
        let commands = acts.flat_map(|act| act.iter().enumerate()).map(|(place, command)| {
            let act = Event { signal: Signal::Commands(command.batch), edge };
            CommandView {
                act: (place == 0).then(|| act.to_string()),
                bytes: command.to_string(),
                meaning: meaning(panel, controller, command),
                is_added: command.path.is_none(),
                wait: shown(command.wait),
                marks: command.path.iter().flat_map(|path| marks(panel, path)).collect(),
            }
        });
        ListView { name, lead, commands: commands.collect() }
    });
    Some(ControllerView {
        facts: facts(panel, controller),
        waits: waits(panel, controller),
        rotations: controller.ram.into_iter().flat_map(rotations).collect(),
        lists: lists.collect(),
    })
}

fn shown(time: Micros) -> Option<String> {
    (time.0 > 0).then(|| time.to_string())
}

fn facts(panel: &Panel, controller: &Controller) -> Vec<Fact> {
    let fact = |key, label, value: Option<String>| {
        Some(Fact::new(panel, &KeyPath::of(&["controller", key]), label, value?))
    };
    let geometry = controller.ram.map(|ram| ram.geometry);
    let pages = controller
        .pages
        .as_ref()
        .map(|pages| format!("{} selects the standard one", pages.select(pages.standard)));
    let inversion = if controller.is_inverted { "on" } else { "off" };
    let facts = [
        fact("model", "controller", controller.model.clone()),
        fact("bus", "commands go over", Some(words::bus(controller.bus).to_owned())),
        fact(
            "clock",
            "clock",
            words::megahertz(controller.clock).highest().map(|most| format!("at most {most}")),
        ),
        fact("ram", "RAM", geometry.map(|it| format!("{} × {}", it.ram.width.0, it.ram.height.0))),
        fact("offset", "offset", geometry.map(|it| format!("{}, {}", it.glass.x.0, it.glass.y.0))),
        fact("inverted", "inversion", Some(inversion.to_owned())),
        fact("reset", "reset pin", controller.reset.as_ref().map(ToString::to_string)),
        fact("pages", "pages", pages),
    ];
    facts.into_iter().flatten().collect()
}

fn waits(panel: &Panel, controller: &Controller) -> Vec<Fact> {
    let waits = controller.waits;
    let waits = [
        ("reset_pulse", "reset pulse", waits.reset_pulse),
        ("after_reset", "reset to any command", waits.after_reset),
        ("reset_to_sleep_out", "reset to SLPOUT", waits.reset_to_sleep_out),
        ("after_sleep", "after SLPOUT or SLPIN", waits.after_sleep),
        ("between_sleeps", "between SLPOUT and SLPIN", waits.between_sleeps),
    ];
    let fact = |(key, label, time)| {
        let path = KeyPath::of(&["controller", "waits", key]);
        Some(Fact::new(panel, &path, label, format!("at least {}", shown(time)?)))
    };
    waits.into_iter().filter_map(fact).collect()
}

fn rotations(ram: Ram) -> [RotationView; 4] {
    Rotation::ALL.map(|rotation| {
        let view = ram.geometry.view(rotation);
        let window = view.window;
        RotationView {
            degrees: words::degrees(rotation),
            madctl: format!("{:02X}", view.madctl.0),
            size: format!("{} × {}", window.size.width.0, window.size.height.0),
            offset: format!("{}, {}", window.x.0, window.y.0),
            is_initial: rotation == ram.rotation,
        }
    })
}

fn meaning(panel: &Panel, controller: &Controller, command: &Command) -> String {
    if let Some(page) = controller.pages.as_ref().and_then(|pages| pages.selected_by(command)) {
        return format!("selects page {:02X}", page.0);
    }
    let registers = panel.registers.iter().filter(|it| it.bus == BusKind::Commands);
    let register = registers
        .flat_map(|registers| &registers.map)
        .find(|register| (register.address, register.page) == (command.code.into(), command.page));
    let words = [
        register.map(|register| register.name.as_str()).or(command.name()).map(str::to_owned),
        command.page.map(|page| format!("on page {:02X}", page.0)),
        (command.packet == Packet::Generic).then(|| "generic packet".to_owned()),
    ];
    words.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
