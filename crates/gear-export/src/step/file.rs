//! Streams drafts of entities into the file, as many times as they repeat.
//!
//! A pitch is formatted once. Each tooth is then that text again, with new numbers and turned coordinates.

use std::collections::HashMap;
use std::io::{self, Write};

use gear_profile::{Pose, Vec3, moved};

use super::entities::{Entities, FIRST_DRAFT, Id, NEXT_COPY};

/// Coordinates are written to a tenth of a nanometre.
pub(super) const POINT_DECIMALS: u32 = 7;
const DIRECTION_DECIMALS: u32 = 15;

/// What differs from one copy to the next.
enum Blank {
    /// The number of an entity of the draft, in this copy or the following one.
    Number {
        entity: usize,
        in_next: bool,
    },
    Point(Vec3),
    Direction(Vec3),
}

/// A draft as compact text with blanks.
#[derive(Default)]
struct Stencil {
    text: Vec<u8>,
    /// Each with the end of the text before it.
    blanks: Vec<(usize, Blank)>,
    /// For each entity of the draft, its place in a copy. Equal points and directions share one.
    places: Vec<usize>,
    size: usize,
}

/// The three numbers of `CARTESIAN_POINT('', (x, y, z))`, or of a direction.
fn coordinates(entity: &str) -> Option<Vec3> {
    let mut numbers = entity
        .rsplit_once('(')?
        .1
        .split([',', ')'])
        .map(|number| number.trim().parse().ok());
    Some(Vec3::new(
        numbers.next()??,
        numbers.next()??,
        numbers.next()??,
    ))
}

impl Stencil {
    fn new(draft: &Entities) -> Self {
        let (mut stencil, mut known) = (
            Self {
                places: vec![0; draft.len()],
                ..Self::default()
            },
            HashMap::new(),
        );
        for (entity, body) in draft.lines() {
            let is_point = body.starts_with("CARTESIAN_POINT");
            let vector = (is_point || body.starts_with("DIRECTION"))
                .then(|| coordinates(body))
                .flatten();
            let key = |vector: Vec3| {
                (
                    is_point,
                    vector.map(|c| (c * if is_point { 1e9 } else { 1e14 }).round() as i64),
                )
            };
            stencil.places[entity] = vector.map_or(stencil.size, |vector| {
                *known.entry(key(vector)).or_insert(stencil.size)
            });
            if stencil.places[entity] < stencil.size {
                continue;
            }
            stencil.size += 1;
            stencil.blank(
                b"#",
                Blank::Number {
                    entity,
                    in_next: false,
                },
                b"=",
            );
            match vector {
                Some(point) if is_point => {
                    stencil.blank(b"CARTESIAN_POINT('',(", Blank::Point(point), b"))")
                }
                Some(direction) => {
                    stencil.blank(b"DIRECTION('',(", Blank::Direction(direction), b"))")
                }
                None => stencil.copy(body),
            }
            stencil.text.extend(b";\n");
        }
        stencil
    }

    fn blank(&mut self, before: &[u8], blank: Blank, after: &[u8]) {
        self.text.extend(before);
        self.blanks.push((self.text.len(), blank));
        self.text.extend(after);
    }

    /// Copies an entity without its spaces, leaving blanks for its references into the draft. Strings stay as they are.
    fn copy(&mut self, body: &str) {
        let (bytes, mut at, mut quoted) = (body.as_bytes(), 0, false);
        while let Some(&byte) = bytes.get(at) {
            quoted ^= byte == b'\'';
            at += 1;
            let digits = if byte == b'#' && !quoted {
                bytes[at..]
                    .iter()
                    .take_while(|b| b.is_ascii_digit())
                    .count()
            } else {
                0
            };
            let number = bytes[at..at + digits]
                .iter()
                .fold(0, |number, digit| 10 * number + usize::from(digit - b'0'));
            if number >= FIRST_DRAFT {
                self.blank(
                    b"#",
                    Blank::Number {
                        entity: number % NEXT_COPY - FIRST_DRAFT,
                        in_next: number >= NEXT_COPY,
                    },
                    b"",
                );
                at += digits;
            } else if byte != b' ' || quoted {
                self.text.push(byte);
            }
        }
    }
}

/// The numbers that the copies of a draft were given.
pub(super) struct Copies {
    first: usize,
    size: usize,
    places: Vec<usize>,
}

impl Copies {
    pub fn id(&self, drafted: Id, copy: usize) -> Id {
        Id(self.first + copy * self.size + self.places[drafted.0 - FIRST_DRAFT])
    }
}

pub(super) struct File<'a> {
    out: &'a mut dyn Write,
    pending: Vec<u8>,
    next: usize,
}

fn push_reals(text: &mut Vec<u8>, vector: Vec3, decimals: u32) {
    let (scale, mut digits) = (10_u64.pow(decimals), itoa::Buffer::new());
    for value in vector.as_slice() {
        let units = (value.abs() * scale as f64 + 0.5) as u64;
        if *value < 0.0 && units > 0 {
            text.push(b'-');
        }
        // Adding the scale keeps the leading zeros of a value under one.
        let digits = digits
            .format(if units < scale { units + scale } else { units })
            .as_bytes();
        let (whole, fraction) = digits.split_at(digits.len() - decimals as usize);
        text.extend_from_slice(if units < scale { b"0" } else { whole });
        text.push(b'.');
        text.extend_from_slice(
            &fraction[..fraction
                .iter()
                .rposition(|&digit| digit != b'0')
                .map_or(0, |last| last + 1)],
        );
        text.push(b',');
    }
    text.pop();
}

impl<'a> File<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self {
            out,
            pending: Vec::with_capacity(1 << 17),
            next: 1,
        }
    }

    /// Writes one copy of the draft for each pose. The last copy's references to the next are to the first.
    pub fn repeat(&mut self, draft: &Entities, poses: &[Pose]) -> io::Result<Copies> {
        let (
            Stencil {
                text,
                blanks,
                places,
                size,
            },
            first,
            mut digits,
        ) = (Stencil::new(draft), self.next, itoa::Buffer::new());
        for (copy, pose) in poses.iter().enumerate() {
            let (starts, mut from) = (
                [copy, (copy + 1) % poses.len()].map(|copy| first + copy * size),
                0,
            );
            for (to, blank) in &blanks {
                self.pending
                    .extend_from_slice(&text[std::mem::replace(&mut from, *to)..*to]);
                match *blank {
                    Blank::Number { entity, in_next } => self.pending.extend_from_slice(
                        digits
                            .format(starts[usize::from(in_next)] + places[entity])
                            .as_bytes(),
                    ),
                    Blank::Point(point) => {
                        push_reals(&mut self.pending, moved(pose, point), POINT_DECIMALS)
                    }
                    Blank::Direction(direction) => {
                        push_reals(&mut self.pending, pose * direction, DIRECTION_DECIMALS)
                    }
                }
            }
            self.pending.extend_from_slice(&text[from..]);
            if self.pending.len() > 1 << 16 {
                self.flush()?;
            }
        }
        self.next += poses.len() * size;
        Ok(Copies {
            first,
            size,
            places,
        })
    }

    /// Writes the draft once.
    pub fn write(&mut self, draft: &Entities) -> io::Result<Copies> {
        self.repeat(draft, &[Pose::identity()])
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out
            .write_all(&self.pending)
            .map(|()| self.pending.clear())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copies_are_renumbered_and_moved_and_strings_are_left_alone() {
        let (mut draft, mut bytes) = (Entities::default(), Vec::new());
        let [one, same] = [(); 2]
            .map(|()| draft.add("CARTESIAN_POINT('', (-5.000004E-2, -1e-9, 1200.99999997))"));
        draft.add(format_args!(
            "LINK('a {one}', {same}, {}, #7)",
            one.in_next_copy()
        ));
        let mut file = File::new(&mut bytes);
        file.repeat(
            &draft,
            &[Pose::identity(), Pose::translation(1.0, 0.0, 0.0)],
        )
        .and_then(|_| file.flush())
        .unwrap();
        let wanted = format!(
            "#1=CARTESIAN_POINT('',(-0.05,0.,1201.));\n#2=LINK('a {one}',#1,#3,#7);\n#3=CARTESIAN_POINT('',(0.95,0.,1201.));\n#4=LINK('a {one}',#3,#1,#7);\n"
        );
        assert_eq!(String::from_utf8(bytes).unwrap(), wanted);
    }
}
