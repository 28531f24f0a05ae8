//! Why gears that can be made cannot run as asked.

use gear_assembly::fault::Fault;

/// Why an assembly cannot run as asked.
#[derive(Clone, Debug)]
pub enum AnalysisFault {
    /// Turning the generated flanks has shown that they do not mesh.
    Assembly(Fault),
    /// Friction takes all the power.
    Jams { friction: f64 },
    /// The bearings are not two for each shaft.
    BearingCount {
        given: usize,
        /// The number of different parts that turn.
        shafts: usize,
        /// A usual distance from mid-face to a bearing.
        reach: f64,
    },
    /// Two bearings of one shaft are in one place, where they cannot hold a moment.
    BearingsTogether {
        position: f64,
        least_apart: f64,
        /// The number of pairs that were given.
        shafts: usize,
        /// A usual distance from mid-face to a bearing.
        reach: f64,
    },
    /// Factors are given for gears that no method rates.
    NotRated,
}

impl From<Fault> for AnalysisFault {
    fn from(fault: Fault) -> Self {
        Self::Assembly(fault)
    }
}
