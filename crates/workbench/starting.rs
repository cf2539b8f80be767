//! A first model, from a grid or from a drawing.

use design::model::import;
use input::measures::{SECTION, THICKNESS};
use input::{Dimension, InputError, Measure, Problem};
use model::Starter;
use serde::Deserialize;
use serde_json::{Value, json};

use super::bench::Posted;
use super::reply::problems;

/// As `flatslab new` takes them. What is blank is sized from the spans.
#[derive(Deserialize, Default)]
#[serde(default)]
pub(super) struct Grid {
    spans_x: String,
    spans_y: String,
    thickness: String,
    column: String,
}

/// As `flatslab import` takes them.
#[derive(Deserialize, Default)]
#[serde(default)]
pub(super) struct Choices {
    name: String,
    /// Each layer's role, or `none`. With no layers, their names decide.
    layers: Vec<(String, String)>,
    plan: Option<String>,
    units: String,
    thickness: String,
}

fn optional(text: &str, measure: Measure) -> Result<Option<f64>, Problem> {
    (!text.trim().is_empty()).then(|| measure.parse(text)).transpose()
}

pub(super) fn from_grid(grid: &Grid) -> Result<Value, InputError> {
    let text = || {
        let [x, y] = [&grid.spans_x, &grid.spans_y].map(|spans| spans.replace(',', "."));
        let mut starter = Starter::new(&format!("{x},{y}"))?;
        starter.thickness = optional(&grid.thickness, THICKNESS)?;
        starter.column = optional(&grid.column, SECTION)?;
        Ok(json!({"text": starter.to_yaml()}))
    };
    text().map_err(|problem| InputError::new("", [problem]))
}

/// What there is to choose, with the model or with why there is none yet.
pub(super) fn from_drawing(posted: &Posted, bytes: &[u8]) -> Result<Value, InputError> {
    let name = &posted.drawing.name;
    let mut options = options(&posted.drawing).map_err(|problem| InputError::new("", [problem]))?;
    options.language = posted.language();
    let survey = import::survey(name, bytes, &options)?;
    if survey.plans.len() > 1 {
        options.plan.get_or_insert("#1".into());
    } else {
        options.plan = None;
    }
    let mut answer = match import::parse(name, bytes, &options) {
        Ok(found) => {
            json!({"text": found.yaml, "summary": found.summary, "notes": found.notes, "omissions": found.omissions, "picture": found.picture})
        }
        Err(error) => problems(&error, options.language),
    };
    let layer = |(name, role, count): (String, Option<import::Role>, usize)| {
        json!([name, role.map_or("none".into(), |role| role.to_string()), count])
    };
    answer["layers"] = survey.layers.into_iter().map(layer).collect();
    answer["plans"] = survey.plans.into();
    Ok(answer)
}

fn options(choices: &Choices) -> Result<import::Options, Problem> {
    let mut options = import::Options::default();
    for (name, role) in choices.layers.iter().cloned() {
        match role.as_str() {
            "none" => options.ignored.push(name),
            role => options.layers.push((role.parse()?, name)),
        }
    }
    options.plan.clone_from(&choices.plan);
    options.unit = Dimension::Length.factor(&choices.units);
    options.thickness = optional(&choices.thickness, THICKNESS)?;
    Ok(options)
}
