//! Every row of `reference/expected.csv`: published examples and other programs' answers.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::{flatslab, in_repository};

/// Follows a path, entering a list by an item's name.
#[track_caller]
pub fn at<'a>(root: &'a Value, path: &str) -> &'a Value {
    path.split('/').fold(root, |value, key| match value {
        Value::Array(items) => items
            .iter()
            .find(|item| item["name"] == key)
            .unwrap_or_else(|| panic!("no {key} in {path}")),
        _ => &value[key],
    })
}

#[track_caller]
pub fn number(root: &Value, path: &str) -> f64 {
    at(root, path).as_f64().unwrap_or_else(|| panic!("no number at {path}"))
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}");
}

#[test]
fn every_reference_answer_is_matched() {
    let mut table = csv::Reader::from_path(in_repository("tests/reference/expected.csv")).unwrap();
    let rows: Vec<(String, String, String, f64, String, String)> =
        table.deserialize().map(Result::unwrap).collect();
    let mut runs = BTreeMap::new();
    let mut worst = BTreeMap::new();
    let mut misses = Vec::new();
    for (file, options, path, expected, tolerance, source) in &rows {
        let results = runs.entry((file, options)).or_insert_with(|| {
            let command = if file.starts_with("floors") { "analyze" } else { "punch" };
            flatslab(
                format!("{command} tests/reference/{file} --format json {options}")
                    .split_whitespace(),
            )
            .json()
        });
        let percent = (number(results, path) / expected - 1.0).abs() * 100.0;
        let most: &mut f64 = worst.entry((file, options, source, tolerance)).or_default();
        *most = most.max(percent);
        if percent > tolerance.trim_end_matches('%').parse().unwrap() {
            misses.push(format!("{file} {options} {path}: {percent:.2} % from {source}"));
        }
    }
    worst.iter().for_each(|(row, percent)| println!("{percent:6.2} %  {row:?}"));
    assert_eq!((rows.len(), misses), (114, Vec::new()));
}
