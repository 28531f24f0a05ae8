//! Makes the patches of one band with the bases that are on trial, and records their errors.

use gear_math::solve::lerp;

use crate::cut::form::Form;
use crate::cut::sampling::{Sampler, Strip};
use crate::error::CutError;
use crate::fitted::band::Band;
use crate::fitted::interpolation::{Samples, Tolerances, interpolate};
use crate::fitted::knots::{LINEAR, Trial};
use crate::fitted::patch::Patch;
use crate::role::Role;

/// What all the bands of a fit have in common.
pub(super) struct PatchMaker<'a> {
    pub form: &'a Form,
    pub sampler: Sampler<'a>,
    /// The strips of a pitch.
    pub roles: Vec<Role>,
    pub accuracy: f64,
}

impl PatchMaker<'_> {
    /// A patch for each strip. `round` has a basis for each, which gains this band's errors, and
    /// `along` is the band's own, which is measured afresh.
    pub fn patches(
        &mut self,
        band: &Band,
        round: &mut [Trial],
        along: &mut Trial,
    ) -> Result<Vec<Patch>, CutError> {
        along.forget_errors();
        let in_full = self.strips(round, |trial| trial.parameters.clone());
        let at_nodes = self.strips(round, |trial| trial.nodes().collect());
        let [from, to] = band.span;
        let nodes: Vec<f64> = along.nodes().map(|v| lerp(from, to, v)).collect();
        let middles: Vec<f64> = along.middles().map(|v| lerp(from, to, v)).collect();
        let node_rows = self.sampler.sample(&in_full, &nodes)?;
        let middle_rows = self.sampler.sample(&at_nodes, &middles)?;

        let mut patches = Vec::new();
        for (strip, trial) in round.iter_mut().enumerate() {
            let tolerances = Tolerances {
                accuracy: self.accuracy,
                seat: self.form.seat(band, self.roles[strip]),
            };
            let samples = Samples {
                chart: &self.form.chart,
                strip,
                node_rows: &node_rows,
                middle_rows: &middle_rows,
            };
            patches.push(interpolate(trial, along, tolerances, &samples));
        }
        Ok(patches)
    }

    /// Refines the basis along a band of a screw until its rails hold, if any of them has a seat.
    ///
    /// Fillets and flanks are straight lines meanwhile, which leaves little to interpolate, and the
    /// lands keep their bases from `round`. Other teeth would gain too, but their sections would be
    /// solved in another order, and sampled figures would move more than `xtask compat` allows.
    pub fn seat_rails(
        &mut self,
        band: &Band,
        round: &[Trial],
        along: &mut Trial,
    ) -> Result<(), CutError> {
        let has_seat = |&role: &Role| self.form.seat(band, role).is_some();
        if self.form.sweep.varies() || !self.roles.iter().any(has_seat) {
            return Ok(());
        }
        let mut rough = Vec::new();
        for (role, trial) in self.roles.iter().zip(round) {
            rough.push(match role {
                Role::Tip | Role::Root => trial.clone(),
                Role::Fillet(_) | Role::Flank(_) | Role::Chamfer(_) => Trial::polynomial(LINEAR)?,
            });
        }
        loop {
            self.patches(band, &mut rough, along)?;
            if !along.fails() {
                return Ok(());
            }
            *along = along.refined()?;
        }
    }

    /// The strips, each with the parameters that `chosen` takes from its trial.
    fn strips(&self, round: &[Trial], chosen: impl Fn(&Trial) -> Vec<f64>) -> Vec<Strip> {
        let mut strips = Vec::new();
        for (&role, trial) in self.roles.iter().zip(round) {
            let parameters = chosen(trial);
            strips.push(Strip { role, parameters });
        }
        strips
    }
}
