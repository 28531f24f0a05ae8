//! The counts and the arrangement of each kind.
//!
//! Each function returns the least root diameter, in modules, that a bore has to fit in; or 0 if none does.

use gear_design::Kind;

use super::Draw;

impl Draw {
    pub(super) fn cylindrical(&mut self, kind: Kind) -> f64 {
        let pinion = self.count(
            [if kind == Kind::Face { 17.0 } else { 14.0 }, 45.0],
            [3.0, 120.0],
        );
        let wheel = (pinion * self.number([1.0, 5.0], [0.3, 12.0]))
            .round()
            .clamp(1.0, 400.0);
        let (alone, mut smallest) = (self.chance(0.15), pinion.min(wheel) - 3.5);
        let slanted = matches!(kind, Kind::Helical | Kind::Herringbone)
            || (matches!(kind, Kind::Ring | Kind::Rack | Kind::Planetary) && self.chance(0.5));
        let counts = match kind {
            Kind::Ring | Kind::Rack if alone => {
                smallest = 0.0;
                vec![wheel + self.count([24.0, 40.0], [1.0, 20.0])]
            }
            Kind::Ring => vec![
                pinion,
                wheel.max(pinion) + self.count([16.0, 40.0], [1.0, 15.0]),
            ],
            Kind::Rack => vec![pinion, self.count([8.0, 40.0], [1.0, 200.0])],
            Kind::Face => vec![
                pinion,
                (pinion * self.number([3.5, 7.0], [1.2, 12.0]))
                    .round()
                    .min(400.0),
            ],
            Kind::Planetary => {
                let (planets, mut planet) = (
                    self.count([3.0, 4.4], [1.0, 8.0]),
                    (pinion * self.number([0.7, 1.5], [0.2, 4.0]))
                        .round()
                        .max(if self.edge { 3.0 } else { 16.0 }),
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
        self.flag(
            "teeth",
            counts
                .iter()
                .map(f64::to_string)
                .collect::<Vec<_>>()
                .join(" "),
        );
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
            self.length(
                0.6,
                "face-width",
                [if kind == Kind::Crossed { 7.0 } else { 4.0 }, 14.0],
                [0.2, 40.0],
            );
        }
        smallest
    }

    pub(super) fn bevel(&mut self) -> f64 {
        let pinion = self.count([13.0, 30.0], [4.0, 80.0]);
        let wheel = (pinion * self.number([1.0, 5.0], [0.25, 10.0]))
            .round()
            .clamp(1.0, 300.0);
        self.flag("teeth", format_args!("{pinion} {wheel}"));
        match self.rng.u8(..10) {
            0 if wheel > 1.5 * pinion => self.flag("crown", ""),
            1 if wheel > 2.0 * pinion => {
                self.flag("internal", "");
                self.maybe(1.0, "shaft-angle", [30.0, 55.0], [3.0, 80.0]);
            }
            _ => self.maybe(0.4, "shaft-angle", [45.0, 120.0], [3.0, 175.0]),
        }
        let trace = self.choice(
            "trace",
            &["straight", "straight", "spiral", "spiral", "skew", "zerol"],
        );
        if trace == "straight" {
            self.choice("form", &["octoid", "spherical", "tredgold"]);
        } else {
            self.choice("hand", &["left", "right"]);
        }
        if matches!(trace, "spiral" | "skew") {
            self.maybe(
                0.6,
                "spiral-angle",
                [15.0, if trace == "skew" { 30.0 } else { 40.0 }],
                [1.0, 65.0],
            );
        }
        let cone = pinion.hypot(wheel) / 2.0;
        if matches!(trace, "spiral" | "zerol") {
            self.length(
                0.3,
                "cutter-radius",
                [0.7 * cone, 1.3 * cone],
                [0.15 * cone, 20.0 * cone],
            );
        }
        self.length(
            0.4,
            "face-width",
            [0.15 * cone, 0.28 * cone],
            [0.02 * cone, 0.8 * cone],
        );
        if self.chance(0.4) {
            self.flag("proportions", "gleason");
        }
        0.65 * (pinion.min(wheel) - 3.0)
    }

    pub(super) fn hypoid(&mut self) -> f64 {
        let ratio = self.number([2.5, 10.0], [1.0, 15.0]);
        let pinion = (self.number([36.0, 60.0], [15.0, 120.0]) / ratio)
            .round()
            .max(if self.edge { 2.0 } else { 5.0 });
        let wheel = (pinion * ratio).round();
        self.flag("teeth", format_args!("{pinion} {wheel}"));
        self.length(1.0, "offset", [0.0, 0.2 * wheel], [0.0, 0.3 * wheel]);
        self.maybe(0.4, "spiral-angle", [42.0, 52.0], [10.0, 65.0]);
        self.length(
            0.3,
            "cutter-radius",
            [0.37 * wheel, 0.55 * wheel],
            [0.15 * wheel, 3.0 * wheel],
        );
        self.length(
            0.3,
            "face-width",
            [0.12 * wheel, 0.16 * wheel],
            [0.03 * wheel, 0.3 * wheel],
        );
        self.choice("hand", &["left", "right"]);
        0.5 * (pinion - 4.0)
    }

    pub(super) fn worm(&mut self) -> f64 {
        let (starts, wheel) = (
            self.count([0.6, 6.0], [0.6, 12.0]),
            self.count([20.0, 90.0], [6.0, 250.0]),
        );
        self.flag("teeth", format_args!("{starts} {wheel}"));
        let least = (starts / 30_f64.to_radians().tan()).max(7.0);
        self.length(
            if least > 10.0 { 1.0 } else { 0.7 },
            "worm-diameter",
            [least, 18.0],
            [3.0, 40.0],
        );
        self.length(0.2, "face-width", [3.0, 4.5], [0.5, 14.0]);
        self.choice("form", &["za", "zn", "zi"]);
        self.choice("hand", &["left", "right"]);
        4.0
    }
}
