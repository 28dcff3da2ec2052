//! An EDID with its header and right checksums. Otherwise nearly every mutation would end at one.

#![no_main]

use codegen::formats::edid::{BLOCK, HEADER, checksum};

const DISPLAY_ID: u8 = 0x70;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut bytes = [&HEADER, bytes.strip_prefix(&HEADER).unwrap_or(bytes)].concat();
    for block in bytes.as_chunks_mut::<BLOCK>().0 {
        let section_end = 5 + usize::from(block[2]);
        if block[0] == DISPLAY_ID && section_end < BLOCK - 1 {
            block[section_end] = checksum(&block[1..section_end]);
        }
        block[BLOCK - 1] = checksum(&block[..BLOCK - 1]);
    }
    fuzz::import(&bytes);
});
