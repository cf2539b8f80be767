//! Thirty one-way slabs under sustained load. `--nocapture` prints the verification page's table,
//! and `FLATSLAB_PLOT=docs/long-term.svg` redraws its figure.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::floors::analyze;
use crate::reference::number;
use crate::support::{Scratch, in_repository};

type Row = BTreeMap<String, String>;

/// In mm.
#[derive(Clone, Copy)]
struct Outcome {
    measured: f64,
    predicted: f64,
    limit: f64,
    range: [f64; 2],
}

fn cell(row: &Row, key: &str) -> f64 {
    row[key].parse().unwrap_or(0.0)
}

/// A metre's width on two walls. The test's moments include its own weight.
fn strip(row: &Row, code: &str) -> Value {
    const BAR: f64 = 0.008;
    let [span, thickness, width] =
        ["span_mm", "depth_mm", "top_width_mm"].map(|key| cell(row, key) / 1e3);
    let maturity = (0.25 * (1.0 - (28.0 / cell(row, "fc_age_days")).sqrt())).exp();
    let mut loads =
        vec![json!({"area": 8.0 * cell(row, "uniform_load_moment_knm") / (span * span * width)})];
    if cell(row, "point_loads_moment_knm") > 0.0 {
        // Two loads at a from the supports give w = M L² (3 − 4 a²/L²)/(24 EI).
        let arm = span * (0.75 - 6.0 * cell(row, "point_loads_k")).sqrt().min(0.5);
        let line = cell(row, "point_loads_moment_knm") / (arm * width);
        loads
            .extend([arm, span - arm].map(|x| json!({"line": line, "from": [x, 0], "to": [x, 1]})));
    }
    // Where a slab has no top bars, none must be designed for it.
    let next_to_none = json!({"bar": 3, "spacing": 1.5});
    let mut steel = json!({"top": {"x": next_to_none, "y": next_to_none}});
    for face in ["bottom", "top"] {
        let area = cell(row, &format!("{face}_steel_mm2")) / 1e6 / width;
        if area > 0.0 {
            let bars = json!({"bar": BAR * 1e3, "spacing": PI * BAR * BAR / 4.0 / area});
            steel[face] = json!({"x": bars, "y": bars});
        }
    }
    let walls = [0.0, span].map(|x| json!({"from": [x, 0], "to": [x, 1], "thickness": 0.1}));
    json!({
        "code": code,
        "self_weight": false,
        // So that fck + 8 is the mean strength at 28 days.
        "concrete": {"fck": (cell(row, "fc_mean_mpa") / maturity - 8.0).max(10.0), "poisson": 0},
        "slab": {
            "outline": [[0, 0], [span, 0], [span, 1], [0, 1]],
            "thickness": thickness,
            "cover": thickness - cell(row, "bottom_steel_depth_mm") / 1e3 - BAR / 2.0,
        },
        "walls": walls,
        "reinforcement": steel,
        "load_cases": [{"name": "sustained", "kind": "permanent", "loads": loads}],
        "deflection": {
            "loaded_at": cell(row, "loaded_at_days"),
            "humidity": cell(row, "humidity_percent") / 100.0,
            "at_age": cell(row, "measured_at_days"),
        },
        "analysis": {"spacing": span / 40.0},
        "probes": [{"name": "mid", "at": [span / 2.0, 0.5]}],
    })
}

/// The best estimate, then the code's figure.
fn outcomes(code: &str) -> [Vec<Outcome>; 2] {
    let scratch = Scratch::new();
    let mut table =
        csv::Reader::from_path(in_repository("tests/reference/long_term_slabs.csv")).unwrap();
    let mut found = [Vec::new(), Vec::new()];
    for row in table.deserialize::<Row>().map(Result::unwrap) {
        let results = analyze(&scratch.write("strip.yaml", strip(&row, code).to_string()), "", &[]);
        let probe = &results["probes"][0];
        let keys =
            [("best_estimate_mm", "best_estimate_range_mm"), ("long_term_mm", "likely_range_mm")];
        for (list, (value, range)) in found.iter_mut().zip(keys) {
            list.push(Outcome {
                measured: cell(&row, "total_mm"),
                predicted: number(probe, value),
                limit: cell(&row, "span_mm") / 250.0,
                range: [0, 1].map(|end| probe[range][end].as_f64().unwrap()),
            });
        }
    }
    found
}

/// The mean of measured over predicted, its variation, the unsafe passes, and those in the range.
fn scores(name: &str, all: &[Outcome]) -> (f64, f64, usize, usize) {
    let ratios = || all.iter().map(|each| each.measured / each.predicted);
    let count = all.len() as f64;
    let mean = ratios().sum::<f64>() / count;
    let variation =
        (ratios().map(|ratio| (ratio - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt() / mean;
    let unsafe_passes = all
        .iter()
        .filter(|each| each.measured > each.limit && each.predicted <= each.limit)
        .count();
    let inside =
        all.iter().filter(|each| (each.range[0]..=each.range[1]).contains(&each.measured)).count();
    println!("| {name} | {mean:.2} | {:.0} % | {unsafe_passes} | {inside} |", 100.0 * variation);
    (mean, variation, unsafe_passes, inside)
}

/// Side by side, on logarithmic axes from 2 to 200 mm.
fn plot(series: &[(&str, Vec<Outcome>)]) -> String {
    const SIDE: f64 = 180.0;
    let along = |mm: f64| SIDE * (mm / 2.0).log10() / 2.0;
    let mut svg = String::from(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 920 250" font-family="sans-serif" font-size="11" text-anchor="middle"><rect width="920" height="250" fill="white"/><text transform="translate(14 115) rotate(-90)">measured (mm)</text>"#,
    );
    for ((name, all), place) in series.iter().zip(0..) {
        let left = 50 + 218 * place;
        svg += &format!(
            r#"<g transform="translate({left} 205)"><text x="90" y="-188" font-weight="bold">{name}</text><text x="90" y="32">predicted (mm)</text>"#
        );
        svg += &format!(
            r##"<path d="M0 0H{SIDE}V-{SIDE}H0ZL{SIDE} -{SIDE}" fill="none" stroke="#5b6675"/>"##
        );
        let band = along(2.0 * 1.45);
        svg += &format!(
            r##"<path d="M{band:.1} 0L{SIDE} -{0:.1}M0 -{band:.1}L{0:.1} -{SIDE}" stroke="#5b6675" stroke-dasharray="3"/>"##,
            SIDE - band
        );
        for tick in [2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0] {
            svg += &format!(
                r#"<text x="{0:.1}" y="14">{tick}</text><text x="-13" y="{1:.1}">{tick}</text>"#,
                along(tick),
                4.0 - along(tick)
            );
        }
        for each in all {
            svg += &format!(
                r##"<circle cx="{:.1}" cy="{:.1}" r="2.5" fill="#0072b2"/>"##,
                along(each.predicted),
                -along(each.measured)
            );
        }
        svg += "</g>\n";
    }
    svg + "</svg>\n"
}

#[test]
fn the_estimate_meets_the_measured_slabs_where_nbrs_figure_runs_low() {
    let [estimate, nbr] = outcomes("nbr6118-2023");
    assert_eq!(estimate.len(), 30);
    let (mean, variation, unsafe_passes, inside) = scores("Best estimate", &estimate);
    assert!(
        (0.85..=1.1).contains(&mean) && variation <= 0.25 && unsafe_passes == 0 && inside >= 26
    );
    assert!(scores("NBR 6118", &nbr).0 > 1.5);

    let mut series = vec![("Best estimate", estimate.clone()), ("NBR 6118", nbr)];
    for (name, code) in [("Eurocode 2", "ec2-2004"), ("ACI 318", "aci318-2019")] {
        let [same, by_code] = outcomes(code);
        assert!(
            same.iter().zip(&estimate).all(|(a, b)| (a.predicted / b.predicted - 1.0).abs() < 1e-3)
        );
        assert_eq!(scores(name, &by_code).2, 0);
        series.push((name, by_code));
    }
    if let Ok(path) = std::env::var("FLATSLAB_PLOT") {
        std::fs::write(in_repository(&path), plot(&series)).unwrap();
    }
}
