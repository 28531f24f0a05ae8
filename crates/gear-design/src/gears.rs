use std::sync::Arc;

use gear_math::bevel::Cones;
use gear_math::cylindrical::{Gear, Pair};
use gear_math::worm::Worm;
use gear_math::{Angle, Contact};
use gear_profile::{Engagement, Mounted, Pose, Roll, Vec3};
use gear_solid::{Bore, Hub, Solid};

use crate::analysis::{Factor, FreeBody};
use crate::report::Figures;
use crate::{Design, Warning};

/// The gears of a design: generated, placed in mesh and checked, ready to report and to write.
#[derive(Clone, Debug)]
pub struct Gears {
    pub(crate) design: Design,
    pub(crate) set: Set,
}

/// What the builders make.
#[derive(Clone, Debug, Default)]
pub(crate) struct Set {
    pub parts: Vec<Part>,
    pub meshes: Vec<Mesh>,
    pub warnings: Vec<Warning>,
    pub drive: Figures,
    /// Remarks for the data sheet.
    pub notes: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub name: String,
    /// Which of the counts it is made from. Planets share one, and their solid.
    pub blank: usize,
    pub solid: Arc<Solid>,
    pub bore: Option<Bore>,
    pub hub: Option<Hub>,
    pub placement: Pose,
    /// The change of its chart's angle for one turn of the first part, with any carrier held.
    pub rate: f64,
    pub loads: Option<FreeBody>,
    pub figures: Figures,
}

/// The theory that describes a mesh.
#[derive(Clone, Debug)]
pub(crate) enum Model {
    /// On parallel axes.
    Parallel {
        pair: Pair,
        contact: Contact,
        herringbone: bool,
    },
    /// Through the virtual pair at mid-face.
    Bevel {
        cones: Cones,
        pair: Pair,
        contact: Contact,
        cutter_radius: Option<f64>,
    },
    Worm(Worm),
    /// No closed form serves: the figures come from the generated flanks.
    Generated,
}

#[derive(Clone, Debug)]
pub(crate) struct Mesh {
    /// The driver, and the driven part.
    pub parts: [usize; 2],
    /// Where the force acts, in the assembly.
    pub pitch_point: Vec3,
    /// The normal pressure angle of each of the driver's flanks there.
    pub pressure_angles: [Angle; 2],
    /// The slant of the driver's teeth there: positive if their angle grows along the face.
    pub slant: Angle,
    /// The normal base pitch.
    pub base_pitch: f64,
    pub model: Model,
    pub roll: Option<Roll>,
    /// The factors of its rating.
    pub factors: Vec<Factor>,
    pub figures: Figures,
}

impl Part {
    pub fn mounted(&self) -> Mounted<'_> {
        Mounted {
            teeth: &self.solid.sections()[0].teeth,
            placement: self.placement,
            direction: self.rate.signum(),
        }
    }

    /// Whether no earlier part is the same gear. Of several planets, one speaks for all.
    pub fn blank_is_first(&self, set: &Set) -> bool {
        set.parts
            .iter()
            .find(|part| part.blank == self.blank)
            .is_some_and(|first| first.name == self.name)
    }

    pub fn is_rack(&self) -> bool {
        self.solid.sections()[0].teeth.chart.is_rack()
    }

    pub fn is_ring(&self) -> bool {
        self.solid.sections()[0].teeth.chart.is_ring()
    }
}

impl Mesh {
    /// The plane pair that it is, or that stands for it.
    pub fn plane(&self) -> Option<(&[Gear; 2], &Contact)> {
        match &self.model {
            Model::Parallel { pair, contact, .. } | Model::Bevel { pair, contact, .. } => {
                Some((pair.gears(), contact))
            }
            Model::Worm(_) | Model::Generated => None,
        }
    }
}

impl Set {
    pub fn engagement(&self, mesh: &Mesh) -> Engagement<'_> {
        Engagement {
            members: mesh.parts.map(|part| self.parts[part].mounted()),
            base_pitch: mesh.base_pitch,
        }
    }

    pub fn warn(&mut self, code: crate::warning::Code, part: &str, message: String) {
        self.warnings.push(Warning {
            code,
            part: part.to_owned(),
            message,
        });
    }
}

impl Gears {
    /// The design with every default filled in. It builds these same gears.
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// The names of the parts, in order.
    pub fn part_names(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.set.parts.iter().map(|part| part.name.as_str())
    }

    /// What the gears will suffer from.
    pub fn warnings(&self) -> &[Warning] {
        &self.set.warnings
    }
}
