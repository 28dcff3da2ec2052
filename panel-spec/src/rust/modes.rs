//! A module for each timing mode.

use panel_runtime::timing::{Axis, AxisLimits, Polarity};
use panel_runtime::units::Unit;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::{Docs, capitalised, text};
use super::literals::{ident, measure, number, option, range, variant};
use super::straps::describe_levels;
use super::{Code, Part};
use crate::panel::{HorizontalUnit, Mode, ModeRow, RowUnit, show_range};

pub(super) fn module_name(mode: &Mode) -> Ident {
    ident(&format!("mode_{}", mode.name.lower()))
}

fn polarity(polarity: Option<Polarity>) -> TokenStream {
    option(polarity.map(variant).map(|polarity| quote!(timing::Polarity::#polarity)))
}

fn axis<T: Unit>(unit: &TokenStream, axis: &Axis<T>) -> TokenStream {
    let [active, front_porch, sync, back_porch] =
        [axis.active, axis.front_porch, axis.sync, axis.back_porch]
            .map(|length| measure(unit, length.raw()));
    let polarity = polarity(axis.polarity);
    quote!(Axis { active: #active, front_porch: #front_porch, sync: #sync, back_porch: #back_porch, polarity: #polarity })
}

/// Sets one field of `limits`, unless the spec leaves it out.
fn limit<T: Unit>(
    field: TokenStream,
    unit: &TokenStream,
    stated: panel_runtime::Range<T>,
) -> Option<TokenStream> {
    let value = range(unit, stated.map(T::raw));
    stated.is_stated().then(|| quote!(limits.#field = #value;))
}

fn axis_limits<T: Unit>(
    axis: TokenStream,
    unit: &TokenStream,
    limits: &AxisLimits<T>,
) -> TokenStream {
    let rows = [
        limit(quote!(#axis.total), unit, limits.total),
        limit(quote!(#axis.blanking), unit, limits.blanking),
        limit(quote!(#axis.front_porch), unit, limits.front_porch),
        limit(quote!(#axis.sync), unit, limits.sync),
        limit(quote!(#axis.back_porch), unit, limits.back_porch),
        limit(quote!(#axis.sync_and_back_porch), unit, limits.sync_and_back_porch),
        limits
            .polarity
            .map(|stated| polarity(Some(stated)))
            .map(|polarity| quote!(limits.#axis.polarity = #polarity;)),
    ];
    quote!(#(#rows)*)
}

impl Code<'_> {
    pub(super) fn modes(&self) -> Part {
        let modes = self.panel.modes.iter().map(|mode| self.mode(mode));
        let inside = quote! {
            /// A module for each timing mode.
            pub mod modes { #(#modes)* }
        };
        Part { inside, ..Part::default() }
    }

    fn mode(&self, mode: &Mode) -> TokenStream {
        let (rt, module, name) = (self.rt, module_name(mode), mode.name.as_str());
        let (limits, typical, rows) = (&mode.limits, &mode.typical, mode.rows());
        let (pixels, lines, pixel_clock) =
            (quote!(units::Pixels), quote!(units::Lines), quote!(units::PixelClock));
        let stated = [
            limit(quote!(pixel_clock), &pixel_clock, limits.pixel_clock),
            limit(quote!(line_rate), &quote!(units::LineRate), limits.line_rate),
            limit(quote!(frame_rate), &quote!(units::FrameRate), limits.frame_rate),
            Some(axis_limits(quote!(horizontal), &pixels, &limits.horizontal)),
            Some(axis_limits(quote!(vertical), &lines, &limits.vertical)),
        ];
        let (links, width, height) = (
            variant(limits.links),
            measure(&pixels, limits.horizontal.active.0),
            measure(&lines, limits.vertical.active.0),
        );
        let (clock, horizontal, vertical) = (
            measure(&pixel_clock, typical.pixel_clock.0),
            axis(&pixels, &typical.horizontal),
            axis(&lines, &typical.vertical),
        );
        let summary = format!("The mode {}{}.", text(&mode.name), describe_levels(&mode.when));
        let chosen = mode
            .describe_chosen()
            .map(|chosen| format!("{chosen} That goes for the typical timing."));
        let docs = Docs::new(summary).note(&chosen).caveats(self.panel, &mode.path);
        let (newtypes, constructors) = (rows.iter().map(|row| self.row(row)), constructors(mode));
        quote! {
            #docs
            pub mod #module {
                use #rt::timing::{self, Axis, Limits, VideoTiming, Violation};
                use #rt::{Links, OutOfRange, Range, units};

                /// Stands for this mode in types.
                pub enum Mode {}

                /// A timing that keeps every limit of this mode.
                pub type Timing = timing::Timing<Mode>;

                /// The limits, in pixels over all links.
                pub const LIMITS: Limits = {
                    let mut limits = Limits::new(Links::#links, #width, #height);
                    #(#stated)*
                    limits
                };

                impl timing::Mode for Mode {
                    const NAME: &'static str = #name;
                    const LIMITS: Limits = LIMITS;
                    const TYPICAL: VideoTiming = VideoTiming { pixel_clock: #clock, horizontal: #horizontal, vertical: #vertical };
                }

                #constructors
                #(#newtypes)*
            }
        }
    }

    fn row(&self, row: &ModeRow) -> TokenStream {
        let subject = if row.unit == RowUnit::LinkClock {
            "Clock of one link".to_owned()
        } else {
            capitalised(&row.label)
        };
        let mut docs =
            Docs::new(format!("{subject}: {}.", show_range(row.range, row.unit.scale())));
        docs = docs.note(&row.describe_origin());
        let (name, unit) = (ident(&row.code_name.camel()), variant(row.unit));
        // A rate that the spec leaves out has a `MAX` even where nothing limits it.
        let is_rate =
            matches!(row.unit, RowUnit::LinkClock | RowUnit::LineRate | RowUnit::FrameRate);
        let open_end = (is_rate && !row.is_stated).then_some(u32::MAX.into());
        self.bounded(
            docs.caveats(self.panel, &row.path),
            &name,
            &row.label,
            &quote!(units::#unit),
            panel_runtime::Range { max: row.range.max.or(open_end), ..row.range },
        )
    }
}

/// From the newtypes to a `Timing`.
fn constructors(mode: &Mode) -> TokenStream {
    let links = mode.limits.links.count();
    let over_all_links = |unit: TokenStream, value: TokenStream| {
        let factor =
            (links > 1).then(|| number(links)).map(|links| quote!(.saturating_mul(#links)));
        quote!(units::#unit(#value.0.0 #factor))
    };
    let pixels = |value| match mode.unit {
        HorizontalUnit::Clocks => over_all_links(quote!(Pixels), value),
        HorizontalUnit::Pixels => quote!(#value.0),
    };
    let (clock, total) =
        (over_all_links(quote!(PixelClock), quote!(clock)), pixels(quote!(h_total)));
    let mut constructors = quote! {
        /// The timing with this clock and these totals, if all limits hold together.
        pub const fn from_totals(clock: Clock, h_total: HTotal, v_total: VTotal) -> Result<Timing, Violation> {
            Timing::from_totals(#clock, #total, v_total.0)
        }
    };
    if mode.limits.horizontal.has_porches() && mode.limits.vertical.has_porches() {
        let [front_porch, sync, back_porch] =
            [quote!(h_front), quote!(h_sync), quote!(h_back)].map(pixels);
        constructors.extend(quote! {
            /// The timing with this clock and these porches, if all limits hold together.
            pub const fn from_porches(
                clock: Clock,
                (h_front, h_sync, h_back): (HFrontPorch, HSync, HBackPorch),
                (v_front, v_sync, v_back): (VFrontPorch, VSync, VBackPorch),
            ) -> Result<Timing, Violation> {
                Timing::new(VideoTiming {
                    pixel_clock: #clock,
                    horizontal: Axis { active: LIMITS.horizontal.active, front_porch: #front_porch, sync: #sync, back_porch: #back_porch, polarity: None },
                    vertical: Axis { active: LIMITS.vertical.active, front_porch: v_front.0, sync: v_sync.0, back_porch: v_back.0, polarity: None },
                })
            }
        });
    }
    constructors
}
