//! The controller: its lists as tables, the bus's clock and the RAM's geometry.

use panel_runtime::commands::Window;
use panel_runtime::units::{Hertz, Micros, Unit};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::{Docs, text};
use super::literals::{hex, ident, index, measure, number, variant};
use super::power::act_name;
use super::{Code, Part, Target};
use crate::panel::{Batch, Command, Controller, Edge, Event, Ram, Signal, show_range};
use crate::{KeyPath, Name};

/// The commands as a value of the runtime's `Commands`.
pub(super) fn table<'a>(
    rt: &TokenStream,
    commands: impl IntoIterator<Item = &'a Command>,
) -> TokenStream {
    let bytes = commands.into_iter().flat_map(Command::record).map(hex);
    quote!(#rt::commands::Commands::new(&[#(#bytes),*]))
}

fn constant(act: &Event) -> Ident {
    ident(&Name::new(act.word()).upper())
}

fn describe(command: &Command) -> String {
    let name = command.name().map(|name| format!(", {name}")).unwrap_or_default();
    let origin = if command.path.is_none() { ", added by the generator" } else { "" };
    format!("`{command}`{name}{origin}")
}

impl Code<'_> {
    /// The acts that send something, each with the constant that holds it.
    fn sending_acts(&self) -> impl Iterator<Item = &Event> {
        let sends = |act: &&Event| {
            self.panel
                .controller
                .as_ref()
                .is_some_and(|controller| controller.sent_by(act).next().is_some())
        };
        self.panel.schedule.acts.iter().map(|act| &act.event).filter(sends)
    }

    /// The items of `Sequenced` for a panel with commands.
    pub(super) fn sequenced_commands(&self) -> Option<TokenStream> {
        let (rt, schedule) = (self.rt, &self.panel.schedule);
        let on = index(schedule.place(&Signal::Commands(Batch::First), Edge::On)?);
        let down = index(schedule.place(&Signal::Commands(Batch::End), Edge::Off)?);
        let (acts, constants): (Vec<_>, Vec<_>) =
            self.sending_acts().map(|act| (act_name(act), constant(act))).unzip();
        Some(quote! {
            const COMMAND_ACTS: Option<(u8, u8)> = Some((#on, #down));

            fn commands(self) -> #rt::commands::Commands {
                match self {
                    #(Self::#acts => super::commands::#constants,)*
                    _ => #rt::commands::Commands::NONE,
                }
            }
        })
    }

    pub(super) fn commands(&self) -> Part {
        let (Self { rt, panel, .. }, Target { name, module, .. }) = (self, self.target);
        let Some(controller) = &panel.controller else { return Part::default() };
        let tables = self.sending_acts().map(|act| {
            let docs = Docs::new(format!("What {} sends.", text(act)))
                .list(controller.sent_by(act).map(describe));
            let (constant, table) = (constant(act), table(rt, controller.sent_by(act)));
            quote!(#docs pub const #constant: #rt::commands::Commands = #table;)
        });
        let model = controller.model.as_ref().map_or("the controller".to_owned(), text);
        let docs = Docs::new(format!("The commands of {model}."))
            .caveats(panel, &KeyPath::of(&["controller"]))
            .caveats(panel, &KeyPath::of(&["commands"]));
        let clock = self.bus_clock(controller);
        let lanes = panel.dsi_lanes.map(|lanes| {
            let (docs, lanes) = (Docs::new("The data lanes of the DSI link."), index(lanes.into()));
            quote!(#docs pub const DSI_LANES: u8 = #lanes;)
        });
        let inside = quote!(#docs pub mod commands { #clock #lanes #(#tables)* });

        let micros = |time: Micros| measure(&quote!(#rt::units::Micros), time.0);
        let runs = self.sending_acts().filter(|act| act.edge == Edge::On).map(|act| {
            let pause = micros(controller.sent_by(act).last().map_or(Micros(0), |last| last.wait));
            let constant = constant(act);
            quote!((#module::commands::#constant, #pause))
        });
        let waits = controller.waits;
        let [pulse, after_reset, after_sleep, between] =
            [waits.reset_pulse, controller.after_reset, waits.after_sleep, waits.between_sleeps]
                .map(micros);
        let sleeps = panel.waking_act().map(index).map(
            |act| quote!(impl #rt::commands::Sleeps for #name { const WAKING_ACT: u8 = #act; }),
        );
        let ram = controller.ram.map(|ram| self.ram(&ram, controller.is_inverted));
        let after = quote! {
            impl #rt::commands::Commanded for #name {
                const RESET_PULSE: #rt::units::Micros = #pulse;
                const AFTER_RESET: #rt::units::Micros = #after_reset;
                const INIT: &'static [(#rt::commands::Commands, #rt::units::Micros)] = &[#(#runs),*];
                const AFTER_SLEEP: #rt::units::Micros = #after_sleep;
                const BETWEEN_SLEEPS: #rt::units::Micros = #between;
            }

            #sleeps
            #ram
        };
        Part { inside, after }
    }

    fn bus_clock(&self, controller: &Controller) -> Option<TokenStream> {
        let (rt, range) = (self.rt, controller.clock.map(Unit::raw));
        let docs =
            Docs::new(format!("The bus's clock for writing: {}.", show_range(range, Hertz::SCALE)));
        let bounded = self.bounded(docs, &ident("BusClock"), "bus clock", &quote!(Hertz), range);
        range.is_stated().then(|| {
            quote! {
                use #rt::units::Hertz;
                use #rt::{OutOfRange, Range};

                #bounded

                impl BusClock {
                    /// Takes any rate, on your word that this panel works with it. The datasheet doesn't say so.
                    pub const fn overclocked(value: Hertz) -> Self {
                        Self(value)
                    }
                }
            }
        })
    }

    fn ram(&self, ram: &Ram, is_inverted: bool) -> TokenStream {
        let (rt, name, geometry) = (self.rt, &self.target.name, ram.geometry);
        let Window { x, y, size } = geometry.glass;
        let [ram_width, ram_height, x, y, width, height] =
            [geometry.ram.width.0, geometry.ram.height.0, x.0, y.0, size.width.0, size.height.0]
                .map(number);
        let (madctl, rotation, depth) =
            (hex(geometry.madctl.0), variant(ram.rotation), variant(ram.depth));
        quote! {
            impl #rt::commands::HasRam for #name {
                const GEOMETRY: #rt::commands::Geometry = #rt::commands::Geometry::new(
                    [#ram_width, #ram_height],
                    [#x, #y],
                    [#width, #height],
                    #rt::commands::Madctl(#madctl),
                );
                const ROTATION: #rt::commands::Rotation = #rt::commands::Rotation::#rotation;
                const DEPTH: #rt::pixels::Depth = #rt::pixels::Depth::#depth;
                const IS_INVERTED: bool = #is_inverted;
            }
            #rt::__model!(#name, #depth);
        }
    }
}
