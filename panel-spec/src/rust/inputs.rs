//! The running level of each input, and a switch that drives it.

use panel_runtime::Level;
use quote::quote;

use super::docs::{Docs, text};
use super::literals::{ident, variant};
use super::{Code, Part};
use crate::panel::Signal;
use crate::{KeyPath, Name};

impl Code<'_> {
    pub(super) fn inputs(&self) -> Part {
        let (rt, stated) = (self.rt, self.panel.running_inputs());
        let mut inputs: Vec<_> = stated
            .iter()
            .map(|&(pin, level)| (Name::new(&pin.name), level, pin.path.clone()))
            .collect();
        let reset = self.panel.controller.as_ref().and_then(|controller| controller.reset.clone());
        let unstated = reset.filter(|reset| inputs.iter().all(|(name, ..)| name != reset));
        inputs.extend(
            unstated.map(|reset| (reset, Level::High, KeyPath::of(&["controller", "reset"]))),
        );
        let items = inputs.iter().map(|&(ref name, level, ref path)| {
            let mut docs = Docs::new(format!("The level of {} while the panel runs.", text(name)));
            if self.panel.schedule.signals().all(|signal| *signal != Signal::Pin(name.clone())) {
                docs = docs.paragraph(
                    "The power sequence doesn't switch this pin, so the board must see to that.",
                );
            }
            let docs = docs.caveats(self.panel, path);
            let switch_docs = Docs::new(format!(
                "The switch for a pin that reaches {} without an inverter: {} for on.",
                text(name),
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
