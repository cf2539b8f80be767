//! Awkward but ordinary details, by both methods. Each expected value is from statics, from
//! symmetry, or from the same floor drawn plainly.

use serde_json::Value;

use crate::support::{Run, Scratch, flatslab, named, number};

const METHODS: [&str; 2] = ["grillage", "plate"];

/// Four bays with no middle column. The slab weighs 6 kN/m².
const BAYS: &str = "
concrete: {fck: C30}
slab: {outline: [[0, 0], [12, 0], [12, 12], [0, 12]], thickness: 24 cm}
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 50 cm, flush: true, skip: [P5]}
probes: [{name: A, at: [3, 3]}]
analysis: {spacing: 0.3}
";

/// A 6 m span between walls, 4 m wide, that weighs 5 kN/m².
const SPAN: &str = "
concrete: {fck: C30}
slab: {outline: [[0, 0], [6, 0], [6, 4], [0, 4]], thickness: 20 cm}
walls:
  - {name: W1, from: [0, 0], to: [0, 4], thickness: 20 cm}
  - {name: W2, from: [6, 0], to: [6, 4], thickness: 20 cm}
probes: [{name: A, at: [3, 0.5]}]
";

/// Where a shaft takes the middle crossing, there is no column to skip.
const WHOLE_GRID: &str = "column_grid.skip=";
const MIDDLE: &str = "columns=[{name: Q, at: [6, 6], size: 50 cm}]";
const CORE: &str =
    "cores=[{name: C, path: [[5, 5], [7, 5], [7, 7], [5, 7]], closed: true, thickness: 20 cm}]";

fn run(model: &str, settings: &[&str], options: &[&str]) -> Run {
    let scratch = Scratch::new();
    let path = scratch.write("floor.yaml", model);
    let settings = settings.iter().flat_map(|&setting| ["--set", setting]);
    flatslab(
        ["analyze", &path, "--format", "json"].into_iter().chain(settings).chain(options.to_vec()),
    )
}

/// The linear results of a floor.
struct Solved(Value);

impl Solved {
    #[track_caller]
    fn new(model: &str, settings: &[&str], method: &str) -> Self {
        Self(run(model, settings, &["--linear", "--method", method]).json())
    }

    fn of(&self, list: &str, name: &str, key: &str) -> f64 {
        number(&named(&self.0[list], name)["cases"]["self-weight"][key])
    }

    fn column(&self, name: &str) -> f64 {
        self.of("columns", name, "n_kn")
    }

    fn wall(&self, name: &str) -> f64 {
        self.of("walls", name, "n_kn")
    }

    fn sag(&self) -> f64 {
        self.of("probes", "A", "w_mm")
    }

    fn total(&self) -> f64 {
        let supports = ["columns", "walls"].map(|list| self.0[list].as_array());
        let supports = supports.into_iter().flatten().flatten();
        supports.map(|support| number(&support["cases"]["self-weight"]["n_kn"])).sum()
    }
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}");
}

fn opening(west: f64, south: f64, east: f64, north: f64) -> String {
    let corners = [[west, south], [east, south], [east, north], [west, north]];
    format!("slab.openings=[{{outline: {corners:?}}}]")
}

#[test]
fn a_column_may_stand_past_the_edge_or_only_touch_it() {
    for method in METHODS {
        let at = |x: f64| Solved::new(BAYS, &[MIDDLE, &format!("columns.P4.at=[{x}, 6]")], method);
        // A move of 2 cm changes little, whether or not it takes the centre off the slab.
        assert_near(at(-0.01).column("P4"), at(0.01).column("P4"), 0.01);
        assert_near(at(-0.25).column("P4"), at(-0.23).column("P4"), 0.02);
        assert_near(at(-0.05).total(), 6.0 * 144.0, 1e-4);
    }
    run(BAYS, &["columns.P4.at=[-0.26, 6]"], &[]).assert_refused(&["P4", "off the slab"]);
}

#[test]
fn a_column_may_wrap_round_a_shaft() {
    let l = "columns=[{name: Q, at: [5.8, 5.8], l_shape: {size: 1.2, thickness: 20 cm}}]";
    let u = "columns=[{name: Q, outline: [[5, 5], [7, 5], [7, 7], [6.8, 7], [6.8, 5.2], [5.2, 5.2], [5.2, 7], [5, 7]]}]";
    for method in METHODS {
        // The L is symmetric about the diagonal, and the U about x = 6.
        let by_l = Solved::new(BAYS, &[l, &opening(6.0, 6.0, 8.0, 8.0)], method);
        assert_near(by_l.total(), 6.0 * 140.0, 1e-4);
        assert_near(by_l.column("P2"), by_l.column("P4"), 0.01);
        let by_u = Solved::new(BAYS, &[u, WHOLE_GRID, &opening(5.2, 5.2, 6.8, 7.0)], method);
        assert_near(by_u.total(), 6.0 * (144.0 - 1.6 * 1.8), 1e-4);
        assert_near(by_u.column("P4"), by_u.column("P5"), 0.01);
    }
}

#[test]
fn columns_may_be_centred_on_a_curved_edge() {
    let round = "
        concrete: {fck: C30}
        slab: {outline: {centre: [0, 0], diameter: 10}, thickness: 24 cm}
        columns:
          - {name: Q, at: [4.8, 1.4], diameter: 40 cm}
          - {at: [-1.4, 4.8], diameter: 40 cm}
          - {at: [-4.8, -1.4], diameter: 40 cm}
          - {at: [1.4, -4.8], diameter: 40 cm}
    ";
    for method in METHODS {
        let quarter = 6.0 * std::f64::consts::PI * 25.0 / 4.0;
        assert_near(Solved::new(round, &[], method).column("Q"), quarter, 0.01);
    }
}

#[test]
fn fixed_columns_hold_a_canopy_and_a_mushroom() {
    let mushroom = ["walls=", "columns=[{name: Q, at: [2.5, 2], size: 60 cm}]"];
    let canopy = ["walls=", "column_grid={x: [1, 5], y: [1.5], size: 50 cm}"];
    for method in METHODS {
        // 120 kN acts 0.5 m from the columns.
        let on_one = Solved::new(SPAN, &mushroom, method);
        assert_near(on_one.column("Q"), 120.0, 1e-4);
        assert_near(on_one.of("columns", "Q", "my_knm"), 60.0, 1e-4);
        assert_near(Solved::new(SPAN, &canopy, method).of("columns", "P1", "mx_knm"), -30.0, 0.01);
    }
    let pinned = [canopy[0], canopy[1], "column_grid.connection=pinned"];
    run(SPAN, &pinned, &[]).assert_refused(&["can tip"]);
}

#[test]
fn a_walls_face_may_be_the_edge() {
    let outside = ["walls.W1.from=[-0.1, 0]", "walls.W1.to=[-0.1, 4]"];
    for method in METHODS {
        // 120 kN at 3 m from the other wall, on a span of 6.1 m between centre lines.
        assert_near(Solved::new(SPAN, &outside, method).wall("W1"), 120.0 * 3.0 / 6.1, 1e-3);
    }
    let clear = ["walls.W1.from=[-0.12, 0]", "walls.W1.to=[-0.12, 4]"];
    run(SPAN, &clear, &[]).assert_refused(&["W1", "off the slab"]);
}

#[test]
fn a_wall_may_run_past_the_edge() {
    for method in METHODS {
        let long = Solved::new(SPAN, &["walls.W1.from=[0, -2]", "walls.W1.to=[0, 5]"], method);
        assert_near(long.wall("W1"), 60.0, 1e-4);
        assert_near(long.sag(), Solved::new(SPAN, &[], method).sag(), 0.005);
    }
}

#[test]
fn a_shaft_may_be_drawn_to_its_cores_outer_faces() {
    for method in METHODS {
        let outer = Solved::new(BAYS, &[CORE, WHOLE_GRID, &opening(4.9, 4.9, 7.1, 7.1)], method);
        let plain = Solved::new(BAYS, &[CORE, WHOLE_GRID, &opening(5.0, 5.0, 7.0, 7.0)], method);
        assert_near(outer.total(), 6.0 * (144.0 - 2.2 * 2.2), 1e-4);
        assert_near(outer.wall("C-1"), outer.wall("C-3"), 0.02);
        // The plain floor has 10 cm more slab over the walls, which stiffens it a little.
        assert_near(outer.column("P2"), plain.column("P2"), 0.05);
    }
}

#[test]
fn a_wall_may_part_two_lifts() {
    let between = "walls=[{name: W, from: [6, 5], to: [6, 7], thickness: 15 cm}]";
    for method in METHODS {
        for shaft in [opening(5.1, 5.1, 6.9, 6.9), opening(4.9, 4.9, 7.1, 7.1)] {
            let parted = Solved::new(BAYS, &[CORE, WHOLE_GRID, &shaft, between], method);
            let plain = Solved::new(BAYS, &[CORE, WHOLE_GRID, &shaft], method);
            assert_near(parted.total(), plain.total(), 1e-4);
            assert_near(parted.sag(), plain.sag(), 0.02);
        }
    }
}

#[test]
fn a_beam_spans_an_opening() {
    let settings = [
        "beams=[{name: V, from: [0, 2], to: [6, 2], size: [20 cm, 60 cm]}]",
        &opening(2.0, -1.0, 5.0, 5.0),
        "probes.A.at=[2, 2]",
    ];
    for method in METHODS {
        // Only the beam joins the slabs. Each weight is paired with its distance from W1.
        let weights = [(40.0, 1.0), (20.0, 5.5), (4.0, 1.0), (9.0, 3.5), (2.0, 5.5)];
        let east: f64 = weights.iter().map(|(weight, arm)| weight * arm / 6.0).sum();
        let solved = Solved::new(SPAN, &settings, method);
        assert_near(solved.total(), 75.0, 1e-4);
        assert_near(solved.wall("W2"), east, 1e-3);
    }
}

#[test]
fn a_line_load_keeps_its_force_across_a_duct() {
    let brick = "load_cases=[{name: brick, kind: permanent, loads: [{line: 10, from: [1, 2], to: [4, 2]}]}]";
    for method in METHODS {
        let solved = Solved::new(SPAN, &[brick, &opening(2.0, 1.0, 2.3, 3.0)], method);
        let on = |wall| number(&named(&solved.0["walls"], wall)["cases"]["brick"]["n_kn"]);
        assert_near(on("W1"), 30.0 * 3.5 / 6.0, 1e-3);
        assert_near(on("W2"), 30.0 * 2.5 / 6.0, 1e-3);
    }
}

#[test]
fn a_joint_may_run_through_a_row_of_columns() {
    let shared = [WHOLE_GRID, &opening(5.99, -1.0, 6.01, 13.0)];
    for method in METHODS {
        let solved = Solved::new(BAYS, &shared, method);
        assert_near(solved.total(), 6.0 * 12.0 * 11.98, 1e-4);
        // The middle column, numbered after the six that are clear of the joint, bears both alike.
        assert!(solved.column("P8") > 1.5 * solved.column("P3"));
        assert!(solved.of("columns", "P8", "my_knm").abs() < 0.5);
    }
}

#[test]
fn twin_columns_hold_only_their_own_slabs() {
    let west = "[[0, 0], [5.99, 0], [5.99, 12], [0, 12]]";
    let outlines = format!("slab.outlines=[{west}, [[6.01, 0], [9, 0], [9, 12], [6.01, 12]]]");
    let grid = |x| format!("column_grid={{x: {x}, y: [0.2, 6, 11.8], size: 40 cm}}");
    for method in METHODS {
        let both = ["slab.outline=", &outlines, &grid("[0.2, 5.79, 6.21, 8.8]")];
        let both = Solved::new(BAYS, &both, method);
        let alone = format!("slab.outline={west}");
        let alone = Solved::new(BAYS, &[&alone, &grid("[0.2, 5.79]")], method);
        assert_near(both.column("P6"), alone.column("P4"), 0.005);
        assert_near(both.sag(), alone.sag(), 0.01);
    }
    let adrift = ["slab.outline=", &outlines, &grid("[0.2, 5.79]")];
    let unheld = run(BAYS, &adrift, &[]);
    assert!(
        unheld.status == 3 && unheld.stderr.contains("(7.50, 6.00) is a mechanism"),
        "{unheld:?}"
    );
}

#[test]
fn a_wall_under_a_joint_bears_both_slabs() {
    let settings = [
        "walls.+={name: W3, from: [4, 0], to: [4, 4], thickness: 30 cm}",
        &opening(3.99, -1.0, 4.01, 5.0),
    ];
    for method in METHODS {
        // Two simple spans. Were they continuous, the short one would lift off W2.
        assert_near(Solved::new(SPAN, &settings, method).wall("W2"), 20.0, 1e-3);
    }
}

#[test]
fn a_step_and_an_off_centre_drop_weigh_what_is_drawn() {
    let settings = [
        "columns=[{name: Q, at: [6, 6], size: 50 cm, drop: {size: 2, depth: 10 cm, offset: [0.5, 0]}}]",
        "slab.zones=[{outline: [[1, 1], [3, 1], [3, 3], [1, 3]], thickness: 20 cm, level: -4 cm}]",
    ];
    let zone = "slab.zones.+={outline: [[5.5, 5], [7.5, 5], [7.5, 7], [5.5, 7]], thickness: 34 cm}";
    for method in METHODS {
        let solved = Solved::new(BAYS, &settings, method);
        assert_near(solved.total(), 864.0 + 10.0 - 4.0, 1e-4);
        let plain = Solved::new(BAYS, &[MIDDLE, settings[1], zone], method);
        assert_near(solved.of("columns", "Q", "my_knm"), plain.of("columns", "Q", "my_knm"), 1e-3);
    }
}

#[test]
fn a_grid_keeps_a_column_under_a_sleeve() {
    let sleeve = "slab.openings=[{outline: {centre: [6, 6], diameter: 10 cm}}]";
    for method in METHODS {
        let sleeved = Solved::new(BAYS, &[WHOLE_GRID, sleeve], method);
        assert_near(sleeved.column("P9"), Solved::new(BAYS, &[MIDDLE], method).column("Q"), 0.005);
    }
}
