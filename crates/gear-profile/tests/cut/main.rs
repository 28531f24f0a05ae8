//! Holds the fitted surfaces to 0.0001 module against a brute-force simulation of the cut.
//!
//! A point is on a generated surface when its least distance to the tool, over the whole motion, is
//! zero. The tools here are distance functions written apart from the product, and no equation of
//! meshing is used. The parts are drawn at random from ranges in which they can all be cut.

mod bevel;
mod hypoid;
mod rack;
mod shaper;
mod simulation;
mod worm;
