//! The factors that each method knows.

use gear_export::units::Measure;

/// One factor of a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbol {
    /// As the method writes it, in ASCII.
    pub name: &'static str,
    /// A few words for the data sheet.
    pub meaning: &'static str,
    pub measure: Measure,
}

/// A way to rate gears.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// ISO 6336 method B, for parallel axes.
    Iso,
    /// The AGMA formulas as Norton gives them, for bevel gears.
    Agma,
}

impl Method {
    pub fn symbols(self) -> &'static [Symbol] {
        match self {
            Self::Iso => iso::ALL,
            Self::Agma => agma::ALL,
        }
    }

    /// Its load factors that default to 1, each with a value that is usual for a small industrial
    /// drive: moderate shock, commercial accuracy and fair alignment.
    pub fn usual_loads(self) -> &'static [(Symbol, f64)] {
        match self {
            Self::Iso => &[
                (iso::APPLICATION, 1.25),
                (iso::DYNAMIC, 1.1),
                (iso::FLANK_FACE_LOAD, 1.3),
                (iso::ROOT_FACE_LOAD, 1.25),
            ],
            Self::Agma => &[
                (agma::APPLICATION, 1.25),
                (agma::LOAD_DISTRIBUTION, 1.6),
                (agma::DYNAMIC, 0.8),
            ],
        }
    }

    /// Its dynamic factor, by which ISO multiplies the load and AGMA divides it.
    pub fn dynamic_factor(self) -> Symbol {
        match self {
            Self::Iso => iso::DYNAMIC,
            Self::Agma => agma::DYNAMIC,
        }
    }
}

const fn symbol(name: &'static str, meaning: &'static str) -> Symbol {
    Symbol {
        name,
        meaning,
        measure: Measure::Plain,
    }
}

impl Symbol {
    /// The same factor, as one that has a unit.
    const fn measuring(self, measure: Measure) -> Self {
        Self { measure, ..self }
    }
}

pub const BENDING_STRENGTH: Symbol = symbol("Sfb", "bending strength").measuring(Measure::Stress);
pub const CONTACT_STRENGTH: Symbol = symbol("Sfc", "contact strength").measuring(Measure::Stress);

/// Defines a method's own symbols, and lists them with the two strengths as `ALL`.
macro_rules! symbols {
    ($($constant:ident = $name:literal, $meaning:literal $(, $measure:ident)?;)*) => {
        use gear_export::units::Measure;

        use crate::analysis::rating::symbols::{BENDING_STRENGTH, CONTACT_STRENGTH, Symbol, symbol};

        $(pub const $constant: Symbol = symbol($name, $meaning)$(.measuring(Measure::$measure))?;)*
        pub const ALL: &[Symbol] = &[$($constant,)* BENDING_STRENGTH, CONTACT_STRENGTH];
    };
}

pub mod iso {
    symbols! {
        APPLICATION = "KA", "application";
        DYNAMIC = "Kv", "dynamic";
        FLANK_FACE_LOAD = "KHb", "face load, flank";
        ROOT_FACE_LOAD = "KFb", "face load, root";
        ELASTICITY = "ZE", "elasticity", Elasticity;
        ZONE = "ZH", "zone";
        CONTACT_RATIO = "Zeps", "contact ratio";
        FLANK_HELIX = "Zb", "helix, flank";
        DRIVER_SINGLE_CONTACT = "ZB", "single contact, driver";
        DRIVEN_SINGLE_CONTACT = "ZD", "single contact, driven";
        FLANK_CORRECTION = "fZ", "flank correction";
        ROOT_HELIX = "Yb", "helix, root";
        DRIVER_FORM = "YF1", "form, driver";
        DRIVER_NOTCH = "YS1", "notch, driver";
        DRIVEN_FORM = "YF2", "form, driven";
        DRIVEN_NOTCH = "YS2", "notch, driven";
        DRIVER_RIM = "YB1", "rim, driver";
        DRIVEN_RIM = "YB2", "rim, driven";
        DRIVER_REVERSAL = "YM1", "reversed bending, driver";
        DRIVEN_REVERSAL = "YM2", "reversed bending, driven";
    }
}

pub mod agma {
    symbols! {
        DRIVER_GEOMETRY = "J1", "geometry, first part";
        DRIVEN_GEOMETRY = "J2", "geometry, second part";
        FLANK_GEOMETRY = "I", "geometry, flank";
        APPLICATION = "Ka", "application";
        LOAD_DISTRIBUTION = "Km", "load distribution";
        SIZE = "Ks", "size";
        DYNAMIC = "Kv", "dynamic";
        CURVATURE = "Kx", "tooth curvature";
        ELASTICITY = "Cp", "elasticity", Elasticity;
        ADJUSTMENT = "Cb", "stress adjustment";
        SURFACE = "Cf", "surface";
        CROWNING = "Cxc", "crowning";
        MOUNTING = "Cmd", "mounting";
        HARDNESS = "CH", "hardness ratio";
        TEMPERATURE = "CT", "temperature";
        RELIABILITY = "CR", "reliability";
    }
}
