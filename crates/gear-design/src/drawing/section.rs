//! The axial section of a part: its body hatched, and its teeth left clear, as ISO 2203 has it.

use gear_export::draft::{Drawing, Pen, Scale, left_of};
use gear_math::solve::steps_between;
use gear_profile::{Vec2, Vec3, moved};

use crate::gears::Part;

/// A part's axial plane on the paper.
#[derive(Clone, Copy)]
pub(super) struct Section<'a> {
    pub part: &'a Part,
    /// Where its z = 0 is on its axis.
    pub origin: Vec2,
    /// The direction of its +Z.
    pub axis: Vec2,
    pub scale: Scale,
}

impl<'a> Section<'a> {
    /// With +Z to the right and +X upward.
    pub fn level(part: &'a Part, scale: Scale) -> Self {
        Self {
            part,
            origin: Vec2::zeros(),
            axis: Vec2::x(),
            scale,
        }
    }

    /// As a camera sees it that looks square to its axis.
    pub fn seen(part: &'a Part, camera: &gear_profile::Pose, scale: Scale) -> Self {
        let pose = camera * part.placement;
        Self {
            part,
            origin: moved(&pose, Vec3::zeros()).xy() * scale.0,
            axis: (pose * Vec3::z()).xy().normalize(),
            scale,
        }
    }

    /// A point (radius, z) in the half that `half`, ±1, names.
    pub fn at(&self, point: Vec2, half: f64) -> Vec2 {
        self.origin + (self.axis * point.y + left_of(self.axis) * (half * point.x)) * self.scale.0
    }

    pub fn on_axis(&self, z: f64) -> Vec2 {
        self.at(Vec2::y() * z, 1.0)
    }

    /// The two ends of the diameter through a point.
    pub fn across(&self, point: Vec2) -> [Vec2; 2] {
        [-1.0, 1.0].map(|half| self.at(point, half))
    }

    /// The half in which a point of the paper lies.
    pub fn half_of(&self, point: Vec2) -> f64 {
        left_of(self.axis).dot(&(point - self.origin)).signum()
    }

    /// Where the section meets the bore, a ring's outside or a rack's back, in one half.
    pub fn wall(&self, half: f64) -> f64 {
        let solid = &self.part.solid;
        match solid.bore().map(|bore| bore.walls()) {
            Some([_, greatest]) if half > 0.0 => greatest,
            Some([least, _]) => -least,
            None if self.part.is_rack() => solid.footprint().low.y,
            None if self.part.is_ring() => solid.extent().x,
            None => 0.0,
        }
    }

    fn face_line(&self, point: impl Fn(f64) -> Vec2) -> Vec<Vec2> {
        let bands = &self.part.solid.sections()[0].teeth.bands;
        let cells = |band: &gear_profile::Band| {
            if band.straight_tip && band.straight_root {
                1
            } else {
                12
            }
        };
        bands
            .iter()
            .flat_map(|band| steps_between(band.span[0], band.span[1], cells(band)))
            .map(point)
            .collect()
    }

    /// Draws the section, hatched at so many degrees to the sheet.
    pub fn draw(&self, drawing: &mut Drawing, hatching: f64) {
        let (solid, teeth) = (&self.part.solid, &self.part.solid.sections()[0].teeth);
        let halves: &[f64] = if self.part.is_rack() {
            &[1.0]
        } else {
            &[1.0, -1.0]
        };
        let cut = solid.axial_section();
        let on_paper = |point: Vec2| self.at(point, 1.0);
        for outline in cut.outlines {
            let body: Vec<Vec2> = outline.into_iter().map(on_paper).collect();
            drawing.hatch(&body, hatching.to_radians());
            drawing.polygon(Pen::Outline, body);
        }
        let (span, tips) = (
            teeth.outline.span(),
            self.face_line(|along| teeth.tip_point(along)),
        );
        let [first, last] = span.map(|along| teeth.root_point(along));
        let past = 2.0 / self.scale.0;
        for &half in halves {
            drawing.line(
                Pen::Outline,
                [first]
                    .iter()
                    .chain(&tips)
                    .chain([&last])
                    .map(|&point| self.at(point, half)),
            );
            drawing.line(
                Pen::Center,
                [span[0] - past, span[1] + past]
                    .map(|along| self.at(teeth.chart.meridian(along, 0.0), half)),
            );
        }
        if self.part.is_rack() {
            return;
        }
        // What lies beyond the cutting plane: the edges of the bore, and teeth that stand above the flat face.
        for mouth in cut.mouths {
            drawing.line(Pen::Outline, mouth.map(on_paper));
        }
        for crease in cut.creases {
            drawing.line(Pen::Fine, crease.map(on_paper));
        }
        for tip in [tips[0], tips[tips.len() - 1]]
            .into_iter()
            .filter(|tip| !teeth.chart.has_flat_ends() && tip.y >= solid.extent().y - 1e-9)
        {
            drawing.line(Pen::Fine, self.across(tip));
        }
        drawing.line(
            Pen::Center,
            [
                self.on_axis(-2.0 * past),
                self.on_axis(solid.extent().y + 2.0 * past),
            ],
        );
    }
}

/// Places parallel dimensions one outside the other.
#[derive(Clone)]
pub(super) struct Stack {
    /// A point of the next dimension line.
    next: Vec2,
    outward: Vec2,
}

impl Stack {
    /// Beyond everything that `drawing` has so far, in the direction `outward`.
    pub fn beyond(drawing: &Drawing, outward: Vec2) -> Self {
        let edge = drawing
            .bounds()
            .corners()
            .into_iter()
            .map(|corner| corner.dot(&outward))
            .fold(f64::NEG_INFINITY, f64::max);
        Self {
            next: outward * (edge + 7.0),
            outward,
        }
    }

    pub fn add(&mut self, drawing: &mut Drawing, points: [Vec2; 2], words: &str) {
        drawing.dimension(points, left_of(self.outward), self.next, words);
        self.next += self.outward * 7.5;
    }
}
