//! How a task ends.

/// What a task or a step of one gives, or its failure in words.
pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;
