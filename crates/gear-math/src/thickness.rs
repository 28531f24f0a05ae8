//! The thickness of a tooth on its reference surface.
//!
//! Backlash is the pair's, normal to the flanks, and each of the two parts gives half of it.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::angle::Angle;
use crate::worm::Worm;

/// The normal arc thickness of a tooth that a rack generates:
/// mn (π/2 + 2 x tan αn) − backlash/(2 cos αn).
pub fn normal(module: f64, shift: f64, pressure_angle: Angle, backlash: f64) -> f64 {
    let tight = module * (FRAC_PI_2 + 2.0 * shift * pressure_angle.tan());
    tight - thinning(backlash, pressure_angle)
}

/// The normal thickness of a worm's thread, with no shift, or of its wheel's tooth:
/// mn π/2 + 2 x mx tan αn − backlash/(2 cos αn).
///
/// It differs from [`normal`] because a worm wheel's shift counts in axial modules.
pub fn of_worm_set(worm: &Worm, shift: f64, backlash: f64) -> f64 {
    let gain = 2.0 * shift * worm.module * worm.pressure_angle.tan();
    let tight = FRAC_PI_2 * worm.normal_module() + gain;
    tight - thinning(backlash, worm.pressure_angle)
}

/// The share of the pitch that a tooth fills: 1/2 + 2 x tan αn/π − play/2.
///
/// `play` is the pair's backlash in normal base pitches. On a cone, the share is the same from heel
/// to toe while the thickness is not.
pub fn share_of_pitch(shift: f64, pressure_angle: Angle, play: f64) -> f64 {
    0.5 + 2.0 * shift * pressure_angle.tan() / PI - play / 2.0
}

/// What one part's half of the backlash takes off its normal thickness: backlash/(2 cos αn).
pub fn thinning(backlash: f64, pressure_angle: Angle) -> f64 {
    backlash / (2.0 * pressure_angle.cos())
}

#[cfg(test)]
mod tests {
    use super::*;

    const TWENTY_DEGREES: f64 = 20.0;

    #[test]
    fn opposite_shifts_leave_just_the_backlash_of_a_pitch() {
        let alpha = Angle::from_degrees(TWENTY_DEGREES);
        let both = normal(3.0, 0.4, alpha, 0.1) + normal(3.0, -0.4, alpha, 0.1);
        let play = (3.0 * PI - both) * alpha.cos();
        assert!((play - 0.1).abs() < 1e-12);
    }

    #[test]
    fn the_share_of_the_pitch_is_the_thickness_over_the_pitch() {
        let alpha = Angle::from_degrees(TWENTY_DEGREES);
        let pitch = 3.0 * PI;
        let share = share_of_pitch(0.4, alpha, 0.1 / (pitch * alpha.cos()));
        assert!((share * pitch - normal(3.0, 0.4, alpha, 0.1)).abs() < 1e-12);
    }

    #[test]
    fn an_unshifted_thread_is_as_thick_as_a_rack_tooth() {
        let worm = Worm::new(2.0, 2.0, 20.0).unwrap();
        let rack = normal(worm.normal_module(), 0.0, worm.pressure_angle, 0.1);
        assert!((of_worm_set(&worm, 0.0, 0.1) - rack).abs() < 1e-12);
    }
}
