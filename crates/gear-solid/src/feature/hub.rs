//! A boss about the axis.

use gear_profile::{End, Vec2};

use crate::describe::blank::{Blank, Body, Closure, Stage};
use crate::error::SolidError;

const NO_PLACE: SolidError = SolidError::NoPlace("hub");

/// A boss about the bore.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hub {
    /// Its diameter.
    pub diameter: f64,
    /// How far it stands out.
    pub length: f64,
}

impl Hub {
    /// Adds it to one end of the profile: at the back of a cone, and else on top.
    pub(super) fn shape(&self, blank: &mut Blank) -> Result<(), SolidError> {
        let sections = &blank.sections;
        let Body::Turned(profile) = &mut blank.body else {
            return Err(NO_PLACE);
        };
        let stages = &mut profile.stages;
        let (Some(&first), Some(&last)) = (stages.first(), stages.last()) else {
            return Err(NO_PLACE);
        };
        if profile.closure != Closure::Axis || self.length <= 0.0 {
            return Err(NO_PLACE);
        }
        let corner = |level: f64| Stage::Corner(Vec2::new(self.diameter / 2.0, level));
        let mut charts = sections.iter().map(|section| &section.teeth.chart);
        if charts.all(|chart| chart.has_flat_ends()) {
            let top = last.point(sections, End::Toe).ok_or(NO_PLACE)?.y;
            stages.extend([corner(top), corner(top + self.length)]);
        } else {
            let back = first.point(sections, End::Heel).ok_or(NO_PLACE)?.y;
            stages.splice(..0, [corner(back - self.length), corner(back)]);
        }
        Ok(())
    }
}
