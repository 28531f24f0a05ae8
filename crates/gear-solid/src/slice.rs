//! Sections of a part, along its axis and across it.

use gear_math::solve::steps_between;
use gear_profile::{Place, Vec2};

use crate::body::Body;
use crate::bore::Bore;
use crate::solid::Solid;

/// The chords that follow a root that is curved in the axial section.
const ROOT_CHORDS: usize = 12;

/// A part cut by the plane y = 0, with its teeth left clear as ISO 2203 has it.
///
/// Points are (x, z), so x is negative in one half. A rack is cut across, and its points are (y, z).
#[derive(Clone, Debug, Default)]
pub struct AxialSection {
    /// The closed outlines of the material that is cut, which ends at the roots. One that lies
    /// inside another is a hole in it.
    pub outlines: Vec<Vec<Vec2>>,
    /// Where a hollow opens into a flat face, the far edge of its mouth.
    pub mouths: Vec<[Vec2; 2]>,
    /// The sharp edges that run along a hollow behind the plane, as a keyway's does.
    pub creases: Vec<[Vec2; 2]>,
}

impl Solid {
    /// The section along the axis.
    pub fn axial_section(&self) -> AxialSection {
        let teeth = self.teeth();
        let levels = self.face_levels();
        let (ends, walls) = match &self.body {
            Body::Bar { back } => (Default::default(), [*back; 2]),
            Body::Turned { ends, wall } => {
                let reach = wall.as_ref().map_or(0.0, |wall| wall.reach());
                let walls = self.bore().map_or([-reach, reach], Bore::walls);
                (ends.clone(), walls)
            }
        };
        let [heel, toe] = ends;
        let mut profile: Vec<Vec2> = heel.into_iter().rev().collect();
        for band in &teeth.bands {
            let is_straight = band.straight_tip && band.straight_root;
            let chords = if is_straight { 1 } else { ROOT_CHORDS };
            let alongs = steps_between(band.span[0], band.span[1], chords);
            profile.extend(alongs.map(|along| teeth.root_point(along)));
        }
        profile.extend(toe);
        let half = |wall: f64, sign: f64| {
            let [first, last] = levels.map(|z| Vec2::new(wall, z));
            let between = profile.iter().map(|at| Vec2::new(sign * at.x, at.y));
            let outline = [first].into_iter().chain(between).chain([last]);
            outline.collect::<Vec<Vec2>>()
        };
        let [near_wall, far_wall] = walls;
        let mut section = AxialSection::default();
        let mut outline = half(far_wall, 1.0);
        if teeth.chart.is_rack() {
            section.outlines.push(outline);
        } else if near_wall == 0.0 {
            outline.extend(half(near_wall, -1.0).into_iter().rev());
            section.outlines.push(outline);
        } else {
            section.outlines = vec![outline, half(near_wall, -1.0)];
            section.mouths = levels.map(|z| walls.map(|x| Vec2::new(x, z))).to_vec();
        }
        if let Some(Bore::Keyed {
            diameter, width, ..
        }) = self.bore()
        {
            let x = (diameter * diameter - width * width).sqrt() / 2.0;
            section.creases.push(levels.map(|z| Vec2::new(x, z)));
        }
        section
    }

    /// The edges of the flat faces that are seen from above, from the top of the highest teeth
    /// upward, as closed polygons within `tolerance`. Teeth that end on cones have no such edge.
    pub fn top_contours(&self, tolerance: f64) -> Vec<Vec<Vec2>> {
        let teeth = self.teeth();
        let top = teeth.outline.width() / 2.0 * teeth.chart.up.x;
        let mut contours = Vec::new();
        if teeth.chart.has_flat_ends() {
            contours.push(self.face_outline(top, tolerance));
        }
        let hub = self.hub().map(|hub| hub.diameter);
        let outside = teeth.chart.is_ring().then(|| 2.0 * self.extent().x);
        let rounds = hub.into_iter().chain(outside);
        let rounds = rounds.map(|diameter| Bore::Round { diameter });
        for bore in rounds.chain(self.bore()) {
            contours.push(bore.contour().polygon(tolerance.min(0.02 * teeth.module)));
        }
        contours
    }

    /// For the writers alone.
    #[doc(hidden)]
    pub fn face_outline(&self, along: f64, tolerance: f64) -> Vec<Vec2> {
        let teeth = self.teeth();
        let pitch = teeth.section(along, tolerance);
        let at = |tooth: u32, place: &Place| {
            let angle = place.angle + f64::from(tooth) * teeth.pitch;
            teeth.chart.point(Place { angle, ..*place }).xy()
        };
        let mut points = Vec::new();
        for tooth in 0..teeth.count {
            let places = &pitch[..pitch.len() - 1];
            points.extend(places.iter().map(|place| at(tooth, place)));
        }
        if let Body::Bar { back } = self.body {
            let end = at(teeth.count, &pitch[0]);
            points.extend([end, Vec2::new(end.x, back), Vec2::new(points[0].x, back)]);
        }
        points
    }
}
