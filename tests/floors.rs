//! Whole floors through the binary: the examples, convergence, and what each feature must change.

use serde_json::Value;

use crate::reference::{assert_near, at, number};
use crate::support::{flatslab, in_repository};

pub const GRID: &str = "tests/reference/floors/grid-rigid-columns.yaml";

/// `options` are parted by spaces, and each of `settings` goes to `--set`.
#[track_caller]
pub fn analyze(model: &str, options: &str, settings: &[&str]) -> Value {
    let settings = settings.iter().flat_map(|setting| ["--set", setting]);
    flatslab(
        ["analyze", model, "--format", "json"]
            .into_iter()
            .chain(options.split_whitespace())
            .chain(settings),
    )
    .json()
}

pub fn items<'a>(results: &'a Value, list: &str) -> &'a [Value] {
    results[list].as_array().unwrap()
}

fn failures(results: &Value) -> String {
    results["failures"].to_string()
}

#[test]
fn every_example_floor_passes_by_both_methods() {
    let files = std::fs::read_dir(in_repository("models"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let floors: Vec<String> =
        files.filter(|name| name.ends_with(".yaml") && !name.starts_with("prices")).collect();
    assert!(floors.len() >= 4);
    for name in floors {
        let [grillage, plate] = ["grillage", "plate"]
            .map(|method| analyze(&format!("models/{name}"), &format!("--method {method}"), &[]));
        // Calixto's 40 cm columns crush the slab at its edges; his study is of an inner one.
        let is_known = |failure: &&Value| {
            name == "calixto.yaml" && failure["topic"] == "punching" && failure["item"] != "P7"
        };
        let unexpected: Vec<_> = [&grillage, &plate]
            .into_iter()
            .flat_map(|results| items(results, "failures"))
            .filter(|failure| !is_known(failure))
            .collect();
        assert!(unexpected.is_empty(), "{name}: {unexpected:?}");
        let deepest = |results| {
            items(results, "panels")
                .iter()
                .map(|panel| number(panel, "long_term_mm"))
                .fold(0.0, f64::max)
        };
        assert_near(deepest(&grillage), deepest(&plate), 0.15);
    }
}

#[test]
fn designed_bars_meet_the_crack_width_limit_and_aci_has_none_of_its_own() {
    let run = |options, settings| analyze("models/car-park.yaml", options, settings);
    let steel = |results: &Value| number(results, "quantities/steel_kg");
    let [usual, tight] = [&[][..], &["deflection.crack_width_limit=0.2 mm"]]
        .map(|settings| run("--code ec2-2004", settings));
    // EN 1992-1-1, table 7.1N.
    for (results, limit) in [(&usual, 0.3), (&tight, 0.2)] {
        assert_near(number(results, "checks/crack_width_top/capacity"), limit, 1e-9);
        assert!(!failures(results).contains("crack_width"), "{}", failures(results));
    }
    assert!(steel(&tight) > steel(&usual));
    assert!(run("--code aci318-2019", &[])["not_checked"].to_string().contains("crack width"));
}

#[test]
fn halving_the_spacing_moves_no_moment_or_utilisation_by_three_percent() {
    let steel = [
        "reinforcement.bottom={x: {bar: 12.5, spacing: 12 cm}, y: {bar: 12.5, spacing: 12 cm}}",
        "reinforcement.top={x: {bar: 16, spacing: 10 cm}, y: {bar: 16, spacing: 10 cm}}",
        "columns.*.shear_reinforcement={area_per_ring: 10 cm2, first: 10 cm, spacing: 15 cm, rings: 5}",
    ];
    let coarse = analyze(GRID, "", &steel);
    let fine =
        analyze(GRID, &format!("--spacing {}", number(&coarse, "mesh/spacing_m") / 2.0), &steel);
    let measures = |column: &Value| {
        let larger = number(column, "cases/load/mx_knm")
            .abs()
            .max(number(column, "cases/load/my_knm").abs());
        [
            larger,
            number(column, "punching/utilisation"),
            number(column, "punching/concrete_utilisation"),
        ]
    };
    let mut most = [0.0_f64; 3];
    for (coarse, fine) in items(&coarse, "columns")
        .iter()
        .map(measures)
        .zip(items(&fine, "columns").iter().map(measures))
    {
        most = [0, 1, 2].map(|k| most[k].max((coarse[k] / fine[k] - 1.0).abs()));
    }
    println!("{most:.4?}");
    assert!(most.iter().all(|&change| change <= 0.03), "{most:?}");
}

#[test]
fn a_thin_slab_with_the_least_steel_converges_and_fails() {
    let mesh = "{x: {bar: 6.3, spacing: 20 cm}, y: {bar: 6.3, spacing: 20 cm}}";
    for method in ["--method grillage", "--method plate --spacing 0.6"] {
        let results = analyze(
            GRID,
            method,
            &["slab.thickness=14cm", &format!("reinforcement={{top: {mesh}, bottom: {mesh}}}")],
        );
        assert!(number(&results, "cracking/QP1/least_ratio") < 0.1);
        for topic in ["punching", "deflection", "bending", "thickness"] {
            assert!(
                items(&results, "failures").iter().any(|failure| failure["topic"] == topic),
                "{topic}"
            );
        }
    }
}

#[test]
fn a_mechanism_and_a_huge_mesh_have_their_exit_statuses() {
    let joint =
        "slab.openings=[{name: joint, outline: [[17, -1], [17.5, -1], [17.5, 8], [17, 8]]}]";
    let run = flatslab([
        "analyze",
        "tests/reference/floors/l-shape.yaml",
        "--set",
        joint,
        "--set",
        "probes=",
    ]);
    assert!(
        run.status == 3 && run.stderr.contains("mechanism") && run.stderr.contains("17.75"),
        "{run:?}"
    );
    flatslab(["analyze", GRID, "--spacing", "0.012"]).assert_refused(&["nodes", "spacing"]);
}

#[test]
fn patterns_raise_an_inner_columns_stress_and_a_panels_deflection() {
    let demand = |pattern: &str| {
        let results = analyze(
            "models/office.yaml",
            "",
            &[
                &format!("load_cases.occupancy.pattern={pattern}"),
                "load_cases.occupancy.loads.1.area=10",
            ],
        );
        (
            number(&results, "columns/P8/punching/checks/control/demand_mpa"),
            number(&results, "panels/L6/elastic_mm"),
        )
    };
    let patterned = demand("true");
    let uniform = demand("false");
    assert!(
        patterned.0 > 1.02 * uniform.0 && patterned.1 > 1.05 * uniform.1,
        "{patterned:?} {uniform:?}"
    );
}

#[test]
fn wind_and_the_users_combinations_reach_the_columns_with_their_factors() {
    let wind = "load_cases.+={name: wind, kind: wind, loads: [{column: P8, n: 10, my: 200}]}";
    // P8 is on the axis of symmetry, so all its my is the wind's: γq = 1.4.
    let results = analyze(GRID, "", &[wind]);
    assert_near(number(&results, "columns/P8/design/my_knm"), 280.0, 1e-6);
    assert_eq!(number(&results, "columns/P8/cases/wind/n_kn"), 10.0);
    let own = analyze(
        GRID,
        "",
        &[wind, "combinations=[{name: mine, state: ultimate, factors: {load: 1.1, wind: -0.5}}]"],
    );
    assert_near(number(&own, "columns/P8/design/my_knm"), -100.0, 1e-6);
    assert!(at(&own, "columns/P8/design/combination").as_str().unwrap().starts_with("mine"));
}

#[test]
fn beams_take_their_share_out_of_the_punching_force() {
    let results = analyze("models/apartments.yaml", "", &[]);
    let share = |column: &str| {
        number(&results, &format!("columns/{column}/design/n_kn"))
            / number(&results, &format!("columns/{column}/greatest/n_kn"))
    };
    assert!(share("P6") < 0.8 && share("P7") > 0.95, "{} {}", share("P6"), share("P7"));
    assert!(
        number(&results, "beams/V1/design/hogging_knm") > 10.0
            && results["warnings"].to_string().contains("beams are not designed")
    );
    assert_eq!(
        items(&results, "other_punching")
            .iter()
            .filter(|each| each["kind"] == "wall_corner")
            .count(),
        4
    );
}

#[test]
fn what_cannot_be_checked_does_not_pass() {
    let headless = analyze("models/waffle.yaml", "", &["column_grid.drop.size=0.8"]);
    assert!(
        headless["passed"] == false && failures(&headless).contains("reach ribs"),
        "{}",
        failures(&headless)
    );
    let around_one = "reinforcement.zones=[{name: Z, around: P7, size: 4, top: {x: {bar: 20, spacing: 10 cm}, y: {bar: 20, spacing: 10 cm}}}]";
    let bare = analyze(GRID, "", &[around_one]);
    assert!(
        at(&bare, "columns/P8/punching").is_null() && failures(&bare).contains("no tension steel")
    );
    assert_near(
        number(&bare, "columns/P7/punching/checks/control/depth_m"),
        0.25 - 0.025 - 0.02,
        1e-6,
    );
}

#[test]
fn a_thicker_zone_around_a_column_is_checked_as_a_drop_panel() {
    // A zone has a bottom mat of its own and a drop has none, so the bars are given.
    let bars = "{x: {bar: 16, spacing: 12 cm}, y: {bar: 16, spacing: 12 cm}}";
    let steel = format!("reinforcement={{bottom: {bars}, top: {bars}}}");
    let zone = analyze(
        GRID,
        "",
        &[
            "slab.zones=[{name: Z, outline: [[6.8, 5.8], [9.2, 5.8], [9.2, 8.2], [6.8, 8.2]], thickness: 50 cm}]",
            &steel,
        ],
    );
    let drop = analyze(GRID, "", &["columns.P7.drop={size: 2.4, depth: 25 cm}", &steel]);
    let rim = "columns/P7/punching/checks/rim_control";
    assert_near(
        number(&zone, &format!("{rim}/demand_mpa")),
        number(&drop, &format!("{rim}/demand_mpa")),
        1e-6,
    );
    let depth = number(&drop, &format!("{rim}/depth_m"));
    assert_near(
        number(&drop, &format!("{rim}/perimeter_m")),
        9.6 + 4.0 * std::f64::consts::PI * depth,
        1e-3,
    );
}

#[test]
fn twin_columns_are_also_checked_as_one_support() {
    // Two 30 cm squares, 20 cm apart, in place of one inner column.
    let twins = [
        "column_grid.skip=[P8]",
        "columns=[{name: A, at: [15.75, 7], size: 0.3}, {name: B, at: [16.25, 7], size: 0.3}]",
    ];
    let results = analyze("models/calixto.yaml", "--set load_cases.*.pattern=false", &twins);
    let group = at(&results, "other_punching/A+B/punching");
    // NBR 6118, 19.5.2.1: 2 (c1 + c2) + 4πd, around the 80 x 30 cm hull.
    let depth = number(group, "checks/control/depth_m");
    let perimeter = 2.0 * (0.8 + 0.3) + 4.0 * std::f64::consts::PI * depth;
    assert_near(number(group, "checks/control/perimeter_m"), perimeter, 1e-4);
    let alone = number(&results, "columns/A/design/n_kn");
    assert_near(number(group, "governing/n_kn"), 2.0 * alone, 0.01);
    assert!(number(group, "governing/my_knm").abs() < 0.1);
    let concrete = |punching| number(punching, "concrete_utilisation");
    assert!(concrete(group) > 1.2 * concrete(at(&results, "columns/A/punching")));

    // Statics: two unequal forces, each 37.5 cm from the hull's centre.
    let uneven = [
        twins[0],
        twins[1],
        "columns.A.connection=pinned",
        "columns.B.connection=pinned",
        "columns.B.at=[16.5, 7]",
        "load_cases=[]",
    ];
    let results = analyze("models/calixto.yaml", "", &uneven);
    let governing = at(&results, "other_punching/A+B/punching/governing");
    let [a, b] =
        ["A", "B"].map(|name| number(&results, &format!("columns/{name}/cases/self-weight/n_kn")));
    assert_near(
        number(governing, "my_knm") / number(governing, "n_kn"),
        0.375 * (b - a) / (a + b),
        0.1,
    );
}

#[test]
fn model_code_level_three_takes_its_radius_from_the_analysis() {
    let [second, third] =
        [2, 3].map(|level| analyze(GRID, "--code mc2010", &[&format!("punching.level={level}")]));
    let [second, third] = [&second, &third]
        .map(|results| number(results, "columns/P8/punching/checks/control/resistance_mpa"));
    // Level III drops the factor 1.5 to 1.2 for much the same rs and mEd.
    assert!(third > second && third < 1.5 * second, "{second} {third}");
}

#[test]
fn frames_match_a_hand_calculation_and_refuse_irregular_floors() {
    // Pinned, the inner frame along x is four spans of 8 m under 15.75 × 7 kN/m, whose tabulated
    // moment at the first inner support is 0.1071 p ℓ² and whose reaction there is 1.143 p ℓ.
    let results = analyze(
        "tests/reference/floors/grid-point-columns.yaml",
        "--method frames",
        &["columns.*.connection=pinned"],
    );
    assert_near(
        number(&results, "frames/X2/spans/P6-P7/end_knm"),
        -1.4 * 0.1071 * 110.25 * 64.0,
        1e-3,
    );
    assert_near(
        number(&results, "columns/P7/cases/load/n_kn"),
        15.75 * 56.0 * (1.143 + 1.1) / 2.0,
        1e-3,
    );
    let rigidity = 26072e3 * 7.0 * 0.25_f64.powi(3) / 12.0;
    assert_near(
        number(&results, "frames/X2/spans/P6-P7/reference_mm"),
        110.25 * 4096.0 / 384.0 / rigidity * 1e3,
        1e-6,
    );

    let [frames, plate] =
        ["frames", "plate"].map(|method| analyze(GRID, &format!("--method {method}"), &[]));
    assert_near(
        number(&frames, "columns/P7/cases/load/n_kn"),
        number(&plate, "columns/P7/cases/load/n_kn"),
        0.1,
    );
    assert_near(
        number(&frames, "panels/L6/elastic_mm"),
        number(&plate, "panels/L6/elastic_mm"),
        0.25,
    );
    flatslab(["analyze", "tests/reference/floors/l-shape.yaml", "--method", "frames"])
        .assert_refused(&["rectangular", "grillage"]);
    flatslab(["analyze", GRID, "--method", "frames", "--set", "columns.P7="])
        .assert_refused(&["regular grid"]);
}
