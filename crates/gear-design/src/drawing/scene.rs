//! Parts as they are seen from outside.

use gear_export::draft::{Drawing, Pen, Rect, Scale};
use gear_export::{ExportError, Mesh, visible_edges};
use gear_profile::{Pose, Vec2, Vec3, frame, moved};

use crate::gears::Part;
use crate::report::q;

/// The view from `toward` with `up` upward, as the motion into the viewer's frame.
pub(super) fn camera(toward: Vec3, up: Vec3) -> Pose {
    frame(
        up.cross(&toward).normalize(),
        toward.normalize(),
        Vec3::zeros(),
    )
    .inverse()
}

/// One part in its own frame, or a set in mesh.
pub(super) struct Scene<'a> {
    parts: &'a [Part],
    /// By blank.
    meshes: Vec<Option<Mesh>>,
    tolerance: f64,
    /// The size of the largest part.
    pub extent: f64,
}

/// The visible edges from one direction, at full size.
pub(super) struct Picture {
    lines: Vec<Vec<Vec2>>,
    module: f64,
    pub camera: Pose,
    pub bounds: Rect,
}

impl<'a> Scene<'a> {
    pub fn new(parts: &'a [Part]) -> Result<Self, ExportError> {
        let size = |part: &Part| {
            let (teeth, extent) = (&part.solid.sections()[0].teeth, part.solid.extent());
            extent.y.max(if part.is_rack() {
                teeth.pitch * f64::from(teeth.count)
            } else {
                2.0 * extent.x
            })
        };
        let extent = parts.iter().map(size).fold(0.0, f64::max);
        // About a thirtieth of a millimetre on the paper.
        let tolerance = (extent / 5000.0).max(parts[0].solid.sections()[0].teeth.module / 400.0);
        Ok(Self {
            parts,
            meshes: crate::output::facets(parts, tolerance)?,
            tolerance,
            extent,
        })
    }

    pub fn picture(&self, camera: Pose) -> Picture {
        let pose = |part: &Part| {
            if self.parts.len() == 1 {
                camera
            } else {
                camera * part.placement
            }
        };
        let meshes: Vec<_> = self
            .parts
            .iter()
            .filter_map(|part| Some((self.meshes[part.blank].as_ref()?, pose(part))))
            .collect();
        let module = self.parts[0].solid.sections()[0].teeth.module;
        let lines = visible_edges(&meshes, self.tolerance.min(0.05 * module));
        Picture {
            bounds: Rect::around(lines.iter().flatten().copied()),
            lines,
            module,
            camera,
        }
    }

    /// From above and to one side, with the last part's teeth upward if they face along its axis.
    pub fn pictorial(&self) -> Picture {
        let last = &self.parts[self.parts.len() - 1];
        let pose = if self.parts.len() == 1 {
            Pose::identity()
        } else {
            last.placement
        };
        let (mut up, mut ahead) = (pose * Vec3::z(), -Vec3::y());
        if last.is_rack() {
            (up, ahead) = (Vec3::y(), Vec3::z());
        } else if self.parts.len() == 2
            && (self.parts[0].placement * Vec3::z()).z * up.z.abs() < 0.999
        {
            // Across the line to the first part, so that neither hides the other.
            let between = moved(
                &self.parts[0].placement,
                Vec3::z() * (self.parts[0].solid.extent().y / 2.0),
            ) - moved(&pose, Vec3::zeros());
            ahead = up.cross(&between).try_normalize(1e-9).unwrap_or(ahead);
        }
        self.picture(camera(
            ahead * 0.72 + up.cross(&ahead) * 0.36 + up * 0.6,
            up,
        ))
    }
}

impl Picture {
    /// Where a point is on the paper.
    pub fn at(&self, point: Vec3, scale: Scale) -> Vec2 {
        moved(&self.camera, point).xy() * scale.0
    }

    /// A full line would fill small teeth in.
    fn pen(&self, scale: Scale) -> Pen {
        [(2.5, Pen::Outline), (0.8, Pen::Fine)]
            .into_iter()
            .find(|(least, _)| self.module * scale.0 >= *least)
            .map_or(Pen::Thin, |pen| pen.1)
    }

    fn with_pen(&self, pen: Pen, scale: Scale) -> Drawing {
        let mut drawing = Drawing::default();
        self.lines
            .iter()
            .for_each(|line| drawing.line(pen, line.iter().map(|point| point * scale.0)));
        drawing
    }

    pub fn draw(&self, scale: Scale) -> Drawing {
        self.with_pen(self.pen(scale), scale)
    }

    /// Seen along the axes of `parts`. Where helical teeth wind away behind the near face, that face stands out.
    pub fn draw_end_on(&self, parts: &[Part], scale: Scale) -> Drawing {
        let slanted = |part: &Part| {
            part.figures
                .number(q::HELIX_ANGLE)
                .is_some_and(|angle| angle != 0.0)
                && part.is_flat()
        };
        if !parts.iter().all(slanted) {
            return self.draw(scale);
        }
        let mut drawing = self.with_pen(Pen::Thin, scale);
        for part in parts {
            let pose = self.camera
                * if parts.len() == 1 {
                    Pose::identity()
                } else {
                    part.placement
                };
            let on_paper = |point: Vec2| moved(&pose, point.push(0.0)).xy() * scale.0;
            for contour in part.solid.top_contours(0.02 / scale.0) {
                drawing.polygon(self.pen(scale), contour.into_iter().map(on_paper));
            }
        }
        drawing
    }

    pub fn aspect(&self) -> f64 {
        self.bounds.size().x / self.bounds.size().y
    }

    /// As large as fits `room`, with fine lines, and not to scale.
    pub fn fitted(&self, room: Vec2) -> Drawing {
        let scale = room
            .inf(&Vec2::repeat(170.0))
            .component_div(&self.bounds.size())
            .min();
        self.with_pen(self.pen(Scale(scale)).min(Pen::Fine), Scale(scale))
    }
}
