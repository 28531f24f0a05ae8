//! The last resort for a refused design: it gives up inputs until it builds, and then takes back as
//! many as it can.
//!
//! Giving way follows the refusals. The input that one blames is left out, and where none is blamed
//! every concession of the least cost is made at once. That ends, at the latest, at a design that
//! is known to build. Taking back divides and conquers, as delta debugging does: a set of
//! concessions is taken back whole if the design still builds, and otherwise in two parts.
//!
//! The change that is returned has been built. Taking back is bounded by a count of builds, so the
//! change is small but need not be the smallest.

use super::concessions::{self, Concession};
use crate::change::Change;
use crate::design::Design;
use crate::refusal::Refusal;

/// So many blamed inputs are left out one by one. A design with more faults than that gives way a
/// whole cost at a time, which takes fewer builds. Empirical.
const MOST_BLAMED: usize = 8;

/// The builds that taking back may take. It is enough to find two culprits among some twenty
/// inputs. More would make the slowest refusals slower, and shorten few remedies. Empirical.
const MOST_BUILDS_BACK: usize = 14;

/// What comes of a design with some concessions.
enum Outcome {
    Builds,
    Refused(Box<Refusal>),
    /// They cannot be typed, since a value would be beyond its input's limits.
    Unreadable,
}

fn outcome(design: &Design, made: &[Concession]) -> Outcome {
    let change = concessions::change(design, made);
    let Some(changed) = change.and_then(|change| change.applied_to(design)) else {
        return Outcome::Unreadable;
    };
    match changed.build_on_trial() {
        Ok(_) => Outcome::Builds,
        Err(refusal) => Outcome::Refused(Box::new(refusal)),
    }
}

/// All that cost least among the `open` concessions that may bear on a refusal.
///
/// Stages share their shafts, so when the blamed one has nothing left to give, the others must.
fn cheapest(open: &[Concession], refusal: &Refusal) -> Vec<Concession> {
    let is_spent = !open.iter().any(|it| it.may_bear_on(refusal));
    let bearing = open.iter().filter(|it| is_spent || it.may_bear_on(refusal));
    let least = bearing.clone().map(|it| it.cost).min();
    let of_least_cost = bearing.filter(|it| Some(it.cost) == least);
    of_least_cost.cloned().collect()
}

/// Concessions with which the design builds, in the order in which they are best taken back.
fn give_way(design: &Design, first: &Refusal) -> Option<Vec<Concession>> {
    let all = concessions::all(design);
    let mut open = all.clone();
    let mut refusal = first.clone();
    let mut blamed_so_far = 0;
    loop {
        let mut next = open.clone();
        next.retain(|concession| concession.answers(&refusal));
        // An idle input is found before any teeth are cut, so it costs no time.
        blamed_so_far += usize::from(!refusal.is_idle);
        if next.is_empty() || (blamed_so_far > MOST_BLAMED && !refusal.is_idle) {
            next.extend(cheapest(&open, &refusal));
        }
        if next.is_empty() {
            return None;
        }
        open.retain(|concession| !next.contains(concession));
        let made = apart_from(&all, &open);
        match outcome(design, &made) {
            Outcome::Builds => return Some(made),
            Outcome::Refused(next) => refusal = *next,
            Outcome::Unreadable => return None,
        }
    }
}

fn apart_from(all: &[Concession], some: &[Concession]) -> Vec<Concession> {
    let others = all.iter().filter(|it| !some.contains(it));
    others.cloned().collect()
}

/// Where to part two or more concessions: after the costliest, or if all cost alike in the middle.
///
/// A costly one was only made when all cheaper ones had failed, so most of those were needless.
fn parting(some: &[Concession]) -> usize {
    let first_cheaper = some.iter().position(|it| it.cost < some[0].cost);
    first_cheaper.unwrap_or(some.len() / 2)
}

/// A design that builds with the concessions that it has made.
struct Retreat<'a> {
    design: &'a Design,
    made: Vec<Concession>,
    builds_left: usize,
}

impl Retreat<'_> {
    /// Takes back as many of `some` concessions as leave the design building.
    fn take_back(&mut self, some: &[Concession]) {
        if some.is_empty() || self.builds_left == 0 {
            return;
        }
        let rest = apart_from(&self.made, some);
        // With none left it is the design that was refused.
        if !rest.is_empty() {
            self.builds_left -= 1;
            match outcome(self.design, &rest) {
                Outcome::Builds => {
                    self.made = rest;
                    return;
                }
                Outcome::Refused(refusal) => {
                    self.builds_left += usize::from(refusal.is_idle);
                    let mut blameless = some.to_vec();
                    blameless.retain(|concession| !concession.answers(&refusal));
                    if blameless.len() < some.len() {
                        return self.take_back(&blameless);
                    }
                }
                Outcome::Unreadable => {}
            }
        }
        if some.len() > 1 {
            let (first, second) = some.split_at(parting(some));
            self.take_back(first);
            self.take_back(second);
        }
    }
}

/// A change with which a refused design builds. There is none if it lacks a size or its counts.
pub fn change(design: &Design, refusal: &Refusal) -> Option<Change> {
    let made = give_way(design, refusal)?;
    let mut retreat = Retreat {
        design,
        made: made.clone(),
        builds_left: MOST_BUILDS_BACK,
    };
    retreat.take_back(&made);
    concessions::change(design, &retreat.made)
}
