//! Seeded random designs, as command lines.

use std::fmt::{Display, Write};

use fastrand::Rng;
use gear_design::Kind;

/// Draws one design.
struct Draw {
    rng: Rng,
    line: String,
    /// At the edges of what is allowed and beyond, and not as an engineer would choose.
    edge: bool,
    module: f64,
}

/// The design with this number. Even ones are as engineers choose them, and odd ones at the edges.
pub fn design(seed: u64) -> String {
    let (mut rng, edge) = (Rng::with_seed(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)), !is_realistic(seed));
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
    let mut draw = Draw { rng, line: format!("{kind} -m {module}"), edge, module };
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
    draw.line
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
        let [low, high] = if self.edge && self.chance(0.6) { wide } else { usual };
        let share = self.rng.f64();
        let value = if low > 0.0 { low * (high / low).powf(share) } else { low + (high - low) * share };
        format!("{value:.2e}").parse().unwrap_or(value)
    }

    fn count(&mut self, usual: [f64; 2], wide: [f64; 2]) -> f64 {
        self.number(usual, wide).round()
    }

    fn flag(&mut self, name: &str, value: impl Display) {
        let _ = write!(self.line, " --{name} {value}");
    }

    /// Adds a number with this chance, which is larger on an edge design.
    fn maybe(&mut self, share: f64, name: &str, usual: [f64; 2], wide: [f64; 2]) {
        if self.chance(if self.edge { share.max(0.2) } else { share }) {
            let value = self.number(usual, wide);
            self.flag(name, value);
        }
    }

    fn length(&mut self, share: f64, name: &str, usual: [f64; 2], wide: [f64; 2]) {
        self.maybe(share, name, usual.map(|modules| modules * self.module), wide.map(|modules| modules * self.module));
    }

    fn choice(&mut self, name: &str, words: &[&'static str]) -> &'static str {
        let word = words[self.rng.usize(..words.len())];
        self.flag(name, word);
        word
    }

    /// Each of these returns the least root diameter, in modules, that a bore has to fit in; or 0 if none does.
    fn cylindrical(&mut self, kind: Kind) -> f64 {
        let pinion = self.count([if kind == Kind::Face { 17.0 } else { 14.0 }, 45.0], [3.0, 120.0]);
        let wheel = (pinion * self.number([1.0, 5.0], [0.3, 12.0])).round().clamp(1.0, 400.0);
        let (alone, mut smallest) = (self.chance(0.15), pinion.min(wheel) - 3.5);
        let slanted = matches!(kind, Kind::Helical | Kind::Herringbone)
            || (matches!(kind, Kind::Ring | Kind::Rack | Kind::Planetary) && self.chance(0.5));
        let counts = match kind {
            Kind::Ring | Kind::Rack if alone => {
                smallest = 0.0;
                vec![wheel + self.count([24.0, 40.0], [1.0, 20.0])]
            }
            Kind::Ring => vec![pinion, wheel.max(pinion) + self.count([16.0, 40.0], [1.0, 15.0])],
            Kind::Rack => vec![pinion, self.count([8.0, 40.0], [1.0, 200.0])],
            Kind::Face => vec![pinion, (pinion * self.number([3.5, 7.0], [1.2, 12.0])).round().min(400.0)],
            Kind::Planetary => {
                let (planets, mut planet) = (
                    self.count([3.0, 4.4], [1.0, 8.0]),
                    (pinion * self.number([0.7, 1.5], [0.2, 4.0])).round().max(if self.edge { 3.0 } else { 16.0 }),
                );
                planet += (planets - (pinion + planet) % planets) % planets;
                self.flag("planets", planets);
                smallest = pinion.min(planet) - 3.5;
                vec![pinion, planet]
            }
            Kind::Crossed => {
                self.maybe(0.4, "shaft-angle", [45.0, 100.0], [2.0, 170.0]);
                self.maybe(0.3, "helix-angle", [35.0, 55.0], [0.0, 85.0]);
                vec![pinion, wheel]
            }
            _ if alone => vec![pinion],
            _ if self.chance(0.15) => {
                self.maybe(0.7, "layout", [-60.0, 60.0], [-180.0, 180.0]);
                vec![pinion, wheel, pinion + 7.0]
            }
            _ => vec![pinion, wheel],
        };
        self.flag("teeth", counts.iter().map(f64::to_string).collect::<Vec<_>>().join(" "));
        if slanted {
            self.maybe(1.0, "helix-angle", [8.0, 35.0], [0.5, 80.0]);
            if matches!(kind, Kind::Ring | Kind::Rack | Kind::Planetary) && self.chance(0.4) {
                self.flag("herringbone", "");
            }
        }
        if slanted || kind == Kind::Crossed {
            self.choice("hand", &["left", "right"]);
        }
        if kind != Kind::Face || self.edge {
            self.length(0.6, "face-width", [if kind == Kind::Crossed { 7.0 } else { 4.0 }, 14.0], [0.2, 40.0]);
        }
        smallest
    }

    fn bevel(&mut self) -> f64 {
        let pinion = self.count([13.0, 30.0], [4.0, 80.0]);
        let wheel = (pinion * self.number([1.0, 5.0], [0.25, 10.0])).round().clamp(1.0, 300.0);
        self.flag("teeth", format_args!("{pinion} {wheel}"));
        match self.rng.u8(..10) {
            0 if wheel > 1.5 * pinion => self.flag("crown", ""),
            1 if wheel > 2.0 * pinion => {
                self.flag("internal", "");
                self.maybe(1.0, "shaft-angle", [30.0, 55.0], [3.0, 80.0]);
            }
            _ => self.maybe(0.4, "shaft-angle", [45.0, 120.0], [3.0, 175.0]),
        }
        let trace = self.choice("trace", &["straight", "straight", "spiral", "spiral", "skew", "zerol"]);
        if trace == "straight" {
            self.choice("form", &["octoid", "spherical", "tredgold"]);
        } else {
            self.choice("hand", &["left", "right"]);
        }
        if matches!(trace, "spiral" | "skew") {
            self.maybe(0.6, "spiral-angle", [15.0, if trace == "skew" { 30.0 } else { 40.0 }], [1.0, 65.0]);
        }
        let cone = pinion.hypot(wheel) / 2.0;
        if matches!(trace, "spiral" | "zerol") {
            self.length(0.3, "cutter-radius", [0.7 * cone, 1.3 * cone], [0.15 * cone, 20.0 * cone]);
        }
        self.length(0.4, "face-width", [0.15 * cone, 0.28 * cone], [0.02 * cone, 0.8 * cone]);
        if self.chance(0.4) {
            self.flag("proportions", "gleason");
        }
        0.65 * (pinion.min(wheel) - 3.0)
    }

    fn hypoid(&mut self) -> f64 {
        let ratio = self.number([2.5, 10.0], [1.0, 15.0]);
        let pinion = (self.number([36.0, 60.0], [15.0, 120.0]) / ratio).round().max(if self.edge { 2.0 } else { 5.0 });
        let wheel = (pinion * ratio).round();
        self.flag("teeth", format_args!("{pinion} {wheel}"));
        self.length(1.0, "offset", [0.0, 0.2 * wheel], [0.0, 0.3 * wheel]);
        self.maybe(0.4, "spiral-angle", [42.0, 52.0], [10.0, 65.0]);
        self.length(0.3, "cutter-radius", [0.37 * wheel, 0.55 * wheel], [0.15 * wheel, 3.0 * wheel]);
        self.length(0.3, "face-width", [0.12 * wheel, 0.16 * wheel], [0.03 * wheel, 0.3 * wheel]);
        self.choice("hand", &["left", "right"]);
        0.5 * (pinion - 4.0)
    }

    fn worm(&mut self) -> f64 {
        let (starts, wheel) = (self.count([0.6, 6.0], [0.6, 12.0]), self.count([20.0, 90.0], [6.0, 250.0]));
        self.flag("teeth", format_args!("{starts} {wheel}"));
        let least = (starts / 30_f64.to_radians().tan()).max(7.0);
        self.length(if least > 10.0 { 1.0 } else { 0.7 }, "worm-diameter", [least, 18.0], [3.0, 40.0]);
        self.length(0.2, "face-width", [3.0, 4.5], [0.5, 14.0]);
        self.choice("form", &["za", "zn", "zi"]);
        self.choice("hand", &["left", "right"]);
        4.0
    }

    fn teeth(&mut self, kind: Kind) {
        self.length(0.7, "backlash", [0.02, 0.15], [0.001, 1.5]);
        let delicate = matches!(kind, Kind::Face | Kind::Hypoid | Kind::Worm);
        self.maybe(0.25, "pressure-angle", if delicate { [20.0, 22.5] } else { [17.5, 25.0] }, [8.0, 38.0]);
        self.maybe(0.3, "shift", if kind == Kind::Hypoid { [0.25, 0.5] } else { [-0.1, 0.3] }, [-1.2, 1.5]);
        self.maybe(0.05, "root-radius-factor", [0.05, 0.1], [0.0, 0.5]);
        if self.edge && self.chance(0.1) {
            self.flag("root-radius-factor", 0);
        }
        if !self.line.contains("gleason") && self.chance(if self.edge { 0.3 } else { 0.1 }) {
            let (addendum, clearance) = (self.number([0.8, 1.0], [0.4, 1.6]), self.number([0.2, 0.25], [0.02, 0.6]));
            self.flag("addendum-factor", format_args!("{addendum} --dedendum-factor {:.3}", addendum + clearance));
        }
        self.length(0.1, "crowning", [0.003, 0.02], [0.0001, 0.25]);
        self.length(0.1, "tip-relief", [0.003, 0.02], [0.0001, 0.25]);
        // The default of 0.01 mm would spend the sweep on the millions of facets of a few mill gears.
        if self.edge {
            self.length(if self.module > 20.0 { 0.97 } else { 0.2 }, "tolerance", [0.002, 0.01], [0.001, 0.5]);
        }
    }

    fn body(&mut self, root: f64, kind: Kind) {
        let bore = self.number([0.25, 0.45], [0.02, 1.1]) * root * self.module;
        if self.chance(0.7) {
            self.flag("bore", format_args!("{bore:.3}"));
            self.choice(
                "bore-shape",
                if bore > 6.0 { &["round", "keyed", "d", "hex", "square"] } else { &["round", "d", "hex", "square"] },
            );
            self.length(0.1, "bore-allowance", [0.01, 0.04], [-0.3, 0.5]);
        }
        if self.chance(0.25) {
            self.length(1.0, "hub-diameter", [0.8 * root, 0.95 * root], [0.1 * root, 1.6 * root]);
            self.length(1.0, "hub-length", [2.0, 10.0], [0.02, 60.0]);
        }
        if matches!(kind, Kind::Ring | Kind::Rack | Kind::Planetary | Kind::Bevel | Kind::Hypoid | Kind::Face) {
            self.length(0.2, "rim", [2.0, 5.0], [0.04, 40.0]);
        }
    }
}
