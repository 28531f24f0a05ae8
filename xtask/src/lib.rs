//! What the tests and the long sweeps share: random designs, and the checks that every design must pass.

pub mod fixtures;
pub mod random;
pub mod shell;
pub mod trial;

use gear_design::{Design, Input, Refusal};

/// The design of a command line such as `spur -m 2 -z 20 40`. Values hold no spaces.
pub fn design(line: &str) -> Result<Design, Refusal> {
    let mut words = line.split_whitespace().peekable();
    let mut design = Design::new(words.next().unwrap_or_default().parse()?);
    let is_flag = |word: &&str| {
        word.trim_start_matches('-')
            .starts_with(char::is_alphabetic)
            && word.starts_with('-')
    };
    while let Some(flag) = words.next() {
        let input: Input = flag.parse()?;
        let values: Vec<&str> =
            std::iter::from_fn(|| words.next_if(|word| !is_flag(word))).collect();
        if input.is_switch() {
            design.set(input, true)
        } else {
            design.set(input, values)
        }?;
    }
    Ok(design)
}
