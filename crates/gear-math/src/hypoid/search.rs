//! The last step of the method: the search for the trial that fits the cutter.

use crate::angle::Angle;
use crate::bevel::cones::Cones as BevelCones;
use crate::error::{Error, positive};
use crate::hypoid::cones::Cones;
use crate::hypoid::estimate::Estimate;
use crate::hypoid::pair::Hypoid;
use crate::hypoid::trial::Trial;
use crate::solve;

/// An offset under this share of the cone distance is taken as none. The equations divide by
/// angles that vanish with the offset, and below it they lose their digits.
const NEGLIGIBLE_OFFSET: f64 = 1e-7;

/// The ratio of η from one end of a cell of the search to the other. A wider cell could hold two
/// roots, or reach an η that has no cones, and so hide a root. Empirical.
const CELL_RATIO: f64 = 1.02;

/// The cells searched on each side of the estimate, which take η to 3.3 times it and to 0.3 of it.
/// Fewer would refuse pairs whose estimate is poor; more only delay a refusal. Empirical.
const CELLS: i32 = 60;

/// How closely η is found, as a share of its estimate: about the last digit of an `f64`.
const TOLERANCE: f64 = 1e-15;

impl Hypoid {
    /// The cones whose limit radius of curvature is the cutter's radius.
    pub fn cones(&self) -> Result<Cones, Error> {
        positive("the cutter radius", self.cutter_radius)?;
        let bevel = BevelCones::new(self.module, self.teeth, Angle::RIGHT)?;
        if self.offset < NEGLIGIBLE_OFFSET * bevel.cone_distance {
            return Ok(self.cones_without_offset(&bevel));
        }

        let estimate = Estimate::new(self);
        let wheel_offset_angle = fit_cutter(&estimate, self.cutter_radius)?;
        let cones = Trial::new(&estimate, wheel_offset_angle).cones();
        let are_external = cones.pitch_angles.into_iter().all(is_acute);
        if are_external && cones.limit_pressure_angle.radians().is_finite() {
            Ok(cones)
        } else {
            Err(Error::NoSolution)
        }
    }

    /// The cones of the spiral bevel pair, which suit any cutter.
    fn cones_without_offset(&self, bevel: &BevelCones) -> Cones {
        Cones {
            pitch_angles: bevel.pitch_angles,
            spiral_angles: [self.spiral_angle; 2],
            mean_cone_distances: [bevel.cone_distance - self.face_width / 2.0; 2],
            limit_pressure_angle: Angle::ZERO,
        }
    }
}

/// The η whose limit radius is the cutter's.
///
/// It goes outward from the estimate, a cell above and then a cell below, and so takes the root in
/// the nearest cell that brackets one.
fn fit_cutter(estimate: &Estimate, cutter_radius: f64) -> Result<Angle, Error> {
    // At small offsets the limit radius has a pole beside the root. The curvature is smooth there.
    let miss = |radians| {
        let trial = Trial::new(estimate, Angle::from_radians(radians));
        Some(trial.limit_curvature() - 1.0 / cutter_radius)
    };
    let start = estimate.wheel_offset_angle.radians();
    let cell_edge = |cells_out: i32| start * CELL_RATIO.powf(f64::from(cells_out));

    for cell in 0..CELLS {
        let above = [cell, cell + 1];
        let below = [-cell, -cell - 1];
        for [near, far] in [above, below] {
            let found = solve::root(miss, cell_edge(near), cell_edge(far), TOLERANCE * start);
            if let Ok(radians) = found {
                return Ok(Angle::from_radians(radians));
            }
        }
    }
    Err(Error::NoSolution)
}

fn is_acute(angle: Angle) -> bool {
    angle > Angle::ZERO && angle < Angle::RIGHT
}
