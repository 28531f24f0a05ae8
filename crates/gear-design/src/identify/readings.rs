//! What was measured on a gear, read from text.

use crate::design::read_number;
use crate::input::{MOST_TEETH, Quantity, STEEPEST_HELIX, Unit};
use crate::refusal::Refusal;

/// A tooth count. Fewer than four teeth make no standard gear.
const TEETH: Quantity = Quantity {
    unit: Unit::Count,
    least: 4.0,
    most: MOST_TEETH,
};

/// A measured length in mm: from the last figure that calipers show to beyond any gear.
const LENGTH: Quantity = Quantity {
    unit: Unit::Length,
    least: 0.01,
    most: 1e6,
};

/// A helix angle that a design can have.
const HELIX_ANGLE: Quantity = Quantity {
    unit: Unit::Angle,
    least: 0.0,
    most: STEEPEST_HELIX,
};

/// What was measured on a spur or helical gear. Lengths and angles are texts, as
/// [`Design::set`](crate::Design::set) takes them.
///
/// ```
/// let matches = gear_design::Readings::new("24", "51.9")?.identify()?;
/// assert_eq!(matches[0].design().to_command(), "gear spur -m 2 -z 24");
/// # Ok::<(), gear_design::Refusal>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Readings {
    pub(super) teeth: f64,
    /// What calipers read across the tips, in mm.
    pub(super) tip_diameter: f64,
    /// None, one or two.
    pub(super) spans: Vec<Span>,
    /// In degrees. It is 0 for a spur gear.
    pub(super) helix_angle: f64,
    pub(super) mate: Option<Mate>,
}

/// A reading over the flanks of several teeth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Span {
    /// In mm.
    pub length: f64,
    /// How many teeth lay between the jaws, if they were counted.
    pub teeth: Option<u32>,
}

/// The gear that the measured one runs with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Mate {
    pub teeth: f64,
    /// In mm.
    pub center_distance: f64,
}

impl Readings {
    /// The tooth count, and what calipers read across the tips. With an odd count that is less than
    /// the tip diameter, and either may be given.
    pub fn new(teeth: &str, tip_diameter: &str) -> Result<Self, Refusal> {
        Ok(Self {
            teeth: read_number("--teeth", teeth, TEETH)?,
            tip_diameter: read_number("--tip-diameter", tip_diameter, LENGTH)?,
            spans: Vec::new(),
            helix_angle: 0.0,
            mate: None,
        })
    }

    /// Adds a span, in place of any given before. Without its tooth count, the one that fits best
    /// is taken.
    pub fn with_span(mut self, span: &str, teeth: Option<&str>) -> Result<Self, Refusal> {
        self.spans = vec![self.read_span(span, teeth)?];
        Ok(self)
    }

    /// Adds two spans over different counts of teeth, in place of any given before. They differ by
    /// whole base pitches whatever the wear and the shift, which tells the pressure angle.
    pub fn with_spans(
        mut self,
        spans: [&str; 2],
        teeth: Option<[&str; 2]>,
    ) -> Result<Self, Refusal> {
        let [first_length, second_length] = spans;
        let first = self.read_span(first_length, teeth.map(|[count, _]| count))?;
        let second = self.read_span(second_length, teeth.map(|[_, count]| count))?;
        if let Some(count) = first.teeth
            && first.teeth == second.teeth
        {
            let reason = format!("--span-teeth is {count} for both spans, and they must differ");
            let remedy = "measure one of them over more teeth or fewer, or give only one";
            return Err(Refusal::new(None, reason, remedy));
        }
        self.spans = vec![first, second];
        Ok(self)
    }

    fn read_span(&self, span: &str, teeth: Option<&str>) -> Result<Span, Refusal> {
        let fewer_than_all = Quantity {
            unit: Unit::Count,
            least: 1.0,
            most: self.teeth - 1.0,
        };
        let teeth = match teeth {
            Some(text) => Some(read_number("--span-teeth", text, fewer_than_all)? as u32),
            None => None,
        };
        let length = read_number("--span", span, LENGTH)?;
        Ok(Span { length, teeth })
    }

    /// Adds the helix angle on the reference cylinder.
    pub fn with_helix_angle(mut self, angle: &str) -> Result<Self, Refusal> {
        self.helix_angle = read_number("--helix-angle", angle, HELIX_ANGLE)?;
        Ok(self)
    }

    /// Adds the mate's tooth count and the distance between the two axes.
    pub fn with_mate(mut self, teeth: &str, center_distance: &str) -> Result<Self, Refusal> {
        self.mate = Some(Mate {
            teeth: read_number("--mate-teeth", teeth, TEETH)?,
            center_distance: read_number("--center-distance", center_distance, LENGTH)?,
        });
        Ok(self)
    }
}
