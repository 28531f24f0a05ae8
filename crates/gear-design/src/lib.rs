//! Gearwright as a library: from a few numbers to gears that mesh.
//!
//! Every pair that [`Design::build`] returns has been placed in mesh and checked for collision, and its surfaces are
//! within 0.0001 module of the true ones. What cannot keep that promise is a [`Refusal`], with a value that works.
//!
//! # A tour
//!
//! ```
//! use gear_design::{Design, Format, Input, Kind};
//!
//! let design = Design::new(Kind::Bevel).with(Input::Module, 4)?.with(Input::Teeth, [16, 48])?;
//! let gears = design.with(Input::Bore, ["16", "1 1/4 in"])?.build()?;
//! assert_eq!(gears.figure("wheel.reference_diameter"), Some(192.0));
//! println!("{}", gears.data_sheet());
//!
//! let file = std::fs::File::create(std::env::temp_dir().join("gearwright-tour.step"))?;
//! gears.write(Format::Step, None, file)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An [`Input`] is one flag of the `gear` command, and takes the same values. [`Design::from_bytes`] reads a design
//! file and [`Table`] a table of designs. [`Readings`] identifies a gear from caliper readings. The formulas alone,
//! without geometry, are in the crate `gear-math`.

#[allow(dead_code, unused_imports)]
mod advice;
mod analysis;
mod build;
mod change;
mod design;
mod drawing;
mod files;
mod gears;
mod identify;
mod input;
mod kinds;
mod output;
mod reader;
mod refusal;
mod report;
#[allow(dead_code, unused_imports)]
mod running;
#[allow(dead_code, unused_imports)]
mod spec;
#[allow(dead_code, unused_imports)]
mod vocabulary;
mod warning;
mod words;

pub use design::{Design, Value};
pub use files::{Row, Table};
pub use gears::Gears;
pub use identify::{Match, Readings};
pub use input::{Input, Kind};
pub use output::{Format, WriteError};
pub use refusal::Refusal;
pub use warning::Warning;
