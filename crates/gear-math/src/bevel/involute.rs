//! The two bevel flanks that have closed forms: the spherical involute and Tredgold's.

use crate::angle::Angle;

/// Where the pitch angle's cosine is smaller than this, Tredgold's virtual gear is taken as a rack.
/// The general formula divides a difference by that cosine, and loses its digits as it shrinks,
/// while the rack's is wrong in proportion to it. Here both errors are negligible.
const RACK_COSINE: f64 = 1e-7;

/// How far the spherical involute has turned about the axis between the pitch cone and
/// `cone_angle`.
///
/// With sin δb = sin δ cos α, it has unwound by acos(cos ψ/cos δb)/sin δb − acos(tan δb/tan ψ) at
/// ψ. Inside the base cone it keeps its value there.
pub fn spherical_involute(pitch_angle: Angle, pressure_angle: Angle, cone_angle: Angle) -> Angle {
    let base_angle = Angle::asin(pitch_angle.sin() * pressure_angle.cos());
    Angle::from_radians(unwound(base_angle, cone_angle) - unwound(base_angle, pitch_angle))
}

/// The turn of the spherical involute from its base cone to `cone_angle`, in radians.
fn unwound(base_angle: Angle, cone_angle: Angle) -> f64 {
    // A thread that is pulled off the base circle lies along a great circle.
    let thread = clamped_acos(cone_angle.cos() / base_angle.cos());
    let to_tangent_point = thread / base_angle.sin();
    let back_to_end_of_thread = clamped_acos(base_angle.tan() / cone_angle.tan());
    to_tangent_point - back_to_end_of_thread
}

/// The arc cosine, for a cosine that passes ±1 inside the base cone.
fn clamped_acos(cosine: f64) -> f64 {
    cosine.clamp(-1.0, 1.0).acos()
}

/// The same as [`spherical_involute`] for Tredgold's flank: the plane involute of the virtual gear,
/// wrapped on the back cone.
pub fn tredgold_involute(pitch_angle: Angle, pressure_angle: Angle, cone_angle: Angle) -> Angle {
    // The height along the back cone, over the radius of the bevel's pitch circle.
    let height = (cone_angle - pitch_angle).tan() / pitch_angle.sin();
    if pitch_angle.cos().abs() < RACK_COSINE {
        return Angle::from_radians(height * pressure_angle.tan());
    }
    // The radius on the virtual gear, over that of its pitch circle.
    let radius = 1.0 + height * pitch_angle.cos();
    // Inside the base circle the flank keeps its value there.
    let pressure_there = Angle::acos((pressure_angle.cos() / radius).clamp(0.0, 1.0));
    let on_virtual_gear = pressure_there.involute() - pressure_angle.involute();
    Angle::from_radians(on_virtual_gear / pitch_angle.cos())
}
