//! Init code gives a `commands:` section in plain ASCII, or an error that names its file.

#![no_main]

use codegen::import::init::{self, Options, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // What comes before a form feed is a header.
    let split = bytes.iter().position(|&byte| byte == 0x0C).filter(|_| !bytes.contains(&0));
    let (header, bytes) = bytes.split_at(split.unwrap_or(0));
    let (source, headers) =
        (Source { name: "file", bytes }, [Source { name: "file.h", bytes: header }]);
    let mut node = None;
    // Follows the names that the errors offer, as a user would.
    for _ in 0..4 {
        let options = Options { node: node.as_deref(), ..Options::default() };
        let result = init::commands(source, &headers, &options);
        let (Ok(text) | Err(text)) = &result;
        assert!(text.chars().all(|c| matches!(c, ' '..='~' | '\n')), "{text:?}");
        if result.is_ok() {
            let starts = [
                "  init:",
                "  exit:",
                "    # ",
                "    - [0x",
                "    - wait ",
                "    - { generic: [0x",
            ];
            let is_entry = |line: &str| starts.iter().any(|start| line.starts_with(start));
            assert!(text.lines().skip(1).all(is_entry), "{text}");
            return;
        }
        assert!(text.starts_with("file") && text.lines().count() <= 2, "{text}");
        let Some((_, names)) = text.split_once("--node: ") else { return };
        let names: Vec<_> = names.split(", ").filter_map(|name| name.split(' ').next()).collect();
        node = Some(names[bytes.len() % names.len()].to_owned());
    }
});
