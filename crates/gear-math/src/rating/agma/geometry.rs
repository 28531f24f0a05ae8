//! The geometry factors I and J, in place of the charts.

use std::f64::consts::PI;

use super::Bevel;
use crate::{Angle, Error, solve};

/// The zone of action, in outer modules. The names are the method's symbols.
struct Zone {
    k: f64,
    b: f64,
    rt: [f64; 2],
    r: [f64; 2],
    gi: [f64; 2],
    g: f64,
    pb: f64,
    cb: f64,
    sb: f64,
    kp: f64,
    e0: f64,
    e2: f64,
}

impl Zone {
    fn n(&self, y: f64) -> f64 {
        (self.e2 - 4.0 * y * y).max(0.0).sqrt()
    }

    /// The share of the load on the line of contact at `y`.
    fn share(&self, y: f64) -> f64 {
        let lines = (self.e2.sqrt() / self.pb).ceil().min(200.0) as i32;
        self.n(y).powi(3)
            / (-lines..=lines)
                .map(|j| self.n(y + f64::from(j) * self.pb).powi(3))
                .sum::<f64>()
    }

    fn inertia(&self) -> f64 {
        (2.0 / self.e0).max(1.0)
    }

    /// Where the load acts along the path, with `sigma` +1 for the pinion and −1 for the wheel.
    fn load_position(&self, y: f64, sigma: f64) -> f64 {
        let Self {
            g,
            b,
            cb,
            sb,
            kp,
            e2,
            ..
        } = *self;
        g / 2.0 + (g * g * y * cb * cb + sigma * b * g * self.n(y) * kp * sb) / e2
    }
}

impl Bevel {
    fn zone(&self) -> Zone {
        let (alpha, beta, m, [z1, z2]) = (
            self.pressure_angle,
            self.spiral_angle,
            self.module(),
            self.cones.teeth,
        );
        let (b, face) = (
            self.face_width / m,
            self.face_width / self.cones.cone_distance,
        );
        let k = 1.0 - face / 2.0;
        let rt = self.cones.virtual_teeth().map(|z| k * z / 2.0);
        let r = rt.map(|rt| rt / beta.cos().powi(2));
        let gi = [0, 1].map(|i| {
            ((r[i] + self.addenda[i] / m).powi(2) - (r[i] * alpha.cos()).powi(2)).sqrt()
                - r[i] * alpha.sin()
        });
        let (g, pb, cb) = (
            gi[0] + gi[1],
            k * PI * beta.cos() * alpha.cos(),
            (alpha.cos() * beta.cos().hypot(alpha.tan())).min(1.0),
        );
        let (sb, t) = (
            (1.0 - cb * cb).sqrt(),
            beta.tan() * face * (2.0 - face) / (2.0 * (1.0 - face)),
        );
        let e0 =
            (g * cb * cb / pb).hypot(self.cones.cone_distance / m * (t - t.powi(3) / 3.0) / PI);
        Zone {
            k,
            b,
            rt,
            r,
            gi,
            g,
            pb,
            cb,
            sb,
            kp: (z2 - z1) / (3.2 * z2 + 4.0 * z1),
            e0,
            e2: (g * cb * cb).powi(2) + (b * sb).powi(2),
        }
    }

    /// I, the geometry factor for pitting.
    pub fn contact_factor(&self) -> Result<f64, Error> {
        let (zone, alpha) = (self.zone(), self.pressure_angle);
        let at = |y: f64| {
            let w = zone.load_position(y, 1.0) - zone.gi[1];
            let [c1, c2] = zone.rt.map(|rt| rt * alpha.sin() / (zone.cb * zone.cb));
            let (line, curvature) = (
                zone.g * zone.n(y) * zone.cb / zone.e2,
                (c1 + w) * (c2 - w) / (c1 + c2),
            );
            line * curvature * self.spiral_angle.cos() * alpha.cos() * zone.k
                / (self.cones.teeth[0] * zone.inertia() * zone.share(y))
        };
        let half = 0.499 * zone.e2.sqrt();
        let factor = match self.spiral_angle == Angle::ZERO {
            true => at((zone.g / 2.0 - zone.pb).max(-half)),
            false => solve::scanned_minimum(at, -half, half, 40, 20).value,
        };
        if factor > 0.0 && factor.is_finite() {
            Ok(factor)
        } else {
            Err(Error::NoSolution)
        }
    }

    /// J of the pinion and of the wheel, with the pinion's concave flank driving.
    pub fn bending_factors(&self) -> Result<[f64; 2], Error> {
        let zone = self.zone();
        Ok([
            self.bending_factor(&zone, 0)?,
            self.bending_factor(&zone, 1)?,
        ])
    }

    fn bending_factor(&self, zone: &Zone, gear: usize) -> Result<f64, Error> {
        let Zone {
            k,
            b,
            g,
            pb,
            cb,
            sb,
            kp,
            e2,
            ..
        } = *zone;
        let (alpha, cos_beta, m, r) = (
            self.pressure_angle,
            self.spiral_angle.cos(),
            self.module(),
            zone.r[gear],
        );
        let (hf, s, rho, sigma) = (
            self.dedenda[gear] / m,
            self.thicknesses[gear] / m,
            self.tool_radius / m,
            [1.0, -1.0][gear],
        );
        let y = if zone.e0 <= 2.0 {
            (pb - e2.sqrt() / 2.0).min(0.499 * e2.sqrt())
        } else {
            0.0
        };
        let x0 = (b * g * zone.n(y) * kp * cb * cb - sigma * g * g * y * sb) / e2;
        let at_load = Angle::atan(
            (zone.load_position(y, sigma) + r * alpha.sin() - zone.gi[1 - gear])
                / (r * alpha.cos()),
        );
        let load_angle =
            at_load.radians() - (s / (2.0 * r) - at_load.involute() + alpha.involute());
        let dr = r * alpha.cos() / load_angle.cos() - r;

        // The weakest section is where Lewis's parabola touches the fillet.
        let (yb, g0) = (
            hf - rho,
            s / 2.0 + hf * alpha.tan() + rho * (1.0 / alpha.cos() - alpha.tan()),
        );
        let section = |f: f64| {
            let (sin, cos) = (f / r).sin_cos();
            let (za, zb) = (yb * cos - (f - g0) * sin, yb * sin + (f - g0) * cos);
            let v = za.atan2(zb);
            (
                r * sin - rho * v.cos() - zb,
                r * (1.0 - cos) + rho * v.sin() + za + dr,
                v,
            )
        };
        let miss = |f| Some(section(f)).map(|(tn, h, v)| tn * v.cos() - 2.0 * h * v.sin());
        let rolls: Vec<f64> = solve::steps_between(g0, g0 + 12.0 * yb, 24).collect();
        let (tn, h, _) = section(
            rolls
                .windows(2)
                .find_map(|f| solve::root(miss, f[0], f[1], 1e-10).ok())
                .ok_or(Error::NoSolution)?,
        );
        let form = (2.0 / 3.0) / (h / (tn * tn) - load_angle.tan() / (3.0 * tn));
        // Dolan and Broghamer's constants, which are linear in the pressure angle about their values at 20°.
        let step = (alpha.degrees() - 20.0) / 110.0;
        let notch = 0.18 - 0.8 * step
            + (2.0 * tn / (rho + yb * yb / (r + yb))).powf(0.15 - step)
                * (2.0 * tn / h).powf(0.45 + step);

        let gk = b * g * zone.n(y) * cb * cb / e2;
        let free = ((b - gk) / cos_beta).max(0.0);
        let toe = (free / 2.0 + x0 / cos_beta).min(free).max(0.0);
        let effective = gk + h * cos_beta * ((toe / h).atan() + ((free - toe) / h).atan());
        let share = if self.spiral_angle == Angle::ZERO {
            1.0
        } else {
            zone.share(y)
        };
        let (mean, rt) = (k * self.cones.cone_distance / m, zone.rt[gear]);
        let factor = form / (notch * share * zone.inertia()) * (rt * (mean + x0) / mean + dr) / rt
            * (effective / b)
            * k;
        if factor > 0.0 && factor.is_finite() {
            Ok(factor)
        } else {
            Err(Error::NoSolution)
        }
    }
}
