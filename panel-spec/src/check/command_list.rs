//! Reads `init` or `exit` into commands, each with its page and the vendor's wait.

use panel_runtime::commands::Packet;
use panel_runtime::units::Micros;

use super::{command_pages, fields};
use crate::finding::{Answer, Findings, Place, Problem};
use crate::model::{Entry, Form, Map, Text};
use crate::panel::{BusKind, Command, CommandBus, Page, Pages, Registers};
use crate::{KeyPath, number, parse_quantity};

/// The count is a byte, and one value of it marks a generic packet.
const MAX_PARAMETERS: usize = 254;
const LONGEST_WAIT: Micros = Micros(60_000_000);
const LONG_WAIT: Micros = Micros(5_000_000);

#[derive(Default)]
pub(super) struct List {
    /// The vendor's wait before the first command.
    pub lead: Micros,
    pub commands: Vec<Command>,
    /// The vendor's page that it ends on.
    pub page: Option<Page>,
}

pub(super) struct Reader<'a> {
    pub bus: CommandBus,
    pub pages: Option<&'a Pages>,
    pub registers: Option<&'a Registers>,
}

/// A byte in hexadecimal or binary. One digit is the same in any base.
pub(super) fn byte(text: &str) -> Result<u8, Problem> {
    let has_base = ["0x", "0X", "0b"].iter().any(|base| text.len() > 2 && text.starts_with(base));
    if text.contains(char::is_whitespace) {
        return Err(Problem::new(format!("`{text}` is not one byte"), "put commas between bytes"));
    }
    if crate::dcs::code(text).is_some() {
        let help = "give each command an item of its own";
        return Err(Problem::new(format!("{text} is a command, and no parameter"), help));
    }
    if has_base || matches!(text.as_bytes(), [b'0'..=b'9']) {
        return number::whole(text, u8::MAX.into()).map(|value| value as u8);
    }
    let digits = text.strip_suffix(['h', 'H']).unwrap_or(text);
    let decimal =
        text.parse::<u8>().map(|value| format!("; if it is decimal, write `0x{value:02X}`"));
    let help = match (u8::from_str_radix(digits, 16), decimal) {
        (Ok(value), Ok(decimal)) => {
            format!("vendors mean hexadecimal: write `0x{value:02X}`{decimal}")
        }
        (Ok(value), Err(_)) => format!("write `0x{value:02X}`"),
        (Err(_), Ok(decimal)) => decimal[2..].to_owned(),
        (Err(_), Err(_)) => "give each byte as 0x00 to 0xFF, with commas between them".to_owned(),
    };
    Err(Problem::new(format!("`{text}` is no byte with its base"), help))
}

pub(super) fn page(
    path: &KeyPath,
    text: &str,
    pages: Option<&Pages>,
    findings: &mut Findings,
) -> Option<Page> {
    if pages.is_none() {
        let help = "give `controller.pages` the command that selects one";
        findings.error(path, "the controller has no pages", help);
    }
    findings.accept(path, byte(text)).map(Page)
}

impl Reader<'_> {
    pub fn read(&self, path: &KeyPath, entries: &[Entry], findings: &mut Findings) -> List {
        let mut list = List::default();
        for (index, entry) in entries.iter().enumerate() {
            let path = path.join(index);
            let command = match entry {
                Entry::Words(words) => match words.split_once(char::is_whitespace) {
                    Some(("wait", time)) => {
                        wait(&path, time.trim(), &mut list, findings);
                        continue;
                    }
                    Some(("page", number)) => page(&path, number.trim(), self.pages, findings)
                        .zip(self.pages)
                        .map(|(page, pages)| pages.select(page)),
                    Some(_) => {
                        let help = "write a command as `[0xB7, 0x35]`, a wait as `wait 120 ms` and a page as `page 0x10`";
                        findings.error(
                            &path,
                            format!("`{words}` is no command, wait or page"),
                            help,
                        );
                        None
                    }
                    None => code(&path, words, list.page, findings)
                        .map(|code| Command::added(code, Vec::new())),
                },
                Entry::Bytes(form, bytes) => self.bytes(&path, *form, bytes, list.page, findings),
                Entry::Register(name, values) => {
                    self.register(&path, name, values, list.page, findings)
                }
            };
            let Some(command) = command else { continue };
            let command = Command { page: list.page, path: Some(path.clone()), ..command };
            if command.parameters.len() > MAX_PARAMETERS {
                let message = format!("this command has {} parameters", command.parameters.len());
                findings.error(&path, message, format!("at most {MAX_PARAMETERS} are supported"));
            }
            match self.pages.and_then(|pages| Some((pages.selected_by(&command)?, pages.standard)))
            {
                Some((page, standard)) => list.page = (page != standard).then_some(page),
                None => self.check_count(&path, &command, &list.commands, findings),
            }
            list.commands.push(command);
        }
        check_is_nested(path, entries, findings);
        command_pages::check(&list.commands, self.pages, findings);
        list
    }

    fn bytes(
        &self,
        item: &KeyPath,
        form: Form,
        bytes: &[Text],
        page: Option<Page>,
        findings: &mut Findings,
    ) -> Option<Command> {
        let key = Form::KEYS.iter().find(|(_, known)| *known == form);
        let path = key.map_or(item.clone(), |(key, _)| item.join(key));
        if form == Form::Generic && self.bus != CommandBus::Dsi {
            findings.error(
                Place::Key(path.clone()),
                "only DSI has generic packets",
                "give the bytes as a plain list",
            );
        }
        let Some((first, rest)) = bytes.split_first() else {
            findings.error(
                &path,
                "this command is empty",
                "give its code, and then its parameters",
            );
            return None;
        };
        let code = code(&path.join(0), &first.0, page, findings);
        let parameters: Vec<_> = rest
            .iter()
            .zip(1..)
            .map(|(text, index)| findings.accept(&path.join(index), byte(&text.0)))
            .collect();
        let packet = if form == Form::Generic { Packet::Generic } else { Packet::Dcs };
        let command = Command::added(code?, parameters.into_iter().collect::<Option<_>>()?);
        Some(Command { packet, is_vendors: form == Form::Vendor, ..command })
    }

    fn register(
        &self,
        item: &KeyPath,
        name: &str,
        values: &Map<Text>,
        page: Option<Page>,
        findings: &mut Findings,
    ) -> Option<Command> {
        let (path, errors) = (item.join(name), findings.errors());
        let registers = self.registers.filter(|registers| registers.bus == BusKind::Commands);
        let map = registers.map_or(&[][..], |registers| &registers.map);
        let Some(register) = map.iter().find(|register| register.name.as_str() == name) else {
            let otherwise = "add it to `registers.map`, on a bus of the kind `commands`";
            findings.unknown(
                Place::Key(path),
                "register",
                name,
                map.iter().map(|it| &it.name),
                otherwise,
            );
            return None;
        };
        if !register.access.can_write() {
            findings.error(
                Place::Key(path.clone()),
                format!("`{name}` can't be written"),
                "check its `access`",
            );
        } else if register.page != page {
            let message = format!("`{name}` lies on another page than the list is on here");
            findings.error(
                Place::Key(path.clone()),
                message,
                "check the register's `page`, and the list's",
            );
        }
        let names = || register.fields.iter().map(|field| &field.name);
        for (field, _) in
            values.0.iter().filter(|(field, _)| names().all(|known| known.as_str() != field))
        {
            findings.unknown(
                Place::Key(path.join(field)),
                "field",
                field,
                names(),
                "add it to the register",
            );
        }
        let mut data = vec![0; register.size];
        for field in &register.fields {
            let value = match values.0.iter().find(|(given, _)| given == field.name.as_str()) {
                Some((given, value)) => {
                    fields::value(&path.join(given), &value.0, &field.values, findings)
                }
                None if field.default.is_none() && findings.errors() == errors => {
                    let message = format!("`{}` has no default, and no value here", field.name);
                    findings.error(
                        Place::Key(path.clone()),
                        message,
                        "give it one: the whole register is written",
                    );
                    None
                }
                None => field.default,
            };
            for piece in &field.pieces {
                let bits = (value.unwrap_or(0) >> piece.value_shift) as u8;
                data[piece.byte] |= (bits << piece.shift) & piece.mask();
            }
        }
        (findings.errors() == errors).then(|| Command::added(register.address as u8, data))
    }

    fn check_count(
        &self,
        path: &KeyPath,
        command: &Command,
        earlier: &[Command],
        findings: &mut Findings,
    ) {
        let Some((name, count)) = command.name().zip(crate::dcs::parameter_count(command.code))
        else {
            return;
        };
        let given = command.parameters.len();
        // One spare zero is common, and controllers ignore it.
        if given == count || (given == count + 1 && command.parameters.last() == Some(&0)) {
            return;
        }
        let pages = match self.pages {
            None => format!("; {}", command_pages::advice(earlier)),
            Some(_) => String::new(),
        };
        let takes = match count {
            0 => "no parameter".to_owned(),
            1 => "1 parameter".to_owned(),
            _ => format!("{count} parameters"),
        };
        findings.error(
            path,
            format!("{name} takes {takes}, and this has {given}"),
            format!(
                "check it against the vendor's list{pages}; if 0x{:02X} means something else to this controller, put the bytes under `vendor:`",
                command.code
            ),
        );
    }
}

/// `exit: [0x51, 0x00]` looks like one command, and is two.
fn check_is_nested(path: &KeyPath, entries: &[Entry], findings: &mut Findings) {
    let number = |entry: &Entry| match entry {
        Entry::Words(word) => byte(word).ok(),
        _ => None,
    };
    let Some(codes) = entries.iter().map(number).collect::<Option<Vec<_>>>() else { return };
    if codes.len() > 1 && codes.iter().any(|&code| crate::dcs::parameter_count(code) != Some(0)) {
        findings.doubt(
            Place::Key(path.clone()),
            Answer::At(path.clone()),
            format!("these are {} commands, each without a parameter", codes.len()),
            "put a command and its parameters in brackets of their own",
        );
    }
}

fn code(path: &KeyPath, text: &str, page: Option<Page>, findings: &mut Findings) -> Option<u8> {
    let named = crate::dcs::code(text);
    match (named, page) {
        (Some(code), Some(Page(page))) => findings.error(
            path,
            format!("{text} is a command of the standard page, and the list is on page 0x{page:02X}"),
            format!("select the standard page before it; if the vendor sends it here, write `0x{code:02X}`"),
        ),
        (Some(_), _) => return named,
        (None, _) if text.len() > 3 && text.starts_with(char::is_alphabetic) => {
            findings.unknown(path, "command", text, crate::dcs::names(), "give its number, such as `0xB2`");
        }
        (None, _) => return findings.accept(path, byte(text)),
    }
    None
}

/// Waits in a row add up.
fn wait(path: &KeyPath, time: &str, list: &mut List, findings: &mut Findings) {
    let total = list.commands.last_mut().map_or(&mut list.lead, |command| &mut command.stated_wait);
    match parse_quantity::<Micros>(time).map(|time| Micros(total.0.saturating_add(time.0))) {
        Ok(time) if time <= LONGEST_WAIT => {
            *total = time;
            if time > LONG_WAIT {
                findings.doubt(
                    path,
                    Answer::At(path.clone()),
                    format!("{time} is long for a wait"),
                    "check the unit",
                );
            }
        }
        Ok(time) => {
            findings.error(path, format!("{time} is too long for a wait"), "check the unit")
        }
        Err(cause) => findings.error(
            path,
            format!("`{time}` is no time: {cause}"),
            "write a wait like `wait 120 ms`",
        ),
    }
}
