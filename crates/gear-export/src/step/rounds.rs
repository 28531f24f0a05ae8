//! The circles, cylinders and cones of a part, each written once.
//!
//! They come before everything else, since those of the lands serve every tooth.

use std::collections::HashMap;
use std::io;

use gear_profile::Pose;
use gear_solid::{Circle, Curve, Piece, PieceSurface, Revolved, Surface};

use crate::step::entities::{Entities, Id};
use crate::step::file::File;
use crate::step::geometry;

/// The exact numbers of a circle or a surface. The two differ in how many they have.
type Key = Vec<u64>;

fn key(frame: &Pose, sizes: &[f64]) -> Key {
    let matrix = frame.to_homogeneous();
    let numbers = matrix.iter().chain(sizes);
    // Adding zero turns −0 into 0.
    numbers.map(|number| (number + 0.0).to_bits()).collect()
}

fn circle_key(circle: &Circle) -> Key {
    key(&circle.frame, &[circle.radius])
}

fn revolved_key(surface: &Revolved) -> Key {
    let Revolved { frame, from, to } = surface;
    key(frame, &[from.x, from.y, to.x, to.y])
}

pub(super) struct Rounds {
    ids: HashMap<Key, Id>,
}

impl Rounds {
    pub fn write(file: &mut File, pieces: &[Piece]) -> io::Result<Self> {
        let mut draft = Entities::default();
        let mut ids = HashMap::new();
        for edge in pieces.iter().flat_map(|piece| &piece.shell.edges) {
            if let Curve::Arc(circle) = &edge.curve {
                let entry = ids.entry(circle_key(circle));
                entry.or_insert_with(|| geometry::circle(&mut draft, circle));
            }
        }
        for face in pieces.iter().flat_map(|piece| &piece.shell.faces) {
            if let PieceSurface::Simple(Surface::Revolved(surface)) = &face.surface {
                let entry = ids.entry(revolved_key(surface));
                entry.or_insert_with(|| geometry::revolved(&mut draft, surface));
            }
        }
        let written = file.write(&draft)?;
        for id in ids.values_mut() {
            *id = written.id(*id, 0);
        }
        Ok(Self { ids })
    }

    /// A circle of one of the pieces.
    pub fn circle(&self, circle: &Circle) -> Id {
        self.ids[&circle_key(circle)]
    }

    /// A cylinder or cone of one of the pieces.
    pub fn revolved(&self, surface: &Revolved) -> Id {
        self.ids[&revolved_key(surface)]
    }
}
