//! Follows the remedy of a refusal, as a user would.

use gear_design::Refusal;

/// The command line that a refusal says will work, if it names one.
///
/// Such a remedy reads `it works with FLAGS`, `it works without FLAGS`, or
/// `it works with FLAGS and without FLAGS`.
pub fn remedied(line: &str, refusal: &Refusal) -> Option<String> {
    let condition = refusal.remedy().strip_prefix("it works ")?;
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
