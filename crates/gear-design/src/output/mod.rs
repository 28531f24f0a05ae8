//! The files that a set of gears can be written as.

mod contours;
mod format;
mod limits;

use std::io::{self, Write};

use gear_export::draft::{self, Purpose, Rect};
use gear_export::{ExportError, Mesh, Placed};
use gear_profile::{Pose, Vec2};
use gear_solid::Solid;
use rayon::prelude::*;

use crate::design::Setting;
use crate::gears::{Part, Set};
use crate::reader::Reader;
use crate::words::{either, quoted};
use crate::{Gears, Input, Refusal};
pub use format::Format;
use limits::{MOST_FACES, check_faces, check_facets};

/// Why a file was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// These gears cannot be had in that form. Nothing was written.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// The destination failed, or the geometry failed one of the writer's own checks.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl From<ExportError> for WriteError {
    fn from(error: ExportError) -> Self {
        Self::Io(match error {
            ExportError::Io(error) => error,
            invalid => io::Error::other(invalid.to_string()),
        })
    }
}

/// Notes the inputs that only the files use.
pub(crate) fn read_options(reader: &mut Reader, set: &Set) -> Result<(), Refusal> {
    if reader.switch(Input::Assembled) && set.parts.len() == 1 {
        return Err(Refusal::needs(Input::Assembled, "a second part"));
    }
    [Input::View, Input::Title, Input::Kerf]
        .into_iter()
        .for_each(|input| _ = reader.take(input));
    Ok(())
}

impl Gears {
    pub(crate) fn number(&self, input: Input) -> Option<f64> {
        if let Some(Setting::Numbers(numbers)) = self.design.settings.get(&input) {
            Some(numbers[0])
        } else {
            None
        }
    }

    pub(crate) fn tolerance(&self) -> f64 {
        self.number(Input::Tolerance).unwrap_or(0.01)
    }

    pub(crate) fn title(&self) -> String {
        self.design
            .get(Input::Title)
            .map_or_else(|| self.heading(), |title| title.concat())
    }

    /// The part with this name, or all of them.
    fn chosen(&self, part: Option<&str>) -> Result<&[Part], Refusal> {
        let Some(name) = part else {
            return Ok(&self.set.parts);
        };
        let index = self.part_names().position(|known| known == name);
        let unknown = || {
            Refusal::new(
                None,
                format!("there is no part {}", quoted(name)),
                format!("use {}", either(self.part_names())),
            )
        };
        index
            .map(|index| &self.set.parts[index..=index])
            .ok_or_else(unknown)
    }

    /// Refuses at once what [`Gears::write`] would refuse, such as a mesh that would not fit in memory.
    pub fn check(&self, format: Format, part: Option<&str>) -> Result<(), Refusal> {
        let parts = self.chosen(part)?;
        match (format, self.view()) {
            (Format::Stl | Format::ThreeMf, _) => check_facets(parts, self.tolerance()),
            (Format::Dxf, _) | (Format::Svg, "outline") => self.contours(parts).map(drop),
            (Format::Svg, view) => self
                .check_view(view, parts.len() < self.set.parts.len())
                .and_then(|()| check_faces(parts, MOST_FACES / 4.0)),
            (Format::Step, _) => check_faces(parts, MOST_FACES),
            (Format::Json | Format::Toml, _) => Ok(()),
        }
    }

    fn view(&self) -> &'static str {
        if let Some(Setting::Words(words)) = self.design.settings.get(&Input::View) {
            words[0]
        } else {
            "sheet"
        }
    }

    /// Writes the whole set, or the part with this name in its own frame. The same gears give the same bytes.
    pub fn write(
        &self,
        format: Format,
        part: Option<&str>,
        mut out: impl Write,
    ) -> Result<(), WriteError> {
        self.check(format, part)?;
        let parts = self.chosen(part)?;
        let in_mesh: Vec<Pose> = parts
            .iter()
            .map(|part| {
                if parts.len() > 1 {
                    part.placement
                } else {
                    Pose::identity()
                }
            })
            .collect();
        let solids: Vec<&Solid> = parts.iter().map(|part| &*part.solid).collect();
        let apart = |gap| gear_export::side_by_side(&solids, gap);
        match format {
            Format::Step => gear_export::write_step(
                &mut out,
                &self.title(),
                &placed(parts, solids.clone(), &in_mesh),
            )?,
            Format::Stl | Format::ThreeMf => {
                let poses = if self.design.settings.contains_key(&Input::Assembled) {
                    in_mesh
                } else {
                    apart(0.0)
                };
                let meshes = facets(parts, self.tolerance())?;
                let meshes = placed(
                    parts,
                    parts.iter().filter_map(|part| meshes[part.blank].as_ref()),
                    &poses,
                );
                match format {
                    Format::Stl => gear_export::write_stl(&mut out, &meshes)?,
                    _ => gear_export::write_3mf(&mut out, &self.title(), &meshes)?,
                }
            }
            Format::Dxf => gear_export::write_dxf(
                &mut out,
                &placed(parts, &self.contours(parts)?, &apart(self.kerf())),
            )?,
            Format::Svg if self.view() == "outline" => {
                let drawing = contours::drawing(self.contours(parts)?, &apart(self.kerf()));
                draft::write_svg(
                    &mut out,
                    &drawing,
                    drawing.bounds().grown(1.0),
                    Purpose::Cutting,
                )?;
            }
            Format::Svg => {
                let sheet = self.sheet(self.view(), parts)?;
                draft::write_svg(
                    &mut out,
                    &sheet.drawing,
                    Rect {
                        low: Vec2::zeros(),
                        high: sheet.size,
                    },
                    Purpose::Reading,
                )?;
            }
            Format::Json => writeln!(out, "{:#}", self.report())?,
            Format::Toml => out.write_all(self.design.to_toml().as_bytes())?,
        }
        Ok(out.flush()?)
    }
}

/// The mesh of each blank that is among the parts, by its index.
pub(crate) fn facets(parts: &[Part], tolerance: f64) -> Result<Vec<Option<Mesh>>, ExportError> {
    let mesh = |blank| {
        parts
            .iter()
            .find(|part| part.blank == blank)
            .map(|part| Mesh::new(&part.solid, tolerance))
            .transpose()
    };
    (0..=parts.iter().map(|part| part.blank).max().unwrap_or(0))
        .into_par_iter()
        .map(mesh)
        .collect()
}

fn placed<'a, T>(
    parts: &'a [Part],
    shapes: impl IntoIterator<Item = &'a T>,
    poses: &[Pose],
) -> Vec<Placed<'a, T>> {
    parts
        .iter()
        .zip(shapes)
        .zip(poses)
        .map(|((part, shape), &pose)| Placed {
            name: &part.name,
            shape,
            pose,
        })
        .collect()
}
