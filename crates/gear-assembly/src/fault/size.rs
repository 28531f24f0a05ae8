//! Why no module gives a length that is known.

/// Why no module gives a length.
#[derive(Clone, Copy, Debug)]
pub enum SizeFault {
    /// It calls for about this module, which is beyond the limits.
    Module(f64),
    /// The set has no such length, as a rack has no diameter.
    NoSuchLength,
    /// The length jumps past it, or hardly depends on the module.
    Unsolved,
}
