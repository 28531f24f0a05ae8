//! Turns each part into mesh, and shortens the tips that would collide.

use gear_math::solve::boundary;
use gear_profile::{Engagement, Mounted, Teeth};

use super::basics::refuse_teeth;
use super::{Link, Rig, Station};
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

    fn engagement<'a>(&self, teeth: &'a [Teeth], link: &Link) -> Engagement<'a> {
        Engagement {
            members: link.stations.map(|station| self.mounted(teeth, station)),
            base_pitch: link.base_pitch,
        }
    }

    /// Which member of a link must have its tips lowered, and by how much. An error if that cannot help.
    fn clash(&self, teeth: &[Teeth], link: &Link) -> Result<Option<(usize, f64)>, usize> {
        let engagement @ Engagement { members, .. } = self.engagement(teeth, link);
        // With the flanks in contact, half the backlash is gone from one side.
        let spare = |shortening| {
            engagement
                .tip_gaps(shortening, link.sections)
                .map(|gap| gap - link.backlash / 2.0)
        };
        let noise = engagement.noise() / 2.0;
        let blocked = spare([0.0; 2]).map(|spare| spare < -noise);
        if blocked == [false; 2] {
            return Ok(None);
        }
        // A ring gives way first, also to its pinion's tips.
        let ring = members[1].teeth.chart.up.x < 0.0;
        let attempts = [
            (1, ring, true),
            (1, blocked[1], false),
            (0, blocked[0], false),
        ];
        for (member, _, for_both) in attempts.into_iter().filter(|attempt| attempt.1) {
            let own = members[member].teeth;
            let middle = own.outline.along(0.5);
            let clear = |depth: f64| {
                let spare = spare(if member == 0 {
                    [depth, 0.0]
                } else {
                    [0.0, depth]
                });
                spare[member] >= -noise && (!for_both || spare[1 - member] >= -noise)
            };
            let most = 0.7 * (own.outline.tip(middle) - own.form_height(middle));
            if clear(most) {
                return Ok(Some((
                    member,
                    boundary(clear, most, 0.0, 9) + 0.003 * own.module,
                )));
            }
        }
        Err(usize::from(blocked[1]))
    }

    /// Tips that had to give way may still cut in between the sections that were followed, so such a pair is rolled.
    fn hidden_clash(
        &self,
        teeth: &[Teeth],
        link: &Link,
        member: usize,
        round: u32,
    ) -> Option<(usize, f64)> {
        let engagement = self.engagement(teeth, link);
        let blocked = link.sections > 0
            && engagement.roll().least_gap < link.backlash / 2.0 - 0.9 * engagement.noise();
        blocked.then(|| {
            (
                member,
                0.02 * f64::from(round * round) * engagement.members[member].teeth.module,
            )
        })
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
            for round in (0..).take_while(|_| !checked.contains(&blanks)) {
                let (link, shortened) = (
                    &self.links[index],
                    blanks.iter().position(|&blank| gave_way[blank].is_some()),
                );
                let clash = self.clash(teeth, link).map(|clash| {
                    clash.or_else(|| self.hidden_clash(teeth, link, shortened?, round))
                });
                let (member, depth) = match clash {
                    Ok(None) => break,
                    Ok(Some(clash)) if round < 6 => clash,
                    Ok(Some((member, _))) | Err(member) => {
                        let [own, mate] =
                            [member, 1 - member].map(|member| &self.blanks[blanks[member]].name);
                        return Err(refuse_teeth(
                            reader,
                            format!(
                                "the {own}'s tips collide with the {mate}'s teeth, however they are shortened"
                            ),
                        ));
                    }
                };
                let (own, blank) = (blanks[member], &mut self.blanks[blanks[member]]);
                blank.form.shorten(depth);
                teeth[own] = blank
                    .form
                    .fit(teeth[own].accuracy)
                    .map_err(|fault| blank.uncut(reader, fault))?;
                gave_way[own] = Some(blanks[1 - member]);
            }
            checked.push(blanks);
        }
        Ok(gave_way)
    }
}
