//! The sheet that plots sliding along the path of contact.

use gear_assembly::{Assembly, Mesh, Toothed};
use gear_math::solve::steps_between;
use gear_math::{Contact, sliding};
use gear_profile::{Member, Vec2};

use super::page::Page;
use super::zone::path_of_contact;
use crate::draft::{Axis, Drawing, Pen, Plot, Sheet};
use crate::error::ExportError;
use crate::units::{Measure, Units};

/// The size of each plot. The two fit on an A3 sheet, one above the other.
const PLOT_SIZE: Vec2 = Vec2::new(230.0, 88.0);

/// Between the plots, so that the title of the lower is not read with the upper.
const PLOT_GAP: f64 = 10.0;

/// The chords of a curve. Each is some 2 mm long, which looks smooth.
const CHORDS: usize = 120;

/// Specific sliding is plotted down to its worst value, but at least to this, so that zero is
/// never the edge of the plot.
const SHALLOWEST: f64 = -0.1;

/// It has a pole at the base circle. Following it below this would flatten the rest.
const DEEPEST: f64 = -20.0;

/// At the pole and beyond, it is drawn as this. That is so far under the frame that the curve is
/// cut off there, and it is finite, which the cutting needs.
const OFF_THE_PLOT: f64 = 1000.0 * DEEPEST;

/// It tends to this where the mate's flank stands still, and is never more.
const HIGHEST: f64 = 1.0;

/// The largest sliding speed on the path.
#[derive(Clone, Copy)]
pub(super) struct Largest {
    /// Over the speed of the pitch line.
    pub ratio: f64,
    /// In m/s, if that is known.
    pub speed: Option<f64>,
}

pub(super) fn sheet(
    page: Page,
    assembly: &Assembly,
    mesh: &Mesh,
    largest: Largest,
) -> Result<Sheet, ExportError> {
    let contact = path_of_contact(mesh)?;
    let is_finite = largest.ratio.is_finite() && largest.speed.is_none_or(f64::is_finite);
    if !is_finite || largest.ratio <= 0.0 {
        return Err(ExportError::Invalid("the sliding cannot be plotted"));
    }
    let mut drawing = specific_plot(contact, assembly.members(mesh), page.units);
    drawing.add_below(speed_plot(contact, largest, page.units), PLOT_GAP);
    page.diagram("sliding", &drawing)
}

fn specific_plot(contact: &Contact, gears: [Toothed; 2], units: Units) -> Drawing {
    let [driver, driven] = sliding::worst_specific(contact);
    let lowest = SHALLOWEST.min(driver).min(driven).max(DEEPEST);
    let values = Axis {
        label: "Sliding over rolling",
        range: [lowest, HIGHEST],
    };
    let mut plot = path_plot(contact, "Specific sliding", values, units);
    for (member, pen) in [(Member::Driven, Pen::Blue), (Member::Driver, Pen::Red)] {
        let curve = along_path(contact, units, |at| {
            sliding::specific(contact, at)[member].max(OFF_THE_PLOT)
        });
        plot.curve(pen, Some(&gears[member].part.name), curve);
    }
    plot.drawing
}

fn speed_plot(contact: &Contact, largest: Largest, units: Units) -> Drawing {
    let unit = units.of(Measure::Velocity);
    let (pitch_line_speed, label) = match largest.speed {
        Some(speed) => (unit.convert(speed) / largest.ratio, unit.symbol),
        None => (1.0, "Share of the pitch-line speed"),
    };
    let values = Axis {
        label,
        range: [0.0, largest.ratio * pitch_line_speed],
    };
    let mut plot = path_plot(contact, "Sliding speed", values, units);
    let curve = along_path(contact, units, |at| {
        sliding::speed(contact, at) * pitch_line_speed
    });
    plot.curve(Pen::Red, None, curve);
    plot.drawing
}

/// The positions at which contact begins and ends, in mm from the pitch point.
fn path_ends(contact: &Contact) -> [f64; 2] {
    [-contact.approach_length, contact.recess_length]
}

/// An empty plot of some values over the path.
fn path_plot(contact: &Contact, title: &str, values: Axis, units: Units) -> Plot {
    let unit = units.of(Measure::Length);
    let positions = Axis {
        label: &unit.after("Distance from the pitch point along the path of contact"),
        range: path_ends(contact).map(|end| unit.convert(end)),
    };
    Plot::new(PLOT_SIZE, title, positions, values)
}

/// The points (position, value) of a curve over the whole path.
fn along_path(contact: &Contact, units: Units, value: impl Fn(f64) -> f64) -> Vec<Vec2> {
    let [start, end] = path_ends(contact);
    let mut positions: Vec<f64> = steps_between(start, end, CHORDS).collect();
    // The speed has a corner at the pitch point, which a large shift may put off the path.
    positions.push(0_f64.max(start).min(end));
    positions.sort_by(f64::total_cmp);
    let unit = units.of(Measure::Length);
    let point = |position: f64| Vec2::new(unit.convert(position), value(position));
    positions.into_iter().map(point).collect()
}
