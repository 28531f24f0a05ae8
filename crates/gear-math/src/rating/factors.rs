//! The factors of one rating, and where each came from.

use super::symbol::Symbol;

/// Where a factor came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The caller gave it.
    Given,
    /// It follows from the gears, their materials and their load.
    Computed,
    /// It is a usual value, for want of better knowledge.
    Assumed,
}

/// A factor as it was used.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Factor {
    #[doc(hidden)]
    pub symbol: Symbol,
    /// Its value.
    pub value: f64,
    /// Where that came from.
    pub source: Source,
}

impl Factor {
    /// Its symbol in ASCII, such as `KHb`. One gear's own ends in 1 or 2, as `ZNT2` does.
    pub fn name(&self) -> String {
        self.symbol.full_name()
    }

    /// Whether it is the factor with this name, or one of the two.
    pub fn answers_to(&self, name: &str) -> bool {
        name == self.symbol.name || is_own_name(self.symbol, name)
    }
}

/// Whether a name is the symbol's with the digit of its gear, if it has one.
fn is_own_name(symbol: Symbol, name: &str) -> bool {
    name.strip_prefix(symbol.name) == Some(symbol.suffix())
}

/// Holds the factors that are given to a rating, and lists all that it uses.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Factors {
    given: Vec<(String, f64)>,
    used: Vec<Factor>,
}

impl Factors {
    /// With one more factor given, by its [name](Factor::name). Without a digit it serves both
    /// gears. A name that the method does not know is never [used](Self::used).
    pub fn with(mut self, name: &str, value: f64) -> Self {
        self.given.push((name.to_owned(), value));
        self
    }

    /// Those that the last rating used, in order.
    pub fn used(&self) -> &[Factor] {
        &self.used
    }

    /// The value that the last rating used for the factor with this name.
    pub fn value(&self, name: &str) -> Option<f64> {
        let mut used = self.used.iter();
        Some(used.find(|factor| factor.answers_to(name))?.value)
    }

    /// Forgets what the last rating used.
    pub(super) fn begin(&mut self) {
        self.used.clear();
    }
}

/// For the methods, each of which asks for its factors in turn. A given one comes before any other.
#[doc(hidden)]
impl Factors {
    /// The factor if it was given, without listing it. One gear's own comes before that of both.
    pub fn peek(&self, symbol: Symbol) -> Option<f64> {
        let mut given = self.given.iter();
        let own = given.clone().find(|(name, _)| is_own_name(symbol, name));
        let (_, value) = own.or_else(|| given.find(|(name, _)| name == symbol.name))?;
        Some(*value)
    }

    fn take(&mut self, symbol: Symbol, fallback: Option<f64>, source: Source) -> Option<f64> {
        let (value, source) = match self.peek(symbol) {
            Some(value) => (value, Source::Given),
            None => (fallback?, source),
        };
        self.used.push(Factor {
            symbol,
            value,
            source,
        });
        Some(value)
    }

    /// A factor that has no value unless it is given.
    pub fn given(&mut self, symbol: Symbol) -> Option<f64> {
        self.take(symbol, None, Source::Given)
    }

    /// A factor that has a usual value.
    pub fn assumed(&mut self, symbol: Symbol, default: f64) -> f64 {
        let taken = self.take(symbol, Some(default), Source::Assumed);
        taken.unwrap_or(default)
    }

    /// A factor that has been worked out. The rating goes on with it whatever it is, so even one
    /// that is not finite is listed.
    pub fn computed(&mut self, symbol: Symbol, value: f64) -> f64 {
        let taken = self.take(symbol, Some(value), Source::Computed);
        taken.unwrap_or(value)
    }

    /// A computed factor whose equations may have had no solution.
    pub fn solved(&mut self, symbol: Symbol, value: Option<f64>) -> Option<f64> {
        let solution = value.filter(|value| value.is_finite());
        self.take(symbol, solution, Source::Computed)
    }

    /// A computed factor that is 1 for most gears, and is then listed only if it is given.
    pub fn unless_one(&mut self, symbol: Symbol, value: f64) -> f64 {
        let taken = self.take(symbol, (value != 1.0).then_some(value), Source::Computed);
        taken.unwrap_or(value)
    }

    /// A constant of the method, which is listed only if another is given.
    pub fn constant(&mut self, symbol: Symbol, value: f64) -> f64 {
        self.given(symbol).unwrap_or(value)
    }
}
