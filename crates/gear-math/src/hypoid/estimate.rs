//! The first step of the method: a rough pair of cones, which every trial corrects.

use crate::angle::Angle;
use crate::hypoid::pair::Hypoid;

/// The approximate sizes at the mean point, and the given values that a trial needs with them.
pub(super) struct Estimate {
    /// a, the distance between the axes.
    pub offset: f64,
    /// u = z2/z1.
    pub ratio: f64,
    /// B, the spiral angle that the pinion should have.
    pub spiral_angle: Angle,
    /// r1, the pinion's mean radius.
    pub pinion_radius: f64,
    /// r2, the wheel's mean radius. No trial changes it.
    pub wheel_radius: f64,
    /// K, see [`enlargement`].
    pub enlargement: f64,
    /// η, the wheel's offset angle in its axial plane.
    pub wheel_offset_angle: Angle,
}

impl Estimate {
    /// Starts from a guess g at the wheel's pitch angle, and the offset angle e that goes with it:
    ///
    /// ```text
    /// tan g = u/1.2     r2 = (m z2 − b2 sin g)/2     sin e = a sin g/r2
    /// K = tan B sin e + cos e     r1 = r2 K/u     tan η = a/(r2 tan g + r1)
    /// ```
    ///
    /// A bevel wheel has tan δ2 = u. The method's 1.2 allows for a hypoid's larger pinion.
    pub fn new(pair: &Hypoid) -> Self {
        let [pinion_teeth, wheel_teeth] = pair.teeth;
        let ratio = wheel_teeth / pinion_teeth;
        let wheel_pitch_angle = Angle::atan(ratio / 1.2);

        let outer_diameter = pair.module * wheel_teeth;
        let wheel_radius = (outer_diameter - pair.face_width * wheel_pitch_angle.sin()) / 2.0;
        let offset_angle = Angle::asin(pair.offset * wheel_pitch_angle.sin() / wheel_radius);
        let enlargement = enlargement(pair.spiral_angle, offset_angle);
        let pinion_radius = wheel_radius * enlargement / ratio;

        let along_wheel_axis = wheel_radius * wheel_pitch_angle.tan() + pinion_radius;
        Self {
            offset: pair.offset,
            ratio,
            spiral_angle: pair.spiral_angle,
            pinion_radius,
            wheel_radius,
            enlargement,
            wheel_offset_angle: Angle::atan(pair.offset / along_wheel_axis),
        }
    }
}

/// How much larger a hypoid pinion is than the bevel pinion of the same wheel:
/// K = cos β2/cos β1 = tan β1 sin ζ + cos ζ.
///
/// Both gears have the same normal pitch, and their spiral angles differ by ζ, the offset angle in
/// the pitch plane.
pub(super) fn enlargement(pinion_spiral_angle: Angle, offset_angle: Angle) -> f64 {
    pinion_spiral_angle.tan() * offset_angle.sin() + offset_angle.cos()
}
