//! Turns each part into mesh, and shortens the tips that would collide.

use gear_profile::{
    ClearanceError, Contender, FaceSampling, Member, Meshing, Mounted, Teeth, clear_tips,
};

use super::basics::refuse_teeth;
use super::{Rig, Station};
use crate::Refusal;
use crate::reader::Reader;

impl Rig {
    fn mounted<'a>(&self, teeth: &'a [Teeth], station: usize) -> Mounted<'a> {
        let Station {
            blank,
            placement,
            rate,
            ..
        } = self.stations[station];
        Mounted {
            teeth: &teeth[blank],
            placement,
            direction: rate.signum(),
        }
    }

    /// Turns each station into mesh, and shortens tips until all links are clear.
    ///
    /// Returns for each blank the mate that it gave way to, if any.
    pub(super) fn engage(
        &mut self,
        reader: &Reader,
        teeth: &mut [Teeth],
    ) -> Result<Vec<Option<usize>>, Refusal> {
        let (mut placed, mut checked, mut gave_way) =
            (vec![0], Vec::new(), vec![None; teeth.len()]);
        for index in 0..self.links.len() {
            let (stations @ [first, second], pitch_point) =
                (self.links[index].stations, self.links[index].pitch_point);
            if !placed.contains(&second) {
                self.stations[second].placement = self
                    .mounted(teeth, second)
                    .meshed_with(&self.mounted(teeth, first), pitch_point);
                placed.push(second);
            }
            let blanks = stations.map(|station| self.stations[station].blank);
            if checked.contains(&blanks) {
                continue;
            }
            checked.push(blanks);
            let link = &self.links[index];
            let sampling = if link.sections == 0 {
                FaceSampling::MidFace
            } else {
                FaceSampling::Cells(link.sections)
            };
            let meshing = Meshing {
                base_pitch: link.base_pitch,
                backlash: link.backlash,
                sampling,
            };
            let (Ok([driver, driven]), Ok([driver_teeth, driven_teeth])) = (
                self.blanks.get_disjoint_mut(blanks),
                teeth.get_disjoint_mut(blanks),
            ) else {
                continue;
            };
            let pair = [
                (driver, driver_teeth, first),
                (driven, driven_teeth, second),
            ]
            .map(|(blank, teeth, station)| Contender {
                form: &mut blank.form,
                teeth,
                placement: self.stations[station].placement,
                direction: self.stations[station].rate.signum(),
            });
            let shortened = clear_tips(pair, meshing).map_err(|error| match error {
                ClearanceError::Uncut(member, fault) => self.blanks[blanks[member]].uncut(reader, fault),
                ClearanceError::Collides(member) => {
                    let [own, mate] = [member, member.mate()].map(|member| &self.blanks[blanks[member]].name);
                    refuse_teeth(reader, format!("the {own}'s tips collide with the {mate}'s teeth, however they are shortened"))
                }
            })?;
            for member in Member::BOTH.into_iter().filter(|&member| shortened[member]) {
                gave_way[blanks[member]] = Some(blanks[member.mate()]);
            }
        }
        Ok(gave_way)
    }
}
