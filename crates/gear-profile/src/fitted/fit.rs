//! Fits splines to a form, placing knots by the measured error.
//!
//! Each patch interpolates the true surface at the nodes of its basis, and is compared with it half
//! way between them, where an interpolant strays most. Every basis that fails is refined, and all
//! is done again until none fails. Only the places that are new are solved for then, and of the
//! bands of a screw that are alike, only the first is fitted. The rails of a land are held far more
//! tightly than the rest, so on a screw they alone find the knots along the face.
//!
//! It assumes that the surface is smooth within each band and strip; where it is not, refining ends
//! in an error. It guarantees the accuracy at the points that are measured. A strip has one set of
//! knots round the axis in all bands, and a band has one set along the face in all strips, so
//! neighbouring patches share their border curves exactly.

use crate::cut::form::Form;
use crate::cut::sampling::Sampler;
use crate::error::CutError;
use crate::fitted::band::Band;
use crate::fitted::basis::TOP_DEGREE;
use crate::fitted::knots::{CUBIC, LINEAR, Trial};
use crate::fitted::maker::PatchMaker;
use crate::fitted::teeth::Teeth;
use crate::role::Role;

/// A fit in the making.
struct Fit<'a> {
    maker: PatchMaker<'a>,
    bands: Vec<Band>,
    /// The basis round the axis, for each strip.
    round: Vec<Trial>,
    /// The bands that are fitted. The others are copies of them.
    models: Vec<Model>,
}

/// A band that is fitted.
struct Model {
    /// Its index.
    band: usize,
    /// Its basis along the face.
    along: Trial,
    /// The indices of the bands that are this one, screwed on.
    copies: Vec<usize>,
}

impl Form {
    /// The teeth as splines. Where it is measured, their error is at most `accuracy` round the
    /// axis, and as much again along the face.
    pub fn fit(&self, accuracy: f64) -> Result<Teeth, CutError> {
        let mut fit = Fit::new(self, accuracy)?;
        fit.make_patches()?;
        loop {
            // Round the axis first, while the sections, which are costly to solve, are still few.
            if fit.round.iter().any(Trial::fails) {
                fit.refine_round()?;
            } else if fit.models.iter().any(|model| model.along.fails()) {
                fit.refine_along()?;
            } else {
                break;
            }
        }
        fit.copy_models();
        let teeth = Teeth::new(self, fit.maker.roles, fit.bands, accuracy);
        teeth.check_soundness()?;
        Ok(teeth)
    }

    /// The bands that must be fitted, each with the later ones that are like it.
    fn models(&self, bands: &[Band]) -> Result<Vec<Model>, CutError> {
        let seats = |band: &Band| [Role::Tip, Role::Root].map(|land| self.seat(band, land));
        let mut models: Vec<Model> = Vec::new();
        // Where those of the present smooth length begin. Its bands are all equally long.
        let mut first_in_length = 0;
        for (index, band) in bands.iter().enumerate() {
            if band.creased {
                first_in_length = models.len();
            }
            let is_screw = self
                .sweep
                .is_screw(band.span, &self.outline, &self.corrections);
            let mut in_length = models[first_in_length..].iter_mut();
            match in_length.find(|model| is_screw && seats(&bands[model.band]) == seats(band)) {
                Some(model) => model.copies.push(index),
                None => models.push(Model {
                    band: index,
                    along: Trial::polynomial(LINEAR)?,
                    copies: Vec::new(),
                }),
            }
        }
        Ok(models)
    }
}

impl<'a> Fit<'a> {
    /// Begins with the least that may do: a land is a short arc, and a spur tooth is straight.
    fn new(form: &'a Form, accuracy: f64) -> Result<Self, CutError> {
        let roles = form.strips()?;
        let mut sampler = Sampler::new(form);
        let bands = form.bands(&mut sampler, &roles)?;
        let mut round = Vec::new();
        for role in &roles {
            round.push(Trial::polynomial(match role {
                Role::Tip | Role::Root | Role::Chamfer(_) => CUBIC,
                Role::Fillet(_) | Role::Flank(_) => TOP_DEGREE,
            })?);
        }
        Ok(Self {
            maker: PatchMaker {
                form,
                sampler,
                roles,
                accuracy,
            },
            models: form.models(&bands)?,
            bands,
            round,
        })
    }

    /// Makes every model's patches with the bases as they are, and measures them afresh.
    fn make_patches(&mut self) -> Result<(), CutError> {
        for trial in &mut self.round {
            trial.forget_errors();
        }
        for model in &mut self.models {
            let band = &mut self.bands[model.band];
            band.patches = self
                .maker
                .patches(band, &mut self.round, &mut model.along)?;
        }
        Ok(())
    }

    /// Refines the failing bases round the axis, which all models share.
    fn refine_round(&mut self) -> Result<(), CutError> {
        for trial in self.round.iter_mut().filter(|trial| trial.fails()) {
            *trial = trial.refined()?;
        }
        self.make_patches()
    }

    /// Refines the failing bases along the face. The other models stay as they are.
    fn refine_along(&mut self) -> Result<(), CutError> {
        for model in self.models.iter_mut().filter(|model| model.along.fails()) {
            let band = &mut self.bands[model.band];
            let along = &mut model.along;
            *along = along.refined()?;
            self.maker.seat_rails(band, &self.round, along)?;
            band.patches = self.maker.patches(band, &mut self.round, along)?;
        }
        Ok(())
    }

    /// Gives the other bands the patches of their models.
    fn copy_models(&mut self) {
        let form = self.maker.form;
        for model in &self.models {
            let [from, _] = self.bands[model.band].span;
            for &copy in &model.copies {
                let [to, _] = self.bands[copy].span;
                let screw = form.sweep.screw(&form.chart, from, to);
                let patches = self.bands[model.band].patches.iter();
                self.bands[copy].patches = patches.map(|patch| patch.moved(&screw)).collect();
            }
        }
    }
}
