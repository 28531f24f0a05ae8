//! DXF in the R12 dialect, which every cutting program reads: closed polylines and circles, a layer for each part.

use std::io::{self, BufWriter, Write};

use gear_profile::{Vec2, moved};

use crate::{Cut, Placed};

/// Writes the parts' contours, in mm.
pub fn write_dxf(out: &mut dyn Write, parts: &[Placed<Vec<Cut>>]) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    write!(
        out,
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n9\n$MEASUREMENT\n70\n1\n0\nENDSEC\n"
    )?;
    write!(
        out,
        "0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid line\n72\n65\n73\n0\n40\n0.0\n0\nENDTAB\n"
    )?;
    write!(out, "0\nTABLE\n2\nLAYER\n70\n{}\n", parts.len())?;
    for part in parts {
        write!(
            out,
            "0\nLAYER\n2\n{}\n70\n0\n62\n7\n6\nCONTINUOUS\n",
            part.name
        )?;
    }
    write!(out, "0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n")?;
    for Placed { name, shape, pose } in parts {
        let entity = |out: &mut dyn Write, kind: &str, point: Vec2| {
            let point = moved(pose, point.push(0.0));
            write!(
                out,
                "0\n{kind}\n8\n{name}\n10\n{:.7}\n20\n{:.7}\n30\n0.0\n",
                point.x, point.y
            )
        };
        for cut in *shape {
            match cut {
                Cut::Circle(radius) => {
                    entity(&mut out, "CIRCLE", Vec2::zeros())?;
                    write!(out, "40\n{radius:.7}\n")?;
                }
                Cut::Polygon(corners) => {
                    write!(
                        out,
                        "0\nPOLYLINE\n8\n{name}\n66\n1\n10\n0.0\n20\n0.0\n30\n0.0\n70\n1\n"
                    )?;
                    corners
                        .iter()
                        .try_for_each(|&corner| entity(&mut out, "VERTEX", corner))?;
                    write!(out, "0\nSEQEND\n8\n{name}\n")?;
                }
            }
        }
    }
    write!(out, "0\nENDSEC\n0\nEOF\n")?;
    out.flush()
}
