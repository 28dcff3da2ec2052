//! `import` of compiled device trees.

use std::fs;
use std::process::Command;

use panel_spec::runtime::pixels::{Depth, Mapping};
use panel_spec::runtime::timing::ClockEdge;
use panel_spec::runtime::units::{PixelClock, Pixels};
use panel_spec::runtime::{Interface, Level, Links, Range};
use tests::{cli_in, edited, run, spec_text};

use crate::blobs::{Node, node, tree};
use crate::support::{assert_says, caveats, emit, import, import_error, import_with, timings};

const SHOWN: &str = "148500000, 1920 88 44 148, 1080 4 5 36";

fn timing(name: &str) -> Node {
    let values = [
        ("clock-frequency", 148_500_000),
        ("hactive", 1920),
        ("hfront-porch", 88),
        ("hsync-len", 44),
        ("hback-porch", 148),
        ("vactive", 1080),
        ("vfront-porch", 4),
        ("vsync-len", 5),
        ("vback-porch", 36),
    ];
    values.iter().fold(node(name), |node, &(name, value)| node.cells(name, &[value]))
}

fn panel(timing: Node) -> Node {
    node("panel").child(timing)
}

fn two_ports() -> Node {
    let port = |name, pixels| node(name).cells(pixels, &[]);
    node("ports")
        .child(port("port@0", "dual-lvds-odd-pixels"))
        .child(port("port@1", "dual-lvds-even-pixels"))
}

#[test]
fn two_links_with_triples() {
    let timing = timing("panel-timing")
        .cells("clock-frequency", &[140_000_000, 148_500_000, 160_000_000])
        .cells("hback-porch", &[40, 148, 300])
        .cells("hsync-active", &[0])
        .cells("de-active", &[1]);
    let panel = panel(timing)
        .strings("compatible", &["example,wide-21", "panel-lvds"])
        .strings("data-mapping", &["jeida-30"])
        .cells("width-mm", &[476])
        .cells("height-mm", &[268])
        .child(two_ports());
    let regulator = node("regulator").cells("regulator-over-current-protection", &[]);
    let blob = tree([regulator, node("soc").child(panel)]);

    let panel = import(&blob);
    assert_eq!(
        (panel.compatible.as_str(), panel.interface),
        ("example,wide-21", Interface::Lvds(Links::Two))
    );
    assert_eq!(
        (panel.formats[0].mapping, panel.formats[0].depth),
        (Some(Mapping::Jeida), Depth::Ten)
    );
    assert_eq!(timings(&panel), ["148500000, 1920 88 44 148 N, 1080 4 5 36"]);
    let limits = panel.modes[0].limits;
    let [min, typ, max] = [140_000_000, 148_500_000, 160_000_000].map(PixelClock).map(Some);
    assert_eq!(limits.pixel_clock, Range { min, typ, max });
    let [min, typ, max] = [40, 148, 300].map(Pixels).map(Some);
    assert_eq!(limits.horizontal.back_porch, Range { min, typ, max });
    insta::assert_snapshot!("from-tree", import_with("", blob).ok());
}

#[test]
fn the_interface_is_read_or_assumed() {
    let plain = || panel(timing("panel-timing"));
    let one_link = Interface::Lvds(Links::One);
    for (panel, interface, formats, caveat) in [
        (
            plain().strings("compatible", &["a,b", "panel-dpi"]),
            Interface::Rgb,
            0,
            "missing at interface.formats",
        ),
        (plain(), Interface::Rgb, 0, "assumed at interface.kind"),
        (plain().strings("data-mapping", &["vesa-24"]), one_link, 1, "assumed at interface.links"),
        (
            plain().strings("data-mapping", &["vesa-24"]).cells("data-mirror", &[]),
            one_link,
            0,
            "vesa-24, mirrored",
        ),
        (
            plain().strings("data-mapping", &["bgr666"]),
            Interface::Rgb,
            0,
            "data-mapping bgr666 is left out",
        ),
        (
            plain().strings("compatible", &["a\"\n,b #c", "panel-lvds"]),
            one_link,
            0,
            "missing at compatible",
        ),
    ] {
        let panel = import(tree([panel]));
        assert_eq!((panel.interface, panel.formats.len()), (interface, formats));
        assert_eq!(timings(&panel), [SHOWN]);
        assert_says(&caveats(&panel), &[caveat]);
    }
}

#[test]
fn rgb565_is_a_format() {
    let panel = import(tree([panel(timing("panel-timing")).strings("data-mapping", &["rgb565"])]));
    assert_eq!((panel.interface, panel.formats[0].depth), (Interface::Rgb, Depth::Rgb565));
}

fn with_signals(name: &str, de: u32, clock: u32) -> Node {
    timing(name).cells("de-active", &[de]).cells("pixelclk-active", &[clock])
}

#[test]
fn reads_de_and_the_sampling_edge() {
    for (de, clock, level, edge) in
        [(0, 1, Level::Low, ClockEdge::Falling), (1, 0, Level::High, ClockEdge::Rising)]
    {
        let node = panel(with_signals("panel-timing", de, clock));
        let parallel = import(tree([node.clone()]));
        assert_eq!((parallel.data_enable, parallel.sampled_on), (Some(level), Some(edge)));
        assert!(!caveats(&parallel).contains("-active"));

        let lvds = import(tree([node.strings("data-mapping", &["vesa-24"])]));
        assert_eq!((lvds.data_enable, lvds.sampled_on), (Some(level), None));
        assert_says(&caveats(&lvds), &[&format!("pixelclk-active = {clock} is left out")]);
    }
}

#[test]
fn timings_that_disagree_give_no_level() {
    let list = node("display-timings")
        .child(with_signals("t0", 0, 1))
        .child(with_signals("t1", 1, 1))
        // A timing that is left out has no say.
        .child(with_signals("t2", 0, 0).cells("interlaced", &[]));
    let panel = import(tree([panel(list)]));
    assert_eq!((panel.data_enable, panel.sampled_on), (None, Some(ClockEdge::Falling)));
    assert_says(&caveats(&panel), &["differ in de-active", "t0 has 0", "t1 has 1"]);
}

#[test]
fn trees_that_differ_in_de_are_no_drop_ins() {
    let folder = tempfile::tempdir().unwrap();
    for (name, de) in [("low.yaml", 0), ("high.yaml", 1)] {
        let spec = import_with("", tree([panel(with_signals("panel-timing", de, 1))])).ok();
        fs::write(folder.path().join(name), spec).unwrap();
    }
    let report = cli_in(folder.path(), ["compare", "low.yaml", "high.yaml"]).exits(1);
    assert_says(&report, &["No: B is not", "level of DE: it is low on A, and high on B"]);
}

#[test]
#[ignore = "needs dtc"]
fn our_own_trees_keep_de_and_the_sampling_edge() {
    let first = spec_text("rgb-reset");
    let second = edited(&first, "data_enable: high", "data_enable: low");
    let second = edited(&second, "sampled_on: falling", "sampled_on: rising");
    for (spec, level, edge) in
        [(first, Level::High, ClockEdge::Falling), (second, Level::Low, ClockEdge::Rising)]
    {
        for format in ["dts", "dts --u-boot", "zephyr"] {
            let mut source = emit(format, &spec).ok();
            if format == "zephyr" {
                source = format!("/ {{ lcd {{ width = <800>; height = <480>;\n{source}}}; }};");
            }
            let folder = tempfile::tempdir().unwrap();
            fs::write(folder.path().join("a.dts"), format!("/dts-v1/;\n{source}")).unwrap();
            run(Command::new("dtc").args(["-o", "a.dtb", "a.dts"]).current_dir(&folder)).ok();
            let panel = import(fs::read(folder.path().join("a.dtb")).unwrap());
            assert_eq!(
                (panel.data_enable, panel.sampled_on),
                (Some(level), Some(edge)),
                "{format}"
            );
        }
    }
}

#[test]
fn the_native_mode_comes_first() {
    let slow = timing("timing1").cells("clock-frequency", &[123_750_000]).cells("phandle", &[9]);
    let list = node("display-timings")
        .child(timing("timing0"))
        .child(slow)
        .child(timing("timing2").cells("interlaced", &[]));
    let controller = |list| node("lcdc@1000").strings("compatible", &["soc,lcdc"]).child(list);
    assert_eq!(timings(&import(tree([controller(list.clone())])))[0], SHOWN);

    let panel = import(tree([controller(list.cells("native-mode", &[9]))]));
    assert_eq!(timings(&panel), ["123750000, 1920 88 44 148, 1080 4 5 36", SHOWN]);
    assert_says(
        &caveats(&panel),
        &[
            "/lcdc@1000/display-timings/timing2 is left out: it has `interlaced`",
            "assumed at vendor",
        ],
    );
}

#[test]
fn zephyr_keeps_the_resolution_in_the_controller() {
    let timing = timing("display-timings").without("hactive").without("vactive");
    let controller = node("ltdc").cells("width", &[1920]).cells("height", &[1080]).child(timing);
    assert_eq!(timings(&import(tree([controller]))), [SHOWN]);
}

#[test]
fn one_of_several_panels_must_be_chosen() {
    let (first, second) =
        (panel(timing("panel-timing")), panel(timing("panel-timing").cells("vactive", &[1200])));
    let both = tree([first.clone(), node("bus").child(second.clone())]);
    assert_says(&import_error(&both), &["choose one with --node: /panel, /bus/panel"]);
    assert_says(&import_with("--node /bus/panel", &both).ok(), &["height: 1200"]);
    assert_says(&import_with("--node /bus", &both).fails(1), &["there is no panel at /bus"]);

    let disabled = node("bus").strings("status", &["disabled"]).child(second);
    let fixups = node("__local_fixups__").child(panel(node("display-timings")));
    assert_eq!(timings(&import(tree([disabled, first, fixups]))), [SHOWN]);
}

#[test]
fn a_wrong_node_is_an_error_with_its_path() {
    let with = |change: fn(Node) -> Node| panel(change(timing("panel-timing")));
    for (panel, cause) in [
        (with(|node| node.without("vsync-len")), "/panel/panel-timing: `vsync-len` is missing"),
        (
            with(|node| node.cells("hsync-len", &[1, 2])),
            "/panel/panel-timing: `hsync-len` has 8 bytes",
        ),
        (with(|node| node.bytes("hactive", &[7, 128])), "`hactive` has 2 bytes"),
        (
            with(|node| node.cells("hsync-len", &[44, 1, 60])),
            "is <44 1 60>, which is not in the order",
        ),
        (
            with(|node| node.cells("hback-porch", &[u32::MAX])),
            "no valid spec at `modes.0hz.horizontal.back_porch",
        ),
        (
            with(|node| node.cells("hsync-len", &[45])).child(two_ports()),
            "no whole number of clocks on 2 links",
        ),
        (
            with(|node| node).child(node("port").cells("dual-lvds-odd-pixels", &[])),
            "two links need both",
        ),
        (panel(node("display-timings")), "/panel: its `display-timings` holds no timing"),
        (
            panel((0..1025).fold(node("display-timings"), |list, _| list.child(node("t")))),
            "more than 1024 timings",
        ),
        (
            with(|node| node.cells("clock-frequency", &[0])),
            "/panel/panel-timing: `clock-frequency` is 0",
        ),
        (node("panel"), "no node has a `panel-timing`"),
    ] {
        assert_says(&import_error(tree([panel])), &[cause]);
    }
}

#[test]
fn damage_is_an_error() {
    let blob = tree([panel(timing("panel-timing"))]);
    for length in [4, 39, 100, blob.len() - 1] {
        assert_says(&import_error(&blob[..length]), &[&format!("truncated: it has {length} of")]);
    }
    let deep = (0..100).fold(node("n"), |inner, _| node("n").child(inner));
    assert_says(&import_error(tree([deep])), &["nested more than 64 deep"]);

    // Each cell in turn becomes the largest number.
    let mut errors = 0;
    for at in (4..blob.len() / 2).step_by(4) {
        let mut damaged = blob.clone();
        damaged[at..at + 4].fill(0xFF);
        let run = import_with("", damaged);
        assert!(matches!(run.code, Some(0 | 1)), "byte {at}: {run:?}");
        errors += u32::from(run.stderr.contains("the device tree is damaged"));
    }
    assert!(errors > 20, "{errors}");
}
