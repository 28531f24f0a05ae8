//! The drawings of an assembly, composed with the drafting layer.

mod body;
mod lettering;
mod page;
mod picture;
mod scene;
mod stack;
