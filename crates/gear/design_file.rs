//! Reads a design from a file.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use gear_design::{Design, Input};

use crate::failure::Failure;
use crate::terminal;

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
    let design = Design::from_bytes(&bytes);
    // The title is the one text that a design keeps. Elsewhere a wrong guess is refused, or unread.
    let guess_matters = match &design {
        Ok(design) => design
            .get(Input::Title)
            .is_some_and(|title| !title.concat().is_ascii()),
        Err(_) => true,
    };
    if guess_matters && let Some(line) = first_guessed_line(&bytes) {
        terminal::warning(format_args!(
            "{}: line {line} is not UTF-8, so the code page is taken to be Windows-1252; \
             if that is wrong, save the file as UTF-8",
            path.display()
        ));
    }
    design.map_err(|refusal| Failure::in_file(path, &refusal))
}

/// The first line, counted from 1, that is in no form of Unicode and is no comment.
fn first_guessed_line(bytes: &[u8]) -> Option<usize> {
    let is_utf16 = bytes.contains(&0);
    if is_utf16 {
        return None;
    }
    let is_guessed =
        |line: &[u8]| str::from_utf8(line).is_err() && !line.trim_ascii().starts_with(b"#");
    let index = bytes.split(|&byte| byte == b'\n').position(is_guessed)?;
    Some(index + 1)
}
