//! Seeded random designs, as command lines.

mod kinds;
mod options;

use std::fmt::Display;

use fastrand::Rng;
use gear_design::Kind;

/// Draws one design.
struct Draw {
    rng: Rng,
    /// Each flag's name and values.
    flags: Vec<(&'static str, String)>,
    /// At the edges of what is allowed and beyond, and not as an engineer would choose.
    edge: bool,
    module: f64,
}

/// The design with this number. Even ones are as engineers choose them, and odd ones at the edges.
///
/// Kinds and flags that the release lacks are to be drawn here, on top of [`released_design`].
pub fn design(seed: u64) -> String {
    released_design(seed)
}

/// The design with this number, of the kinds and flags that the released command takes.
///
/// It must never change, because `cargo xtask compat` hands it to that command.
pub fn released_design(seed: u64) -> String {
    let (mut rng, edge) = (
        Rng::with_seed(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)),
        !is_realistic(seed),
    );
    let kind = Kind::ALL
        .iter()
        .chain(&[Kind::Bevel, Kind::Bevel])
        .nth(rng.usize(..Kind::ALL.len() + 2))
        .copied()
        .unwrap_or(Kind::Spur);
    let modules: &[f64] = if edge {
        &[0.05, 0.3, 1.0, 2.0, 7.0, 25.0, 100.0]
    } else {
        &[0.5, 0.8, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 6.0, 10.0]
    };
    let module = modules[rng.usize(..modules.len())];
    let mut draw = Draw {
        rng,
        flags: vec![("module", module.to_string())],
        edge,
        module,
    };
    let smallest = match kind {
        Kind::Bevel => draw.bevel(),
        Kind::Hypoid => draw.hypoid(),
        Kind::Worm => draw.worm(),
        _ => draw.cylindrical(kind),
    };
    draw.teeth(kind);
    if smallest > 0.0 {
        draw.body(smallest, kind);
    }
    draw.bore_details();
    draw.solved_shifts(kind);
    draw.load(kind);
    draw.outputs(kind);
    draw.respell(kind);
    draw.flags
        .iter()
        .fold(kind.to_string(), |line, (name, values)| {
            format!("{line} --{name} {values}").trim_end().to_owned()
        })
}

/// Whether [`design`] draws this one as an engineer would.
pub fn is_realistic(seed: u64) -> bool {
    seed.is_multiple_of(2)
}

impl Draw {
    fn chance(&mut self, share: f64) -> bool {
        self.rng.f64() < share
    }

    /// A number of three figures from the usual range, or on an edge design often from the wide one.
    fn number(&mut self, usual: [f64; 2], wide: [f64; 2]) -> f64 {
        let [low, high] = if self.edge && self.chance(0.6) {
            wide
        } else {
            usual
        };
        let share = self.rng.f64();
        let value = if low > 0.0 {
            low * (high / low).powf(share)
        } else {
            low + (high - low) * share
        };
        format!("{value:.2e}").parse().unwrap_or(value)
    }

    fn count(&mut self, usual: [f64; 2], wide: [f64; 2]) -> f64 {
        self.number(usual, wide).round()
    }

    /// Sets a flag, in place of any earlier value.
    fn flag(&mut self, name: &'static str, value: impl Display) {
        self.flags.retain(|flag| flag.0 != name);
        self.flags.push((name, value.to_string()));
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.flags
            .iter()
            .find(|flag| flag.0 == name)
            .map(|flag| flag.1.as_str())
    }

    fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    fn numbers(&self, name: &str) -> Vec<f64> {
        self.get(name)
            .unwrap_or_default()
            .split(' ')
            .filter_map(|word| word.parse().ok())
            .collect()
    }

    fn first(&self, name: &str, default: f64) -> f64 {
        self.numbers(name).first().copied().unwrap_or(default)
    }

    /// Adds a number with this chance, which is larger on an edge design.
    fn maybe(&mut self, share: f64, name: &'static str, usual: [f64; 2], wide: [f64; 2]) {
        if self.chance(if self.edge { share.max(0.2) } else { share }) {
            let value = self.number(usual, wide);
            self.flag(name, value);
        }
    }

    fn length(&mut self, share: f64, name: &'static str, usual: [f64; 2], wide: [f64; 2]) {
        self.maybe(
            share,
            name,
            usual.map(|modules| modules * self.module),
            wide.map(|modules| modules * self.module),
        );
    }

    fn choice(&mut self, name: &'static str, words: &[&'static str]) -> &'static str {
        let word = words[self.rng.usize(..words.len())];
        self.flag(name, word);
        word
    }
}
