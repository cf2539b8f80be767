//! A model to vary, and its results.

use serde_json::Value;

use crate::floors::analyze;
use crate::reference::{assert_near, number};
use crate::support::Scratch;

/// 4 m between two walls, under 4 + 1 + 1.5 kN/m². d = 13 cm, and As = 5.236 cm²/m.
pub const ONE_WAY: Model = Model(
    "
concrete: {fck: 30}
slab: {outline: [[0, 0], [4, 0], [4, 4], [0, 4]], thickness: 16 cm}
walls:
  - {name: W1, from: [0, 0], to: [0, 4], thickness: 20 cm}
  - {name: W2, from: [4, 0], to: [4, 4], thickness: 20 cm}
load_cases:
  - {name: dead, kind: permanent, loads: [{area: 1.0}]}
  - {name: live, kind: variable, use: residential, loads: [{area: 1.5}]}
reinforcement:
  bottom: {x: {bar: 10, spacing: 15 cm}, y: {bar: 8, spacing: 15 cm}}
",
);

#[derive(Clone, Copy)]
pub struct Model(pub &'static str);

impl Model {
    /// `settings` are parted by `;`.
    #[track_caller]
    pub fn with(self, settings: &str) -> Value {
        let scratch = Scratch::new();
        let settings: Vec<&str> =
            settings.split(';').map(str::trim).filter(|each| !each.is_empty()).collect();
        analyze(&scratch.write("floor.yaml", self.0), "", &settings)
    }

    /// `settings` has `{}` where the two values go. Gives the results with the one that passes.
    #[track_caller]
    pub fn limit(
        self,
        (item, check): (&str, &str),
        settings: &str,
        [within, beyond]: [&str; 2],
    ) -> Value {
        let failing = self.with(&settings.replace("{}", beyond));
        assert_eq!(status(&failing, item, check), "failed", "{check} with {beyond}");
        assert_eq!(failing["passed"], false);
        let passing = self.with(&settings.replace("{}", within));
        assert_eq!(status(&passing, item, check), "passed", "{check} with {within}");
        passing
    }
}

#[track_caller]
pub fn status<'a>(results: &'a Value, item: &str, check: &str) -> &'a str {
    let mut entries = results["coverage"].as_array().unwrap().iter();
    let entry = entries.find(|entry| entry["item"] == item && entry["check"] == check);
    entry.unwrap_or_else(|| panic!("{check} of {item} is not listed"))["status"].as_str().unwrap()
}

/// A check's demand and capacity, within 1 %.
#[track_caller]
pub fn assert_figures(results: &Value, check: &str, [demand, capacity]: [f64; 2]) {
    assert_near(number(results, &format!("checks/{check}/demand")), demand, 0.01);
    assert_near(number(results, &format!("checks/{check}/capacity")), capacity, 0.01);
}
