//! Faces that are added to a shell as a feature would add them, and that no reader knows of.

use std::f64::consts::{FRAC_PI_2, PI};

use gear_math::solve::steps_between;
use gear_profile::{Vec2, Vec3, frame};
use gear_solid::{
    Bore, Brep, Carrier, Contour, Curve, EdgeUse, FaceShape, Feature, Hub, NoRoom, Revolved,
    Segment, Solid, Surface, back, reversed, to_truck,
};
use truck_modeling::{BSplineCurve, KnotVec};

use crate::tests::sound::{
    TOLERANCE, area, assert_sound, cylinder, plain, prism, rack_teeth, stack, teeth, toothed,
};

fn polar(radius: f64, angle: f64) -> Vec2 {
    Vec2::new(angle.cos(), angle.sin()) * radius
}

/// The window between two radii and two angles. Its inner arc runs clockwise.
fn window([inner, outer]: [f64; 2], [from, to]: [f64; 2]) -> Contour {
    let axis = Vec2::zeros();
    let segments = vec![
        Segment::line(polar(inner, from), polar(outer, from)),
        Segment::arc(axis, polar(outer, from), polar(outer, to)),
        Segment::line(polar(outer, to), polar(inner, to)),
        Segment::arc(axis, polar(inner, from), polar(inner, to)).reversed(),
    ];
    Contour { segments }
}

#[test]
fn a_wheel_takes_holes_and_a_window_off_its_axis() {
    let teeth = teeth(60.0, 5.0, 20.0);
    let hub = Hub {
        diameter: 16.0,
        length: 4.0,
    };
    let features = vec![
        Feature::Bore(Bore::Round { diameter: 8.0 }),
        Feature::Hub(hub),
    ];
    let mut brep = stack(vec![toothed(&teeth)], features).brep().clone();
    for angle in [0.0, 1.0, 2.0] {
        brep.pierce(&Contour::circle(polar(20.0, angle), 3.0))
            .unwrap();
    }
    brep.pierce(&window([12.0, 26.0], [4.0, 5.0])).unwrap();
    let holes = cylinder(8.0, 9.0) + 3.0 * cylinder(6.0, 5.0);
    let window = (26.0 * 26.0 - 12.0 * 12.0) / 2.0 * 5.0;
    let volume = prism(&teeth) + cylinder(16.0, 4.0) - holes - window;
    assert_sound(&brep, volume, 5);

    // The section passes through the first hole, and so falls into three pieces.
    let section = brep.axial_section();
    assert_eq!(section.outlines.len(), 3);
    let cut: f64 = section.outlines.iter().map(|outline| area(outline)).sum();
    let wanted = (2.0 * teeth.root_point(0.0).x - 8.0 - 6.0) * 5.0 + (16.0 - 8.0) * 4.0;
    assert!((cut - wanted).abs() < 1e-6, "{cut} is not {wanted}");
    assert_eq!(section.mouths.len(), 4);

    // The shadow has every hole, and no hub.
    let shadow = brep.silhouette(TOLERANCE).unwrap();
    let holes = shadow.iter().filter(|outline| !outline.is_toothed);
    let open: f64 = holes.map(|outline| -outline.contour.area()).sum();
    assert_eq!(shadow.len(), 6);
    assert!((open - (PI * (16.0 + 27.0) + window / 5.0)).abs() < 1e-6);
}

#[test]
fn a_rack_takes_holes_in_its_bar() {
    let rack = Solid::gear(rack_teeth(8, 4.0), Carrier::Bar { rim: 5.0 }, vec![]).unwrap();
    let mut brep = rack.brep().clone();
    for x in [-6.0, 6.0] {
        brep.pierce(&Contour::circle(Vec2::new(x, -3.75), 1.5))
            .unwrap();
    }
    assert_sound(&brep, rack.volume() - 2.0 * cylinder(3.0, 4.0), 2);
    assert_eq!(brep.silhouette(TOLERANCE).unwrap().len(), 3);
}

#[test]
fn a_hole_must_stay_clear_of_edges_teeth_and_other_holes() {
    let layers = [teeth(60.0, 4.0, 0.0), teeth(20.0, 4.0, 0.0)];
    let mut brep = stack(layers.iter().map(toothed).collect(), vec![])
        .brep()
        .clone();
    let mut drill = |x: f64, radius: f64| brep.pierce(&Contour::circle(Vec2::x() * x, radius));
    assert_eq!(drill(28.0, 2.0), Err(NoRoom), "through the large roots");
    assert_eq!(drill(11.5, 1.0), Err(NoRoom), "through the small tips");
    assert_eq!(drill(50.0, 2.0), Err(NoRoom), "beside the part");
    assert_eq!(drill(20.0, 1.0), Ok(()));
    assert_eq!(drill(21.0, 1.0), Err(NoRoom), "through that hole");
    assert_eq!(drill(20.0, 3.0), Err(NoRoom), "round that hole");
}

const SHAFT_RADIUS: f64 = 6.0;
const SHAFT_LENGTH: f64 = 14.0;
const HOLE_RADIUS: f64 = 2.5;

/// The point at the angle `t` round a hole along Y, where it meets the shaft on the side `sign`.
fn on_mouth(t: f64, sign: f64) -> Vec3 {
    let x = HOLE_RADIUS * t.sin();
    let y = (SHAFT_RADIUS * SHAFT_RADIUS - x * x).sqrt();
    Vec3::new(x, sign * y, SHAFT_LENGTH / 2.0 + HOLE_RADIUS * t.cos())
}

/// Half of that mouth, from the angle `from`, in cubic Hermite pieces.
fn half_mouth(from: f64, sign: f64) -> Curve {
    const PIECES: usize = 48;
    const DIFFERENCE: f64 = 1e-5;
    let step = PI / PIECES as f64;
    let mut controls = Vec::new();
    let mut knots = vec![0.0];
    for share in steps_between(0.0, 1.0, PIECES) {
        let t = from + PI * share;
        let point = on_mouth(t, sign);
        let change = on_mouth(t + DIFFERENCE, sign) - on_mouth(t - DIFFERENCE, sign);
        let handle = change / (2.0 * DIFFERENCE) * step / 3.0;
        controls.extend([point - handle, point, point + handle].map(to_truck));
        knots.extend([share; 3]);
    }
    knots.push(1.0);
    let controls = controls[1..controls.len() - 1].to_vec();
    Curve::Spline(BSplineCurve::new(KnotVec::from(knots), controls))
}

/// Adds the two halves of a mouth, which run counter-clockwise about +Y.
fn add_mouth(brep: &mut Brep, sign: f64) -> [EdgeUse; 2] {
    let [top, bottom] = [0.0, PI].map(|t| brep.add_vertex(on_mouth(t, sign)));
    [
        brep.add_edge(top, bottom, half_mouth(0.0, sign)),
        brep.add_edge(bottom, top, half_mouth(PI, sign)),
    ]
}

/// A shaft with a hole right through it along Y.
fn cross_drilled_shaft() -> Brep {
    let shaft = stack(vec![plain(2.0 * SHAFT_RADIUS, SHAFT_LENGTH)], vec![]);
    let mut brep = shaft.brep().clone();
    let faces = brep.faces().iter();
    let is_round =
        |face: &gear_solid::Face| matches!(face.surface, FaceShape::Surface(Surface::Revolved(_)));
    let far_half = faces.clone().position(is_round).unwrap();
    let near_half = far_half + 1;
    let near = add_mouth(&mut brep, -1.0);
    let far = add_mouth(&mut brep, 1.0);
    brep.add_hole(near_half, near.to_vec());
    brep.add_hole(far_half, reversed(&far));

    let wall = Surface::Revolved(Revolved {
        frame: frame(Vec3::z(), Vec3::y(), Vec3::z() * SHAFT_LENGTH / 2.0),
        from: Vec2::new(HOLE_RADIUS, SHAFT_RADIUS),
        to: Vec2::new(HOLE_RADIUS, -SHAFT_RADIUS),
    });
    let seams = [0, 1].map(|half| brep.add_line(brep.start(far[half]), brep.start(near[half])));
    for (half, other) in [(0, 1), (1, 0)] {
        let round = vec![far[half], seams[other], back(near[half]), back(seams[half])];
        brep.add_face(vec![round], wall);
    }
    brep
}

#[test]
fn a_cylinder_takes_a_radial_hole() {
    // The hole's volume is ∫ 4 √(r² − x²) √(R² − x²) dx. With x = r sin t the integrand is
    // periodic, so equal steps converge quickly.
    const STEPS: usize = 64;
    let slab = |t: f64| 4.0 * (HOLE_RADIUS * t.cos()).powi(2) * on_mouth(t, 1.0).y;
    let slabs = steps_between(-FRAC_PI_2, FRAC_PI_2, STEPS).map(slab);
    let hole = slabs.sum::<f64>() * PI / STEPS as f64;
    let brep = cross_drilled_shaft();
    let mesh = assert_sound(&brep, cylinder(2.0 * SHAFT_RADIUS, SHAFT_LENGTH) - hole, 1);

    // The middle of every side lies near the shaft, the hole or an end.
    for &[a, b, c] in &mesh.triangles {
        for side in [[a, b], [b, c], [c, a]] {
            let [from, to] = side.map(|corner| mesh.vertices[corner as usize]);
            let point = (from + to) / 2.0;
            let from_middle = point.z - SHAFT_LENGTH / 2.0;
            let misses = [
                point.xy().norm() - SHAFT_RADIUS,
                point.x.hypot(from_middle) - HOLE_RADIUS,
                from_middle.abs() - SHAFT_LENGTH / 2.0,
            ];
            assert!(misses.iter().any(|miss| miss.abs() <= TOLERANCE), "{point}");
        }
    }

    // The section shows it end on, as a hole.
    let section = brep.axial_section();
    let mut areas: Vec<f64> = section.outlines.iter().map(|line| area(line)).collect();
    areas.sort_by(f64::total_cmp);
    let [hole, whole] = areas[..] else {
        panic!("{areas:?}");
    };
    assert!((hole + PI * HOLE_RADIUS * HOLE_RADIUS).abs() < 0.02);
    assert!((whole - 2.0 * SHAFT_RADIUS * SHAFT_LENGTH).abs() < 1e-6);
}

#[test]
fn a_loop_that_no_other_face_shares_leaves_the_shell_open() {
    let mut brep = stack(vec![plain(2.0 * SHAFT_RADIUS, SHAFT_LENGTH)], vec![])
        .brep()
        .clone();
    let mouth = add_mouth(&mut brep, 1.0);
    brep.add_hole(0, mouth.to_vec());
    assert!(!brep.is_closed());
}
