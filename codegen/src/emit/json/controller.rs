//! The keys that only a panel with a controller or with DSI has.

use panel_spec::Panel;
use panel_spec::panel::{Command, CommandBus, Controller, Ram};
use panel_spec::runtime::Interface;
use panel_spec::runtime::commands::{Packet, Rotation};
use serde_json::{Value, json};

use super::{list, range, word};
use crate::spans;

pub fn add(panel: &Panel, document: &mut Value) {
    if panel.interface == Interface::Dsi {
        document["interface"]["lane_rate_kbps"] = range(panel.lane_rate);
    }
    let Some(controller) = &panel.controller else { return };
    let bus = bus(controller);
    if panel.interface.is_dbi() {
        for key in ["dc", "clock_hz"] {
            document["interface"][key] = bus[key].clone();
        }
    }
    let waits = controller.waits;
    document["controller"] = json!({
        "model": controller.model,
        "bus": bus,
        "ram": controller.ram.map(ram),
        "inverted": controller.is_inverted,
        "reset": controller.reset.as_ref().map(|pin| pin.as_str()),
        "waits": {
            "reset_pulse_us": waits.reset_pulse.0, "after_reset_us": waits.after_reset.0, "reset_to_sleep_out_us": waits.reset_to_sleep_out.0,
            "after_sleep_us": waits.after_sleep.0, "between_sleeps_us": waits.between_sleeps.0,
        },
        "pages": controller.pages.as_ref().map(|pages| json!({ "select": ([&[pages.code], &pages.prefix[..]].concat()), "standard": pages.standard.0 })),
    });
    document["commands"] = json!({
        "after_reset_us": controller.after_reset.0,
        "init": list(&controller.init, with_wait),
        "exit": list(&controller.exit, with_wait),
    });
    if let Some(wait) = spans::before_exit(panel) {
        document["commands"]["before_exit_us"] = json!(wait.0);
    }
}

pub fn command(command: &Command) -> Value {
    let mut entry = json!({ "command": command.code, "parameters": command.parameters });
    if command.packet == Packet::Generic {
        entry["generic"] = json!(true);
    }
    entry
}

fn with_wait(sent: &Command) -> Value {
    let mut entry = command(sent);
    entry["wait_us"] = json!(sent.wait.0);
    entry
}

fn bus(controller: &Controller) -> Value {
    let (kind, dc) = match controller.bus {
        CommandBus::Spi(dc) => ("spi".to_owned(), Some(word(dc))),
        other => (word(other), None),
    };
    json!({ "kind": kind, "dc": dc, "clock_hz": range(controller.clock) })
}

fn ram(ram: Ram) -> Value {
    let (geometry, degrees) = (ram.geometry, crate::words::degrees);
    let view = |&rotation: &Rotation| {
        let view = geometry.view(rotation);
        let window = view.window;
        json!({
            "degrees": degrees(rotation), "madctl": view.madctl.0,
            "x": window.x.0, "y": window.y.0, "width": window.size.width.0, "height": window.size.height.0,
        })
    };
    json!({
        "width": geometry.ram.width.0, "height": geometry.ram.height.0,
        "offset": { "x": geometry.glass.x.0, "y": geometry.glass.y.0 },
        "bits": ram.depth.number(), "degrees": degrees(ram.rotation), "rotations": list(&Rotation::ALL, view),
    })
}
