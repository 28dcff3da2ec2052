//! The checked panel as Rust: what the derive expands to, and what `emit rust` prints.
//!
//! The module that is generated never names the panel's type, which it couldn't reach from inside a
//! function. What needs the name stands after it. There, and at the module's top level, the user's own
//! `Result` or `Some` would be found before the prelude's, so those take full paths.

mod backlight;
mod bounded;
mod commands;
mod docs;
mod fields;
mod inputs;
mod lines;
mod literals;
mod modes;
mod pins;
mod power;
mod ratings;
mod registers;
mod straps;

use panel_runtime::Interface;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

use crate::{KeyPath, Name, Panel};
use docs::Docs;
use literals::{ident, number, option, variant};

/// Where generated code goes.
#[non_exhaustive]
pub struct Target {
    /// The type that stands for the panel.
    pub name: Ident,
    /// The module beside it.
    pub module: Ident,
    /// The module's visibility.
    pub visibility: TokenStream,
    /// The path of the `panels` crate, as it resolves from any module.
    pub runtime: TokenStream,
    /// Whether the code stands in a file. Lints that spare a macro's output then apply to it.
    pub is_file: bool,
}

/// A path that starts with `self` or `super`, at this place.
#[derive(Clone, Copy, Debug)]
pub struct RelativePath(pub Span);

impl std::fmt::Display for RelativePath {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("start this path with `crate` or with the name of a dependency")
    }
}

impl std::error::Error for RelativePath {}

impl Target {
    /// A public module with the type's name in snake case.
    pub fn new(name: Ident) -> Self {
        let letters: Vec<char> = name.to_string().trim_start_matches("r#").chars().collect();
        let mut words = String::new();
        for (index, &letter) in letters.iter().enumerate() {
            let follows_small = index > 0 && !letters[index - 1].is_uppercase();
            let starts_word = letters.get(index + 1).is_some_and(|next| next.is_lowercase());
            if letter.is_uppercase() && (follows_small || starts_word) {
                words.push(' ');
            }
            words.push(letter);
        }
        let module = ident(&Name::new(words).snake());
        Self { name, module, visibility: quote!(pub), runtime: quote!(::panels), is_file: false }
    }

    /// Sets [`runtime`](Self::runtime) to `path`, made absolute: it is used from nested modules, some
    /// of which the spec names.
    pub fn set_runtime(&mut self, path: TokenStream) -> Result<(), RelativePath> {
        self.runtime = match path.clone().into_iter().next() {
            Some(TokenTree::Ident(first)) if first == "self" || first == "super" => {
                return Err(RelativePath(first.span()));
            }
            Some(TokenTree::Ident(first)) if first != "crate" => quote!(::#path),
            _ => path,
        };
        Ok(())
    }

    fn allow_unused(&self) -> Option<TokenStream> {
        self.is_file
            .then(|| quote!(#[allow(dead_code, reason = "firmware uses a part of a datasheet")]))
    }
}

/// A panel and its target, for the parts of this module.
struct Code<'a> {
    panel: &'a Panel,
    target: &'a Target,
    /// [`Target::runtime`].
    rt: &'a TokenStream,
}

/// What one part adds inside the module, and after it.
#[derive(Default)]
struct Part {
    inside: TokenStream,
    after: TokenStream,
}

/// The module and the `impl`s for a type that exists already.
pub fn expand(panel: &Panel, target: &Target) -> TokenStream {
    let code = Code { panel, target, rt: &target.runtime };
    let Target { module, visibility, .. } = target;
    let unused = target.allow_unused();
    let names = target.is_file.then(|| {
        quote!(#[allow(clippy::enum_variant_names, clippy::module_inception, clippy::upper_case_acronyms, reason = "the spec chooses the names")])
    });
    let parts = [
        code.pins(),
        code.inputs(),
        code.modes(),
        code.ratings(),
        code.power(),
        code.commands(),
        code.registers(),
        code.straps(),
        code.backlight(),
    ];
    let (inside, after): (Vec<_>, Vec<_>) =
        parts.into_iter().map(|part| (part.inside, part.after)).unzip();
    let (docs, panel_spec) = (code.overview(), code.panel_spec());
    quote! {
        #docs
        #unused
        #names
        #visibility mod #module { #(#inside)* }
        #panel_spec
        #(#after)*
    }
}

/// A type that stands for the panel.
pub fn declaration(panel: &Panel, target: &Target) -> TokenStream {
    let (name, unused) = (&target.name, target.allow_unused());
    let docs = Docs::new(format!("{}.", docs::text(&panel.title())));
    quote!(#docs #unused #[derive(Clone, Copy, Debug)] pub struct #name;)
}

impl Code<'_> {
    fn overview(&self) -> Docs {
        let panel = self.panel;
        let facts =
            panel.descriptions.iter().map(|(path, text)| docs::text(&format!("{path}: {text}")));
        let docs = Docs::new(format!("The datasheet of {}, as code.", docs::text(&panel.title())));
        let precautions =
            panel.precautions.iter().map(|text| format!("**Precaution**: {}", docs::text(text)));
        precautions.fold(docs.list(facts), Docs::paragraph).caveats(panel, &KeyPath::default())
    }

    fn panel_spec(&self) -> TokenStream {
        let (Self { panel, rt, .. }, Target { name, module, .. }) = (self, self.target);
        let (vendor, model) = (&panel.vendor, &panel.model);
        let (width, height) = (number(panel.resolution.width.0), number(panel.resolution.height.0));
        let interface = match panel.interface {
            Interface::Lvds(links) => {
                let links = variant(links);
                quote!(Lvds(#rt::Links::#links))
            }
            other => variant(other),
        };
        let data_enable = panel.data_enable.map(variant).map(|level| {
            quote!(const DATA_ENABLE: ::core::option::Option<#rt::Level> = ::core::option::Option::Some(#rt::Level::#level);)
        });
        let sampled_on = panel.sampled_on.map(variant).map(|edge| {
            quote!(const SAMPLED_ON: ::core::option::Option<#rt::timing::ClockEdge> = ::core::option::Option::Some(#rt::timing::ClockEdge::#edge);)
        });
        let connectors = panel.connectors.iter().map(pins::enum_name);
        let modes: Vec<_> = panel.modes.iter().map(modes::module_name).collect();
        let mode_names = panel.modes.iter().map(|mode| mode.name.as_str());
        let default_mode = modes
            .first()
            .map_or(quote!(#rt::timing::NoMode<Self>), |mode| quote!(#module::modes::#mode::Mode));
        let caveats = panel.caveats.iter().map(|caveat| {
            let (kind, at, why) = (variant(caveat.kind), caveat.path.to_string(), &caveat.why);
            let printed = option(caveat.printed.as_ref());
            quote!(#rt::Caveat::new(#rt::CaveatKind::#kind, #at, ::core::option::Option::#printed, #why))
        });
        quote! {
            impl #rt::PanelSpec for #name {
                const VENDOR: &'static str = #vendor;
                const MODEL: &'static str = #model;
                const RESOLUTION: #rt::Resolution = #rt::Resolution {
                    width: #rt::units::Pixels(#width),
                    height: #rt::units::Lines(#height),
                };
                const INTERFACE: #rt::Interface = #rt::Interface::#interface;
                #data_enable
                #sampled_on
                const CONNECTORS: &'static [#rt::pins::Pinout] = &[#(#module::pins::#connectors::PINOUT),*];
                const MODES: &'static [(&'static str, #rt::timing::Limits)] =
                    &[#((#mode_names, #module::modes::#modes::LIMITS)),*];
                const CAVEATS: &'static [#rt::Caveat] = &[#(#caveats),*];
                type DefaultMode = #default_mode;
                type Act = #module::power::Act;
                type Registers = #module::RegisterMap;
                type Straps = #module::StrapTable;
            }
        }
    }
}
