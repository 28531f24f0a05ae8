//! One count's teeth before they are cut.

use gear_profile::{CutError, Form, Teeth};

use super::Carrier;
use super::basics::refuse_teeth;
use crate::Refusal;
use crate::gears::Set;
use crate::reader::Reader;
use crate::warning::Code;
use crate::words::short;

/// A tip thinner than this, in modules, is shortened; one thinner than the second earns a warning.
const POINTED: f64 = 0.05;
const THIN: f64 = 0.2;

/// One of the counts, before it is cut.
pub(crate) struct Blank {
    pub name: String,
    pub form: Form,
    pub carrier: Carrier,
    /// How far below the tip one pair of teeth stops carrying alone.
    pub relief_length: f64,
}

impl Blank {
    pub(super) fn uncut(&self, reader: &Reader, fault: CutError) -> Refusal {
        refuse_teeth(reader, format!("the {} cannot be cut: {fault}", self.name))
    }

    /// Blunts any pointed tips, and returns the thinnest tip in modules and the teeth.
    pub(super) fn fit(&mut self, reader: &Reader, accuracy: f64) -> Result<(f64, Teeth), Refusal> {
        let fitted = self
            .form
            .blunt(POINTED)
            .and_then(|thinnest| Ok((thinnest, self.form.fit(accuracy)?)));
        fitted.map_err(|fault| self.uncut(reader, fault))
    }

    pub(super) fn warn_of_tips(&self, set: &mut Set, thinnest: f64, gave_way_to: Option<&str>) {
        let shortened = short(self.form.outline().shortening());
        if let Some(mate) = gave_way_to {
            let remedy = format!(
                "more teeth or more --shift on the {mate}, or a smaller --root-radius-factor, leaves more of them"
            );
            return set.warn(
                Code::TipShortened,
                &self.name,
                format!("its tips are shortened by {shortened} mm to clear the {mate}; {remedy}"),
            );
        }
        if self.form.outline().shortening() > 0.0 {
            let message = format!(
                "its tips would be pointed, and are shortened by {shortened} mm; less --shift or more teeth keeps them whole"
            );
            set.warn(Code::TipShortened, &self.name, message);
        }
        if thinnest < THIN - 1e-3 {
            let message = format!(
                "its tips are only {thinnest:.2} module thick, under {THIN}; use less --shift or a smaller --addendum-factor"
            );
            set.warn(Code::ThinTip, &self.name, message);
        }
    }
}
