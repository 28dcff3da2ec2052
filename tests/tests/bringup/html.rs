//! `emit html`, and the drawing in the README.

use std::collections::HashSet;

use tests::{BUNDLED, P460, T315, T460, V460, cli, edited, panel, root, spec_path, spec_text};

use crate::{assert_has, cli_with};

const INVENTED: [&str; 9] =
    ["minimal", "rgb", "rgb-reset", "edp", "edp-hpd", "lvds-single", "lvds-quad", "spi", "dsi"];

fn page(name: &str) -> String {
    cli(["emit", "html", spec_path(name).to_str().unwrap()]).ok()
}

fn page_of(spec: &str) -> String {
    cli_with(&[("spec.yaml", spec)], &["emit", "html", "spec.yaml"]).ok()
}

fn drawings(page: &str) -> impl Iterator<Item = &str> {
    page.match_indices("<svg").map(|(start, _)| {
        let length = page[start..].find("</svg>").unwrap() + "</svg>".len();
        &page[start..start + length]
    })
}

#[track_caller]
fn drawing<'a>(page: &'a str, title: &str) -> &'a str {
    drawings(page).find(|svg| svg.contains(&format!("<title>{title}"))).expect(title)
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split(&format!(" {name}=\"")).nth(1).map_or("", |rest| rest.split('"').next().unwrap())
}

fn unescaped(text: &str) -> String {
    let entities = [
        ("&#x27;", "'"),
        ("&#x2f;", "/"),
        ("&quot;", "\""),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&amp;", "&"),
    ];
    entities.iter().fold(text.to_owned(), |text, (entity, plain)| text.replace(entity, plain))
}

#[derive(Debug)]
struct Label {
    text: String,
    x: f64,
    /// Left, top, right and bottom.
    bounds: [f64; 4],
}

/// A monospaced letter is 0.6 of the font's size wide.
fn labels(svg: &str) -> Vec<Label> {
    let label = |element: &str| {
        let (tag, rest) = element.split_once('>').unwrap();
        let text = unescaped(rest.split('<').next().unwrap());
        let [x, y] = ["x", "y"].map(|name| attribute(tag, name).parse::<f64>().unwrap());
        let size = if attribute(tag, "class") == "title" { 13.0 } else { 11.0 };
        let length = text.chars().count() as f64 * 0.602 * size;
        let bounds = match attribute(tag, "text-anchor") {
            _ if tag.contains("rotate") => [x - 9.0, y, x + 2.0, y + length],
            "start" => [x, y - 9.0, x + length, y + 2.0],
            "middle" => [x - length / 2.0, y - 9.0, x + length / 2.0, y + 2.0],
            _ => [x - length, y - 9.0, x, y + 2.0],
        };
        Label { text, x, bounds }
    };
    svg.split("<text").skip(1).map(label).collect()
}

fn texts(svg: &str) -> Vec<String> {
    labels(svg).into_iter().map(|label| label.text).collect()
}

#[track_caller]
fn assert_legible(page: &str) {
    for svg in drawings(page) {
        let [width, height] =
            ["width", "height"].map(|name| attribute(svg, name).parse::<f64>().unwrap());
        let labels = labels(svg);
        for (index, label) in labels.iter().enumerate() {
            let [left, top, right, bottom] = label.bounds;
            assert!(
                left >= 0.0 && top >= 0.0 && right <= width && bottom <= height,
                "{label:?} is cut off"
            );
            for other in &labels[..index] {
                let [l, t, r, b] = other.bounds;
                assert!(
                    right <= l || r <= left || bottom <= t || b <= top,
                    "{label:?} overlaps {other:?}"
                );
            }
        }
    }
}

#[test]
fn each_page_stands_alone_and_has_every_caveat() {
    for name in BUNDLED.into_iter().chain(INVENTED) {
        let page = page(name);
        assert!(page.starts_with("<!DOCTYPE html>"));
        for outside in ["<script", "<link", "<img", "src=", "url(", "@import"] {
            assert!(!page.contains(outside), "{name} has {outside}");
        }
        let values = |name: &str| -> Vec<String> {
            let start = format!(" {name}=\"");
            page.match_indices(&start)
                .map(|(at, _)| attribute(&page[at..], name).to_owned())
                .collect()
        };
        let ids: HashSet<_> = values("id").into_iter().map(|id| format!("#{id}")).collect();
        assert_eq!(ids.len(), values("id").len());
        assert!(values("href").iter().all(|target| ids.contains(target)));
        for caveat in panel(name).caveats {
            assert_has(&unescaped(&page), &caveat.why);
        }
        for precaution in panel(name).precautions {
            assert_has(&unescaped(&page[..page.find("<nav>").unwrap()]), &precaution);
        }
        assert_legible(&page);
    }
}

#[test]
fn each_bound_is_an_arrow_from_its_first_event_to_its_second() {
    for name in BUNDLED.into_iter().chain(["rgb", "rgb-reset", "edp-hpd", "spi", "dsi"]) {
        let page = page(name);
        for row in panel(name).sequence.iter().filter(|row| !row.is_implied()) {
            let svg = drawing(
                &page,
                if row.from.edge.act().as_str() == "on" { "Power-up" } else { "Power-down" },
            );
            let labels = labels(svg);
            let find = |text: String| labels.iter().find(|label| label.text == text).expect(&text);
            let (from, to) = (find(row.from.to_string()).x, find(row.to.to_string()).x);
            let y = find(row.name.to_string()).bounds[3] + 3.0;
            assert!(from < to, "{} of {name}", row.name);
            let own = if row.is_panels_delay() { " own" } else { "" };
            assert_has(svg, &format!("class=\"arrow{own}\" d=\"M{from} {}L", y - 4.0));
            assert_has(svg, &format!("class=\"head{own}\" d=\"M{to} {y}L"));
        }
    }
}

#[test]
fn a_tenth_of_a_millisecond_and_3400_share_a_figure() {
    let texts = texts(drawing(&page(T315), "Power-up")).join("|");
    for bound in ["t1|0.4–30 ms", "t2|0.1–2000 ms", "t3|≥ 3400 ms", "backlight.on|3430.1 ms"]
    {
        assert_has(&texts, bound);
    }
}

#[test]
fn a_stated_ramp_moves_the_times() {
    let page = cli(["emit", "html", T315, "--ramp", "vdd.up=2..5ms"]).ok();
    assert_has(&texts(drawing(&page, "Power-up")).join("|"), "backlight.on|3405.1 ms");
}

#[test]
fn draws_each_pin_in_the_colour_of_its_role() {
    let page = page(V460);
    let pieces = drawings(&page).filter(|svg| svg.contains("<title>lcd, "));
    let pins: Vec<_> = pieces.flat_map(|svg| svg.split("class=\"pin ").skip(1)).collect();
    assert_eq!(pins.len(), 51);
    for (number, class, name) in [
        (1, "ground", "GND"),
        (7, "strap", "SELLVDS"),
        (12, "link2", "ERX0-"),
        (29, "link1", "ORX0+"),
        (51, "supply", "VCC"),
    ] {
        assert!(pins[number - 1].starts_with(class));
        assert_eq!(texts(pins[number - 1])[0], name);
    }
}

#[test]
fn draws_only_the_porches_that_the_datasheet_gives() {
    let frame = |name| texts(drawing(&page(name), "The frame of mode 60hz")).join(" ");
    assert_has(
        &frame(T460),
        "active 1080 front 4 sync 5 back 36 active 960 front 44 sync 22 back 74 1100 clocks",
    );
    assert_has(&frame(P460), "active 1080 blanking 45 active 960 blanking 140 1100 clocks");
}

#[test]
fn draws_a_registers_bits_in_the_order_on_the_wire() {
    let (big, little) = (page(T460), page("rgb"));
    assert_has(drawing(&big, "Byte 0 of osd_window"), ">width[15:8]<");
    assert_has(&big, "0x00 normal, 0x01 strong, 0x03 weak");
    assert_has(drawing(&little, "Byte 0 of id"), ">chip[7:0]<");
    // Bits 7 to 3 start at the left edge, and are 5 of the 8 places wide.
    assert_has(
        drawing(&little, "Byte 0 of control"),
        "class=\"field strap\" x=\"1\" y=\"14\" width=\"95\"",
    );
}

#[test]
fn has_the_straps_and_the_ratings() {
    let page = page(V460);
    assert_has(&page, "<td>VESA 8</td><td>JEIDA 8</td><td>low</td>");
    assert_has(
        &page,
        "<td class=\"n\">22.8</td><td class=\"n\">24</td><td class=\"n\">25.2</td><td class=\"unit\">V</td>",
    );
    assert_has(&page, "STATUS, low on a fault");
}

#[test]
fn a_minimal_spec_has_only_its_timing() {
    let page = page("minimal");
    assert_eq!(page.matches("<section").count(), 1);
    insta::assert_snapshot!(&page[page.find("<body>").unwrap()..]);
}

#[test]
fn a_users_text_stays_text() {
    const MARKUP: &str = "x<q a=\"1\">&{{ 7 }}";
    let edits = [
        ("model: RGB 7", "model: '@'"),
        ("  fpc:", "  '@':\n    part: '@'\n    note: '@'"),
        ("name: DCLK", "note: '@', name: '@'"),
        ("  60hz:", "  '@':"),
        ("t4: {", "'@': { note: '@',"),
        ("    pattern:", "    '@':\n      doc: '@'"),
        ("number: { bits: 2-0 }", "'@': { doc: '@', values: { '@': 1 }, default: '@' }"),
        (
            "supplies:",
            "straps: { 's@': { high: '@', note: '@' } }\nratings: { '@': { typ: 1, note: '@' } }\nsupplies:",
        ),
        (
            "backlight:\n",
            "precautions: ['@']\ncaveats: [{ kind: erratum, at: 'modes.@', printed: '@', why: '@' }]\nbacklight:\n",
        ),
    ];
    let spec = edits.iter().fold(spec_text("rgb"), |text, (old, new)| edited(&text, old, new));
    let page = page_of(&spec.replace('@', MARKUP));
    assert!(!page.contains("<q") && !page.contains("\">&{"));
    assert!(unescaped(&page).matches(MARKUP).count() >= 25);
    assert_legible(&page);
}

#[test]
fn long_names_and_rows_across_the_halves_stay_legible() {
    let long = "a_row_whose_name_goes_on_for_much_longer_than_any_datasheet_has";
    let rows = format!(
        "power_sequence:\n  {long}: {{ from: vcc.on, to: video.on, min: 1, unit: us }}\n  least_on: {{ from: backlight.on, to: vcc.off, min: 2, unit: s }}\n  dark: {{ from: backlight.off, to: backlight.on, min: 1, unit: s }}"
    );
    let page = page_of(
        &edited(&spec_text("rgb"), "power_sequence:", &rows).replace("DISP", &"DISP".repeat(12)),
    );
    assert_legible(&page);
    assert_has(&texts(drawing(&page, "Power-up")).join("|"), "least_on|≥ 2000 ms");
    assert_has(&texts(drawing(&page, "Power-down")).join("|"), "dark|≥ 1000 ms");
    assert_has(&page, long);
}

/// The events at which a wire changes its level.
fn levels(svg: &str, wire: usize) -> String {
    let path = svg.split("<path class=\"wave").nth(wire + 1).unwrap();
    let points = attribute(path, "d")[1..].split('L').map(|point| point.split_once(' ').unwrap());
    let points: Vec<[f64; 2]> = points.map(|(x, y)| [x, y].map(|n| n.parse().unwrap())).collect();
    let labels = labels(svg);
    let changes = points.windows(2).filter(|pair| pair[0][1] != pair[1][1]).map(|pair| {
        let event = labels.iter().find(|label| label.x == pair[1][0]).unwrap();
        format!("{} {}", if pair[1][1] < pair[0][1] { "rises" } else { "falls" }, event.text)
    });
    changes.collect::<Vec<_>>().join(", ")
}

#[test]
fn draws_pulses_and_negative_rails_at_their_true_levels() {
    let spec = spec_text("rgb-reset");
    let page = page_of(&spec);
    assert_eq!(
        levels(drawing(&page, "Power-up"), 1),
        "rises RESX.on, falls RESX.pulse, rises RESX.pulse_end"
    );
    let spec = edited(&spec, "running: high", "running: low");
    let page = page_of(&edited(&spec, "min: 3.0, typ: 3.3, max: 3.6", "min: -7, typ: -6, max: -5"));
    let (up, down) = (drawing(&page, "Power-up"), drawing(&page, "Power-down"));
    assert_eq!(levels(up, 1), "falls RESX.on, rises RESX.pulse, falls RESX.pulse_end");
    assert_eq!([levels(up, 0), levels(down, 1)], ["falls vdd.up", "rises RESX.off"]);
    assert_has(up, "class=\"zero\"");
    assert_has(&page, "input, low while the panel runs");
    assert_legible(&page);
}

#[test]
fn labels_the_panels_own_delays() {
    let page = page("edp-hpd");
    let up = texts(drawing(&page, "Power-up")).join("|");
    for part in ["HPD.on|by 210 ms", "video.up|by 260 ms", "HPD|from panel", "t7|0–50 ms"] {
        assert_has(&up, part);
    }
    assert!(!drawing(&page, "Power-down").contains("HPD"));
    assert_eq!(unescaped(&page).matches("The panel's own delay.").count(), 2);
}

#[test]
fn shows_frames_with_their_time() {
    let page = page("rgb-reset");
    assert_has(&texts(drawing(&page, "Power-up")).join("|"), "t6|≥ 10 frames (200 ms)");
    assert_has(&page, "For every legal timing: at least 200 ms.");
    assert_has(
        &page,
        ">10</td><td class=\"n\"></td><td class=\"n\"></td><td class=\"unit\">frames<",
    );
}

#[test]
fn tells_stated_derived_and_chosen_values_apart() {
    let page = page("rgb-reset");
    let cells = |label: &str| {
        let row = page.split(&format!("<tr><td>{label}</td>")).nth(1).unwrap();
        let cells = row.split("</td>").take(3).map(|cell| cell.rsplit('>').next().unwrap());
        cells.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(cells("horizontal front porch"), "16 210 354");
    assert_eq!(cells("horizontal blanking"), "(62) (256) (400)");
    assert_eq!(cells("horizontal sync"), "1 11* 40");
    assert_eq!(cells("horizontal back porch"), "(6) 35* (45)");
    assert_has(&texts(drawing(&page, "The frame")).join(" "), "front 210 sync 11* back 35*");
}

#[test]
fn a_typical_value_picked_from_a_range_is_not_called_derived() {
    let spec = edited(&spec_text("edp-hpd"), "total: 1592", "total: { min: 1500, max: 1700 }");
    let spec = edited(&spec, "76.42 MHz", "{ min: 70, max: 80, unit: MHz }, frame_rate: 60 Hz");
    let page = page_of(&spec);
    for cell in [">76.8*<", ">1600*<", ">59.4*<", ">60<", ">(48)<"] {
        assert_has(&page, cell);
    }
}

#[test]
fn has_a_parallel_panels_signals_or_says_that_they_lack() {
    let page = page("rgb-reset");
    for part in ["high during the picture", "on the falling edge", "pin anode", "pin cathode"] {
        assert_has(&page, part);
    }
    assert!(!page.contains("interface.sampled_on"));
    let page = page_of(&edited(&spec_text("rgb-reset"), "sampled_on: falling", ""));
    assert_has(&page, "(<code>interface.sampled_on</code>)");
    assert!(!page.contains("interface.data_enable"));
}

#[test]
fn the_drawing_in_the_docs_is_current() {
    let path = root().join("docs/power-up.svg");
    let svg = format!("{}\n", drawing(&page(P460), "Power-up"));
    if std::env::var_os("INSTA_UPDATE").is_some_and(|value| value == "always") {
        std::fs::write(&path, &svg).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == svg,
        "run this test with INSTA_UPDATE=always"
    );
}
