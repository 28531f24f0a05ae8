//! The worked examples and refusals of `fixtures/published.toml`.

use serde_json::{Value, json};

use crate::support::Folder;

/// The share by which every slack is widened. Decimals are not exact in binary, and without it a
/// figure that is just one unit of the last digit away could fall on either side.
const ROUNDING: f64 = 1e-9;

/// Whether a value of the report agrees with a printed one.
///
/// A number is printed as a string, so that its digits count: `"1.68"` holds to one unit of its
/// last digit, and `"1.68 ~ 0.02"` or `"1.68 ~ 2%"` to that slack. Anything else must be equal.
fn agrees(got: &Value, printed: &Value) -> bool {
    let Some(printed) = printed.as_str() else {
        return got == printed;
    };
    let Some(got) = got.as_f64() else {
        return false;
    };
    let (digits, slack) = match printed.split_once(" ~ ") {
        Some((digits, slack)) => (digits, stated_slack(slack, parse(digits))),
        None => (printed, unit_of_last_digit(printed)),
    };
    (got - parse(digits)).abs() <= slack * (1.0 + ROUNDING)
}

fn parse(digits: &str) -> f64 {
    digits
        .parse()
        .unwrap_or_else(|_| panic!("`{digits}` is not a number"))
}

fn stated_slack(slack: &str, number: f64) -> f64 {
    match slack.strip_suffix('%') {
        Some(percent) => number.abs() * parse(percent) / 100.0,
        None => parse(slack),
    }
}

fn unit_of_last_digit(digits: &str) -> f64 {
    match digits.split_once('.') {
        Some((_, decimals)) => 0.1_f64.powi(decimals.len() as i32),
        None => 1.0,
    }
}

/// The strings of a list, which a case may leave out.
fn words(list: &Value) -> Vec<&str> {
    let Some(items) = list.as_array() else {
        return Vec::new();
    };
    items.iter().map(|item| item.as_str().unwrap()).collect()
}

/// The report with each part also under its name, so that a path can start with `pinion`.
fn with_parts_by_name(mut report: Value) -> Value {
    let parts = report["parts"].as_array().unwrap().clone();
    for part in &parts {
        report[part["name"].as_str().unwrap()] = part.clone();
    }
    report
}

fn check_figures(line: &str, report: &Value, figures: &Value) {
    // A case that is only about warnings has no figures.
    let Some(figures) = figures.as_object() else {
        return;
    };
    for (path, printed) in figures {
        let pointer = format!("/{}", path.replace('.', "/"));
        let got = report.pointer(&pointer).unwrap_or(&Value::Null);
        assert!(
            agrees(got, printed),
            "{line}: {path} is {got}, not {printed}"
        );
    }
}

fn check_warnings(line: &str, report: &Value, codes: &Value) {
    let warnings = report["warnings"].as_array().unwrap();
    for code in words(codes) {
        let warns = warnings.iter().any(|warning| warning["code"] == code);
        assert!(warns, "{line} does not warn of {code}");
    }
}

#[test]
fn every_case_holds() {
    let fixture: Value = toml::from_str(&xtask::fixtures::text("published.toml")).unwrap();
    let folder = Folder::new();
    for case in fixture["case"].as_array().unwrap() {
        let line = case["run"].as_str().unwrap();
        if let Some(refusal) = case.get("refused") {
            // Files are asked for, to show that none is written.
            folder.refused(&format!("{line} -o a.step -o a.stl"), &words(refusal));
        } else {
            let report = with_parts_by_name(folder.report(line));
            check_figures(line, &report, &case["figures"]);
            check_warnings(line, &report, &case["warns"]);
        }
    }
}

#[test]
fn a_figure_just_past_its_slack_does_not_agree() {
    for (printed, at_the_edge, past_it) in [
        ("1.68", 1.69, 1.691),
        ("17", 16.0, 15.9),
        ("1.68 ~ 0.05", 1.63, 1.62),
        ("-200 ~ 2%", -204.0, -204.1),
    ] {
        assert!(agrees(&json!(at_the_edge), &json!(printed)), "{printed}");
        assert!(!agrees(&json!(past_it), &json!(printed)), "{printed}");
    }
    assert!(!agrees(&Value::Null, &json!("0")));
}
