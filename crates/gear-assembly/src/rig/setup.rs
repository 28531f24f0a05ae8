//! A set before it is cut.

use std::f64::consts::TAU;

use gear_math::Angle;
use gear_profile::{Form, Meshing, Pose, Vec3};

use crate::model::{Mesh, MeshKind, Motion, PartId, SectionId};

/// One of the spec's parts, before it is cut.
pub struct Blank {
    pub name: String,
    pub form: Form,
    /// How far below the tip one pair of teeth stops carrying alone. Tip relief begins there.
    pub relief_length: f64,
}

/// A place for a blank in the assembly. Each becomes a part on a shaft of its own.
pub struct Station {
    pub name: String,
    /// The index of its blank.
    pub blank: usize,
    /// From the frame of the blank's form to the assembly's.
    pub placement: Pose,
    pub motion: Motion,
}

/// Two stations in mesh. The second is turned to fit the first, unless an earlier link has done so.
#[derive(Clone, Copy)]
pub struct Link {
    pub stations: [PartId; 2],
    /// A point that the teeth of both pass.
    pub pitch_point: Vec3,
    pub meshing: Meshing,
}

/// A set before it is cut.
pub struct Rig {
    pub blanks: Vec<Blank>,
    pub stations: Vec<Station>,
    pub links: Vec<Link>,
}

/// Where a wheel stands to its pinion, and how it turns.
pub struct Mate {
    /// From the frame of the wheel's form to that of the pinion's.
    pub placement: Pose,
    /// The pinion's turns for one of the wheel, each about its own +Z.
    pub ratio: f64,
    /// In the pinion's frame.
    pub pitch_point: Vec3,
    pub meshing: Meshing,
}

impl Rig {
    /// A pinion on the origin, and its wheel.
    pub fn pair([pinion, wheel]: [Blank; 2], mate: Mate) -> Self {
        let first = Station {
            name: pinion.name.clone(),
            blank: 0,
            placement: Pose::identity(),
            motion: Motion::Turning(TAU),
        };
        let second = Station {
            name: wheel.name.clone(),
            blank: 1,
            placement: mate.placement,
            motion: Motion::Turning(TAU / mate.ratio),
        };
        let link = Link {
            stations: [0, 1],
            pitch_point: mate.pitch_point,
            meshing: mate.meshing,
        };
        Self {
            blanks: vec![pinion, wheel],
            stations: vec![first, second],
            links: vec![link],
        }
    }
}

impl Link {
    /// The mesh that this link becomes. The angles are those of [`Mesh`].
    pub fn mesh(&self, pressure_angles: [Angle; 2], slant: Angle, kind: MeshKind) -> Mesh {
        Mesh {
            members: self.stations.map(|part| SectionId { part, index: 0 }),
            pitch_point: self.pitch_point,
            pressure_angles,
            slant,
            base_pitch: self.meshing.base_pitch,
            backlash: self.meshing.backlash,
            kind,
        }
    }
}
