//! A pair whose axes pass each other: a worm, hypoid or crossed pair, in two views from outside.

use gear_assembly::{Assembly, Mesh, Toothed};
use gear_profile::Vec2;

use super::axes::{add_center_lines, center, label, turn_between};
use crate::draft::{Drawing, Pen, Scale, heading, left_of};
use crate::units::Units;
use crate::views::axial::AxialView;
use crate::views::body::{axis, crown, tip_line};
use crate::views::lettering::{degrees, diameter, length};
use crate::views::picture::{Picture, camera};
use crate::views::scene::Scene;
use crate::views::stack::Stack;

/// Axes whose angle has a cosine under this are square, but for rounding.
const SQUARE: f64 = 1e-9;

/// The heading of the wheel's leader, in radians: down and to the right, away from the pinion.
const WHEEL_LEADER: f64 = -0.9;

/// That of the pinion's: up and to the right, away from the wheel.
const PINION_LEADER: f64 = 1.0;

/// From the front view to the second one beside it, and to the one below it.
const GAP_BESIDE: f64 = 10.0;
const GAP_BELOW: f64 = 8.0;

/// How far the arc of the shaft angle stays outside the corners of the picture.
const ARC_CLEARANCE: f64 = 4.0;

/// How far the axes run past that arc, as extension lines do.
const LEG_OVERRUN: f64 = 2.0;

/// The view that goes with the front one.
enum SecondView {
    /// Along the pinion's axis, if the axes are square.
    Side(Picture),
    /// From above, which shows any other angle between them.
    Plan(Picture),
}

/// The views of the pair, with the pinion or worm on top.
pub(super) struct Crossing<'a> {
    assembly: &'a Assembly,
    pinion: Toothed<'a>,
    wheel: Toothed<'a>,
    center_distance: f64,
    /// Along the wheel's axis.
    front: Picture,
    second: SecondView,
    units: Units,
}

impl<'a> Crossing<'a> {
    pub fn new(assembly: &'a Assembly, mesh: &Mesh, scene: &Scene, units: Units) -> Self {
        let [pinion, wheel] = assembly.members(mesh);
        let pinion_axis = axis(pinion.part);
        let wheel_axis = axis(wheel.part);
        let common_normal = pinion_axis.cross(&wheel_axis).normalize();
        let up = common_normal
            * common_normal
                .dot(&(center(pinion) - center(wheel)))
                .signum();
        let second = if pinion_axis.dot(&wheel_axis).abs() < SQUARE {
            SecondView::Side(scene.picture(camera(pinion_axis, up)))
        } else {
            SecondView::Plan(scene.picture(camera(up, -wheel_axis)))
        };
        Self {
            assembly,
            pinion,
            wheel,
            center_distance: mesh.center_distance().unwrap_or_default(),
            front: scene.picture(camera(wheel_axis, up)),
            second,
            units,
        }
    }

    pub fn draw(&self, scale: Scale) -> Drawing {
        let mut front = self.with_center_lines(&self.front, scale);
        let centers = [self.pinion, self.wheel].map(|gear| self.front.at(center(gear), scale));
        Stack::beyond(&front, -Vec2::x()).add(
            &mut front,
            centers,
            &length(self.center_distance, self.units),
        );
        let leader = heading(WHEEL_LEADER);
        label(
            &mut front,
            &self.front,
            self.wheel,
            leader,
            scale,
            self.units,
        );
        match &self.second {
            SecondView::Plan(picture) => front.add_below(self.plan(picture, scale), GAP_BELOW),
            SecondView::Side(picture) => {
                let pinion = AxialView::seen(self.pinion.part, &self.front.camera, scale);
                dimension_length(&mut front, &pinion, self.pinion, Vec2::y(), self.units);
                front.add_beside(self.side(picture, scale), GAP_BESIDE);
            }
        }
        front
    }

    fn with_center_lines(&self, picture: &Picture, scale: Scale) -> Drawing {
        let mut drawing = picture.draw(scale);
        add_center_lines(&mut drawing, self.assembly, picture, scale);
        drawing
    }

    /// The view along the pinion's axis, with its name and the wheel's length.
    fn side(&self, picture: &Picture, scale: Scale) -> Drawing {
        let mut drawing = self.with_center_lines(picture, scale);
        let leader = heading(PINION_LEADER);
        label(
            &mut drawing,
            picture,
            self.pinion,
            leader,
            scale,
            self.units,
        );
        let wheel = AxialView::seen(self.wheel.part, &picture.camera, scale);
        dimension_length(&mut drawing, &wheel, self.wheel, -Vec2::y(), self.units);
        drawing
    }

    /// The view from above, with the shaft angle and opposite it the pinion's tip diameter.
    fn plan(&self, picture: &Picture, scale: Scale) -> Drawing {
        let mut drawing = self.with_center_lines(picture, scale);
        let vertex = picture.at(center(self.pinion), scale);
        let radius = picture.bounds.size().norm() / 2.0 * scale.0 + ARC_CLEARANCE;
        let axes @ [pinion_axis, wheel_axis] =
            [self.pinion, self.wheel].map(|gear| picture.seen(axis(gear.part)));
        for direction in axes {
            let end = vertex + direction * (radius + LEG_OVERRUN);
            drawing.line(Pen::Center, [vertex, end]);
        }
        let from = wheel_axis.y.atan2(wheel_axis.x);
        let turn = turn_between(wheel_axis, pinion_axis);
        drawing.angle_dimension(vertex, radius, [from, from + turn], &degrees(turn.abs()));

        let view = AxialView::seen(self.pinion.part, &picture.camera, scale);
        let tips = crown(self.pinion.teeth);
        drawing.dimension(
            view.across(tips),
            left_of(view.axis),
            view.on_axis(0.0) - view.axis * radius,
            &diameter(tips.x, self.units),
        );
        drawing
    }
}

/// Dimensions a gear along its axis, on the side `outward`: a hypoid gear by its mounting
/// distance, and any other by its face width.
fn dimension_length(
    drawing: &mut Drawing,
    view: &AxialView,
    gear: Toothed,
    outward: Vec2,
    units: Units,
) {
    let mut stack = Stack::beyond(drawing, outward);
    if let Some(mounting) = gear.sizes.mounting_distance() {
        let ends = [0.0, mounting].map(|z| view.on_axis(z));
        stack.add(drawing, ends, &length(mounting, units));
    } else {
        let half = view.half_of(view.origin + outward);
        let tips = tip_line(gear.teeth).map(|tip| view.at(tip, half));
        stack.add(drawing, tips, &length(gear.face_width(), units));
    }
}
