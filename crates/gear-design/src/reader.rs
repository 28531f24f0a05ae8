//! Hands a design's inputs to the builders, and notes each value that they use, default or given.
//!
//! The notes are the design with its defaults filled in. An input that was given and never noted is refused, so none
//! can be silently ignored.

use crate::design::Setting;

use crate::{Design, Input, Kind, Refusal};

pub(crate) struct Reader<'a> {
    given: &'a Design,
    filled: Design,
    /// Inputs that were used to work out others, and are not saved themselves.
    consumed: Vec<Input>,
}

impl<'a> Reader<'a> {
    pub fn new(given: &'a Design) -> Self {
        Self {
            given,
            filled: Design::new(given.kind()),
            consumed: Vec::new(),
        }
    }

    pub fn kind(&self) -> Kind {
        self.given.kind()
    }

    /// Whether the input was given. A switch that is off was not.
    pub fn has(&self, input: Input) -> bool {
        self.given
            .settings
            .get(&input)
            .is_some_and(|setting| *setting != Setting::Switch(false))
    }

    /// The numbers given, without noting them.
    pub fn peek(&self, input: Input) -> Option<&'a [f64]> {
        if let Some(Setting::Numbers(numbers)) = self.given.settings.get(&input) {
            Some(numbers)
        } else {
            None
        }
    }

    pub fn peek_words(&self, input: Input) -> Option<&'a [&'static str]> {
        if let Some(Setting::Words(words)) = self.given.settings.get(&input) {
            Some(words)
        } else {
            None
        }
    }

    /// The numbers noted so far.
    pub fn noted(&self, input: Input) -> Option<&[f64]> {
        if let Some(Setting::Numbers(numbers)) = self.filled.settings.get(&input) {
            Some(numbers)
        } else {
            None
        }
    }

    pub fn note(&mut self, input: Input, setting: Setting) {
        self.filled.settings.insert(input, setting);
    }

    pub fn note_numbers(&mut self, input: Input, numbers: impl IntoIterator<Item = f64>) {
        self.note(input, Setting::Numbers(numbers.into_iter().collect()));
    }

    pub fn consume(&mut self, input: Input) {
        self.consumed.push(input);
    }

    /// The setting as it was given, noted.
    pub fn take(&mut self, input: Input) -> Option<&'a Setting> {
        self.given
            .settings
            .get(&input)
            .inspect(|&setting| self.note(input, setting.clone()))
    }

    pub fn optional(&mut self, input: Input) -> Option<f64> {
        self.take(input);
        self.peek(input).map(|numbers| numbers[0])
    }

    pub fn number(&mut self, input: Input, default: f64) -> f64 {
        let value = self.peek(input).map_or(default, |numbers| numbers[0]);
        self.note_numbers(input, [value]);
        value
    }

    pub fn word(&mut self, input: Input, default: &'static str) -> &'static str {
        let word = self.peek_words(input).map_or(default, |words| words[0]);
        self.note(input, Setting::Words(vec![word]));
        word
    }

    pub fn switch(&mut self, input: Input) -> bool {
        let on = self.has(input);
        if on {
            self.take(input);
        }
        on
    }

    /// Refuses a list that is neither one value nor one for each of `count` parts.
    pub fn check_length(input: Input, given: usize, count: usize) -> Result<(), Refusal> {
        if given == 1 || given == count {
            return Ok(());
        }
        let remedy = if count == 1 {
            "give one".to_owned()
        } else {
            format!("give one for all, or {count}")
        };
        Err(Refusal::new(
            input,
            format!("{input} has {given} values"),
            remedy,
        ))
    }

    /// One number for each of `count` parts, if the input was given. Nothing is noted.
    pub fn spread(&self, input: Input, count: usize) -> Result<Option<Vec<f64>>, Refusal> {
        let Some(numbers) = self.peek(input) else {
            return Ok(None);
        };
        Self::check_length(input, numbers.len(), count)?;
        Ok(Some(numbers.iter().copied().cycle().take(count).collect()))
    }

    /// One number for each part. If they are all alike, one is noted.
    pub fn each(&mut self, input: Input, defaults: &[f64]) -> Result<Vec<f64>, Refusal> {
        let numbers = self
            .spread(input, defaults.len())?
            .unwrap_or_else(|| defaults.to_vec());
        let alike = numbers.iter().all(|&number| number == numbers[0]);
        self.note_numbers(
            input,
            numbers
                .iter()
                .copied()
                .take(if alike { 1 } else { numbers.len() }),
        );
        Ok(numbers)
    }

    /// Refuses `input` if it was given, since it would change nothing without what is `needed`.
    pub fn forbid(&self, input: Input, needed: &str) -> Result<(), Refusal> {
        if self.has(input) {
            Err(Refusal::needs(input, needed))
        } else {
            Ok(())
        }
    }

    /// Refuses two inputs that contradict each other.
    pub fn exclusive(&self, one: Input, other: Input) -> Result<(), Refusal> {
        match self.has(one) && self.has(other) {
            true => Err(Refusal::new(
                other,
                format!("{one} and {other} are both given"),
                "leave one of them out",
            )),
            false => Ok(()),
        }
    }

    /// The design with its defaults filled in.
    pub fn finish(self) -> Result<Design, Refusal> {
        let used = |input: &Input| {
            self.filled.settings.contains_key(input) || self.consumed.contains(input)
        };
        match self
            .given
            .settings
            .keys()
            .find(|&&input| self.has(input) && !used(&input))
        {
            Some(&input) => Err(Refusal::new(
                input,
                format!("{input} changes nothing in this design"),
                "leave it out",
            )),
            None => Ok(self.filled),
        }
    }
}
