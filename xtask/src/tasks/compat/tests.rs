//! The comparison catches each sort of change, and a correction excuses only what it lists.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use xtask::random;

use super::answer::{Answer, Built, MeshSize, Stop};
use super::case::Case;
use super::compare;
use super::corrections::Corrections;
use super::difference::Difference;
use super::summary::{Finding, Summary};

/// What a release might make of a pair. Its mesh may move by 2 × 0.01 mm × 500 mm² = 10 mm³.
fn pair() -> Built {
    let pinion_mesh = MeshSize {
        volume: 1000.0,
        area: 500.0,
    };
    Built {
        report: json!({
            "parts": [
                { "name": "pinion", "teeth": 12, "tooth_thickness": 3.0, "volume": 1000.0 },
                { "name": "wheel", "teeth": 40, "tooth_thickness": 3.0, "thrust": 0.0 },
            ],
            "warnings": [
                { "code": "undercut", "part": "pinion", "message": "its teeth are undercut" },
                { "code": "thin-tip", "part": "wheel", "message": "its tips are thin" },
            ],
        }),
        saved_text: String::new(),
        saved: json!({ "module": 2.0, "tolerance": 0.01 }),
        meshes: BTreeMap::from([("pinion".to_owned(), pinion_mesh)]),
    }
}

fn built() -> Answer {
    Answer::Built(Box::new(pair()))
}

fn stopped(status: i32, message: &str) -> Answer {
    Answer::Stopped(Stop {
        status: Some(status),
        message: message.to_owned(),
    })
}

/// The differences between the pair and a changed copy of it.
fn after(change: impl FnOnce(&mut Built)) -> Vec<Difference> {
    let mut current = pair();
    change(&mut current);
    compare::answers(&built(), &Answer::Built(Box::new(current)))
}

/// The differences once one figure of the pinion is set.
fn with_figure(name: &str, value: Value) -> Vec<Difference> {
    after(|new| new.report["parts"][0][name] = value)
}

fn warnings_of(built: &mut Built) -> &mut Vec<Value> {
    built.report["warnings"].as_array_mut().unwrap()
}

/// The keys of the differences, with spaces between.
fn keys(differences: Vec<Difference>) -> String {
    let keys: Vec<String> = differences.into_iter().map(|each| each.key).collect();
    keys.join(" ")
}

/// Whether the task passes on one design with these differences and this list of corrections.
fn passes(list: &str, line: &str, differences: Vec<Difference>) -> bool {
    let findings = [Finding {
        seed: 0,
        case: Case::new(line),
        was_built: true,
        differences,
        rewording: None,
    }];
    let corrections = Corrections::parse(list).unwrap();
    Summary::new(&findings, &corrections).verdict().is_ok()
}

#[test]
fn rounding_and_new_keys_are_no_difference() {
    let differences = after(|new| {
        new.report["parts"][0]["tooth_thickness"] = json!(3.000_000_001);
        new.report["parts"][1]["thrust"] = json!(1e-13);
        new.report["parts"][0]["mass"] = json!(7.8);
        new.report["warnings"][0]["fix"] = json!("--shift 0.3");
        new.saved["material"] = json!("steel");
    });
    assert_eq!(keys(differences), "");
}

#[test]
fn a_changed_figure_is_caught() {
    let thicker = with_figure("tooth_thickness", json!(3.000_000_01));
    assert_eq!(thicker[0].general_key(), "parts.*.tooth_thickness");
    assert_eq!(keys(thicker), "parts.0.tooth_thickness");
    assert_eq!(keys(with_figure("teeth", json!(12.0))), "parts.0.teeth");
    assert_eq!(keys(with_figure("name", json!("sun"))), "parts.0.name");
    assert_eq!(
        keys(after(|new| new.saved["module"] = json!(2.5))),
        "saved.module"
    );
}

#[test]
fn a_missing_key_or_part_is_caught() {
    let no_thrust = after(|new| {
        let wheel = new.report["parts"][1].as_object_mut().unwrap();
        wheel.remove("thrust");
    });
    assert_eq!(keys(no_thrust), "parts.1.thrust");
    let no_wheel = after(|new| new.report["parts"].as_array_mut().unwrap().truncate(1));
    assert_eq!(keys(no_wheel), "parts.length");
    assert_eq!(keys(after(|new| new.meshes.clear())), "stl.pinion");
}

#[test]
fn a_changed_volume_is_caught_beyond_its_own_tolerance() {
    assert_eq!(keys(with_figure("volume", json!(1000.0009))), "");
    assert_eq!(
        keys(with_figure("volume", json!(1000.0011))),
        "parts.0.volume"
    );

    let with_mesh = |volume| after(|new| new.meshes.get_mut("pinion").unwrap().volume = volume);
    assert_eq!(keys(with_mesh(1009.0)), "");
    assert_eq!(keys(with_mesh(989.0)), "stl.pinion");
    assert_eq!(keys(with_mesh(f64::NAN)), "stl.pinion");
}

#[test]
fn changed_warnings_and_notes_are_caught() {
    let lost = after(|new| drop(warnings_of(new).remove(0)));
    assert_eq!(keys(lost), "warnings.undercut");
    let reworded = after(|new| new.report["warnings"][1]["message"] = json!("its tips are sharp"));
    assert_eq!(keys(reworded), "warnings.thin-tip warnings.thin-tip");
    assert_eq!(
        keys(after(|new| warnings_of(new).reverse())),
        "warnings.order"
    );
    assert_eq!(
        keys(after(|new| new.report["notes"] = json!(["A note."]))),
        "notes"
    );
}

#[test]
fn a_refusal_is_compared_by_its_status_alone() {
    let refused = stopped(2, "the bore is too large; it works with --bore 5");
    let crashed = stopped(101, "panicked");
    assert_eq!(keys(compare::answers(&built(), &refused)), "refused");
    assert_eq!(keys(compare::answers(&refused, &built())), "accepted");
    assert_eq!(keys(compare::answers(&built(), &crashed)), "status");
    assert_eq!(keys(compare::answers(&refused, &crashed)), "status");

    let other_remedy = stopped(2, "the bore is too large; it works without --bore");
    let other_reason = stopped(2, "the bore is too wide; it works with --bore 5");
    assert_eq!(keys(compare::answers(&refused, &other_reason)), "");
    assert!(compare::reasons(&refused, &other_remedy).is_none());
    assert!(compare::reasons(&refused, &other_reason).is_some());
}

#[test]
fn a_saved_design_must_reopen_to_the_same_report() {
    let report = json!({ "ratio": 2.0 });
    let reopened_as = |from_file| keys(compare::reopened(&report, &from_file));
    assert_eq!(reopened_as(Ok(report.clone())), "");
    assert_eq!(reopened_as(Ok(json!({ "ratio": 3.0 }))), "reopened.ratio");
    assert_eq!(
        reopened_as(Ok(json!({ "ratio": 2.0, "rim": 1.0 }))),
        "reopened.rim"
    );
    let stop = Stop {
        status: Stop::REFUSED,
        message: String::new(),
    };
    assert_eq!(reopened_as(Err(stop)), "unopened");
}

#[test]
fn a_listed_figure_passes_only_for_its_designs() {
    let list = r#"
        [[correction]]
        keys = ["parts.*.tooth_thickness"]
        kinds = ["bevel"]
        flags = ["--trace spiral", "--shift"]
        why = "It used the mean spiral angle."
    "#;
    let thicker = || with_figure("tooth_thickness", json!(3.5));
    let listed = "bevel --trace spiral --shift 0.1";
    assert!(passes(list, listed, thicker()));
    assert!(!passes("", listed, thicker()));
    assert!(!passes(list, listed, with_figure("teeth", json!(13))));
    assert!(!passes(
        list,
        "hypoid --trace spiral --shift 0.1",
        thicker()
    ));
    assert!(!passes(list, "bevel --trace skew --shift 0.1", thicker()));
    assert!(!passes(list, "bevel --trace spiral", thicker()));
}

#[test]
fn a_listed_warning_or_refusal_passes_only_with_its_words() {
    let list = r#"
        [[correction]]
        keys = ["warnings", "refused"]
        mentions = "undercut"
        why = "Undercut is judged anew."
    "#;
    let without_warning = |index| after(|new| drop(warnings_of(new).remove(index)));
    assert!(passes(list, "spur", without_warning(0)));
    assert!(!passes(list, "spur", without_warning(1)));

    let ended = |status, message| compare::answers(&built(), &stopped(status, message));
    assert!(passes(list, "spur", ended(2, "it is undercut; shift it")));
    assert!(!passes(list, "spur", ended(2, "it is too wide; narrow it")));
    assert!(!passes(list, "spur", ended(101, "panicked in undercut")));
}

#[test]
fn a_faulty_list_is_refused() {
    assert!(Corrections::load().is_ok());
    let entry = "[[correction]]\nkeys = ['notes']\n";
    assert!(Corrections::parse(&format!("{entry}why = 'So.'")).is_ok());
    for rest in [
        "",
        "why = 'So.'\nkind = ['spur']",
        "why = 'So.'\nkinds = ['spurr']",
        "why = 'So.'\nflags = ['-m']",
        "why = 'So.'\n[[corrections]]",
    ] {
        assert!(
            Corrections::parse(&format!("{entry}{rest}")).is_err(),
            "{rest}"
        );
    }
}

#[test]
fn comparing_nothing_fails() {
    let corrections = Corrections::parse("").unwrap();
    assert!(Summary::new(&[], &corrections).verdict().is_err());
}

#[test]
fn the_designs_are_those_that_the_release_drew() {
    /// The hash below, of the first 10,000 designs as the released sources draw them.
    const RELEASED_HASH: u64 = 2_902_837_040_376_040_010;
    // A polynomial hash, because the standard hasher may change between versions of Rust.
    let mut hash: u64 = 0;
    for seed in 0..10_000 {
        for byte in random::released_design(seed).bytes() {
            hash = hash.wrapping_mul(31).wrapping_add(byte.into());
        }
    }
    assert_eq!(hash, RELEASED_HASH, "draw new inputs in `random::design`");
}

#[test]
fn a_correction_with_a_bound_excuses_only_numbers_within_it() {
    let list = "[[correction]]\nkeys = ['parts']\nwithin = 1e-3\nwhy = 'A finer fit.'";
    let excuses = |found: &str| {
        let difference = Difference::new("parts.0.volume", 2000, found);
        passes(list, "spur -m 2 -z 20", vec![difference])
    };
    assert!(excuses("2001.9"));
    assert!(!excuses("2002.1"));
    assert!(!excuses("nothing"));
}
