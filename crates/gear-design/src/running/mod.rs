//! How the gears will run, as typed values.

mod rating;
