//! Shafts that pass other gears, which no train has.

use gear_math::Angle;
use gear_profile::Pose;

use crate::fault::{Fault, FrameFault};
use crate::frame::plates;
use crate::kinds::assemble;
use crate::model::Assembly;
use crate::spec::{Arrangement, Helix, PartSpec, Settled, Size, Spec, TeethSpec};

/// Gears of module 1 and 10 mm wide, with these counts and at these places.
fn gears_at(gears: &[(u32, [f64; 3])]) -> Assembly {
    let part = |&(teeth, _): &(u32, _)| PartSpec {
        teeth,
        face_width: Some(10.0),
        ..PartSpec::default()
    };
    let spec = Spec {
        arrangement: Arrangement::Train {
            helix: Helix::NONE,
            layout: vec![Angle::ZERO; gears.len() - 1],
            plates: None,
        },
        teeth: TeethSpec {
            size: Size::Module(1.0),
            pressure_angle: Angle::from_degrees(20.0),
            addendum: 1.0,
            dedendum: 1.25,
            root_radius: None,
            backlash: 0.1,
            balanced: false,
            center_distance: None,
        },
        parts: gears.iter().map(part).collect(),
        accuracy: None,
        bore_allowance: 0.0,
        rim: None,
        tolerance: None,
    };
    let mut assembly = assemble(&spec, &mut Settled::default()).unwrap().assembly;
    for (part, &(_, [x, y, z])) in assembly.parts.iter_mut().zip(gears) {
        part.placement = Pose::translation(x, y, z);
    }
    assembly
}

#[test]
fn a_shaft_may_not_pass_through_a_gear_on_another_level() {
    // The pinion's shaft is 7 mm, or at the least 3, and the wheel's tips reach 31 mm.
    let apart = |x| gears_at(&[(20, [0.0; 3]), (60, [x, 0.0, 20.0])]);
    for (x, shaft) in [(34.7, 7.0), (34.5, 6.0), (32.7, 3.0)] {
        assert_eq!(plates::add(&mut apart(x), 3.0, &[]).unwrap()[0], shaft);
    }
    let Err(Fault::Frame(FrameFault::ShaftThroughGear { shaft_of, gear, .. })) =
        plates::add(&mut apart(32.5), 3.0, &[])
    else {
        panic!("the shaft passes");
    };
    assert_eq!([shaft_of, gear], ["pinion", "wheel"]);
}

#[test]
fn two_stubs_share_a_hole_and_leave_room_between_them() {
    let with_wheel_at =
        |z| gears_at(&[(20, [0.0; 3]), (60, [32.0, 0.0, z]), (20, [0.0, 0.0, 30.0])]);
    let holes = plates::add(&mut with_wheel_at(15.0), 3.0, &[]).unwrap();
    assert_eq!(holes, [7.0, 20.0]);
    assert!(plates::check_shafts(&with_wheel_at(45.0)).is_err());
}
