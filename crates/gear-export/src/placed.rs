//! A part in a file.

use gear_profile::Pose;

/// Something with a name and a place in a file.
#[derive(Clone, Copy, Debug)]
pub struct Placed<'a, T> {
    /// The part's name.
    pub name: &'a str,
    /// Its geometry, in its own frame.
    pub shape: &'a T,
    /// From that frame to the file's.
    pub pose: Pose,
}
