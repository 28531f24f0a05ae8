//! The size of a solid.

use std::f64::consts::PI;

use gear_math::solve::{lerp, steps_between};
use gear_profile::{Basis, Position, Tangents, Vec2};

use crate::body::Body;
use crate::solid::Solid;

/// Three-point Gauss quadrature over each span: (parameter, weight).
fn quadrature(basis: &Basis) -> impl Iterator<Item = (f64, f64)> + '_ {
    const RULE: [(f64, f64); 3] = [
        (0.112_701_665_379_258_3, 5.0 / 18.0),
        (0.5, 8.0 / 18.0),
        (0.887_298_334_620_741_7, 5.0 / 18.0),
    ];
    basis
        .breaks()
        .windows(2)
        .flat_map(|s| RULE.map(|(at, weight)| (lerp(s[0], s[1], at), weight * (s[1] - s[0]))))
}

impl Solid {
    /// The volume, in mm³: the body up to the reference surface, and the teeth's excess over that surface.
    pub fn volume(&self) -> f64 {
        let (teeth, chart) = (self.teeth(), &self.teeth().chart);
        let mut excess = 0.0;
        for band in &teeth.bands {
            for patch in &band.patches {
                for ((u, across), (v, along)) in
                    quadrature(&patch.u).flat_map(|u| quadrature(&patch.v).map(move |v| (u, v)))
                {
                    let Tangents { point, round, .. } = patch.tangents_at(u, v);
                    let Position {
                        along: position,
                        height,
                    } = chart.position(point);
                    let velocity = chart.velocity(point);
                    let column = height * chart.arm(chart.meridian(position, height / 2.0));
                    let turn = round.dot(&velocity) / velocity.norm_squared();
                    excess += column * turn * across * along * (band.span[1] - band.span[0]);
                }
            }
        }
        let count = f64::from(teeth.count);
        let [start, end] = teeth.outline.span().map(|along| chart.meridian(along, 0.0));
        count * excess
            + match &self.body {
                Body::Bar { back } => -back * count * teeth.pitch * teeth.outline.width(),
                Body::Turned { ends, wall } => {
                    let path: Vec<Vec2> = ends[0]
                        .iter()
                        .rev()
                        .chain([&start, &end])
                        .chain(&ends[1])
                        .copied()
                        .collect();
                    let frustum = |p: &[Vec2]| {
                        (p[1].y - p[0].y) * (p[0].x * p[0].x + p[0].x * p[1].x + p[1].x * p[1].x)
                    };
                    let hollow = wall.as_ref().map_or(0.0, |wall| {
                        wall.area() * (path[path.len() - 1].y - path[0].y)
                    });
                    PI / 3.0 * path.windows(2).map(frustum).sum::<f64>() - hollow
                }
            }
    }

    /// For the writers alone.
    #[doc(hidden)]
    pub fn face_levels(&self) -> [f64; 2] {
        let teeth_ends = self
            .teeth()
            .outline
            .span()
            .map(|along| self.teeth().root_point(along).y);
        match &self.body {
            Body::Turned { ends, .. } => {
                [0, 1].map(|end| ends[end].last().map_or(teeth_ends[end], |circle| circle.y))
            }
            Body::Bar { .. } => teeth_ends,
        }
    }

    /// The greatest distance from the axis (for a rack, the greatest y) and the greatest z.
    pub fn extent(&self) -> Vec2 {
        let [from, to] = self.teeth().outline.span();
        let teeth = steps_between(from, to, 8).flat_map(|along| {
            [
                self.teeth().tip_point(along),
                self.teeth().root_point(along),
            ]
        });
        let wall = match &self.body {
            Body::Turned {
                wall: Some(wall), ..
            } => Vec2::new(wall.reach(), 0.0),
            _ => Vec2::zeros(),
        };
        teeth
            .chain(self.body.circles())
            .fold(wall, |most, point| most.sup(&point))
    }
}
