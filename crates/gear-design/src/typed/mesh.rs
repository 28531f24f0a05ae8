//! Two toothed sections in mesh.

use std::fmt;

use gear_assembly::PlaneMesh;
use gear_math::Angle;

use super::part::Part;
use super::section::Section;
use crate::analysis::Quality;
use crate::gears::Gears;

/// Two toothed sections in mesh. (A part's facets are its [`Triangles`](crate::Triangles).)
#[derive(Clone, Copy)]
pub struct Mesh<'a> {
    gears: &'a Gears,
    index: usize,
}

impl<'a> Mesh<'a> {
    pub(super) fn new(gears: &'a Gears, index: usize) -> Self {
        Self { gears, index }
    }

    fn geometry(&self) -> &'a gear_assembly::Mesh {
        &self.gears.assembly.meshes[self.index]
    }

    fn quality(&self) -> &'a Quality {
        &self.gears.analysis.qualities[self.index]
    }

    /// The driver and the driven.
    pub fn parts(&self) -> [Part<'a>; 2] {
        let members = self.geometry().members;
        members.map(|id| Part::new(self.gears, id.part))
    }

    /// The section of each of those parts that is in this mesh.
    pub fn sections(&self) -> [Section<'a>; 2] {
        let members = self.gears.assembly.members(self.geometry());
        members.map(Section::new)
    }

    /// The driven's count over the driver's, unless the driven is a rack.
    pub fn ratio(&self) -> Option<f64> {
        self.gears.assembly.ratio(self.geometry())
    }

    /// The distance between the axes, or from a pinion's to its rack's reference line. Axes that
    /// meet have none.
    pub fn center_distance(&self) -> Option<f64> {
        self.geometry().center_distance()
    }

    /// The angle between the axes, unless they are parallel.
    pub fn shaft_angle(&self) -> Option<Angle> {
        self.geometry().shaft_angle()
    }

    /// The play, normal to the flanks.
    pub fn backlash(&self) -> f64 {
        self.geometry().backlash
    }

    /// How many pairs of teeth are in contact on average, with any overlap.
    pub fn total_contact_ratio(&self) -> f64 {
        let closed_form = self.geometry().plane().map(PlaneMesh::total_contact_ratio);
        // Every mesh has the one or the other.
        let generated = self.quality().generated_contact_ratio;
        closed_form.or(generated).unwrap_or_default()
    }

    /// The power that leaves over the power that enters.
    pub fn efficiency(&self) -> f64 {
        self.quality().efficiency
    }
}

impl fmt::Debug for Mesh<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("Mesh").field(&self.parts()).finish()
    }
}
