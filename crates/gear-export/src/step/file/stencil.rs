//! A draft as compact text, with blanks for all that differs from one copy to the next.
//!
//! There are three sorts of blank: the number of an entity of the draft, the coordinates of a
//! point, and those of a direction. The line `#1000000002 = LINE('', #1000000003, #7);` becomes
//! `#_=LINE('',#_,#7);`, where `#7` is already in the file and so is the same in every copy.

use std::collections::hash_map::Entry;

use gear_profile::{Pose, Vec3, moved};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::reals::{DIRECTION_DECIMALS, POINT_DECIMALS, push_real, push_reals};
use crate::digits::{push_first, push_whole};
use crate::step::entities::{ControlPoint, Entities, Id, Line, Target};

/// Points that round to the same multiple of one over this, in mm, are one entity. It is a
/// hundredth of the last decimal written: coarse enough to join most points that differ only by
/// rounding, and too fine to join any that are meant to differ.
const POINT_MERGING: f64 = 1e9;
/// The same for directions, whose errors of rounding are about a hundredth of this step.
const DIRECTION_MERGING: f64 = 1e14;

/// The text between two blanks is nearly always this short or shorter, as `=CARTESIAN_POINT('',(`
/// is.
const SHORT_TEXT: usize = 32;

/// Most entities are control points, and each has a blank for its number, one for its coordinates,
/// and one in its spline.
const BLANKS_OF_A_POINT: usize = 3;

/// An entity that a pose changes.
#[derive(Clone, Copy)]
enum Vector {
    Point(Vec3),
    Direction(Vec3),
}

/// Equal for vectors that can be one entity.
#[derive(PartialEq, Eq, Hash)]
enum MergeKey {
    Point([i64; 3]),
    Direction([i64; 3]),
}

/// The place in a copy of each vector that has one.
type Places = FxHashMap<MergeKey, usize>;

impl Vector {
    /// Reads `CARTESIAN_POINT('', (x, y, z))` or `DIRECTION('', (x, y, z))`.
    fn parse(body: &str) -> Option<Self> {
        if body.starts_with("CARTESIAN_POINT") {
            coordinates(body).map(Self::Point)
        } else if body.starts_with("DIRECTION") {
            coordinates(body).map(Self::Direction)
        } else {
            None
        }
    }

    fn merge_key(self) -> MergeKey {
        let rounded = |vector: Vec3| vector.map(|c| c.round() as i64).into();
        match self {
            Self::Point(point) => MergeKey::Point(rounded(point * POINT_MERGING)),
            Self::Direction(way) => MergeKey::Direction(rounded(way * DIRECTION_MERGING)),
        }
    }
}

/// The three numbers in an entity's last parentheses.
fn coordinates(body: &str) -> Option<Vec3> {
    let (_, list) = body.rsplit_once('(')?;
    let mut words = list.split([',', ')']);
    let mut number = || words.next()?.trim().parse().ok();
    Some(Vec3::new(number()?, number()?, number()?))
}

fn keeps_z(pose: &Pose) -> bool {
    pose.rotation.inverse() * Vec3::z() == Vec3::z() && pose.translation.z == 0.0
}

/// What goes in a blank. An entity is given by its index in the draft, and a vector by its index in
/// the stencil. They have 32 bits, since a long worm has a great many blanks.
enum Filling {
    NumberInThisCopy {
        entity: u32,
    },
    NumberInNextCopy {
        entity: u32,
    },
    Point {
        vector: u32,
    },
    /// The x and y of a point whose z is the same in every copy, and so is in the text.
    LevelPoint {
        vector: u32,
    },
    Direction {
        vector: u32,
    },
}

struct Blank {
    /// How many bytes of the stencil's text lie between it and the blank before.
    lead: u32,
    filling: Filling,
}

/// What sets one copy apart from the others.
pub(super) struct Impression<'a> {
    /// The number of its first entity.
    pub first_number: usize,
    /// The number of the first entity of the copy that follows it.
    pub next_first_number: usize,
    /// What moves its points and turns its directions.
    pub pose: &'a Pose,
}

/// The order of the entities in a copy.
pub(super) struct Numbering {
    /// For each entity of the draft, its place in a copy. Equal points or directions share one.
    pub places: Vec<usize>,
    /// How many entities a copy has.
    pub size: usize,
}

pub(super) struct Stencil {
    /// All that is the same in every copy.
    text: Vec<u8>,
    /// In the order of the text.
    blanks: Vec<Blank>,
    /// How much of the text comes before the last blank.
    before_last_blank: usize,
    vectors: Vec<Vec3>,
    /// Whether no copy changes the z of a point, as none of a turning gear does.
    is_level: bool,
    pub numbering: Numbering,
}

impl Stencil {
    /// A stencil for copies in these `poses`.
    pub fn new(draft: &Entities, poses: &[Pose]) -> Self {
        let points = draft.control_points().len();
        let mut stencil = Self {
            text: Vec::new(),
            blanks: Vec::with_capacity(BLANKS_OF_A_POINT * draft.len()),
            before_last_blank: 0,
            vectors: Vec::with_capacity(points),
            is_level: poses.iter().all(keeps_z),
            numbering: Numbering {
                places: vec![0; draft.len()],
                size: 0,
            },
        };
        let mut vector_places = Places::with_capacity_and_hasher(points, FxBuildHasher);
        for line in draft.lines() {
            match Vector::parse(line.body) {
                Some(vector) => stencil.add_vector(line.index, vector, &mut vector_places),
                None => stencil.add_line(&line),
            }
        }
        for &ControlPoint { index, point } in draft.control_points() {
            stencil.add_vector(index, Vector::Point(point), &mut vector_places);
        }
        stencil
    }

    /// Appends a copy to `out`, with every blank filled.
    pub fn print(&self, out: &mut Vec<u8>, copy: &Impression) {
        let number =
            |first: usize, entity: u32| (first + self.numbering.places[entity as usize]) as u64;
        let point = |vector: u32| moved(copy.pose, self.vectors[vector as usize]);
        let mut rest = self.text.as_slice();
        for blank in &self.blanks {
            let lead = blank.lead as usize;
            match rest.first_chunk::<SHORT_TEXT>() {
                Some(short) if lead <= SHORT_TEXT => push_first(out, short, lead),
                _ => out.extend_from_slice(&rest[..lead]),
            }
            rest = &rest[lead..];
            match blank.filling {
                Filling::NumberInThisCopy { entity } => {
                    push_whole(out, number(copy.first_number, entity));
                }
                Filling::NumberInNextCopy { entity } => {
                    push_whole(out, number(copy.next_first_number, entity));
                }
                Filling::Point { vector } => push_reals::<POINT_DECIMALS>(out, point(vector)),
                Filling::LevelPoint { vector } => {
                    let point = point(vector);
                    push_real::<POINT_DECIMALS>(out, point.x);
                    out.push(b',');
                    push_real::<POINT_DECIMALS>(out, point.y);
                }
                Filling::Direction { vector } => {
                    let direction = copy.pose * self.vectors[vector as usize];
                    push_reals::<DIRECTION_DECIMALS>(out, direction);
                }
            }
        }
        out.extend_from_slice(rest);
    }

    fn push_blank(&mut self, filling: Filling) {
        let lead = (self.text.len() - self.before_last_blank) as u32;
        self.blanks.push(Blank { lead, filling });
        self.before_last_blank = self.text.len();
    }

    /// Adds an entity that is no point or direction.
    fn add_line(&mut self, line: &Line) {
        self.begin_entity(line.index);
        self.push_body(line.body);
        self.text.extend(b";\n");
    }

    /// Adds a point or a direction, unless one of the `places` has an equal one to stand for it.
    fn add_vector(&mut self, entity: usize, vector: Vector, places: &mut Places) {
        match places.entry(vector.merge_key()) {
            Entry::Occupied(equal) => self.numbering.places[entity] = *equal.get(),
            Entry::Vacant(free) => {
                free.insert(self.numbering.size);
                self.begin_entity(entity);
                self.push_vector(vector);
                self.text.extend(b";\n");
            }
        }
    }

    /// Gives an entity the next place, and writes as far as its body.
    fn begin_entity(&mut self, entity: usize) {
        self.numbering.places[entity] = self.numbering.size;
        self.numbering.size += 1;
        self.text.push(b'#');
        let entity = entity as u32;
        self.push_blank(Filling::NumberInThisCopy { entity });
        self.text.push(b'=');
    }

    fn push_vector(&mut self, entity: Vector) {
        let vector = self.vectors.len() as u32;
        match entity {
            Vector::Point(point) => {
                self.vectors.push(point);
                self.text.extend(b"CARTESIAN_POINT('',(");
                if self.is_level {
                    self.push_blank(Filling::LevelPoint { vector });
                    self.text.push(b',');
                    push_real::<POINT_DECIMALS>(&mut self.text, point.z);
                } else {
                    self.push_blank(Filling::Point { vector });
                }
            }
            Vector::Direction(direction) => {
                self.vectors.push(direction);
                self.text.extend(b"DIRECTION('',(");
                self.push_blank(Filling::Direction { vector });
            }
        }
        self.text.extend(b"))");
    }

    /// Adds an entity's body without its spaces, and with blanks for its references into the draft.
    /// Strings stay as they are.
    fn push_body(&mut self, body: &str) {
        let mut rest = body.as_bytes();
        let mut in_string = false;
        while let Some((&byte, after)) = rest.split_first() {
            rest = after;
            // A quote inside a string is written twice, so it leaves the string and enters again.
            if byte == b'\'' {
                in_string = !in_string;
            }
            match byte {
                b' ' if !in_string => {}
                b'#' if !in_string => rest = self.push_reference(rest),
                _ => self.text.push(byte),
            }
        }
    }

    /// Adds the reference whose number `text` starts with, and returns the text after it.
    fn push_reference<'a>(&mut self, text: &'a [u8]) -> &'a [u8] {
        let length = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let (digits, rest) = text.split_at(length);
        let mut number = 0;
        for digit in digits {
            number = 10 * number + usize::from(digit - b'0');
        }
        self.text.push(b'#');
        match Id(number).target() {
            Target::File => self.text.extend(digits),
            Target::ThisCopy { entity } => self.push_blank(Filling::NumberInThisCopy { entity }),
            Target::NextCopy { entity } => self.push_blank(Filling::NumberInNextCopy { entity }),
        }
        rest
    }
}
