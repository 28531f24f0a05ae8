//! The options that the kinds share.

use gear_design::{Input, Kind};

use super::Draw;

impl Draw {
    pub(super) fn teeth(&mut self, kind: Kind) {
        self.length(0.7, "backlash", [0.02, 0.15], [0.001, 1.5]);
        let delicate = matches!(kind, Kind::Face | Kind::Hypoid | Kind::Worm);
        self.maybe(
            0.25,
            "pressure-angle",
            if delicate { [20.0, 22.5] } else { [17.5, 25.0] },
            [8.0, 38.0],
        );
        self.maybe(
            0.3,
            "shift",
            if kind == Kind::Hypoid {
                [0.25, 0.5]
            } else {
                [-0.1, 0.3]
            },
            [-1.2, 1.5],
        );
        self.maybe(0.05, "root-radius-factor", [0.05, 0.1], [0.0, 0.5]);
        if self.edge && self.chance(0.1) {
            self.flag("root-radius-factor", 0);
        }
        if !self.has("proportions") && self.chance(if self.edge { 0.3 } else { 0.1 }) {
            let (addendum, clearance) = (
                self.number([0.8, 1.0], [0.4, 1.6]),
                self.number([0.2, 0.25], [0.02, 0.6]),
            );
            self.flag(
                "addendum-factor",
                format_args!("{addendum} --dedendum-factor {:.3}", addendum + clearance),
            );
        }
        self.length(0.1, "crowning", [0.003, 0.02], [0.0001, 0.25]);
        self.length(0.1, "tip-relief", [0.003, 0.02], [0.0001, 0.25]);
        // The default of 0.01 mm would spend the sweep on the millions of facets of a few mill gears.
        if self.edge {
            self.length(
                if self.module > 20.0 { 0.97 } else { 0.2 },
                "tolerance",
                [0.002, 0.01],
                [0.001, 0.5],
            );
        }
    }

    pub(super) fn body(&mut self, root: f64, kind: Kind) {
        let bore = self.number([0.25, 0.45], [0.02, 1.1]) * root * self.module;
        if self.chance(0.7) {
            self.flag("bore", format_args!("{bore:.3}"));
            self.choice(
                "bore-shape",
                if bore > 6.0 {
                    &["round", "keyed", "d", "hex", "square"]
                } else {
                    &["round", "d", "hex", "square"]
                },
            );
            self.length(0.1, "bore-allowance", [0.01, 0.04], [-0.3, 0.5]);
        }
        if self.chance(0.25) {
            self.length(
                1.0,
                "hub-diameter",
                [0.8 * root, 0.95 * root],
                [0.1 * root, 1.6 * root],
            );
            self.length(1.0, "hub-length", [2.0, 10.0], [0.02, 60.0]);
        }
        if matches!(
            kind,
            Kind::Ring | Kind::Rack | Kind::Planetary | Kind::Bevel | Kind::Hypoid | Kind::Face
        ) {
            self.length(0.2, "rim", [2.0, 5.0], [0.04, 40.0]);
        }
    }

    /// The keyway or the flat, where the bore has one.
    pub(super) fn bore_details(&mut self) {
        let bore = self.first("bore", 0.0);
        let names: &[(&str, [f64; 2])] = match self.get("bore-shape") {
            Some("keyed") => &[("key-width", [0.2, 0.35]), ("key-depth", [0.08, 0.15])],
            Some("d") => &[("flat", [0.75, 0.95])],
            _ => &[],
        };
        for (name, usual) in names {
            self.maybe(
                0.3,
                name,
                usual.map(|share| share * bore),
                [0.008 * bore, bore],
            );
        }
    }

    /// The cosine that turns the transverse module into the normal one.
    fn slant(&self, kind: Kind) -> f64 {
        let curved = matches!(self.get("trace"), Some("spiral" | "skew"));
        let degrees = match kind {
            Kind::Bevel => self.first("spiral-angle", if curved { 35.0 } else { 0.0 }),
            Kind::Hypoid => 35.0,
            Kind::Worm => {
                let diameter = self.first("worm-diameter", 10.0 * self.module);
                (self.module * self.first("teeth", 1.0) / diameter)
                    .atan()
                    .to_degrees()
            }
            Kind::Crossed => self.first("helix-angle", self.first("shaft-angle", 90.0) / 2.0),
            _ => self.first("helix-angle", 0.0),
        };
        degrees.to_radians().cos()
    }

    /// Shifts that are solved for, or given for both parts.
    pub(super) fn solved_shifts(&mut self, kind: Kind) {
        let [first, second] = self.numbers("teeth")[..] else {
            return;
        };
        let transverse = self.module / self.slant(kind);
        let distance = match kind {
            Kind::Ring => transverse * (second - first),
            Kind::Rack => transverse * first,
            Kind::Worm => self.first("worm-diameter", 10.0 * self.module) + self.module * second,
            Kind::Crossed => {
                let shaft = self.first("shaft-angle", 90.0);
                let rest = shaft - self.first("helix-angle", shaft / 2.0);
                transverse * first + self.module * second / rest.to_radians().cos()
            }
            _ => transverse * (first + second),
        } / 2.0;
        let (shift, movable) = (
            self.first("shift", 0.0),
            Input::CenterDistance.applies_to(kind),
        );
        match self.rng.u8(..12) {
            0 | 1 if movable && !self.has("shift") => {
                let distance = distance + self.module * self.number([-0.1, 0.4], [-2.0, 3.0]);
                self.flag("center-distance", format_args!("{distance:.3}"));
            }
            2 if Input::Factor.applies_to(kind) => self.flag("shift", "balanced"),
            3 if movable && kind != Kind::Worm => {
                let mate = self.number([-0.2, 0.1], [-1.2, 1.5]);
                self.flag("shift", format_args!("{shift} {mate}"));
            }
            _ => {}
        }
    }

    pub(super) fn load(&mut self, kind: Kind) {
        if self.numbers("teeth").len() < 2 || !self.chance(0.4) {
            return;
        }
        let as_power = self.chance(0.5);
        self.maybe(
            1.0,
            if as_power { "power" } else { "torque" },
            [0.1, 50.0],
            [1e-9, 1e8],
        );
        self.maybe(
            if as_power { 1.0 } else { 0.5 },
            "speed",
            [50.0, 3000.0],
            [1e-6, 1e6],
        );
        self.choice("direction", &["ccw", "cw"]);
        self.maybe(0.3, "friction", [0.02, 0.15], [0.0, 1.0]);
        if self.chance(0.5) {
            let [near, far] = [[-30.0, 10.0], [15.0, 60.0]]
                .map(|at| self.module * self.number(at, [-900.0, 900.0]));
            self.flag("bearings", format_args!("{near:.3} {far:.3}"));
        }
        if kind == Kind::Planetary {
            let input = self.choice("input", &["sun", "ring", "carrier"]);
            let others: Vec<_> = ["sun", "ring", "carrier"]
                .into_iter()
                .filter(|&other| other != input)
                .collect();
            self.choice("fixed", &others);
        }
        // Only external bevel gears are rated.
        let external =
            self.first("shaft-angle", 90.0) <= 90.0 && !self.has("crown") && !self.has("internal");
        if Input::Factor.applies_to(kind) && external && self.chance(0.5) {
            let [bending, contact] = [(); 2].map(|()| self.number([200.0, 1500.0], [0.001, 9e4]));
            self.flag(
                "factor",
                format_args!("Ka=1.25 Sfb={bending} Sfc={contact}"),
            );
        }
    }

    /// What to measure with, and the files besides STEP and STL.
    pub(super) fn outputs(&mut self, kind: Kind) {
        if self.edge && Input::SpanTeeth.applies_to(kind) && self.chance(0.15) {
            let teeth = (self.first("teeth", 1.0) / 9.0 + self.number([0.0, 1.0], [-1.0, 3.0]))
                .round()
                .max(1.0);
            self.flag(
                "span-teeth",
                format_args!("{teeth}{}", " 0".repeat(self.blanks(kind) - 1)),
            );
            self.length(0.5, "pin-diameter", [1.6, 1.9], [1.0, 4.0]);
        }
        if Input::Kerf.applies_to(kind) && self.chance(0.15) {
            self.length(1.0, "kerf", [0.02, 0.2], [0.001, 1.0]);
        }
        if self.blanks(kind) > 1 && self.chance(0.05) {
            self.flag("assembled", "");
        }
        if self.chance(0.2) {
            self.choice("view", Input::View.choices(kind));
            self.flag("title", "<b>&\"'");
        }
    }

    /// How many values a flag takes that has one for each count.
    fn blanks(&self, kind: Kind) -> usize {
        self.numbers("teeth").len() + usize::from(kind == Kind::Planetary)
    }

    /// Says the size and the counts another way.
    pub(super) fn respell(&mut self, kind: Kind) {
        let (module, slant) = (self.module, self.slant(kind));
        let transverse = matches!(kind, Kind::Bevel | Kind::Hypoid | Kind::Worm);
        let size = match self.rng.u8(..12) {
            0 => Some(("diametral-pitch", 25.4 / module)),
            1 => Some((
                "normal-module",
                if transverse { module * slant } else { module },
            )),
            2 => Some((
                "transverse-module",
                if transverse { module } else { module / slant },
            )),
            _ => None,
        };
        if let Some((name, value)) = size {
            self.flags.retain(|flag| flag.0 != "module");
            self.flag(name, format_args!("{value:.4}"));
        }
        if let [first, second] = self.numbers("teeth")[..]
            && Input::Ratio.applies_to(kind)
            && self.chance(0.05)
        {
            self.flag("teeth", first);
            self.flag("ratio", format_args!("{:.4}", second / first));
        }
    }
}
