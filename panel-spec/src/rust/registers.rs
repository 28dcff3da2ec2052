//! A struct for each register, with its bytes and what it requires.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::{Docs, text};
use super::fields::FieldCode;
use super::literals::{hex, ident, index, measure, option};
use super::{Code, Part, commands};
use crate::KeyPath;
use crate::panel::{BusKind, Register, Registers};

impl Code<'_> {
    pub(super) fn registers(&self) -> Part {
        let (rt, registers) = (self.rt, self.panel.registers.as_ref());
        let address = hex(registers.map_or(0, |registers| registers.address));
        let gap = option(
            registers
                .and_then(|registers| registers.command_gap)
                .map(|gap| measure(&quote!(#rt::units::Micros), gap.0)),
        );
        let is_i2c = registers.filter(|it| it.bus != BusKind::I2c).map(|_| {
            quote!(
                const IS_I2C: bool = false;
            )
        });
        let defaults = self.panel.known_after_power_up();
        let count = index(defaults.len());
        let stamps = index(registers.and_then(|registers| registers.command_gap).iter().len());
        let module = registers.map(|registers| {
            let (docs, items) = (
                self.bus_docs(registers),
                registers
                    .map
                    .iter()
                    .enumerate()
                    .map(|(index, register)| self.register(registers, index, register)),
            );
            quote!(#docs pub mod registers { #(#items)* })
        });
        let inside = quote! {
            /// Stands for the panel's registers in types.
            pub enum RegisterMap {}

            impl #rt::registers::Map for RegisterMap {
                const ADDRESS: u8 = #address;
                #is_i2c
                const COMMAND_GAP: ::core::option::Option<#rt::units::Micros> = ::core::option::Option::#gap;
                const AFTER_POWER_UP: Self::Known = [#(#defaults),*];
                const NOTHING_KNOWN: Self::Known = [false; #count];
                type Known = [bool; #count];
                type Stamp = [u32; #stamps];
            }

            #module
        };
        Part { inside, ..Part::default() }
    }

    fn bus_docs(&self, registers: &Registers) -> Docs {
        Docs::new(match registers.bus {
            BusKind::I2c => {
                format!("The registers, at the I2C address 0x{:02X}.", registers.address)
            }
            BusKind::Commands => "The registers, which are commands of the controller.".to_owned(),
        })
        .list(registers.bus_rules())
        .caveats(self.panel, &KeyPath::of(&["registers", "bus"]))
    }

    fn register(&self, registers: &Registers, position: usize, register: &Register) -> TokenStream {
        let rt = self.rt;
        let (name, module) = (ident(&register.name.camel()), ident(&register.name.snake()));
        let fields: Vec<_> =
            register.fields.iter().map(|field| FieldCode::new(register, field)).collect();
        let requires = register.requires.iter().map(|&condition| {
            format!("Requires {}.", text(&registers.describe(&registers.conditions[condition])))
        });
        let summary = text(&register.summary());
        let docs = Docs::new(summary)
            .note(&register.doc)
            .list(requires)
            .caveats(self.panel, &register.path);

        let (members, types): (Vec<_>, Vec<_>) =
            fields.iter().map(|field| (field.member(), field.rust_type())).unzip();
        let field_docs = fields.iter().map(|field| field.docs(self.panel));
        let definitions: Vec<_> =
            fields.iter().filter_map(|field| field.definition(self.panel, rt)).collect();
        let module_docs = Docs::new(format!("The fields of {}.", text(&register.name)));
        let module = (!definitions.is_empty())
            .then(|| quote!(#module_docs pub mod #module { #(#definitions)* }));
        let defaults: Option<Vec<_>> = fields.iter().map(FieldCode::default).collect();
        let default = defaults.map(|defaults| {
            quote! {
                impl #name {
                    /// What it holds after power-up.
                    pub const DEFAULT: Self = Self { #(#members: #defaults),* };
                }
            }
        });
        let (address, tracking) = (hex(register.address), tracking(registers, position, &fields));
        let pages = self.panel.controller.as_ref().and_then(|controller| controller.pages.as_ref());
        let page = pages.zip(register.page).map(|(pages, page)| {
            let tables =
                [page, pages.standard].map(|page| commands::table(rt, [&pages.select(page)]));
            quote!(const PAGE: [#rt::commands::Commands; 2] = [#(#tables),*];)
        });
        let writable =
            register.access.can_write().then(|| self.writable(registers, register, &name, &fields));
        let readable =
            register.access.can_read().then(|| self.readable(registers, register, &name, &fields));

        quote! {
            #docs
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub struct #name { #(#field_docs pub #members: #types),* }

            #default

            impl #rt::registers::Register for #name {
                type Map = super::RegisterMap;
                const ADDRESS: u16 = #address;
                #page
                #tracking
            }

            #writable
            #readable
            #rt::__defmt!(#name, fields #(, #members)*);
            #module
        }
    }

    fn writable(
        &self,
        registers: &Registers,
        register: &Register,
        name: &Ident,
        fields: &[FieldCode<'_>],
    ) -> TokenStream {
        let (rt, address) = (self.rt, registers.address_bytes(register));
        let mut pieces = vec![Vec::new(); register.size];
        for (byte, piece) in fields.iter().flat_map(FieldCode::encoded) {
            pieces[byte].push(piece);
        }
        let data = pieces
            .iter()
            .map(|pieces| if pieces.is_empty() { quote!(0) } else { quote!(#(#pieces)|*) });
        let (size, address) = (index(address.len() + register.size), address.into_iter().map(hex));
        quote! {
            impl #rt::registers::Writable for #name {
                type Command = [u8; #size];

                #[inline]
                fn command(&self) -> Self::Command {
                    [#(#address,)* #(#data),*]
                }
            }
        }
    }

    fn readable(
        &self,
        registers: &Registers,
        register: &Register,
        name: &Ident,
        fields: &[FieldCode<'_>],
    ) -> TokenStream {
        let (rt, size) = (self.rt, index(register.size));
        let (address, field_bits) = (
            registers.address_bytes(register).into_iter().map(hex),
            register.field_bits().into_iter().map(hex),
        );
        let (members, values): (Vec<_>, Vec<_>) =
            fields.iter().map(|field| (field.member(), field.decoded(rt))).unzip();
        quote! {
            impl #rt::registers::Readable for #name {
                type Data = [u8; #size];
                const ADDRESS_BYTES: &'static [u8] = &[#(#address),*];
                const FIELD_BITS: Self::Data = [#(#field_bits),*];

                fn decode(data: Self::Data) -> ::core::result::Result<Self, #rt::registers::UnknownValue> {
                    Ok(Self { #(#members: #values),* })
                }
            }
        }
    }
}

/// What the register at `position` requires of others, and what they require of it.
fn tracking(registers: &Registers, position: usize, fields: &[FieldCode<'_>]) -> TokenStream {
    let count = index(registers.conditions.len());
    let requires = &registers.map[position].requires;
    let (flags, texts): (Vec<_>, Vec<_>) = requires
        .iter()
        .map(|&flag| (index(flag), registers.describe(&registers.conditions[flag])))
        .unzip();
    let unmet = (!flags.is_empty()).then(|| {
        quote! {
            #[inline]
            fn unmet(known: &[bool; #count]) -> ::core::option::Option<&'static str> {
                #(if !known[#flags] { return Some(#texts); })*
                None
            }
        }
    });
    let provided = registers
        .conditions
        .iter()
        .enumerate()
        .filter(|(_, condition)| condition.register == position);
    let (flags, tests): (Vec<_>, Vec<_>) = provided
        .map(|(flag, condition)| (index(flag), fields[condition.field].holds(condition.value)))
        .unzip();
    let note = (!flags.is_empty()).then(|| {
        quote! {
            #[inline]
            fn note(value: ::core::option::Option<&Self>, known: &mut [bool; #count]) {
                #(known[#flags] = value.is_some_and(|value| #tests);)*
            }
        }
    });
    quote!(#unmet #note)
}
