//! 3MF in the core format: named objects, in mm.
//!
//! The file is a ZIP archive of three XML documents: the model, and two that tell a reader where it
//! is and of what type. A fourth names the parts of a mesh that has several.

use std::io::{self, BufWriter, Cursor, Write};
use std::slice;

use gear_profile::moved;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

use crate::mesh::Mesh;
use crate::placed::Placed;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

/// The type of each document, by the ending of its name.
const CONTENT_TYPES: &str = concat!(
    r#"<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">"#,
    r#"<Default Extension="rels" "#,
    r#"ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"#,
    r#"<Default Extension="model" "#,
    r#"ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>"#,
    r#"<Default Extension="config" ContentType="application/xml"/>"#,
    "</Types>",
);

/// Which document is the model.
const RELATIONSHIPS: &str = concat!(
    r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">"#,
    r#"<Relationship Target="/3D/3dmodel.model" Id="rel0" "#,
    r#"Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>"#,
    "</Relationships>",
);

const MODEL_START: &str = concat!(
    r#"<model unit="millimeter" xml:lang="en-US" "#,
    r#"xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">"#,
);

/// 3MF counts objects from this.
const FIRST_ID: usize = 1;

/// Deflate's effort, of 9. Higher levels take longer for a file only a little smaller. Empirical.
const COMPRESSION_LEVEL: i64 = 2;

/// The compressor is slow when fed a few bytes at a time, so text is gathered for it. Empirical.
const BUFFER_BYTES: usize = 1 << 16;

/// Coordinates are first rounded to a picometre. That is coarser than the noise on a zero, which
/// would be written as a long row of digits, and far finer than anything that is meant.
const STEPS_PER_MM: f64 = 1e9;

/// Whether a reader may move the parts of a file one by one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    /// Each part is an item of the build.
    Loose,
    /// The one item is one mesh of all the parts. An object of components would say the same, but
    /// PrusaSlicer takes those apart.
    Together,
}

/// Writes one named object for each part, or one for all together.
///
/// Equal parts have a mesh each, since a reader names a part after its mesh.
pub fn write_3mf(
    out: &mut dyn Write,
    title: &str,
    parts: &[Placed<Mesh>],
    grouping: Grouping,
) -> io::Result<()> {
    // The archive is finished in memory, since its headers are written last and `out` cannot seek.
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    // The time stamp is fixed, so that the same input gives the same bytes.
    let options = SimpleFileOptions::default()
        .last_modified_time(DateTime::default())
        .compression_level(Some(COMPRESSION_LEVEL));

    archive.start_file("[Content_Types].xml", options)?;
    write!(archive, "{DECLARATION}{CONTENT_TYPES}")?;
    archive.start_file("_rels/.rels", options)?;
    write!(archive, "{DECLARATION}{RELATIONSHIPS}")?;
    archive.start_file("3D/3dmodel.model", options)?;
    let model = BufWriter::with_capacity(BUFFER_BYTES, &mut archive);
    write_model(model, title, parts, grouping)?;
    if grouping == Grouping::Together {
        archive.start_file("Metadata/Slic3r_PE_model.config", options)?;
        write_part_names(&mut archive, parts)?;
    }
    out.write_all(archive.finish()?.get_ref())
}

/// Defines the objects, and then lists the items to be built.
fn write_model(
    mut out: impl Write,
    title: &str,
    parts: &[Placed<Mesh>],
    grouping: Grouping,
) -> io::Result<()> {
    let text = escaped(title);
    writeln!(out, "{DECLARATION}{MODEL_START}")?;
    write!(out, r#"<metadata name="Title">{text}</metadata>"#)?;
    write!(out, r#"<metadata name="Application">Gearwright</metadata>"#)?;

    writeln!(out, "<resources>")?;
    let count = match grouping {
        Grouping::Loose => {
            for (id, part) in (FIRST_ID..).zip(parts) {
                write_object(&mut out, id, part.name, slice::from_ref(part))?;
            }
            parts.len()
        }
        Grouping::Together => {
            write_object(&mut out, FIRST_ID, title, parts)?;
            1
        }
    };
    write!(out, "</resources><build>")?;
    for id in FIRST_ID..FIRST_ID + count {
        write!(out, r#"<item objectid="{id}"/>"#)?;
    }
    writeln!(out, "</build></model>")?;
    out.flush()
}

/// Writes one mesh with a shell for each part, already moved to its place.
fn write_object(
    out: &mut impl Write,
    id: usize,
    name: &str,
    parts: &[Placed<Mesh>],
) -> io::Result<()> {
    let name = escaped(name);
    write!(out, r#"<object id="{id}" type="model" name="{name}">"#)?;
    writeln!(out, "<mesh><vertices>")?;
    for part in parts {
        for &vertex in &part.shape.vertices {
            let [x, y, z] = moved(&part.pose, vertex).map(shortened).into();
            writeln!(out, r#"<vertex x="{x}" y="{y}" z="{z}"/>"#)?;
        }
    }
    writeln!(out, "</vertices><triangles>")?;
    let mut first_vertex = 0;
    for part in parts {
        for triangle in &part.shape.triangles {
            let [a, b, c] = triangle.map(|corner| first_vertex + corner as usize);
            writeln!(out, r#"<triangle v1="{a}" v2="{b}" v3="{c}"/>"#)?;
        }
        first_vertex += part.shape.vertices.len();
    }
    writeln!(out, "</triangles></mesh></object>")
}

/// Names each part's range of triangles in the one mesh, as PrusaSlicer reads them.
fn write_part_names(out: &mut impl Write, parts: &[Placed<Mesh>]) -> io::Result<()> {
    write!(out, r#"{DECLARATION}<config><object id="{FIRST_ID}">"#)?;
    let mut first = 0;
    for part in parts {
        let name = escaped(part.name);
        let next = first + part.shape.triangles.len();
        let last = next.saturating_sub(1);
        write!(out, r#"<volume firstid="{first}" lastid="{last}">"#)?;
        write!(out, r#"<metadata type="volume" key="name" "#)?;
        write!(out, r#"value="{name}"/></volume>"#)?;
        first = next;
    }
    write!(out, "</object></config>")
}

/// A coordinate in single precision, as in STL, which is written in few digits.
fn shortened(coordinate: f64) -> f32 {
    let rounded = (coordinate * STEPS_PER_MM).round() / STEPS_PER_MM;
    // Adding zero turns −0 into 0.
    rounded as f32 + 0.0
}

/// Text that can stand in an element, or between double quotes.
fn escaped(text: &str) -> String {
    // The ampersand comes first, since the other replacements bring in more.
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

#[cfg(test)]
mod tests {
    use gear_profile::Pose;

    use super::*;

    /// The model of a pair whose meshes are empty.
    fn model(grouping: Grouping) -> String {
        let shape = &Mesh::default();
        let pose = Pose::identity();
        let parts = ["pinion", "wheel"].map(|name| Placed { name, shape, pose });
        let mut text = Vec::new();
        write_model(&mut text, "A & B", &parts, grouping).unwrap();
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn loose_parts_are_an_item_each() {
        let items = r#"<build><item objectid="1"/><item objectid="2"/></build>"#;
        assert!(model(Grouping::Loose).contains(items));
    }

    #[test]
    fn parts_together_are_one_item() {
        let model = model(Grouping::Together);
        assert_eq!(model.matches("<mesh>").count(), 1);
        assert!(model.contains(r#"name="A &amp; B""#), "{model}");
        assert!(model.contains(r#"<build><item objectid="1"/></build>"#));
    }
}
