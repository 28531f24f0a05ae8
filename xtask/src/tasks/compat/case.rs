//! One design to compare, as the words of its command line.

use std::fmt;

use xtask::random;

/// One pair in this many is also rolled, which the random designs never ask for themselves.
///
/// Rolling them all would take most of the time. The number is odd, so that it falls on realistic
/// designs and on those at the edges alike.
const ROLL_INTERVAL: u64 = 5;

/// A kind and its long flags, such as `spur --module 2 --teeth 20 40`. Values hold no spaces.
pub struct Case {
    line: String,
}

impl Case {
    /// The design of this command line.
    pub fn new(line: impl Into<String>) -> Self {
        Self { line: line.into() }
    }

    /// The random design with this number.
    pub fn seeded(seed: u64) -> Self {
        let mut case = Self::new(random::released_design(seed));
        if seed.is_multiple_of(ROLL_INTERVAL) && case.has_a_pair() {
            case.line.push_str(" --roll");
        }
        case
    }

    /// The arguments of the command.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.line.split_whitespace()
    }

    /// The name of its kind.
    pub fn kind(&self) -> &str {
        self.words().next().unwrap_or_default()
    }

    /// Whether it holds these words in a row: a flag, or a flag and its first values.
    pub fn has(&self, flag: &str) -> bool {
        format!("{} ", self.line).contains(&format!(" {flag} "))
    }

    fn has_a_pair(&self) -> bool {
        let from_teeth = self.words().skip_while(|&word| word != "--teeth");
        let counts = from_teeth
            .skip(1)
            .take_while(|word| !word.starts_with("--"));
        counts.count() > 1 || self.has("--ratio")
    }
}

impl fmt::Display for Case {
    /// Writes the command so that it can be pasted into a POSIX shell.
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "gear")?;
        for word in self.words() {
            if word.chars().all(needs_no_quotes) {
                write!(formatter, " {word}")?;
            } else {
                write!(formatter, " '{}'", word.replace('\'', r"'\''"))?;
            }
        }
        Ok(())
    }
}

fn needs_no_quotes(character: char) -> bool {
    character.is_ascii_alphanumeric() || "-.=".contains(character)
}
