//! The drawings of an assembly, composed with the drafting layer.

mod axial;
mod body;
mod cone;
mod contact;
mod engagement;
mod forces;
mod lettering;
mod page;
mod part;
mod picture;
mod scene;
mod set;
mod sliding;
mod stack;
mod tredgold;
mod unrolled;
mod zone;
