//! The acts of the power sequence, the tables that the engine follows, and the panel's `schedule`.

use panel_runtime::units::Micros;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::{Docs, text};
use super::literals::{ident, index, measure, number, option};
use super::{Code, Part, Target};
use crate::panel::{Edge, Event, Signal};
use crate::schedule::{Act, Rule, RuleKind, Schedule};
use crate::{KeyPath, Name};

pub(super) fn act_name(event: &Event) -> Ident {
    ident(&Name::new(event.to_string()).camel())
}

fn act_docs(act: &Act) -> Docs {
    let half = if act.event.edge == Edge::On { "power-up" } else { "power-down" };
    let slack =
        act.slack.as_ref().map(|(slack, row)| format!(" It may be {slack} late ({}).", text(row)));
    let docs = Docs::new(format!(
        "{}, {} into {half}.{}",
        text(&act.event),
        act.at,
        slack.unwrap_or_default()
    ));
    match act.event.signal {
        Signal::Bus => docs
            .paragraph("This marks when the registers may be used. Most boards do nothing for it."),
        Signal::Commands(_) => {
            docs.paragraph("The board sends the act's `commands()`, if it has any.")
        }
        Signal::Pulse(ref pulse) if pulse.is_end => {
            docs.paragraph("The pin returns to its running level, as for its `on`.")
        }
        Signal::Pulse(_) => docs.paragraph("The pin leaves its running level, as for its `off`."),
        _ => docs,
    }
}

impl Code<'_> {
    pub(super) fn power(&self) -> Part {
        let (rt, schedule) = (self.rt, &self.panel.schedule);
        let rows = self.panel.sequence.iter().map(text);
        let docs = Docs::new("The power sequence.")
            .list(rows)
            .caveats(self.panel, &KeyPath::of(&["power_sequence"]));
        // The wait for HPD has a number among the acts, and no variant: nobody must drive that pin.
        let awaited = schedule.awaited().map(|rule| (schedule.rules[rule].to, rule));
        let own = || schedule.acts.iter().enumerate().filter(|(_, act)| !act.is_awaited());
        let (act_docs, acts): (Vec<_>, Vec<_>) =
            own().map(|(_, act)| (act_docs(act), act_name(&act.event))).unzip();
        let numbers: Vec<_> = own().map(|(place, _)| index(place)).collect();
        let discriminants = numbers.iter().map(|number| awaited.map(|_| quote!(= #number)));
        let events = own().map(|(_, act)| act.event.to_string());
        let undone = schedule.undone().into_iter().map(|act| place(schedule, act));
        let awaited_const = awaited.map(|(act, rule)| {
            let (act, rule) = (index(act), index(rule));
            quote!(const AWAITED: Option<#rt::__private::Awaited> = Some(#rt::__private::Awaited { act: #act, rule: #rule });)
        });
        let commands = self.sequenced_commands();
        let until_bus =
            schedule.until_bus().map(index).map(|acts| quote!(const UNTIL_BUS: u8 = #acts;));
        let ramps = schedule.ramps.iter().map(|ramp| {
            let micros = |time: Micros| measure(&quote!(#rt::units::Micros), time.0);
            let (event, min, max) =
                (ramp.event.to_string(), micros(ramp.min), option(ramp.max.map(micros)));
            quote!(RampLimit(#event, #min, #max))
        });
        let (bounds, count) =
            (schedule.rules.iter().map(|rule| bound(rule, schedule)), index(schedule.rules.len()));
        let symbols = schedule.rules.iter().map(|rule| rule.row.as_str());
        let nth = if acts.is_empty() {
            quote!(Self::ALL.get(usize::from(index)).copied())
        } else {
            quote!(match index { #(#numbers => Some(Self::#acts),)* _ => None })
        };
        let (ramps_struct, lines) = (self.ramps_struct(), self.lines());
        let (lines_inside, lines_after, schedule) = (lines.inside, lines.after, self.schedule());
        let inside = quote! {
            #docs
            pub mod power {
                use #rt::__private::{Bound, RampLimit, Rule};
                use #rt::power::Sequenced;

                /// What a board does to switch the panel. The times hold for the ramps that the
                /// datasheet allows, with an open-ended one at its shortest.
                #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
                pub enum Act { #(#act_docs #acts #discriminants),* }

                impl Sequenced for Act {
                    const ALL: &'static [Self] = &[#(Self::#acts),*];
                    const UNDONE: &'static [u8] = &[#(#undone),*];
                    #awaited_const
                    #until_bus
                    #commands
                    const RAMPS: &'static [RampLimit] = &[#(#ramps),*];
                    const BOUNDS: &'static [Bound] = &[#(#bounds),*];
                    const ROWS: &'static [&'static str] = &[#(#symbols),*];
                    type Timers = [u32; #count];
                    type Rules = [Rule; #count];

                    #[inline(always)]
                    fn timers(value: u32) -> Self::Timers {
                        [value; #count]
                    }

                    #[inline(always)]
                    fn nth(index: u8) -> Option<Self> {
                        #nth
                    }

                    fn name(self) -> &'static str {
                        match self { #(Self::#acts => #events,)* }
                    }
                }

                #rt::__defmt!(Act, name);
                #ramps_struct
                #lines_inside
            }
        };
        Part { inside, after: quote!(#schedule #lines_after) }
    }

    fn ramps_struct(&self) -> Option<TokenStream> {
        let (rt, ramps) = (self.rt, &self.panel.schedule.ramps);
        let fields = ramps.iter().map(|ramp| {
            let (name, summary) = (
                ident(&ramp.name().snake()),
                format!("Until {}: {}.", text(&ramp.event), ramp.describe()),
            );
            let (remark, kind) = match ramp.max {
                Some(_) => ("`None` allows for all of that.", quote!(Option<#rt::power::Ramp>)),
                None => {
                    ("The datasheet sets no maximum, so the board must.", quote!(#rt::power::Ramp))
                }
            };
            let docs = Docs::new(format!("{summary} {remark}"));
            quote!(#docs pub #name: #kind)
        });
        (!ramps.is_empty()).then(|| {
            quote! {
                /// How long the board's supplies take to rise and to fall.
                #[derive(Clone, Copy, Debug, PartialEq, Eq)]
                pub struct Ramps { #(#fields),* }
            }
        })
    }

    fn schedule(&self) -> TokenStream {
        let (Self { rt, panel, .. }, Target { name, module, .. }) = (self, self.target);
        let unused = self.target.allow_unused();
        let ramps = &panel.schedule.ramps;
        let mut docs = Docs::new(
            "The schedule for one board. Call this in a `const`, and unwrap the result with `checked!`.",
        );
        let mut parameters =
            Vec::from_iter((!ramps.is_empty()).then(|| quote!(ramps: #module::power::Ramps)));
        if panel.has_assumed_sequence() {
            docs = docs.paragraph(
                "Limits of the sequence are assumed, so firmware has to say that it accepts them.",
            );
            docs = docs.caveats(panel, &KeyPath::of(&["power_sequence"]));
            parameters.push(quote!(_: #rt::power::AcceptAssumedLimits));
        }
        let stated = ramps.iter().map(|ramp| {
            let field = ident(&ramp.name().snake());
            if ramp.max.is_some() {
                quote!(ramps.#field)
            } else {
                quote!(::core::option::Option::Some(ramps.#field))
            }
        });
        let is_complete =
            !panel.has_assumed_sequence() && ramps.iter().all(|ramp| ramp.max.is_some());

        let constant = is_complete.then(|| {
            quote! {
                /// The schedule that holds on every board whose ramps the spec allows.
                pub const SCHEDULE: #rt::power::Schedule<Self> = #rt::power::Schedule::__unstated();
            }
        });
        quote! {
            #unused
            impl #name {
                #constant

                #docs
                pub const fn schedule(#(#parameters),*) -> ::core::result::Result<#rt::power::Schedule<Self>, #rt::power::ScheduleError> {
                    #rt::power::Schedule::__new(&[#(#stated),*])
                }
            }
        }
    }
}

/// The number of an act.
fn place(schedule: &Schedule, act: usize) -> TokenStream {
    let (number, name) = (index(act), act_name(&schedule.acts[act].event));
    if schedule.acts[act].is_awaited() { quote!(#number) } else { quote!(Self::#name as u8) }
}

fn bound(rule: &Rule, schedule: &Schedule) -> TokenStream {
    let kind = if rule.kind == RuleKind::Wait { quote!(wait) } else { quote!(deadline) };
    let (row, from, to, base) = (
        rule.row.as_str(),
        place(schedule, rule.from),
        place(schedule, rule.to),
        number(rule.base),
    );
    let after = rule.from_ramp.map(index).map(|ramp| quote!(.after_ramp(#ramp)));
    let until = rule.to_ramp.map(index).map(|ramp| quote!(.until_ramp(#ramp)));
    quote!(Bound::#kind(#row, #from, #to, #base) #after #until)
}
