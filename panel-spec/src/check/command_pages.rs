//! Slips with pages, after which a command is taken for another.

use panel_runtime::commands::dcs;

use crate::KeyPath;
use crate::finding::{Answer, Findings};
use crate::panel::{Command, Page, Pages};

/// How the ST7701, ILI9881C, JD9365 and RM67162 select a page. Each has 0 as its standard one.
const KNOWN: [&[u8]; 4] = [&[0xFF, 0x77, 0x01, 0x00, 0x00], &[0xFF, 0x98, 0x81], &[0xE0], &[0xFE]];

/// The known selection that `command` looks like, and its page.
fn known(command: &Command) -> Option<(&'static [u8], Page)> {
    let (&page, prefix) = command.parameters.split_last()?;
    let select = KNOWN.into_iter().find(|it| it[0] == command.code && it[1..] == *prefix)?;
    Some((select, Page(page)))
}

fn key(select: &[u8]) -> String {
    let bytes: Vec<_> = select.iter().map(|byte| format!("0x{byte:02X}")).collect();
    format!("`pages: {{ select: [{}], standard: 0x00 }}`", bytes.join(", "))
}

/// The advice for a command that may lie on a page, after the `earlier` ones of a spec without pages.
pub(super) fn advice(earlier: &[Command]) -> String {
    match earlier.iter().rev().find_map(|command| Some((command, known(command)?))) {
        Some((command, (select, page))) if page != Page(0) => {
            format!("if `{command}` selects a page, give `controller` {}", key(select))
        }
        _ => "if this is a vendor's page, add `controller.pages`".to_owned(),
    }
}

/// The standard command that this may be, although it is sent on a vendor's page: a register there
/// would take a parameter. Some controllers obey it on any page, so its waits are kept.
fn stray(command: &Command) -> Option<u8> {
    let is_bare = command.page.is_some() && command.parameters.is_empty() && !command.is_vendors;
    let is_standard = crate::dcs::parameter_count(command.code) == Some(0);
    (is_bare && is_standard).then_some(command.code)
}

pub(super) fn check(commands: &[Command], pages: Option<&Pages>, findings: &mut Findings) {
    let mut listed = commands.iter().filter_map(|command| Some((command, command.path.as_ref()?)));
    let mut doubt = |path: &KeyPath, message: String, help: String| {
        findings.doubt(path, Answer::At(path.clone()), message, help);
    };
    let Some(pages) = pages else {
        // One byte alone is an ordinary register of other controllers.
        let selection = listed.find_map(|(command, path)| {
            let (select, page) = known(command)?;
            (select.len() > 1 && page != Page(0)).then_some((command, path, select))
        });
        if let Some((command, path, select)) = selection {
            let message = format!("`{command}` selects a page, and the controller has no `pages`");
            doubt(path, message, format!("give `controller` {}", key(select)));
        }
        return;
    };
    let mut is_told = false;
    for (command, path) in listed {
        if pages.selected_by(command).is_some() {
            is_told = false;
        } else if command.code == pages.code
            && !command.is_vendors
            && pages.prefix.first().is_some_and(|first| command.parameters.first() == Some(first))
        {
            doubt(
                path,
                format!(
                    "`{command}` selects no page: that takes `{}`, with the page as its last byte",
                    pages.select(pages.standard)
                ),
                "check it, and that `controller.pages.select` ends before the page".to_owned(),
            );
        } else if let Some((code, Page(page))) = stray(command).zip(command.page)
            && !is_told
            && [dcs::SWRESET, dcs::SLPIN, dcs::SLPOUT, dcs::DISPOFF, dcs::DISPON].contains(&code)
        {
            is_told = true;
            let name = crate::dcs::name(code).unwrap_or_default();
            doubt(
                path,
                format!("0x{code:02X} is sent on page 0x{page:02X}, where it may not be {name}"),
                format!("put `page 0x{:02X}` before it", pages.standard.0),
            );
        }
    }
}

/// Whether the controller may take `command` for the standard one with this code.
pub(super) fn may_be(command: &Command, code: u8) -> bool {
    command.is(code) || stray(command) == Some(code)
}
