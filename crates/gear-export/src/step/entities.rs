//! The numbered lines of an ISO 10303-21 file, as a draft.

use std::fmt::{self, Display, Formatter, Write as _};

use truck_stepio::out::{DisplayByStep, StepDisplay, StepLength};

/// A draft numbers its entities from here, above any number in a file.
pub(super) const FIRST_DRAFT: usize = 1_000_000_000;
pub(super) const NEXT_COPY: usize = 2 * FIRST_DRAFT;

/// A reference to an entity of the file, or of a draft.
#[derive(Clone, Copy, Debug)]
pub(super) struct Id(pub usize);

impl Id {
    /// The same entity of a draft, in the copy that follows.
    pub fn in_next_copy(self) -> Self {
        Self(self.0 + NEXT_COPY)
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
        for (index, id) in self.0.iter().enumerate() {
            // Some readers limit the length of a line.
            f.write_str(if index == 0 {
                "("
            } else if index % 16 == 0 {
                ",\n"
            } else {
                ","
            })?;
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
                '\'' | '\\' => write!(f, "{letter}{letter}"),
                ' '..='~' => f.write_char(letter),
                '\0'..='\u{ffff}' => write!(f, "\\X2\\{:04X}\\X0\\", u32::from(letter)),
                _ => write!(f, "\\X4\\{:08X}\\X0\\", u32::from(letter)),
            }?;
        }
        f.write_char('\'')
    }
}

/// Entities that are not yet in the file.
#[derive(Default)]
pub(super) struct Entities {
    text: String,
    count: usize,
}

impl Entities {
    pub fn len(&self) -> usize {
        self.count
    }

    fn append(&mut self, text: fmt::Arguments, entities: usize) -> Id {
        // Writing to a string cannot fail.
        let _ = self.text.write_fmt(text);
        self.count += entities;
        Id(FIRST_DRAFT + self.count - entities)
    }

    pub fn add(&mut self, entity: impl Display) -> Id {
        let id = Id(FIRST_DRAFT + self.count);
        self.append(format_args!("{id}={entity};\n"), 1)
    }

    /// Adds a piece of truck's geometry with all that it refers to.
    pub fn add_geometry(&mut self, geometry: &(impl DisplayByStep + StepLength)) -> Id {
        let lines = StepDisplay::new(geometry, FIRST_DRAFT + self.count);
        self.append(format_args!("{lines}"), geometry.step_length())
    }

    /// Each entity's index and text. A string holds no line break, so none is taken for the end of an entity.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        self.text.split_terminator(";\n").filter_map(|line| {
            let (id, body) = line.strip_prefix('#')?.split_once('=')?;
            Some((
                id.trim_end().parse::<usize>().ok()? - FIRST_DRAFT,
                body.trim_start(),
            ))
        })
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
