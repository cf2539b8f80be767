//! The readers, through the crate's public interface.

mod details;
mod floors;
mod fuzz;
mod settings;

use flatslab_model::{Floor, Setting, Source};

const BAY: &str = "\
concrete: {fck: 30}
slab:
  outline: [[0, 0], [8, 0], [8, 6], [0, 6]]
  thickness: 25 cm
columns:
  - {name: P1, at: [0, 0], size: [40 cm, 40 cm]}
  - {name: P2, at: [8, 0], size: [40 cm, 40 cm]}
  - {name: P3, at: [0, 6], size: [40 cm, 40 cm]}
  - {name: P4, at: [8, 6], diameter: 50 cm}
";

fn source(yaml: &str, settings: &[&str]) -> Result<Source, String> {
    let settings: Vec<Setting> = settings.iter().map(|text| text.parse().unwrap()).collect();
    Source::parse("bay.yaml", yaml)
        .and_then(|source| source.with(&settings))
        .map_err(|e| e.to_string())
}

fn floor(yaml: &str, settings: &[&str]) -> Result<Floor, String> {
    source(yaml, settings)?.floor().map_err(|error| error.to_string())
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, impl ToString>, parts: &[&str]) {
    let message = result.map_err(|error| error.to_string()).unwrap_err();
    for part in parts {
        assert!(message.contains(part), "no `{part}` in: {message}");
    }
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!(
        (found - expected).abs() <= 1e-6 * expected.abs().max(1e-3),
        "{found} is not {expected}"
    );
}
