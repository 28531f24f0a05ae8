//! One number as people write it: with a decimal comma, a fraction, a unit, or minutes and seconds.

use crate::input::Unit;
use crate::words::{either, quoted};

/// Why a text is not a number: the reason, and the remedy.
pub(super) type Unreadable = (String, String);

/// The spellings of each unit, with spaces, dots and hyphens left out, and its size in the default unit.
fn units(unit: Unit) -> &'static [(&'static [&'static str], f64)] {
    match unit {
        Unit::Plain | Unit::Count => &[],
        Unit::Length => &[
            (&["mm", "millimetres", "millimeters"], 1.0),
            (&["cm"], 10.0),
            (&["m"], 1000.0),
            (&["um", "µm", "μm", "micron", "microns"], 0.001),
            (&["in", "inch", "inches", "\"", "''"], 25.4),
            (&["thou", "mil"], 0.0254),
        ],
        Unit::Angle => &[
            (&["deg", "°", "degree", "degrees"], 1.0),
            (&["rad"], 180.0 / std::f64::consts::PI),
        ],
        Unit::Power => &[
            (&["kw"], 1.0),
            (&["w"], 0.001),
            (&["hp"], 0.745_699_871_582_270_2),
            (&["ps", "cv"], 0.735_498_75),
        ],
        Unit::Torque => &[
            (&["nm"], 1.0),
            (&["nmm"], 0.001),
            (&["ncm"], 0.01),
            (&["knm"], 1000.0),
            (&["lbfft", "lbft", "ftlb", "ftlbf"], 1.355_817_948_331_400_4),
            (&["lbfin", "lbin", "inlb", "inlbf"], 0.112_984_829_027_616_7),
            (&["ozin"], 0.007_061_551_814_226_044),
            (&["kgfcm", "kgcm"], 0.098_066_5),
        ],
        Unit::Speed => &[
            (&["rpm", "/min", "r/min", "min1"], 1.0),
            (&["rad/s"], 30.0 / std::f64::consts::PI),
            (&["hz", "rps"], 60.0),
        ],
    }
}

/// Lower case, with the typographic forms that word processors put in replaced by plain ones.
pub(super) fn plain(text: &str) -> String {
    let letter = |c: char| match c {
        '−' | '–' => '-',
        '′' | '’' | '´' => '\'',
        '″' | '”' | '“' => '"',
        'º' | '˚' => '°',
        '⁄' => '/',
        c if c.is_whitespace() => ' ',
        c => c,
    };
    let text: String = text
        .chars()
        .filter(|c| !matches!(c, '\u{feff}' | '\u{200b}'))
        .map(letter)
        .collect();
    let fractions = [
        ("¼", " 1/4"),
        ("½", " 1/2"),
        ("¾", " 3/4"),
        ("⅛", " 1/8"),
        ("⅜", " 3/8"),
        ("⅝", " 5/8"),
        ("⅞", " 7/8"),
    ];
    let text = if text.is_ascii() {
        text
    } else {
        fractions
            .iter()
            .fold(text, |text, (sign, words)| text.replace(sign, words))
    };
    text.trim().to_lowercase()
}

/// Whether the digits could be a whole number with `mark` between its thousands.
pub(super) fn is_grouped(text: &str, mark: char) -> bool {
    let digits = |group: &str| group.bytes().all(|b| b.is_ascii_digit());
    text.split_once(mark).is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && digits(first)
            && rest.split(mark).all(|g| g.len() == 3 && digits(g))
    })
}

fn not_a_number(text: &str) -> Unreadable {
    (
        format!("{} is not a number", quoted(text)),
        "write one such as 2 or 1.5".to_owned(),
    )
}

/// Digits without a sign, with a point or a comma.
fn decimal(text: &str) -> Result<f64, Unreadable> {
    let cleaned = match (text.rfind(','), text.rfind('.')) {
        (Some(comma), Some(point)) if comma < point && is_grouped(&text[..point], ',') => {
            text.replace(',', "")
        }
        (Some(comma), Some(point)) if point < comma && is_grouped(&text[..comma], '.') => {
            text.replace('.', "").replace(',', ".")
        }
        (Some(comma), None) if is_grouped(text, ',') && text.find(',') != Some(comma) => {
            text.replace(',', "")
        }
        (Some(_), None) if is_grouped(text, ',') => {
            let (small, large) = (
                text.replace(',', ".").parse().unwrap_or(0.0),
                text.replace(',', ""),
            );
            return Err((
                format!(
                    "{} is ambiguous: it could be {small} or {large}",
                    quoted(text)
                ),
                format!("write {small} or {large}"),
            ));
        }
        _ => text.replace(',', "."),
    };
    let starts_well = cleaned.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    cleaned
        .parse()
        .ok()
        .filter(|value: &f64| starts_well && value.is_finite())
        .ok_or_else(|| not_a_number(text))
}

/// A decimal, a fraction, or a whole number and a fraction.
fn magnitude(text: &str) -> Result<f64, Unreadable> {
    let Some((above, below)) = text.split_once('/') else {
        return decimal(text.trim());
    };
    let (whole, above) = above
        .trim()
        .rsplit_once([' ', '-'])
        .unwrap_or(("0", above.trim()));
    Some(decimal(whole.trim())? + decimal(above)? / decimal(below.trim())?)
        .filter(|v| v.is_finite())
        .ok_or_else(|| not_a_number(text))
}

/// `10°57'49"`, or degrees and minutes alone.
fn sexagesimal(degrees: &str, rest: &str) -> Option<f64> {
    let rest = rest.replace("''", "\"");
    let (minutes, seconds) = rest.split_once('\'').unwrap_or(("0", &rest));
    let seconds = if seconds.trim().is_empty() {
        "0"
    } else {
        seconds.trim().strip_suffix('"')?
    };
    let [degrees, minutes, seconds] =
        [degrees, minutes, seconds].map(|part| decimal(part.trim()).ok());
    Some(degrees? + minutes.filter(|&m| m < 60.0)? / 60.0 + seconds.filter(|&s| s < 60.0)? / 3600.0)
}

/// The value of a text that has been through [`plain`], in the default unit.
pub(super) fn parse(text: &str, unit: Unit) -> Result<f64, Unreadable> {
    let (sign, body) = match text.strip_prefix('-') {
        Some(rest) => (-1.0, rest.trim_start()),
        None => (1.0, text.strip_prefix('+').unwrap_or(text).trim_start()),
    };
    if let Some((degrees, rest)) = body
        .split_once('°')
        .filter(|(_, rest)| unit == Unit::Angle && !rest.is_empty())
    {
        let unreadable = || {
            (
                format!("{} is not an angle", quoted(text)),
                "write it as 10.96 or 10°57'49\"".to_owned(),
            )
        };
        return sexagesimal(degrees, rest)
            .map(|value| sign * value)
            .ok_or_else(unreadable);
    }
    // The number ends at its last digit, unless that belongs to a unit.
    let stem = body.strip_suffix("min-1").unwrap_or(body);
    let end = stem
        .rfind(|c: char| c.is_ascii_digit())
        .ok_or_else(|| not_a_number(text))?
        + 1;
    let (digits, name) = body.split_at(end);
    let name = name.replace([' ', '.', '·', '*', '-'], "");
    let known = units(unit);
    let scale = if name.is_empty() {
        Some(1.0)
    } else {
        known
            .iter()
            .find(|(names, _)| names.contains(&&*name))
            .map(|u| u.1)
    };
    let value = magnitude(digits).map_err(|fault| {
        if fault.0.contains("ambiguous") {
            fault
        } else {
            not_a_number(text)
        }
    })?;
    let Some(scale) = scale else {
        let remedy = if known.is_empty() {
            "write a bare number".to_owned()
        } else {
            format!("use {}", either(known.iter().map(|u| u.0[0])))
        };
        return Err((
            format!("{} has a unit that does not fit", quoted(text)),
            remedy,
        ));
    };
    // Fifteen figures drop the noise of the conversion: 0.25in is 6.35 exactly.
    let scaled = if scale == 1.0 {
        value
    } else {
        format!("{:.14e}", value * scale)
            .parse()
            .unwrap_or(f64::INFINITY)
    };
    Ok(sign * scaled + 0.0)
}
