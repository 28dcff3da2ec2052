//! The values for the templates of a controller: its lists, its sleep and its RAM.

use minijinja::{Value, context};
use panel_spec::panel::{Command, Controller, Ram, Signal};
use panel_spec::runtime::commands::{Rotation, View, Window};
use panel_spec::{KeyPath, Panel};

use super::power::act_name;
use super::signals::level;
use super::text::{Comment, hex};

pub fn all(panel: &Panel, controller: &Controller) -> Value {
    let acts = &panel.schedule.acts;
    let own = || acts.iter().filter(|act| matches!(act.event.signal, Signal::Commands(_)));
    let runs = own().filter_map(|act| {
        let records: Vec<_> = controller.sent_by(&act.event).map(record).collect();
        (!records.is_empty()).then(|| context! { act => act_name(act), records })
    });
    let model = controller.model.as_deref().unwrap_or("the controller");
    let comment = Comment::new(format!("What an act sends to {model}, for panels_next_command."))
        .caveats(panel, &KeyPath::of(&["controller"]))
        .caveats(panel, &KeyPath::of(&["commands"]));
    // A pin with a stated level has its macro beside the connector's.
    let stated = panel.running_inputs();
    let implied_reset = controller
        .reset
        .as_ref()
        .filter(|reset| stated.iter().all(|(pin, _)| pin.name != reset.as_str()))
        .map(|reset| (reset.upper(), level(panel.running_level(&Signal::Pin(reset.clone())))));
    context! {
        comment => comment.block(),
        acts => own().map(act_name).collect::<Value>(),
        runs => runs.collect::<Value>(),
        implied_reset,
        waking => panel.waking_act().map(|act| act_name(&acts[act])),
        ram => controller.ram.as_ref().map(ram),
    }
}

fn record(command: &Command) -> Value {
    let origin = command.path.is_none().then_some("added by the generator");
    let facts: Vec<_> = command.name().into_iter().chain(origin).collect();
    context! {
        bytes => command.record().map(|byte| format!("0x{byte:02X}")).collect::<Value>(),
        comment => (!facts.is_empty()).then(|| Comment::new(facts.join(", ")).inline()),
    }
}

fn ram(ram: &Ram) -> Value {
    let views = Rotation::ALL.map(|rotation| {
        let View { madctl, window: Window { x, y, size }, .. } = ram.geometry.view(rotation);
        let window = [x.0, y.0, size.width.0, size.height.0].map(|length| length.to_string());
        [hex(madctl.0)].into_iter().chain(window).collect::<Vec<_>>()
    });
    context! {
        width => ram.geometry.ram.width.0,
        height => ram.geometry.ram.height.0,
        degrees => 90 * ram.rotation as u32,
        views,
    }
}
