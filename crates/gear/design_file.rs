//! Reads a design from a file.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use gear_design::Design;

use crate::failure::Failure;

/// The limit on a design file, in MB. A design, or a report that holds one, is far smaller. Without
/// a limit, a wrong name such as that of an endless device would fill the memory.
const LARGEST_MEGABYTES: u64 = 4;
const LARGEST_BYTES: u64 = LARGEST_MEGABYTES * 1024 * 1024;

/// Reads a design file, TOML or JSON. One that is missing is refused like any other wrong input.
pub fn read(path: &Path) -> Result<Design, Failure> {
    let unreadable = |error| Failure::reading(path, &error);
    let file = File::open(path).map_err(unreadable)?;
    // One byte more than the limit tells a file that is over it from one that just fits.
    let mut limited = file.take(LARGEST_BYTES + 1);
    let mut bytes = Vec::new();
    limited.read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > LARGEST_BYTES {
        return Err(Failure::Refused(format!(
            "{} is over the limit of {LARGEST_MEGABYTES} MB for a design file; \
             for a table, use `gear batch`",
            path.display()
        )));
    }
    Design::from_bytes(&bytes).map_err(|refusal| Failure::in_file(path, &refusal))
}
