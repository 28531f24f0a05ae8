//! Each kind's way from a spec to its blanks, their places and their sizes.

mod bevel;
mod hypoid;
mod planetary;
mod rack;
mod ring;
mod train;
