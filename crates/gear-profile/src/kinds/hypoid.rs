//! A hypoid pinion: the envelope of its wheel.

use std::f64::consts::PI;

use gear_math::hypoid::Cones;
use gear_math::solve::{lerp, minimum, root};

use super::Bevel;
use crate::cut::{Cutter, Flank, Level, Motion};
use crate::{Chart, CutError, Form, Outline, Place, Pose, Side, Vec2, Vec3, frame, moved};

/// The pinion. Its frame has its pitch apex on the origin, and the mean point at mid-face.
#[derive(Clone, Copy, Debug)]
pub struct HypoidPinion {
    /// The wheel, an ordinary spiral bevel gear with unequal pressure angles.
    pub wheel: Bevel,
    /// The pitch cones.
    pub cones: Cones,
    /// The pinion's tooth count.
    pub teeth: u32,
    /// Its face width.
    pub face_width: f64,
    /// The gap between each part's tips and the other's roots, at the mean point.
    pub clearance: f64,
    /// The radius that rounds the cutting wheel's tips, at its heel.
    pub root_radius: f64,
    /// The share of the pitch that a tooth fills at the mean point.
    pub thickness: f64,
}

impl HypoidPinion {
    /// The pinion's frame in the wheel's.
    pub fn frame(&self) -> Pose {
        let (cone, crown) = (self.cones.pitch_angles[0], self.wheel.crown_frame());
        let skew =
            (self.cones.spiral_angles[0] - self.cones.spiral_angles[1]) * self.wheel.hand.sign();
        let (outward, up) = (
            crown * Vec3::new(skew.cos(), skew.sin(), 0.0),
            crown * -Vec3::z(),
        );
        let apex = self.wheel.pitch_point() - outward * self.cones.mean_cone_distances[0];
        frame(
            outward * cone.sin() + up * cone.cos(),
            up * cone.sin() - outward * cone.cos(),
            apex,
        )
    }

    /// The height in a section at which the pinion's tips keep the clearance from the wheel's root cone.
    fn tip_height(&self, chart: &Chart, along: f64) -> Result<f64, CutError> {
        let (frame, above_root) = (self.frame(), self.wheel.above_root());
        let spare = |height| {
            let gap = |angle| {
                above_root.at(moved(
                    &frame,
                    chart.point(Place {
                        along,
                        height,
                        angle,
                    }),
                ))
            };
            Some(minimum(gap, -1.0, 1.0, 30).value - self.clearance)
        };
        Ok(root(
            spare,
            -self.wheel.dedendum,
            3.0 * self.wheel.dedendum,
            1e-9 * self.wheel.module,
        )?)
    }

    /// The teeth.
    pub fn form(&self) -> Result<Form, CutError> {
        let (wheel, [cone, _], [mean, wheel_mean]) = (
            &self.wheel,
            self.cones.pitch_angles,
            self.cones.mean_cone_distances,
        );
        let chart = Chart::cone(Vec2::new(cone.sin(), -cone.cos()) * mean, cone);
        // The cutting wheel's tips are longer by the clearance, which tapers as its teeth do.
        let ([heel, toe], [outer, inner]) = (wheel.addenda, wheel.cone_distances);
        let slope = (toe - heel) / (outer - inner);
        let at_mean = heel + slope * (outer - wheel_mean);
        let tip = Level::above(
            &wheel.chart(),
            at_mean + self.clearance,
            slope - self.clearance / wheel_mean,
        );
        let motion = (
            self.frame().inverse(),
            Motion::Turning(-f64::from(self.teeth) / f64::from(wheel.teeth)),
        );
        let [spiral, wheel_spiral] = self.cones.spiral_angles;
        let stretch = (spiral - wheel_spiral).cos();
        let flanks = Side::BOTH.map(|side| {
            let tool = wheel.generated(wheel.crown(side), true);
            let cutter = Cutter::new(
                tool,
                (tip, wheel.tapering(self.root_radius)),
                motion,
                [wheel_mean, -stretch],
            );
            Flank {
                cutter,
                turn: self.thickness * PI / f64::from(self.teeth),
            }
        });
        let span = [-self.face_width / 2.0, self.face_width / 2.0];
        let ends = [
            self.tip_height(&chart, span[0])?,
            self.tip_height(&chart, span[1])?,
        ];
        let bulge = (lerp(ends[0], ends[1], 0.5) - self.tip_height(&chart, 0.0)?).max(0.0);
        let outline = Outline::straight(span, ends.map(|height| height - bulge));
        let taper = span.map(|along| 1.0 - along * stretch / wheel_mean);
        let lever = mean
            * cone.sin()
            * spiral.cos()
            * ((wheel.pressure_angles[0] + wheel.pressure_angles[1]) * 0.5).cos();
        let module = wheel.module * wheel_mean / wheel.cone_distances[0];
        Ok(Form {
            lever: taper.map(|size| lever * size),
            taper,
            ..Form::new(chart, self.teeth, module, flanks, outline, 0.0)
        })
    }
}
