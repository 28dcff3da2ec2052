//! The list agrees with the keys, and gets the commands that it lacks for them.

use panel_runtime::Resolution;
use panel_runtime::commands::{Geometry, Madctl, Rotation, dcs};
use panel_runtime::pixels::{ColorOrder, Depth};

use super::command_list::List;
use super::command_pages::may_be;
use crate::KeyPath;
use crate::finding::{Answer, Findings, Place};
use crate::panel::{Command, Format, Mirror, Pages, Ram};

const AXES: u8 = Madctl::MY | Madctl::MX | Madctl::MV;

/// What the spec's keys say.
pub(super) struct Keys<'a> {
    /// The size of the RAM, and the glass's place in it.
    pub ram: Option<([u32; 2], [u32; 2])>,
    pub resolution: Resolution,
    pub formats: &'a [Format],
    /// Whether the order of the colours is MADCTL's to set, and not the wiring's.
    pub has_glass_order: bool,
    pub is_inverted: Option<bool>,
    pub mirror: Option<Mirror>,
    pub pages: Option<&'a Pages>,
}

/// Returns the RAM, and whether the picture is inverted.
pub(super) fn complete(
    list: &mut List,
    keys: &Keys<'_>,
    findings: &mut Findings,
) -> (Option<Ram>, bool) {
    // Drawing, sleep and `exit` all need the standard page.
    if let Some((pages, page)) = keys.pages.zip(list.page.take()) {
        list.commands.push(Command { page: Some(page), ..pages.select(pages.standard) });
    }
    let start = list
        .commands
        .iter()
        .rposition(|command| command.is(dcs::SWRESET))
        .map_or(0, |reset| reset + 1);
    let (commands, mut added) = (&list.commands[start..], Vec::new());
    check_wakes(commands, findings);
    let depth = depth(commands, keys, &mut added, findings);
    let (madctl, rotation) = madctl(commands, keys, &mut added, findings);
    check_window(commands, keys, findings);
    let is_inverted = inversion(commands, keys, &mut added, findings);

    // Before the picture shows, where they cost no wait of their own.
    let shown = commands.iter().rposition(|command| command.is(dcs::DISPON));
    let at = start + shown.unwrap_or(commands.len());
    list.commands.splice(at..at, added);
    let size = [keys.resolution.width.0, keys.resolution.height.0];
    let ram = keys.ram.zip(depth).map(|((ram, offset), depth)| Ram {
        geometry: Geometry::new(ram, offset, size, madctl),
        rotation,
        depth,
    });
    (ram, is_inverted)
}

fn last<'a>(commands: &'a [Command], codes: &[u8]) -> Option<&'a Command> {
    commands.iter().rfind(|command| codes.iter().any(|&code| command.is(code)))
}

/// The last command with this code, as its place and its one parameter.
fn setting(commands: &[Command], code: u8) -> Option<(&KeyPath, u8)> {
    let command = last(commands, &[code])?;
    Some((command.path.as_ref()?, *command.parameters.first()?))
}

fn check_wakes(commands: &[Command], findings: &mut Findings) {
    let path = KeyPath::of(&["commands", "init"]);
    for (wanted, opposite, outcome) in
        [(dcs::SLPOUT, dcs::SLPIN, "asleep"), (dcs::DISPON, dcs::DISPOFF, "dark")]
    {
        // One that strays onto a vendor's page has a warning of its own.
        let sent = commands.iter().rfind(|it| may_be(it, wanted) || may_be(it, opposite));
        if sent.is_none_or(|command| command.code == opposite) {
            let name = crate::dcs::name(wanted).unwrap_or_default();
            findings.doubt(
                Place::Key(path.clone()),
                Answer::At(path.clone()),
                format!("`init` leaves the panel {outcome}: it doesn't end up sending {name} on the standard page"),
                format_args!("add `{name}` near its end; vendors' drivers often send it outside their table"),
            );
        }
    }
}

fn colmod(depth: Depth) -> Option<u8> {
    match depth {
        Depth::Rgb565 => Some(5),
        Depth::Six => Some(6),
        Depth::Eight => Some(7),
        _ => None,
    }
}

fn depth(
    commands: &[Command],
    keys: &Keys<'_>,
    added: &mut Vec<Command>,
    findings: &mut Findings,
) -> Option<Depth> {
    let Some((path, value)) = setting(commands, dcs::COLMOD) else {
        let format = keys.formats.first().filter(|_| keys.ram.is_some())?;
        match colmod(format.depth) {
            Some(code) => added.push(Command::added(dcs::COLMOD, vec![code * 0x11])),
            None => findings.error(
                format.path.join("bits"),
                "COLMOD has no value for this format",
                "check `bits`",
            ),
        }
        return Some(format.depth);
    };
    // The low half is for pixels that come as commands, and the high half for video.
    let halves = [value & 7, value >> 4 & 7];
    let code = if keys.ram.is_some() || halves[1] == 0 { halves[0] } else { halves[1] };
    let format = keys.formats.iter().find(|format| colmod(format.depth) == Some(code));
    let meant =
        [Depth::Rgb565, Depth::Six, Depth::Eight].into_iter().find(|&it| colmod(it) == Some(code));
    if let Some(listed) =
        keys.formats.first().filter(|listed| format.is_none_or(|it| it.depth != listed.depth))
    {
        let sets = meant
            .map_or("no known format".to_owned(), |depth| format!("`bits: {}`", depth.number()));
        let message = format!(
            "COLMOD 0x{value:02X} sets {sets}, and the first format has `bits: {}`",
            listed.depth.number()
        );
        let help = "check both; without a COLMOD in the list, the first format's is added";
        // A video input's wiring may be narrower than its COLMOD.
        if keys.ram.is_some() && meant.is_some() {
            findings.error(path, message, help);
        } else {
            findings.doubt(path, Answer::At(path.clone()), message, "check both");
        }
    }
    meant.or(keys.formats.first().map(|format| format.depth))
}

/// The MADCTL of an unrotated picture, and the rotation that the list leaves.
fn madctl(
    commands: &[Command],
    keys: &Keys<'_>,
    added: &mut Vec<Command>,
    findings: &mut Findings,
) -> (Madctl, Rotation) {
    let order = keys.formats.first().filter(|_| keys.has_glass_order).map(|format| format.order);
    let bgr = if order == Some(ColorOrder::Bgr) { Madctl::BGR } else { 0 };
    let axis = |mirror| match mirror {
        Mirror::None => 0,
        Mirror::X => Madctl::MX,
        Mirror::Y => Madctl::MY,
    };
    let Some((path, value)) = setting(commands, dcs::MADCTL) else {
        let madctl = Madctl(keys.mirror.map_or(0, axis) | bgr);
        if keys.ram.is_some() || madctl.0 != 0 {
            added.push(Command::added(dcs::MADCTL, vec![madctl.0]));
        }
        return (madctl, Rotation::Deg0);
    };
    if order.is_some() && value & Madctl::BGR != bgr {
        let (sets, stated) = if bgr == 0 { ("bgr", "rgb") } else { ("rgb", "bgr") };
        findings.error(
            path,
            format!("MADCTL 0x{value:02X} sets `order: {sets}`, and the first format has `order: {stated}`"),
            "check both: with the wrong one, red and blue change places",
        );
    }
    let turns = |mirror| {
        let upright = Madctl(value & !AXES | axis(mirror));
        Rotation::ALL.into_iter().find(|&it| upright.turned(it).0 == value).map(|it| (upright, it))
    };
    let own = if value & AXES == Madctl::MY { Mirror::Y } else { Mirror::X };
    let found = keys.mirror.map_or_else(|| turns(Mirror::None).or(turns(own)), turns);
    if found.is_none() {
        let message =
            format!("by `controller.mirror`, MADCTL 0x{value:02X} shows a mirrored picture");
        findings.error(path, message, "check both; without the key, the list's MADCTL decides");
    }
    found.unwrap_or((Madctl(value), Rotation::Deg0))
}

/// A vendor's window of the glass's size tells where that lies. One at 0 is often only a default.
fn check_window(commands: &[Command], keys: &Keys<'_>, findings: &mut Findings) {
    let is_turned = commands.iter().any(|command| {
        command.is(dcs::MADCTL) && command.parameters.first().is_some_and(|it| it & AXES != 0)
    });
    let is_mirrored = keys.mirror.is_some_and(|mirror| mirror != Mirror::None);
    let Some((_, offset)) = keys.ram.filter(|_| !is_turned && !is_mirrored) else { return };
    let axes = [
        (dcs::CASET, "x", offset[0], keys.resolution.width.0),
        (dcs::RASET, "y", offset[1], keys.resolution.height.0),
    ];
    for (code, axis, offset, size) in axes {
        let Some(command) = last(commands, &[code]) else { continue };
        let (Some(path), &[a, b, c, d, ..]) = (&command.path, &command.parameters[..]) else {
            continue;
        };
        let [start, end] = [[a, b], [c, d]].map(|bytes| u32::from(u16::from_be_bytes(bytes)));
        if start != 0 && start != offset && start + size == end + 1 {
            let name = command.name().unwrap_or_default();
            findings.doubt(
                path,
                Answer::At(path.clone()),
                format!("{name} puts the glass at `{axis}: {start}`, and the offset has `{axis}: {offset}`"),
                "check both: with the wrong one, the picture is shifted",
            );
        }
    }
}

fn inversion(
    commands: &[Command],
    keys: &Keys<'_>,
    added: &mut Vec<Command>,
    findings: &mut Findings,
) -> bool {
    let Some(command) = last(commands, &[dcs::INVON, dcs::INVOFF]) else {
        let code =
            keys.is_inverted.map(|is_inverted| if is_inverted { dcs::INVON } else { dcs::INVOFF });
        added.extend(code.map(|code| Command::added(code, Vec::new())));
        return keys.is_inverted == Some(true);
    };
    let is_inverted = command.code == dcs::INVON;
    if let Some(path) = command.path.as_ref().filter(|_| keys.is_inverted == Some(!is_inverted)) {
        findings.error(
            path,
            format!(
                "the list ends up with {}, and the controller has `inverted: {}`",
                command.name().unwrap_or_default(),
                !is_inverted
            ),
            "check both: with the wrong one, the picture is a negative",
        );
    }
    is_inverted
}
