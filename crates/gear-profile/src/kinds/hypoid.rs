//! A hypoid pinion: the envelope of its wheel.
//!
//! On offset axes no crown gear fits both members. So the wheel is an ordinary spiral bevel gear,
//! and with longer tips it serves as the tool that cuts the pinion. That makes the two conjugate
//! whatever the offset is.

use gear_math::Angle;
use gear_math::hypoid::Cones;
use gear_math::solve::{minimum, root};

use crate::chart::{Chart, Place};
use crate::cut::cutter::{Cutter, Lengthwise};
use crate::cut::form::{Flank, Form};
use crate::cut::generation::{Motion, Setup};
use crate::cut::level::Level;
use crate::cut::outline::{MID_FACE, Outline, across};
use crate::cut::rounded_tip::RoundedTip;
use crate::cut::tool::Shaped;
use crate::error::CutError;
use crate::kinds::bevel::{Bevel, cone_chart, half_tooth};
use crate::space::{Pose, Vec3, frame, moved};
use crate::twos::{End, Member, Side};

/// The pinion's and the wheel's place in the arrays of [`Cones`].
const PINION: Member = Member::Driver;
const WHEEL: Member = Member::Driven;

/// How far to each side of the mean point, in radians of the pinion, a tip circle is searched for
/// its nearest approach to the wheel's root cone. Empirical.
const APPROACH_REACH: f64 = 1.0;

/// Steps of that search. They narrow it to a millionth of a radian, where the gap is level.
const APPROACH_STEPS: usize = 30;

/// The heights between which the pinion's tip is sought, in dedenda of the wheel. At the mean point
/// it is a little under one; the rest is room for the ends of the face. Empirical.
const LOWEST_TIP: f64 = -1.0;
const HIGHEST_TIP: f64 = 3.0;

/// The tolerance of that height, in modules: far below the accuracy of the fit.
const TIP_TOLERANCE: f64 = 1e-9;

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
    ///
    /// Both pitch cones touch one plane at the mean point, from opposite sides.
    pub fn frame(&self) -> Pose {
        let pitch_plane = self.wheel.crown_frame();
        let skew = self.skew() * self.wheel.hand.sign();
        let pitch_line = pitch_plane * Vec3::new(skew.cos(), skew.sin(), 0.0);
        let up = pitch_plane * -Vec3::z();
        let apex = self.wheel.pitch_point() - pitch_line * self.cones.mean_cone_distances[PINION];
        let cone = self.cones.pitch_angles[PINION];
        let radial = pitch_line * cone.sin() + up * cone.cos();
        let axis = up * cone.sin() - pitch_line * cone.cos();
        frame(radial, axis, apex)
    }

    /// The teeth.
    pub fn form(&self) -> Result<Form, CutError> {
        let wheel = &self.wheel;
        let [mean, wheel_mean] = self.cones.mean_cone_distances;
        let cone = self.cones.pitch_angles[PINION];
        let chart = cone_chart(cone, mean);
        let flanks = Side::BOTH.map(|side| self.flank(side));
        let outline = self.outline(&chart)?;
        // The teeth taper as the wheel's that cut them do.
        let size = |along| 1.0 - along * self.skew().cos() / wheel_mean;
        let taper = outline.span().map(size);
        let spiral = self.cones.spiral_angles[PINION];
        let lever = mean * cone.sin() * spiral.cos() * wheel.mean_pressure_angle().cos();
        let module = wheel.module * wheel_mean / wheel.cone_distances[End::Heel];
        Ok(Form {
            lever: taper.map(|size| lever * size),
            taper,
            ..Form::new(chart, self.teeth, module, flanks, outline, lever)
        })
    }

    /// The angle between the two pitch lines at the mean point, where the teeth run together.
    fn skew(&self) -> Angle {
        let [pinion, wheel] = self.cones.spiral_angles;
        pinion - wheel
    }

    fn flank(&self, side: Side) -> Flank {
        let wheel = &self.wheel;
        let tool = wheel.generated(wheel.crown(side), Shaped::LikeTooth);
        let setup = Setup {
            frame: self.frame().inverse(),
            motion: Motion::Turning(-f64::from(self.teeth) / f64::from(wheel.teeth)),
        };
        let lengthwise = Lengthwise {
            start: self.cones.mean_cone_distances[WHEEL],
            slope: -self.skew().cos(),
        };
        Flank {
            cutter: Cutter::new(tool, self.cutting_tip(), setup, lengthwise),
            turn: half_tooth(self.thickness, self.teeth),
        }
    }

    /// The cutting wheel's tips are longer by the clearance, which tapers as its teeth do.
    fn cutting_tip(&self) -> RoundedTip {
        let wheel = &self.wheel;
        let mean = self.cones.mean_cone_distances[WHEEL];
        let [heel, toe] = wheel.addenda;
        let [outer, inner] = wheel.cone_distances;
        let slope = (toe - heel) / (outer - inner);
        let mean_addendum = heel + slope * (outer - mean);
        let longer = mean_addendum + self.clearance;
        RoundedTip {
            beyond: Level::above(&wheel.chart(), longer, slope - self.clearance / mean),
            radius: wheel.tapering(self.root_radius),
        }
    }

    /// The tips that would just keep the clearance lie on a curve. The blank is the cone through
    /// its ends, lowered by as much as that would stand above it at mid-face.
    fn outline(&self, chart: &Chart) -> Result<Outline, CutError> {
        let half = self.face_width / 2.0;
        let ends = [
            self.tip_height(chart, -half)?,
            self.tip_height(chart, half)?,
        ];
        let excess = (across(ends, MID_FACE) - self.tip_height(chart, 0.0)?).max(0.0);
        let heights = ends.map(|height| height - excess);
        Ok(Outline::straight([-half, half], heights))
    }

    /// The height in a section at which the tips keep the clearance from the wheel's root cone.
    fn tip_height(&self, chart: &Chart, along: f64) -> Result<f64, CutError> {
        let spare = |height| Some(self.gap_to_root(chart, along, height) - self.clearance);
        let lowest = LOWEST_TIP * self.wheel.dedendum;
        let highest = HIGHEST_TIP * self.wheel.dedendum;
        let tolerance = TIP_TOLERANCE * self.wheel.module;
        Ok(root(spare, lowest, highest, tolerance)?)
    }

    /// How near a circle of the pinion comes to the wheel's root cone.
    fn gap_to_root(&self, chart: &Chart, along: f64, height: f64) -> f64 {
        let to_wheel = self.frame();
        let above_root = self.wheel.above_root();
        let gap = |angle| {
            let place = Place {
                along,
                height,
                angle,
            };
            above_root.at(moved(&to_wheel, chart.point(place)))
        };
        minimum(gap, -APPROACH_REACH, APPROACH_REACH, APPROACH_STEPS).value
    }
}
