//! The pitch cones of a hypoid pair on shafts at 90°, by ISO 23509 method 1.

use crate::error::{positive, require};
use crate::{Angle, Error, bevel, solve};

/// What the method starts from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hypoid {
    /// The wheel's outer transverse module.
    pub module: f64,
    /// The tooth counts.
    pub teeth: [f64; 2],
    /// The distance between the axes. Zero gives the cones of a spiral bevel pair.
    pub offset: f64,
    /// The wheel's face width.
    pub face_width: f64,
    /// The pinion's mean spiral angle.
    pub spiral_angle: Angle,
    /// The radius of the face-mill cutter.
    pub cutter_radius: f64,
}

/// The pitch cones, which touch at the mean point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cones {
    /// The pitch angles.
    pub pitch_angles: [Angle; 2],
    /// The spiral angles at the mean point.
    pub spiral_angles: [Angle; 2],
    /// Distance from each cone's apex to the mean point.
    pub mean_cone_distances: [f64; 2],
    /// What is added to the nominal pressure angle on the drive flank, and taken from it on the coast flank.
    pub limit_pressure_angle: Angle,
}

impl Cones {
    /// dm = 2 R sin δ.
    pub fn mean_diameters(&self) -> [f64; 2] {
        [0, 1].map(|i| 2.0 * self.mean_cone_distances[i] * self.pitch_angles[i].sin())
    }
}

impl Hypoid {
    /// A pair with a spiral angle of 50°, and the face width and cutter radius of the bevel pair with no offset.
    pub fn new(module: f64, teeth: [f64; 2], offset: f64) -> Result<Self, Error> {
        let outer = bevel::Cones::new(module, teeth, Angle::RIGHT)?.cone_distance;
        require(offset >= 0.0, "the offset", offset, "zero or more")?;
        let (face_width, spiral_angle) =
            ((0.3 * outer).min(10.0 * module), Angle::from_degrees(50.0));
        Ok(Self {
            module,
            teeth,
            offset,
            face_width,
            spiral_angle,
            cutter_radius: outer - face_width / 2.0,
        })
    }

    /// The cones whose limit radius of curvature is the cutter's radius.
    pub fn cones(&self) -> Result<Cones, Error> {
        positive("the cutter radius", self.cutter_radius)?;
        let bevel = bevel::Cones::new(self.module, self.teeth, Angle::RIGHT)?;
        // Below this the equations lose their digits, and the cones are the bevel's to the same precision.
        if self.offset < 1e-7 * bevel.cone_distance {
            return Ok(Cones {
                pitch_angles: bevel.pitch_angles,
                spiral_angles: [self.spiral_angle; 2],
                mean_cone_distances: [bevel.cone_distance - self.face_width / 2.0; 2],
                limit_pressure_angle: Angle::ZERO,
            });
        }
        let start = Start::new(self);
        // The limit radius has a pole beside the root; its reciprocal is smooth there.
        let miss = |eta| Some(start.trial(eta).1 - 1.0 / self.cutter_radius);
        let bracket = (0..60).find_map(|i| {
            let span = |sign: f64| {
                [i, i + 1].map(|step| start.eta * 1.02_f64.powf(sign * f64::from(step)))
            };
            [span(1.0), span(-1.0)]
                .into_iter()
                .find_map(|[a, b]| solve::root(miss, a, b, 1e-15 * start.eta).ok())
        });
        let cones = start.trial(bracket.ok_or(Error::NoSolution)?).0;
        let acute = cones
            .pitch_angles
            .iter()
            .all(|&angle| angle > Angle::ZERO && angle < Angle::RIGHT);
        if acute && cones.limit_pressure_angle.radians().is_finite() {
            Ok(cones)
        } else {
            Err(Error::NoSolution)
        }
    }
}

/// The first approximation, which every trial of the wheel's offset angle η corrects.
struct Start {
    offset: f64,
    ratio: f64,
    spiral_tangent: f64,
    radii: [f64; 2],
    enlargement: f64,
    eta: f64,
}

impl Start {
    fn new(pair: &Hypoid) -> Self {
        let (offset, ratio, spiral_tangent) = (
            pair.offset,
            pair.teeth[1] / pair.teeth[0],
            pair.spiral_angle.tan(),
        );
        let g = Angle::atan(ratio / 1.2);
        let r2 = (pair.module * pair.teeth[1] - pair.face_width * g.sin()) / 2.0;
        let e = Angle::asin(offset * g.sin() / r2);
        let enlargement = spiral_tangent * e.sin() + e.cos();
        let r1 = r2 * enlargement / ratio;
        Self {
            offset,
            ratio,
            spiral_tangent,
            radii: [r1, r2],
            enlargement,
            eta: (offset / (r2 * g.tan() + r1)).atan(),
        }
    }

    /// The cones for this η, and the reciprocal of their limit radius.
    fn trial(&self, eta: f64) -> (Cones, f64) {
        let [r1, r2] = self.radii;
        let cone = |e: Angle| Angle::atan(eta.sin() / e.tan());
        let flat = |e: Angle| Angle::asin(e.sin() / cone(e).cos());
        let e2 = Angle::asin((self.offset - r1 * eta.sin()) / r2);
        let dk = self.spiral_tangent * flat(e2).sin() + flat(e2).cos() - self.enlargement;
        let e1 = Angle::asin(e2.sin() - dk * eta.sin() / self.ratio);
        let (d1, d2, zeta) = (cone(e1), Angle::atan(e1.sin() / eta.tan()), flat(e1));
        let b1 = Angle::atan((self.enlargement + dk - zeta.cos()) / zeta.sin());
        let b2 = b1 - zeta;
        let (c1, c2) = ((r1 + r2 * dk / self.ratio) / d1.sin(), r2 / d2.sin());
        let (v1, v2) = (c1 * d1.tan(), c2 * d2.tan());
        let limit = Angle::atan(
            -d1.tan() * d2.tan() / zeta.cos() * (c1 * b1.sin() - c2 * b2.sin()) / (v1 + v2),
        );
        let bend = 1.0 / (c1 * b1.cos())
            - 1.0 / (c2 * b2.cos())
            - limit.tan() * (b1.tan() / v1 + b2.tan() / v2);
        let cones = Cones {
            pitch_angles: [d1, d2],
            spiral_angles: [b1, b2],
            mean_cone_distances: [c1, c2],
            limit_pressure_angle: limit,
        };
        (cones, bend * limit.cos() / (b1.tan() - b2.tan()))
    }
}
