//! Output files: named first, then written under temporary names, and renamed only when all are whole.

use std::fs;
use std::path::{Component, Path, PathBuf};

use gear_design::{Format, Gears};
use tempfile::TempPath;

use crate::Failure;

/// One file to write.
#[derive(Clone, Debug)]
pub struct Output {
    pub path: PathBuf,
    pub format: Format,
    pub part: Option<String>,
}

/// The files that these `-o` patterns name, for parts with these names.
pub fn expand(patterns: &[String], parts: &[&str]) -> Result<Vec<Output>, Failure> {
    let mut outputs = Vec::new();
    for pattern in patterns {
        let format = Format::of_file(pattern)?;
        match pattern.contains("{part}") {
            true => outputs.extend(parts.iter().map(|&part| Output {
                path: pattern.replace("{part}", part).into(),
                format,
                part: Some(part.to_owned()),
            })),
            false => outputs.push(Output { path: pattern.into(), format, part: None }),
        }
    }
    Ok(outputs)
}

/// One spelling for each file, whether or not it exists yet: absolute, with links followed and `..` resolved.
pub fn identity(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let existing = absolute
        .ancestors()
        .find_map(|folder| Some((folder.canonicalize().ok()?, absolute.strip_prefix(folder).ok()?)));
    let Some((mut resolved, rest)) = existing else { return absolute };
    rest.components()
        .for_each(|step| if step == Component::ParentDir { _ = resolved.pop() } else { resolved.push(step) });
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
        return Err(Failure::Refused(format!("the output {} {fault}; give it another name", output.path.display())));
    }
    Ok(())
}

/// Writes one output beside its destination, under a name that is removed again unless it is kept.
fn stage(gears: &Gears, output: &Output) -> Result<(TempPath, PathBuf), Failure> {
    let name = output.path.display();
    let failed = |error| Failure::io(format_args!("write {name}"), &error);
    // A link stays a link: its target is replaced.
    let target = if output.path.is_symlink() { identity(&output.path) } else { output.path.clone() };
    if target.exists() && !target.is_file() {
        return Err(Failure::Broken(format!("cannot write {name}: it is not a regular file")));
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder).map_err(failed)?;
    // Created like any other file, so that it gets the usual permissions.
    let mut file =
        tempfile::Builder::new().prefix(".gear-").make_in(folder, |path| fs::File::create_new(path)).map_err(failed)?;
    gears
        .write(output.format, output.part.as_deref(), file.as_file_mut())
        .map_err(|error| Failure::writing(&name, error))?;
    Ok((file.into_temp_path(), target))
}

/// Writes all the outputs, or none.
pub fn write(gears: &Gears, outputs: &[Output]) -> Result<(), Failure> {
    outputs.iter().try_for_each(|output| gears.check(output.format, output.part.as_deref()))?;
    let staged = outputs.iter().map(|output| stage(gears, output)).collect::<Result<Vec<_>, _>>()?;
    for (file, target) in staged {
        file.persist(&target)
            .map_err(|failure| Failure::io(format_args!("write {}", target.display()), &failure.error))?;
    }
    Ok(())
}
