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

/// The argument and value of the least of `f` between `a` and `b`, by golden section in so many `steps`.
///
/// `f` must have one minimum there. Each step narrows the interval to 0.618 of its width.
pub fn minimum(mut f: impl FnMut(f64) -> f64, mut a: f64, mut b: f64, steps: usize) -> (f64, f64) {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let mut x = a + GOLDEN * (b - a);
    let mut fx = f(x);
    for _ in 0..steps {
        let y = x + GOLDEN * (b - x);
        let fy = f(y);
        if fy < fx {
            (a, x, fx) = (x, y, fy);
        } else {
            (a, b) = (y, a);
        }
    }
    (x, fx)
}

/// The least of `f` between `a` and `b`: a scan of so many `cells`, then [`minimum`] about the best point.
pub fn scanned_minimum(
    mut f: impl FnMut(f64) -> f64,
    a: f64,
    b: f64,
    cells: usize,
    steps: usize,
) -> (f64, f64) {
    let lower = |p: (f64, f64), q: (f64, f64)| if q.1 < p.1 { q } else { p };
    let best = steps_between(a, b, cells)
        .map(|x| (x, f(x)))
        .fold((a, f64::INFINITY), lower);
    if !best.1.is_finite() {
        return best;
    }
    let cell = (b - a).abs() / cells as f64;
    lower(
        best,
        minimum(
            f,
            (best.0 - cell).max(a.min(b)),
            (best.0 + cell).min(a.max(b)),
            steps,
        ),
    )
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
        assert!((minimum(|x| (x - 0.7).powi(2), 0.0, 1.0, 40).0 - 0.7).abs() < 1e-7);
        assert_eq!(scanned_minimum(|x| -x, 0.0, 1.0, 4, 10), (1.0, -1.0));
    }
}
