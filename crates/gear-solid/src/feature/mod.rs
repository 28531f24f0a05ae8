//! The features of a part, each in a file of its own.
//!
//! A feature has two chances to act. One that is a body of revolution edits the blank's profile,
//! before there are any faces. Any other adds its faces to the shell afterwards.

pub(crate) mod bore;
pub(crate) mod hub;

use crate::brep::shell::Brep;
use crate::describe::blank::Blank;
use crate::describe::carrier::Seats;
use crate::error::SolidError;
use bore::Bore;
use hub::Hub;

/// Something that is added to a part or taken from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Feature {
    /// A hole right through, on the axis.
    Bore(Bore),
    /// A boss about the axis: on top of a disc, and at the back of a cone.
    Hub(Hub),
}

impl Feature {
    /// Claims the room that it needs on the flat faces of a cone.
    pub(crate) fn claim(&self, seats: &mut Seats) {
        match self {
            Self::Bore(bore) => {
                seats.back = seats.back.max(bore.reach());
                seats.front = seats.front.max(bore.reach());
            }
            Self::Hub(hub) => seats.back = seats.back.max(hub.diameter / 2.0),
        }
    }

    /// Edits the profile.
    pub(crate) fn shape(&self, blank: &mut Blank) -> Result<(), SolidError> {
        match self {
            Self::Hub(hub) => hub.shape(blank),
            Self::Bore(_) => Ok(()),
        }
    }

    /// Adds faces to the shell, which by then stands on z = 0.
    pub(crate) fn cut(&self, brep: &mut Brep) -> Result<(), SolidError> {
        match self {
            Self::Bore(bore) => bore.cut(brep),
            Self::Hub(_) => Ok(()),
        }
    }
}
