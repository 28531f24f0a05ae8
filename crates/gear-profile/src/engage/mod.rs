//! Two sets of teeth turned against each other. Nothing here assumes that they are conjugate.
//!
//! Motion is counted in pitches, as `phase`, and so are the gaps between flanks.
//!
//! A [`probe`] measures the gap from a point of one member to the other, and [`passage`] tells when
//! there is one to measure. On these stand three surveys: of the [`tips`], for [`clearance`]; of
//! the play, in the [`roll`]; and of where and when the flanks touch, in [`pair_contact`].

pub(crate) mod clearance;
pub(crate) mod engagement;
pub(crate) mod meeting;
pub(crate) mod mounted;
mod nearest;
mod pair_contact;
mod passage;
mod probe;
pub(crate) mod roll;
pub(crate) mod tips;
