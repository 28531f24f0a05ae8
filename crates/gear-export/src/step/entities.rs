//! The numbered lines of an ISO 10303-21 file, streamed.

use std::fmt::{self, Display, Formatter, Write as _};
use std::io::{self, Write};

use truck_stepio::out::{DisplayByStep, StepDisplay, StepLength};

/// A reference to an entity.
#[derive(Clone, Copy, Debug)]
pub(super) struct Id(pub usize);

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

pub(super) struct Entities<'a> {
    out: &'a mut dyn Write,
    pending: String,
    next: usize,
}

impl<'a> Entities<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self { out, pending: String::with_capacity(1 << 17), next: 1 }
    }

    fn append(&mut self, text: fmt::Arguments, entities: usize) -> Id {
        // Writing to a string cannot fail.
        let _ = self.pending.write_fmt(text);
        self.next += entities;
        Id(self.next - entities)
    }

    pub fn add(&mut self, entity: impl Display) -> Id {
        let id = Id(self.next);
        self.append(format_args!("{id}={entity};\n"), 1)
    }

    /// Adds a piece of truck's geometry with all that it refers to.
    pub fn add_geometry(&mut self, geometry: &(impl DisplayByStep + StepLength)) -> Id {
        let lines = StepDisplay::new(geometry, self.next);
        self.append(format_args!("{lines}"), geometry.step_length())
    }

    /// Passes on what has been added, once it is worth a write.
    pub fn drain(&mut self) -> io::Result<()> {
        if self.pending.len() < 1 << 16 { Ok(()) } else { self.flush() }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.write_all(self.pending.as_bytes())?;
        self.pending.clear();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(Text("a'b\\ã\n😀").to_string(), r"'a''b\\\X2\00E3\X0\\X2\000A\X0\\X4\0001F600\X0\'");
    }
}
