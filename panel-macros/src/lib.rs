//! The `PanelSpec` derive. Depend on `panels`, which re-exports it.

mod attribute;
mod fallback;

use std::path::PathBuf;

use panel_spec::rust::{self, Target};
use panel_spec::{Diagnostic, Panel, Severity};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::{DeriveInput, Error, LitStr};

use attribute::Options;

/// Turns a panel's YAML spec into a module beside the type, and implements `PanelSpec` for it.
///
/// The `#[panel(...)]` attribute takes:
///
/// | Key | Meaning |
/// |---|---|
/// | `file = "panel.yaml"` | The spec, relative to this crate's `Cargo.toml`. Required. |
/// | `module = name` | The module's name. By default, the type's name in snake case. |
/// | `crate = path` | The `panels` crate, if the dependency is renamed or re-exported. |
/// | `ramp = "vdd.up=2..5ms"` | How long one of the board's supplies takes to rise or fall. Repeatable. |
#[proc_macro_derive(PanelSpec, attributes(panel))]
pub fn derive_panel_spec(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let input = syn::parse_macro_input!(input as DeriveInput);
    let mut target = Target::new(input.ident.clone());
    target.visibility = input.vis.to_token_stream();
    if !input.generics.params.is_empty() {
        return Error::new(input.ident.span(), "a panel's type can't be generic")
            .into_compile_error()
            .into();
    }
    let expansion =
        Options::parse(&input, &mut target).and_then(|options| expand(&options, &target));
    expansion.unwrap_or_else(|error| fallback::expand(&target, &error)).into()
}

fn expand(options: &Options, target: &Target) -> syn::Result<TokenStream> {
    let file = &options.file;
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default();
    let path = std::path::absolute(folder.join(file.value())).unwrap_or_default();
    let bytes = panel_spec::read_file(&path).map_err(|error| {
        Error::new(file.span(), format!("can't read {}: {error}", path.display()))
    })?;
    let report = panel_spec::load(&file.value(), &bytes);
    let shown = |severity| {
        report.diagnostics.iter().filter(move |diagnostic| diagnostic.severity == severity)
    };
    let Some(mut panel) = report.panel else {
        return Err(Error::new(file.span(), render(shown(Severity::Error))));
    };
    state_ramps(&mut panel, options)?;

    let code = rust::expand(&panel, target);
    let warnings = shown(Severity::Warning).map(|warning| warn(file, &render([warning])));
    let path = path.to_string_lossy();
    Ok(quote! {
        // Makes cargo rebuild the crate when the file changes.
        const _: &[u8] = ::core::include_bytes!(#path);
        #code
        #(#warnings)*
    })
}

fn state_ramps(panel: &mut Panel, options: &Options) -> syn::Result<()> {
    // One more each time, so that an error points at the ramp that causes it.
    let mut ramps = Vec::new();
    let mut failure = None;
    for (ramp, span) in &options.ramps {
        ramps.push(ramp.clone());
        match panel.schedule.with_ramps(&panel.sequence, &ramps) {
            Ok(schedule) => (panel.schedule, failure) = (schedule, None),
            Err(error) => failure = failure.or(Some(Error::new(*span, error))),
        }
    }
    failure.map_or(Ok(()), Err)
}

/// rustc puts its own `error: ` or `warning: ` before the first.
fn render<'a>(diagnostics: impl IntoIterator<Item = &'a Diagnostic>) -> String {
    let text = diagnostics.into_iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n");
    text.split_once(": ").map_or(text.as_str(), |(_, rest)| rest).to_owned()
}

/// A derive can't warn on stable Rust, but it can use something deprecated.
fn warn(file: &LitStr, message: &str) -> TokenStream {
    let usage = quote_spanned!(file.span()=> SPEC_WARNING);
    quote! {
        const _: () = {
            #[deprecated(note = #message)]
            const SPEC_WARNING: () = ();
            #usage
        };
    }
}
