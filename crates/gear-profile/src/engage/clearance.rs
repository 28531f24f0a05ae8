//! Shortens the tips that would collide with their mate.
//!
//! Conjugate flanks cannot cut into each other, so where two gears collide it is the corner of a
//! tip that meets the mate's fillet, root or tip. Each corner is followed through the mate's spaces
//! with the flanks in contact, first on one side and then on the other. If one cuts in, bisection
//! finds the least depth that frees it, and the teeth are cut and fitted again with shorter tips.
//! That may uncover another collision, so it is repeated until the pair is clear.
//!
//! It assumes that the two are placed in mesh. It guarantees that, in the sections followed, no tip
//! enters its mate by more than the error of the fit can account for. A pair whose sections differ
//! and whose tips gave way is also rolled, which covers the face between those sections.

use gear_math::solve::boundary;

use crate::cut::form::Form;
use crate::cut::outline::MID_FACE;
use crate::engage::engagement::Engagement;
use crate::engage::mounted::Mounted;
use crate::engage::tips::FaceSampling;
use crate::error::CutError;
use crate::fitted::teeth::Teeth;
use crate::space::Pose;
use crate::twos::Member;

/// The share of the working flank that one shortening may take. Beyond it too little is left to
/// keep contact. Empirical.
const MOST_SHORTENING: f64 = 0.7;

/// Halvings in the search for the depth. They narrow it to 1/512 of the most that may be taken:
/// under 0.003 module on a flank that is two modules high.
const DEPTH_HALVINGS: usize = 9;

/// Taken off beyond the depth found, in modules, so that the next fit does not graze again.
/// Empirical.
const MARGIN: f64 = 0.003;

/// A pair that is not clear after so many shortenings is given up. Empirical.
const MOST_ROUNDS: u32 = 6;

/// The shortening, in modules, for a collision that only rolling shows. Rolling gives no depth, so
/// this is multiplied by the square of the number of shortenings so far, until it is enough.
const BLIND_STEP: f64 = 0.02;

/// The share of the fits' noise by which a followed tip may seem to cut in. It is stricter than
/// [`ROLLED_NOISE`], so that most pairs pass the rolling without a blind step.
const FOLLOWED_NOISE: f64 = 0.5;

/// The share of the noise by which a rolled pair may seem to overlap. The rolling check of the
/// finished pair allows all of it, so a pair that passes here passes there.
const ROLLED_NOISE: f64 = 0.9;

/// One member of a pair, whose tips may have to give way.
pub struct Contender<'a> {
    /// Its true surface.
    pub form: &'a mut Form,
    /// That surface, fitted.
    pub teeth: &'a mut Teeth,
    /// From its own frame to the assembly's.
    pub placement: Pose,
    /// +1 if its angle grows as the pair turns, else −1.
    pub direction: f64,
}

/// How a pair is to run.
#[derive(Clone, Copy, Debug)]
pub struct Meshing {
    /// The normal base pitch.
    pub base_pitch: f64,
    /// The play that the pair is made with, which the tips must leave too.
    pub backlash: f64,
    /// Where on the face the tips are followed.
    pub sampling: FaceSampling,
}

/// Why a pair cannot be cleared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClearanceError {
    /// This member's tips collide however they are shortened.
    Collides(Member),
    /// This member cannot be cut with its shorter tips.
    Uncut(Member, CutError),
}

/// What following the tips has shown.
enum Clearance {
    Clear,
    Shorten { member: Member, depth: f64 },
    Hopeless { member: Member },
}

/// A pair as it stands, and how it is to run.
struct Trial<'a> {
    engagement: Engagement<'a>,
    meshing: Meshing,
}

impl Contender<'_> {
    fn mounted(&self) -> Mounted<'_> {
        Mounted {
            teeth: self.teeth,
            placement: self.placement,
            direction: self.direction,
        }
    }

    fn shorten(&mut self, depth: f64) -> Result<(), CutError> {
        self.form.shorten(depth);
        *self.teeth = self.form.fit(self.teeth.accuracy)?;
        Ok(())
    }
}

impl Trial<'_> {
    fn teeth(&self, member: Member) -> &Teeth {
        self.engagement.teeth(member)
    }

    /// For each member, whether its tips stay clear if all tips are lower by `shortening`.
    fn clear_with(&self, shortening: [f64; 2]) -> [bool; 2] {
        let gaps = self.engagement.tip_gaps(shortening, self.meshing.sampling);
        let noise = FOLLOWED_NOISE * self.engagement.noise();
        // With the flanks in contact, half the backlash is gone from one side.
        gaps.map(|gap| gap - self.meshing.backlash / 2.0 >= -noise)
    }

    /// How much must come off `member`'s tips to free the tips of all of `freed`, if that can.
    fn shortening(&self, member: Member, freed: &[Member]) -> Option<Clearance> {
        let is_enough = |depth: f64| {
            let mut shortening = [0.0; 2];
            shortening[member] = depth;
            let clear = self.clear_with(shortening);
            freed.iter().all(|&member| clear[member])
        };
        let teeth = self.teeth(member);
        let middle = teeth.outline.along(MID_FACE);
        let most = MOST_SHORTENING * (teeth.outline.tip(middle) - teeth.form_height(middle));
        if !is_enough(most) {
            return None;
        }
        let depth = boundary(is_enough, most, 0.0, DEPTH_HALVINGS) + MARGIN * teeth.module;
        Some(Clearance::Shorten { member, depth })
    }

    fn follow_tips(&self) -> Clearance {
        let clear = self.clear_with([0.0; 2]);
        // The driven part gives way before the driver, whose tips make the smooth recess.
        let mut blocked = vec![Member::Driven, Member::Driver];
        blocked.retain(|&member| !clear[member]);
        let Some(&first_blocked) = blocked.first() else {
            return Clearance::Clear;
        };
        // A ring's tips are usually cut back, and doing so also frees its pinion's.
        if self.teeth(Member::Driven).chart.is_ring()
            && let Some(shortening) = self.shortening(Member::Driven, &Member::BOTH)
        {
            return shortening;
        }
        for member in blocked {
            if let Some(shortening) = self.shortening(member, &[member]) {
                return shortening;
            }
        }
        Clearance::Hopeless {
            member: first_blocked,
        }
    }

    /// Whether the pair collides between the sections that were followed.
    fn collides_when_rolled(&self) -> bool {
        if self.meshing.sampling == FaceSampling::MidFace {
            return false;
        }
        let least = self.meshing.backlash / 2.0 - ROLLED_NOISE * self.engagement.noise();
        self.engagement.roll().least_gap < least
    }

    /// `suspect` is a member whose tips have given way in an earlier round.
    fn clearance(&self, suspect: Option<Member>, round: u32) -> Clearance {
        match (self.follow_tips(), suspect) {
            (Clearance::Clear, Some(member)) if self.collides_when_rolled() => {
                let depth = BLIND_STEP * f64::from(round * round) * self.teeth(member).module;
                Clearance::Shorten { member, depth }
            }
            (clearance, _) => clearance,
        }
    }
}

/// Shortens tips until the pair is clear. Returns for each member whether its tips gave way.
pub fn clear_tips(mut pair: [Contender; 2], meshing: Meshing) -> Result<[bool; 2], ClearanceError> {
    let mut gave_way = [false; 2];
    let mut round = 0;
    loop {
        let engagement = Engagement {
            members: pair.each_ref().map(Contender::mounted),
            base_pitch: meshing.base_pitch,
        };
        let trial = Trial {
            engagement,
            meshing,
        };
        // Rolling does not tell whose tips collide. If both have given way, the driver's are tried.
        let suspect = Member::BOTH.into_iter().find(|&member| gave_way[member]);
        match trial.clearance(suspect, round) {
            Clearance::Clear => return Ok(gave_way),
            Clearance::Shorten { member, depth } if round < MOST_ROUNDS => {
                let shortened = pair[member].shorten(depth);
                shortened.map_err(|fault| ClearanceError::Uncut(member, fault))?;
                gave_way[member] = true;
            }
            Clearance::Shorten { member, .. } | Clearance::Hopeless { member } => {
                return Err(ClearanceError::Collides(member));
            }
        }
        round += 1;
    }
}
