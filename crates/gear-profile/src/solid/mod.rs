//! What the writers are given: the spline patches of one pitch.

mod fit;
mod spline;
mod teeth;

pub use spline::{Basis, Patch, Tangents};
pub use teeth::{Band, Teeth};

impl Teeth {
    /// The module at one end of the face. It differs from `module` where the teeth taper.
    pub fn module_at(&self, end: crate::twos::End) -> f64 {
        self.module * self.taper[end]
    }
}
