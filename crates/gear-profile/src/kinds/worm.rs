//! Worms, and the throated wheels that they hob.

use std::f64::consts::PI;

use gear_math::cylindrical::Gear;
use gear_math::worm::Worm;
use gear_math::{Angle, BasicRack, Error, Hand};

use super::Cylindrical;
use crate::cut::tools::Helicoid;
use crate::cut::{Cutter, Flank, Level, Motion, Stretch, Sweep, Tip};
use crate::{Chart, Form, Outline, Pose, Side, Vec2, Vec3, frame};

/// The shape of a worm's flanks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WormForm {
    /// ZA: straight in the axial section.
    Axial,
    /// ZN: straight in the normal section of the space.
    Normal,
    /// ZI: an involute helicoid.
    Involute,
}

/// A worm and its wheel. Each has the middle of its face on z = 0.
#[derive(Clone, Copy, Debug)]
pub struct WormSet {
    /// The worm's sizes.
    pub worm: Worm,
    /// Its flanks.
    pub form: WormForm,
    /// The hand of both parts.
    pub hand: Hand,
    /// The proportions, in axial modules.
    pub rack: BasicRack,
    /// The wheel's tooth count.
    pub wheel_teeth: u32,
    /// The wheel's shift.
    pub shift: f64,
    /// The normal backlash.
    pub backlash: f64,
}

impl WormSet {
    fn center_distance(&self) -> f64 {
        self.worm
            .center_distance(f64::from(self.wheel_teeth), self.shift)
    }

    /// The worm's frame in the wheel's.
    pub fn worm_frame(&self) -> Pose {
        frame(-Vec3::x(), Vec3::y(), Vec3::x() * self.center_distance())
    }

    /// How far a flank moves along its normal when it moves 1 mm along the worm's axis.
    fn slant(&self) -> f64 {
        self.worm.pressure_angle.cos() * self.worm.lead_angle().cos()
    }

    /// Half the angle of a tooth on the worm's reference line, for a part with so many teeth.
    fn half_angle(&self, teeth: f64) -> f64 {
        (PI / 2.0 - self.backlash / (2.0 * self.slant() * self.worm.module)) / teeth
    }

    /// The flank that faces along `facing` · Z and crosses +X on the reference cylinder.
    fn helicoid(&self, facing: f64, as_hob: bool) -> Helicoid {
        let (worm, radius) = (&self.worm, self.worm.diameter / 2.0);
        let (alpha, gamma) = (worm.pressure_angle, worm.lead_angle());
        let advance = self.hand.sign() * worm.lead() / (2.0 * PI);
        let across = Vec3::new(0.0, -self.hand.sign() * gamma.sin(), gamma.cos()) * facing;
        let normal = Vec3::x() * alpha.sin() + across * alpha.cos();
        let (origin, outward) = match self.form {
            WormForm::Axial => (
                Vec3::x() * radius,
                Vec3::new(1.0, 0.0, -facing * worm.axial_pressure_angle().tan()),
            ),
            WormForm::Involute => {
                let ruling = Vec3::z() - normal * normal.z;
                (Vec3::x() * radius, ruling / ruling.x)
            }
            WormForm::Normal => {
                let outward = Vec3::x() - across * alpha.tan();
                let beside = Vec3::x() * radius - across * (PI * worm.normal_module() / 4.0);
                // Slide the line along the axis until the helix through (radius, 0, 0) meets it.
                let (a, b) = (outward.xy().norm_squared(), outward.xy().dot(&beside.xy()));
                let met = beside + outward * (((b * b - a * beside.y * beside.y).sqrt() - b) / a);
                (
                    Vec3::new(met.x, met.y, advance * met.y.atan2(met.x)),
                    outward,
                )
            }
        };
        let fixed_normal = (self.form == WormForm::Involute).then_some(normal);
        Helicoid {
            origin,
            outward,
            advance,
            facing,
            fixed_normal,
            as_hob,
        }
    }

    /// The worm as a helical gear with one tooth for each start. A ZI worm is exactly that.
    pub fn as_helical(&self) -> Result<Gear, Error> {
        let gamma = self.worm.lead_angle();
        let mut gear = Gear::new(self.worm.normal_module(), self.worm.starts)?;
        (gear.helix_angle, gear.backlash, gear.rack) =
            (Angle::RIGHT - gamma, self.backlash, self.rack);
        gear.rack.addendum /= gamma.cos();
        gear.rack.dedendum /= gamma.cos();
        gear.rack.root_radius /= gamma.cos();
        Ok(gear)
    }

    /// The worm's threads.
    pub fn worm(&self, length: f64) -> Result<Form, Error> {
        let (worm, module) = (&self.worm, self.worm.module);
        if self.form == WormForm::Involute {
            let gear = self.as_helical()?;
            return Ok(Cylindrical {
                gear,
                hand: self.hand,
                herringbone: false,
                face_width: length,
            }
            .external());
        }
        let chart = Chart::cone(Vec2::new(worm.diameter / 2.0, 0.0), Angle::ZERO);
        let root = Level::above(&chart, -self.rack.dedendum * module, 0.0).negated();
        let tip = (root, Level::constant(self.rack.root_radius * module));
        let flanks = Side::BOTH.map(|side| {
            let tool = self.helicoid(-side.sign() * self.hand.sign(), false);
            let cutter = Cutter::new(tool, tip, (Pose::identity(), Motion::Plunging), [0.0, 1.0]);
            Flank {
                cutter,
                turn: self.half_angle(worm.starts),
            }
        });
        let outline = Outline::straight(
            [-length / 2.0, length / 2.0],
            [self.rack.addendum * module; 2],
        );
        let advance = worm.lead() / (2.0 * PI);
        Ok(Form {
            sweep: Sweep::Helical(self.hand.sign() / advance),
            ..Form::new(
                chart,
                worm.starts as u32,
                worm.normal_module(),
                flanks,
                outline,
                advance * self.slant(),
            )
        })
    }

    /// The wheel's teeth: the envelope of the worm as a hob of any length.
    pub fn wheel(&self, face_width: f64) -> Form {
        let (module, teeth) = (self.worm.module, f64::from(self.wheel_teeth));
        let (radius, hob) = (
            module * teeth / 2.0,
            self.worm.diameter / 2.0 + self.rack.dedendum * module,
        );
        let tip = (
            Level {
                radial: 1.0,
                ..Level::constant(-hob)
            },
            Level::constant(self.rack.root_radius * module),
        );
        let motion = (self.worm_frame(), Motion::Sliding(Vec3::z() * radius));
        let flanks = Side::BOTH.map(|side| Flank {
            cutter: Cutter::new(self.helicoid(-side.sign(), true), tip, motion, [0.0, 1.0]),
            turn: self.half_angle(teeth),
        });
        let (center, throat) = (
            self.center_distance() - radius,
            self.worm.diameter / 2.0 - self.rack.addendum * module,
        );
        // The outside cylinder stands half a module above the throat.
        let knee = (throat * throat - (throat - module / 2.0).max(0.0).powi(2)).sqrt();
        let (half, arc) = (
            face_width / 2.0,
            Tip::Throat {
                center,
                radius: throat,
            },
        );
        let outside = Tip::Straight([center - (throat * throat - knee * knee).sqrt(); 2]);
        let stretches = match half > knee + 0.02 * module {
            true => vec![
                ([-half, -knee], outside),
                ([-knee, knee], arc),
                ([knee, half], outside),
            ],
            false => vec![([-half, half], arc)],
        };
        let outline = Outline::new(
            stretches
                .into_iter()
                .map(|(span, tip)| Stretch { span, tip })
                .collect(),
        );
        let chart = Chart::cone(Vec2::new(radius, 0.0), Angle::ZERO);
        Form::new(
            chart,
            self.wheel_teeth,
            self.worm.normal_module(),
            flanks,
            outline,
            radius * self.slant(),
        )
    }
}
