//! Solvers in one variable, shared by Gearwright's own crates. They are not part of the stable interface.
//!
//! A function returns `None` where it is undefined, which ends the search with [`Error::NoSolution`].

use crate::Error;

fn defined(value: Option<f64>) -> Result<f64, Error> {
    value.filter(|v| v.is_finite()).ok_or(Error::NoSolution)
}

/// A zero of `f` between `a` and `b`, where its signs must differ, to within `tolerance` in the argument.
///
/// Chandrupatla's method: inverse quadratic steps where they are safe and bisection elsewhere, so it always converges.
pub fn root(
    mut f: impl FnMut(f64) -> Option<f64>,
    mut a: f64,
    mut b: f64,
    tolerance: f64,
) -> Result<f64, Error> {
    let (mut fa, mut fb) = (defined(f(a))?, defined(f(b))?);
    if fa == 0.0 || fb == 0.0 {
        return Ok(if fa == 0.0 { a } else { b });
    }
    if (fa > 0.0) == (fb > 0.0) {
        return Err(Error::NoSolution);
    }
    let mut t = (fa / (fa - fb)).clamp(0.02, 0.98);
    for _ in 0..200 {
        let x = a + t * (b - a);
        let fx = defined(f(x))?;
        let (c, fc) = if (fx > 0.0) == (fa > 0.0) {
            (a, fa)
        } else {
            (std::mem::replace(&mut b, a), fb)
        };
        if (fx > 0.0) != (fa > 0.0) {
            fb = fa;
        }
        (a, fa) = (x, fx);
        let best = if fa.abs() < fb.abs() { a } else { b };
        let margin = (tolerance / 2.0 + f64::EPSILON * best.abs()) / (b - a).abs();
        if fx == 0.0 || margin > 0.5 {
            return Ok(best);
        }
        let (xi, phi) = ((a - b) / (c - b), (fa - fb) / (fc - fb));
        t = if phi * phi < xi && (1.0 - phi).powi(2) < 1.0 - xi {
            fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        } else {
            0.5
        };
        t = t.clamp(margin, 1.0 - margin);
    }
    Err(Error::NoSolution)
}

/// What `f` yields beside its residual, once that is within `tolerance` of zero.
///
/// The secant method, for nearly linear functions with a good `guess` and a rough `slope`. It backs off from
/// arguments where `f` is undefined.
pub fn secant<T>(
    mut f: impl FnMut(f64) -> Option<(f64, T)>,
    guess: f64,
    mut slope: f64,
    tolerance: f64,
) -> Option<T> {
    let (mut x, (mut residual, mut found)) = (guess, f(guess)?);
    for _ in 0..40 {
        if residual.abs() <= tolerance {
            return Some(found);
        }
        let mut step = -residual / slope;
        let next = (0..8).find_map(|_| {
            let next = f(x + step).filter(|next| next.0.is_finite());
            step *= if next.is_some() { 1.0 } else { 0.5 };
            next
        })?;
        slope = (next.0 - residual) / step;
        x += step;
        (residual, found) = next;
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
    if !best.value.is_finite() {
        return best;
    }
    let cell = (b - a).abs() / cells as f64;
    let from = (best.at - cell).max(a.min(b));
    let to = (best.at + cell).min(a.max(b));
    best.or_lower(minimum(f, from, to, steps))
}

/// The last argument from `good` toward `bad` at which `holds` is still true, after so many bisections.
pub fn boundary(
    mut holds: impl FnMut(f64) -> bool,
    mut good: f64,
    mut bad: f64,
    steps: usize,
) -> f64 {
    for _ in 0..steps {
        let middle = (good + bad) / 2.0;
        *if holds(middle) { &mut good } else { &mut bad } = middle;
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

    #[test]
    fn finds_roots_and_checks_the_bracket() {
        assert!(
            (root(|x| Some(x.cos() - x), 0.0, 1.0, 1e-14).unwrap() - 0.739_085_133_215_160_7).abs()
                < 1e-13
        );
        assert!(
            (root(|x| Some((x - 0.3_f64).powi(3)), 0.0, 1.0, 1e-12).unwrap() - 0.3).abs() < 1e-11
        );
        assert_eq!(
            root(|x| Some(x * x + 1.0), -1.0, 1.0, 1e-9),
            Err(Error::NoSolution)
        );
        assert_eq!(
            root(|x| Some(x.sqrt() - 0.5), -1.0, 1.0, 1e-9),
            Err(Error::NoSolution)
        );
    }

    #[test]
    fn secant_backs_off_from_undefined_arguments() {
        let found = secant(|x| (x > 0.0).then(|| (x.ln() + 1.0, x)), 1.0, 0.5, 1e-12).unwrap();
        assert!((found - (-1.0_f64).exp()).abs() < 1e-11);
    }

    #[test]
    fn finds_minima_inside_and_at_the_ends() {
        assert!((minimum(|x| (x - 0.7).powi(2), 0.0, 1.0, 40).at - 0.7).abs() < 1e-7);
        let at_end = scanned_minimum(|x| -x, 0.0, 1.0, 4, 10);
        assert_eq!(at_end.at, 1.0);
        assert_eq!(at_end.value, -1.0);
    }
}
