//! External gears cut by a rack, rings cut by a pinion, and racks.

use gear_math::cylindrical::Gear;
use gear_math::{Angle, Hand};

use crate::chart::Chart;
use crate::cut::cutter::{Cutter, Lengthwise};
use crate::cut::form::{Flank, Form, Sweep};
use crate::cut::generation::{Motion, Setup};
use crate::cut::level::Level;
use crate::cut::outline::{Outline, Stretch, Tip};
use crate::cut::rounded_tip::RoundedTip;
use crate::cut::tools::rack::Rack;
use crate::cut::tools::shaper::Shaper;
use crate::space::{Pose, Vec2, Vec3, frame};
use crate::twos::Side;

/// A gear on a parallel axis. Its frame has the middle of the face on z = 0.
#[derive(Clone, Copy, Debug)]
pub struct Cylindrical {
    /// Its sizes.
    pub gear: Gear,
    /// Its hand; for a herringbone, that of the lower half.
    pub hand: Hand,
    /// Whether the helix turns back at mid-face.
    pub herringbone: bool,
    /// Its face width.
    pub face_width: f64,
}

/// The pinion-shaped cutter of a ring. It is lengthened to reach the ring's root.
#[derive(Clone, Copy, Debug)]
pub struct RingCutter {
    /// Its tooth count.
    pub teeth: f64,
    /// The ring's diameter on which it rolls.
    pub rolling_diameter: f64,
}

impl Cylindrical {
    /// An external gear.
    pub fn external(&self) -> Form {
        let radius = self.gear.reference_diameter() / 2.0;
        let chart = Chart::cone(Vec2::new(radius, 0.0), Angle::ZERO);
        let rolling = Setup {
            frame: Pose::identity(),
            motion: Motion::Sliding(Vec3::y() * radius),
        };
        let flanks = self.rack_cut(&chart, rolling);
        self.form(chart, self.gear.teeth as u32, flanks)
    }

    /// A rack of so many teeth, centred on x = 0.
    pub fn rack(&self, count: u32) -> Form {
        let chart = Chart::rack();
        // The tool's heights run along its X, and a rack's along Y.
        let plunging = Setup {
            frame: frame(Vec3::y(), Vec3::z(), Vec3::zeros()),
            motion: Motion::Plunging,
        };
        let flanks = self.rack_cut(&chart, plunging);
        let pitch = self.gear.pitch();
        Form {
            pitch,
            datum: -pitch * f64::from(count - 1) / 2.0,
            ..self.form(chart, count, flanks)
        }
    }

    /// An internal gear, with a space on +X. Its count and diameters in `gear` are negative.
    pub fn ring(&self, cutter: RingCutter) -> Form {
        let radius = -self.gear.reference_diameter() / 2.0;
        let chart = Chart::cone(Vec2::new(radius, 0.0), Angle::STRAIGHT);
        let flanks = Side::BOTH.map(|side| self.shaper_cut(cutter, side));
        let form = self.form(chart, -self.gear.teeth as u32, flanks);
        Form {
            datum: form.pitch / 2.0,
            ..form
        }
    }

    /// The helix angle, negative for a left hand.
    fn helix(&self) -> Angle {
        self.gear.helix_angle * self.hand.sign()
    }

    fn rounded(&self, beyond: Level) -> RoundedTip {
        let radius = Level::constant(self.gear.rack.root_radius * self.gear.module);
        RoundedTip { beyond, radius }
    }

    /// The flanks that the basic rack leaves, with its pitch plane on the reference surface.
    fn rack_cut(&self, chart: &Chart, setup: Setup) -> [Flank; 2] {
        let gear = &self.gear;
        let radius = chart.origin.x;
        let tip = self.rounded(Level {
            linear: -Vec3::x(),
            ..Level::constant(radius - gear.dedendum())
        });
        let arm = chart.arm(chart.origin);
        let half_tooth = gear.tooth_thickness() / (2.0 * arm * gear.helix_angle.cos());
        Side::BOTH.map(|side| {
            let tool = Rack::new(radius, gear.rack.pressure_angle, self.helix(), side);
            Flank {
                cutter: Cutter::new(tool, tip, setup, Lengthwise::WITH_FACE),
                turn: half_tooth,
            }
        })
    }

    /// The flank that a pinion leaves in a ring's transverse section.
    fn shaper_cut(&self, cutter: RingCutter, side: Side) -> Flank {
        let gear = &self.gear;
        let rolling = cutter.rolling_diameter;
        let ratio = -gear.teeth / cutter.teeth;
        let shaper = Shaper {
            radius: rolling / 2.0 / ratio,
            pressure_angle: gear.pressure_angle_at(-rolling),
            side,
        };
        let center_distance = rolling / 2.0 - shaper.radius;
        let root_radius = -gear.root_diameter() / 2.0;
        let tip = self.rounded(Level::outside_cylinder(root_radius - center_distance));
        let setup = Setup {
            frame: Pose::translation(center_distance, 0.0, 0.0),
            motion: Motion::Turning(ratio),
        };
        Flank {
            // A ring's `along` runs down Z.
            cutter: Cutter::new(shaper, tip, setup, Lengthwise::falling_from(0.0)),
            turn: gear.thickness_at(-rolling) / rolling,
        }
    }

    fn outline(&self) -> Outline {
        let half = self.face_width / 2.0;
        let tip = Tip::level(self.gear.addendum());
        Outline::new(if self.herringbone {
            vec![Stretch::new(-half, 0.0, tip), Stretch::new(0.0, half, tip)]
        } else {
            vec![Stretch::new(-half, half, tip)]
        })
    }

    fn form(&self, chart: Chart, count: u32, flanks: [Flank; 2]) -> Form {
        let gear = &self.gear;
        let arm = chart.arm(chart.origin);
        let turn_per_z = self.helix().tan() / arm;
        let sweep = if self.herringbone {
            // The lower half has the hand, and there z falls away from the middle.
            Sweep::Herringbone(-turn_per_z)
        } else {
            Sweep::Helical(turn_per_z * chart.forward().y)
        };
        let lever = arm * gear.rack.pressure_angle.cos() * gear.helix_angle.cos();
        Form {
            sweep,
            ..Form::new(chart, count, gear.module, flanks, self.outline(), lever)
        }
    }
}
