//! A whole part in its own frame.

use gear_profile::{Teeth, Vec2};

use crate::brep::shell::Brep;
use crate::describe::blank::Blank;
use crate::describe::carrier::{Carrier, Seats};
use crate::error::SolidError;
use crate::feature::Feature;
use crate::feature::bore::Bore;
use crate::feature::hub::Hub;
use crate::lower::lower;
use crate::read::axial::AxialSection;
use crate::read::size::{EndFace, Footprint};
use crate::section::Section;

/// A whole part in its own frame: the axis is Z and the lowest face lies on z = 0.
#[derive(Clone, Debug)]
pub struct Solid {
    brep: Brep,
    features: Vec<Feature>,
}

impl Solid {
    /// Any blank with its features, stood on z = 0.
    pub fn new(mut blank: Blank, features: Vec<Feature>) -> Result<Self, SolidError> {
        for feature in &features {
            feature.shape(&mut blank)?;
        }
        blank.stand();
        let mut brep = lower(blank)?;
        for feature in &features {
            feature.cut(&mut brep)?;
        }
        Ok(Self { brep, features })
    }

    /// A part with one toothed section, stood on z = 0.
    pub fn gear(
        teeth: Teeth,
        carrier: Carrier,
        features: Vec<Feature>,
    ) -> Result<Self, SolidError> {
        let mut seats = Seats::default();
        for feature in &features {
            feature.claim(&mut seats);
        }
        Self::new(Blank::gear(teeth, carrier, seats)?, features)
    }

    /// Its boundary.
    pub fn brep(&self) -> &Brep {
        &self.brep
    }

    /// The toothed sections, from the bottom up.
    pub fn sections(&self) -> &[Section] {
        self.brep.sections()
    }

    /// The features, as they were given.
    pub fn features(&self) -> &[Feature] {
        &self.features
    }

    /// The bore.
    pub fn bore(&self) -> Option<Bore> {
        self.features.iter().find_map(|feature| match feature {
            Feature::Bore(bore) => Some(*bore),
            _ => None,
        })
    }

    /// The hub.
    pub fn hub(&self) -> Option<Hub> {
        self.features.iter().find_map(|feature| match feature {
            Feature::Hub(hub) => Some(*hub),
            _ => None,
        })
    }

    /// The volume, in mm³.
    pub fn volume(&self) -> f64 {
        self.brep.volume()
    }

    /// The greatest distance from the axis (for a rack, the greatest y) and the greatest z.
    pub fn extent(&self) -> Vec2 {
        self.brep.extent()
    }

    /// The number of faces on the teeth, by which the size of a file is judged.
    pub fn face_count(&self) -> u64 {
        let mut count = 0;
        for row in self.brep.rows() {
            let teeth = self.brep.teeth(row);
            count += u64::from(row.pitches) * (teeth.bands.len() * teeth.strips.len()) as u64;
        }
        count
    }

    /// The last flat face at each end: `[bottom, top]`.
    pub fn end_faces(&self) -> [EndFace; 2] {
        self.brep.end_faces()
    }

    /// A rectangle that holds the part, seen from above.
    pub fn footprint(&self) -> Footprint {
        self.brep.footprint()
    }

    /// The section along the axis.
    pub fn axial_section(&self) -> AxialSection {
        self.brep.axial_section()
    }

    /// The edges of the flat faces that look up, from the top of the highest teeth upward, as
    /// closed polygons within `tolerance`.
    pub fn top_contours(&self, tolerance: f64) -> Vec<Vec<Vec2>> {
        self.brep.top_contours(tolerance)
    }
}
