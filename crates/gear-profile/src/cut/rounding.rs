//! How large the radius on a tool's tip can be.

use gear_math::solve::boundary;

use crate::cut::form::Form;
use crate::error::CutError;

/// The narrowest flat in a root, in modules. It keeps the fillets from crossing within the error of
/// the fit. It is too narrow to be a face, so for CAD it is made part of a fillet. Empirical.
pub const LEAST_LAND: f64 = 0.002;

/// The least tip radius, in modules, of a tool whose corner may cross the rolling line somewhere
/// along the face. A sharper one leaves a fillet that dwindles to nothing there. Empirical.
pub const LEAST_ROUNDING: f64 = 0.02;

/// Halvings in the search for the radius. They narrow it to 1/4096 of the radius wanted.
const RADIUS_HALVINGS: usize = 12;

/// The radius that takes one module off the root's land: cos α/(2 (1 − sin α)) at 20°.
const RADIUS_PER_LAND: f64 = 0.7;

/// The largest radius up to `wanted`, in modules, that leaves a flat in the root of `form(radius)`.
///
/// Negative, in proportion to the overlap, where even the fillets of a sharp tool cross.
pub fn largest_rounding(
    wanted: f64,
    form: impl Fn(f64) -> Result<Form, CutError>,
) -> Result<f64, CutError> {
    let spare_land = |radius: f64| -> Result<f64, CutError> {
        let form = form(radius)?;
        Ok(form.root_land()? / form.module() - LEAST_LAND)
    };
    let fits = |radius| spare_land(radius).is_ok_and(|spare| spare >= 0.0);
    if fits(wanted) {
        return Ok(wanted);
    }
    let spare_when_sharp = spare_land(0.0)?;
    if spare_when_sharp < 0.0 {
        return Ok(RADIUS_PER_LAND * spare_when_sharp);
    }
    Ok(boundary(fits, 0.0, wanted, RADIUS_HALVINGS))
}
