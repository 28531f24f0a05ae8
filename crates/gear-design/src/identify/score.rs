//! How unlikely it is that a gear on trial is the measured one.
//!
//! A score is a sum of points, and the lowest wins. A figure that strays from what is expected adds
//! the square of its distance in allowances, as in a χ² test, and anything unusual adds a fixed
//! number. So one point is a reading that is off by its whole allowance, and four points are one
//! that is off by two.
//!
//! Every weight here is empirical. A smaller allowance or a smaller price for a shift explains wear
//! by a shift that the gear never had. A larger one takes a shifted gear for a worn plain one.

use super::trial::{Misses, Tips, Trial};

/// The score from which a gear is no match at all: one reading that is off by over six allowances.
pub(super) const HOPELESS: f64 = 40.0;

/// A reading across the tips. Blanks are turned under size rather than over, and tips wear.
const TIPS: Tolerance = Tolerance {
    over: Allowance {
        fixed: 0.03,
        modules: 0.01,
    },
    under: Allowance {
        fixed: 0.06,
        modules: 0.04,
    },
};

/// A span. Teeth are thinned for backlash and by wear, so only the calipers can make it too long.
const SPAN: Tolerance = Tolerance {
    over: Allowance {
        fixed: 0.02,
        modules: 0.0,
    },
    under: Allowance {
        fixed: 0.04,
        modules: 0.035,
    },
};

/// The difference of two spans. Thinning and shift cancel in it, which leaves the errors of two
/// readings and those of the gear's own pitch.
const SPAN_DIFFERENCE: Allowance = Allowance {
    fixed: 0.028,
    modules: 0.003,
};

/// The price of taking an odd count's diameter as a true one. Most are read with calipers.
const TRUE_DIAMETER: f64 = 1.0;

/// How far the axes of an unshifted pair may be from their standard distance, through the error of
/// the reading and the play that a housing is given.
const CENTER_DISTANCE: Allowance = Allowance {
    fixed: 0.06,
    modules: 0.02,
};

/// The price of any shift at all, in the gear or in its pair. Most gears have none, and with a free
/// choice of shift a wrong size can match the tips exactly.
const SHIFTED: f64 = 3.0;

/// The sum of a shifted pair's shifts. Most are positive, which makes the teeth stronger.
const SHIFT_SUM: Expectation = Expectation {
    typical: 0.4,
    allowance: 0.5,
};

/// A gear's shift beyond its half of the sum. It is near none, and more often positive.
const SHIFT_BEYOND_HALF: Expectation = Expectation {
    typical: 0.1,
    allowance: 0.3,
};

/// Designers choose round shifts: so many to a module, which is in steps of 0.05.
const ROUND_SHIFTS_PER_MODULE: f64 = 20.0;

/// The share of a step by which a round shift may be off through the noise of arithmetic. Any other
/// shift that is tried is off by a fifth of a step at least.
const ROUNDNESS_NOISE: f64 = 1e-6;

/// The price of a shift that is not round. It is small, so that it only decides between neighbours.
const UNROUND_SHIFT: f64 = 0.7;

/// A length by which something may be off. Larger teeth are made to wider limits.
struct Allowance {
    /// In mm.
    fixed: f64,
    /// The part that grows with the teeth, in modules.
    modules: f64,
}

impl Allowance {
    fn in_mm(&self, module: f64) -> f64 {
        self.fixed + self.modules * module
    }

    fn in_modules(&self, module: f64) -> f64 {
        self.fixed / module + self.modules
    }
}

/// How far a real gear may read over and under its true size, for one point.
struct Tolerance {
    over: Allowance,
    under: Allowance,
}

impl Tolerance {
    /// The points for a `miss`: the true size less the reading.
    fn points(&self, miss: f64, module: f64) -> f64 {
        let allowance = if miss > 0.0 { &self.under } else { &self.over };
        (miss / allowance.in_mm(module)).powi(2)
    }
}

/// What a shift usually is, and how far from that it may be for one point. Both are in modules.
struct Expectation {
    typical: f64,
    allowance: f64,
}

impl Expectation {
    fn points(&self, shift: f64) -> f64 {
        ((shift - self.typical) / self.allowance).powi(2)
    }
}

/// The points for the trial's misses and its shifts. The rarity of its standard is not among them.
pub(super) fn score(trial: &Trial) -> f64 {
    let module = trial.gear.module;
    let mut points = TIPS.points(trial.misses.tips, module);
    if trial.tips == Tips::TrueDiameter {
        points += TRUE_DIAMETER;
    }
    points + points_for_spans(trial.misses, module) + points_for_shifts(trial)
}

/// Thin teeth shorten two spans alike, so their mean is scored once, and their difference apart.
fn points_for_spans(misses: Misses, module: f64) -> f64 {
    let Some(first) = misses.span else {
        return 0.0;
    };
    let Some(second) = misses.second_span else {
        return SPAN.points(first, module);
    };
    let for_thickness = SPAN.points(first.midpoint(second), module);
    let for_base_pitch = ((second - first) / SPAN_DIFFERENCE.in_mm(module)).powi(2);
    for_thickness + for_base_pitch
}

fn points_for_shifts(trial: &Trial) -> f64 {
    let shift = trial.gear.shift;
    let sum = trial.shift_sum;
    // A small sum of shifts moves the axes by about as many modules.
    let axes_are_moved = sum.abs() > CENTER_DISTANCE.in_modules(trial.gear.module);
    if !axes_are_moved && shift == 0.0 {
        return 0.0;
    }
    let mut of_pair = SHIFTED;
    if axes_are_moved {
        of_pair += SHIFT_SUM.points(sum);
    }
    let mut of_gear = SHIFT_BEYOND_HALF.points(shift - sum / 2.0);
    if !is_round(shift) {
        of_gear += UNROUND_SHIFT;
    }
    of_pair + of_gear
}

fn is_round(shift: f64) -> bool {
    (shift * ROUND_SHIFTS_PER_MODULE).fract().abs() <= ROUNDNESS_NOISE
}
