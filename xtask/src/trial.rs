//! The promise, checked on one design: it is refused with a reason, or its parts are sound and its pairs mesh.

use gear_design::{Design, Format, Gears, Input, Kind, Refusal, WriteError};
use serde_json::Value;

use crate::shell::Shell;

/// How a design came out, short of a fault.
#[derive(Debug)]
pub enum Outcome {
    /// It was made, and passed every check.
    Sound(Box<Gears>),
    /// It was refused.
    Refused(Refusal),
}

/// The bytes of a file.
pub fn bytes(gears: &Gears, format: Format, part: Option<&str>) -> Result<Vec<u8>, WriteError> {
    let mut bytes = Vec::new();
    gears.write(format, part, &mut bytes).map(|()| bytes)
}

/// The report.
pub fn report(gears: &Gears) -> Value {
    serde_json::from_str(&gears.to_json()).unwrap_or_default()
}

fn has_null(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().any(has_null),
        Value::Object(fields) => fields.values().any(has_null),
        other => other.is_null(),
    }
}

fn require(holds: bool, fault: impl FnOnce() -> String) -> Result<(), String> {
    if holds { Ok(()) } else { Err(fault()) }
}

fn check_part(gears: &Gears, part: &Value, tolerance: f64) -> Result<(), String> {
    let name = part["name"].as_str().unwrap_or_default();
    bytes(gears, Format::Step, Some(name)).map_err(|error| error.to_string())?;
    let shell = match bytes(gears, Format::Stl, Some(name)) {
        Err(WriteError::Refused(_)) => return Ok(()),
        written => Shell::read(&written.map_err(|error| error.to_string())?)?,
    };
    shell.check()?;
    let (volume, lowest) = (
        part["volume"].as_f64().unwrap_or(0.0),
        shell
            .points
            .iter()
            .map(|point| point.z)
            .fold(f64::MAX, f64::min),
    );
    require(lowest.abs() < 1e-4, || {
        format!("its lowest point is at z = {lowest}")
    })?;
    require(
        (shell.volume() - volume).abs() < tolerance * shell.area(),
        || format!("its volume is {}, not {volume}", shell.volume()),
    )
}

/// Checks that a pair rolls without collision and, where nothing spoils its conjugacy, smoothly and with its backlash.
fn check_mesh(gears: &Gears, report: &Value, mesh: &Value) -> Result<(), String> {
    let (roll, first) = (&mesh["roll"], &report["parts"][0]);
    require(roll["collides"] == false, || format!("it collides: {roll}"))?;
    let number = |value: &Value| value.as_f64().unwrap_or(f64::NAN);
    let corrected = [Input::Crowning, Input::TipRelief].iter().any(|&input| {
        gears
            .design()
            .get(input)
            .is_some_and(|depths| depths != ["0"])
    });
    if corrected || first["form"] == "tredgold" || number(&mesh["total_contact_ratio"]) < 1.1 {
        return Ok(());
    }
    let (module, asked) = (
        number(&first["normal_module"]),
        number(mesh.get("backlash").unwrap_or(&first["backlash"])),
    );
    require(number(&roll["transmission_error"]) < 5e-4 * module, || {
        format!("it runs roughly: {roll}")
    })?;
    require(
        (number(&roll["backlash"]) - asked).abs() < 5e-4 * module,
        || format!("its backlash is not {asked}: {roll}"),
    )
}

/// Writes the drawing, outline or assembly that the design has options for.
fn check_other_files(gears: &Gears) -> Result<(), String> {
    let wanted = [
        (Input::View, Format::Svg),
        (Input::Kerf, Format::Dxf),
        (Input::Assembled, Format::ThreeMf),
    ];
    for (_, format) in wanted
        .into_iter()
        .filter(|&(input, _)| gears.design().get(input).is_some())
    {
        match bytes(gears, format, None) {
            Ok(_) if format == Format::ThreeMf => {}
            Ok(file) => {
                let text = String::from_utf8_lossy(&file);
                require(!text.contains("NaN") && !text.contains("inf"), || {
                    format!("its {format:?} is not finite")
                })?;
            }
            Err(WriteError::Refused(_)) => {}
            Err(error) => return Err(format!("{format:?}: {error}")),
        }
    }
    Ok(())
}

/// Checks that the saved design rebuilds the same report.
fn check_saved(gears: &Gears) -> Result<(), String> {
    let again =
        Design::from_bytes(gears.design().to_toml().as_bytes()).and_then(|design| design.build());
    let again = again.map_err(|refusal| format!("its saved design is refused: {refusal}"))?;
    require(again.to_json() == gears.to_json(), || {
        "its saved design makes other gears".to_owned()
    })
}

fn checked(design: &Design) -> Result<Outcome, String> {
    let paired = design
        .get(Input::Teeth)
        .is_some_and(|teeth| teeth.len() > 1)
        || design.get(Input::Ratio).is_some();
    let design = design
        .clone()
        .with(Input::Roll, paired || design.kind() == Kind::Planetary)
        .map_err(|refusal| refusal.to_string())?;
    let gears = match design.build() {
        Ok(gears) => gears,
        Err(refusal) => {
            let text = refusal.to_string();
            require(
                !refusal.remedy().is_empty() && !text.contains("NaN") && !text.contains(" inf"),
                || format!("a poor refusal: {text}"),
            )?;
            return Ok(Outcome::Refused(refusal));
        }
    };
    let report = report(&gears);
    require(
        !has_null(&report) && !report.to_string().contains("NaN"),
        || "the report has a number that is not finite".to_owned(),
    )?;
    let tolerance = report["design"]["tolerance"].as_f64().unwrap_or(0.0);
    let is_copy = |name: &Value| {
        name.as_str()
            .is_some_and(|name| name.starts_with("planet-") && name != "planet-1")
    };
    for part in report["parts"]
        .as_array()
        .into_iter()
        .flatten()
        .filter(|part| !is_copy(&part["name"]))
    {
        check_part(&gears, part, tolerance)
            .map_err(|fault| format!("{}: {fault}", part["name"]))?;
    }
    for mesh in report["meshes"].as_array().into_iter().flatten() {
        check_mesh(&gears, &report, mesh).map_err(|fault| format!("{}: {fault}", mesh["parts"]))?;
    }
    check_other_files(&gears)?;
    check_saved(&gears)?;
    Ok(Outcome::Sound(Box::new(gears)))
}

/// The command line that a refusal says will work, if it names one.
pub fn remedied(line: &str, refusal: &Refusal) -> Option<String> {
    let condition = refusal.remedy().strip_prefix("it works ")?;
    let (with, without) = condition.split_once("without ").unwrap_or((condition, ""));
    let dropped = |flag: &&str| {
        without
            .split(' ')
            .any(|name| name.strip_prefix("--") == flag.split(' ').next())
    };
    let kept: Vec<&str> = line.split(" --").filter(|flag| !dropped(flag)).collect();
    Some(format!(
        "{} {}",
        kept.join(" --"),
        with.trim_start_matches("with ").trim_end_matches("and ")
    ))
}

/// Runs every check on the design of a command line. An error, which a panic also becomes, is a fault of the product.
pub fn run(line: &str) -> Result<Outcome, String> {
    let attempt = || {
        crate::design(line).map_or_else(
            |refusal| Ok(Outcome::Refused(refusal)),
            |design| checked(&design),
        )
    };
    let outcome =
        std::panic::catch_unwind(attempt).unwrap_or_else(|_| Err("it panicked".to_owned()))?;
    if let Outcome::Refused(refusal) = &outcome
        && let Some(line) = remedied(line, refusal)
    {
        crate::design(&line)
            .and_then(|design| design.build())
            .map_err(|next| format!("`{refusal}` leads to `{next}`"))?;
    }
    Ok(outcome)
}
