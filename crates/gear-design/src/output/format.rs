use crate::Refusal;
use crate::words::{either, quoted};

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
    /// A drawing, or with [`Input::View`](crate::Input::View) another view.
    Svg,
    /// The report.
    Json,
    /// The design file, with every default filled in.
    Toml,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Step,
        Self::Stl,
        Self::ThreeMf,
        Self::Dxf,
        Self::Svg,
        Self::Json,
        Self::Toml,
    ];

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
        let extension = name
            .rsplit_once('.')
            .map(|(_, extension)| extension.to_lowercase().replace("stp", "step"));
        Self::ALL
            .iter()
            .copied()
            .find(|format| Some(format.extension()) == extension.as_deref())
            .ok_or_else(|| {
                let known = either(
                    Self::ALL
                        .iter()
                        .map(|format| format!(".{}", format.extension())),
                );
                Refusal::new(
                    None,
                    format!("the output {} has no known extension", quoted(name)),
                    format!("end it in {known}"),
                )
            })
    }
}
