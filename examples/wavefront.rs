//! Writes a format that Gearwright lacks, from indexed triangles: a bevel pair in mesh, as OBJ.
//!
//! Run it with `cargo run --example wavefront > pair.obj`.

use std::error::Error;
use std::io::{self, BufWriter, Write};

use gear_design::{Design, Input, Kind};

fn main() -> Result<(), Box<dyn Error>> {
    let gears = Design::new(Kind::Bevel)
        .with(Input::Module, 4)?
        .with(Input::Teeth, [16, 48])?
        .with(Input::Tolerance, 0.05)?
        .build()?;
    let mut out = BufWriter::new(io::stdout().lock());
    // OBJ numbers the vertices of all objects together, from 1.
    let mut first = 1;
    for part in gears.parts() {
        let triangles = part.triangles()?;
        writeln!(out, "o {}", part.name())?;
        for &vertex in triangles.vertices() {
            let [x, y, z] = part.placement().apply(vertex);
            writeln!(out, "v {x:.5} {y:.5} {z:.5}")?;
        }
        for corners in triangles.indices() {
            let [a, b, c] = corners.map(|corner| first + corner as usize);
            writeln!(out, "f {a} {b} {c}")?;
        }
        first += triangles.vertices().len();
    }
    Ok(out.flush()?)
}
