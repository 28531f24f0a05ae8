//! The drawings of an assembly, composed with the drafting layer.

mod axial;
mod body;
mod cone;
mod lettering;
mod page;
mod part;
mod picture;
mod scene;
mod set;
mod stack;
mod unrolled;
