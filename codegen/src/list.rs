//! Panels as a table, one on each line.

use panel_spec::Panel;
use panel_spec::runtime::Interface;

use crate::text::one_line;
use crate::words;

/// Each panel's name, title, resolution, interface and modes.
pub fn table(panels: &[Panel]) -> String {
    let rows: Vec<_> = panels.iter().map(cells).collect();
    let widths: [usize; 5] = std::array::from_fn(|column| {
        rows.iter().map(|cells| cells[column].chars().count()).max().unwrap_or(0)
    });
    let line = |cells: &[String; 5]| {
        let padded = cells.iter().zip(widths).map(|(cell, width)| format!("{cell:<width$}  "));
        padded.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

fn cells(panel: &Panel) -> [String; 5] {
    let kind = words::kind(panel.interface);
    let interface = match (panel.interface, panel.dsi_lanes) {
        (Interface::Lvds(links), _) => format!("{kind} x{}", links.count()),
        (Interface::Dsi, Some(lanes)) => format!("{kind} x{lanes}"),
        (interface, _) if panel.controller.is_some() && !interface.is_dbi() => {
            format!("{kind}+SPI")
        }
        _ => kind.to_owned(),
    };
    let size = format!("{}x{}", panel.resolution.width.0, panel.resolution.height.0);
    let modes: Vec<_> = panel.modes.iter().map(|mode| mode.name.as_str()).collect();
    [panel.slug(), one_line(&panel.title()), size, interface, one_line(&modes.join(", "))]
}

#[cfg(test)]
mod tests {
    #[test]
    fn long_names_keep_the_columns_apart() {
        let panels = [("A", "rgb"), ("A model with a very long name", "dsi, lanes: 4")].map(|(model, kind)| {
            let spec = format!(
                "format: 1\nvendor: Ex\nmodel: {model}\ninterface: {{ kind: {kind} }}\n\
                 display: {{ resolution: {{ width: 800, height: 480 }} }}\n\
                 modes: {{ m: {{ clock: 33 MHz, horizontal: {{ total: 1056 }}, vertical: {{ total: 525 }} }} }}"
            );
            panel_spec::load("a.yaml", spec.as_bytes()).panel.unwrap()
        });
        assert_eq!(
            super::table(&panels),
            "ex-a                              Ex A                              800x480  RGB     m\n\
             ex-a-model-with-a-very-long-name  Ex A model with a very long name  800x480  DSI x4  m\n"
        );
    }
}
