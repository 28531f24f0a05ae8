//! Measures what is near to holes along Z.
//!
//! Nearly all that a hole must avoid is round about the axis, and so is a *band* of radii. The rest
//! is the next hole, the windows, and the ends of a sector or a rack. For any circle that gives the
//! nearest of each, and so the largest holes that fit on it.

use std::f64::consts::{FRAC_PI_2, TAU};

use gear_profile::{Teeth, Vec2};
use gear_solid::{Blank, Facing, Features, Section, Spokes, Stage, polar};

use super::hollow::{core_landmark, core_radius};
use super::site::{Roots, tip_radius};
use crate::fault::Landmark;

/// Radii at which no hole may lie. A turned wall is a band of no width.
#[derive(Clone, Copy)]
struct Band {
    from: f64,
    to: f64,
    /// What is met on coming from the axis, and from outside.
    sides: [Landmark; 2],
}

impl Band {
    fn new(from: f64, to: f64, landmark: Landmark) -> Self {
        let sides = [landmark; 2];
        Self { from, to, sides }
    }

    fn wall(radius: f64, landmark: Landmark) -> Self {
        Self::new(radius, radius, landmark)
    }

    fn near(self, radius: f64) -> Near {
        let [inner_side, outer_side] = self.sides;
        if self.from - radius > radius - self.to {
            Near::new(self.from - radius, inner_side)
        } else {
            Near::new(radius - self.to, outer_side)
        }
    }
}

/// Something that is so far from the centre of a hole. Of the next hole, it is its centre.
#[derive(Clone, Copy)]
pub(super) struct Near {
    distance: f64,
    pub landmark: Landmark,
}

impl Near {
    fn new(distance: f64, landmark: Landmark) -> Self {
        Self { distance, landmark }
    }

    /// The share of a hole's diameter that the distance must hold.
    fn share(self) -> f64 {
        if self.landmark == Landmark::Holes {
            1.0
        } else {
            0.5
        }
    }

    /// The wall that holes of this diameter leave toward it.
    pub fn wall(self, diameter: f64) -> f64 {
        self.distance - self.share() * diameter
    }

    /// The diameter that leaves this wall.
    pub fn diameter_for(self, wall: f64) -> f64 {
        (self.distance - wall) / self.share()
    }
}

/// The angle that a sector's holes are spread over.
#[derive(Clone, Copy)]
struct Wedge {
    half_angle: f64,
    /// Inside this radius there is material all round.
    boss: f64,
}

/// The room for so many holes on a circle.
pub(super) struct CircleRoom<'a> {
    count: u32,
    bands: Vec<Band>,
    spokes: Option<&'a Spokes>,
    wedge: Option<Wedge>,
    /// The least and the greatest radius at which there may be any.
    pub span: [f64; 2],
}

/// The radius at which the flat faces under a section's teeth end.
fn edge_of_flats(section: &Section) -> f64 {
    let teeth = &section.teeth;
    let roots = Roots::of(teeth).radius;
    if teeth.chart.has_flat_ends() {
        return roots;
    }
    let [back, front] = section.faces();
    let under_tips = Roots::at_end(teeth, Facing::Up).radius;
    roots.min(back.x).min(front.x).min(under_tips)
}

/// The bands of a blank's teeth and necks, and the radius at which its flat faces end.
fn bands_of_blank(blank: &Blank, wheel: usize) -> (Vec<Band>, f64) {
    let mut bands = Vec::new();
    for (index, section) in blank.sections.iter().enumerate() {
        let tips = tip_radius(&section.teeth);
        bands.push(Band {
            from: Roots::of(&section.teeth).radius,
            to: tips,
            sides: [Landmark::Roots, Landmark::Teeth],
        });
        // Holes may pass outside a smaller cone, but not through its end cones.
        if index != wheel && !section.teeth.chart.has_flat_ends() {
            let [back, _] = section.faces();
            let outside = tips.max(back.x);
            bands.push(Band::new(
                edge_of_flats(section),
                outside,
                Landmark::Outside,
            ));
        }
    }
    let corners = blank.open_stages().unwrap_or_default().iter();
    bands.extend(corners.filter_map(|stage| match stage {
        Stage::Corner(corner) => Some(Band::wall(corner.x, Landmark::Outside)),
        Stage::Teeth(_) => None,
    }));
    (bands, edge_of_flats(&blank.sections[wheel]))
}

/// The bands of what has been placed about the axis.
fn bands_of_features(features: &Features) -> Vec<Band> {
    let core = Band::new(
        f64::NEG_INFINITY,
        core_radius(features),
        core_landmark(features),
    );
    let mut bands = vec![core];
    if let Some(hub) = features.hub {
        let radius = hub.diameter / 2.0;
        // Holes may pass through a hub, unless it is drilled across.
        let is_drilled = features.set_screws.is_some() || features.cross_hole.is_some();
        let from = if is_drilled {
            f64::NEG_INFINITY
        } else {
            radius
        };
        bands.push(Band::new(from, radius, Landmark::Hub));
    }
    if let Some(pins) = &features.pins {
        let [inside, outside] = pins.reach();
        bands.push(Band::new(inside, outside, Landmark::Pins));
    }
    if let Some(web) = features.web {
        bands.push(Band::wall(web.inner, Landmark::Hub));
        bands.push(Band::wall(web.outer, Landmark::Rim));
    }
    bands
}

impl<'a> CircleRoom<'a> {
    /// In a blank whose largest section has the index `wheel`, with these other features.
    pub fn new(count: u32, blank: &Blank, wheel: usize, features: &'a Features, rim: f64) -> Self {
        let section = &blank.sections[wheel];
        let root = Roots::of(&section.teeth).radius;
        let mut boss = 0.0;
        let mut bands = Vec::new();
        let span = if section.teeth.chart.is_ring() {
            bands.push(Band::new(f64::NEG_INFINITY, root, Landmark::Roots));
            [root, root + rim]
        } else {
            let (of_blank, edge) = bands_of_blank(blank, wheel);
            bands = [of_blank, bands_of_features(features)].concat();
            if let Some(sector) = section.sector {
                boss = sector.back;
                bands.push(Band::wall(boss, Landmark::Hub));
            }
            [core_radius(features), edge]
        };
        let [_, edge] = span;
        bands.push(Band::new(edge, f64::INFINITY, Landmark::Outside));
        Self {
            count,
            bands,
            spokes: features.spokes.as_ref(),
            wedge: section.sector.map(|sector| Wedge {
                half_angle: sector.half_angle(&section.teeth),
                boss,
            }),
            span,
        }
    }

    /// Half the angle of the wedge that holes at this radius are spread over, unless they go all
    /// round.
    fn half_angle_at(&self, radius: f64) -> Option<f64> {
        let wedge = self.wedge.filter(|wedge| radius > wedge.boss)?;
        Some(wedge.half_angle)
    }

    /// The angle from one hole to the next.
    fn spacing(&self, radius: f64) -> f64 {
        let whole = self.half_angle_at(radius).map_or(TAU, |half| 2.0 * half);
        whole / f64::from(self.count)
    }

    /// The holes' centres at this radius: the first on +X, or on a wedge at the middles of equal
    /// shares of it.
    pub fn centers(&self, radius: f64) -> Vec<Vec2> {
        let spacing = self.spacing(radius);
        let first = self
            .half_angle_at(radius)
            .map_or(0.0, |half| spacing / 2.0 - half);
        let center = |hole| polar(radius, first + spacing * f64::from(hole));
        (0..self.count).map(center).collect()
    }

    /// All that is near to holes at this radius.
    pub fn near(&self, radius: f64) -> Vec<Near> {
        let mut near: Vec<Near> = self.bands.iter().map(|band| band.near(radius)).collect();
        let half_spacing = (self.spacing(radius) / 2.0).min(FRAC_PI_2);
        if self.count > 1 {
            near.push(Near::new(
                2.0 * radius * half_spacing.sin(),
                Landmark::Holes,
            ));
        }
        if self.half_angle_at(radius).is_some() {
            near.push(Near::new(radius * half_spacing.sin(), Landmark::Outside));
        }
        let mut to_windows = f64::INFINITY;
        if let Some(spokes) = self.spokes {
            for center in self.centers(radius) {
                to_windows = to_windows.min(spokes.clearance(center));
            }
        }
        near.push(Near::new(to_windows, Landmark::Windows));
        near
    }
}

/// The centres of so many holes along a rack, midway in its rim, and all that is near to them.
pub(super) fn along_rack(count: u32, teeth: &Teeth, rim: f64) -> (Vec<Vec2>, Vec<Near>) {
    let length = teeth.pitch * f64::from(teeth.count);
    let spacing = length / f64::from(count);
    let level = teeth.root_point(0.0).x - rim / 2.0;
    let center = |hole| Vec2::new(spacing * (f64::from(hole) + 0.5) - length / 2.0, level);
    // The ends follow the slant of the teeth, and come in by this much.
    let mut slant = 0.0_f64;
    for band in &teeth.bands {
        for v in [0.0, 1.0] {
            slant = slant.max((band.patches[0].point(0.0, v).x - length / 2.0).abs());
        }
    }
    let mut near = vec![
        Near::new(rim / 2.0, Landmark::Roots),
        Near::new(spacing / 2.0 - slant, Landmark::Outside),
    ];
    if count > 1 {
        near.push(Near::new(spacing, Landmark::Holes));
    }
    ((0..count).map(center).collect(), near)
}
