//! Output files: named first, then written under temporary names, and renamed only when all are whole.

use std::fs;
use std::path::{Component, Path, PathBuf};

use gear_design::{Format, Gears};
use rayon::prelude::*;
use tempfile::TempPath;

use crate::Failure;

/// One file to write.
#[derive(Clone, Debug)]
pub struct Output {
    pub path: PathBuf,
    pub format: Format,
    pub part: Option<String>,
}

/// A user's text as one file name that is valid everywhere and leads nowhere else.
fn file_name(text: &str) -> String {
    let name: String = text
        .chars()
        .map(|c| {
            if c.is_control() || r#"/\:*?"<>|"#.contains(c) {
                '_'
            } else {
                c
            }
        })
        .collect();
    let dots = name.len() - name.trim_start_matches('.').len();
    "_".repeat(dots) + &name[dots..]
}

/// The files that these `-o` patterns name, for a design with this name and these parts.
pub fn expand<'a>(
    patterns: &[String],
    name: &str,
    parts: impl Iterator<Item = &'a str> + Clone,
) -> Result<Vec<Output>, Failure> {
    let (name, mut outputs) = (file_name(name), Vec::new());
    for pattern in patterns {
        // The name goes in last, so that nothing in it is taken for a placeholder.
        let (format, path) = (Format::of_file(pattern)?, |pattern: &str| {
            PathBuf::from(pattern.replace("{name}", &name))
        });
        match pattern.contains("{part}") {
            true => outputs.extend(parts.clone().map(|part| Output {
                path: path(&pattern.replace("{part}", part)),
                format,
                part: Some(part.to_owned()),
            })),
            false => outputs.push(Output {
                path: path(pattern),
                format,
                part: None,
            }),
        }
    }
    Ok(outputs)
}

/// One spelling for each file, whether or not it exists yet: absolute, with links followed and `..` resolved.
pub fn identity(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let existing = absolute.ancestors().find_map(|folder| {
        Some((
            folder.canonicalize().ok()?,
            absolute.strip_prefix(folder).ok()?,
        ))
    });
    let Some((mut resolved, rest)) = existing else {
        return absolute;
    };
    rest.components().for_each(|step| {
        if step == Component::ParentDir {
            _ = resolved.pop()
        } else {
            resolved.push(step)
        }
    });
    resolved
}

/// Refuses outputs that are folders, that name one file twice, or that would overwrite the `input`.
pub fn check(outputs: &[Output], input: Option<&Path>) -> Result<(), Failure> {
    let (input, mut seen) = (input.map(identity), Vec::new());
    for output in outputs {
        let file = identity(&output.path);
        let fault = match &file {
            _ if Some(&file) == input.as_ref() => "is the input file",
            _ if seen.contains(&file) => "is named twice",
            _ if file.is_dir() => "is a folder",
            _ => {
                seen.push(file);
                continue;
            }
        };
        return Err(Failure::Refused(format!(
            "the output {} {fault}; give it another name",
            output.path.display()
        )));
    }
    Ok(())
}

/// Writes one output beside its destination, under a name that is removed again unless it is kept.
fn stage(gears: &Gears, output: &Output) -> Result<(TempPath, PathBuf), Failure> {
    let name = output.path.display();
    let failed = |error| Failure::io(format_args!("write {name}"), &error);
    // A link stays a link: its target is replaced.
    let target = if output.path.is_symlink() {
        identity(&output.path)
    } else {
        output.path.clone()
    };
    if target.exists() && !target.is_file() {
        return Err(Failure::Broken(format!(
            "cannot write {name}: it is not a regular file"
        )));
    }
    let folder = target
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    fs::create_dir_all(folder).map_err(failed)?;
    // Created like any other file, so that it gets the usual permissions.
    let mut file = tempfile::Builder::new()
        .prefix(".gear-")
        .make_in(folder, |path| fs::File::create_new(path))
        .map_err(failed)?;
    gears
        .write(output.format, output.part.as_deref(), file.as_file_mut())
        .map_err(|error| Failure::writing(&name, error))?;
    Ok((file.into_temp_path(), target))
}

/// Writes all the outputs, or none.
pub fn write(gears: &Gears, outputs: &[Output]) -> Result<(), Failure> {
    outputs
        .par_iter()
        .try_for_each(|output| gears.check(output.format, output.part.as_deref()))?;
    let staged = outputs
        .par_iter()
        .map(|output| stage(gears, output))
        .collect::<Result<Vec<_>, _>>()?;
    for (file, target) in staged {
        file.persist(&target).map_err(|failure| {
            Failure::io(format_args!("write {}", target.display()), &failure.error)
        })?;
    }
    Ok(())
}
