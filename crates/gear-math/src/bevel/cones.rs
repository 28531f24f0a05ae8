//! The pitch cones of a bevel pair, and the tooth depths that follow from them.

use crate::angle::Angle;
use crate::error::{Error, positive, require};
use crate::role::Role;

/// A pitch angle whose cosine is smaller than this is 90° but for rounding. It is made exact, so
/// that a crown wheel can be told by comparing its angle.
const CROWN_COSINE: f64 = 1e-12;

/// Gleason's tooth depths, in outer transverse modules.
///
/// The larger gear's addendum is `least_addendum` + `addendum_gain`/q, where q is the ratio of the
/// virtual counts. The smaller gear has the rest of the working depth.
struct Gleason {
    least_addendum: f64,
    addendum_gain: f64,
    working_depth: f64,
    whole_depth: f64,
}

const GLEASON_STRAIGHT: Gleason = Gleason {
    least_addendum: 0.54,
    addendum_gain: 0.46,
    working_depth: 2.0,
    whole_depth: 2.188,
};

const GLEASON_SPIRAL: Gleason = Gleason {
    least_addendum: 0.46,
    addendum_gain: 0.39,
    working_depth: 1.7,
    whole_depth: 1.888,
};

impl Gleason {
    /// The addenda of the gear with fewer teeth and of its mate, from their virtual counts.
    fn addenda(&self, small_count: f64, large_count: f64) -> [f64; 2] {
        let large = self.least_addendum + self.addendum_gain * small_count / large_count;
        [self.working_depth - large, large]
    }
}

/// The pitch cones of a pair.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cones {
    /// The tooth counts.
    pub teeth: [f64; 2],
    /// The pitch angles. One of 90° is a crown wheel, and one beyond it an internal wheel.
    pub pitch_angles: [Angle; 2],
    /// The outer cone distance.
    pub cone_distance: f64,
}

impl Cones {
    /// The cones for an outer transverse module: δ1 = atan2(sin Σ, u + cos Σ), δ2 = Σ − δ1 and
    /// Re = m z/(2 sin δ).
    pub fn new(module: f64, teeth: [f64; 2], shaft_angle: Angle) -> Result<Self, Error> {
        positive("the module", module)?;
        for count in teeth {
            positive("the tooth count", count)?;
        }
        require(
            shaft_angle > Angle::ZERO && shaft_angle < Angle::STRAIGHT,
            "the shaft angle",
            shaft_angle.degrees(),
            "between 0° and 180°",
        )?;

        let [pinion_teeth, wheel_teeth] = teeth;
        let ratio = wheel_teeth / pinion_teeth;
        let pinion_angle = Angle::from_radians(shaft_angle.sin().atan2(ratio + shaft_angle.cos()));
        let wheel_angle = shaft_angle - pinion_angle;
        Ok(Self {
            teeth,
            pitch_angles: [pinion_angle, wheel_angle].map(exact_if_crown),
            cone_distance: module * pinion_teeth / (2.0 * pinion_angle.sin()),
        })
    }

    /// Tredgold's counts, z/cos δ: negative for an internal wheel and infinite for a crown wheel.
    pub fn virtual_teeth(&self) -> [f64; 2] {
        Role::BOTH.map(|gear| virtual_count(gear.of(self.teeth), gear.of(self.pitch_angles)))
    }

    /// Gleason's addenda, and the whole depth, in outer transverse modules.
    ///
    /// `spiral` is false for straight and zerol teeth.
    pub fn gleason_depths(&self, spiral: bool) -> ([f64; 2], f64) {
        let system = if spiral {
            GLEASON_SPIRAL
        } else {
            GLEASON_STRAIGHT
        };
        let [pinion_teeth, wheel_teeth] = self.teeth;
        let [pinion_count, wheel_count] = self.virtual_teeth();
        let addenda = if wheel_teeth >= pinion_teeth {
            system.addenda(pinion_count, wheel_count)
        } else {
            // The larger gear drives, so the long addendum goes to the second.
            let [wheel, pinion] = system.addenda(wheel_count, pinion_count);
            [pinion, wheel]
        };
        (addenda, system.whole_depth)
    }
}

fn exact_if_crown(pitch_angle: Angle) -> Angle {
    if pitch_angle.cos().abs() < CROWN_COSINE {
        Angle::RIGHT
    } else {
        pitch_angle
    }
}

fn virtual_count(teeth: f64, pitch_angle: Angle) -> f64 {
    // The cosine of the nearest `f64` to 90° is not quite zero.
    if pitch_angle == Angle::RIGHT {
        f64::INFINITY
    } else {
        teeth / pitch_angle.cos()
    }
}

/// The shaft angle that makes the larger gear a flat crown wheel: 90° + asin(1/u).
pub fn crown_shaft_angle(teeth: [f64; 2]) -> Angle {
    let [pinion, wheel] = teeth;
    Angle::RIGHT + Angle::asin(pinion.min(wheel) / pinion.max(wheel))
}
