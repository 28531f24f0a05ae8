//! Solvers in one variable, shared by Gearwright's own crates and outside the stable interface.
//!
//! The function that [`root`] or [`secant`] is given returns `None` where it is undefined. Every
//! search is bounded by a count of steps.

use crate::error::Error;

/// The share of the bracket that the first step keeps from either end. Where the function is far
/// from straight, a step nearer to an end would narrow the bracket by next to nothing. Empirical.
const FIRST_STEP_MARGIN: f64 = 0.02;

/// Steps after which [`root`] gives up. Bisection alone uses up the digits of an `f64` in about 53;
/// the rest is room for interpolations that gain less. Empirical.
const MOST_ROOT_STEPS: usize = 200;

/// Steps after which [`secant`] gives up. From a good guess it needs a handful, so by then it is
/// wandering. Empirical.
const MOST_SECANT_STEPS: usize = 40;

/// How often [`secant`] tries one step, halving it each time, to land where the function is
/// defined. If a 128th of the step still fails, the zero is taken to lie beyond the border.
const MOST_LANDINGS: usize = 8;

/// A finite value of a function, and where it was taken.
#[derive(Clone, Copy)]
struct Sample {
    at: f64,
    value: f64,
}

impl Sample {
    fn of(f: &mut impl FnMut(f64) -> Option<f64>, at: f64) -> Result<Self, Error> {
        match f(at) {
            Some(value) if value.is_finite() => Ok(Self { at, value }),
            _ => Err(Error::NoSolution),
        }
    }

    fn has_sign_of(self, other: Self) -> bool {
        (self.value > 0.0) == (other.value > 0.0)
    }
}

/// A zero of `f` between `a` and `b`, to within `tolerance` in the argument.
///
/// Chandrupatla's method (Advances in Engineering Software 28, 1997). It keeps two points whose
/// values differ in sign, and steps between them by inverse quadratic interpolation where that is
/// safe, and by bisection elsewhere. It departs from the paper in its first step, which follows
/// the chord instead of bisecting, because most functions here are nearly straight.
///
/// `f` must be continuous. It is never called outside the bracket, and a change of sign lies within
/// the tolerance of the result, but for rounding. The error is [`Error::NoSolution`] if the signs
/// at `a` and `b` are alike, if `f` is undefined at a point that is tried, or if the steps run out.
pub fn root(
    mut f: impl FnMut(f64) -> Option<f64>,
    a: f64,
    b: f64,
    tolerance: f64,
) -> Result<f64, Error> {
    let mut newest = Sample::of(&mut f, a)?;
    let mut opposite = Sample::of(&mut f, b)?;
    if newest.value == 0.0 {
        return Ok(a);
    }
    if opposite.value == 0.0 {
        return Ok(b);
    }
    if newest.has_sign_of(opposite) {
        return Err(Error::NoSolution);
    }
    let chord = newest.value / (newest.value - opposite.value);
    let mut share = chord.clamp(FIRST_STEP_MARGIN, 1.0 - FIRST_STEP_MARGIN);
    for _ in 0..MOST_ROOT_STEPS {
        let trial = Sample::of(&mut f, newest.at + share * (opposite.at - newest.at))?;
        let dropped = if trial.has_sign_of(newest) {
            newest
        } else {
            std::mem::replace(&mut opposite, newest)
        };
        newest = trial;
        let best = if newest.value.abs() < opposite.value.abs() {
            newest.at
        } else {
            opposite.at
        };
        // The shortest step that tells anything, as a share of the bracket.
        let resolution = tolerance / 2.0 + f64::EPSILON * best.abs();
        let margin = resolution / (opposite.at - newest.at).abs();
        // Then no point of the bracket is that far from both ends.
        let is_narrow_enough = margin > 0.5;
        if newest.value == 0.0 || is_narrow_enough {
            return Ok(best);
        }
        share = next_share(newest, opposite, dropped).clamp(margin, 1.0 - margin);
    }
    Err(Error::NoSolution)
}

/// How far to step from the newest point `a` toward the opposite one `b`, as a share of the way.
///
/// `c` is the point that has just left the bracket. With ξ and Φ the place of `a` between the other
/// two in argument and in value, the inverse parabola through all three is monotonic if Φ² < ξ and
/// (1 − Φ)² < 1 − ξ. Then its zero is taken, and else the middle.
fn next_share(a: Sample, b: Sample, c: Sample) -> f64 {
    let xi = (a.at - b.at) / (c.at - b.at);
    let phi = (a.value - b.value) / (c.value - b.value);
    let is_monotonic = phi * phi < xi && (1.0 - phi).powi(2) < 1.0 - xi;
    if !is_monotonic {
        return 0.5;
    }
    // Lagrange's formula, in which `a` stands at share 0 and `b` at share 1.
    let share_of_c = (c.at - a.at) / (b.at - a.at);
    let from_b = a.value / (b.value - a.value) * c.value / (b.value - c.value);
    let from_c = share_of_c * a.value / (c.value - a.value) * b.value / (c.value - b.value);
    from_b + from_c
}

/// What `f` yields beside its residual, once that is within `tolerance` of zero.
///
/// The secant method: each step follows the line through the last two points, and the first follows
/// `slope`. A step that lands where `f` is undefined is halved. `f` returns its residual together
/// with whatever it worked out on the way, which saves the caller from working it out again.
///
/// It is for nearly straight functions with a good `guess`. There is no bracket, so it may fail
/// where a zero exists; but what it returns does meet the tolerance.
pub fn secant<T>(
    mut f: impl FnMut(f64) -> Option<(f64, T)>,
    guess: f64,
    mut slope: f64,
    tolerance: f64,
) -> Option<T> {
    let mut x = guess;
    let (mut residual, mut found) = f(guess)?;
    for _ in 0..MOST_SECANT_STEPS {
        if residual.abs() <= tolerance {
            return Some(found);
        }
        let landing = land(&mut f, x, -residual / slope)?;
        slope = (landing.residual - residual) / landing.step;
        x += landing.step;
        residual = landing.residual;
        found = landing.found;
    }
    None
}

/// A step of the secant method that has ended where the function is defined.
struct Landing<T> {
    step: f64,
    residual: f64,
    found: T,
}

/// Takes as much of `step` from `x` as keeps `f` defined.
fn land<T>(
    f: &mut impl FnMut(f64) -> Option<(f64, T)>,
    x: f64,
    mut step: f64,
) -> Option<Landing<T>> {
    for _ in 0..MOST_LANDINGS {
        if let Some((residual, found)) = f(x + step)
            && residual.is_finite()
        {
            return Some(Landing {
                step,
                residual,
                found,
            });
        }
        step /= 2.0;
    }
    None
}

/// The least value that a search has met, and where.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Minimum {
    /// The argument.
    pub at: f64,
    /// The function's value there.
    pub value: f64,
}

impl Minimum {
    fn of(f: &mut impl FnMut(f64) -> f64, at: f64) -> Self {
        Self { at, value: f(at) }
    }

    /// The lower of the two; `self` if they tie or `other` is NaN.
    fn or_lower(self, other: Self) -> Self {
        if other.value < self.value {
            other
        } else {
            self
        }
    }
}

/// The shorter part of a length that is cut in the golden ratio: (3 − √5)/2.
const GOLDEN_CUT: f64 = 0.381_966_011_250_105;

/// The least of `f` between `a` and `b`, by golden section in so many `steps`.
///
/// Kiefer's search (1953). The best point so far cuts the interval in the golden ratio. Each step
/// tries the mirror image of that point and drops what lies beyond the worse of the two, which
/// narrows the interval to 0.618 of its width.
///
/// `f` must have one minimum there, which then stays in the interval. It need not be smooth, and
/// may be infinite. It is called `steps + 1` times, and never at `a` or `b`.
pub fn minimum(mut f: impl FnMut(f64) -> f64, a: f64, b: f64, steps: usize) -> Minimum {
    // The ends are named by their distance from the best point, so they may be in either order.
    let mut near = a;
    let mut far = b;
    let mut best = Minimum::of(&mut f, near + GOLDEN_CUT * (far - near));
    for _ in 0..steps {
        let trial = Minimum::of(&mut f, best.at + GOLDEN_CUT * (far - best.at));
        if trial.value < best.value {
            near = best.at;
            best = trial;
        } else {
            far = near;
            near = trial.at;
        }
    }
    best
}

/// The least of `f` between `a` and `b`: a scan of so many `cells`, then [`minimum`] in the cells
/// to both sides of the best point.
///
/// For a function that has several minima, or is finite in only part of the range. A dip narrower
/// than a cell may be missed. The result is never above a scanned value, the ends included.
pub fn scanned_minimum(
    mut f: impl FnMut(f64) -> f64,
    a: f64,
    b: f64,
    cells: usize,
    steps: usize,
) -> Minimum {
    let mut best = Minimum {
        at: a,
        value: f64::INFINITY,
    };
    for x in steps_between(a, b, cells) {
        best = best.or_lower(Minimum::of(&mut f, x));
    }
    // Without a finite value there is no dip to refine.
    if !best.value.is_finite() {
        return best;
    }
    let cell = (b - a).abs() / cells as f64;
    let from = (best.at - cell).max(a.min(b));
    let to = (best.at + cell).min(a.max(b));
    best.or_lower(minimum(f, from, to, steps))
}

/// The last argument from `good` toward `bad` at which `holds` is true, after so many bisections.
///
/// Neither end is tried: the caller vouches for them. The result is `good` itself or an argument
/// that was seen to hold, and each step halves its distance from one that does not.
pub fn boundary(
    mut holds: impl FnMut(f64) -> bool,
    mut good: f64,
    mut bad: f64,
    steps: usize,
) -> f64 {
    for _ in 0..steps {
        let middle = (good + bad) / 2.0;
        if holds(middle) {
            good = middle;
        } else {
            bad = middle;
        }
    }
    good
}

/// The `cells + 1` evenly spaced values from `a` to `b`, both exact.
pub fn steps_between(a: f64, b: f64, cells: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    (0..=cells).map(move |i| lerp(a, b, i as f64 / cells as f64))
}

/// The value `share` of the way from `a` to `b`, exact at both ends.
pub fn lerp(a: f64, b: f64, share: f64) -> f64 {
    a * (1.0 - share) + b * share
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The solution of cos x = x.
    const DOTTIE: f64 = 0.739_085_133_215_160_7;

    #[test]
    fn finds_a_simple_root() {
        let found = root(|x| Some(x.cos() - x), 0.0, 1.0, 1e-14).unwrap();
        assert!((found - DOTTIE).abs() < 1e-13);
    }

    #[test]
    fn finds_a_root_at_which_the_function_is_flat() {
        let found = root(|x| Some((x - 0.3_f64).powi(3)), 0.0, 1.0, 1e-12).unwrap();
        assert!((found - 0.3).abs() < 1e-11);
    }

    #[test]
    fn refuses_a_bracket_whose_signs_are_alike() {
        let found = root(|x| Some(x * x + 1.0), -1.0, 1.0, 1e-9);
        assert_eq!(found, Err(Error::NoSolution));
    }

    #[test]
    fn refuses_a_bracket_with_an_undefined_end() {
        let found = root(|x| Some(x.sqrt() - 0.5), -1.0, 1.0, 1e-9);
        assert_eq!(found, Err(Error::NoSolution));
    }

    #[test]
    fn secant_backs_off_from_undefined_arguments() {
        // With so low a slope, the first step would land on −1.
        let residual = |x: f64| (x > 0.0).then(|| (x.ln() + 1.0, x));
        let found = secant(residual, 1.0, 0.5, 1e-12).unwrap();
        assert!((found - (-1.0_f64).exp()).abs() < 1e-11);
    }

    #[test]
    fn finds_a_minimum_inside() {
        let found = minimum(|x| (x - 0.7).powi(2), 0.0, 1.0, 40);
        assert!((found.at - 0.7).abs() < 1e-7);
    }

    #[test]
    fn a_scan_finds_a_minimum_at_the_very_end() {
        let found = scanned_minimum(|x| -x, 0.0, 1.0, 4, 10);
        assert_eq!(found.at, 1.0);
        assert_eq!(found.value, -1.0);
    }

    #[test]
    fn a_boundary_is_approached_from_the_side_that_holds() {
        let found = boundary(|x| x >= 0.3, 1.0, 0.0, 10);
        assert!((0.3..0.3 + 1.0 / 1024.0).contains(&found));
    }
}
