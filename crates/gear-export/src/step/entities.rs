//! The numbered lines of an ISO 10303-21 file, as a draft.
//!
//! A draft does not know where in the file it will go, or how often. So its entities have numbers
//! from ranges that no file reaches, and these are replaced as each copy is written.

use std::cell::RefCell;
use std::fmt::{self, Display, Formatter, Write as _};

use gear_profile::Vec3;
use truck_modeling::{BSplineCurve, BSplineSurface, Point3};
use truck_stepio::out::{ConstStepLength, DisplayByStep, StepDisplay, StepLength};

/// A draft numbers its entities from here. A file with so many would be tens of gigabytes long.
const FIRST_DRAFT: usize = 1_000_000_000;
/// Added to a draft's number to mean the same entity in the next copy. The sum lies above all of a
/// draft's own numbers, and still fits a `usize` of 32 bits.
const NEXT_COPY: usize = 2 * FIRST_DRAFT;

/// A long list is broken after so many references, since some readers limit the length of a line.
const IDS_PER_LINE: usize = 16;

/// A reference to an entity of the file, or of a draft.
#[derive(Clone, Copy, Debug)]
pub(super) struct Id(pub usize);

/// Where the entity is that a reference means. `entity` is its index in the draft.
pub(super) enum Target {
    /// Already written, with the number that the reference has.
    File,
    ThisCopy {
        entity: u32,
    },
    NextCopy {
        entity: u32,
    },
}

impl Id {
    /// The entity of a draft that has this index.
    fn in_draft(index: usize) -> Self {
        Self(FIRST_DRAFT + index)
    }

    /// The index of an entity that a draft has added.
    pub fn index_in_draft(self) -> usize {
        self.0 - FIRST_DRAFT
    }

    /// The same entity of a draft, in the copy that follows.
    pub fn in_next_copy(self) -> Self {
        Self(self.0 + NEXT_COPY)
    }

    pub fn target(self) -> Target {
        let Self(number) = self;
        if number < FIRST_DRAFT {
            Target::File
        } else if number < NEXT_COPY {
            let entity = self.index_in_draft() as u32;
            Target::ThisCopy { entity }
        } else {
            let entity = Self(number - NEXT_COPY).index_in_draft() as u32;
            Target::NextCopy { entity }
        }
    }
}

impl Display for Id {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_char('#')?;
        self.0.fmt(f)
    }
}

/// References in parentheses.
pub(super) struct List<'a>(pub &'a [Id]);

impl Display for List<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_char('(')?;
        for (index, id) in self.0.iter().enumerate() {
            if index > 0 {
                let line_is_full = index % IDS_PER_LINE == 0;
                f.write_str(if line_is_full { ",\n" } else { "," })?;
            }
            id.fmt(f)?;
        }
        f.write_char(')')
    }
}

/// A string, quoted and escaped.
pub(super) struct Text<'a>(pub &'a str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_char('\'')?;
        for letter in self.0.chars() {
            match letter {
                // The two signs that mean something in a string are written twice.
                '\'' | '\\' => write!(f, "{letter}{letter}"),
                ' '..='~' => f.write_char(letter),
                // All but printable ASCII is written as its code, in two bytes or else in four.
                '\0'..='\u{ffff}' => write!(f, "\\X2\\{:04X}\\X0\\", u32::from(letter)),
                _ => write!(f, "\\X4\\{:08X}\\X0\\", u32::from(letter)),
            }?;
        }
        f.write_char('\'')
    }
}

/// One entity of a draft.
pub(super) struct Line<'a> {
    /// Counted from 0. truck need not write entities in the order of their numbers.
    pub index: usize,
    /// What stands between the `=` and the `;`.
    pub body: &'a str,
}

impl<'a> Line<'a> {
    /// Reads `#number = body`, with or without the spaces.
    fn parse(text: &'a str) -> Option<Self> {
        let (number, body) = text.strip_prefix('#')?.split_once('=')?;
        let id = Id(number.trim_end().parse().ok()?);
        Some(Self {
            index: id.index_in_draft(),
            body: body.trim_start(),
        })
    }
}

/// A control point of a spline in a draft.
#[derive(Clone, Copy)]
pub(super) struct ControlPoint {
    /// Counted from 0, with the other entities.
    pub index: usize,
    pub point: Vec3,
}

/// A control point that notes itself when truck numbers it, and writes no text. Most entities are
/// such points, and formatting them here only to read them back would double the time of a draft.
#[derive(Clone, Copy)]
struct Noted<'a> {
    point: Point3,
    notes: &'a RefCell<Vec<ControlPoint>>,
}

impl DisplayByStep for Noted<'_> {
    fn fmt(&self, number: usize, _: &mut Formatter) -> fmt::Result {
        self.notes.borrow_mut().push(ControlPoint {
            index: Id(number).index_in_draft(),
            point: Vec3::new(self.point.x, self.point.y, self.point.z),
        });
        Ok(())
    }
}

impl StepLength for Noted<'_> {
    fn step_length(&self) -> usize {
        Self::LENGTH
    }
}

impl ConstStepLength for Noted<'_> {
    const LENGTH: usize = 1;
}

fn noted<'a>(points: &[Point3], notes: &'a RefCell<Vec<ControlPoint>>) -> Vec<Noted<'a>> {
    points.iter().map(|&point| Noted { point, notes }).collect()
}

/// Entities that are not yet in the file: a draft.
#[derive(Default)]
pub(super) struct Entities {
    /// All but the control points.
    text: String,
    control_points: Vec<ControlPoint>,
    count: usize,
}

impl Entities {
    pub fn len(&self) -> usize {
        self.count
    }

    /// Adds an entity, given without its number and its semicolon.
    pub fn add(&mut self, entity: impl Display) -> Id {
        let id = Id::in_draft(self.count);
        self.append(format_args!("{id}={entity};\n"), 1);
        id
    }

    /// Adds a piece of truck's geometry with all that it refers to.
    pub fn add_geometry(&mut self, geometry: &(impl DisplayByStep + StepLength)) -> Id {
        // truck gives the piece itself this number, and those after it to what it refers to.
        let Id(number) = Id::in_draft(self.count);
        let lines = StepDisplay::new(geometry, number);
        self.append(format_args!("{lines}"), geometry.step_length());
        Id(number)
    }

    /// Adds a spline curve with its control points.
    pub fn add_curve(&mut self, curve: &BSplineCurve<Point3>) -> Id {
        let notes = RefCell::default();
        let points = noted(curve.control_points(), &notes);
        let id = self.add_geometry(&BSplineCurve::new_unchecked(
            curve.knot_vec().clone(),
            points,
        ));
        self.control_points.extend(notes.take());
        id
    }

    /// Adds a spline surface with its control points.
    pub fn add_surface(&mut self, surface: &BSplineSurface<Point3>) -> Id {
        let notes = RefCell::default();
        let rows = surface.control_points().iter();
        let net = rows.map(|row| noted(row, &notes)).collect();
        let id = self.add_geometry(&BSplineSurface::new_unchecked(
            surface.knot_vecs().clone(),
            net,
        ));
        self.control_points.extend(notes.take());
        id
    }

    pub fn control_points(&self) -> &[ControlPoint] {
        &self.control_points
    }

    fn append(&mut self, lines: fmt::Arguments, entities: usize) {
        // Writing to a string cannot fail.
        let _ = self.text.write_fmt(lines);
        self.count += entities;
    }

    /// Every entity but the control points. [`Text`] escapes line breaks, so nothing in a string is
    /// taken for an end.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        self.text.split_terminator(";\n").filter_map(Line::parse)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(
            Text("a'b\\ã\n😀").to_string(),
            r"'a''b\\\X2\00E3\X0\\X2\000A\X0\\X4\0001F600\X0\'"
        );
    }
}
