//! Parts that no flag makes, through every reader of their boundary.

mod cuts;
mod holes;
mod sound;
mod stacks;
