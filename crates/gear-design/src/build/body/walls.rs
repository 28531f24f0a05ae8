//! Checks that a bore, hub or rim leaves a wall.

use gear_math::solve::steps_between;
use gear_profile::Teeth;
use gear_solid::{Bore, Hub};

use super::Carrier;
use crate::change::Change;
use crate::gears::Set;
use crate::reader::Reader;
use crate::warning::Code;
use crate::words::{round_down, round_up, short};
use crate::{Input, Refusal};

/// The thinnest wall, and the smallest feature, in modules.
const LEAST_WALL: f64 = 0.02;

/// The part whose body is being checked.
pub(super) struct Host<'a> {
    pub index: usize,
    pub name: &'a str,
    pub teeth: &'a Teeth,
    /// The depth of a tooth.
    pub depth: f64,
}

impl Host<'_> {
    fn change(&self, reader: &Reader, input: Input, value: f64) -> Change {
        Change::of_part(
            input,
            reader.noted(input).unwrap_or_default(),
            self.index,
            value,
        )
    }

    pub fn check_bore(
        &self,
        reader: &Reader,
        set: &mut Set,
        nominal: Bore,
        bore: Bore,
    ) -> Result<(), Refusal> {
        let ([from, to], module) = (self.teeth.outline.span(), self.teeth.module);
        let root = steps_between(from, to, 4)
            .map(|along| self.teeth.root_point(along).x)
            .fold(f64::INFINITY, f64::min);
        let (size, wall) = (nominal.size(), root - bore.reach());
        if !bore.is_sound() || bore.size() < LEAST_WALL * module {
            let reason = format!(
                "--bore {} is too small to make, at {} mm with its allowance",
                short(size),
                short(bore.size())
            );
            let larger = self.change(reader, Input::Bore, round_up(module, 1));
            return Err(Refusal::with_change(Input::Bore, reason, larger)
                .or_try([Change::one(Input::BoreAllowance, 0.0)]));
        }
        // The size that leaves a sound wall, or half the root where nothing does.
        let sound = round_down(
            (root - 0.5 * self.depth).max(0.5 * root) * size / bore.reach(),
            2,
        );
        if wall < LEAST_WALL * module {
            let what = if matches!(bore, Bore::Keyed { .. }) {
                "the keyway of "
            } else {
                ""
            };
            let reason = format!(
                "{what}--bore {} reaches a diameter of {} mm, and the {}'s roots are at {} mm",
                short(size),
                short(2.0 * bore.reach()),
                self.name,
                short(2.0 * root)
            );
            let smaller = [0.8, 0.5, 0.0]
                .map(|share| self.change(reader, Input::Bore, round_down(share * sound, 2)));
            return Err(Refusal::with_change(
                Input::Bore,
                reason,
                self.change(reader, Input::Bore, sound),
            )
            .or_try(smaller));
        }
        if wall < 0.5 * self.depth {
            let remedy = if sound < size {
                format!("a --bore of {} mm is sound", short(sound))
            } else {
                "use more teeth".to_owned()
            };
            let message = format!(
                "the wall between bore and roots is {} mm, under half a tooth's depth; {remedy}",
                short(wall)
            );
            set.warn(Code::ThinWall, self.name, message);
        }
        Ok(())
    }

    pub fn check_hub(
        &self,
        reader: &Reader,
        set: &mut Set,
        hub: Hub,
        bore: Option<Bore>,
    ) -> Result<(), Refusal> {
        // On a cone the hub is at the heel. On a disc both ends are alike.
        let (root, least) = (
            self.teeth.root_point(self.teeth.outline.span()[0]).x,
            LEAST_WALL * self.teeth.module,
        );
        let (radius, reach) = (hub.diameter / 2.0, bore.map_or(0.0, Bore::reach));
        let why = match radius {
            _ if radius > root - least => {
                format!(
                    "must stay inside the {}'s roots, at {} mm",
                    self.name,
                    short(2.0 * root)
                )
            }
            _ if radius < reach + least => {
                format!(
                    "leaves no wall round the {}'s bore, which reaches {} mm",
                    self.name,
                    short(2.0 * reach)
                )
            }
            _ => {
                if radius - reach < 0.15 * reach {
                    let remedy = format!(
                        "a --hub-diameter of {} mm is sound",
                        short(round_up(2.6 * reach, 2))
                    );
                    set.warn(
                        Code::ThinWall,
                        self.name,
                        format!(
                            "the wall of its hub is {} mm; {remedy}",
                            short(radius - reach)
                        ),
                    );
                }
                return Ok(());
            }
        };
        let works = if radius > reach + least {
            round_down(reach + root + 0.8 * (root - reach), 3)
        } else {
            round_up((3.0 * reach).clamp(root.min(least * 50.0), reach + root), 3)
        };
        let reason = format!("--hub-diameter {} {why}", short(hub.diameter));
        Err(Refusal::with_change(
            Input::HubDiameter,
            reason,
            self.change(reader, Input::HubDiameter, works),
        ))
    }

    pub fn rim(
        &self,
        reader: &mut Reader,
        set: &mut Set,
        carrier: Carrier,
    ) -> Result<f64, Refusal> {
        let sound = round_up(
            self.depth * if carrier == Carrier::Cone { 1.0 } else { 1.5 },
            2,
        );
        // Both parts of a bevel pair take the first one's default.
        let rim = reader.number(
            Input::Rim,
            reader.noted(Input::Rim).map_or(sound, |noted| noted[0]),
        );
        let least = 2.0 * LEAST_WALL * self.teeth.module;
        if rim < least {
            return Err(Refusal::beyond(
                Input::Rim,
                rim,
                format!("is under the limit of {} mm", short(least)),
                sound,
            ));
        }
        if rim < 0.5 * self.depth {
            let message = format!(
                "its rim is {} mm, under half a tooth's depth; --rim {} is sound",
                short(rim),
                short(sound)
            );
            set.warn(Code::ThinWall, self.name, message);
        }
        Ok(rim)
    }
}
