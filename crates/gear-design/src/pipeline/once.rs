//! One pass through the steps: design, spec, assembly, analysis, words.

use gear_assembly::spec::Settled;
use gear_assembly::{Built, assemble};

use crate::advice::{self, Attempt};
use crate::analysis::Analysis;
use crate::design::Design;
use crate::gears::Gears;
use crate::refusal::Refusal;
use crate::spec::{self, Request};
use crate::warning::Warning;

impl Design {
    /// Builds the gears. A refusal or a warning has the changes that may mend it, none of which has
    /// been tried.
    pub(crate) fn build_once(&self) -> Result<Gears, Refusal> {
        self.build_request(spec::read(self)?)
    }

    /// Builds the gears only to see whether they build, and with which warnings.
    pub(crate) fn build_on_trial(&self) -> Result<Gears, Refusal> {
        let mut request = spec::read(self)?;
        // Rolling is slow, and neither refuses nor warns.
        if let Some(duty) = &mut request.duty {
            duty.rolls = false;
        }
        self.build_request(request)
    }

    fn build_request(&self, mut request: Request) -> Result<Gears, Refusal> {
        let mut settled = Settled::default();
        let assembled = assemble(&request.spec, &mut settled);
        spec::record(&mut request.filled, self, &settled);
        let attempt = Attempt {
            given: self,
            filled: &request.filled,
            spec: &request.spec,
        };
        let built = assembled.map_err(|fault| advice::of_fault(attempt, fault))?;
        let analysis = match &request.duty {
            Some(duty) => Analysis::new(&built.assembly, duty)
                .map_err(|fault| advice::of_analysis_fault(attempt, fault))?,
            None => Analysis::default(),
        };
        let notes = analysis.notes.iter();
        let notes = notes.map(|&note| advice::of_note(self.kind(), note));
        Ok(Gears {
            warnings: warnings(&built, &analysis),
            notes: notes.collect(),
            design: request.filled,
            files: request.files,
            tolerance: built.tolerance,
            assembly: built.assembly,
            analysis,
        })
    }
}

fn warnings(built: &Built, analysis: &Analysis) -> Vec<Warning> {
    let assembly = &built.assembly;
    let mut warnings = Vec::new();
    for caution in built.cautions.iter().chain(&analysis.cautions) {
        warnings.push(advice::of_caution(assembly, caution));
    }
    if let Some(rating) = &analysis.rating {
        for weakness in rating.weaknesses(assembly) {
            warnings.push(advice::of_weakness(assembly, &weakness));
        }
    }
    warnings
}
