//! The ways in which cutting teeth can fail.

/// Why teeth cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CutError {
    /// The two fillets of a space cross.
    #[error("the spaces close before they reach the root")]
    SpacesClose,
    /// The fillet or the undercut reaches the tip.
    #[error("no working flank is left between the fillet and the tip")]
    NoFlank,
    /// The two sides of a tooth cross below its tip.
    #[error("the undercut cuts through the teeth")]
    Severed,
    /// The tool has no envelope over part of the tooth, or the envelope folds.
    #[error("the tool cannot generate the whole flank")]
    SurfaceEnds,
}

/// A solver fails where the surface that it follows has come to an end.
impl From<gear_math::Error> for CutError {
    fn from(_: gear_math::Error) -> Self {
        Self::SurfaceEnds
    }
}
