//! Blanks of cylindrical layers: plates, spacers and clusters.

use gear_profile::{ChartShape, End, Teeth, Vec2};

use crate::describe::blank::{Blank, Body, Closure, Profile, Stage};
use crate::error::SolidError;
use crate::section::Section;

/// One length of a stacked blank.
#[derive(Clone, Debug)]
pub enum Layer {
    /// A plain cylinder: a plate, a spacer, or a neck between two gears.
    Plain {
        /// Its diameter.
        diameter: f64,
        /// Its length.
        length: f64,
    },
    /// An external gear with flat ends.
    Teeth(Box<Teeth>),
}

impl Blank {
    /// The layers one on another, from the bottom up.
    pub fn stack(layers: Vec<Layer>) -> Result<Self, SolidError> {
        let mut sections = Vec::new();
        let mut stages = Vec::new();
        // The z of the top of the layers so far.
        let mut level = 0.0;
        for layer in layers {
            match layer {
                Layer::Plain { length, .. } if length <= 0.0 => return Err(SolidError::BadProfile),
                Layer::Plain { diameter, length } => {
                    let bottom = Stage::Corner(Vec2::new(diameter / 2.0, level));
                    if stages.last() == Some(&bottom) {
                        // The layer below has the same diameter, and its cylinder carries on.
                        stages.pop();
                    } else {
                        stages.push(bottom);
                    }
                    level += length;
                    stages.push(Stage::Corner(Vec2::new(diameter / 2.0, level)));
                }
                Layer::Teeth(teeth) if teeth.chart.shape == ChartShape::External => {
                    let mut section = Section::new(*teeth);
                    section.raise(level - section.root(End::Heel).y);
                    level = section.root(End::Toe).y;
                    stages.push(Stage::Teeth(sections.len()));
                    sections.push(section);
                }
                Layer::Teeth(_) => return Err(SolidError::WrongCarrier),
            }
        }
        let closure = Closure::Axis;
        let body = Body::Turned(Profile { stages, closure });
        Ok(Self { sections, body })
    }
}
