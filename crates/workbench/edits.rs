//! The page's edits, as settings over the model.

use input::measures::COORDINATE;
use input::{InputError, Setting, scalar};
use model::Source;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::items::document;

/// A value's texts are written as they are. Its numbers are lengths in m, and take the unit of
/// what they replace. Null removes the key.
#[derive(Debug, Deserialize, Serialize)]
pub(super) struct Edit {
    pub key: String,
    pub value: Value,
}

impl Edit {
    pub fn new(key: impl Into<String>, value: impl Into<Value>) -> Self {
        Self { key: key.into(), value: value.into() }
    }
}

pub(super) fn apply(source: &Source, edits: &[Edit]) -> Result<Source, InputError> {
    edits.iter().try_fold(source.clone(), |source, Edit { key, value }| {
        match key.strip_prefix("columns.") {
            Some(name) if value.is_null() && has_column(&source, name) => {
                without_column(&source, name)
            }
            _ if value.is_null() => without(&source, key),
            _ => {
                // A grid's column has the grid's sizes until it has its own.
                let in_grid = key.strip_prefix("columns.").and_then(|rest| rest.rsplit_once('.'));
                let old =
                    source.get(key).or_else(|| source.get(&format!("column_grid.{}", in_grid?.1)));
                let old = old.map(|yaml| document(&yaml)).unwrap_or_default();
                source.with(&[Setting::new(key, written(value, &old))])
            }
        }
    })
}

/// A list that this empties goes too, unless it is a case's loads, which must be given.
fn without(source: &Source, key: &str) -> Result<Source, InputError> {
    if !source.has(key) {
        return Ok(source.clone());
    }
    let source = source.with(&[Setting::new(key, "")])?;
    let list = key.rsplit_once('.').map(|(list, _)| list).filter(|list| !list.ends_with(".loads"));
    let emptied = list.filter(|list| source.get(list).as_deref() == Some("[]"));
    source.with(emptied.map(|list| Setting::new(list, "")).as_slice())
}

fn has_column(source: &Source, name: &str) -> bool {
    source.floor().is_ok_and(|floor| floor.columns.iter().any(|column| column.name == name))
}

/// A column of the grid is skipped, and any amendment to it goes.
fn without_column(source: &Source, name: &str) -> Result<Source, InputError> {
    let unlisted = without(source, &format!("columns.{name}"))?;
    if !unlisted.has("column_grid") || !has_column(&unlisted, name) {
        return Ok(unlisted);
    }
    unlisted.with(&[Setting::new("column_grid.skip.+", scalar(name))])
}

/// As YAML on one line. `old` is what it replaces.
fn written(value: &Value, old: &Value) -> String {
    match value {
        Value::Number(metres) => {
            // In `40x60 cm` the last side has the unit.
            let example = old
                .as_str()
                .or(old[0].as_str())
                .and_then(|text| text.rsplit(['x', 'X', '×']).next());
            scalar(
                &COORDINATE
                    .written_like(metres.as_f64().unwrap_or_default(), example.unwrap_or_default()),
            )
        }
        Value::String(text) => scalar(text.trim()),
        Value::Array(items) => {
            let item = |(place, item)| written(item, old.get(place).unwrap_or(old));
            format!("[{}]", items.iter().enumerate().map(item).collect::<Vec<_>>().join(", "))
        }
        Value::Object(pairs) => {
            let pair = |(key, value): (&String, &Value)| {
                format!("{}: {}", scalar(key), written(value, &old[key]))
            };
            format!("{{{}}}", pairs.iter().map(pair).collect::<Vec<_>>().join(", "))
        }
        Value::Null | Value::Bool(_) => value.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    const MODEL: &str = "\
concrete: {fck: 30}
slab: {outline: [[0, 0], [600 cm, 0], [6, 6], [0, 6]], thickness: 8 in}  # thin
column_grid: {x: [0, 3, 6], y: [0, 6], size: 40x40 cm}
";

    fn edited(edits: &[(&str, Value)]) -> String {
        let edits: Vec<Edit> =
            edits.iter().map(|(key, value)| Edit::new(*key, value.clone())).collect();
        apply(&Source::parse("m", MODEL).unwrap(), &edits).unwrap().rewritten().unwrap()
    }

    #[test]
    fn a_length_keeps_the_unit_that_it_had() {
        assert_eq!(
            edited(&[("slab.outline.2", json!([6.5, 0]))]),
            MODEL.replace("600 cm", "650 cm")
        );
        assert_eq!(edited(&[("slab.thickness", json!(0.254))]), MODEL.replace("8 in", "10 in"));
        let amended = format!("{MODEL}columns:\n  - {{name: P2, size: [30 cm, 70 cm]}}\n");
        assert_eq!(edited(&[("columns.P2.size", json!([0.3, 0.7]))]), amended);
    }

    #[test]
    fn a_grids_column_is_deleted_by_skipping_it() {
        let text = edited(&[("columns.P2.at", json!([2, 0.2])), ("columns.P2", Value::Null)]);
        let floor = Source::parse("m", &text).unwrap().floor().unwrap();
        assert!(text.contains("skip: [P2]") && floor.columns.len() == 5, "{text}");
    }
}
