//! Hatching, and shapes cut off at a window.

use gear_profile::Vec2;

use super::{Drawing, Pen, Rect, heading, left_of};

/// How far inside each of the window's four sides a point is.
fn margins(window: &Rect, point: Vec2) -> [f64; 4] {
    [
        point.x - window.low.x,
        window.high.x - point.x,
        point.y - window.low.y,
        window.high.y - point.y,
    ]
}

impl Drawing {
    /// Hatches a polygon with thin lines at `angle` radians, closer together in a small one.
    pub fn hatch(&mut self, polygon: &[Vec2], angle: f64) {
        let (along, across) = (heading(angle), left_of(heading(angle)));
        let spacing = (Rect::around(polygon.iter().copied()).size().min() / 4.0).clamp(1.2, 2.5);
        let levels = || polygon.iter().map(|point| point.dot(&across) / spacing);
        for line in levels().fold(f64::INFINITY, f64::min).ceil() as i32
            ..=levels().fold(f64::NEG_INFINITY, f64::max) as i32
        {
            let level = f64::from(line) * spacing;
            let crossing = |(a, b): (&Vec2, &Vec2)| {
                let (from, to) = (a.dot(&across) - level, b.dot(&across) - level);
                ((from < 0.0) != (to < 0.0)).then(|| a.lerp(b, from / (from - to)))
            };
            let mut crossings: Vec<Vec2> = polygon
                .iter()
                .zip(polygon.iter().cycle().skip(1))
                .filter_map(crossing)
                .collect();
            crossings.sort_by(|a, b| a.dot(&along).total_cmp(&b.dot(&along)));
            crossings
                .chunks_exact(2)
                .for_each(|ends| self.line(Pen::Thin, ends.to_vec()));
        }
    }

    /// Adds the parts of a line that lie inside `window`.
    pub fn line_within(&mut self, pen: Pen, points: &[Vec2], window: &Rect) {
        let mut run: Vec<Vec2> = Vec::new();
        for pair in points.windows(2) {
            let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
            for (from, to) in margins(window, pair[0])
                .into_iter()
                .zip(margins(window, pair[1]))
            {
                match (from < 0.0, to < 0.0) {
                    (true, true) => leave = -1.0,
                    (true, false) => enter = enter.max(from / (from - to)),
                    (false, true) => leave = leave.min(from / (from - to)),
                    (false, false) => {}
                }
            }
            if enter < leave {
                run.extend(run.is_empty().then(|| pair[0].lerp(&pair[1], enter)));
                run.push(pair[0].lerp(&pair[1], leave));
            }
            if leave < 1.0 && !run.is_empty() {
                self.line(pen, std::mem::take(&mut run));
            }
        }
        if !run.is_empty() {
            self.line(pen, run);
        }
    }

    /// Adds the part of an area that lies inside `window`.
    pub fn area_within(&mut self, pen: Pen, polygon: &[Vec2], window: &Rect) {
        let mut polygon = polygon.to_vec();
        for side in 0..4 {
            let kept = polygon
                .iter()
                .zip(polygon.iter().cycle().skip(1))
                .flat_map(|(a, b)| {
                    let (from, to) = (margins(window, *a)[side], margins(window, *b)[side]);
                    [
                        (from >= 0.0).then_some(*a),
                        ((from < 0.0) != (to < 0.0)).then(|| a.lerp(b, from / (from - to))),
                    ]
                });
            polygon = kept.flatten().collect();
        }
        self.polygon(pen, polygon);
    }
}
