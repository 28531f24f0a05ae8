//! From a drawing's coordinates to the numbers and path data of an SVG file.
//!
//! Every point is first rounded to a grid whose step is the last decimal written. A step from one
//! point to the next is then a whole count, so relative steps add up without drift.

use gear_profile::Vec2;

use crate::digits::push_decimal;
use crate::draft::purpose::Purpose;
use crate::draft::rect::Rect;

/// What the points of a path after its first are measured from.
#[derive(Clone, Copy, Debug)]
pub(super) enum Steps {
    /// The point before, which makes the numbers short.
    Relative,
    /// The corner of the page, which is safest with cutting software.
    Absolute,
}

/// The grid of a page. Its origin is the upper left corner and its y runs downward, as SVG's does.
pub(super) struct Grid {
    pub page: Rect,
    pub purpose: Purpose,
    pub steps: Steps,
}

impl Grid {
    /// The nearest point of the grid, in whole units.
    fn snap(&self, point: Vec2) -> Vec2 {
        let on_page = Vec2::new(point.x - self.page.low.x, self.page.high.y - point.y);
        // Adding zero turns −0 into 0.
        on_page.map(|mm| (mm * self.purpose.units_per_mm()).round() + 0.0)
    }

    /// The nearest point of the grid, in mm.
    pub fn at(&self, point: Vec2) -> Vec2 {
        self.snap(point) / self.purpose.units_per_mm()
    }

    /// A number with as many decimals as a coordinate.
    pub fn rounded(&self, number: f64) -> f64 {
        (number * self.purpose.units_per_mm()).round() / self.purpose.units_per_mm()
    }

    /// Appends the path data of an open line. Points that round to the one before are left out.
    pub fn push_line(&self, data: &mut String, points: &[Vec2]) {
        let mut points: Vec<Vec2> = points.iter().map(|&point| self.snap(point)).collect();
        points.dedup();
        let mut text = Vec::new();
        for (index, &point) in points.iter().enumerate() {
            if index == 0 {
                self.push_command(&mut text, "M", point);
                continue;
            }
            match self.steps {
                Steps::Absolute => self.push_command(&mut text, " L", point),
                Steps::Relative => {
                    // A command holds for all the pairs of numbers that follow it.
                    let command = if index == 1 { "l" } else { " " };
                    self.push_command(&mut text, command, point - points[index - 1]);
                }
            }
        }
        // It is all ASCII, so nothing is lost.
        data.push_str(str::from_utf8(&text).unwrap_or_default());
    }

    fn push_command(&self, text: &mut Vec<u8>, command: &str, units: Vec2) {
        text.extend_from_slice(command.as_bytes());
        self.push_mm(text, units.x);
        text.push(b' ');
        self.push_mm(text, units.y);
    }

    /// Appends a whole count of units as mm, without trailing zeros.
    fn push_mm(&self, text: &mut Vec<u8>, units: f64) {
        // The cast below would pass such a fault off as a number.
        if !units.is_finite() {
            text.extend(units.to_string().bytes());
            return;
        }
        push_decimal(text, units as i64, self.purpose.decimals() as usize);
        text.pop_if(|last| *last == b'.');
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A line along the bottom of the page, in steps of 0.4 of the grid's.
    fn creeping_line(steps: Steps) -> String {
        let grid = Grid {
            page: Rect::new(0.0, 0.0, 10.0, 5.0),
            purpose: Purpose::Reading,
            steps,
        };
        let points = [1.0, 1.004, 1.008, 1.012, 1.016, 1.02].map(|x| Vec2::new(x, 0.0));
        let mut data = String::new();
        grid.push_line(&mut data, &points);
        data
    }

    #[test]
    fn steps_too_small_to_write_still_add_up() {
        assert_eq!(creeping_line(Steps::Relative), "M1 5l0.01 0 0.01 0");
        assert_eq!(creeping_line(Steps::Absolute), "M1 5 L1.01 5 L1.02 5");
    }

    #[test]
    fn a_count_of_units_is_written_as_its_float_would_be() {
        for (purpose, units_per_mm) in [(Purpose::Reading, 100.0), (Purpose::Cutting, 1e6)] {
            let grid = Grid {
                page: Rect::new(0.0, 0.0, 10.0, 5.0),
                purpose,
                steps: Steps::Absolute,
            };
            for units in [0.0, 5.0, -50.0, 100.0, -1203.0, 7_000_010.0, f64::NAN] {
                let mut text = Vec::new();
                grid.push_mm(&mut text, units);
                assert_eq!(text, (units / units_per_mm).to_string().as_bytes());
            }
        }
    }
}
