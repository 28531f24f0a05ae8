//! External gears cut by a rack, rings cut by a pinion, and racks.

use gear_math::cylindrical::Gear;
use gear_math::{Angle, Hand};

use crate::cut::tools::{Rack, Shaper};
use crate::cut::{Cutter, Flank, Level, Motion, Stretch, Sweep, Tip};
use crate::{Chart, Form, Outline, Pose, Side, Vec2, Vec3, frame};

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
    fn helix(&self) -> Angle {
        self.gear.helix_angle * self.hand.sign()
    }

    fn tip_radius(&self) -> Level {
        Level::constant(self.gear.rack.root_radius * self.gear.module)
    }

    fn form(&self, chart: Chart, count: u32, flanks: [Flank; 2]) -> Form {
        let (gear, half) = (&self.gear, self.face_width / 2.0);
        let spans = if self.herringbone {
            vec![[-half, 0.0], [0.0, half]]
        } else {
            vec![[-half, half]]
        };
        let tip = Tip::Straight([gear.addendum(); 2]);
        let outline = Outline::new(
            spans
                .into_iter()
                .map(|span| Stretch { span, tip })
                .collect(),
        );
        let arm = chart.arm(chart.origin);
        let rate = self.helix().tan() / arm;
        let lever = arm * gear.rack.pressure_angle.cos() * gear.helix_angle.cos();
        Form {
            sweep: if self.herringbone {
                Sweep::Herringbone(-rate)
            } else {
                Sweep::Helical(rate * chart.up.x)
            },
            ..Form::new(chart, count, gear.module, flanks, outline, lever)
        }
    }

    /// The flanks that the basic rack leaves, with its pitch plane at `radius`.
    fn rack_cut(&self, radius: f64, arm: f64, motion: (Pose, Motion)) -> [Flank; 2] {
        let gear = &self.gear;
        let tip = Level {
            linear: -Vec3::x(),
            ..Level::constant(radius - gear.dedendum())
        };
        Side::BOTH.map(|side| {
            let tool = Rack::new(radius, gear.rack.pressure_angle, self.helix(), side);
            let turn = gear.tooth_thickness() / (2.0 * arm * gear.helix_angle.cos());
            Flank {
                cutter: Cutter::new(tool, (tip, self.tip_radius()), motion, [0.0, 1.0]),
                turn,
            }
        })
    }

    /// An external gear.
    pub fn external(&self) -> Form {
        let radius = self.gear.reference_diameter() / 2.0;
        let flanks = self.rack_cut(
            radius,
            radius,
            (Pose::identity(), Motion::Sliding(Vec3::y() * radius)),
        );
        self.form(
            Chart::cone(Vec2::new(radius, 0.0), Angle::ZERO),
            self.gear.teeth as u32,
            flanks,
        )
    }

    /// A rack of so many teeth, centred on x = 0.
    pub fn rack(&self, count: u32) -> Form {
        let flanks = self.rack_cut(
            0.0,
            1.0,
            (frame(Vec3::y(), Vec3::z(), Vec3::zeros()), Motion::Plunging),
        );
        let pitch = self.gear.pitch();
        Form {
            pitch,
            datum: -pitch * f64::from(count - 1) / 2.0,
            ..self.form(Chart::rack(), count, flanks)
        }
    }

    /// An internal gear, with a space on +X.
    pub fn ring(&self, cutter: RingCutter) -> Form {
        let (gear, rolling) = (&self.gear, cutter.rolling_diameter);
        let ratio = -gear.teeth / cutter.teeth;
        let (radius, pressure_angle) = (rolling / 2.0 / ratio, gear.pressure_angle_at(-rolling));
        let offset = rolling / 2.0 - radius;
        let tip = Level {
            radial: 1.0,
            ..Level::constant(gear.root_diameter() / 2.0 + offset)
        };
        let motion = (Pose::translation(offset, 0.0, 0.0), Motion::Turning(ratio));
        let flanks = Side::BOTH.map(|side| Flank {
            cutter: Cutter::new(
                Shaper {
                    radius,
                    pressure_angle,
                    side,
                },
                (tip, self.tip_radius()),
                motion,
                [0.0, -1.0],
            ),
            turn: gear.thickness_at(-rolling) / rolling,
        });
        let chart = Chart::cone(
            Vec2::new(-gear.reference_diameter() / 2.0, 0.0),
            Angle::STRAIGHT,
        );
        let form = self.form(chart, -gear.teeth as u32, flanks);
        Form {
            datum: form.pitch / 2.0,
            ..form
        }
    }
}
