//! The second step of the method: the cones for one trial value of η, and their limit radius.
//!
//! Three angles measure the offset. η is the wheel's offset angle in its axial plane, and ε the
//! pinion's in its own. ζ is the angle between the two cones' elements in the pitch plane, which is
//! tangent to both at the mean point. The other symbols are those of [`Estimate`].

use crate::angle::Angle;
use crate::hypoid::cones::Cones;
use crate::hypoid::estimate::{Estimate, enlargement};

/// The pitch cones that go with one value of η.
pub(super) struct Trial {
    pinion: Cone,
    wheel: Cone,
    /// ζ = β1 − β2.
    offset_angle: Angle,
}

/// One gear's pitch cone, at the mean point.
struct Cone {
    /// δ.
    pitch_angle: Angle,
    /// β.
    spiral_angle: Angle,
    /// R, from the apex to the mean point.
    distance: f64,
}

impl Cone {
    /// R tan δ, from the mean point to the axis along the normal of the pitch plane.
    fn back_cone_distance(&self) -> f64 {
        self.distance * self.pitch_angle.tan()
    }
}

/// How the pinion lies, once both axial offset angles are chosen.
struct PinionAngles {
    /// δ1, from tan δ1 = sin η/tan ε.
    pitch_angle: Angle,
    /// ζ, from sin ζ = sin ε/cos δ1.
    offset_angle: Angle,
}

impl PinionAngles {
    fn new(wheel_offset_angle: Angle, pinion_offset_angle: Angle) -> Self {
        let pitch_angle = Angle::atan(wheel_offset_angle.sin() / pinion_offset_angle.tan());
        Self {
            pitch_angle,
            offset_angle: Angle::asin(pinion_offset_angle.sin() / pitch_angle.cos()),
        }
    }
}

/// What it takes to bring the estimated pinion into line with a trial's η.
struct Correction {
    /// ΔK, to be added to the estimate's enlargement.
    enlargement: f64,
    /// ε, for the pinion so enlarged.
    pinion_offset_angle: Angle,
}

impl Correction {
    /// The two radii make up the offset: a = r1 sin η + r2 sin ε. That gives a rough ε′ from the
    /// estimated r1, and so a ζ′ and a better K. The pinion's radius grows by r2 ΔK/u, and ε
    /// follows:
    ///
    /// ```text
    /// sin ε′ = (a − r1 sin η)/r2     ΔK = tan B sin ζ′ + cos ζ′ − K
    /// sin ε = sin ε′ − ΔK sin η/u
    /// ```
    fn new(estimate: &Estimate, wheel_offset_angle: Angle) -> Self {
        let offset_left = estimate.offset - estimate.pinion_radius * wheel_offset_angle.sin();
        let rough_offset_angle = Angle::asin(offset_left / estimate.wheel_radius);
        let rough = PinionAngles::new(wheel_offset_angle, rough_offset_angle);

        let gain = enlargement(estimate.spiral_angle, rough.offset_angle) - estimate.enlargement;
        let sine = rough_offset_angle.sin() - gain * wheel_offset_angle.sin() / estimate.ratio;
        Self {
            enlargement: gain,
            pinion_offset_angle: Angle::asin(sine),
        }
    }
}

impl Trial {
    /// The cones for this η. They hold NaN where no cones have it.
    ///
    /// ```text
    /// tan β1 = (K + ΔK − cos ζ)/sin ζ     R1 = (r1 + r2 ΔK/u)/sin δ1
    /// β2 = β1 − ζ     tan δ2 = sin ε/tan η     R2 = r2/sin δ2
    /// ```
    pub fn new(estimate: &Estimate, wheel_offset_angle: Angle) -> Self {
        let correction = Correction::new(estimate, wheel_offset_angle);
        let PinionAngles {
            pitch_angle,
            offset_angle,
        } = PinionAngles::new(wheel_offset_angle, correction.pinion_offset_angle);

        let enlargement = estimate.enlargement + correction.enlargement;
        let radius_gain = estimate.wheel_radius * correction.enlargement / estimate.ratio;
        let pinion = Cone {
            pitch_angle,
            spiral_angle: Angle::atan((enlargement - offset_angle.cos()) / offset_angle.sin()),
            distance: (estimate.pinion_radius + radius_gain) / pitch_angle.sin(),
        };

        let wheel_pitch_angle =
            Angle::atan(correction.pinion_offset_angle.sin() / wheel_offset_angle.tan());
        let wheel = Cone {
            pitch_angle: wheel_pitch_angle,
            spiral_angle: pinion.spiral_angle - offset_angle,
            distance: estimate.wheel_radius / wheel_pitch_angle.sin(),
        };
        Self {
            pinion,
            wheel,
            offset_angle,
        }
    }

    /// αL, the pressure angle about which the drive and coast flanks mesh alike:
    ///
    /// ```text
    /// tan αL = −(tan δ1 tan δ2/cos ζ) (R1 sin β1 − R2 sin β2)/(R1 tan δ1 + R2 tan δ2)
    /// ```
    fn limit_pressure_angle(&self) -> Angle {
        let Self { pinion, wheel, .. } = self;
        let tilt = -pinion.pitch_angle.tan() * wheel.pitch_angle.tan() / self.offset_angle.cos();
        // As measured square to the trace, and along the normal of the pitch plane.
        let between_apexes =
            pinion.distance * pinion.spiral_angle.sin() - wheel.distance * wheel.spiral_angle.sin();
        let between_axes = pinion.back_cone_distance() + wheel.back_cone_distance();
        Angle::atan(tilt * between_apexes / between_axes)
    }

    /// 1/rL, the reciprocal of the limit radius:
    ///
    /// ```text
    /// 1/rL = cos αL/(tan β1 − tan β2) · (1/(R1 cos β1) − 1/(R2 cos β2)
    ///        − tan αL (tan β1/(R1 tan δ1) + tan β2/(R2 tan δ2)))
    /// ```
    pub fn limit_curvature(&self) -> f64 {
        let Self { pinion, wheel, .. } = self;
        let limit = self.limit_pressure_angle();
        let in_plane = |cone: &Cone| 1.0 / (cone.distance * cone.spiral_angle.cos());
        let out_of_plane = |cone: &Cone| cone.spiral_angle.tan() / cone.back_cone_distance();
        let bend = in_plane(pinion)
            - in_plane(wheel)
            - limit.tan() * (out_of_plane(pinion) + out_of_plane(wheel));
        let lengthwise_sliding = pinion.spiral_angle.tan() - wheel.spiral_angle.tan();
        bend * limit.cos() / lengthwise_sliding
    }

    /// The cones, as a caller sees them.
    pub fn cones(&self) -> Cones {
        let Self { pinion, wheel, .. } = self;
        Cones {
            pitch_angles: [pinion.pitch_angle, wheel.pitch_angle],
            spiral_angles: [pinion.spiral_angle, wheel.spiral_angle],
            mean_cone_distances: [pinion.distance, wheel.distance],
            limit_pressure_angle: self.limit_pressure_angle(),
        }
    }
}
