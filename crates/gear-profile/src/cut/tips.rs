//! How thick the tips are, and lowering them.

use gear_math::solve::root;

use super::Sweep;
use super::sampling::Row;
use crate::{CutError, Form, Role, Side};

impl Form {
    /// The thickness of the tip in one section, square to the tooth.
    pub fn tip_thickness(&self, along: f64) -> Result<f64, CutError> {
        Ok(self.tip_thicknesses(&[along])?[0])
    }

    /// The thickness of the tip, square to the tooth, at each of `alongs`. Negative where the flanks cross below it.
    fn tip_thicknesses(&self, alongs: &[f64]) -> Result<Vec<f64>, CutError> {
        let strips = [
            Role::Flank(Side::Behind),
            Role::Tip,
            Role::Flank(Side::Ahead),
            Role::Root,
        ];
        let strips: Vec<_> = self
            .chart
            .is_rack()
            .then_some(Role::Root)
            .into_iter()
            .chain(strips)
            .collect();
        let (tip, step) = (strips.len() - 3, 1e-3 * self.outline.width());
        // A second section beside each one gives the direction of the tooth.
        let inward = |along: f64| {
            if self.outline.share(along) > 0.5 {
                along - step
            } else {
                along + step
            }
        };
        let sections: Vec<_> = alongs
            .iter()
            .flat_map(|&along| [along, inward(along)])
            .collect();
        let rows = self.sample(&strips, &vec![vec![0.0, 1.0]; strips.len()], &sections)?;
        let thickness = |pair: &[Row]| {
            let (land, beside) = (&pair[0][tip], &pair[1][tip]);
            let arm = self
                .chart
                .arm(self.chart.meridian(land[0].along, land[0].height));
            let slant =
                (beside[0].angle + beside[1].angle - land[0].angle - land[1].angle) / (2.0 * step);
            arm * (land[1].angle - land[0].angle) / (arm * slant).hypot(1.0)
        };
        Ok(rows.chunks(2).map(thickness).collect())
    }

    /// For each station, its share of the face and its tip's thickness in local modules.
    fn relative_tips(&self) -> Result<Vec<(f64, f64)>, CutError> {
        let stations = self.stations();
        let relative = |(&along, tip)| {
            (
                self.outline.share(along),
                tip / (self.module * self.across(self.taper, along)),
            )
        };
        Ok(stations
            .iter()
            .zip(self.tip_thicknesses(&stations)?)
            .map(relative)
            .collect())
    }

    /// Lowers the tips until none is thinner than `least` modules, and returns the thinnest that is left.
    pub fn blunt(&mut self, least: f64) -> Result<f64, CutError> {
        let thinnest =
            |tips: &[(f64, f64)]| tips.iter().map(|tip| tip.1).fold(f64::INFINITY, f64::min);
        let tips = self.relative_tips()?;
        let worst = least - thinnest(&tips);
        if worst <= 0.0 {
            return Ok(thinnest(&tips));
        }
        // Each end is lowered in proportion to what its half of the face lacks.
        let lack = |end: usize| {
            let half = tips
                .iter()
                .filter(|(share, _)| (share - end as f64).abs() <= 0.51);
            half.map(|(_, tip)| least - tip).fold(0.1 * worst, f64::max)
                * self.module
                * self.taper[end]
        };
        let shape = if matches!(self.sweep, Sweep::Cut) {
            [lack(0), lack(1)]
        } else {
            [worst * self.module; 2]
        };
        let before = self.outline.lowered;
        let mut surplus = |scale: f64| {
            self.outline.lowered = [0, 1].map(|end| before[end] + scale * shape[end]);
            self.relative_tips()
                .ok()
                .map(|tips| thinnest(&tips) - least)
        };
        let mut scales = (0..16).map(|step| 0.5 * 1.4_f64.powi(step));
        let enough = scales
            .find(|&scale| surplus(scale).is_some_and(|s| s >= 0.0))
            .ok_or(CutError::NoFlank)?;
        let scale = root(&mut surplus, 0.0, enough, 1e-5)?;
        Ok(least + surplus(scale).ok_or(CutError::NoFlank)?)
    }

    /// Lowers the tips by `depth` at mid-face, and in proportion to the size of the teeth elsewhere.
    pub fn shorten(&mut self, depth: f64) {
        self.outline.lowered =
            [0, 1].map(|end| self.outline.lowered[end] + depth * self.taper[end]);
    }
}
