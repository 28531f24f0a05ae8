//! The drawing that a laser or waterjet follows.

use crate::draft::{Drawing, Pen};
use crate::outline::Cut;
use crate::placed::Placed;

/// The contours of the parts at full size, and nothing else.
pub fn cutting_outline(parts: &[Placed<Vec<Cut>>]) -> Drawing {
    let mut drawing = Drawing::default();
    for part in parts {
        let axis = part.pose.translation.vector.xy();
        for cut in part.shape {
            match cut {
                Cut::Circle(radius) => drawing.circle(Pen::Cut, axis, *radius),
                Cut::Path(contour) => drawing.contour(Pen::Cut, contour.moved(&part.pose)),
            }
        }
    }
    drawing
}
