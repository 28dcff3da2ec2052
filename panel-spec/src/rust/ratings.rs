//! A typed range for each row outside the modes and the power sequence.

use quote::quote;

use super::docs::{Docs, text};
use super::literals::{ident, number, option, range};
use super::{Code, Part};
use crate::panel::PrintedUnit;

impl Code<'_> {
    pub(super) fn ratings(&self) -> Part {
        if self.panel.ratings.is_empty() {
            return Part::default();
        }
        let rt = self.rt;
        let ratings = self.panel.ratings.iter().map(|rating| {
            let subject = if rating.doc.is_empty() {
                text(&rating.path)
            } else {
                rating.doc.trim().to_owned()
            };
            let (subject, rest) =
                subject.split_once(". ").unwrap_or((subject.trim_end_matches('.'), ""));
            let is_printed = rating.printed_unit.is_some();
            let cells = if is_printed { text(&rating.show_range()) } else { rating.show_range() };
            let summary = format!("{subject}: {}. {rest}", cells);
            let docs = Docs::new(summary).note(&rating.note).caveats(self.panel, &rating.path);
            let (name, unit) =
                (ident(&rating.name().screaming()), ident(rating.quantity.type_name()));
            if let Some(PrintedUnit { symbol, decimals }) = &rating.printed_unit {
                let cells = [rating.range.min, rating.range.typ, rating.range.max];
                let [min, typ, max] = cells.map(|cell| option(cell.map(number)));
                let decimals = number(*decimals);
                return quote! {
                    #docs
                    pub const #name: AsPrinted = AsPrinted {
                        range: Range { min: #min, typ: #typ, max: #max },
                        decimals: #decimals,
                        unit: #symbol,
                    };
                };
            }
            let value = range(&quote!(units::#unit), rating.range);
            quote!(#docs pub const #name: Range<units::#unit> = #value;)
        });
        let printed = self.panel.ratings.iter().filter(|rating| rating.printed_unit.is_some());
        let printed = printed.count();
        let imports =
            if printed < self.panel.ratings.len() { quote!({Range, units}) } else { quote!(Range) };
        let as_printed = (printed > 0).then(|| {
            quote! {
                /// A row in the unit that the datasheet prints.
                #[derive(Clone, Copy, Debug, PartialEq, Eq)]
                pub struct AsPrinted {
                    /// The printed values times `10^decimals`.
                    pub range: Range<i64>,
                    /// How many digits of each value stand after the point.
                    pub decimals: u8,
                    /// As the spec spells it.
                    pub unit: &'static str,
                }
            }
        });
        let inside = quote! {
            /// The electrical, optical, mechanical and environmental rows.
            pub mod ratings {
                use #rt::#imports;
                #as_printed
                #(#ratings)*
            }
        };
        Part { inside, ..Part::default() }
    }
}
