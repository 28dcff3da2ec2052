//! A compiled device tree with its magic number and its true size.

#![no_main]

const MAGIC: [u8; 4] = [0xD0, 0x0D, 0xFE, 0xED];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let rest = bytes.get(8..).unwrap_or_default();
    let size = (8 + rest.len() as u32).to_be_bytes();
    fuzz::import(&[&MAGIC, &size, rest].concat());
});
