//! Cuts a rig: fits its teeth, turns them into mesh, clears their tips and adds their bodies.

use gear_profile::{ClearanceError, Contender, Member, Mounted, clear_tips};
use rayon::prelude::*;

use super::bodies::{add_bodies, check_hubs};
use super::finished::Cut;
use super::setup::{Link, Rig, Station};
use super::teeth::{Fitted, check_corrections};
use super::tolerance;
use crate::fault::{Fault, TeethFault};
use crate::spec::{Settled, Spec};

impl Rig {
    /// Cuts the blanks, which are the spec's parts in order.
    pub fn cut(mut self, spec: &Spec, settled: &mut Settled) -> Result<Cut, Fault> {
        for (index, (part, blank)) in spec.parts.iter().zip(&self.blanks).enumerate() {
            check_corrections(index, part, blank)?;
        }
        let tolerance = tolerance::settle(spec, &self.blanks, settled)?;
        let fit = |blank| {
            let accuracy = tolerance::accuracy(&blank, tolerance);
            Fitted::new(blank, accuracy)
        };
        // All results are gathered first, so that the fault does not depend on which thread wins.
        let attempts: Vec<_> = self.blanks.into_par_iter().map(fit).collect();
        let mut fitted = attempts.into_iter().collect::<Result<Vec<_>, _>>()?;
        fitted.iter().try_for_each(check_count)?;

        turn_into_mesh(&mut self.stations, &self.links, &fitted);
        clear_links(&self.stations, &self.links, &mut fitted)?;

        // Corrections and chamfers come last, so that they cannot spare a tip from being shortened.
        let mut corrected = Vec::new();
        for (index, (fitted, part)) in fitted.into_iter().zip(&spec.parts).enumerate() {
            corrected.push(fitted.corrected(part)?.chamfered(index, part)?);
        }
        let shapes = add_bodies(spec, corrected, settled)?;
        let cut = Cut::new(shapes, self.stations, self.links, tolerance);
        check_hubs(&cut)?;
        Ok(cut)
    }
}

fn check_count(fitted: &Fitted) -> Result<(), TeethFault> {
    if fitted.teeth.count == 1 && !fitted.teeth.chart.has_flat_ends() {
        let part = fitted.blank.name.clone();
        return Err(TeethFault::LoneTooth { part });
    }
    Ok(())
}

fn mounted<'a>(station: &Station, fitted: &'a [Fitted]) -> Mounted<'a> {
    Mounted {
        teeth: &fitted[station.blank].teeth,
        placement: station.placement,
        direction: station.motion.rate().signum(),
    }
}

/// Turns each driven station so that its teeth stand in the middle of its first driver's spaces.
fn turn_into_mesh(stations: &mut [Station], links: &[Link], fitted: &[Fitted]) {
    let mut turned = Vec::new();
    for link in links {
        let [driver, driven] = link.stations;
        if !turned.contains(&driven) {
            turned.push(driven);
            let mate = mounted(&stations[driver], fitted);
            let placement = mounted(&stations[driven], fitted).meshed_with(&mate, link.pitch_point);
            stations[driven].placement = placement;
        }
    }
}

/// Shortens tips until all links are clear. One planet's two links stand for those of all.
fn clear_links(stations: &[Station], links: &[Link], fitted: &mut [Fitted]) -> Result<(), Fault> {
    let mut cleared = Vec::new();
    for link in links {
        let linked = link.stations.map(|station| &stations[station]);
        let blanks = linked.map(|station| station.blank);
        if cleared.contains(&blanks) {
            continue;
        }
        cleared.push(blanks);
        // No kind meshes a blank with itself, so the two can always be had together.
        if let Ok(pair) = fitted.get_disjoint_mut(blanks) {
            clear_link(link, linked, pair)?;
        }
    }
    Ok(())
}

fn contender<'a>(station: &Station, fitted: &'a mut Fitted) -> Contender<'a> {
    Contender {
        form: &mut fitted.blank.form,
        teeth: &mut fitted.teeth,
        placement: station.placement,
        direction: station.motion.rate().signum(),
    }
}

fn clear_link(
    link: &Link,
    stations: [&Station; 2],
    mut pair: [&mut Fitted; 2],
) -> Result<(), TeethFault> {
    let names = pair.each_ref().map(|fitted| fitted.blank.name.clone());
    let [driver, driven] = &mut pair;
    let contenders = [
        contender(stations[Member::Driver], driver),
        contender(stations[Member::Driven], driven),
    ];
    let gave_way = clear_tips(contenders, link.meshing).map_err(|error| match error {
        ClearanceError::Uncut(member, cause) => TeethFault::uncut(&names[member], cause),
        ClearanceError::Collides(member) => TeethFault::TipsCollide {
            part: names[member].clone(),
            mate: names[member.mate()].clone(),
        },
    })?;
    for member in Member::BOTH {
        if gave_way[member] {
            pair[member].gave_way_to = Some(names[member.mate()].clone());
        }
    }
    Ok(())
}
