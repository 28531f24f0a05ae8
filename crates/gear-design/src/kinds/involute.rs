//! What all gears with involute teeth on a cylinder share: their inputs, their blanks, their figures and warnings.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::{Angle, Hand};
use gear_profile::kinds::{Cylindrical, RingCutter};

use super::inspection;
use crate::build::basics::{self, LEAST_LAND};
use crate::build::{Blank, Carrier, Cut};
use crate::reader::Reader;
use crate::report::{Figures, q};
use crate::warning::Code;
use crate::words::{round_down, round_up, short};
use crate::{Input, Kind, Refusal};

/// What the gears of a set have in common.
#[derive(Clone, Copy)]
pub(super) struct Template {
    /// With one tooth, no shift and no backlash.
    pub gear: Gear,
    /// The first part's.
    pub hand: Hand,
    pub herringbone: bool,
}

impl Template {
    /// Reads the helix, the size and the depths.
    pub fn read(reader: &mut Reader, default_helix: f64) -> Result<Self, Refusal> {
        let kind = reader.kind();
        let herringbone = kind == Kind::Herringbone || reader.switch(Input::Herringbone);
        let mut helix = Angle::ZERO;
        if Input::HelixAngle.applies_to(kind) {
            helix = basics::angle(
                reader,
                Input::HelixAngle,
                if herringbone { 30.0 } else { default_helix },
            );
        }
        if helix.degrees() < 0.01 && (herringbone || helix != Angle::ZERO) {
            return Err(Refusal::beyond(
                Input::HelixAngle,
                helix.degrees(),
                "is too slight to make: the least is 0.01",
                30.0,
            ));
        }
        let mut hand = Hand::Right;
        if helix != Angle::ZERO || kind == Kind::Crossed {
            hand = basics::hand(reader);
        } else {
            reader.forbid(Input::Hand, "a --helix-angle")?;
        }
        let module = basics::module(
            reader,
            |normal| normal,
            |transverse| transverse * helix.cos(),
        )?;
        let mut gear =
            Gear::new(module, 1.0).map_err(|fault| basics::refuse_teeth(reader, fault))?;
        (gear.helix_angle, gear.rack) = (helix, basics::depths(reader)?);
        Ok(Self {
            gear,
            hand,
            herringbone,
        })
    }

    /// Reads the root radius of gears that a rack cuts.
    pub fn rack_cut(mut self, reader: &mut Reader) -> Result<Self, Refusal> {
        let rack = &mut self.gear.rack;
        rack.root_radius = basics::root_radius(reader, rack, rack.largest_root_radius(LEAST_LAND))?;
        Ok(self)
    }

    /// A gear with so many teeth: negative for a ring, infinite for a rack.
    pub fn with(&self, teeth: f64, shift: f64) -> Gear {
        let mut gear = self.gear;
        (gear.teeth, gear.shift) = (teeth, shift);
        gear
    }

    /// The members with these names, gears and hands, given their backlash and face widths.
    pub fn members(
        &self,
        reader: &mut Reader,
        gears: Vec<(String, Gear, Hand)>,
    ) -> Result<Vec<Member>, Refusal> {
        let module = self.gear.module;
        let backlash = basics::backlash(reader, module, &self.gear.rack)?;
        let widths = reader.each(
            Input::FaceWidth,
            &vec![round_down(10.0 * module, 6); gears.len()],
        )?;
        let member = |(index, (name, mut gear, hand)): (usize, (String, Gear, Hand))| {
            gear.backlash = backlash;
            basics::check_face(
                &widths,
                index,
                module,
                gear.pitch() * gear.teeth.abs() / gear.helix_angle.tan(),
            )?;
            check_core(reader, &name, &gear)?;
            let shape = Cylindrical {
                gear,
                hand,
                herringbone: self.herringbone,
                face_width: widths[index],
            };
            Ok(Member {
                name,
                shape,
                tool: Tool::Rack,
            })
        };
        gears.into_iter().enumerate().map(member).collect()
    }
}

/// Refuses an external gear whose roots come down to its axis.
pub(super) fn check_core(reader: &Reader, name: &str, gear: &Gear) -> Result<(), Refusal> {
    if gear.teeth > 0.0 && gear.root_diameter() < 0.2 * gear.module {
        let fault = format!(
            "the {name}'s root diameter is {} mm, which leaves no core",
            short(gear.root_diameter())
        );
        return Err(basics::refuse_teeth(reader, fault));
    }
    Ok(())
}

/// How a member gets its teeth.
#[derive(Clone, Copy)]
pub(super) enum Tool {
    /// An external gear.
    Rack,
    /// A ring.
    Pinion(RingCutter),
    /// A rack of so many teeth, which is milled to shape.
    Mill(u32),
}

/// One of a set's counts.
#[derive(Clone)]
pub(super) struct Member {
    pub name: String,
    pub shape: Cylindrical,
    pub tool: Tool,
}

impl Member {
    pub fn gear(&self) -> &Gear {
        &self.shape.gear
    }

    /// `mate` is the pair in which it works, and its place there. Without one, tip relief is sized for a rack.
    pub fn blank(&self, mate: Option<(&Pair, usize)>) -> Blank {
        let (form, carrier) = match self.tool {
            Tool::Rack => (self.shape.external(), Carrier::Disc),
            Tool::Pinion(cutter) => (self.shape.ring(cutter), Carrier::Ring),
            Tool::Mill(count) => (self.shape.rack(count), Carrier::Bar),
        };
        let mut rack = *self.gear();
        (rack.teeth, rack.shift, rack.tip_alteration) = (f64::INFINITY, 0.0, 0.0);
        let alone = Pair::new(*self.gear(), rack).ok();
        let relief_length =
            mate.or(alone.as_ref().map(|pair| (pair, 0)))
                .map_or(0.0, |(pair, place)| {
                    self.gear().addendum()
                        - pair.working_heights()[place]
                        - pair.contact().single_contact_heights()[place]
                });
        Blank {
            name: self.name.clone(),
            form,
            carrier,
            relief_length,
        }
    }

    fn figures(&self, blank: &Blank) -> Figures {
        let (gear, mut figures) = (self.gear(), Figures::default());
        let tip = gear.tip_diameter();
        figures.size(
            gear.module,
            gear.transverse_module(),
            gear.rack.pressure_angle,
        );
        figures
            .tooling(
                gear.shift,
                gear.backlash,
                gear.rack.root_radius * gear.module,
            )
            .put(q::HELIX_ANGLE, gear.helix_angle);
        figures
            .put(q::REFERENCE_DIAMETER, gear.reference_diameter().abs())
            .put(q::BASE_DIAMETER, gear.base_diameter().abs());
        figures
            .put(q::TIP_DIAMETER, tip.abs())
            .put(q::ROOT_DIAMETER, gear.root_diameter().abs());
        figures
            .depths(gear.addendum(), gear.dedendum())
            .put(q::PITCH, gear.pitch())
            .put(q::TOOTH_THICKNESS, gear.tooth_thickness());
        figures
            .tip_thickness(&blank.form, 0.0)
            .put(q::TIP_PRESSURE_ANGLE, gear.pressure_angle_at(tip));
        figures.put(
            q::BASE_THICKNESS,
            Some(gear.thickness_at(gear.base_diameter())).filter(|&thickness| thickness > 0.0),
        );
        figures.put(
            q::HAND,
            (gear.helix_angle != Angle::ZERO).then(|| basics::hand_name(self.shape.hand)),
        );
        match self.tool {
            Tool::Rack => figures.put(q::MINIMUM_TEETH, gear.minimum_teeth()),
            Tool::Pinion(cutter) => figures.put(q::CUTTER_TEETH, cutter.teeth as u32),
            Tool::Mill(count) => figures.put(q::LENGTH, gear.pitch() * f64::from(count)),
        };
        figures
    }

    /// Whether the rack cuts into the involute.
    pub fn is_undercut(&self) -> bool {
        matches!(self.tool, Tool::Rack) && self.gear().shift < self.gear().minimum_shift() - 1e-9
    }

    fn warnings(&self) -> Vec<(Code, String)> {
        let (gear, width, mut found) = (self.gear(), self.shape.face_width, Vec::new());
        if self.is_undercut() {
            let (shift, teeth) = (
                (gear.minimum_shift() * 100.0).ceil() / 100.0,
                gear.minimum_teeth().ceil(),
            );
            found.push((
                Code::Undercut,
                format!(
                    "its teeth are undercut; a --shift of {} or {teeth} teeth cures that",
                    short(shift)
                ),
            ));
        }
        if matches!(self.tool, Tool::Rack) && gear.teeth / gear.helix_angle.cos().powi(3) < 12.0 {
            found.push((
                Code::FewTeeth,
                format!(
                    "{} teeth are weak and run roughly; use 12 or more, with a smaller module",
                    gear.teeth
                ),
            ));
        }
        let widest = (20.0 * gear.module)
            .min(2.0 * gear.reference_diameter().abs())
            .max(10.0 * gear.module);
        let widest = if self.shape.herringbone {
            2.0 * widest
        } else {
            widest
        };
        if width > 1.001 * widest {
            let message = format!(
                "a face of {} mm will not carry evenly; keep --face-width to {} mm",
                short(width),
                short(round_up(widest, 3))
            );
            found.push((Code::WideFace, message));
        }
        found
    }
}

/// Brings the members up to date with the tips that they were cut with, and reports them. They are the first blanks.
pub(super) fn report(
    reader: &mut Reader,
    cut: &mut Cut,
    members: &mut [Member],
) -> Result<(), Refusal> {
    for (index, member) in members.iter_mut().enumerate() {
        let blank = &cut.blanks[index];
        member.shape.gear.tip_alteration -=
            blank.form.outline().shortening() / member.gear().module;
        let mut figures = member.figures(blank);
        let Some(part) = cut.set.parts.iter().find(|part| part.blank == index) else {
            continue;
        };
        inspection::measure(
            reader,
            (index, cut.blanks.len()),
            member,
            &part.solid.sections()[0].teeth,
            &mut figures,
        )?;
        let name = part.name.clone();
        member
            .warnings()
            .into_iter()
            .for_each(|(code, message)| cut.set.warn(code, &name, message));
        cut.set
            .parts
            .iter_mut()
            .filter(|part| part.blank == index)
            .for_each(|part| part.figures.extend(figures.clone()));
    }
    Ok(())
}
