//! Reads a command line into a design, without running the command.

use gear_design::{Design, Input, Refusal};

/// The design of a command line such as `spur -m 2 -z 20 40`. Values hold no spaces.
pub fn design(line: &str) -> Result<Design, Refusal> {
    let mut words = line.split_whitespace().peekable();
    let kind = words.next().unwrap_or_default().parse()?;
    let mut design = Design::new(kind);
    while let Some(flag) = words.next() {
        let input: Input = flag.parse()?;
        let mut values = Vec::new();
        while let Some(value) = words.next_if(|word| !is_flag(word)) {
            values.push(value);
        }
        if input.is_switch() {
            design.set(input, true)?;
        } else {
            design.set(input, values)?;
        }
    }
    Ok(design)
}

/// A flag has a letter after its dashes, where a negative number has a digit or a point.
fn is_flag(word: &str) -> bool {
    let name = word.trim_start_matches('-');
    word.starts_with('-') && name.starts_with(char::is_alphabetic)
}
