//! The teeth as splines, which is how every writer and the rolling check see them.
//!
//! One pitch is a grid of patches: strips round the axis, and bands along the face. [`fit`] makes
//! it from a form, [`soundness`] checks it, and a [`survey`] finds its [`curvature`]. [`panel`] and
//! [`merge`] regroup it for CAD, through [`even`] and [`join`]. The other files hold it and read
//! points from it.

pub(crate) mod band;
pub(crate) mod basis;
mod contour;
pub(crate) mod curvature;
mod even;
mod fit;
mod interpolation;
mod join;
mod knots;
mod maker;
mod merge;
pub(crate) mod panel;
pub(crate) mod patch;
mod polyline;
pub(crate) mod ribbon;
mod ruler;
mod seat;
mod soundness;
mod survey;
pub(crate) mod teeth;
