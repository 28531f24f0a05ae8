//! Writes a boundary representation as a closed shell.

use std::collections::HashMap;
use std::io;

use gear_profile::{Vec2, moved};

use super::brep::{Brep, Curve, Surface};
use super::entities::{Entities, Id, List};
use super::geometry::{self, Point};

fn sense(forward: bool) -> &'static str {
    if forward { ".T." } else { ".F." }
}

pub(super) fn write(file: &mut Entities, brep: &Brep) -> io::Result<Id> {
    let shell = &brep.shell;
    // The lands of all teeth share a few circles, cylinders and cones.
    let key = |point: Vec2| [point.x.to_bits(), point.y.to_bits()];
    let (mut circles, mut revolutions) = (HashMap::new(), HashMap::new());
    let mut vertices = Vec::with_capacity(shell.vertices.len());
    for &point in &shell.vertices {
        let point = file.add_geometry(&Point(point));
        vertices.push(file.add(format_args!("VERTEX_POINT('',{point})")));
        file.drain()?;
    }
    let mut edges = Vec::with_capacity(shell.edges.len());
    for edge in &shell.edges {
        let (from, to) = edge.vertices;
        let curve = match edge.curve {
            Curve::Line => geometry::line(file, shell.vertices[from], shell.vertices[to]),
            Curve::Arc(through) => *circles.entry(key(through)).or_insert_with(|| geometry::circle(file, through)),
            Curve::Spline { border, tooth } => {
                let controls = border.controls().map(|point| Point(moved(&brep.poses[tooth], point))).collect();
                geometry::spline_curve(file, border.basis(), controls)
            }
        };
        edges.push(file.add(format_args!("EDGE_CURVE('',{},{},{curve},.T.)", vertices[from], vertices[to])));
        file.drain()?;
    }
    let mut faces = Vec::with_capacity(shell.faces.len());
    for face in &shell.faces {
        let (surface, same_sense) = match face.surface {
            Surface::Plane { point, normal } => (geometry::plane(file, point, normal), true),
            Surface::Revolved(line) => {
                let id = revolutions.entry(line.map(key)).or_insert_with(|| geometry::revolved(file, line));
                (*id, line[1].y > line[0].y)
            }
            Surface::Spline { patch, tooth } => {
                let row = |row: &[_]| row.iter().map(|&point| Point(moved(&brep.poses[tooth], point))).collect();
                let net = patch.net.chunks(patch.v.size()).map(row).collect();
                (geometry::spline_surface(file, [&patch.u, &patch.v], net), true)
            }
        };
        let mut bounds = Vec::new();
        for boundary in &face.boundaries {
            let oriented = |used: &truck_topology::compress::CompressedEdgeIndex| {
                file.add(format_args!("ORIENTED_EDGE('',*,*,{},{})", edges[used.index], sense(used.orientation)))
            };
            let used: Vec<Id> = boundary.iter().map(oriented).collect();
            let round = file.add(format_args!("EDGE_LOOP('',{})", List(&used)));
            let kind = if bounds.is_empty() { "FACE_OUTER_BOUND" } else { "FACE_BOUND" };
            bounds.push(file.add(format_args!("{kind}('',{round},.T.)")));
        }
        faces.push(file.add(format_args!("ADVANCED_FACE('',{},{surface},{})", List(&bounds), sense(same_sense))));
        file.drain()?;
    }
    Ok(file.add(format_args!("CLOSED_SHELL('',{})", List(&faces))))
}
