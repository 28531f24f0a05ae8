//! Reads the rating factors that were given.

use super::reader::Reader;
use crate::analysis::{GivenFactor, Method, Symbol};
use crate::design::Setting;
use crate::input::{Input, Kind};
use crate::refusal::Refusal;
use crate::words::{closest, quoted, short};

/// The limits of any factor or strength. They only keep the stresses finite.
const LEAST: f64 = 1e-4;
const MOST: f64 = 1e5;

pub fn read(reader: &mut Reader) -> Result<Vec<GivenFactor>, Refusal> {
    let method = match reader.kind() {
        Kind::Bevel => Method::Agma,
        _ => Method::Iso,
    };
    let Some(Setting::Factors(typed)) = reader.take(Input::Factor) else {
        return Ok(Vec::new());
    };
    let mut factors: Vec<GivenFactor> = Vec::new();
    for (typed, value) in typed {
        for symbol in symbols(method, typed)? {
            if factors.iter().any(|factor| factor.symbol == symbol) {
                let reason = format!("--factor {} is given twice", symbol.name);
                return Err(Refusal::new(Input::Factor, reason, "give it once"));
            }
            factors.push(within_limits(symbol, *value)?);
        }
    }
    for factor in &factors {
        if factor.symbol == method.dynamic_factor() {
            check_dynamic(method, factor.value)?;
        }
    }
    Ok(factors)
}

fn within_limits(symbol: Symbol, value: f64) -> Result<GivenFactor, Refusal> {
    if (LEAST..=MOST).contains(&value) {
        return Ok(GivenFactor { symbol, value });
    }
    let name = symbol.name;
    let reason = format!(
        "--factor {name}={} is outside the limits of {LEAST} to {MOST}",
        short(value)
    );
    Err(Refusal::new(Input::Factor, reason, format!("try {name}=1")))
}

/// The symbols that a name stands for. One such as `YB` stands for both `YB1` and `YB2`.
fn symbols(method: Method, typed: &str) -> Result<Vec<Symbol>, Refusal> {
    let is_of_a_gear = |symbol: &&Symbol| symbol.name.strip_suffix(['1', '2']) == Some(typed);
    let of_both: Vec<Symbol> = method
        .symbols()
        .iter()
        .filter(is_of_a_gear)
        .copied()
        .collect();
    if of_both.is_empty() {
        Ok(vec![symbol(method, typed)?])
    } else {
        Ok(of_both)
    }
}

/// A symbol in lower-case ASCII, from any letter case, and from Greek letters or their names.
fn plain(typed: &str) -> String {
    // ZE and Zε differ only by their alphabet, so the Greek one is spelt out.
    let lower = typed.replace('ε', "eps").to_lowercase();
    let latin = lower.replace(['β', 'ß'], "b").replace("beta", "b");
    // An ε here was typed as the Greek capital, which looks like the E of ZE.
    latin.replace('ε', "e").replace('_', "")
}

fn symbol(method: Method, typed: &str) -> Result<Symbol, Refusal> {
    let plain = plain(typed);
    let known = method.symbols();
    // ZB and Zb differ only by their case, so the exact spelling comes first.
    if let Some(&symbol) = known.iter().find(|symbol| symbol.name == typed) {
        return Ok(symbol);
    }
    let is_meant = |symbol: &&Symbol| symbol.name.eq_ignore_ascii_case(&plain);
    if let Some(&symbol) = known.iter().find(is_meant) {
        return Ok(symbol);
    }
    let names: Vec<&str> = known.iter().map(|symbol| symbol.name).collect();
    let guess = match closest(typed, names.iter().copied()) {
        Some(meant) => format!("did you mean {meant}? "),
        None => String::new(),
    };
    let reason = format!("--factor {} is unknown", quoted(typed));
    let remedy = format!("{guess}the known ones here are {}", names.join(", "));
    Err(Refusal::new(Input::Factor, reason, remedy))
}

/// Refuses a dynamic factor that would lighten the load, as one taken from the other method does.
fn check_dynamic(method: Method, value: f64) -> Result<(), Refusal> {
    let bound = match method {
        Method::Iso if value < 1.0 => "at least",
        Method::Agma if value > 1.0 => "at most",
        _ => return Ok(()),
    };
    let reason = format!(
        "--factor Kv={} must be {bound} 1 in this method",
        short(value)
    );
    let remedy = format!("its reciprocal is Kv={}", short(1.0 / value));
    Err(Refusal::new(Input::Factor, reason, remedy))
}
