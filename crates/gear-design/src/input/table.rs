//! Every input: its name, values, limits, kinds and help.

use std::fmt;

use super::kind::Kind;

/// What a number measures, which decides the units that it may be typed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Plain,
    Count,
    Length,
    Angle,
    Power,
    Torque,
    Speed,
}

impl Unit {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Plain | Self::Count => "",
            Self::Length => "mm",
            Self::Angle => "°",
            Self::Power => "kW",
            Self::Torque => "N·m",
            Self::Speed => "rpm",
        }
    }
}

/// What sort of value an input takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sort {
    /// With the least and the greatest that any design may have.
    Number(Unit, f64, f64),
    Choice(&'static [&'static str]),
    Switch,
    Text,
    Factors,
}

pub(crate) struct Row {
    key: &'static str,
    pub sort: Sort,
    list: bool,
    group: &'static str,
    kinds: u16,
    help: &'static str,
}

const ALL: u16 = u16::MAX;
const TRAINS: u16 = Kind::Spur.bit() | Kind::Helical.bit() | Kind::Herringbone.bit();
const RING: u16 = Kind::Ring.bit();
const RACK: u16 = Kind::Rack.bit();
const PLANETARY: u16 = Kind::Planetary.bit();
const BEVEL: u16 = Kind::Bevel.bit();
const HYPOID: u16 = Kind::Hypoid.bit();
const WORM: u16 = Kind::Worm.bit();
const CROSSED: u16 = Kind::Crossed.bit();
const FACE: u16 = Kind::Face.bit();
const PARALLEL: u16 = TRAINS | RING | RACK | PLANETARY;
const SLANTED: u16 = (PARALLEL | CROSSED) & !Kind::Spur.bit();

macro_rules! inputs {
    ($($group:literal { $($name:ident $key:literal $list:ident $sort:expr, $kinds:expr, $help:literal;)* })*) => {
        /// One input of a design: a flag of the command, a key of a design file and a column of a table.
        ///
        /// It displays as its flag, such as `--face-width`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Input {
            $($(#[doc = $help] $name,)*)*
        }

        impl Input {
            /// Every input, group by group.
            pub const ALL: &[Self] = &[$($(Self::$name,)*)*];

            pub(crate) fn row(self) -> &'static Row {
                use {Sort::*, Unit::*};
                const ONE: bool = false;
                const LIST: bool = true;
                const ROWS: &[Row] =
                    &[$($(Row { key: $key, sort: $sort, list: $list, group: $group, kinds: $kinds, help: $help },)*)*];
                &ROWS[self as usize]
            }
        }
    };
}

inputs! {
    "Size" {
        Module "module" ONE Number(Length, 0.01, 200.0), ALL,
            "Tooth size: the normal module. Bevel, hypoid: the wheel's outer transverse module. Worm: the axial module";
        NormalModule "normal-module" ONE Number(Length, 0.01, 200.0), ALL, "The size as the normal module";
        TransverseModule "transverse-module" ONE Number(Length, 0.01, 200.0), ALL, "The size as the transverse module";
        DiametralPitch "diametral-pitch" ONE Number(Plain, 0.127, 2540.0), ALL, "The size in teeth per inch: 25.4 / module";
        Teeth "teeth" LIST Number(Count, 1.0, 10_000.0), ALL, "Tooth counts";
        Ratio "ratio" ONE Number(Plain, 0.001, 10_000.0), ALL & !(RACK | PLANETARY),
            "With one tooth count: the wheel gets the nearest whole count";
        FaceWidth "face-width" LIST Number(Length, 0.01, 10_000.0), ALL,
            "Width of the teeth, for all parts or for each. Default: 10 modules, or what the mesh can use";
    }
    "Arrangement" {
        HelixAngle "helix-angle" ONE Number(Angle, 0.0, 85.0), SLANTED,
            "Slant of the teeth. Default: helical 20, herringbone 30, crossed half the shaft angle, else 0";
        Herringbone "herringbone" ONE Switch, RING | RACK | PLANETARY, "Turn the helix back at mid-face";
        ShaftAngle "shaft-angle" ONE Number(Angle, 1.0, 179.0), BEVEL | CROSSED, "Angle between the axes. Default: 90";
        Internal "internal" ONE Switch, BEVEL, "The shaft angle is the acute one of an internal pair";
        Crown "crown" ONE Switch, BEVEL, "Solve the shaft angle for a flat wheel";
        Offset "offset" ONE Number(Length, 0.0, 100_000.0), HYPOID, "Distance between the axes. Required";
        Trace "trace" ONE Choice(&["straight", "skew", "spiral", "zerol"]), BEVEL, "Lengthwise shape of the teeth. Default: straight";
        SpiralAngle "spiral-angle" ONE Number(Angle, 0.0, 70.0), BEVEL | HYPOID,
            "Mean spiral angle; alone it implies a spiral trace. Default: 35; a hypoid pinion 50";
        CutterRadius "cutter-radius" ONE Number(Length, 0.01, 1e6), BEVEL | HYPOID,
            "Radius of the face-mill cutter. Default: the mean cone distance";
        Hand "hand" ONE Choice(&["right", "left"]), SLANTED | BEVEL | HYPOID | WORM, "Hand of the first part; its mates follow. Default: right";
        WormDiameter "worm-diameter" ONE Number(Length, 0.01, 100_000.0), WORM, "Reference diameter of the worm. Default: 10 modules";
        Planets "planets" ONE Number(Count, 1.0, 64.0), PLANETARY, "Number of planets. Default: 3";
        CenterDistance "center-distance" ONE Number(Length, 0.001, 1e7), PARALLEL | WORM | CROSSED, "Solve the shifts for this distance between the axes";
        Layout "layout" LIST Number(Angle, -360.0, 360.0), TRAINS, "Direction from each axis to the next. Default: 0";
    }
    "Teeth" {
        Backlash "backlash" ONE Number(Length, 0.0, 1000.0), ALL, "Normal play of the pair; each part is thinned by half. Default: 0";
        PressureAngle "pressure-angle" ONE Number(Angle, 5.0, 50.0), ALL, "Normal pressure angle. Default: 20";
        Shift "shift" LIST Number(Plain, -10.0, 10.0), ALL,
            "Profile shift in modules, for the first part or for each, or `balanced` for equal specific sliding. Default: 0";
        Form "form" ONE Choice(&["octoid", "spherical", "tredgold", "za", "zn", "zi"]), BEVEL | WORM, "Shape of the flanks. Default: octoid; a worm za";
        Proportions "proportions" ONE Choice(&["standard", "gleason"]), BEVEL, "System of tooth depths. Default: standard";
        AddendumFactor "addendum-factor" ONE Number(Plain, 0.1, 3.0), ALL, "Addendum of the basic rack, in modules. Default: 1";
        DedendumFactor "dedendum-factor" ONE Number(Plain, 0.1, 4.0), ALL, "Dedendum of the basic rack, in modules. Default: 1.25";
        RootRadiusFactor "root-radius-factor" ONE Number(Plain, 0.0, 2.0), ALL,
            "Radius of the tool's tip, in modules. Default: 0.38, or the largest that fits";
        Crowning "crowning" LIST Number(Length, 0.0, 100.0), ALL, "Depth taken off each flank at the ends of the face. Default: 0";
        TipRelief "tip-relief" LIST Number(Length, 0.0, 100.0), ALL, "Depth taken off each flank at the tip. Default: 0";
    }
    "Body" {
        Bore "bore" LIST Number(Length, 0.0, 1e6), ALL, "Size of the hole, for all parts or for each; 0 for none";
        BoreShape "bore-shape" LIST Choice(&["round", "keyed", "d", "hex", "square"]), ALL,
            "Shape of the hole; hex and square are measured across flats. Default: round";
        KeyWidth "key-width" LIST Number(Length, 0.0, 1e4), ALL, "Width of the keyway. Default: DIN 6885";
        KeyDepth "key-depth" LIST Number(Length, 0.0, 1e4), ALL, "Depth of the keyway beyond the bore. Default: DIN 6885";
        Flat "flat" LIST Number(Length, 0.0, 1e6), ALL, "Size over the flat of a D bore. Default: 0.9 of the bore";
        BoreAllowance "bore-allowance" ONE Number(Length, -10.0, 10.0), ALL, "Added to the bore all round, on the diameter, for printing. Default: 0";
        HubDiameter "hub-diameter" LIST Number(Length, 0.0, 1e6), ALL, "Diameter of a hub, on top or at a bevel's back; 0 for none";
        HubLength "hub-length" LIST Number(Length, 0.0, 1e5), ALL, "How far the hub stands out";
        Rim "rim" ONE Number(Length, 0.001, 1e5), RING | RACK | PLANETARY | BEVEL | HYPOID | FACE,
            "Material behind the roots of a ring, rack, bevel or face wheel. Default: a sound rim";
    }
    "Load" {
        Power "power" ONE Number(Unit::Power, 1e-12, 1e9), ALL, "Power of the first part, which drives; needs a speed";
        Torque "torque" ONE Number(Unit::Torque, 1e-12, 1e12), ALL, "Torque of the first part";
        Speed "speed" ONE Number(Unit::Speed, 1e-9, 1e7), ALL, "Speed of the first part";
        Direction "direction" ONE Choice(&["ccw", "cw"]), ALL, "Turning of the first part, seen from its +Z. Default: ccw";
        Friction "friction" ONE Number(Plain, 0.0, 1.0), ALL, "Coefficient of friction. Default: 0.05; a worm's from its sliding speed";
        InputMember "input" ONE Choice(&["sun", "ring", "carrier"]), PLANETARY, "The member that drives and takes the load. Default: sun";
        Fixed "fixed" ONE Choice(&["ring", "sun", "carrier"]), PLANETARY, "The member that is held. Default: ring";
        Bearings "bearings" LIST Number(Length, -1e6, 1e6), ALL, "Two positions for each part, along its axis from mid-face";
        Factor "factor" LIST Factors, PARALLEL | BEVEL, "Rating factors and strengths, as NAME=VALUE";
    }
    "Checks" {
        Roll "roll" ONE Switch, ALL, "Roll the flanks together, and report backlash, transmission error and contact";
        SpanTeeth "span-teeth" LIST Number(Count, 0.0, 10_000.0), PARALLEL | CROSSED | FACE, "Number of teeth to measure the span over";
        PinDiameter "pin-diameter" LIST Number(Length, 0.0, 1000.0), PARALLEL | CROSSED | FACE, "Diameter of the measuring pins or balls";
    }
    "Output" {
        Tolerance "tolerance" ONE Number(Length, 1e-6, 100.0), ALL,
            "Largest distance of a facet or polyline from the true surface. Default: 0.01, or module / 200 if less";
        Assembled "assembled" ONE Switch, ALL, "Place the parts in mesh in STL and 3MF files, not side by side";
        View "view" ONE Choice(&["sheet", "outline", "mesh", "tredgold", "sliding", "forces", "contact"]), ALL, "What an SVG file shows. Default: sheet";
        Title "title" ONE Text, ALL, "Title of the drawing and of the assembly";
        Kerf "kerf" ONE Number(Length, 0.0, 100.0), PARALLEL | CROSSED | FACE, "Width of the cut; outlines move into the waste by half of it. Default: 0";
    }
}

impl Input {
    /// The four ways to say the size of the teeth.
    pub(crate) const SIZES: [Self; 4] = [
        Self::Module,
        Self::NormalModule,
        Self::TransverseModule,
        Self::DiametralPitch,
    ];

    /// The long flag without its dashes, such as `face-width`.
    pub fn name(self) -> &'static str {
        self.row().key
    }

    /// The letter of its short flag, if it has one.
    pub fn short(self) -> Option<char> {
        [
            (Self::Module, 'm'),
            (Self::Teeth, 'z'),
            (Self::FaceWidth, 'b'),
        ]
        .into_iter()
        .find(|short| short.0 == self)
        .map(|short| short.1)
    }

    /// One or two sentences on what it does, for one kind or for any, with its default.
    pub fn help(self, kind: Option<Kind>) -> String {
        match (self, kind) {
            (Self::Teeth, Some(kind)) => format!("Tooth counts: {}", kind.counts()),
            (Self::Module, Some(Kind::Bevel | Kind::Hypoid)) => {
                "Tooth size: the wheel's outer transverse module".to_owned()
            }
            (Self::Module, Some(Kind::Worm)) => "Tooth size: the axial module".to_owned(),
            (Self::Module, Some(_)) => "Tooth size: the normal module".to_owned(),
            (Self::FaceWidth, Some(Kind::Worm)) => {
                "The wheel's width, or the worm's length and that. Default: what the mesh can use"
                    .to_owned()
            }
            _ => self.row().help.to_owned(),
        }
    }

    /// The heading under which it is listed.
    pub fn group(self) -> &'static str {
        self.row().group
    }

    /// The unit of a bare number, or nothing.
    pub fn unit(self) -> &'static str {
        if let Sort::Number(unit, ..) = self.row().sort {
            unit.symbol()
        } else {
            ""
        }
    }

    /// Whether it may take several values.
    pub fn is_list(self) -> bool {
        self.row().list
    }

    /// Whether it is only on or off.
    pub fn is_switch(self) -> bool {
        self.row().sort == Sort::Switch
    }

    /// Whether it can mean anything for this kind.
    pub fn applies_to(self, kind: Kind) -> bool {
        self.row().kinds & kind.bit() != 0
    }

    /// Whether it is among the few that most designs of this kind set.
    pub fn is_main(self, kind: Kind) -> bool {
        use Input::*;
        let everywhere = [Module, Teeth, FaceWidth, Backlash, Bore];
        let where_they_apply = [HelixAngle, ShaftAngle, Offset, Trace, WormDiameter, Planets];
        (everywhere.contains(&self) || where_they_apply.contains(&self)) && self.applies_to(kind)
    }

    /// The words that it takes for this kind. Empty unless it is a choice.
    pub fn choices(self, kind: Kind) -> &'static [&'static str] {
        match (self, self.row().sort) {
            (Self::Form, Sort::Choice(all)) if kind == Kind::Worm => &all[3..],
            (Self::Form, Sort::Choice(all)) => &all[..3],
            (_, Sort::Choice(all)) => all,
            _ => &[],
        }
    }

    /// A name as people write it, in the form that the table has.
    pub(crate) fn tidy(name: &str) -> String {
        let words: Vec<&str> = name
            .split(|c: char| c == '_' || c == '-' || c.is_whitespace())
            .filter(|w| !w.is_empty())
            .collect();
        words.join("-").to_lowercase().replace("centre", "center")
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "--{}", self.name())
    }
}
