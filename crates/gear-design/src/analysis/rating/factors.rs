//! The factors of one mesh's rating, and where each came from.

use super::symbols::Symbol;

/// A factor that the user has set.
#[derive(Clone, Copy, Debug)]
pub struct GivenFactor {
    pub symbol: Symbol,
    pub value: f64,
}

/// Where a factor came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Given,
    Computed,
    Assumed,
}

/// A factor as it was used.
#[derive(Clone, Copy, Debug)]
pub struct Factor {
    pub symbol: Symbol,
    pub value: f64,
    pub source: Source,
}

/// Hands out factors, with a given one before any other, and lists those that it has handed out.
pub struct Factors<'a> {
    given: &'a [GivenFactor],
    pub used: Vec<Factor>,
}

impl<'a> Factors<'a> {
    pub fn new(given: &'a [GivenFactor]) -> Self {
        Self {
            given,
            used: Vec::new(),
        }
    }

    /// The factor if it was given, without listing it.
    pub fn peek(&self, symbol: Symbol) -> Option<f64> {
        let given = self.given.iter().find(|given| given.symbol == symbol)?;
        Some(given.value)
    }

    /// Whether the factor has been handed out as a computed one.
    pub fn was_computed(&self, symbol: Symbol) -> bool {
        let is_it = |factor: &Factor| factor.symbol == symbol && factor.source == Source::Computed;
        self.used.iter().any(is_it)
    }

    fn take(&mut self, symbol: Symbol, fallback: Option<f64>, source: Source) -> Option<f64> {
        let factor = match self.peek(symbol) {
            Some(value) => Factor {
                symbol,
                value,
                source: Source::Given,
            },
            None => Factor {
                symbol,
                value: fallback.filter(|value| value.is_finite())?,
                source,
            },
        };
        self.used.push(factor);
        Some(factor.value)
    }

    /// A factor that has no value unless it is given.
    pub fn given(&mut self, symbol: Symbol) -> Option<f64> {
        self.take(symbol, None, Source::Given)
    }

    pub fn assumed(&mut self, symbol: Symbol, default: f64) -> f64 {
        let taken = self.take(symbol, Some(default), Source::Assumed);
        taken.unwrap_or(default)
    }

    pub fn computed(&mut self, symbol: Symbol, value: f64) -> f64 {
        self.solved(symbol, Some(value)).unwrap_or(value)
    }

    /// A computed factor whose equations may have had no solution.
    pub fn solved(&mut self, symbol: Symbol, value: Option<f64>) -> Option<f64> {
        self.take(symbol, value, Source::Computed)
    }
}
