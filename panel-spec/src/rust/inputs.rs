//! The running level of each input, and a switch that drives it.

use panel_runtime::Level;
use quote::quote;

use super::docs::{Docs, text};
use super::literals::{ident, variant};
use super::{Code, Part};
use crate::Name;
use crate::panel::Signal;

impl Code<'_> {
    pub(super) fn inputs(&self) -> Part {
        let (rt, inputs) = (self.rt, self.panel.running_inputs());
        let items = inputs.iter().map(|&(pin, level)| {
            let name = Name::new(&pin.name);
            let mut docs = Docs::new(format!("The level of {} while the panel runs.", text(&name)));
            if self.panel.schedule.signals().all(|signal| *signal != Signal::Pin(name.clone())) {
                docs = docs.paragraph(
                    "The power sequence doesn't switch this pin, so the board must see to that.",
                );
            }
            let docs = docs.caveats(self.panel, &pin.path);
            let switch_docs = Docs::new(format!(
                "The switch for a pin that reaches {} without an inverter: {} for on.",
                text(&name),
                level.name()
            ));
            let switch = if level == Level::High { quote!(ActiveHigh) } else { quote!(ActiveLow) };
            let (constant, function, level) =
                (ident(&format!("RUNNING_{}", name.upper())), ident(&name.snake()), variant(level));
            quote! {
                #docs
                pub const #constant: #rt::Level = #rt::Level::#level;

                #switch_docs
                pub const fn #function<T>(output: T) -> #rt::power::#switch<T> {
                    #rt::power::#switch(output)
                }
            }
        });
        let inside = quote! {
            /// The inputs whose running level the spec gives.
            pub mod inputs { #(#items)* }
        };
        if inputs.is_empty() { Part::default() } else { Part { inside, ..Part::default() } }
    }
}
