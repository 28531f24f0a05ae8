//! The teeth as splines, which is how every writer and the rolling check see them.
//!
//! One pitch is a grid of patches: strips round the axis, and bands along the face. [`fit`] makes
//! it from a form, and [`soundness`] checks it. The other files hold it and read points from it.

pub(crate) mod band;
pub(crate) mod basis;
mod contour;
mod fit;
mod interpolation;
mod knots;
pub(crate) mod patch;
mod polyline;
mod soundness;
pub(crate) mod teeth;
