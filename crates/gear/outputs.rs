//! Names the files that a design is to write, and refuses names that would do harm.

use std::path::{Component, Path, PathBuf};

use gear_design::Format;

use crate::failure::Failure;

/// In an `-o` pattern, this stands for the name of the design.
const NAME_PLACEHOLDER: &str = "{name}";
/// In an `-o` pattern, this stands for the name of each part in turn.
const PART_PLACEHOLDER: &str = "{part}";

/// The characters that Windows forbids in a file name. They include the separator of every system.
const FORBIDDEN_CHARACTERS: &str = r#"/\:*?"<>|"#;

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
    let name = safe_file_name(name);
    // The name goes in last, so that nothing in it is taken for a placeholder.
    let with_name = |pattern: &str| PathBuf::from(pattern.replace(NAME_PLACEHOLDER, &name));
    let mut outputs = Vec::new();
    for pattern in patterns {
        let format = Format::of_file(pattern)?;
        if is_by_part(pattern) {
            for part in parts.clone() {
                outputs.push(Output {
                    path: with_name(&pattern.replace(PART_PLACEHOLDER, part)),
                    format,
                    part: Some(part.to_owned()),
                });
            }
        } else {
            outputs.push(Output {
                path: with_name(pattern),
                format,
                part: None,
            });
        }
    }
    Ok(outputs)
}

/// A user's text as one file name that is valid everywhere and leads nowhere else.
fn safe_file_name(text: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || FORBIDDEN_CHARACTERS.contains(c);
    let name = text.replace(is_forbidden, "_");
    // Leading dots would hide the file or, as `..`, leave its folder.
    let after_dots = name.trim_start_matches('.');
    let leading_dots = name.len() - after_dots.len();
    "_".repeat(leading_dots) + after_dots
}

/// Refuses outputs that are folders, that name one file twice, or that would overwrite the `input`.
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
        seen.push(file);
    }
    Ok(())
}

fn misnamed(output: &Output, fault: &str) -> Failure {
    Failure::Refused(format!(
        "the output {} {fault}; give it another name",
        output.path.display()
    ))
}

/// One spelling for each file, whether or not it exists yet: absolute, with `..` resolved and links
/// to what exists followed.
///
/// The system can resolve only a path that exists. So it is given the longest beginning of the path
/// that does, and the rest is resolved as text.
pub fn identity(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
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
