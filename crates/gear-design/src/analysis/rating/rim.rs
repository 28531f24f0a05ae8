//! The material under a gear's roots, and what it does to their stress.

use gear_assembly::Toothed;
use gear_math::rating::iso;

/// The rims from which on ISO 6336-3 counts no loss: an external gear's in tooth depths, and a
/// ring's in modules.
const STIFF_RIM: f64 = 1.2;
const STIFF_RING_RIM: f64 = 3.5;

/// The material under the roots of a ring, or of a gear with a bore.
#[derive(Clone, Copy, Debug)]
pub struct Rim {
    /// At its thinnest, which may be at a keyway's corner.
    pub thickness: f64,
    /// The least that costs no strength.
    pub stiff: f64,
    /// YB, unless the rim is too thin to be rated.
    pub factor: Option<f64>,
}

impl Rim {
    /// None for a solid gear, and for a rack, which lies on its support.
    pub fn of(gear: &Toothed) -> Option<Self> {
        let sizes = gear.sizes;
        if gear.is_ring() {
            let thickness = gear.part.shape.rim?;
            return Some(Self {
                thickness,
                stiff: STIFF_RING_RIM * sizes.normal_module,
                factor: iso::ring_rim_factor(thickness, sizes.normal_module),
            });
        }
        let thickness = sizes.root_diameter? / 2.0 - gear.part.solid().bore()?.reach();
        let depth = sizes.addendum + sizes.dedendum;
        Some(Self {
            thickness,
            stiff: STIFF_RIM * depth,
            factor: iso::rim_factor(thickness, depth),
        })
    }
}
