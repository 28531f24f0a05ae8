//! The `format` by which a design file or a row says which version it was written for.

use crate::design::FORMAT;
use crate::refusal::Refusal;
use crate::words::quoted;

/// Refuses a `format` that this version does not know.
pub(super) fn check_format(given: &str) -> Result<(), Refusal> {
    let known = f64::from(FORMAT);
    // A spreadsheet may write 1 as `1.0` or `1,0`.
    match given.trim().replace(',', ".").parse::<f64>() {
        Ok(format) if format == known => Ok(()),
        Ok(format) if format > known => Err(Refusal::new(
            None,
            format!("format {format} is later than {FORMAT}, the last that this version reads"),
            "update Gearwright",
        )),
        _ => Err(Refusal::new(
            None,
            format!(
                "format {} is not a version of the design file",
                quoted(given)
            ),
            format!("write format = {FORMAT}, or leave it out"),
        )),
    }
}
