//! From a drawing's coordinates to the numbers and path data of an SVG file.
//!
//! Every point is first rounded to a grid whose step is the last decimal written. A step from one
//! point to the next is then a whole count, so relative steps add up without drift.

use std::fmt::Write as _;

use gear_profile::Vec2;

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
    pub units_per_mm: f64,
    pub steps: Steps,
}

impl Grid {
    /// The nearest point of the grid, in whole units.
    fn snap(&self, point: Vec2) -> Vec2 {
        let on_page = Vec2::new(point.x - self.page.low.x, self.page.high.y - point.y);
        // Adding zero turns −0 into 0.
        on_page.map(|mm| (mm * self.units_per_mm).round() + 0.0)
    }

    /// The nearest point of the grid, in mm.
    pub fn at(&self, point: Vec2) -> Vec2 {
        self.snap(point) / self.units_per_mm
    }

    /// A number with as many decimals as a coordinate.
    pub fn rounded(&self, number: f64) -> f64 {
        (number * self.units_per_mm).round() / self.units_per_mm
    }

    /// Appends the path data of an open line. Points that round to the one before are left out.
    pub fn push_line(&self, data: &mut String, points: &[Vec2]) {
        let mut points: Vec<Vec2> = points.iter().map(|&point| self.snap(point)).collect();
        points.dedup();
        for (index, &point) in points.iter().enumerate() {
            if index == 0 {
                self.push_command(data, "M", point);
                continue;
            }
            match self.steps {
                Steps::Absolute => self.push_command(data, " L", point),
                Steps::Relative => {
                    // A command holds for all the pairs of numbers that follow it.
                    let command = if index == 1 { "l" } else { " " };
                    self.push_command(data, command, point - points[index - 1]);
                }
            }
        }
    }

    fn push_command(&self, data: &mut String, command: &str, units: Vec2) {
        let mm = units / self.units_per_mm;
        // Writing to a string cannot fail.
        let _ = write!(data, "{command}{} {}", mm.x, mm.y);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A line along the bottom of the page, in steps of 0.4 of the grid's.
    fn creeping_line(steps: Steps) -> String {
        let grid = Grid {
            page: Rect::new(0.0, 0.0, 10.0, 5.0),
            units_per_mm: 100.0,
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
}
