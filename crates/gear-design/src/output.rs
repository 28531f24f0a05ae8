//! The files that a set of gears can be written as.

use std::io::{self, Write};

use gear_export::draft::{self, Rect};
use gear_export::{ExportError, Mesh, Placed};
use gear_profile::{Pose, Solid, Vec2};
use rayon::prelude::*;

use crate::gears::{Part, Set};
use crate::input::{Reader, Setting};
use crate::words::{either, quoted, round_up, short};
use crate::{Gears, Input, Refusal};

/// A mesh of this many triangles takes about a gigabyte in memory, and as much on disk.
const MOST_TRIANGLES: f64 = 2e7;
/// A STEP file of this many faces takes about two gigabytes. A drawing is refused at a quarter of it.
const MOST_FACES: f64 = 5e5;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Exact solids for CAD: one part, or an assembly in mesh.
    Step,
    /// Binary STL, for printing.
    Stl,
    /// 3MF with named parts, for printing.
    ThreeMf,
    /// Outlines for a laser or waterjet.
    Dxf,
    /// A drawing, or with [`Input::View`] another view.
    Svg,
    /// The report.
    Json,
    /// The design file, with every default filled in.
    Toml,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Step, Self::Stl, Self::ThreeMf, Self::Dxf, Self::Svg, Self::Json, Self::Toml];

    /// The usual extension, without its dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Step => "step",
            Self::Stl => "stl",
            Self::ThreeMf => "3mf",
            Self::Dxf => "dxf",
            Self::Svg => "svg",
            Self::Json => "json",
            Self::Toml => "toml",
        }
    }

    /// The format that a file's name asks for, by its extension in any letter case.
    pub fn of_file(name: &str) -> Result<Self, Refusal> {
        let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase().replace("stp", "step"));
        Self::ALL.iter().copied().find(|format| Some(format.extension()) == extension.as_deref()).ok_or_else(|| {
            let known = either(Self::ALL.iter().map(|format| format!(".{}", format.extension())));
            Refusal::new(
                None,
                format!("the output {} has no known extension", quoted(name)),
                format!("end it in {known}"),
            )
        })
    }
}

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
    [Input::View, Input::Title, Input::Kerf].into_iter().for_each(|input| _ = reader.take(input));
    Ok(())
}

impl Gears {
    pub(crate) fn number(&self, input: Input) -> Option<f64> {
        if let Some(Setting::Numbers(numbers)) = self.design.settings.get(&input) { Some(numbers[0]) } else { None }
    }

    pub(crate) fn tolerance(&self) -> f64 {
        self.number(Input::Tolerance).unwrap_or(0.01)
    }

    pub(crate) fn title(&self) -> String {
        self.design.get(Input::Title).map_or_else(|| self.heading(), |title| title.concat())
    }

    /// The part with this name, or all of them.
    fn chosen(&self, part: Option<&str>) -> Result<&[Part], Refusal> {
        let Some(name) = part else { return Ok(&self.set.parts) };
        let index = self.part_names().position(|known| known == name);
        let unknown = || {
            Refusal::new(
                None,
                format!("there is no part {}", quoted(name)),
                format!("use {}", either(self.part_names())),
            )
        };
        index.map(|index| &self.set.parts[index..=index]).ok_or_else(unknown)
    }

    /// Refuses at once what [`Gears::write`] would refuse, such as a mesh that would not fit in memory.
    pub fn check(&self, format: Format, part: Option<&str>) -> Result<(), Refusal> {
        let parts = self.chosen(part)?;
        match (format, self.view()) {
            (Format::Stl | Format::ThreeMf, _) => self.check_facets(parts),
            (Format::Dxf, _) | (Format::Svg, "outline") => self.contours(parts).map(drop),
            (Format::Svg, view) => self
                .check_view(view, parts.len() < self.set.parts.len())
                .and_then(|()| check_faces(parts, MOST_FACES / 4.0)),
            (Format::Step, _) => check_faces(parts, MOST_FACES),
            (Format::Json | Format::Toml, _) => Ok(()),
        }
    }

    fn view(&self) -> &'static str {
        if let Some(Setting::Words(words)) = self.design.settings.get(&Input::View) { words[0] } else { "sheet" }
    }

    fn check_facets(&self, parts: &[Part]) -> Result<(), Refusal> {
        let tolerance = self.tolerance();
        let triangles =
            |tolerance| parts.iter().map(|part| gear_export::estimate_triangles(&part.solid, tolerance)).sum::<f64>();
        let reach = parts.iter().map(|part| part.solid.extent().max()).fold(0.0, f64::max);
        let finest = 2.0 * reach * f64::from(f32::EPSILON);
        let count = triangles(tolerance);
        let why = match count {
            _ if count > MOST_TRIANGLES => format!(
                "needs {:.0} million triangles, and the limit is {:.0} million",
                count / 1e6,
                MOST_TRIANGLES / 1e6
            ),
            _ if tolerance < finest => {
                format!("is finer than a mesh file's single precision holds at this size, {} mm", short(finest))
            }
            _ => return Ok(()),
        };
        let mut coarser = (0..40)
            .map(|step| round_up(tolerance.max(finest) * 2_f64.powi(step), 1))
            .take_while(|&coarser| coarser <= 100.0);
        Err(match coarser.find(|&coarser| triangles(coarser) <= MOST_TRIANGLES) {
            Some(works) => Refusal::beyond(Input::Tolerance, tolerance, why, works),
            None => Refusal::new(
                Input::Tolerance,
                format!("--tolerance {} {why}", short(tolerance)),
                "use a narrower face, or write STEP",
            ),
        })
    }

    /// Writes the whole set, or the part with this name in its own frame. The same gears give the same bytes.
    pub fn write(&self, format: Format, part: Option<&str>, mut out: impl Write) -> Result<(), WriteError> {
        self.check(format, part)?;
        let parts = self.chosen(part)?;
        let in_mesh: Vec<Pose> =
            parts.iter().map(|part| if parts.len() > 1 { part.placement } else { Pose::identity() }).collect();
        let solids: Vec<&Solid> = parts.iter().map(|part| &*part.solid).collect();
        let apart = |gap| gear_export::side_by_side(&solids, gap);
        match format {
            Format::Step => gear_export::write_step(&mut out, &self.title(), &placed(parts, solids.clone(), &in_mesh))?,
            Format::Stl | Format::ThreeMf => {
                let poses = if self.design.settings.contains_key(&Input::Assembled) { in_mesh } else { apart(0.0) };
                let meshes = facets(parts, self.tolerance())?;
                let meshes = placed(parts, parts.iter().filter_map(|part| meshes[part.blank].as_ref()), &poses);
                match format {
                    Format::Stl => gear_export::write_stl(&mut out, &meshes)?,
                    _ => gear_export::write_3mf(&mut out, &self.title(), &meshes)?,
                }
            }
            Format::Dxf => {
                gear_export::write_dxf(&mut out, &placed(parts, &self.contours(parts)?, &apart(self.kerf())))?
            }
            Format::Svg if self.view() == "outline" => {
                let drawing = crate::contours::drawing(self.contours(parts)?, &apart(self.kerf()));
                draft::write_svg(&mut out, &drawing, drawing.bounds().grown(1.0), true)?;
            }
            Format::Svg => {
                let sheet = self.sheet(self.view(), parts)?;
                draft::write_svg(&mut out, &sheet.drawing, Rect { low: Vec2::zeros(), high: sheet.size }, false)?;
            }
            Format::Json => writeln!(out, "{:#}", self.report())?,
            Format::Toml => out.write_all(self.design.to_toml().as_bytes())?,
        }
        Ok(out.flush()?)
    }
}

fn check_faces(parts: &[Part], most: f64) -> Result<(), Refusal> {
    let faces = |teeth: &gear_profile::Teeth| f64::from(teeth.count) * (teeth.bands.len() * teeth.strips.len()) as f64;
    let count: f64 = parts.iter().map(|part| faces(&part.solid.teeth)).sum();
    let reason = || format!("these gears have {count} faces, and the limit for this file is {most}");
    if count <= most {
        Ok(())
    } else {
        Err(Refusal::new(Input::Teeth, reason(), "use fewer teeth or a narrower face, or {part} in the file's name"))
    }
}

/// The mesh of each blank that is among the parts, by its index.
pub(crate) fn facets(parts: &[Part], tolerance: f64) -> Result<Vec<Option<Mesh>>, ExportError> {
    let mesh =
        |blank| parts.iter().find(|part| part.blank == blank).map(|part| Mesh::new(&part.solid, tolerance)).transpose();
    (0..=parts.iter().map(|part| part.blank).max().unwrap_or(0)).into_par_iter().map(mesh).collect()
}

fn placed<'a, T>(parts: &'a [Part], shapes: impl IntoIterator<Item = &'a T>, poses: &[Pose]) -> Vec<Placed<'a, T>> {
    parts.iter().zip(shapes).zip(poses).map(|((part, shape), &pose)| Placed { name: &part.name, shape, pose }).collect()
}
