//! Finds a change with which a refused design builds.
//!
//! A refusal carries changes that may mend it, mildest first. Each is built in turn. Where one only
//! uncovers the next fault, that fault's changes are added to it, depth first. The search is
//! bounded by a count of builds and not by a clock, so the same design always gets the same advice.
//!
//! A remedy that says "it works" has been built. If none is found, the refusal keeps its own words.

use crate::change::Change;
use crate::design::Design;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;

/// How many faults, one behind the other, a remedy may mend. Empirical.
const MOST_FAULTS: usize = 8;

/// The builds that are kept for the boldest change, and for the faults behind it. Empirical.
const LAST_RESORT_BUILDS: usize = 6;

/// The builds that a search may take. A refusal must come within two seconds, and kinds whose
/// sections differ take the longest to fail. Empirical, from the refusals of the sweep.
fn most_builds(kind: Kind) -> usize {
    match kind {
        Kind::Bevel | Kind::Hypoid | Kind::Worm | Kind::Face | Kind::Crossed => 28,
        _ => 200,
    }
}

struct Search<'a> {
    design: &'a Design,
    builds_left: usize,
    tried: Vec<Change>,
}

/// The changes to try for a refusal: its own, and then doing without the input at fault.
fn candidates(refusal: &Refusal) -> Vec<Change> {
    let is_optional = |input: &Input| *input != Input::Teeth && !Input::SIZES.contains(input);
    let mut changes = refusal.changes.clone();
    if let Some(input) = refusal.input.filter(is_optional) {
        changes.push(Change::without([input]));
    }
    changes
}

impl<'a> Search<'a> {
    fn new(design: &'a Design, builds: usize) -> Self {
        Self {
            design,
            builds_left: builds,
            // No change at all is the design that was refused.
            tried: vec![Change::default()],
        }
    }

    /// A change that makes the design build. It begins with `so_far`, which left `refusal`, and has
    /// mended earlier faults of the inputs in `mended`.
    fn mend(
        &mut self,
        so_far: &Change,
        refusal: &Refusal,
        mended: &[Option<Input>],
    ) -> Option<Change> {
        let mended = [mended, &[refusal.input]].concat();
        for candidate in candidates(refusal) {
            let change = so_far.clone().and(candidate).against(self.design);
            if self.tried.contains(&change) {
                continue;
            }
            let Some(changed) = change.applied_to(self.design) else {
                continue;
            };
            self.builds_left = self.builds_left.checked_sub(1)?;
            let Err(next) = changed.build_once() else {
                return Some(change);
            };
            self.tried.push(change.clone());
            // The same input may be at fault in the next part, but teeth that fail again have come
            // no nearer.
            let is_stuck = next.input == Some(Input::Teeth) && mended.contains(&next.input);
            if !is_stuck
                && mended.len() < MOST_FAULTS
                && let Some(change) = self.mend(&change, &next, &mended)
            {
                return Some(change);
            }
        }
        None
    }
}

/// A change with which the design builds, if the search comes to one.
///
/// A refusal that carries no change has a remedy of its own in words, and is not searched.
fn working_change(design: &Design, refusal: &Refusal) -> Option<Change> {
    let last_resort = refusal.changes.last()?.clone();
    let search =
        |refusal, builds| Search::new(design, builds).mend(&Change::default(), refusal, &[]);
    // The last change is the boldest, and gets its turn even when the builds have run out. A
    // refusal without changes is not searched at all, and keeps its own words.
    let mut boldest = refusal.clone();
    boldest.changes = vec![last_resort];
    search(refusal, most_builds(design.kind())).or_else(|| search(&boldest, LAST_RESORT_BUILDS))
}

/// The refusal, with a remedy that has been tried if it has any to try and one works.
pub fn find(design: &Design, mut refusal: Refusal) -> Refusal {
    // Rolling a set refuses nothing and is slow, so the trials go without it.
    let mut design = design.clone();
    design.settings.remove(&Input::Roll);
    if let Some(change) = working_change(&design, &refusal) {
        refusal.remedy = format!("it works {}", change.as_condition());
    }
    refusal.changes.clear();
    refusal
}
