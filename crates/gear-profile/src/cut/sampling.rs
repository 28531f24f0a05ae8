//! Points of the true surface, section by section, with every correction applied.

use gear_math::solve::lerp;

use super::profile::Profile;
use crate::{CutError, Form, Place, Position, Role, Side};

/// For each strip of a pitch, the places at the parameters asked for.
pub(crate) type Row = Vec<Vec<Place>>;

impl Form {
    /// One row for each of `alongs`, with each strip sampled at its `parameters` from 0 to 1.
    pub(crate) fn sample(
        &self,
        strips: &[Role],
        parameters: &[Vec<f64>],
        alongs: &[f64],
    ) -> Result<Vec<Row>, CutError> {
        let mut solved: Option<(f64, Row)> = None;
        let mut rows = Vec::with_capacity(alongs.len());
        for &along in alongs {
            let (source, twist) = self.source(along);
            let mut row = match &solved {
                Some((section, row)) if *section == source => row.clone(),
                _ => solved
                    .insert((source, self.sides(strips, parameters, source)?))
                    .1
                    .clone(),
            };
            let crowning =
                self.corrections.crowning * (2.0 * self.outline.share(along) - 1.0).powi(2);
            for (places, role) in row.iter_mut().zip(strips) {
                let inward =
                    role.side().map_or(0.0, Side::sign) * crowning / self.across(self.lever, along);
                places.iter_mut().for_each(|p| {
                    *p = Place {
                        along,
                        angle: p.angle + self.datum + twist - inward,
                        ..*p
                    }
                });
            }
            self.add_lands(strips, parameters, &mut row);
            rows.push(row);
        }
        Ok(rows)
    }

    /// The fillets and flanks of one section, with the lands left empty.
    fn sides(&self, strips: &[Role], parameters: &[Vec<f64>], along: f64) -> Result<Row, CutError> {
        let mut row = vec![Vec::new(); strips.len()];
        for side in Side::BOTH {
            let mut profile = self.profile(side, along)?;
            if !strips.contains(&Role::Fillet(side)) {
                let below = profile.flank_span[0] - 1e-3 * self.module;
                profile.flank_span[0] = profile
                    .climb(below, profile.fillet(0.0)?.height)
                    .unwrap_or(profile.flank_span[0]);
            }
            let [low, high] = profile.flank_span;
            let (relief, relief_from) = self.relief(&profile, along)?;
            let junction = profile.flank(low)?.height;
            let departure = |height| {
                self.departure
                    .as_ref()
                    .map_or(0.0, |departure| departure(Position { along, height }))
            };
            for (index, role) in strips
                .iter()
                .enumerate()
                .filter(|(_, role)| role.side() == Some(side))
            {
                let at = |&parameter: &f64| {
                    let rise = if side == Side::Behind {
                        parameter
                    } else {
                        1.0 - parameter
                    };
                    let (place, outward) = if matches!(role, Role::Fillet(_)) {
                        let place = profile.fillet(rise * profile.fillet_end)?;
                        // The flank's departure dies away down the fillet, without a crease at the junction.
                        let (edge, step) = (departure(junction), 0.02 * self.module);
                        let slope = (departure(junction + step) - edge) / step;
                        (
                            place,
                            (edge + slope * (place.height - junction))
                                * rise
                                * rise
                                * (3.0 - 2.0 * rise),
                        )
                    } else {
                        let u = lerp(low, high, rise);
                        let (place, relieved) = (
                            profile.flank(u)?,
                            (u - relief_from).max(0.0) / (high - relief_from),
                        );
                        (
                            place,
                            departure(place.height) - relief * relieved * relieved,
                        )
                    };
                    let angle =
                        place.angle + side.sign() * (self.flanks[side as usize].turn + outward);
                    Ok(Place { angle, ..place })
                };
                row[index] = parameters[index]
                    .iter()
                    .map(at)
                    .collect::<Result<_, CutError>>()?;
            }
        }
        Ok(row)
    }

    /// The angle of the relief at the tip, and the flank's parameter where it begins.
    fn relief(&self, profile: &Profile, along: f64) -> Result<(f64, f64), CutError> {
        let low = profile.flank_span[0];
        let height = self.outline.tip(along)
            - self.corrections.relief_length * self.across(self.taper, along);
        let whole = self.corrections.tip_relief == 0.0 || profile.flank(low)?.height >= height;
        let from = if whole {
            low
        } else {
            profile.climb(low, height)?
        };
        Ok((
            self.corrections.tip_relief / self.across(self.lever, along),
            from,
        ))
    }

    /// Each land is an arc from the strip before it to the strip after it.
    fn add_lands(&self, strips: &[Role], parameters: &[Vec<f64>], row: &mut Row) {
        let last = |places: &[Place]| places[places.len() - 1];
        let (first_side, last_side) = (usize::from(self.chart.is_rack()), strips.len() - 2);
        let (start, end) = (row[first_side][0], last(&row[last_side]));
        let middle = (end.angle + start.angle + self.pitch) / 2.0;
        for (index, role) in strips.iter().enumerate() {
            let (from, to) = match role {
                Role::Tip => (last(&row[index - 1]), row[index + 1][0].angle),
                Role::Root if index == 0 => (
                    Place {
                        angle: middle - self.pitch,
                        ..start
                    },
                    start.angle,
                ),
                Role::Root => (
                    end,
                    if self.chart.is_rack() {
                        middle
                    } else {
                        start.angle + self.pitch
                    },
                ),
                _ => continue,
            };
            row[index] = parameters[index]
                .iter()
                .map(|&t| Place {
                    angle: lerp(from.angle, to, t),
                    ..from
                })
                .collect();
        }
    }
}
