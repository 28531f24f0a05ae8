//! A whole part in its own frame.

use gear_profile::{ChartShape, End, Teeth, Vec2};

use crate::body::{Body, Hub};
use crate::bore::Bore;
use crate::error::SolidError;

/// One ring or row of teeth on a part.
#[derive(Clone, Debug)]
pub struct Section {
    /// The teeth, in the part's frame.
    pub teeth: Teeth,
    /// The z to which the origin of the teeth's form was moved. For a bevel gear that is its apex.
    pub lift: f64,
}

/// What carries the teeth of a single gear.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Carrier {
    /// The inside of an external gear with flat ends.
    Disc,
    /// The blank of a bevel or face gear: a back cone, a front cone and two flat faces.
    Cone {
        /// The material behind the roots at the heel.
        rim: f64,
    },
    /// The outside of an internal gear.
    Ring {
        /// The material behind the roots.
        rim: f64,
    },
    /// The back of a rack.
    Bar {
        /// The material behind the roots.
        rim: f64,
    },
}

/// Something that is added to a part or taken from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Feature {
    /// A hole right through, on the axis.
    Bore(Bore),
    /// A boss about the axis: on top of a disc, and at the back of a cone.
    Hub(Hub),
}

/// The last flat face at one end of a part.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EndFace {
    /// Its z.
    pub level: f64,
    /// Its outer radius, which under teeth is that of their roots.
    pub radius: f64,
}

/// A rectangle that holds a part, seen from above.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Footprint {
    /// The least x and y. A rack's back lies at this y.
    pub low: Vec2,
    /// The greatest x and y.
    pub high: Vec2,
}

/// A whole part in its own frame: the axis is Z and the lowest face lies on z = 0.
#[derive(Clone, Debug)]
pub struct Solid {
    section: Section,
    pub(crate) body: Body,
    features: Vec<Feature>,
}

impl Solid {
    /// A part with one toothed section, stood on z = 0.
    pub fn gear(
        mut teeth: Teeth,
        carrier: Carrier,
        features: Vec<Feature>,
    ) -> Result<Self, SolidError> {
        let bore = bore_among(&features);
        let hub = hub_among(&features);
        let mut body = match (carrier, teeth.chart.shape) {
            (Carrier::Disc, ChartShape::External) => Body::disc(&teeth, bore, hub),
            (Carrier::Cone { rim }, ChartShape::Cone) => Body::cone(&teeth, rim, bore, hub),
            (Carrier::Ring { rim }, ChartShape::Ring) => Body::ring(&teeth, rim),
            (Carrier::Bar { rim }, ChartShape::Rack) => Body::bar(&teeth, rim),
            _ => return Err(SolidError::WrongCarrier),
        };
        let on_shaft = matches!(carrier, Carrier::Disc | Carrier::Cone { .. });
        if !on_shaft && !features.is_empty() {
            return Err(SolidError::NoPlace("bore or hub"));
        }
        let ends = teeth.outline.span().map(|along| teeth.root_point(along).y);
        let levels = body.circles().map(|circle| circle.y).chain(ends);
        let lift = -levels.fold(f64::INFINITY, f64::min);
        teeth.chart.origin.y += lift;
        for patch in teeth.bands.iter_mut().flat_map(|band| &mut band.patches) {
            for point in &mut patch.net {
                point.z += lift;
            }
        }
        if let Body::Turned { ends, .. } = &mut body {
            for circle in ends.iter_mut().flatten() {
                circle.y += lift;
            }
        }
        Ok(Self {
            section: Section { teeth, lift },
            body,
            features,
        })
    }

    /// The toothed sections, from the bottom up.
    pub fn sections(&self) -> &[Section] {
        std::slice::from_ref(&self.section)
    }

    /// The features, as they were given.
    pub fn features(&self) -> &[Feature] {
        &self.features
    }

    /// The bore.
    pub fn bore(&self) -> Option<Bore> {
        bore_among(&self.features)
    }

    /// The hub.
    pub fn hub(&self) -> Option<Hub> {
        hub_among(&self.features)
    }

    /// For the writers alone.
    #[doc(hidden)]
    pub fn teeth(&self) -> &Teeth {
        &self.section.teeth
    }

    /// For the writers alone.
    #[doc(hidden)]
    pub fn body(&self) -> &Body {
        &self.body
    }

    /// The number of faces on the teeth, by which the size of a file is judged.
    pub fn face_count(&self) -> u64 {
        let teeth = self.teeth();
        u64::from(teeth.count) * (teeth.bands.len() * teeth.strips.len()) as u64
    }

    /// The last flat face at each end: `[bottom, top]`.
    pub fn end_faces(&self) -> [EndFace; 2] {
        let teeth = self.teeth();
        let mut faces = End::BOTH.map(|end| {
            let root = teeth.root_point(teeth.outline.span()[end]);
            let edge = match &self.body {
                Body::Turned { .. } if teeth.chart.is_ring() => Vec2::new(self.extent().x, root.y),
                Body::Turned { ends, .. } => ends[end].last().copied().unwrap_or(root),
                Body::Bar { .. } => root,
            };
            EndFace {
                level: edge.y,
                radius: edge.x,
            }
        });
        faces.sort_by(|a, b| a.level.total_cmp(&b.level));
        faces
    }

    /// A rectangle that holds the part, seen from above.
    pub fn footprint(&self) -> Footprint {
        let reach = self.extent().x;
        let Body::Bar { back } = self.body else {
            return Footprint {
                low: Vec2::repeat(-reach),
                high: Vec2::repeat(reach),
            };
        };
        // The patches are those of the tooth farthest along +X.
        let teeth = self.teeth();
        let patches = teeth.bands.iter().flat_map(|band| &band.patches);
        let xs = patches.flat_map(|patch| &patch.net).map(|point| point.x);
        let rest = teeth.pitch * f64::from(teeth.count - 1);
        Footprint {
            low: Vec2::new(xs.clone().fold(f64::INFINITY, f64::min) - rest, back),
            high: Vec2::new(xs.fold(f64::NEG_INFINITY, f64::max), reach),
        }
    }
}

fn bore_among(features: &[Feature]) -> Option<Bore> {
    features.iter().find_map(|feature| match feature {
        Feature::Bore(bore) => Some(*bore),
        _ => None,
    })
}

fn hub_among(features: &[Feature]) -> Option<Hub> {
    features.iter().find_map(|feature| match feature {
        Feature::Hub(hub) => Some(*hub),
        _ => None,
    })
}
