//! Finds the likely standard gear behind a few caliper readings.

use std::fmt;

use gear_math::cylindrical::{Gear, Pair};
use gear_math::{Angle, inspection};

use crate::design::{Design, read_number};
use crate::input::{Input, Kind, Quantity, Unit};
use crate::refusal::Refusal;
use crate::words::{short, trimmed};

/// Each standard size, with how unusual it is. ISO 54's first and second choice, and the usual sizes below 1.
const MODULES: [(&[f64], f64); 2] = [
    (
        &[
            0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0,
            8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 32.0, 40.0, 50.0,
        ],
        0.0,
    ),
    (
        &[
            0.15, 0.35, 0.45, 0.7, 0.75, 0.9, 1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 6.5,
            7.0, 9.0, 11.0, 14.0, 18.0, 22.0, 28.0, 36.0, 45.0,
        ],
        1.5,
    ),
];
const PITCHES: [(&[f64], f64); 2] = [
    (
        &[
            1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 24.0, 32.0, 48.0,
            64.0,
        ],
        0.5,
    ),
    (
        &[
            1.25, 1.75, 2.25, 3.5, 7.0, 9.0, 11.0, 14.0, 18.0, 22.0, 26.0, 28.0, 30.0, 36.0, 40.0,
            72.0, 80.0, 96.0, 120.0,
        ],
        2.0,
    ),
];
const MOST_MATCHES: usize = 6;

/// What was measured on a spur or helical gear. Lengths and angles are texts, as [`Design::set`] takes them.
///
/// ```
/// let matches = gear_design::Readings::new("24", "51.9")?.identify()?;
/// assert_eq!(matches[0].design().to_command(), "gear spur -m 2 -z 24");
/// # Ok::<(), gear_design::Refusal>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Readings {
    teeth: f64,
    tip_diameter: f64,
    span: Option<(Option<f64>, f64)>,
    helix_angle: f64,
    mate: Option<(f64, f64)>,
}

/// A standard gear that would give the readings. It displays as its sizes and how well they agree.
#[derive(Clone, Debug, PartialEq)]
pub struct Match {
    design: Design,
    gear: Gear,
    diametral_pitch: Option<f64>,
    /// What would be read, less what was: across the tips, and over the span.
    misses: (f64, Option<f64>),
    score: f64,
}

fn length(flag: &str, text: &str) -> Result<f64, Refusal> {
    read_number(
        flag,
        text,
        Quantity {
            unit: Unit::Length,
            least: 0.01,
            most: 1e6,
        },
    )
}

fn count(flag: &str, text: &str, least: f64) -> Result<f64, Refusal> {
    read_number(
        flag,
        text,
        Quantity {
            unit: Unit::Count,
            least,
            most: 10_000.0,
        },
    )
}

impl Readings {
    /// The tooth count, and what calipers read across the tips. With an odd count that is less than the tip diameter.
    pub fn new(teeth: &str, tip_diameter: &str) -> Result<Self, Refusal> {
        Ok(Self {
            teeth: count("--teeth", teeth, 4.0)?,
            tip_diameter: length("--tip-diameter", tip_diameter)?,
            span: None,
            helix_angle: 0.0,
            mate: None,
        })
    }

    /// Adds a span, which tells the pressure angle. Without its tooth count, the one that fits best is taken.
    pub fn with_span(self, span: &str, teeth: Option<&str>) -> Result<Self, Refusal> {
        let teeth = teeth
            .map(|text| {
                read_number(
                    "--span-teeth",
                    text,
                    Quantity {
                        unit: Unit::Count,
                        least: 1.0,
                        most: self.teeth - 1.0,
                    },
                )
            })
            .transpose()?;
        Ok(Self {
            span: Some((teeth, length("--span", span)?)),
            ..self
        })
    }

    /// Adds the helix angle on the reference cylinder.
    pub fn with_helix_angle(self, angle: &str) -> Result<Self, Refusal> {
        Ok(Self {
            helix_angle: read_number(
                "--helix-angle",
                angle,
                Quantity {
                    unit: Unit::Angle,
                    least: 0.0,
                    most: 85.0,
                },
            )?,
            ..self
        })
    }

    /// Adds the mate's tooth count and the distance between the two axes.
    pub fn with_mate(self, teeth: &str, center_distance: &str) -> Result<Self, Refusal> {
        Ok(Self {
            mate: Some((
                count("--mate-teeth", teeth, 4.0)?,
                length("--center-distance", center_distance)?,
            )),
            ..self
        })
    }

    /// What the calipers would read across this gear, less what they did.
    fn tip_miss(&self, gear: &Gear) -> f64 {
        let land = Angle::from_radians(
            (2.0 * gear.thickness_at(gear.tip_diameter()) / gear.tip_diameter()).max(0.0),
        );
        gear.tip_diameter() * inspection::caliper_share(self.teeth as u32, land) - self.tip_diameter
    }

    /// The gear with this shift, its tips shortened for any mate, and the sum of shifts that the mate's distance needs.
    fn shifted(&self, mut gear: Gear, shift: f64) -> Option<(Gear, f64)> {
        gear.shift = shift;
        let Some((teeth, distance)) = self.mate else {
            return Some((gear, 0.0));
        };
        let mut mate = gear;
        mate.teeth = teeth;
        let sum = Pair::shift_sum(&gear, &mate, distance)
            .ok()
            .filter(|sum| (-1.0..=2.0).contains(sum))?;
        mate.shift = sum - shift;
        gear.tip_alteration = Pair::new(gear, mate).ok()?.tip_alteration();
        Some((gear, sum))
    }

    /// How unlikely the readings are for this gear, with the misses. Tips and flanks are usually a little under size.
    fn judge(&self, gear: &Gear, sum: f64) -> (f64, (f64, Option<f64>)) {
        let module = gear.module;
        let surprise = |miss: f64, over: f64, under: f64| {
            (miss / if miss > 0.0 { under } else { over }).powi(2)
        };
        let tip = self.tip_miss(gear);
        let span = self.span.map(|(teeth, read)| {
            let usual = inspection::span_teeth(gear);
            let counts = teeth.map_or(usual.saturating_sub(2).max(1)..=usual + 2, |teeth| {
                teeth as u32..=teeth as u32
            });
            counts
                .map(|count| inspection::span(gear, count).length - read)
                .fold(f64::INFINITY, |best, miss| {
                    if miss.abs() < best.abs() { miss } else { best }
                })
        });
        // Most gears have no shift. Those that have one have a round one, near half of what their axes need.
        let moved = sum.abs() > 0.06 / module + 0.02;
        let unround = if (gear.shift * 20.0).fract().abs() > 1e-6 {
            0.7
        } else {
            0.0
        };
        let of_shift = ((gear.shift - sum / 2.0 - 0.1) / 0.3).powi(2) + unround;
        let unusual = match (moved, gear.shift != 0.0) {
            (true, _) => 3.0 + ((sum - 0.4) / 0.5).powi(2) + of_shift,
            (false, true) => 3.0 + of_shift,
            (false, false) => 0.0,
        };
        let score = surprise(tip, 0.03 + 0.01 * module, 0.06 + 0.04 * module)
            + span.map_or(0.0, |miss| surprise(miss, 0.02, 0.04 + 0.02 * module))
            + unusual;
        (score, (tip, span))
    }

    /// The best shift for this size and pressure angle: none, or a round one near what the tips suggest.
    fn fit(
        &self,
        (module, diametral_pitch): (f64, Option<f64>),
        pressure_angle: f64,
        rarity: f64,
    ) -> Option<Match> {
        let mut gear = Gear::new(module, self.teeth).ok()?;
        (gear.helix_angle, gear.rack.pressure_angle) = (
            Angle::from_degrees(self.helix_angle),
            Angle::from_degrees(pressure_angle),
        );
        let suggested =
            (-self.tip_miss(&self.shifted(gear, 0.0)?.0) / (2.0 * module) * 100.0).round();
        let shifts = (-8..=8)
            .map(|step| (suggested + f64::from(step)) / 100.0)
            .filter(|shift| (-0.8..=1.2).contains(shift))
            .chain([0.0]);
        let judged = shifts
            .filter_map(|shift| self.shifted(gear, shift))
            .map(|(gear, sum)| (gear, self.judge(&gear, sum)));
        let (gear, (score, misses)) = judged.min_by(|a, b| a.1.0.total_cmp(&b.1.0))?;
        let mut design = Design::new(if self.helix_angle > 0.0 {
            Kind::Helical
        } else {
            Kind::Spur
        });
        let inputs = [
            (Input::Module, diametral_pitch.is_none().then_some(module)),
            (Input::DiametralPitch, diametral_pitch),
            (
                Input::HelixAngle,
                Some(self.helix_angle).filter(|&angle| angle > 0.0),
            ),
            (
                Input::PressureAngle,
                Some(pressure_angle).filter(|&angle| angle != 20.0),
            ),
            (
                Input::Shift,
                Some(gear.shift).filter(|&shift| shift != 0.0 || self.mate.is_some()),
            ),
            (Input::CenterDistance, self.mate.map(|mate| mate.1)),
        ];
        inputs
            .into_iter()
            .try_for_each(|(input, value)| value.map_or(Ok(()), |value| design.set(input, value)))
            .ok()?;
        design
            .set(
                Input::Teeth,
                [self.teeth]
                    .into_iter()
                    .chain(self.mate.map(|mate| mate.0))
                    .collect::<Vec<_>>(),
            )
            .ok()?;
        (score < 40.0).then_some(Match {
            design,
            gear,
            diametral_pitch,
            misses,
            score: score + rarity,
        })
    }

    /// The likely gears, best first. Each one's design builds.
    pub fn identify(&self) -> Result<Vec<Match>, Refusal> {
        let modules = MODULES
            .iter()
            .flat_map(|&(sizes, rarity)| sizes.iter().map(move |&module| ((module, None), rarity)));
        let pitches = PITCHES.iter().flat_map(|&(sizes, rarity)| {
            sizes
                .iter()
                .map(move |&pitch| ((25.4 / pitch, Some(pitch)), rarity))
        });
        let fits = modules.chain(pitches).flat_map(|(size, rarity)| {
            // Only a span tells pressure angles apart. Inch gears are nearly as often 14.5° as 20°.
            let angles = [
                (20.0, 0.0),
                (14.5, if size.1.is_some() { 0.7 } else { 3.0 }),
                (25.0, 3.0),
                (15.0, 4.0),
                (17.5, 5.0),
                (22.5, 5.0),
            ];
            let tried = if self.span.is_some() {
                angles.len()
            } else {
                1 + usize::from(size.1.is_some())
            };
            angles
                .into_iter()
                .take(tried)
                .filter_map(move |(angle, unusual)| self.fit(size, angle, rarity + unusual))
        });
        let mut matches: Vec<Match> = fits.collect();
        matches.sort_by(|a, b| a.score.total_cmp(&b.score));
        let matches: Vec<Match> = matches
            .into_iter()
            .filter(|found| found.design.build_once().is_ok())
            .take(MOST_MATCHES)
            .collect();
        if matches.is_empty() {
            let module = self.tip_diameter
                / (self.teeth / Angle::from_degrees(self.helix_angle).cos() + 2.0);
            let reason = format!(
                "no standard gear has {} teeth and these readings; the tip diameter alone suggests module {}",
                self.teeth,
                short(module)
            );
            return Err(Refusal::new(
                None,
                reason,
                "count the teeth and measure again, or leave out the span or the mate",
            ));
        }
        Ok(matches)
    }
}

impl Match {
    /// The design that makes it.
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// Its sizes, its misses and its command, as one JSON object.
    pub fn to_json(&self) -> String {
        let round = |value: f64| (value * 1e6).round() / 1e6 + 0.0;
        let figures = [
            ("module", Some(self.gear.module)),
            ("diametral_pitch", self.diametral_pitch),
            (
                "pressure_angle",
                Some(self.gear.rack.pressure_angle.degrees()),
            ),
            ("shift", Some(self.gear.shift)),
            ("tip_diameter", Some(self.gear.tip_diameter())),
            ("tip_error", Some(self.misses.0)),
            ("span_error", self.misses.1),
        ];
        let mut object = serde_json::json!({ "command": self.design.to_command() });
        figures.into_iter().for_each(|(key, value)| {
            value
                .into_iter()
                .for_each(|value| object[key] = round(value).into())
        });
        object.to_string()
    }
}

impl fmt::Display for Match {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.diametral_pitch {
            Some(pitch) => write!(f, "diametral pitch {pitch}"),
            None => write!(f, "module {}", self.gear.module),
        }?;
        let (angle, shift) = (
            trimmed(self.gear.rack.pressure_angle.degrees(), 1),
            trimmed(self.gear.shift, 2),
        );
        write!(
            f,
            ", {angle}°, shift {shift}: would read {:+.2} mm across the tips",
            self.misses.0
        )?;
        self.misses
            .1
            .map_or(Ok(()), |miss| write!(f, " and {miss:+.2} mm over the span"))
    }
}
