//! Remarks for the data sheet.

/// Something that the reader of the figures should know, though nothing is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Note {
    /// The thrust of a spiral pinion points toward the apex.
    PulledIntoMesh,
    /// No method rates these gears.
    NotRated,
    /// The AGMA contact stress lacks the strength that its design torque needs.
    NoDesignTorque,
    /// The computed J lies above the charts for these counts.
    HighBendingFactor,
    /// A stress is left out because its geometry factor has no solution.
    NoGeometryFactor,
    /// The stresses are an estimate by ISO 6336.
    EstimateByIso,
    /// The stresses are an estimate by the AGMA formulas.
    EstimateByAgma,
    /// A ring's or rack's root is rated as the basic rack's.
    RootAsRack,
    /// Idlers and planets are bent both ways.
    ReversedBending,
    /// The AGMA contact stress only suits strengths that were found with Norton's constants.
    NortonsStrengths,
}
