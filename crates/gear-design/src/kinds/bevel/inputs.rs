//! The inputs of a bevel pair, and the two gears that they describe.

use std::f64::consts::PI;

use gear_math::bevel::{self, Cones, Trace};
use gear_math::cylindrical::{Gear, Pair};
use gear_math::{Angle, BasicRack, Hand};
use gear_profile::kinds::{Bevel, BevelForm};

use crate::build::basics::{self, refuse_teeth};
use crate::change::Change;
use crate::kinds::{cone, shifts};
use crate::reader::Reader;
use crate::words::{round_down, short};
use crate::{Input, Refusal};

/// A bevel pair's design. Depths are in outer normal modules.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    pub cones: Cones,
    /// The outer transverse module.
    pub module: f64,
    pub trace: Trace,
    pub trace_name: &'static str,
    pub hand: Hand,
    pub form: BevelForm,
    pub widths: [f64; 2],
    pub rack: BasicRack,
    /// The pinion's whole shift, and the part of it that Gleason's unequal addenda bring.
    pub shift: f64,
    pub gleason_shift: Option<f64>,
    pub backlash: f64,
}

/// The name of the trace, and its mean spiral angle.
fn trace(reader: &mut Reader) -> Result<(&'static str, Angle), Refusal> {
    let implied = match reader.peek(Input::SpiralAngle) {
        Some(&[0.0]) if reader.has(Input::CutterRadius) => "zerol",
        Some(&[0.0]) | None => "straight",
        Some(_) => "spiral",
    };
    let name = reader.word(Input::Trace, implied);
    let slanted = matches!(name, "skew" | "spiral");
    let given = reader.peek(Input::SpiralAngle).map(|given| given[0]);
    if !slanted && given.is_some_and(|angle| angle != 0.0) {
        return Err(Refusal::needs(
            Input::SpiralAngle,
            format!("--trace spiral or skew, since {name} teeth have none"),
        ));
    }
    if name == "skew" && given == Some(0.0) {
        return Err(Refusal::beyond(
            Input::SpiralAngle,
            0.0,
            "makes skew teeth straight: it must be above 0",
            35.0,
        ));
    }
    reader.consume(Input::SpiralAngle);
    Ok((
        name,
        if slanted {
            basics::angle(reader, Input::SpiralAngle, 35.0)
        } else {
            Angle::ZERO
        },
    ))
}

fn cones(reader: &mut Reader, module: f64, teeth: [f64; 2]) -> Result<Cones, Refusal> {
    reader.exclusive(Input::Crown, Input::ShaftAngle)?;
    reader.exclusive(Input::Crown, Input::Internal)?;
    let flat = bevel::crown_shaft_angle(teeth);
    let (crown, internal) = (reader.switch(Input::Crown), reader.switch(Input::Internal));
    if (crown || internal) && teeth[0] == teeth[1] {
        let reason = format!(
            "with equal --teeth {} {}, neither gear can be flat or internal",
            teeth[0], teeth[1]
        );
        return Err(Refusal::with_change(
            Input::Teeth,
            reason,
            Change::list(Input::Teeth, [teeth[0], 3.0 * teeth[1]]),
        ));
    }
    let mut shaft = if crown {
        flat
    } else {
        basics::angle(reader, Input::ShaftAngle, 90.0)
    };
    if internal {
        let most = (Angle::STRAIGHT - flat).degrees();
        if shaft.degrees() >= most {
            let why = format!(
                "makes no --internal wheel: with these teeth it must be under {}",
                short(most)
            );
            return Err(Refusal::beyond(
                Input::ShaftAngle,
                shaft.degrees(),
                why,
                round_down(most / 2.0, 1),
            ));
        }
        shaft = Angle::STRAIGHT - shaft;
    }
    Cones::new(module, teeth, shaft).map_err(|fault| refuse_teeth(reader, fault))
}

impl Plan {
    pub fn read(reader: &mut Reader) -> Result<Self, Refusal> {
        let (name, spiral) = trace(reader)?;
        let module = basics::module(
            reader,
            |normal| normal / spiral.cos(),
            |transverse| transverse,
        )?;
        let counts = basics::teeth(reader)?;
        let cones = cones(reader, module, [counts[0], counts[1]])?;
        let outer = cones.cone_distance;
        let widths = reader.each(Input::FaceWidth, &[cone::usual_face(outer, module); 2])?;
        cone::check_face(&widths, outer, module)?;
        let (narrow, wide) = (widths[0].min(widths[1]), widths[0].max(widths[1]));
        if (0..2).any(|i| cones.pitch_angles[i] > Angle::from_degrees(85.0) && widths[i] < wide) {
            let reason = "a flat or internal wheel's --face-width must be at least its pinion's, or the pinion meets its web";
            return Err(Refusal::with_change(
                Input::FaceWidth,
                reason,
                Change::one(Input::FaceWidth, narrow),
            ));
        }
        let mean = outer - narrow / 2.0;
        let cutter =
            matches!(name, "spiral" | "zerol").then(|| reader.number(Input::CutterRadius, mean));
        if cutter.is_none() {
            reader.forbid(Input::CutterRadius, "--trace spiral or zerol")?;
        }
        let trace =
            Trace::new(mean, spiral, cutter).map_err(|fault| refuse_teeth(reader, fault))?;
        cone::check_trace(&trace, [outer, outer - wide])?;
        let form = match reader.word(Input::Form, "octoid") {
            "octoid" => BevelForm::Octoid,
            other if name != "straight" => {
                return Err(Refusal::new(
                    Input::Form,
                    format!("--form {other} has straight teeth only, and the trace is {name}"),
                    "use --form octoid",
                ));
            }
            "spherical" => BevelForm::Spherical,
            _ => BevelForm::Tredgold {
                excess: f64::INFINITY,
            },
        };
        let hand = if name == "straight" {
            reader
                .forbid(Input::Hand, "a --trace other than straight")
                .map(|()| Hand::Right)?
        } else {
            basics::hand(reader)
        };
        let (rack, widths) = (BasicRack::default(), [widths[0], widths[1]]);
        let mut plan = Self {
            cones,
            module,
            trace,
            trace_name: name,
            hand,
            form,
            widths,
            rack,
            shift: 0.0,
            gleason_shift: None,
            backlash: 0.0,
        };
        plan.read_depths(reader)?;
        Ok(plan)
    }

    fn read_depths(&mut self, reader: &mut Reader) -> Result<(), Refusal> {
        // The unit of --root-radius-factor, in outer normal modules.
        let mut unit = 1.0;
        if reader.word(Input::Proportions, "standard") == "gleason" {
            [Input::AddendumFactor, Input::DedendumFactor]
                .into_iter()
                .try_for_each(|input| reader.forbid(input, "--proportions standard"))?;
            unit = 1.0 / self.trace.spiral_angle.cos();
            let (addenda, whole) = self
                .cones
                .gleason_depths(self.trace.spiral_angle != Angle::ZERO);
            self.rack.pressure_angle = basics::angle(reader, Input::PressureAngle, 20.0);
            self.rack.addendum = (addenda[0] + addenda[1]) / 2.0;
            self.rack.dedendum = whole - self.rack.addendum;
            self.rack = basics::with_clear_radius(self.rack);
            self.gleason_shift = Some(unit * (addenda[0] - addenda[1]) / 2.0);
        } else {
            self.rack = basics::depths(reader)?;
        }
        let as_given = self.rack;
        (self.rack.addendum, self.rack.dedendum) =
            (unit * self.rack.addendum, unit * self.rack.dedendum);
        let built_in = self.gleason_shift.unwrap_or(0.0);
        let balanced = shifts::is_balanced(reader).then(|| {
            self.virtual_pair(reader, 0.0, None)
                .and_then(|pair| shifts::balanced(*pair.gears(), 0.0))
        });
        self.shift = built_in
            + cone::opposite_shifts(
                reader,
                balanced.transpose()?.map_or(0.0, |shift| shift - built_in),
            )?;
        if self.shift.abs() > self.rack.dedendum - 0.05 {
            let why = format!(
                "lifts a root to the pitch cone: the limit is {}",
                short(self.rack.dedendum - 0.05 - built_in.abs())
            );
            return Err(Refusal::beyond(
                Input::Shift,
                self.shift - built_in,
                why,
                0.0,
            ));
        }
        let normal = self.normal_module();
        self.backlash = basics::backlash(reader, normal, &self.rack)?;
        let form = |part, factor: f64| {
            Ok(Bevel {
                root_radius: factor * unit * normal,
                ..self.gear(part)
            }
            .form())
        };
        self.rack.root_radius = unit * basics::pair_root_radius(reader, &as_given, form)?;
        Ok(())
    }

    /// At the outer end, converted with the mean spiral angle.
    pub fn normal_module(&self) -> f64 {
        self.module * self.trace.spiral_angle.cos()
    }

    pub fn shifts(&self) -> [f64; 2] {
        [self.shift, -self.shift + 0.0]
    }

    /// The wheel's normal base pitch at the outer end, by which backlash becomes an angle.
    pub fn base_pitch(&self) -> f64 {
        PI * self.module
            * self.rack.pressure_angle.cos()
            * self.trace.spiral_angle_at(self.cones.cone_distance).cos()
    }

    pub fn gear(&self, part: usize) -> Bevel {
        let (normal, outer, shift) = (
            self.normal_module(),
            self.cones.cone_distance,
            self.shifts()[part],
        );
        let addendum = normal * (self.rack.addendum + shift);
        // Gleason's tip cone is parallel to the mate's root cone, and the standard one runs to the apex.
        let taper = if self.gleason_shift.is_some() {
            normal * (self.rack.dedendum + shift)
        } else {
            addendum
        };
        Bevel {
            teeth: self.cones.teeth[part] as u32,
            pitch_angle: self.cones.pitch_angles[part],
            cone_distances: [outer, outer - self.widths[part]],
            form: self.form,
            trace: self.trace,
            hand: if part == 0 {
                self.hand
            } else {
                self.hand.opposite()
            },
            pressure_angles: [self.rack.pressure_angle; 2],
            module: normal,
            addenda: [addendum, addendum - taper * self.widths[part] / outer],
            dedendum: normal * (self.rack.dedendum - shift),
            root_radius: normal * self.rack.root_radius,
            thickness: cone::thickness_share(shift, &self.rack, self.backlash / self.base_pitch()),
        }
    }

    /// Tredgold's pair at so many mm from the heel, with the mean spiral angle, and with these addenda if any.
    pub fn virtual_pair(
        &self,
        reader: &Reader,
        from_heel: f64,
        addenda: Option<[f64; 2]>,
    ) -> Result<Pair, Refusal> {
        let module = self.normal_module() * (1.0 - from_heel / self.cones.cone_distance);
        let gear = |part: usize| {
            let mut gear = Gear::new(module, self.cones.virtual_teeth()[part])?;
            (gear.helix_angle, gear.rack, gear.shift) =
                (self.trace.spiral_angle, self.rack, self.shifts()[part]);
            gear.tip_alteration =
                addenda.map_or(0.0, |addenda| (addenda[part] - gear.addendum()) / module);
            Ok(gear)
        };
        gear(0)
            .and_then(|pinion| Pair::new(pinion, gear(1)?))
            .map_err(|fault| refuse_teeth(reader, fault))
    }
}
