//! How the lists that the board sends differ from B's own. No spec says what comes of that.

use panel_spec::panel::{Command, Controller, Page};
use panel_spec::runtime::commands::dcs;

use super::findings::{Findings, Severity, list};
use crate::words;

/// Lists for two controllers may differ in hundreds of commands.
const MAX_SHOWN: usize = 6;

pub fn check(a: &Controller, b: &Controller, findings: &mut Findings) {
    let has_ram = a.ram.is_some() && b.ram.is_some();
    // What these set is judged by its effect.
    let is_judged = |command: &Command| {
        [dcs::INVON, dcs::INVOFF].into_iter().any(|code| command.is(code))
            || (has_ram && (command.is(dcs::COLMOD) || command.is(dcs::MADCTL)))
    };
    for (name, old, new) in [("init", &a.init, &b.init), ("exit", &a.exit, &b.exit)] {
        let mut texts = Vec::new();
        let [kept_old, kept_new] = [old, new].map(|commands| {
            commands.iter().filter(|command| !is_judged(command)).collect::<Vec<_>>()
        });
        texts.extend(differences(&kept_old, &kept_new));
        texts.extend(shorter_waits(old, new));
        for text in texts {
            let subject = format!("commands.{name}");
            findings.add(Severity::CantTell, subject, text).on_both(&["commands", name]);
        }
    }
}

fn address(command: &Command) -> (Option<Page>, u8) {
    (command.page, command.code)
}

fn is_same(old: &Command, new: &Command) -> bool {
    (address(old), old.packet, &old.parameters) == (address(new), new.packet, &new.parameters)
}

fn show(command: &Command) -> String {
    let page = command.page.map(|page| format!(" on page {:02X}", page.0));
    words::command(command) + &page.unwrap_or_default()
}

/// Takes the first command that passes the test out of a list.
fn take<'a>(from: &mut Vec<&'a Command>, test: impl Fn(&Command) -> bool) -> Option<&'a Command> {
    from.iter().position(|command| test(command)).map(|place| from.remove(place))
}

fn differences(old: &[&Command], new: &[&Command]) -> Vec<String> {
    let (mut extra, mut lacking, mut changed) = (old.to_vec(), new.to_vec(), Vec::new());
    extra.retain(|sent| take(&mut lacking, |own| is_same(sent, own)).is_none());
    extra.retain(|sent| {
        let own = take(&mut lacking, |own| address(sent) == address(own));
        changed.extend(own.map(|own| format!("{} for B's {}", show(sent), words::command(own))));
        own.is_none()
    });
    let shown = |commands: Vec<&Command>| some(commands.into_iter().map(show).collect());
    let texts = [
        some(changed).map(|changed| format!("the board sends {changed}")),
        shown(lacking).map(|lacking| format!("the board doesn't send B's {lacking}")),
        shown(extra).map(|extra| format!("the board also sends {extra}")),
    ];
    let mut texts: Vec<_> = texts.into_iter().flatten().collect();
    if texts.is_empty()
        && let Some((sent, own)) = old.iter().zip(new).find(|(sent, own)| !is_same(sent, own))
    {
        let (sent, own) = (show(sent), show(own));
        texts.push(format!("the order differs: the board sends {sent} where B has {own}"));
    }
    texts
}

/// The waits of B's vendor.
fn shorter_waits(old: &[Command], new: &[Command]) -> Option<String> {
    let mut left: Vec<_> = old.iter().collect();
    let shorter = new.iter().filter_map(|own| {
        let sent = take(&mut left, |sent| address(sent) == address(own))?;
        (sent.wait < own.stated_wait)
            .then(|| format!("{} for B's {} after {}", sent.wait, own.stated_wait, show(own)))
    });
    some(shorter.collect()).map(|shorter| format!("the board waits {shorter}"))
}

/// The first few, and a count of the rest.
fn some(mut items: Vec<String>) -> Option<String> {
    if items.len() > MAX_SHOWN {
        let rest = items.drain(MAX_SHOWN..).count();
        items.push(format!("{rest} more"));
    }
    (!items.is_empty()).then(|| list(items))
}
