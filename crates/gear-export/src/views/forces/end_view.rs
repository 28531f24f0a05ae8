//! A gear from its +Z end, with the forces across its axis and the torque about it.

use std::f64::consts::FRAC_PI_2;

use gear_assembly::Load;
use gear_profile::Vec2;

use super::arrow::{ARROW, Force, Source};
use super::diagram::Diagram;
use super::loaded::{BAR_BOTTOM, Loaded, RADIUS};
use crate::draft::{Anchor, Drawing, Pen, Rect, Text, arc, heading, left_of};
use crate::units::{Measure, Units};
use crate::views::lettering::TO_BASELINE;

/// A rack is a bar, longer than a gear is wide, whose top is where a gear's would be.
const BAR_REACH: f64 = 1.6 * RADIUS;

/// The radius of the dot that stands for the shaft.
const SHAFT_DOT: f64 = 0.8;

/// The line of a radial force stops this short of both its ends, since either may have the head.
const RADIAL_SETBACK: f64 = 1.0;

/// From the outer end of that arrow to the middle of its label.
const RADIAL_LABEL_GAP: f64 = 3.0;

/// Loads that cancel to less than this share of one of them, as those of planets do, leave
/// nothing for the shaft to carry.
const CANCELLED: f64 = 1e-9;

/// The label of the shaft's force stands this far to one side, just outside the gear.
const SUPPORT_LABEL_REACH: f64 = RADIUS + 2.0;

/// It is level with the point so far along the arrow, which is about its middle.
const SUPPORT_LABEL_ALONG: f64 = 6.0;

/// From the tail of the arrow of a rack's guides down to the baseline of its label.
const GUIDE_LABEL_DROP: f64 = 4.5;

/// The torque is an arc of this radius, below the gear and away from the first load.
const TORQUE_RADIUS: f64 = RADIUS + 4.0;

/// The arc runs so many radians to each side: about twice an arrow's length in all.
const TORQUE_SWEEP: f64 = 0.7;

/// Its line stops so many radians short of the point, inside the head.
const TORQUE_SETBACK: f64 = 0.1;

/// Its head is so many radians long, and lies along that chord so that it stays on the arc.
const TORQUE_HEAD: f64 = 0.17;

/// From the middle down to the baseline of its label, which clears the arc.
const TORQUE_LABEL_DROP: f64 = RADIUS + 9.5;

pub(super) fn draw(loaded: &Loaded, units: Units) -> Drawing {
    let mut diagram = Diagram::new(units);
    let drawing = &mut diagram.drawing;
    if loaded.gear.is_rack() {
        let bar = Rect::new(-BAR_REACH, BAR_BOTTOM, BAR_REACH, RADIUS).corners();
        drawing.polygon(Pen::Shade, bar);
        drawing.polygon(Pen::Fine, bar);
    } else {
        drawing.circle(Pen::Shade, Vec2::zeros(), RADIUS);
        drawing.circle(Pen::Fine, Vec2::zeros(), RADIUS);
        drawing.circle(Pen::Ink, Vec2::zeros(), SHAFT_DOT);
    }
    for load in loaded.labelled() {
        add_tooth_load(&mut diagram, loaded, load);
    }
    for load in loaded.repeats() {
        let at = loaded.toward(load) * RADIUS;
        Source::Mate.draw_head(&mut diagram.drawing, at, loaded.turned(load.force));
    }
    add_support(&mut diagram, loaded);
    let torque = -loaded.body.torque();
    if torque != 0.0 && !loaded.gear.is_rack() {
        add_torque(&mut diagram, torque);
    }
    diagram.finish()
}

/// The tangential and the radial force of one mate.
fn add_tooth_load(diagram: &mut Diagram, loaded: &Loaded, load: &Load) {
    let components = loaded.components(load);
    let outward = loaded.toward(load);
    let tangent = left_of(outward);
    let rim = outward * RADIUS;
    let tangential = Force {
        source: Source::Mate,
        name: "Ft",
        size: components.tangential,
        from: rim,
        direction: tangent * loaded.turned(load.force).dot(&tangent),
    };
    tangential.draw(diagram);

    // The radial force is drawn outside the gear, so that it does not cross the shaft's.
    let drawing = &mut diagram.drawing;
    let beyond = rim + outward * ARROW;
    let setback = outward * RADIAL_SETBACK;
    drawing.line(Source::Mate.pen(), [rim + setback, beyond - setback]);
    if components.radial.is_sign_positive() {
        Source::Mate.draw_head(drawing, rim, -outward);
    } else {
        Source::Mate.draw_head(drawing, beyond, outward);
    }
    let at = beyond + outward * RADIAL_LABEL_GAP - Vec2::y() * TO_BASELINE;
    let amount = diagram.amount(components.radial, Measure::Force);
    let label = Text::new(at, format!("Fr {amount}"));
    diagram.label(label, outward);
}

/// The force with which the shaft, or a rack's guides, hold the part in place.
fn add_support(diagram: &mut Diagram, loaded: &Loaded) {
    let force = -loaded.turned(loaded.body.resultant());
    let Some(direction) = force.try_normalize(CANCELLED * loaded.first_force) else {
        return;
    };
    let amount = diagram.amount(force.norm(), Measure::Force);
    let words = |name: &str| format!("{name} {amount}");
    if loaded.gear.is_rack() {
        // The guides' arrow ends on the bar's back, and is labelled under its tail.
        let tail = Vec2::y() * BAR_BOTTOM - direction * ARROW;
        Source::Support.draw_arrow(&mut diagram.drawing, tail, direction);
        let label = Text::new(tail - Vec2::y() * GUIDE_LABEL_DROP, words("Guides"));
        diagram.label(label, -Vec2::y());
        return;
    }
    Source::Support.draw_arrow(&mut diagram.drawing, Vec2::zeros(), direction);
    let at = Vec2::new(
        SUPPORT_LABEL_REACH.copysign(direction.x),
        direction.y * SUPPORT_LABEL_ALONG - TO_BASELINE,
    );
    let anchor = if direction.x > 0.0 {
        Anchor::Start
    } else {
        Anchor::End
    };
    let label = Text::new(at, words("Shaft"));
    diagram.label(label.anchored(anchor), -Vec2::y());
}

/// The torque of the shaft, in N·m and counter-clockwise.
fn add_torque(diagram: &mut Diagram, torque: f64) {
    let drawing = &mut diagram.drawing;
    let sense = torque.signum();
    let start = -FRAC_PI_2 - TORQUE_SWEEP * sense;
    let end = -FRAC_PI_2 + TORQUE_SWEEP * sense;
    let line_end = end - TORQUE_SETBACK * sense;
    let line = arc(Vec2::zeros(), TORQUE_RADIUS, [start, line_end]);
    drawing.line(Source::Support.pen(), line);
    let tip = heading(end) * TORQUE_RADIUS;
    let tail = heading(end - TORQUE_HEAD * sense) * TORQUE_RADIUS;
    Source::Support.draw_head(drawing, tip, tip - tail);
    let words = format!("T {}", diagram.amount(torque, Measure::Torque));
    diagram.label(Text::new(-Vec2::y() * TORQUE_LABEL_DROP, words), -Vec2::y());
}
