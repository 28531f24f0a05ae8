//! The worked examples and refusals of `fixtures/published.toml`.

use serde_json::Value;

use crate::support::Folder;

fn agrees(got: &Value, printed: &Value) -> bool {
    let Some(printed) = printed.as_str() else {
        return got == printed;
    };
    let (number, slack) = printed.split_once(" ~ ").unwrap_or((printed, ""));
    let center: f64 = number.parse().unwrap();
    let slack = match slack.strip_suffix('%') {
        Some(percent) => center.abs() * percent.parse::<f64>().unwrap() / 100.0,
        None => slack.parse().unwrap_or(
            0.1_f64.powi(
                number
                    .split_once('.')
                    .map_or(0, |(_, decimals)| decimals.len() as i32),
            ),
        ),
    };
    got.as_f64()
        .is_some_and(|got| (got - center).abs() <= slack * (1.0 + 1e-9))
}

fn words(list: &Value) -> Vec<&str> {
    list.as_array()
        .into_iter()
        .flatten()
        .filter_map(Value::as_str)
        .collect()
}

#[test]
fn every_case_holds() {
    let (cases, folder): (Value, _) = (
        toml::from_str(&xtask::fixtures::text("published.toml")).unwrap(),
        Folder::new(),
    );
    for case in cases["case"].as_array().unwrap() {
        let line = case["run"].as_str().unwrap();
        if case.get("refused").is_some() {
            folder.refused(
                &format!("{line} -o a.step -o a.stl"),
                &words(&case["refused"]),
            );
            continue;
        }
        let mut report = folder.report(line);
        for part in report["parts"].as_array().unwrap().clone() {
            report[part["name"].as_str().unwrap()] = part.clone();
        }
        for (path, printed) in case["figures"].as_object().into_iter().flatten() {
            let got = report
                .pointer(&format!("/{}", path.replace('.', "/")))
                .unwrap_or(&Value::Null);
            assert!(
                agrees(got, printed),
                "{line}: {path} is {got}, not {printed}"
            );
        }
        for code in words(&case["warns"]) {
            assert!(
                report["warnings"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .any(|warning| warning["code"] == code),
                "{line} does not warn of {code}"
            );
        }
    }
}
