//! Chooses the span and the pins so that they touch working flank, and reports the inspection sizes.

use gear_math::inspection::{self, Measurement};
use gear_profile::Teeth;

use super::involute::{Member, Tool};
use crate::change::Change;
use crate::reader::Reader;
use crate::report::{Figures, q};
use crate::words::{round_up, short};
use crate::{Input, Refusal};

struct Gauge<'a> {
    member: &'a Member,
    /// The diameters between which the flanks are involute, the smaller first.
    flank: [f64; 2],
}

impl Gauge<'_> {
    fn touches(&self, size: &Measurement) -> bool {
        (self.flank[0]..=self.flank[1]).contains(&size.contact_diameter)
    }

    fn span(&self, teeth: f64) -> Option<Measurement> {
        let gear = self.member.gear();
        let possible = matches!(self.member.tool, Tool::Rack) && teeth >= 1.0 && teeth < gear.teeth;
        possible
            .then(|| inspection::span(gear, teeth as u32))
            .filter(|size| self.touches(size))
    }

    fn best_span(&self) -> Option<f64> {
        let ideal = f64::from(inspection::span_teeth(self.member.gear()));
        [0.0, 1.0, -1.0, 2.0, -2.0]
            .into_iter()
            .map(|step| ideal + step)
            .find(|&teeth| self.span(teeth).is_some())
    }

    /// The size over pins that touch the flanks and clear the root, and how far they stand out beyond the tips.
    fn pins(&self, diameter: f64) -> Option<(Measurement, f64)> {
        let gear = self.member.gear();
        let size = inspection::over_pins(gear, diameter)
            .ok()
            .filter(|size| gear.teeth.abs() > 1.0 && self.touches(size))?;
        let chord = if gear.teeth % 2.0 == 0.0 {
            1.0
        } else {
            (std::f64::consts::FRAC_PI_2 / gear.teeth).cos()
        };
        let centers = (size.length.copysign(gear.teeth) - diameter) / chord;
        (centers - diameter > gear.root_diameter())
            .then_some((size, centers + diameter - gear.tip_diameter()))
    }

    /// A round size that touches near the middle of the flank and, if any does, stands out for the micrometer.
    fn best_pin(&self) -> Option<f64> {
        let gear = self.member.gear();
        let margin = 0.2 * (self.flank[1] - self.flank[0]);
        let middle = (gear.reference_diameter() + 2.0 * gear.shift * gear.module)
            .abs()
            .clamp(self.flank[0] + margin, self.flank[1] - margin);
        let ideal = inspection::pin_touching(gear, middle.copysign(gear.teeth)).ok()?;
        let mut sizes = [1.0, 1.03, 1.07, 1.12, 1.2]
            .into_iter()
            .map(|share| round_up(share * ideal, 2))
            .chain([round_up(ideal, 4)]);
        let proud = sizes
            .clone()
            .find(|&size| self.pins(size).is_some_and(|(_, beyond)| beyond > 0.0));
        proud.or_else(|| sizes.find(|&size| self.pins(size).is_some()))
    }
}

/// Adds the span, the size over pins and the chord of member `index` of `count`.
pub(super) fn measure(
    reader: &mut Reader,
    (index, count): (usize, usize),
    member: &Member,
    teeth: &Teeth,
    figures: &mut Figures,
) -> Result<(), Refusal> {
    let gear = member.gear();
    let [low, high] = [teeth.form_height(0.0), teeth.outline.tip(0.0)]
        .map(|height| 2.0 * teeth.chart.meridian(0.0, height).x);
    let gauge = Gauge {
        member,
        flank: [low.min(high), low.max(high)],
    };
    let mut chosen = |input: Input, best: Option<f64>, fits: &dyn Fn(f64) -> bool| {
        let given = reader
            .spread(input, count)?
            .unwrap_or_else(|| vec![0.0; count]);
        // One value serves the parts that can be measured so.
        let skipped = best.is_none()
            && index > 0
            && reader.peek(input).is_some_and(|values| values.len() == 1);
        reader.take(input);
        if given[index] == 0.0 || skipped {
            return Ok(best);
        }
        let [low, high] = gauge.flank.map(short);
        let why = match member.tool {
            Tool::Mill(_) => "a rack".to_owned(),
            Tool::Pinion(_) if input == Input::SpanTeeth => "a ring".to_owned(),
            _ => format!(
                "the {}'s flanks, which lie between diameters of {low} and {high} mm",
                member.name
            ),
        };
        let reason = format!("{input} {} does not measure {why}", short(given[index]));
        let refusal = || {
            Refusal::with_change(
                input,
                reason,
                Change::of_part(input, &given, index, best.unwrap_or(0.0)),
            )
        };
        fits(given[index])
            .then_some(Some(given[index]))
            .ok_or_else(refusal)
    };
    let round = gear.teeth.is_finite();
    let span = chosen(
        Input::SpanTeeth,
        round.then(|| gauge.best_span()).flatten(),
        &|teeth| round && gauge.span(teeth).is_some(),
    )?;
    let pin = chosen(
        Input::PinDiameter,
        round.then(|| gauge.best_pin()).flatten(),
        &|pin| round && gauge.pins(pin).is_some(),
    )?;
    figures
        .put(q::SPAN_TEETH, span.map(|teeth| teeth as u32))
        .put(
            q::SPAN,
            span.and_then(|teeth| gauge.span(teeth)).map(|s| s.length),
        );
    figures.put(q::PIN_DIAMETER, pin).put(
        if gear.teeth > 0.0 {
            q::OVER_PINS
        } else {
            q::BETWEEN_PINS
        },
        pin.and_then(|pin| gauge.pins(pin))
            .map(|(size, _)| size.length),
    );
    let (thickness, height) = if round {
        inspection::chordal_thickness_and_height(gear)
    } else {
        (gear.tooth_thickness(), gear.addendum())
    };
    figures
        .put(q::CHORDAL_THICKNESS, thickness)
        .put(q::CHORDAL_HEIGHT, height);
    Ok(())
}
