//! A set on parallel axes: the view along them, and the section through them.

use gear_assembly::{Assembly, Toothed};
use gear_profile::{Pose, Vec2, Vec3, moved};

use super::axes::{add_center_lines, center, label};
use crate::draft::{Drawing, Scale, heading, left_of};
use crate::views::axial::{AxialView, HATCHING};
use crate::views::body::{crown, first_of_each_shape, outer_radius, rack_corners, rack_length};
use crate::views::lettering::length;
use crate::views::picture::{Picture, camera};
use crate::views::scene::Scene;
use crate::views::stack::Stack;

/// An offset in mm, or the sine of a slope, under this is the rounding of a layout at 0° or 180°.
const LEVEL: f64 = 1e-9;

/// From the tips of the larger gear to the dimension of a centre distance that slopes.
const SLOPING_CLEARANCE: f64 = 8.0;

/// The heading of the leaders of the first half of the gears, in radians: up and to the left.
const LEFT_LEADER: f64 = 2.1;

/// That of the rest: up and to the right.
const RIGHT_LEADER: f64 = 1.05;

/// Every other one of those leans more by this, so that the leaders of neighbours part.
const LEADER_STAGGER: f64 = 0.15;

/// From the front view to the section beside it, and to the one below it.
const GAP_BESIDE: f64 = 10.0;
const GAP_BELOW: f64 = 8.0;

/// The most face widths that are dimensioned. More would crowd the section; the table has all.
const MOST_WIDTHS: usize = 3;

/// The views of a train, a planetary set, or a pinion with its ring or rack.
pub(super) struct Parallel<'a> {
    assembly: &'a Assembly,
    scene: &'a Scene<'a>,
    front: Picture,
    /// The gears that are named and dimensioned: of several planets, the first.
    gears: Vec<Toothed<'a>>,
}

impl<'a> Parallel<'a> {
    pub fn new(assembly: &'a Assembly, scene: &'a Scene<'a>) -> Self {
        let parts = first_of_each_shape(assembly);
        Self {
            assembly,
            scene,
            front: scene.picture(camera(Vec3::z(), Vec3::y())),
            gears: parts.flat_map(|part| assembly.sections_of(part)).collect(),
        }
    }

    pub fn draw(&self, scale: Scale) -> Drawing {
        let mut drawing = self.scene.draw_end_on(&self.front, scale);
        add_center_lines(&mut drawing, self.assembly, &self.front, scale);
        self.dimension_distances(&mut drawing, scale);
        self.label_gears(&mut drawing, scale);
        // A rack is cut across, through its pinion's axis. Other sets have a section only if one
        // plane holds all the axes.
        if self.gears.iter().any(Toothed::is_rack) {
            let from_the_left = camera(-Vec3::x(), Vec3::y());
            let section = self.section(&from_the_left, Vec2::y(), scale);
            drawing.add_beside(section, GAP_BESIDE);
        } else if self.gears.iter().all(|&gear| center(gear).y.abs() < LEVEL) {
            let from_above = camera(Vec3::y(), -Vec3::z());
            let section = self.section(&from_above, Vec2::x(), scale);
            drawing.add_below(section, GAP_BELOW);
        }
        drawing
    }

    /// The centre distance of each mesh.
    fn dimension_distances(&self, drawing: &mut Drawing, scale: Scale) {
        let below = Stack::beyond(drawing, -Vec2::y());
        let mut left = Stack::beyond(drawing, -Vec2::x());
        for mesh in &self.assembly.meshes {
            let members @ [driver, driven] = self.assembly.members(mesh);
            // A planet is as far from the ring's axis as from the sun's, which is given already.
            // Part 0 in a ring is no planet, but the ring's own pinion.
            let is_planet_in_ring = driven.is_ring() && driver.id.part > 0;
            if is_planet_in_ring || !self.assembly.is_first_of_shapes(mesh) {
                continue;
            }
            let ends @ [from, to] = members.map(|gear| self.front.at(center(gear), scale));
            let direction = (to - from).normalize();
            let words = length(mesh.center_distance().unwrap_or_default());
            if driven.is_rack() {
                left.add(drawing, ends, &words);
            } else if direction.y.abs() < LEVEL {
                below.add_to_chain(drawing, ends, &words);
            } else {
                let larger = crown(driver.teeth).x.max(crown(driven.teeth).x);
                let aside = left_of(direction) * (larger * scale.0 + SLOPING_CLEARANCE);
                drawing.dimension(ends, direction, from - aside, &words);
            }
        }
    }

    /// Gives each gear its name and tip diameter, and a rack its length.
    fn label_gears(&self, drawing: &mut Drawing, scale: Scale) {
        let mut below = Stack::beyond(drawing, -Vec2::y());
        for (index, &gear) in self.gears.iter().enumerate() {
            if gear.is_rack() {
                let corners = rack_corners(gear.part, gear.teeth)
                    .map(|corner| moved(&gear.part.placement, corner.push(0.0)))
                    .map(|corner| self.front.at(corner, scale));
                below.add(drawing, corners, &length(rack_length(gear.teeth)));
            } else {
                let direction = leader_direction(index, self.gears.len());
                label(drawing, &self.front, gear, direction, scale);
            }
        }
    }

    /// The section that a camera sees, with the face widths stacked in the direction `outward`.
    fn section(&self, camera: &Pose, outward: Vec2, scale: Scale) -> Drawing {
        let mut drawing = Drawing::default();
        // Neighbours are hatched opposite ways, to tell them apart.
        let mut hatching = HATCHING;
        for part in first_of_each_shape(self.assembly) {
            AxialView::seen(&self.assembly.parts[part], camera, scale).draw(&mut drawing, hatching);
            hatching = -hatching;
        }
        let mut stack = Stack::beyond(&drawing, outward);
        let mut given = Vec::new();
        // From the last gear, which in a row is the nearest to the dimensions.
        for gear in self.gears.iter().rev() {
            let width = gear.face_width();
            if given.len() < MOST_WIDTHS && !given.contains(&width) {
                let view = AxialView::seen(gear.part, camera, scale);
                let corners = [0.0, width].map(|z| view.upper(outer_radius(gear.part), z));
                stack.add(&mut drawing, corners, &length(width));
                given.push(width);
            }
        }
        drawing
    }
}

/// The way that the leader of one of `count` gears runs, so that the notes spread out.
fn leader_direction(index: usize, count: usize) -> Vec2 {
    if index < count / 2 {
        heading(LEFT_LEADER)
    } else if index.is_multiple_of(2) {
        heading(RIGHT_LEADER)
    } else {
        heading(RIGHT_LEADER - LEADER_STAGGER)
    }
}
