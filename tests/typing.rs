//! Input as people type it.

use fastrand::Rng;
use gear_design::{Design, Input, Kind, Refusal};

use crate::support::{Folder, assert_near};

fn read(input: Input, text: &str) -> Result<Vec<String>, Refusal> {
    Ok(Design::new(Kind::Helical)
        .with(input, text)?
        .get(input)
        .unwrap())
}

#[test]
fn every_spelling_gives_its_value() {
    use Input::*;
    for (input, text, values) in [
        (Module, " 1,5 ", "1.5"),
        (Module, "0,500", "0.5"),
        (Module, "1.5 MM", "1.5"),
        (Module, "15e-1", "1.5"),
        (Module, ".5", "0.5"),
        (Bore, "1/4in", "6.35"),
        (Bore, "1/4\"", "6.35"),
        (Bore, "1 1/4 in", "31.75"),
        (Bore, "1-1/4in", "31.75"),
        (Bore, "¼″", "6.35"),
        (Bore, "8 mm, 1,2 cm", "8 12"),
        (Bore, "[8; 12]", "8 12"),
        (FaceWidth, "1.234,5", "1234.5"),
        (FaceWidth, "1,234.5", "1234.5"),
        (HelixAngle, "20deg", "20"),
        (HelixAngle, "10° 30′", "10.5"),
        (HelixAngle, "10°7'30\"", "10.125"),
        (HelixAngle, "14,5º", "14.5"),
        (Teeth, "20:40", "20 40"),
        (Teeth, "20,40", "20 40"),
        (Teeth, "20 : 100", "20 100"),
        (Teeth, "20,100", "20 100"),
        (Teeth, "20.0", "20"),
        (Shift, "−0,25 +0.1", "-0.25 0.1"),
        (Shift, "Balanced", "balanced"),
        (Ratio, "5:2", "2.5"),
        (Hand, " LEFT", "left"),
        (Power, "750W", "0.75"),
        (Power, "2 hp", "1.49139974316454"),
        (Torque, "500 N·mm", "0.5"),
        (Speed, "1450 min-1", "1450"),
        (Factor, "KA = 1,25; Sfb=300 MPa", "KA=1.25 Sfb=300"),
        (Roll, "Yes", "true"),
    ] {
        assert_eq!(
            read(input, text).map(|values| values.join(" ")),
            Ok(values.to_owned()),
            "{text}"
        );
    }
}

#[test]
fn an_ambiguous_number_is_refused_with_both_readings() {
    for (input, readings) in [
        (Input::Speed, ["1.5", "1500"]),
        (Input::Module, ["1.5", "1500"]),
        (Input::Teeth, ["1 500", "1500"]),
    ] {
        let refusal = read(input, "1,500").unwrap_err().to_string();
        assert!(
            refusal.contains("ambiguous")
                && readings.iter().all(|reading| refusal.contains(reading)),
            "{refusal}"
        );
    }
    for text in [
        "", "inf", "1e999", "1/0", "2 3", "2kg", "2°", "1..5", "1,2,3", "--2", "0x10", "10°75'",
    ] {
        assert!(read(Input::Module, text).is_err(), "{text}");
    }
}

#[test]
fn seeded_spellings_round_trip() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let (value, (unit, scale)) = (
            f64::from(rng.u32(1..9000)) / 100.0,
            [("", 1.0), ("mm", 1.0), ("IN", 25.4), ("cm", 10.0)][rng.usize(..4)],
        );
        let space = |rng: &mut Rng| ["", " ", "\u{a0}", "\t"][rng.usize(..4)];
        let text = format!(
            "{}{}{}{unit}{}",
            space(&mut rng),
            value
                .to_string()
                .replace('.', if rng.bool() { "," } else { "." }),
            space(&mut rng),
            space(&mut rng)
        );
        assert_near(
            read(Input::Bore, &text).unwrap().concat().parse().unwrap(),
            value * scale,
            1e-10,
        );
    }
}

#[test]
fn seeded_noise_is_read_or_refused() {
    let (mut rng, mut accepted) = (Rng::with_seed(2), 0);
    let pieces = [
        "1", "0", "25", ",", ".", "-", "/", ":", " ", "e", "in", "°", "'", "\"", "=", "é", "½",
        "min-1", "[", "]", "nan", "\u{feff}",
    ];
    for _ in 0..60_000 {
        let text: String = (0..rng.usize(..7))
            .map(|_| pieces[rng.usize(..pieces.len())])
            .collect();
        let input = Input::ALL[rng.usize(..Input::ALL.len())];
        if let Ok(values) = read(input, &text) {
            // What was read reads the same again.
            assert_eq!(
                Design::new(Kind::Helical)
                    .with(input, values.clone())
                    .unwrap()
                    .get(input),
                Some(values),
                "{input} {text}"
            );
            accepted += 1;
        }
    }
    assert!(accepted > 1000);
}

#[test]
fn flags_take_negative_values_and_any_letter_case() {
    let report = Folder::new().report(
        "Helical -M 2 -z 20 40 --Helix_Angle=15 --shift 0,25 -0,25 --centre-distance 62,1165708 --layout -30deg",
    );
    assert_eq!(report["design"]["layout"], -30.0);
    assert_near(report["parts"][1]["shift"].as_f64().unwrap(), -0.25, 1e-6);
}
