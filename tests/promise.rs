//! A design is refused with a value that works, or its parts are sound and its pairs roll.

use gear_design::{Input, Kind};
use xtask::shell::{Point, Shell};
use xtask::trial::{self, Outcome};
use xtask::{fixtures, random};

use crate::support::{assert_near, figure, gears, shell};

fn assert_sound(line: &str) {
    match trial::run(line) {
        Ok(Outcome::Sound(_)) => {}
        Ok(Outcome::Refused(refusal)) => panic!("{line}: refused: {refusal}"),
        Err(fault) => panic!("{line}: {fault}"),
    }
}

#[test]
fn realistic_designs_are_sound() {
    (0..140)
        .filter(|&seed| random::is_realistic(seed))
        .for_each(|seed| assert_sound(&random::design(seed)));
}

#[test]
fn designs_at_the_edges_are_sound_or_refused_with_a_remedy_that_works() {
    let mut remedies = 0;
    for line in (0..140)
        .filter(|&seed| !random::is_realistic(seed))
        .map(random::design)
    {
        if let Outcome::Refused(refusal) =
            trial::run(&line).unwrap_or_else(|fault| panic!("{line}: {fault}"))
        {
            remedies += usize::from(trial::remedied(&line, &refusal).is_some());
        }
    }
    assert!(remedies >= 5, "only {remedies} remedies were tried");
}

#[test]
fn a_remedy_mends_every_fault_in_its_way() {
    for (line, remedy) in [
        ("ring -m 2 -z 60 20", "it works with --teeth 20 60"),
        ("worm -m 2 -z 30 2", "it works with --teeth 2 30"),
        (
            "spur -m 2 -z 20 40 --bore 10 --bore-shape d --flat 2",
            "it works with --flat 9 9",
        ),
        (
            "spur -m 2 -z 20 --backlash 9 --bore 40",
            "it works with --backlash 0.2 --bore 30",
        ),
        (
            "spur -m 2 -z 4 --ratio 1.25",
            "it works with --teeth 8 10 and without --ratio",
        ),
        (
            "crossed -m 2 -z 20 30 --face-width 1",
            "it works without --face-width",
        ),
    ] {
        let refusal = xtask::design(line).unwrap().build().unwrap_err();
        assert_eq!(refusal.remedy(), remedy, "{line}: {refusal}");
        gears(&trial::remedied(line, &refusal).unwrap());
    }
}

#[test]
fn the_sweep_draws_every_input() {
    let lines: String = (0..2000).map(|seed| random::design(seed) + " ").collect();
    // The trial itself rolls every pair.
    for input in Input::ALL.iter().filter(|&&input| input != Input::Roll) {
        assert!(
            lines.contains(&format!("{input} ")),
            "{input} is never drawn"
        );
    }
}

#[test]
fn troublesome_designs_and_the_examples_are_sound() {
    let examples = Kind::ALL
        .iter()
        .map(|kind| kind.example().to_command().replacen("gear ", "", 1));
    fixtures::lines("troublesome.txt")
        .into_iter()
        .chain(examples)
        .for_each(|line| assert_sound(&line));
}

#[test]
fn the_shift_that_a_warning_names_cures_the_undercut() {
    for line in [
        "spur -m 1 -z 11",
        "helical -m 2 -z 9 50",
        "bevel -m 2 -z 11 50",
        "bevel -m 2 -z 50 10 --trace zerol",
        "worm -m 2 -z 1 14",
    ] {
        let undercut = |line: &str| {
            gears(line)
                .warnings()
                .iter()
                .find(|warning| warning.code() == "undercut")
                .map(|w| w.message().to_owned())
        };
        let message = undercut(line).unwrap();
        let shift = message
            .split("--shift ")
            .nth(1)
            .unwrap()
            .split(' ')
            .find(|word| word.parse::<f64>().is_ok())
            .unwrap();
        assert_eq!(
            undercut(&format!("{line} --shift {shift}")),
            None,
            "{line}: {message}"
        );
    }
}

#[test]
fn nothing_jumps_as_a_wheel_passes_flat() {
    let [before, flat, after] = [119.999, 120.0, 120.001].map(|shaft| {
        gears(&format!(
            "bevel -m 2 -z 20 40 --trace spiral --shaft-angle {shaft}"
        ))
    });
    for path in [
        "wheel.volume",
        "wheel.mounting_distance",
        "wheel.tip_thickness",
        "meshes.0.contact_ratio",
        "meshes.0.efficiency",
    ] {
        for beside in [&before, &after] {
            assert_near(figure(beside, path) / figure(&flat, path), 1.0, 5e-4);
        }
    }
}

#[test]
fn the_three_bevel_forms_are_three_surfaces() {
    let deviation = |form| {
        figure(
            &gears(&format!("bevel -m 4 -z 13 17 --form {form}")),
            "pinion.form_deviation",
        )
    };
    assert!(deviation("spherical") < 1e-8 && (1e-3..0.05).contains(&deviation("octoid")));
    // To third order Tredgold's tip lacks R ε³/(6 sin α), at the cone angle ε above the pitch cone; less on a steep tip.
    assert_near(deviation("tredgold"), 0.013, 0.004);
}

#[test]
fn the_checks_of_a_shell_can_fail() {
    let good = shell(&gears("spur -m 2 -z 12 --bore 6"), None);
    let broken = |spoil: &dyn Fn(&mut Shell)| {
        let mut shell = good.clone();
        spoil(&mut shell);
        shell.check().unwrap_err()
    };
    assert_eq!(good.check(), Ok(()));
    assert!(broken(&|shell| _ = shell.triangles.pop()).contains("once each way"));
    assert!(
        broken(&|shell| shell
            .triangles
            .iter_mut()
            .for_each(|triangle| triangle.reverse()))
        .contains("inward")
    );
    assert!(broken(&|shell| shell.points[0] = shell.points[1]).contains("no area"));
    let second_body = |shell: &mut Shell| {
        shell.points.extend(
            good.points
                .iter()
                .map(|point| point + Point::new(0.3, 0.2, 0.1)),
        );
        shell.triangles.extend(
            good.triangles
                .iter()
                .map(|triangle| triangle.map(|corner| corner + good.points.len())),
        );
    };
    assert!(broken(&second_body).contains("crosses itself"));
}
