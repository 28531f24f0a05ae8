//! What a bevel gear's teeth will suffer from.

use gear_math::solve::boundary;
use gear_profile::Member;

use super::plan::Plan;
use crate::caution::{Concern, Undercut};
use crate::common::face_width::{USUAL_WIDTH, WIDTH_SLACK};
use crate::round::round_down;

/// With fewer teeth than this a bevel gear is weak and runs roughly. The textbooks' limit.
const FEWEST_SOUND_TEETH: f64 = 13.0;

/// A face is sound up to the cone distance over this. The textbooks' rule.
const FACES_IN_CONE: f64 = 3.0;

/// The search for a cure goes up to the shift that leaves so many modules of dedendum. Empirical.
const LEAST_CURED_DEDENDUM: f64 = 0.1;

/// Halvings that find the cure to under the hundredth in which it is stated.
const CURE_HALVINGS: usize = 9;

/// Whether a gear has the teeth that Tredgold's limit for undercut asks for.
///
/// The limit errs on the safe side: a crown gear with plane flanks undercuts 9 teeth of a mitre
/// pair, not 12.
fn has_enough_teeth(plan: &Plan, member: Member) -> bool {
    let Ok(pair) = plan.virtual_pair(0.0, None) else {
        return false;
    };
    let gear = pair.gears()[member];
    let is_internal = gear.teeth < 0.0;
    is_internal || gear.teeth >= gear.minimum_teeth()
}

fn is_clear(plan: &Plan, member: Member) -> bool {
    has_enough_teeth(plan, member) && plan.gear(member).form().is_undercut() == Ok(false)
}

/// The pinion's shift, as it would be given, that just clears `member` and leaves its mate clear.
fn curing_shift(plan: &Plan, member: Member) -> Option<f64> {
    // A gear gains from more shift of its own, which for the wheel is less of the pinion's.
    let sense = match member {
        Member::Driver => 1.0,
        Member::Driven => -1.0,
    };
    let with_more = |more: f64| Plan {
        shift: plan.shift + sense * more,
        ..*plan
    };
    let most = plan.rack.dedendum - LEAST_CURED_DEDENDUM - sense * plan.shift;
    let cures = |more| is_clear(&with_more(more), member);
    let cured = with_more(boundary(cures, most, 0.0, CURE_HALVINGS));
    let own_shift = sense * (cured.shift - plan.built_in_shift);
    // Rounded to the hundredth, toward more of the cure.
    let rounded = sense * (own_shift * 100.0).ceil() / 100.0;
    (is_clear(&cured, member) && is_clear(&cured, member.mate())).then_some(rounded)
}

/// The concerns about one gear, whose generated flanks are undercut or not.
pub fn of(plan: &Plan, member: Member, is_undercut: bool) -> Vec<Concern> {
    let mut concerns = Vec::new();
    if is_undercut || !has_enough_teeth(plan, member) {
        concerns.push(Concern::Undercut(Undercut::Bevel {
            is_real: is_undercut,
            shift: curing_shift(plan, member),
        }));
    }
    let teeth = plan.cones.teeth[member];
    if teeth < FEWEST_SOUND_TEETH {
        concerns.push(Concern::FewTeeth {
            teeth,
            sound: FEWEST_SOUND_TEETH,
        });
    }
    let width = plan.widths[member];
    let sound = (plan.cones.cone_distance / FACES_IN_CONE).min(USUAL_WIDTH * plan.module);
    // The pinion's caution covers a wheel that is no wider.
    let is_news = member == Member::Driver || width > plan.widths[Member::Driver];
    if is_news && width > WIDTH_SLACK * sound {
        concerns.push(Concern::WeakToe {
            width,
            sound: round_down(sound, 3),
        });
    }
    concerns
}
