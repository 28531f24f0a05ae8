//! Writes a boundary representation as a closed shell: its circles and cones, then its teeth, then its body.

use std::collections::HashMap;
use std::io;

use gear_profile::{Vec2, moved};

use super::brep::{Brep, Curve, Origin, Surface};
use super::entities::{Entities, Id, List};
use super::file::File;
use super::geometry;

fn sense(forward: bool) -> &'static str {
    if forward { ".T." } else { ".F." }
}

/// A circle, or with two different points a cylinder or cone. The lands of all teeth share a few.
fn key(line: [Vec2; 2]) -> [[u64; 2]; 2] {
    line.map(|point| [point.x.to_bits(), point.y.to_bits()])
}

struct Writer<'a> {
    brep: &'a Brep<'a>,
    rounds: HashMap<[[u64; 2]; 2], Id>,
    /// Of every vertex, edge and face so far.
    ids: [Vec<Id>; 3],
}

impl Writer<'_> {
    /// The indices of the vertices, edges or faces that belong to the first tooth, or else to no tooth.
    fn own(&self, sort: usize, of_tooth: bool) -> Vec<usize> {
        let origins = self.brep.origins[sort].iter().enumerate();
        origins
            .filter(|(_, origin)| {
                if of_tooth {
                    origin.is_some_and(|o| o.tooth == 0)
                } else {
                    origin.is_none()
                }
            })
            .map(|(index, _)| index)
            .collect()
    }

    /// The id of a vertex or edge. While the first tooth is drafted, one of the second is in the next copy.
    fn id(&self, sort: usize, index: usize, of_tooth: bool) -> Id {
        match self.brep.origins[sort][index] {
            Some(Origin { tooth: 1, first }) if of_tooth => self.ids[sort][first].in_next_copy(),
            _ => self.ids[sort][index],
        }
    }

    fn write_rounds(&mut self, file: &mut File) -> io::Result<()> {
        let (shell, mut draft) = (&self.brep.shell, Entities::default());
        let edges = [true, false]
            .into_iter()
            .flat_map(|of_tooth| self.own(1, of_tooth))
            .map(|edge| shell.edges[edge].curve);
        let faces = [true, false]
            .into_iter()
            .flat_map(|of_tooth| self.own(2, of_tooth))
            .map(|face| shell.faces[face].surface);
        let circles = edges.filter_map(|curve| {
            if let Curve::Arc(through) = curve {
                Some([through; 2])
            } else {
                None
            }
        });
        let lines: Vec<_> = circles
            .chain(faces.filter_map(|surface| {
                if let Surface::Revolved(line) = surface {
                    Some(line)
                } else {
                    None
                }
            }))
            .collect();
        for line in lines {
            let round = || {
                if line[0] == line[1] {
                    geometry::circle(&mut draft, line[0])
                } else {
                    geometry::revolved(&mut draft, line)
                }
            };
            self.rounds.entry(key(line)).or_insert_with(round);
        }
        let copies = file.write(&draft)?;
        self.rounds
            .values_mut()
            .for_each(|id| *id = copies.id(*id, 0));
        Ok(())
    }

    /// Drafts the first tooth, or else all that belongs to no tooth.
    fn draft(&mut self, of_tooth: bool) -> Entities {
        let (brep, shell, mut draft) = (self.brep, &self.brep.shell, Entities::default());
        for index in self.own(0, of_tooth) {
            let point = geometry::point(&mut draft, shell.vertices[index]);
            self.ids[0][index] = draft.add(format_args!("VERTEX_POINT('',{point})"));
        }
        for index in self.own(1, of_tooth) {
            let (from, to) = shell.edges[index].vertices;
            let curve = match shell.edges[index].curve {
                Curve::Line => geometry::line(&mut draft, shell.vertices[from], shell.vertices[to]),
                Curve::Arc(through) => self.rounds[&key([through; 2])],
                Curve::Spline { border, tooth } => geometry::spline_curve(
                    &mut draft,
                    border.basis(),
                    border
                        .controls()
                        .map(|point| moved(&brep.poses[tooth], point)),
                ),
            };
            let [from, to] = [from, to].map(|vertex| self.id(0, vertex, of_tooth));
            self.ids[1][index] = draft.add(format_args!("EDGE_CURVE('',{from},{to},{curve},.T.)"));
        }
        for index in self.own(2, of_tooth) {
            let (surface, same_sense) = match shell.faces[index].surface {
                Surface::Plane { point, normal } => {
                    (geometry::plane(&mut draft, point, normal), true)
                }
                Surface::Revolved(line) => (self.rounds[&key(line)], line[1].y > line[0].y),
                Surface::Spline { patch, tooth } => (
                    geometry::spline_surface(&mut draft, patch, &brep.poses[tooth]),
                    true,
                ),
            };
            let mut bounds = Vec::new();
            for boundary in &shell.faces[index].boundaries {
                let used = boundary
                    .iter()
                    .map(|used| (self.id(1, used.index, of_tooth), sense(used.orientation)));
                let used: Vec<Id> = used
                    .map(|(edge, sense)| {
                        draft.add(format_args!("ORIENTED_EDGE('',*,*,{edge},{sense})"))
                    })
                    .collect();
                let round = draft.add(format_args!("EDGE_LOOP('',{})", List(&used)));
                let kind = if bounds.is_empty() {
                    "FACE_OUTER_BOUND"
                } else {
                    "FACE_BOUND"
                };
                bounds.push(draft.add(format_args!("{kind}('',{round},.T.)")));
            }
            self.ids[2][index] = draft.add(format_args!(
                "ADVANCED_FACE('',{},{surface},{})",
                List(&bounds),
                sense(same_sense)
            ));
        }
        draft
    }
}

pub(super) fn write(file: &mut File, brep: &Brep) -> io::Result<Id> {
    let mut writer = Writer {
        brep,
        rounds: HashMap::new(),
        ids: brep
            .origins
            .each_ref()
            .map(|origins| vec![Id(0); origins.len()]),
    };
    writer.write_rounds(file)?;
    let copies = file.repeat(&writer.draft(true), &brep.poses)?;
    for (ids, origins) in writer.ids.iter_mut().zip(&brep.origins) {
        *ids = origins
            .iter()
            .map(|origin| origin.map_or(Id(0), |origin| copies.id(ids[origin.first], origin.tooth)))
            .collect();
    }
    let mut body = writer.draft(false);
    let shell = body.add(format_args!("CLOSED_SHELL('',{})", List(&writer.ids[2])));
    Ok(file.write(&body)?.id(shell, 0))
}
