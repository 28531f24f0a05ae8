//! Follows the remedy of a refusal, as a user would.

use gear_design::Refusal;

use crate::line;

/// Checks that the change which a refusal says will work does.
pub fn check(line: &str, refusal: &Refusal) -> Result<(), String> {
    let Some(mended) = remedied(line, refusal) else {
        return Ok(());
    };
    match line::design(&mended).and_then(|design| design.build()) {
        Ok(_) => Ok(()),
        Err(next) => Err(format!("`{refusal}` leads to `{next}`")),
    }
}

/// The command line that a refusal says will work, if it names one.
///
/// Such a remedy ends in `it works with FLAGS`, `it works without FLAGS`, or
/// `it works with FLAGS and without FLAGS`.
pub fn remedied(line: &str, refusal: &Refusal) -> Option<String> {
    let (_, condition) = refusal.remedy().split_once("it works ")?;
    let (with, without) = condition.split_once("without ").unwrap_or((condition, ""));
    let added = with.trim_start_matches("with ").trim_end_matches("and ");
    let dropped: Vec<&str> = without
        .split(' ')
        .filter_map(|word| word.strip_prefix("--"))
        .collect();

    // Each piece after the first is the name of a long flag, and its values.
    let mut kept = Vec::new();
    for piece in line.split(" --") {
        let name = piece.split(' ').next().unwrap_or_default();
        if !dropped.contains(&name) {
            kept.push(piece);
        }
    }
    // A flag that is given again replaces its earlier value.
    Some(format!("{} {added}", kept.join(" --")))
}
