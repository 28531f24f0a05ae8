//! A pair whose axes meet: a bevel pair or a face gear and its pinion, cut through both axes.

use gear_assembly::Toothed;
use gear_profile::{End, Member, Vec2};

use super::axes::{center, name_and_size, turn_between};
use crate::draft::{Drawing, Pen, Scale, left_of};
use crate::units::Units;
use crate::views::axial::{AXIS_OVERRUN, AxialView, HATCHING, Half};
use crate::views::body::{axis, crown, outer_radius, pitch_line, top};
use crate::views::cone::dimension_face;
use crate::views::lettering::{degrees, length};
use crate::views::picture::camera;

/// A back within this of the apex, on the paper, lies in no direction from it.
const AT_THE_APEX: f64 = 1e-9;

/// The radius of the shaft angle's arc, as a share of the way to the nearer part, which it clears.
const ARC_SHARE: f64 = 0.7;

/// A smaller arc is too short for its lettering.
const SMALLEST_ARC: f64 = 9.0;

/// A larger one would stray from the apex, among the lines of the cones.
const LARGEST_ARC: f64 = 30.0;

/// From a part to the dimension of its tip diameter, and from the pinion to that of its mounting
/// distance: room for the lettering, and a gap.
const CLEARANCE: f64 = 9.0;

/// The wheel's mounting distance stands farther out, past its face width and cone distance.
const WHEEL_CLEARANCE: f64 = 20.0;

/// The pair on the paper, with the wheel lying on its back.
pub(in crate::views) struct Meeting<'a> {
    /// The pinion and the wheel.
    pub gears: [Toothed<'a>; 2],
    /// The axial plane of each.
    pub views: [AxialView<'a>; 2],
    /// Where the axes meet.
    apex: Vec2,
}

impl<'a> Meeting<'a> {
    pub fn new(gears: [Toothed<'a>; 2], scale: Scale) -> Self {
        let [pinion, wheel] = gears;
        let up = axis(wheel.part);
        let camera = camera((center(pinion) - center(wheel)).cross(&up), up);
        let views = gears.map(|gear| AxialView::seen(gear.part, &camera, scale));
        let mounting = wheel.sizes.mounting_distance().unwrap_or_default();
        Self {
            gears,
            views,
            apex: views[Member::Driven].on_axis(mounting),
        }
    }

    /// The two sections with their axes, their pitch cones and the shaft angle.
    pub fn draw(&self) -> Drawing {
        let mut drawing = Drawing::default();
        for view in &self.views {
            let slope = view.axis.y.atan2(view.axis.x).to_degrees();
            view.draw(&mut drawing, slope + HATCHING);
        }
        for (gear, view) in self.gears.iter().zip(&self.views) {
            let axis = [view.on_axis(0.0), self.apex + view.axis * AXIS_OVERRUN];
            drawing.line(Pen::Center, axis);
            if gear.sizes.cone().is_some() {
                for toe in view.across(pitch_line(gear.teeth)[End::Toe]) {
                    drawing.line(Pen::Thin, [self.apex, toe]);
                }
            }
        }
        self.dimension_shaft_angle(&mut drawing);
        drawing
    }

    /// The same, with the wheel's face, and each gear's tip diameter and mounting distance.
    pub fn draw_dimensioned(&self, units: Units) -> Drawing {
        let mut drawing = self.draw();
        let wheel = Member::Driven;
        let half = self.half_away_from_mate(wheel);
        dimension_face(
            &mut drawing,
            &self.views[wheel],
            self.gears[wheel],
            half,
            units,
        );
        for member in Member::BOTH {
            self.dimension_tips(&mut drawing, member, units);
            self.dimension_mounting(&mut drawing, member, units);
        }
        drawing
    }

    fn half_away_from_mate(&self, member: Member) -> Half {
        let mate = self.views[member.mate()].on_axis(0.0);
        self.views[member].half_of(mate).opposite()
    }

    fn dimension_shaft_angle(&self, drawing: &mut Drawing) {
        let [to_pinion, to_wheel] = self.views.map(|view| {
            let to_back = (view.on_axis(0.0) - self.apex).try_normalize(AT_THE_APEX);
            to_back.unwrap_or(-view.axis)
        });
        let [pinion_room, wheel_room] = self
            .views
            .map(|view| (view.on_axis(top(view.part)) - self.apex).norm());
        let radius = (ARC_SHARE * pinion_room.min(wheel_room)).clamp(SMALLEST_ARC, LARGEST_ARC);
        let from = to_wheel.y.atan2(to_wheel.x);
        let turn = turn_between(to_wheel, to_pinion);
        drawing.angle_dimension(self.apex, radius, [from, from + turn], &degrees(turn.abs()));
    }

    /// Gives a gear's name and tip diameter behind it.
    fn dimension_tips(&self, drawing: &mut Drawing, member: Member, units: Units) {
        let gear = self.gears[member];
        let view = &self.views[member];
        let back = view.on_axis(0.0);
        // A spur pinion has no back: its free end is whichever lies away from the wheel's axis.
        let points_away = view.axis.dot(&(self.apex - back)) < 0.0;
        let behind = if points_away && gear.sizes.cone().is_none() {
            view.on_axis(top(gear.part)) + view.axis * CLEARANCE
        } else {
            back - view.axis * CLEARANCE
        };
        let tips = view.across(crown(gear.teeth));
        drawing.dimension(
            tips,
            left_of(view.axis),
            behind,
            &name_and_size(gear, units),
        );
    }

    /// Gives the distance from a gear's back to the apex. A spur pinion needs none.
    fn dimension_mounting(&self, drawing: &mut Drawing, member: Member, units: Units) {
        let gear = self.gears[member];
        let view = &self.views[member];
        let Some(mounting) = gear.sizes.mounting_distance() else {
            return;
        };
        let clearance = match member {
            Member::Driver => CLEARANCE,
            Member::Driven => WHEEL_CLEARANCE,
        };
        let radius = outer_radius(gear.part) + clearance / view.scale.0;
        let beside = view.at(Vec2::x() * radius, self.half_away_from_mate(member));
        let ends = [view.on_axis(0.0), self.apex];
        drawing.dimension(ends, view.axis, beside, &length(mounting.abs(), units));
    }
}
