//! A power sequence whose rows are read off a random schedule, so that it has a solution.

use fastrand::Rng;

pub struct Sequence {
    pub yaml: String,
    /// From the first to the last act of that schedule's power-up, unless a safe one may be longer.
    pub duration: Option<i64>,
    /// Whether that schedule has the acts of each row in the row's order.
    pub is_in_order: bool,
}

/// An event, with its earliest and its latest time.
struct Event {
    name: String,
    signal: usize,
    earliest: i64,
    latest: i64,
}

impl Sequence {
    pub fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let supplies = &["va", "vb", "vc"][..rng.usize(1..=3)];
        let others = ["video", "straps", "dimming", "bus"].into_iter().filter(|_| rng.u8(..3) > 0);
        let signals: Vec<_> = supplies.iter().copied().chain(others).collect();
        let (mut rows, mut is_in_order) = (Vec::new(), true);
        let [up, down] = [["on", "up"], ["off", "down"]]
            .map(|edges| half(rng, &signals, supplies.len(), edges, &mut rows, &mut is_in_order));

        for (from, to) in [(&up, &down), (&down, &up)] {
            let count = rng.usize(..3);
            let pairs = (0..count).map(|_| (rng.usize(..from.len()), rng.usize(..to.len())));
            for (first, second) in pairs.collect::<Vec<_>>() {
                rows.push(format!(
                    "from: {}, to: {}, min: {}",
                    from[first].name,
                    to[second].name,
                    rng.i64(0..400_000)
                ));
            }
        }
        for signal in &signals {
            rows.push(format!("from: {signal}.on, to: {signal}.off, min: 0"));
        }
        rng.shuffle(&mut rows);

        let mut yaml = String::from("supplies:\n");
        yaml.extend(supplies.iter().map(|name| format!("  {name}: {{ voltage: 5 V }}\n")));
        yaml += "power_sequence:\n";
        yaml.extend(
            rows.iter()
                .enumerate()
                .map(|(index, row)| format!("  t{index}: {{ {row}, unit: us }}\n")),
        );
        let acts =
            || up.iter().filter(|event| event.name.ends_with(".on")).map(|event| event.earliest);
        let is_safe = is_in_order && !signals.contains(&"straps") && !signals.contains(&"bus");
        let duration = is_safe.then(|| acts().max().unwrap() - acts().min().unwrap());
        Self { yaml, duration, is_in_order }
    }
}

fn half(
    rng: &mut Rng,
    signals: &[&str],
    supplies: usize,
    [act, end]: [&str; 2],
    rows: &mut Vec<String>,
    is_in_order: &mut bool,
) -> Vec<Event> {
    let mut events = Vec::new();
    for (signal, name) in signals.iter().enumerate() {
        let at = rng.i64(0..300_000);
        events.push(Event { name: format!("{name}.{act}"), signal, earliest: at, latest: at });
        if signal < supplies {
            // A slow rise lets a row that ends with it begin after its act.
            let slowest = [20_000, 200_000][rng.usize(..2)];
            let min = rng.i64(0..slowest);
            let max = (rng.u8(..4) > 0).then(|| min + rng.i64(0..40_000));
            let cell = max.map(|max| format!(", max: {max}")).unwrap_or_default();
            rows.push(format!("from: {name}.{act}, to: {name}.{end}, min: {min}{cell}"));
            events.push(Event {
                name: format!("{name}.{end}"),
                signal,
                earliest: at + min,
                latest: at + max.unwrap_or(min),
            });
        }
    }
    for from in &events {
        for to in events.iter().filter(|to| to.signal != from.signal && to.earliest >= from.latest)
        {
            if rng.u8(..5) < 2 {
                let act = |end: &Event| {
                    events.iter().find(|act| act.signal == end.signal).unwrap().earliest
                };
                *is_in_order &= act(from) < act(to);
                let max = (rng.u8(..3) == 0)
                    .then(|| format!(", max: {}", to.latest - from.earliest + rng.i64(1..30_000)));
                rows.push(format!(
                    "from: {}, to: {}, min: {}{}",
                    from.name,
                    to.name,
                    rng.i64(0..=to.earliest - from.latest),
                    max.unwrap_or_default()
                ));
            }
        }
    }
    events
}
