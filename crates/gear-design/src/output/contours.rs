//! Outlines for lasers and waterjets.

use gear_export::Cut;
use gear_export::draft::{Drawing, Pen};
use gear_profile::{Pose, Vec2};

use crate::gears::Part;
use crate::words::{round_down, short};
use crate::{Gears, Input, Refusal};

/// The widest kerf that still reaches the roots, in modules.
const WIDEST_KERF: f64 = 0.8;

impl Part {
    /// Whether every section is like the one at mid-face, so that a sheet can stand for it. A thread's cannot.
    pub(crate) fn is_flat(&self) -> bool {
        let teeth = &self.solid.sections()[0].teeth;
        teeth.chart.has_flat_ends()
            && teeth.bands[0].straight_root
            && self.figures.number(crate::report::q::LEAD).is_none()
    }
}

impl Gears {
    pub(crate) fn kerf(&self) -> f64 {
        self.number(Input::Kerf).unwrap_or(0.0)
    }

    /// The contours of each part.
    pub(crate) fn contours(&self, parts: &[Part]) -> Result<Vec<Vec<Cut>>, Refusal> {
        let contours = |part: &Part| {
            if !part.is_flat() {
                let reason = format!(
                    "the {} cannot be cut from sheet, since its teeth change from one face to the other",
                    part.name
                );
                let views = crate::words::either(self.views());
                return Err(Refusal::new(
                    Input::View,
                    reason,
                    format!("write STEP or STL, or an SVG with --view {views}"),
                ));
            }
            let (kerf, module) = (self.kerf(), part.solid.sections()[0].teeth.module);
            let most = (WIDEST_KERF * module)
                .min(part.bore.map_or(f64::INFINITY, |bore| 0.25 * bore.size()));
            let cuts = (kerf <= most)
                .then(|| gear_export::outline(&part.solid, self.tolerance(), kerf))
                .flatten();
            let why = || {
                format!(
                    "is too wide for the {}'s spaces or bore: the limit is {} mm",
                    part.name,
                    short(most.min(0.9 * kerf))
                )
            };
            cuts.ok_or_else(|| {
                Refusal::beyond(
                    Input::Kerf,
                    kerf,
                    why(),
                    round_down(0.5 * most.min(kerf), 1),
                )
            })
        };
        parts.iter().map(contours).collect()
    }
}

/// The contours at full size, and nothing else.
pub(crate) fn drawing(contours: Vec<Vec<Cut>>, poses: &[Pose]) -> Drawing {
    let mut drawing = Drawing::default();
    for (cuts, pose) in contours.into_iter().zip(poses) {
        let origin: Vec2 = pose.translation.vector.xy();
        for cut in cuts {
            match cut {
                Cut::Circle(radius) => drawing.circle(Pen::Cut, origin, radius),
                Cut::Polygon(corners) => {
                    drawing.polygon(Pen::Cut, corners.into_iter().map(|corner| corner + origin))
                }
            }
        }
    }
    drawing
}
