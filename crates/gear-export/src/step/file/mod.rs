//! Streams drafts of entities into the file, as many times as they repeat.
//!
//! Most of a gear's file is one pitch over and over, and formatting its geometry is the slow part.
//! So a pitch is formatted once, as a draft, and that text is made into a stencil: the same text
//! with blanks for the numbers of its entities and for the coordinates of its points and
//! directions. Each tooth is the stencil again, with new numbers and moved coordinates.
//!
//! This assumes that a pose changes nothing but points and directions. In STEP's geometry it does
//! not: radii, knots and angles stay as they are under a rigid motion, and all else is a reference.
//!
//! Each copy is then the draft moved by its pose, to the decimals written. Entities are numbered
//! from 1 without a gap, and every reference into a draft becomes one to an entity of the file. A
//! copy may refer to the one after it, and the last then refers to the first, so neighbouring teeth
//! share their vertices and edges and a ring of them closes.

mod reals;
mod stencil;

pub(super) use reals::POINT_DECIMALS;

use std::io::{self, Write};

use gear_profile::Pose;

use super::entities::{Entities, Id};
use stencil::{Impression, Numbering, Stencil};

/// Text is handed on once more than this many bytes wait: enough that the cost of a write is spread
/// thin, and little enough that a large gear is never held whole. Empirical.
const FLUSH_BYTES: usize = 1 << 16;

/// The numbers that the copies of a draft were given.
pub(super) struct Copies {
    /// The number of the first entity of the first copy.
    first_number: usize,
    numbering: Numbering,
}

impl Copies {
    /// What an entity of the draft is called in the file, in this copy. Copies count from 0.
    pub fn id(&self, drafted: Id, copy: usize) -> Id {
        let place = self.numbering.places[drafted.index_in_draft()];
        Id(self.first_number + copy * self.numbering.size + place)
    }
}

/// The data section of a file that is being written.
pub(super) struct File<'a> {
    out: &'a mut dyn Write,
    /// Text that `out` has not yet been given.
    pending: Vec<u8>,
    /// The number that the next entity will have.
    next_number: usize,
}

impl<'a> File<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self {
            out,
            // With room for the copy that takes it past the limit.
            pending: Vec::with_capacity(2 * FLUSH_BYTES),
            next_number: 1,
        }
    }

    /// Writes one copy of the draft for each pose.
    pub fn repeat(&mut self, draft: &Entities, poses: &[Pose]) -> io::Result<Copies> {
        let stencil = Stencil::new(draft, poses);
        let first_number = self.next_number;
        let start_of = |copy: usize| first_number + copy * stencil.numbering.size;
        for (copy, pose) in poses.iter().enumerate() {
            let impression = Impression {
                first_number: start_of(copy),
                next_first_number: start_of((copy + 1) % poses.len()),
                pose,
            };
            stencil.print(&mut self.pending, &impression);
            if self.pending.len() > FLUSH_BYTES {
                self.flush()?;
            }
        }
        self.next_number = start_of(poses.len());
        Ok(Copies {
            first_number,
            numbering: stencil.numbering,
        })
    }

    /// Writes the draft once, where it is.
    pub fn write(&mut self, draft: &Entities) -> io::Result<Copies> {
        self.repeat(draft, &[Pose::identity()])
    }

    /// Hands on the text that waits. Call it after the last draft: dropping the file does not.
    pub fn flush(&mut self) -> io::Result<()> {
        self.out.write_all(&self.pending)?;
        self.pending.clear();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copies_are_renumbered_and_moved_and_strings_are_left_alone() {
        let point = "CARTESIAN_POINT('', (-5.000004E-2, -1e-9, 1200.99999997))";
        let mut draft = Entities::default();
        let one = draft.add(point);
        let same = draft.add(point);
        let next = one.in_next_copy();
        let link = draft.add(format_args!("LINK('a {one}', {same}, {next}, #7)"));

        let mut bytes = Vec::new();
        let mut file = File::new(&mut bytes);
        let poses = [Pose::identity(), Pose::translation(1.0, 0.0, 0.0)];
        let copies = file.repeat(&draft, &poses).unwrap();
        file.flush().unwrap();

        let wanted = format!(
            "#1=CARTESIAN_POINT('',(-0.05,0.,1201.));\n\
             #2=LINK('a {one}',#1,#3,#7);\n\
             #3=CARTESIAN_POINT('',(0.95,0.,1201.));\n\
             #4=LINK('a {one}',#3,#1,#7);\n"
        );
        assert_eq!(String::from_utf8(bytes).unwrap(), wanted);
        assert_eq!(copies.id(same, 1).to_string(), "#3");
        assert_eq!(copies.id(link, 1).to_string(), "#4");
    }

    #[test]
    fn a_direction_is_not_shifted_nor_taken_for_a_point() {
        let mut draft = Entities::default();
        draft.add("CARTESIAN_POINT('', (0.0, 0.0, 1.0))");
        draft.add("DIRECTION('', (0.0, 0.0, 1.0))");

        let mut bytes = Vec::new();
        let mut file = File::new(&mut bytes);
        file.repeat(&draft, &[Pose::translation(5.0, 0.0, 0.0)])
            .unwrap();
        file.flush().unwrap();

        let wanted = "#1=CARTESIAN_POINT('',(5.,0.,1.));\n#2=DIRECTION('',(0.,0.,1.));\n";
        assert_eq!(String::from_utf8(bytes).unwrap(), wanted);
    }
}
