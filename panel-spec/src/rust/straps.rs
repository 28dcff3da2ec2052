//! A constant for each strap, format and mode.

use panel_runtime::Level;
use panel_runtime::pins::Role;
use panel_runtime::pixels::ColorOrder;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::{Docs, text};
use super::literals::{ident, index, number, option, variant};
use super::{Code, Part};
use crate::Name;
use crate::panel::{Format, Mode, Strap};

/// Such as ", with FR_SEL high".
pub(super) fn describe_levels(levels: &[(Name, Level)]) -> String {
    let levels: Vec<_> =
        levels.iter().map(|(strap, level)| format!("{} {}", text(strap), level.name())).collect();
    if levels.is_empty() { String::new() } else { format!(", with {}", levels.join(" and ")) }
}

fn mode_name(mode: &Mode) -> Ident {
    ident(&format!("MODE_{}", mode.name.upper()))
}

impl Code<'_> {
    pub(super) fn straps(&self) -> Part {
        let Self { rt, panel, .. } = self;
        let straps = panel.straps.iter().enumerate().map(|(index, strap)| self.strap(index, strap));
        let formats = (!panel.formats.is_empty()).then(|| {
            let formats = panel.formats.iter().map(|format| self.format(format));
            quote! {
                /// The pixel formats that the panel takes.
                pub mod formats {
                    use #rt::straps::{Format, Levels};
                    use super::super::StrapTable;
                    #(#formats)*
                }
            }
        });
        let modes = panel.modes.iter().map(|mode| {
            let docs =
                Docs::new(format!("The mode {}{}.", text(&mode.name), describe_levels(&mode.when)));
            let (constant, name, when) =
                (mode_name(mode), mode.name.as_str(), self.levels(&mode.when));
            quote!(#docs pub const #constant: Mode<StrapTable> = Mode::__new(#name, #when);)
        });
        let modes = (!panel.modes.is_empty()).then(|| {
            quote! {
                /// The timing modes.
                pub mod modes {
                    use #rt::straps::{Levels, Mode};
                    use super::super::StrapTable;
                    #(#modes)*
                }
            }
        });
        let strap_names = panel.straps.iter().map(|strap| ident(&strap.name.screaming()));
        let format_names = panel.formats.iter().map(|format| ident(&format.name().screaming()));
        let mode_names = panel.modes.iter().map(mode_name);
        let inside = quote! {
            /// Stands for the panel's straps in types.
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub enum StrapTable {}

            impl #rt::straps::Table for StrapTable {
                const STRAPS: &'static [#rt::straps::Strap<Self>] = &[#(straps::#strap_names),*];
                const FORMATS: &'static [#rt::straps::Format<Self>] = &[#(straps::formats::#format_names),*];
                const MODES: &'static [#rt::straps::Mode<Self>] = &[#(straps::modes::#mode_names),*];
            }

            /// The straps, and what they select.
            pub mod straps {
                /// A level for each strap that is driven or tied.
                pub type Levels = #rt::straps::Levels<super::StrapTable>;

                #(#straps)*
                #formats

                #modes
            }
        };
        Part { inside, ..Part::default() }
    }

    fn strap(&self, position: usize, strap: &Strap) -> TokenStream {
        let rt = self.rt;
        let pin = self
            .panel
            .pins()
            .find(|pin| pin.role == Role::Strap && pin.name == strap.name.as_str())
            .map(|pin| pin.number);
        let place = pin.map_or("on a pin that the datasheet doesn't give".to_owned(), |pin| {
            format!("on pin {pin}")
        });
        let meanings = [
            ("Open", strap.open.map(|level| level.name().to_owned())),
            ("Low", strap.low.clone()),
            ("High", strap.high.clone()),
        ];
        let meanings = meanings
            .into_iter()
            .filter_map(|(level, meaning)| Some(format!("{level}: {}", text(&meaning?))));
        let docs = Docs::new(format!("{}, {place}.", text(&strap.name)))
            .list(meanings)
            .note(&strap.note)
            .caveats(self.panel, &strap.path);
        let (constant, position, name, pin) = (
            ident(&strap.name.screaming()),
            index(position),
            strap.name.as_str(),
            option(pin.map(number)),
        );
        let open = option(strap.open.map(variant).map(|level| quote!(#rt::Level::#level)));
        quote!(#docs pub const #constant: #rt::straps::Strap<super::StrapTable> = #rt::straps::Strap::__new(#position, #name, #pin, #open);)
    }

    fn format(&self, format: &Format) -> TokenStream {
        let rt = self.rt;
        let docs = Docs::new(format!("{} bits{}.", format.name(), describe_levels(&format.when)))
            .caveats(self.panel, &format.path);
        let mapping = option(
            format.mapping.map(variant).map(|mapping| quote!(#rt::pixels::Mapping::#mapping)),
        );
        let (constant, depth, when) =
            (ident(&format.name().screaming()), variant(format.depth), self.levels(&format.when));
        let order = (format.order == ColorOrder::Bgr).then(|| quote!(.__bgr()));
        quote!(#docs pub const #constant: Format<StrapTable> = Format::__new(#mapping, #rt::pixels::Depth::#depth, #when) #order;)
    }

    fn levels(&self, levels: &[(Name, Level)]) -> TokenStream {
        let rt = self.rt;
        let (straps, levels): (Vec<_>, Vec<_>) =
            levels.iter().map(|(strap, level)| (ident(&strap.screaming()), variant(level))).unzip();
        quote!(Levels::OPEN #(.with(super::#straps, #rt::Level::#levels))*)
    }
}
