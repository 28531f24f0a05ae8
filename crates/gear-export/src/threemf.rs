//! 3MF in the core format: named objects, in mm.

use std::io::{self, BufWriter, Cursor, Write};

use gear_profile::moved;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

use crate::{Mesh, Placed};

const CONTENT_TYPES: &str = r#"<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>"#;
const RELATIONSHIPS: &str = r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Target="/3D/3dmodel.model" Id="rel0" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>"#;
const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn write_model(out: &mut impl Write, title: &str, parts: &[Placed<Mesh>]) -> io::Result<()> {
    writeln!(
        out,
        r#"{DECLARATION}<model unit="millimeter" xml:lang="en-US" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">"#
    )?;
    writeln!(
        out,
        r#"<metadata name="Title">{}</metadata><metadata name="Application">Gearwright</metadata><resources>"#,
        escaped(title)
    )?;
    for (id, part) in (1..).zip(parts) {
        writeln!(
            out,
            r#"<object id="{id}" type="model" name="{}"><mesh><vertices>"#,
            escaped(part.name)
        )?;
        for &vertex in &part.shape.vertices {
            // Rounding at a nanometre turns a zero with noise into a short one.
            let point = moved(&part.pose, vertex).map(|c| ((c * 1e9).round() / 1e9) as f32 + 0.0);
            writeln!(
                out,
                r#"<vertex x="{}" y="{}" z="{}"/>"#,
                point.x, point.y, point.z
            )?;
        }
        writeln!(out, "</vertices><triangles>")?;
        part.shape
            .triangles
            .iter()
            .try_for_each(|[a, b, c]| writeln!(out, r#"<triangle v1="{a}" v2="{b}" v3="{c}"/>"#))?;
        writeln!(out, "</triangles></mesh></object>")?;
    }
    write!(out, "</resources><build>")?;
    (1..=parts.len()).try_for_each(|id| write!(out, r#"<item objectid="{id}"/>"#))?;
    writeln!(out, "</build></model>")?;
    out.flush()
}

/// Writes one named object for each part.
pub fn write_3mf(out: &mut dyn Write, title: &str, parts: &[Placed<Mesh>]) -> io::Result<()> {
    // The archive is finished in memory, since its headers are written last and `out` cannot seek.
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default()
        .last_modified_time(DateTime::default())
        .compression_level(Some(2));
    for (name, content) in [
        ("[Content_Types].xml", CONTENT_TYPES),
        ("_rels/.rels", RELATIONSHIPS),
    ] {
        archive.start_file(name, options)?;
        write!(archive, "{DECLARATION}{content}")?;
    }
    archive.start_file("3D/3dmodel.model", options)?;
    write_model(
        &mut BufWriter::with_capacity(1 << 16, &mut archive),
        title,
        parts,
    )?;
    out.write_all(archive.finish()?.get_ref())
}
