//! Reads `#[panel(...)]`.

use panel_spec::rust::Target;
use panel_spec::schedule::StatedRamp;
use proc_macro2::Span;
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{DeriveInput, Error, LitStr, Path};

const KEYS: [&str; 4] = ["file", "module", "crate", "ramp"];

pub(crate) struct Options {
    pub file: LitStr,
    pub ramps: Vec<(StatedRamp, Span)>,
}

impl Options {
    /// What the attribute says of names goes into `target`.
    pub fn parse(input: &DeriveInput, target: &mut Target) -> syn::Result<Self> {
        let (mut file, mut ramps, mut seen) = (None, Vec::new(), Vec::new());
        for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("panel")) {
            attribute.parse_nested_meta(|meta| {
                let key = meta.path.get_ident().map(ToString::to_string).unwrap_or_default();
                match key.as_str() {
                    _ if seen.contains(&key) && key != "ramp" => {
                        return Err(meta.error(format!("`{key}` is given twice")));
                    }
                    "file" => file = Some(meta.value()?.parse()?),
                    "module" => target.module = quoted_or_bare(meta.value()?)?,
                    "crate" => {
                        let path: Path = quoted_or_bare(meta.value()?)?;
                        target
                            .set_runtime(quote!(#path))
                            .map_err(|error| Error::new(error.0, error))?;
                    }
                    "ramp" => {
                        let text: LitStr = meta.value()?.parse()?;
                        ramps.push((
                            text.value().parse().map_err(|error| Error::new(text.span(), error))?,
                            text.span(),
                        ));
                    }
                    _ => {
                        return Err(meta.error(format!(
                            "unknown key `{key}`; {}",
                            panel_spec::did_you_mean(&key, KEYS)
                        )));
                    }
                }
                seen.push(key);
                Ok(())
            })?;
        }
        let refuse = |message: &str| Error::new(input.ident.span(), message);

        if target.module == input.ident {
            target.module = quote::format_ident!("{}_spec", target.module);
            return Err(refuse(
                "the type and its module would have one name; add `module = ...` to `#[panel(...)]`",
            ));
        }
        Ok(Self {
            file: file.ok_or_else(|| {
                refuse(r#"name the spec with `#[panel(file = "my-panel.yaml")]`"#)
            })?,
            ramps,
        })
    }
}

fn quoted_or_bare<T: Parse>(input: ParseStream<'_>) -> syn::Result<T> {
    if input.peek(LitStr) { input.parse::<LitStr>()?.parse() } else { input.parse() }
}
