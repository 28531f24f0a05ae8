//! A program written against the released Rust API of `gear-design` and `gear-math`.
//!
//! It must go on compiling and passing, so mend the library and not this folder. It depends on
//! those two crates alone, and so builds against the released sources as well.
//!
//! Each `const _` holds an item to its released signature, and each test to its meaning. Expected
//! figures are worked from the formulas unless a comment names another source. `gear_math::solve`
//! is left out: the release hides it, and says that it is not part of the stable interface.

mod checks;
mod design;
mod math;
