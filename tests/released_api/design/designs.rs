//! Designs, their values, and refusals.

use gear_design::{Design, Gears, Input, Kind, Refusal, Value};

use crate::released_api::checks::{is_eq, is_error, is_partial_eq, is_plain_data};

const _: () = is_plain_data::<Design>();
const _: () = is_partial_eq::<Design>();
const _: fn(Kind) -> Design = Design::new;
const _: fn(&Design) -> Kind = Design::kind;
const _: fn(&mut Design, Input, Value) -> Result<(), Refusal> = Design::set;
const _: fn(Design, Input, Value) -> Result<Design, Refusal> = Design::with;
const _: fn(&Design, Input) -> Option<Vec<String>> = Design::get;
const _: fn(&mut Design, &Design) -> Result<(), Refusal> = Design::merge;
const _: fn(&Design) -> String = Design::to_toml;
const _: fn(&Design) -> String = Design::to_command;
const _: fn(&[u8]) -> Result<Design, Refusal> = Design::from_bytes;
const _: fn(&Design) -> Result<Vec<String>, Refusal> = Design::part_names;
const _: fn(&Design) -> Result<Gears, Refusal> = Design::build;

/// A spur pair of module 2, with 20 and 40 teeth.
pub fn spur_pair() -> Design {
    let mut design = Design::new(Kind::Spur);
    design.set(Input::Module, 2).unwrap();
    design.set(Input::Teeth, [20, 40]).unwrap();
    design
}

#[test]
fn a_design_holds_its_inputs_in_their_default_units() {
    let design = spur_pair().with(Input::Bore, ["8", "1/2 in"]).unwrap();
    assert_eq!(design.kind(), Kind::Spur);
    assert_eq!(design.get(Input::Bore).unwrap(), ["8", "12.7"]);
    assert_eq!(design.get(Input::Backlash), None);
    assert_eq!(design.part_names().unwrap(), ["pinion", "wheel"]);
    assert_eq!(design.to_command(), "gear spur -m 2 -z 20 40 --bore 8 12.7");
}

#[test]
fn a_design_is_saved_and_read_again() {
    let saved = spur_pair().to_toml();
    assert!(saved.contains("teeth = [20, 40]"), "{saved}");
    assert_eq!(Design::from_bytes(saved.as_bytes()), Ok(spur_pair()));
}

#[test]
fn an_override_drops_what_says_the_same_another_way() {
    let overrides = Design::new(Kind::Spur).with(Input::DiametralPitch, 16);
    let mut design = spur_pair();
    design.merge(&overrides.unwrap()).unwrap();
    assert_eq!(design.get(Input::DiametralPitch).unwrap(), ["16"]);
    assert_eq!(design.get(Input::Module), None);
    assert_eq!(design.get(Input::Teeth).unwrap(), ["20", "40"]);
}

const _: () = is_plain_data::<Value>();
const _: () = is_eq::<Value>();

#[test]
fn a_value_is_made_from_numbers_text_switches_and_lists() {
    let twos: [Value; 6] = [
        2.0_f64.into(),
        2_i32.into(),
        2_u32.into(),
        String::from("2").into(),
        vec![2_u32].into(),
        [2.0_f64].into(),
    ];
    for two in twos {
        assert_eq!(two, Value::from("2"));
    }
    assert_eq!(Value::from(true), Value::from("true"));
    assert_eq!(Value::from([[1, 2], [3, 4]]), Value::from(vec![1, 2, 3, 4]));
    assert_ne!(Value::from([1, 2]), Value::from([2, 1]));
}

const _: () = is_plain_data::<Refusal>();
const _: () = is_partial_eq::<Refusal>();
const _: () = is_error::<Refusal>();
const _: fn(&Refusal) -> Option<usize> = Refusal::line;
const _: fn(&Refusal) -> Option<Input> = Refusal::input;
const _: fn(&Refusal) -> &str = Refusal::reason;
const _: fn(&Refusal) -> &str = Refusal::remedy;

#[test]
fn a_refusal_gives_the_input_the_reason_and_a_remedy() {
    let design = spur_pair().with(Input::Bore, 50).unwrap();
    let refusal = design.build().unwrap_err();
    assert_eq!(refusal.input(), Some(Input::Bore));
    assert_eq!(refusal.line(), None);
    assert!(refusal.reason().contains("--bore 50"), "{refusal}");
    assert!(refusal.remedy().contains("--bore"), "{refusal}");
    let whole = format!("{}; {}", refusal.reason(), refusal.remedy());
    assert_eq!(refusal.to_string(), whole);
}

#[test]
fn a_refusal_of_a_file_names_the_line() {
    let refusal = Design::from_bytes(b"kind = 'spur'\nmodule = -2\n").unwrap_err();
    assert_eq!(refusal.input(), Some(Input::Module));
    assert_eq!(refusal.line(), Some(2));
    assert!(refusal.to_string().starts_with("line 2: "), "{refusal}");
}

#[test]
fn an_input_of_another_kind_is_refused_at_once() {
    let refusal = spur_pair().set(Input::Offset, 5).unwrap_err();
    assert_eq!(refusal.input(), Some(Input::Offset));
}
