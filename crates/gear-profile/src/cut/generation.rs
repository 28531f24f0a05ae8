//! The equation of meshing: when a point of a moving tool cuts the part.
//!
//! A generated flank is the envelope of the tool's positions. A point of the tool lies on that
//! envelope at the moment when it slides along the part, neither into it nor away: when its normal
//! n is square to its velocity v relative to the part, n · v = 0 (Litvin and Fuentes, *Gear
//! Geometry and Applied Theory*).
//!
//! The part turns about its Z axis, and the tool is assumed to slide or turn at a constant ratio to
//! it. Then the equation has a closed form, so the result is exact to rounding and takes no search.
//! It is only a necessary condition: the tool may later cut the same point away again, which is
//! undercut.

use crate::cut::spot::Spot;
use crate::space::{Pose, Vec2, Vec3};

/// What the tool does, in its own frame, while the part turns by one radian about its Z axis.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Motion {
    /// Nothing moves: the part takes the tool's own shape.
    Plunging,
    /// The tool moves by this vector, as a rack or the threads of a hob do.
    Sliding(Vec3),
    /// The tool turns by this angle about its Z axis.
    Turning(f64),
}

/// Where a tool stands and how it moves.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Setup {
    /// From the tool's frame to the part's, before either has moved.
    pub frame: Pose,
    pub motion: Motion,
}

impl Setup {
    /// For a tool that has the shape of the space, and is given in the part's own frame.
    pub fn sunk() -> Self {
        Self {
            frame: Pose::identity(),
            motion: Motion::Plunging,
        }
    }
}

/// A spot of the tool at the moment when it cuts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Contact {
    /// Where it is then, in the frame that the part had before it turned.
    pub spot: Spot,
    moment: Moment,
}

/// When a spot cuts.
#[derive(Clone, Copy, Debug)]
enum Moment {
    /// When the part has turned by this angle.
    PartAt(f64),
    /// When the tool, which turns `ratio` times as fast, has its +X in this direction.
    ToolToward { direction: Vec2, ratio: f64 },
}

impl Contact {
    /// How far the part has turned by then. It may take an arctangent, which a search need not pay
    /// for at every step.
    pub fn turn(&self) -> f64 {
        match self.moment {
            Moment::PartAt(turn) => turn,
            Moment::ToolToward { direction, ratio } => direction.y.atan2(direction.x) / ratio,
        }
    }
}

/// Each spot of a turning tool satisfies the equation twice in a turn, to either side of one angle.
/// Only one of the two is in the mesh.
#[derive(Clone, Copy, Debug)]
enum Branch {
    Above,
    Below,
}

/// A setup, made ready to solve the equation of meshing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Generation {
    setup: Setup,
    /// The direction of the part's axis, in the tool's frame.
    axis: Vec3,
    /// A point of that axis.
    center: Vec3,
    /// `axis` × `center`, which every spot of a turning tool needs.
    offset: Vec3,
    branch: Branch,
}

impl Generation {
    /// `reference` is a spot of the tool that cuts near the start of the motion. The branch on
    /// which it does so is kept for the whole flank, which therefore cannot jump.
    pub fn new(setup: Setup, reference: Option<Spot>) -> Self {
        let part_to_tool = setup.frame.inverse();
        let axis = part_to_tool.rotation * Vec3::z();
        let center = part_to_tool.translation.vector;
        let [above, below] = [Branch::Above, Branch::Below].map(|branch| Self {
            setup,
            axis,
            center,
            offset: axis.cross(&center),
            branch,
        });
        let travel = |generation: &Self| {
            let contact = reference.and_then(|spot| generation.cut(spot));
            contact.map_or(f64::INFINITY, |contact| contact.turn().abs())
        };
        if travel(&below) < travel(&above) {
            below
        } else {
            above
        }
    }

    /// Where and when a spot of the tool cuts. `None` if it never does.
    #[inline(always)]
    pub fn cut(&self, spot: Spot) -> Option<Contact> {
        let (there, moment) = match self.setup.motion {
            Motion::Plunging => (spot, Moment::PartAt(0.0)),
            Motion::Sliding(velocity) => {
                let turn = self.turn_of_part(spot, velocity)?;
                let point = spot.point + velocity * turn;
                (Spot { point, ..spot }, Moment::PartAt(turn))
            }
            Motion::Turning(ratio) => {
                let direction = self.turn_of_tool(spot, ratio)?;
                let moment = Moment::ToolToward { direction, ratio };
                (spot.turned_toward(direction), moment)
            }
        };
        Some(Contact {
            spot: there.moved(&self.setup.frame),
            moment,
        })
    }

    /// The turn φ of the part at which a spot of a sliding tool cuts, if it ever does.
    ///
    /// The point p is then at p + φ v. With the part's axis k through o, the equation is
    /// n · (v − k × (p + φ v − o)) = 0, which is linear in φ.
    fn turn_of_part(&self, spot: Spot, velocity: Vec3) -> Option<f64> {
        let part_velocity = self.axis.cross(&(spot.point - self.center));
        let closing_at_start = spot.normal.dot(&(velocity - part_velocity));
        let turn = closing_at_start / spot.normal.dot(&self.axis.cross(&velocity));
        turn.is_finite().then_some(turn)
    }

    /// (cos ψ, sin ψ) for the turn ψ of the tool at which its spot cuts, if it ever does.
    ///
    /// With the ratio i and the part's axis k through o, the equation is
    /// (i Z − k) · (p × n) + (k × o) · n = 0. Turning p and n by ψ about Z makes that
    /// a cos ψ + b sin ψ + c = 0, which is a line with the normal (a, b). It crosses the unit
    /// circle to either side of its point nearest to the origin.
    #[inline(always)]
    fn turn_of_tool(&self, spot: Spot, ratio: f64) -> Option<Vec2> {
        let Spot { point, normal } = spot;
        let moment = point.cross(&normal);
        let offset = self.offset;
        let a = normal.xy().dot(&offset.xy()) - moment.xy().dot(&self.axis.xy());
        let b = normal.xy().perp(&offset.xy()) - moment.xy().perp(&self.axis.xy());
        let c = (ratio - self.axis.z) * moment.z + offset.z * normal.z;
        let squared = a * a + b * b;
        let nearest = Vec2::new(a, b) * -c;
        let half_chord = Vec2::new(-b, a) * (squared - c * c).sqrt();
        let crossing = match self.branch {
            Branch::Above => nearest + half_chord,
            Branch::Below => nearest - half_chord,
        };
        let direction = crossing / squared;
        direction.x.is_finite().then_some(direction)
    }
}
