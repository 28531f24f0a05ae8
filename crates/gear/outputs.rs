//! Names the files that a design is to write, and refuses names that would do harm.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{self, Component, Path, PathBuf};

use gear_design::Format;

use crate::failure::Failure;
use crate::file_name;

/// In an `-o` pattern, this stands for the name of the design.
const NAME_PLACEHOLDER: &str = "{name}";
/// In an `-o` pattern, this stands for the name of each part in turn.
const PART_PLACEHOLDER: &str = "{part}";

/// A chain of more links than this is taken for a circle. It is Linux's own limit.
const MOST_LINKS: usize = 40;

/// One file to write.
#[derive(Clone, Debug)]
pub struct Output {
    pub path: PathBuf,
    pub format: Format,
    /// The one part that the file holds, or `None` for the whole set.
    pub part: Option<String>,
}

/// Whether an `-o` pattern names one file for each part.
pub fn is_by_part(pattern: &str) -> bool {
    pattern.contains(PART_PLACEHOLDER)
}

/// The files that these `-o` patterns name, for a design with this name and these parts.
pub fn expand<'a>(
    patterns: &[String],
    name: &str,
    parts: impl Iterator<Item = &'a str> + Clone,
) -> Result<Vec<Output>, Failure> {
    let mut outputs = Vec::new();
    for pattern in patterns {
        let format = Format::of_file(pattern)?;
        if is_by_part(pattern) {
            for part in parts.clone() {
                outputs.push(Output {
                    path: with_name(&pattern.replace(PART_PLACEHOLDER, part), name),
                    format,
                    part: Some(part.to_owned()),
                });
            }
        } else {
            outputs.push(Output {
                path: with_name(pattern, name),
                format,
                part: None,
            });
        }
    }
    Ok(outputs)
}

/// The path with the design's name in it. That goes in last, so that nothing in it is taken for a
/// placeholder. Files and folders that the pattern spells out are left as they were typed.
fn with_name(pattern: &str, name: &str) -> PathBuf {
    let mut filled = String::new();
    for piece in pattern.split_inclusive(path::is_separator) {
        let step = piece.trim_end_matches(path::is_separator);
        if step.contains(NAME_PLACEHOLDER) {
            filled += &file_name::fill(step, NAME_PLACEHOLDER, name);
            filled += &piece[step.len()..];
        } else {
            filled += piece;
        }
    }
    filled.into()
}

/// Refuses outputs that are folders or read-only, that name one file twice, or that would overwrite
/// the `input`.
pub fn check(outputs: &[Output], input: Option<&Path>) -> Result<(), Failure> {
    let input = input.map(identity);
    let mut seen = Vec::new();
    for output in outputs {
        let file = identity(&output.path);
        if input.as_ref() == Some(&file) {
            return Err(misnamed(output, "is the input file"));
        }
        if seen.contains(&file) {
            return Err(misnamed(output, "is named twice"));
        }
        if file.is_dir() {
            return Err(misnamed(output, "is a folder"));
        }
        if file.is_symlink() {
            return Err(misnamed(output, "is a link that leads round in a circle"));
        }
        if is_read_only(&file) {
            return Err(Failure::Refused(format!(
                "the output {} is read-only; make it writable, or give it another name",
                output.path.display()
            )));
        }
        seen.push(file);
    }
    Ok(())
}

/// Whether a file exists and is protected. Renaming another over it would take no notice.
fn is_read_only(file: &Path) -> bool {
    let Ok(metadata) = fs::metadata(file) else {
        return false;
    };
    // Opening a named pipe would wait for its reader.
    if !metadata.is_file() {
        return false;
    }
    // The administrator can open any file, so the mode is asked. Another user's file may be
    // writable by that user alone, so it is also opened, which changes nothing in it.
    if metadata.permissions().readonly() {
        return true;
    }
    let opened = File::options().write(true).open(file);
    opened.is_err_and(|error| error.kind() == ErrorKind::PermissionDenied)
}

fn misnamed(output: &Output, fault: &str) -> Failure {
    Failure::Refused(format!(
        "the output {} {fault}; give it another name",
        output.path.display()
    ))
}

/// One spelling for each file, whether or not it exists yet: absolute, with `..` resolved and links
/// followed, even to what is missing. It is itself a link only if the links form a circle.
pub fn identity(path: &Path) -> PathBuf {
    let mut file = resolve_existing(path);
    for _ in 0..MOST_LINKS {
        let Some(target) = through_link(&file) else {
            break;
        };
        file = resolve_existing(&target);
    }
    file
}

/// The path with a link in it replaced by that link's target. `None` if it has no link.
fn through_link(path: &Path) -> Option<PathBuf> {
    let link = path.ancestors().find(|beginning| beginning.is_symlink())?;
    let mut target = link.parent()?.join(fs::read_link(link).ok()?);
    target.extend(path.strip_prefix(link).ok()?);
    Some(target)
}

/// The absolute path, with `..` resolved and links to what exists followed.
///
/// The system can resolve only a path that exists. So it is given the longest beginning of the path
/// that does, and the rest is resolved as text.
fn resolve_existing(path: &Path) -> PathBuf {
    let absolute = path::absolute(path).unwrap_or_else(|_| path.to_owned());
    for beginning in absolute.ancestors() {
        if let Ok(resolved) = beginning.canonicalize()
            && let Ok(rest) = absolute.strip_prefix(beginning)
        {
            return follow_steps(resolved, rest);
        }
    }
    absolute
}

/// Where `steps` lead from `path`, without a look at the file system.
fn follow_steps(mut path: PathBuf, steps: &Path) -> PathBuf {
    for step in steps.components() {
        if step == Component::ParentDir {
            path.pop();
        } else {
            path.push(step);
        }
    }
    path
}
