//! A face gear, shaped by its own pinion.

use std::f64::consts::PI;

use gear_math::Angle;
use gear_math::cylindrical::Gear;
use gear_math::solve::boundary;

use crate::cut::tools::Shaper;
use crate::cut::{Cutter, Flank, Level, Motion, Stretch, Tip};
use crate::{Chart, Form, Outline, Pose, Side, Vec2, Vec3, frame};

/// A flat wheel for a spur pinion. Its frame has the pitch plane on z = 0.
#[derive(Clone, Copy, Debug)]
pub struct FaceWheel {
    /// The pinion, whose backlash and proportions the wheel shares.
    pub pinion: Gear,
    /// The pinion's diameter on which its involute begins.
    pub form_diameter: f64,
    /// The wheel's tooth count.
    pub teeth: u32,
    /// The radius of the cutter's tip.
    pub root_radius: f64,
    /// The outer and the inner radius of the teeth.
    pub radii: [f64; 2],
}

impl FaceWheel {
    /// The radius at which the pinion rolls without sliding.
    pub fn reference_radius(&self) -> f64 {
        self.pinion.module * f64::from(self.teeth) / 2.0
    }

    /// The pinion's frame in the wheel's, with its Z axis outward and its origin on the wheel's axis.
    pub fn pinion_frame(&self) -> Pose {
        frame(
            -Vec3::z(),
            Vec3::x(),
            Vec3::z() * (self.pinion.reference_diameter() / 2.0),
        )
    }

    /// The height above the pitch plane of the point that touches the pinion so far along its line of action.
    fn contact_height(&self, radius: f64, unwound: f64) -> f64 {
        let cos = self.pinion.rack.pressure_angle.cos() * self.reference_radius() / radius;
        let sin = (1.0 - cos * cos).max(0.0).sqrt();
        (self.pinion.reference_diameter() - self.pinion.base_diameter() * cos) / 2.0 - unwound * sin
    }

    /// The tips are flat, but fall toward the inner end, where they would reach below the pinion's involute.
    fn outline(&self) -> Outline {
        let (pinion, reference, [outer, inner]) =
            (&self.pinion, self.reference_radius(), self.radii);
        let full = pinion.module * (pinion.rack.addendum - pinion.shift);
        let unwound = (self.form_diameter.powi(2) - pinion.base_diameter().powi(2))
            .max(0.0)
            .sqrt()
            / 2.0;
        let allowed = |radius| self.contact_height(radius, unwound).min(full);
        let stretch = |from: f64, to: f64, heights| Stretch {
            span: [reference - from, reference - to],
            tip: Tip::Straight(heights),
        };
        let least = 0.05 * pinion.module;
        let corner =
            boundary(|radius| allowed(radius) >= full, outer, inner, 40).max(inner + least);
        // The limit is a hollow curve, so the straight line that stays under it is a tangent, with room for the corner.
        let (middle, slope) = (
            (corner + inner) / 2.0,
            (allowed(corner) - allowed(inner)) / (corner - inner),
        );
        let sloped =
            |radius: f64| allowed(middle) - 0.03 * pinion.module + slope * (radius - middle);
        let knee = middle + (full - sloped(middle)) / slope;
        Outline::new(if allowed(inner) >= full {
            vec![stretch(outer, inner, [full; 2])]
        } else if knee > outer - least {
            vec![stretch(
                outer,
                inner,
                [sloped(outer).min(full), sloped(inner)],
            )]
        } else {
            vec![
                stretch(outer, knee, [full; 2]),
                stretch(knee, inner, [full, sloped(inner)]),
            ]
        })
    }

    /// The teeth.
    pub fn form(&self) -> Form {
        let (pinion, reference) = (&self.pinion, self.reference_radius());
        let (radius, pressure_angle) = (
            pinion.reference_diameter() / 2.0,
            pinion.rack.pressure_angle,
        );
        let tip = Level {
            radial: 1.0,
            ..Level::constant(-radius - pinion.module * (pinion.rack.dedendum + pinion.shift))
        };
        let motion = (self.pinion_frame(), Motion::Turning(reference / radius));
        let space = pinion.tooth_thickness() + pinion.backlash / pressure_angle.cos();
        let flanks = Side::BOTH.map(|side| {
            let (tool, rounding) = (
                Shaper {
                    radius,
                    pressure_angle,
                    side,
                },
                Level::constant(self.root_radius),
            );
            let turn = (PI * pinion.module - space) / (2.0 * reference);
            Flank {
                cutter: Cutter::new(tool, (tip, rounding), motion, [reference, -1.0]),
                turn,
            }
        });
        let chart = Chart::cone(Vec2::new(reference, 0.0), Angle::RIGHT);
        Form::new(
            chart,
            self.teeth,
            pinion.module,
            flanks,
            self.outline(),
            reference * pressure_angle.cos(),
        )
    }
}
