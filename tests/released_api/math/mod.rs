//! The released API of `gear-math`.

mod basics;
mod bevel;
mod cylindrical;
mod drives;
mod inspection;
mod mesh;
mod rating;
mod samples;
