//! The figures of how parts and meshes will run.

use gear_profile::Roll;

use super::figures::Figures;
use super::quantity::Quantity as Q;
use crate::analysis::{
    Drive, FlankRating, MeshForces, Movement, Output, PartLoad, Quality, RootRating,
};
use crate::vocabulary::Choice;

/// Of a part.
impl Figures {
    pub(super) fn add_movement(&mut self, movement: Movement) {
        match movement {
            Movement::Turning { speed, sense } => {
                self.put(Q::Speed, speed);
                self.put(Q::Direction, sense.map_or("held", Choice::word));
            }
            Movement::Sliding { speed } => self.put(Q::LinearSpeed, speed),
        }
    }

    pub(super) fn add_part_load(&mut self, load: &PartLoad) {
        self.put(Q::Torque, load.torque);
        self.put(Q::ShaftLoad, load.shaft_load);
        self.put(Q::Thrust, load.thrust);
        if let Some([first, second]) = load.bearings {
            self.put(Q::FirstBearingPosition, first.position);
            self.put(Q::FirstBearingRadial, first.radial());
            self.put(Q::FirstBearingForce, <[f64; 3]>::from(first.force));
            self.put(Q::SecondBearingPosition, second.position);
            self.put(Q::SecondBearingRadial, second.radial());
            self.put(Q::SecondBearingForce, <[f64; 3]>::from(second.force));
        }
    }

    pub(super) fn add_root_rating(&mut self, root: &RootRating) {
        self.put(Q::BendingGeometryFactor, root.worst.geometry_factor);
        self.put(Q::NominalBendingStress, root.worst.nominal);
        self.put(Q::BendingStress, root.worst.stress);
        self.put(Q::BendingSafety, root.safety);
    }
}

/// Of a mesh.
impl Figures {
    pub(super) fn add_quality(&mut self, quality: &Quality) {
        self.put(Q::ContactRatio, quality.generated_contact_ratio);
        self.put(Q::TotalContactRatio, quality.generated_contact_ratio);
        self.put(Q::Friction, quality.friction);
        self.put(Q::Efficiency, quality.efficiency);
        self.put(Q::SlidingRatio, quality.sliding_ratio);
        self.put(Q::SlidingSpeed, quality.sliding_speed);
        self.put(Q::RelativeSpeed, quality.relative_speed);
        if let Some(efficiency) = quality.back_driving_efficiency {
            self.put(Q::BackDrivingEfficiency, efficiency);
            self.put(Q::SelfLocking, efficiency <= 0.0);
        }
        if let Some(plane) = &quality.plane {
            self.put(Q::SpecificSliding, plane.specific_sliding);
            self.put(Q::TotalSliding, plane.total_sliding);
            self.put(Q::MinimumPinionTeeth, plane.minimum_pinion_teeth);
            self.put(Q::MaximumAddendum, plane.maximum_addendum);
        }
    }

    pub(super) fn add_forces(&mut self, forces: &MeshForces) {
        self.put(Q::TangentialForce, forces.on.map(|on| on.tangential));
        self.put(Q::RadialForce, forces.on.map(|on| on.radial));
        self.put(Q::AxialForce, forces.on.map(|on| on.axial));
        self.put(Q::TotalForce, [forces.total; 2]);
        self.put(Q::PulledIntoMesh, forces.pulls_pinion_into_mesh);
    }

    pub(super) fn add_flank_rating(&mut self, flank: &FlankRating) {
        self.put(Q::ContactGeometryFactor, flank.contact.geometry_factor);
        self.put(Q::DesignTorque, flank.contact.design_torque);
        self.put(Q::NominalContactStress, flank.contact.nominal);
        self.put(Q::ContactStress, flank.contact.stress);
        self.put(Q::ContactSafety, flank.safety);
    }

    pub(super) fn add_roll(&mut self, roll: &Roll) {
        self.put(Q::RollBacklash, roll.backlash);
        self.put(Q::TransmissionError, roll.transmission_error);
        self.put(Q::ContactShare, roll.contact);
        self.put(Q::Collides, roll.collides);
    }
}

/// Of the whole set.
impl Figures {
    pub(super) fn add_drive(&mut self, drive: &Drive) {
        match drive.output {
            Output::Shaft {
                ratio,
                speed,
                torque,
            } => {
                self.put(Q::DriveRatio, ratio);
                self.put(Q::OutputSpeed, speed);
                self.put(Q::OutputTorque, torque);
            }
            Output::Rack { force } => self.put(Q::OutputForce, force),
        }
        self.put(Q::CarrierSpeed, drive.carrier_speed);
    }
}
