//! Gives fitted teeth the body that carries them.

use gear_profile::ChartShape;
use gear_solid::{Carrier, Feature, Solid};

use super::finished::CutShape;
use super::teeth::Fitted;
use super::walls::Walls;
use crate::fault::{Fault, TeethFault};
use crate::spec::{Settled, Spec};

/// Adds the bodies of a spec's parts, in order.
pub struct Bodies<'a> {
    pub spec: &'a Spec,
    pub settled: &'a mut Settled,
}

impl Bodies<'_> {
    /// The shape of the part with this index.
    pub fn add(&mut self, index: usize, fitted: Fitted) -> Result<CutShape, Fault> {
        let tip_concerns = fitted.concerns();
        let name = fitted.blank.name;
        let mut walls = Walls::new(index, &name, &fitted.teeth);
        let features = self.features(index, &mut walls)?;
        let mut rim = None;
        let mut settle_rim = || self.rim(&mut walls).inspect(|&settled| rim = Some(settled));
        let carrier = match fitted.teeth.chart.shape {
            ChartShape::External => Carrier::Disc,
            ChartShape::Cone => Carrier::Cone { rim: settle_rim()? },
            ChartShape::Ring => Carrier::Ring { rim: settle_rim()? },
            ChartShape::Rack => Carrier::Bar { rim: settle_rim()? },
        };
        let wall_concerns = walls.concerns;
        let solid = Solid::gear(fitted.teeth, carrier, features).map_err(|cause| {
            let part = name.clone();
            TeethFault::NoSolid { part, cause }
        })?;
        Ok(CutShape {
            name,
            form: fitted.blank.form,
            solid,
            uncorrected: fitted.uncorrected,
            rim,
            gave_way: fitted.gave_way_to.is_some(),
            tip_concerns,
            wall_concerns,
        })
    }

    fn features(&self, index: usize, walls: &mut Walls) -> Result<Vec<Feature>, Fault> {
        let part = &self.spec.parts[index];
        let mut features = Vec::new();
        let mut bore_reach = 0.0;
        if let Some(nominal) = part.bore {
            let bore = nominal.widened(self.spec.bore_allowance);
            walls.check_bore(nominal, bore)?;
            bore_reach = bore.reach();
            features.push(Feature::Bore(bore));
        }
        if let Some(hub) = part.hub {
            walls.check_hub(hub, bore_reach)?;
            features.push(Feature::Hub(hub));
        }
        Ok(features)
    }

    /// A set has one rim, so both parts of a bevel pair take the first one's default.
    fn rim(&mut self, walls: &mut Walls) -> Result<f64, Fault> {
        let known = self.spec.rim.or(self.settled.rim);
        let rim = known.unwrap_or_else(|| walls.sound_rim());
        self.settled.rim = Some(rim);
        walls.check_rim(rim)?;
        Ok(rim)
    }
}
