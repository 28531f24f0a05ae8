//! Input as people type it.

use fastrand::Rng;
use gear_design::{Design, Input, Kind, Refusal};

use crate::support::{Folder, assert_contains, assert_near, pick};

/// The values that a design holds after this text is given for an input.
fn read(input: Input, text: &str) -> Result<Vec<String>, Refusal> {
    let design = Design::new(Kind::Helical).with(input, text)?;
    Ok(design.get(input).unwrap())
}

#[test]
fn every_spelling_gives_its_value() {
    use Input::*;
    for (input, typed, meant) in [
        // Decimals.
        (Module, " 1,5 ", "1.5"),
        (Module, "0,500", "0.5"),
        (Module, "1.5 MM", "1.5"),
        (Module, "15e-1", "1.5"),
        (Module, ".5", "0.5"),
        (Module, "２．５ｍｍ", "2.5"),
        // Fractions of an inch.
        (Bore, "1/4in", "6.35"),
        (Bore, "1/4\"", "6.35"),
        (Bore, "1 1/4 in", "31.75"),
        (Bore, "1-1/4in", "31.75"),
        (Bore, "¼″", "6.35"),
        // Lists.
        (Bore, "8 mm, 1,2 cm", "8 12"),
        (Bore, "[8; 12]", "8 12"),
        // Thousands.
        (FaceWidth, "1.234,5", "1234.5"),
        (FaceWidth, "1,234.5", "1234.5"),
        // Angles.
        (HelixAngle, "20deg", "20"),
        (HelixAngle, "10° 30′", "10.5"),
        (HelixAngle, "10°7'30\"", "10.125"),
        (HelixAngle, "14,5º", "14.5"),
        // Counts, in which a comma can only be a separator.
        (Teeth, "20:40", "20 40"),
        (Teeth, "20,40", "20 40"),
        (Teeth, "20 : 100", "20 100"),
        (Teeth, "20,100", "20 100"),
        (Teeth, "20.0", "20"),
        // Signs, words and ratios.
        (Shift, "−0,25 +0.1", "-0.25 0.1"),
        (Shift, "Balanced", "balanced"),
        (Ratio, "5:2", "2.5"),
        (Hand, " LEFT", "left"),
        // Other units.
        (Power, "750W", "0.75"),
        (Power, "2 hp", "1.49139974316454"),
        (Torque, "500 N·mm", "0.5"),
        (Speed, "1450 min-1", "1450"),
        // Factors and switches.
        (Factor, "KA = 1,25; Sfb=300 MPa", "KA=1.25 Sfb=300"),
        (Roll, "Yes", "true"),
    ] {
        let values = read(input, typed).map(|values| values.join(" "));
        assert_eq!(values, Ok(meant.to_owned()), "{typed}");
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
        assert_contains(&refusal, "ambiguous");
        for reading in readings {
            assert_contains(&refusal, reading);
        }
    }
}

#[test]
fn what_is_not_one_finite_length_is_no_module() {
    for text in [
        "", "inf", "1e999", "1/0", "2 3", "2kg", "2°", "1..5", "1,2,3", "--2", "0x10", "10°75'",
    ] {
        assert!(read(Input::Module, text).is_err(), "{text}");
    }
}

/// A unit of length, as someone might write it.
#[derive(Clone, Copy)]
struct Unit {
    symbol: &'static str,
    millimetres: f64,
}

const fn unit(symbol: &'static str, millimetres: f64) -> Unit {
    Unit {
        symbol,
        millimetres,
    }
}

#[test]
fn seeded_spellings_round_trip() {
    const SPELLINGS: usize = 3000;
    const UNITS: [Unit; 4] = [
        unit("", 1.0),
        unit("mm", 1.0),
        unit("IN", 25.4),
        unit("cm", 10.0),
    ];
    /// None, a plain one, a no-break one and a tab.
    const SPACES: [&str; 4] = ["", " ", "\u{a0}", "\t"];
    /// In mm, after a change of unit.
    const ROUNDING: f64 = 1e-10;

    let mut rng = Rng::with_seed(1);
    for _ in 0..SPELLINGS {
        // Two decimals at most, since three after a comma could be thousands.
        let hundredths = rng.u32(1..9000);
        let value = f64::from(hundredths) / 100.0;
        let unit = pick(&mut rng, &UNITS);

        let mut text = pick(&mut rng, &SPACES).to_owned();
        let decimal_mark = if rng.bool() { "," } else { "." };
        text += &value.to_string().replace('.', decimal_mark);
        text += pick(&mut rng, &SPACES);
        text += unit.symbol;
        text += pick(&mut rng, &SPACES);

        let bore = read(Input::Bore, &text).unwrap().concat().parse().unwrap();
        assert_near(bore, value * unit.millimetres, ROUNDING);
    }
}

/// No text may cause a panic, and what was read must read the same again.
#[test]
fn seeded_noise_is_read_or_refused() {
    const TEXTS: usize = 60_000;
    const MOST_PIECES: usize = 6;
    /// Shows that the noise is near enough to real input to test more than refusals. Empirical.
    const FEWEST_ACCEPTED: usize = 1000;
    const PIECES: &[&str] = &[
        "1", "0", "25", ",", ".", "-", "/", ":", " ", "e", "in", "°", "'", "\"", "=", "é", "½",
        "min-1", "[", "]", "nan", "\u{feff}",
    ];

    let mut rng = Rng::with_seed(2);
    let mut accepted = 0;
    for _ in 0..TEXTS {
        let mut text = String::new();
        for _ in 0..rng.usize(..=MOST_PIECES) {
            text += pick(&mut rng, PIECES);
        }
        let input = pick(&mut rng, Input::ALL);
        let Ok(values) = read(input, &text) else {
            continue;
        };
        let again = Design::new(Kind::Helical).with(input, values.clone());
        assert_eq!(again.unwrap().get(input), Some(values), "{input} {text}");
        accepted += 1;
    }
    assert!(accepted > FEWEST_ACCEPTED, "only {accepted} were read");
}

#[test]
fn flags_take_negative_values_and_any_letter_case() {
    /// The centre distance is that of these shifts, to the seven decimals typed.
    const SHIFT_SLACK: f64 = 1e-6;

    let report = Folder::new().report(
        "Helical -M 2 -z 20 40 --Helix_Angle=15 --shift 0,25 -0,25 \
         --centre-distance 62,1165708 --layout -30deg",
    );
    assert_eq!(report["design"]["layout"], -30.0);
    let wheel = &report["parts"][1];
    assert_near(wheel["shift"].as_f64().unwrap(), -0.25, SHIFT_SLACK);
}

#[test]
fn a_slash_that_could_part_a_pair_is_refused() {
    use Input::*;
    let with_counts = |counts| Design::new(Kind::Spur).with(Teeth, counts).unwrap();
    for (input, typed) in [
        (FaceWidth, "10/12"),
        (FaceWidth, "12/10 mm"),
        (FaceWidth, "10/12in"),
        (Bore, "1/4"),
        (Shift, "0.3/0.2"),
        (SpanTeeth, "6/3"),
    ] {
        let refusal = with_counts("20/40").with(input, typed).unwrap_err();
        assert_contains(refusal.reason(), typed);
        assert_contains(refusal.reason(), "a value for each part");
    }
    for (counts, input, typed, meant) in [
        ("20 40", Bore, "5/16in", "7.9375"),
        ("20 40", Shift, "1/4", "0.25"),
        ("20 40", Module, "3/4", "0.75"),
        ("20", FaceWidth, "25/2", "12.5"),
    ] {
        let design = with_counts(counts).with(input, typed).unwrap();
        assert_eq!(design.get(input).unwrap(), [meant]);
    }
}

#[test]
fn a_mixed_number_that_the_shell_has_split_is_not_read_in_silence() {
    let folder = Folder::new();
    let pair = "spur -m 4 -z 20 40 --bore";
    folder.refused(&format!("{pair} 1 1/4in"), &["1-1/4in", "1mm 1/4in"]);
    let shafts = folder.ok(&format!("{pair} 8 1/4in"));
    assert_contains(&shafts.err, "read as two lengths");
    assert_eq!(folder.ok(&format!("{pair} 8mm 1/4in")).err, "");
}
