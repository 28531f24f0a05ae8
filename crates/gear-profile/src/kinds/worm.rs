//! Worms, and the throated wheels that they hob.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use gear_math::cylindrical::Gear;
use gear_math::worm::Worm;
use gear_math::{Angle, BasicRack, Error, Hand};

use crate::chart::Chart;
use crate::cut::cutter::{Cutter, Lengthwise};
use crate::cut::form::{Flank, Form, Sweep};
use crate::cut::generation::{Motion, Setup};
use crate::cut::level::Level;
use crate::cut::outline::{Outline, Stretch, Tip};
use crate::cut::rounded_tip::RoundedTip;
use crate::cut::tool::Shaped;
use crate::cut::tools::helicoid::{Facing, Helicoid, Ruling};
use crate::kinds::cylindrical::Cylindrical;
use crate::space::{Pose, Vec2, Vec3, frame};
use crate::twos::Side;

/// How far the wheel's outside cylinder stands above the bottom of its throat, in modules. Without
/// that cylinder, the throat would run up into sharp horns at the ends of a wide face. Empirical.
const THROAT_DEPTH: f64 = 0.5;

/// The narrowest outside cylinder beside the throat, in modules. A narrower one would be a sliver,
/// so the throat runs to the ends instead. Empirical.
const LEAST_SHOULDER: f64 = 0.02;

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
    /// The worm's frame in the wheel's.
    pub fn worm_frame(&self) -> Pose {
        frame(-Vec3::x(), Vec3::y(), Vec3::x() * self.center_distance())
    }

    /// The worm as a helical gear with one tooth for each start. A ZI worm is exactly that.
    pub fn as_helical(&self) -> Result<Gear, Error> {
        let lead_angle = self.worm.lead_angle();
        let mut gear = Gear::new(self.worm.normal_module(), self.worm.starts)?;
        gear.helix_angle = Angle::RIGHT - lead_angle;
        gear.backlash = self.backlash;
        // A gear's proportions count in normal modules, which are smaller than axial ones.
        gear.rack = self.rack;
        gear.rack.addendum /= lead_angle.cos();
        gear.rack.dedendum /= lead_angle.cos();
        gear.rack.root_radius /= lead_angle.cos();
        Ok(gear)
    }

    /// The worm's threads.
    pub fn worm(&self, length: f64) -> Result<Form, Error> {
        if self.form != WormForm::Involute {
            return Ok(self.turned_worm(length));
        }
        let helical = Cylindrical {
            gear: self.as_helical()?,
            hand: self.hand,
            herringbone: false,
            face_width: length,
        };
        Ok(helical.external())
    }

    /// The wheel's teeth: the envelope of the worm as a hob of any length.
    pub fn wheel(&self, face_width: f64) -> Form {
        let radius = self.wheel_radius();
        let hob_radius = self.worm_radius() + self.rack.dedendum * self.worm.module;
        let tip = self.rounded(Level::outside_cylinder(hob_radius));
        // Turning a thread is the same as sliding it along its axis.
        let setup = Setup {
            frame: self.worm_frame(),
            motion: Motion::Sliding(Vec3::z() * radius),
        };
        let flanks = Side::BOTH.map(|side| {
            // The hob's Z runs the way that the wheel's angle grows, and its flank faces the tooth.
            let hob = self.helicoid(Facing::of(-side.sign()), Shaped::LikeTooth);
            Flank {
                cutter: Cutter::new(hob, tip, setup, Lengthwise::WITH_FACE),
                turn: self.half_tooth(f64::from(self.wheel_teeth)),
            }
        });
        let chart = Chart::cone(Vec2::new(radius, 0.0), Angle::ZERO);
        let module = self.worm.normal_module();
        let outline = self.wheel_outline(face_width);
        let lever = radius * self.slant();
        Form::new(chart, self.wheel_teeth, module, flanks, outline, lever)
    }

    /// A ZA or ZN worm, whose space has the very shape of the lathe tool's path.
    fn turned_worm(&self, length: f64) -> Form {
        let worm = &self.worm;
        let chart = Chart::cone(Vec2::new(self.worm_radius(), 0.0), Angle::ZERO);
        let above_root = Level::above(&chart, -self.rack.dedendum * worm.module, 0.0);
        let tip = self.rounded(above_root.negated());
        let flanks = Side::BOTH.map(|side| {
            // On a right-hand thread, the flank ahead faces down.
            let facing = Facing::of(-side.sign() * self.hand.sign());
            let space = self.helicoid(facing, Shaped::LikeSpace);
            Flank {
                cutter: Cutter::new(space, tip, Setup::sunk(), Lengthwise::WITH_FACE),
                turn: self.half_tooth(worm.starts),
            }
        });
        let addendum = self.rack.addendum * worm.module;
        let outline = Outline::straight([-length / 2.0, length / 2.0], [addendum; 2]);
        let count = worm.starts as u32;
        let lever = self.advance() * self.slant();
        Form {
            sweep: Sweep::Helical(self.hand.sign() / self.advance()),
            ..Form::new(chart, count, worm.normal_module(), flanks, outline, lever)
        }
    }

    /// A throat about the worm's axis, between two shoulders if the face is wide enough.
    fn wheel_outline(&self, face_width: f64) -> Outline {
        let module = self.worm.module;
        let center = self.center_distance() - self.wheel_radius();
        let radius = self.worm_radius() - self.rack.addendum * module;
        let throat = Tip::Throat { center, radius };
        // The knee is where the throat meets the outside cylinder.
        let below_center = (radius - THROAT_DEPTH * module).max(0.0);
        let knee = (radius * radius - below_center.powi(2)).sqrt();
        let shoulder = Tip::level(center - (radius * radius - knee * knee).sqrt());
        let half = face_width / 2.0;
        Outline::new(if half > knee + LEAST_SHOULDER * module {
            vec![
                Stretch::new(-half, -knee, shoulder),
                Stretch::new(-knee, knee, throat),
                Stretch::new(knee, half, shoulder),
            ]
        } else {
            vec![Stretch::new(-half, half, throat)]
        })
    }

    fn worm_radius(&self) -> f64 {
        self.worm.diameter / 2.0
    }

    fn wheel_radius(&self) -> f64 {
        self.worm.module * f64::from(self.wheel_teeth) / 2.0
    }

    fn center_distance(&self) -> f64 {
        let teeth = f64::from(self.wheel_teeth);
        self.worm.center_distance(teeth, self.shift)
    }

    /// How far a thread moves along the axis in one radian, whatever its hand.
    fn advance(&self) -> f64 {
        self.worm.lead() / TAU
    }

    /// How far a flank moves along its normal when it moves 1 mm along the worm's axis.
    fn slant(&self) -> f64 {
        self.worm.pressure_angle.cos() * self.worm.lead_angle().cos()
    }

    /// Half the angle of a tooth on the worm's reference line, for a part with so many teeth.
    fn half_tooth(&self, teeth: f64) -> f64 {
        // Both in axial modules. Each part gives half of the backlash.
        let thinning = self.backlash / (2.0 * self.slant() * self.worm.module);
        let thickness = FRAC_PI_2 - thinning;
        thickness / teeth
    }

    fn rounded(&self, beyond: Level) -> RoundedTip {
        let radius = Level::constant(self.rack.root_radius * self.worm.module);
        RoundedTip { beyond, radius }
    }

    /// The flank that crosses +X on the reference cylinder.
    fn helicoid(&self, facing: Facing, shaped: Shaped) -> Helicoid {
        let alpha = self.worm.pressure_angle;
        let gamma = self.worm.lead_angle();
        // On the reference cylinder, square to the thread and out of it.
        let across = Vec3::new(0.0, -self.hand.sign() * gamma.sin(), gamma.cos()) * facing.sign();
        let normal = Vec3::x() * alpha.sin() + across * alpha.cos();
        let ruling = match self.form {
            WormForm::Axial => self.axial_ruling(facing),
            WormForm::Normal => self.normal_ruling(across),
            WormForm::Involute => self.involute_ruling(normal),
        };
        Helicoid {
            ruling,
            advance: self.hand.sign() * self.advance(),
            facing,
            fixed_normal: (self.form == WormForm::Involute).then_some(normal),
            shaped,
        }
    }

    /// ZA: the line lies in a plane through the axis.
    fn axial_ruling(&self, facing: Facing) -> Ruling {
        let lean = self.worm.axial_pressure_angle().tan();
        Ruling {
            origin: Vec3::x() * self.worm_radius(),
            outward: Vec3::new(1.0, 0.0, -facing.sign() * lean),
        }
    }

    /// ZI: the line touches the base helix. It is the steepest one in the flank's tangent plane.
    fn involute_ruling(&self, normal: Vec3) -> Ruling {
        let steepest = Vec3::z() - normal * normal.z;
        Ruling {
            origin: Vec3::x() * self.worm_radius(),
            outward: steepest / steepest.x,
        }
    }

    /// ZN: the line lies in the plane that is square to the middle of the space, and passes a
    /// quarter of a normal pitch from that middle.
    fn normal_ruling(&self, across: Vec3) -> Ruling {
        let outward = Vec3::x() - across * self.worm.pressure_angle.tan();
        let quarter_pitch = PI * self.worm.normal_module() / 4.0;
        let beside = Vec3::x() * self.worm_radius() - across * quarter_pitch;
        // It pierces the reference cylinder at `beside + s · outward`, where a s² + 2 b s + y² = 0.
        let a = outward.xy().norm_squared();
        let b = outward.xy().dot(&beside.xy());
        let s = ((b * b - a * beside.y * beside.y).sqrt() - b) / a;
        let pierced = beside + outward * s;
        // Slide the line along the axis, until the helix through +X meets it there.
        let z = self.hand.sign() * self.advance() * pierced.y.atan2(pierced.x);
        Ruling {
            origin: Vec3::new(pierced.x, pierced.y, z),
            outward,
        }
    }
}
