//! Reads a planetary set's parts, sections, meshes and placements as typed values.
//!
//! Run it with `cargo run --example planetary`.

use gear_design::{Design, Input, Kind, Mesh, Part, Refusal};

fn main() -> Result<(), Refusal> {
    let gears = Design::new(Kind::Planetary)
        .with(Input::Module, 2)?
        .with(Input::Teeth, [21, 18])?
        .with(Input::Backlash, 0.1)?
        .build()?;
    for part in gears.parts() {
        print_part(part);
    }
    for mesh in gears.meshes() {
        print_mesh(mesh);
    }
    Ok(())
}

fn print_part(part: Part) {
    // In its own frame, a part's axis passes through the origin.
    let [x, y, _] = part.placement().apply([0.0; 3]);
    let name = part.name();
    println!("{name}: {:.0} mm³, axis at {x:.3}, {y:.3}", part.volume());
    for section in part.sections() {
        print!("  {} teeth", section.teeth());
        if let Some(diameter) = section.tip_diameter() {
            print!(", tips on Ø{diameter:.3}");
        }
        println!();
    }
}

fn print_mesh(mesh: Mesh) {
    let [driver, driven] = mesh.parts();
    println!(
        "{} drives {}: contact ratio {:.2}, efficiency {:.1} %",
        driver.name(),
        driven.name(),
        mesh.total_contact_ratio(),
        100.0 * mesh.efficiency()
    );
}
