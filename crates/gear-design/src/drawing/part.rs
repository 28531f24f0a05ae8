//! The front view and the section of one part, dimensioned.

use gear_export::draft::{Drawing, Pen, Scale, heading};
use gear_profile::{Vec2, Vec3};
use gear_solid::Bore;

use super::scene::{Picture, Scene, camera};
use super::section::{Section, Stack};
use super::{cone, diameter, length};
use crate::gears::Part;

pub(super) struct Views<'a> {
    part: &'a Part,
    front: Picture,
}

impl<'a> Views<'a> {
    pub fn new(part: &'a Part, scene: &Scene) -> Self {
        // A keyway, which faces +X, is drawn on top.
        Self {
            part,
            front: scene.picture(camera(
                Vec3::z(),
                if part.is_rack() { Vec3::y() } else { Vec3::x() },
            )),
        }
    }

    pub fn draw(&self, scale: Scale) -> Drawing {
        let (section, mut beside) = (Section::level(self.part, scale), Drawing::default());
        section.draw(&mut beside, 45.0);
        let mut drawing = self
            .front
            .draw_end_on(std::slice::from_ref(self.part), scale);
        if self.part.is_rack() {
            rack(&mut drawing, &mut beside, &section);
        } else {
            self.dimension_front(&mut drawing, scale);
            if self.part.solid.sections()[0].teeth.chart.has_flat_ends() {
                disc(&mut beside, &section)
            } else {
                cone::dimension(&mut beside, &section)
            }
        }
        drawing.add_beside(beside, 12.0);
        drawing
    }

    fn dimension_front(&self, drawing: &mut Drawing, scale: Scale) {
        let (solid, teeth) = (&self.part.solid, &self.part.solid.sections()[0].teeth);
        let (reach, center) = (solid.extent().x * scale.0, Vec2::zeros());
        drawing.circle(
            Pen::Center,
            center,
            teeth.chart.meridian(teeth.outline.span()[0], 0.0).x * scale.0,
        );
        drawing.cross(center, reach);
        if let Some(Bore::Keyed {
            diameter,
            width,
            depth,
        }) = self.part.bore
        {
            let corners =
                [-0.5, 0.5].map(|side| Vec2::new(side * width, diameter / 2.0 + depth) * scale.0);
            Stack::beyond(drawing, Vec2::y()).add(drawing, corners, &length(width));
        }
        if let Some(Bore::Keyed { diameter: size, .. } | Bore::Flatted { diameter: size, .. }) =
            self.part.bore
        {
            let (direction, radius) = (heading(-2.3), size / 2.0 * scale.0);
            drawing.leader(
                direction * radius,
                direction,
                reach - radius + 6.0,
                &diameter(size / 2.0),
            );
        }
    }
}

/// Dimensions the bore where it leaves the face at `z`. Of a keyed or flatted one, the size across that.
pub(super) fn dimension_bore(drawing: &mut Drawing, stack: &mut Stack, section: &Section, z: f64) {
    let Some(bore) = section.part.bore else {
        return;
    };
    let across = section.wall(1.0) + section.wall(-1.0);
    let words = match bore {
        Bore::Round { .. } => diameter(across / 2.0),
        Bore::Polygon { sides: 4, .. } => format!("{} square", length(across)),
        Bore::Polygon { .. } => format!("{} hex", length(across)),
        _ => length(across),
    };
    stack.add(
        drawing,
        [-1.0, 1.0].map(|half| section.at(Vec2::new(section.wall(half), z), half)),
        &words,
    );
}

/// A part with flat ends: diameters to the right, the bore to the left and widths on top.
fn disc(drawing: &mut Drawing, section: &Section) {
    let (part, teeth) = (section.part, &section.part.solid.sections()[0].teeth);
    let (width, extent) = (teeth.outline.width(), part.solid.extent());
    let [mut left, mut right, mut top] =
        [-Vec2::x(), Vec2::x(), Vec2::y()].map(|outward| Stack::beyond(drawing, outward));
    let outermost = section.at(Vec2::x() * extent.x, 1.0);
    top.add(
        drawing,
        [outermost, section.at(Vec2::new(extent.x, width), 1.0)],
        &length(width),
    );
    dimension_bore(drawing, &mut left, section, 0.0);
    let at_top = |radius: f64| Vec2::new(radius, width);
    let mut circles = vec![
        teeth.root_point(0.0),
        at_top(teeth.chart.origin.x),
        teeth.tip_point(0.0),
        at_top(extent.x),
    ];
    if teeth.bands[0].straight_root {
        circles.iter_mut().for_each(|circle| circle.y = width);
    }
    if let Some(hub) = part.hub {
        circles.push(Vec2::new(hub.diameter / 2.0, extent.y));
        top.add(
            drawing,
            [
                outermost,
                section.at(Vec2::new(hub.diameter / 2.0, extent.y), 1.0),
            ],
            &length(extent.y),
        );
    }
    circles.sort_by(|a, b| a.x.total_cmp(&b.x));
    circles.dedup_by(|a, b| a.x - b.x < 1e-6);
    circles
        .into_iter()
        .for_each(|circle| right.add(drawing, section.across(circle), &diameter(circle.x)));
}

fn rack(front: &mut Drawing, beside: &mut Drawing, section: &Section) {
    let (teeth, scale) = (&section.part.solid.sections()[0].teeth, section.scale.0);
    let (bounds, total, back) = (
        front.bounds(),
        teeth.pitch * f64::from(teeth.count),
        section.wall(1.0),
    );
    front.line(
        Pen::Center,
        [bounds.low.x - 3.0, bounds.high.x + 3.0].map(|x| Vec2::new(x, 0.0)),
    );
    // On a helical rack the near face is not centred.
    let end = teeth.section(teeth.outline.span()[1], teeth.module)[0].angle;
    Stack::beyond(front, -Vec2::y()).add(
        front,
        [-end, -end - total].map(|x| Vec2::new(x, back) * scale),
        &length(total),
    );
    let (width, tip) = (teeth.outline.width(), teeth.tip_point(0.0).x);
    let [mut right, mut top] = [Vec2::x(), Vec2::y()].map(|outward| Stack::beyond(beside, outward));
    top.add(
        beside,
        [0.0, width].map(|z| section.at(Vec2::new(tip, z), 1.0)),
        &length(width),
    );
    for height in [0.0, tip] {
        right.add(
            beside,
            [back, height].map(|y| section.at(Vec2::new(y, width), 1.0)),
            &length(height - back),
        );
    }
}
