//! The moment that goes by bending, Mt,max and the minimum top steel, worked out by hand.

use std::f64::consts::FRAC_PI_4;

use base::{Code, Point, Stress};
use flatslab_punching::RuleName::*;
use flatslab_punching::*;

use crate::samples::*;

/// A 40 cm column flush with the west edge, in C30, with h = 25 cm and d = 21 cm.
fn at_edge(code: Code, rho: f64, n: f64, my: f64) -> Connection {
    let mut connection = column(code, [0.4; 2], (0.25, 0.21, rho), [n, 0.0, my]);
    connection.outline = slab(-0.2, -50.0);
    connection
}

/// A 50 cm column, with h = 24 cm, d = 20 cm and fy = 420 MPa.
fn aci(rho: f64, n: f64, my: f64) -> Connection {
    let mut connection = column(Code::Aci2019, [0.5; 2], (0.24, 0.2, rho), [n, 0.0, my]);
    connection.fyk = Stress::from_mpa(420.0);
    connection
}

fn along_x(connection: &Connection) -> RuleCheck {
    rule(connection, MomentTransfer, Some("x"))
}

fn width(connection: &Connection) -> f64 {
    value(&along_x(connection).steps, "b")
}

/// NBR 6118, 19.5.2.3. u* = 0.8 + 0.42 π = 2.119 m, and e* = (0.4 × 0.1 + 0.4 × 0.62 + 1.319 ×
/// 0.467)/2.119 = 0.427 m. In 0.4 + 3 × 0.25 = 1.15 m, 0.3 % is 7.245 cm², or 315 kN; the block is
/// 315/(18214 × 1.15) = 1.5 cm deep, so MRd = 315 × 0.2025 = 63.8 kN.m. With K = 0.6 that allows
/// M = 63.8/0.4 + 120 × 0.427 = 210.7 kN.m.
#[test]
fn nbr_leaves_one_less_k_of_the_net_moment_to_the_bars() {
    for code in [Code::Nbr2003, Code::Nbr2014, Code::Nbr2023, Code::Nbr2026] {
        let within = along_x(&at_edge(code, 0.003, 120.0, 209.0));
        assert_near(within.demand, 0.4 * (209.0 - 120.0 * 0.427), 1e-3);
        assert_near(within.capacity, 63.8, 1e-3);
        assert_near(within.greatest_moment_knm.unwrap(), 210.7, 1e-3);
        assert!(within.passed && within.face == Some("top"));
        assert!(!check(&at_edge(code, 0.003, 120.0, 212.0)).unwrap().passed);
    }
}

/// EN 1992-1-1, 9.4.2. be = 0.4 + 0.4 m holds 5.04 cm², or 219.1 kN; the block is 219.1/(20000 ×
/// 0.8) = 1.37 cm deep, so MRd = 219.1 × 0.2032 = 44.5 kN.m.
#[test]
fn the_eurocode_gives_the_whole_moment_to_the_bars_in_be() {
    let within = at_edge(Code::Ec2_2004, 0.003, 100.0, 44.0);
    assert_near(along_x(&within).capacity, 44.5, 1e-3);
    assert!(check(&within).unwrap().passed);
    assert!(!check(&at_edge(Code::Ec2_2004, 0.003, 100.0, 45.0)).unwrap().passed);
}

/// Figure 9.9: be = c2 + y at an edge, and z + y/2 at a corner.
#[test]
fn be_is_measured_from_the_slab_s_edges() {
    let mut connection = at_edge(Code::Ec2_2004, 0.01, 100.0, 40.0);
    connection.outline = slab(-0.35, -50.0);
    assert_near(width(&connection), 0.4 + 0.55, 1e-9);
    connection.outline = slab(-0.35, -0.3);
    assert_near(width(&connection), 0.5 + 0.55 / 2.0, 1e-9);
    let [x, y] = joint_needs(&connection).unwrap();
    assert_near(x.band[0], -0.3, 1e-9);
    assert_near(y.band[1], 0.2 + 0.5 / 2.0, 1e-9);
    assert_eq!([x.inward, y.inward], [Some(1.0); 2]);

    connection.outline = slab(-0.1, -50.0);
    assert_near(width(&connection), 0.4 + 0.3, 1e-9);
    connection.support = Support::Column(Footprint::Circle { centre: Point::ZERO, diameter: 0.4 });
    connection.outline = slab(-0.2, -50.0);
    assert_near(width(&connection), 0.8, 1e-9);
}

/// I.1.2(5): Mt,max = 0.17 × 0.8 × 0.21² × 30000 = 179.9 kN.m. The ductile section would take
/// 20000 × 0.8 × 0.21² × 0.36 × 0.82 = 208.3.
#[test]
fn no_steel_takes_more_than_mt_max() {
    let within = at_edge(Code::Ec2_2004, 0.02, 200.0, 179.0);
    assert_near(rule(&within, MomentLimit, Some("x")).capacity, 179.9, 1e-3);
    assert_near(along_x(&within).capacity, 208.3, 1e-3);
    assert_near(joint_needs(&within).unwrap()[0].greatest_moment.unwrap(), 179.9, 1e-3);
    assert!(rule(&within, MomentLimit, Some("y")).not_needed.is_some());
    assert!(check(&within).unwrap().passed);
    let beyond = check(&at_edge(Code::Ec2_2004, 0.02, 200.0, 181.0)).unwrap();
    assert!(!beyond.passed && says(&beyond.failures, "Mt,max"));
    let brittle = at_edge(Code::Ec2_2004, 0.02, 200.0, 209.0);
    assert_eq!(joint_needs(&brittle).unwrap()[0].top_area, f64::INFINITY);
}

/// Beside the column the beam is 46 cm deep: 0.17 × 30000 × 0.4 × (0.21² + 0.46²) = 521.6 kN.m.
#[test]
fn a_beam_along_the_edge_raises_mt_max_and_not_the_bars_arm() {
    let mut connection = at_edge(Code::Ec2_2004, 0.02, 200.0, 200.0);
    let beam = Section::new(0.5, 0.46, [0.009; 2]);
    connection.regions.push(Region::new(opening([-0.05, 0.0], [0.3, 40.0]), beam));
    assert_near(rule(&connection, MomentLimit, Some("x")).capacity, 521.6, 1e-3);
    assert_near(along_x(&connection).capacity, 208.3, 1e-3);
    assert!(says(&check(&connection).unwrap().not_checked, "torsion"));
}

/// ACI 318-19, 8.4.2.2. b1 = 0.6 and b2 = 0.7 m, so γf = 0.618 and e = 0.161 m. In 0.5 + 3 × 0.24 =
/// 1.22 m, 0.3 % is 307.4 kN; a = 0.99 cm, so φMn = 0.9 × 307.4 × 0.195 = 54.0 kN.m. That allows
/// M = 54.0/0.618 + 150 × 0.161 = 111.4 kN.m.
#[test]
fn aci_gives_gamma_f_of_the_moment_about_the_centroid_to_bslab() {
    for (moment, passes) in [(110.0, true), (113.0, false)] {
        let mut connection = aci(0.003, 150.0, moment);
        connection.outline = slab(-0.25, -50.0);
        let found = along_x(&connection);
        assert_near(found.demand, 0.6183 * (moment - 150.0 * 0.1605), 1e-3);
        assert_near(found.capacity, 54.0, 1e-3);
        assert_near(found.greatest_moment_knm.unwrap(), 111.4, 1e-3);
        assert_eq!(check(&connection).unwrap().passed, passes);
    }
}

/// 8.4.2.2.3 and 8.5.2.2, under a drop 44 cm thick. One 3 m wide gives 0.5 + 3 × 0.44 = 1.82 m and
/// its whole depth. One 0.9 m wide gives 0.9 + 3 × 0.24 = 1.62 m, and over its own width
/// 0.2/4 = 5 cm more depth.
#[test]
fn a_drop_panel_counts_by_its_size_however_it_is_written() {
    let thick = Section::new(0.44, 0.4, [0.005; 2]);
    for (size, band, depth) in [(3.0, 1.82, 0.4), (0.9, 1.62, 0.2 + 0.05 * 0.9 / 1.62)] {
        let mut with_head = aci(0.01, 300.0, 50.0);
        let mut with_region = with_head.clone();
        let area = Footprint::rectangle(Point::ZERO, Point::splat(size));
        with_head.head = Some(Head::drop_panel(area, thick));
        with_region.regions.push(Region::new(opening([0.0; 2], [size; 2]), thick));
        for connection in [with_head, with_region] {
            assert_near(width(&connection), band, 1e-9);
            assert_near(value(&along_x(&connection).steps, "d"), depth, 1e-9);
        }
    }
}

/// The band is 1.15 m wide, and the opening 0.3 m. Bars count by half when it is 2.25 h away.
#[test]
fn an_opening_takes_the_bars_that_it_cuts() {
    for (gap, lost) in [(0.1, 0.3), (0.5625, 0.15), (0.8, 0.0)] {
        let mut connection = at_edge(Code::Nbr2023, 0.01, 100.0, 120.0);
        connection.openings.push(opening([0.3 + gap, 0.25], [0.2, 0.3]));
        assert_near(width(&connection), 1.15 - lost, 1e-9);
    }
}

/// Under the Eurocode the minimum of 0.13 % is 2.18 cm² in be, which carries 19.7 kN.m; 0.3 %
/// carries 44.5.
#[test]
fn a_moment_toward_the_edge_needs_bottom_bars() {
    let mut connection = at_edge(Code::Ec2_2004, 0.01, 50.0, -30.0);
    let unknown = check(&connection).unwrap();
    assert_eq!(along_x(&connection).face, Some("bottom"));
    assert_near(along_x(&connection).capacity, 19.7, 3e-3);
    assert!(!unknown.passed && says(&unknown.warnings, "2.7 cm²/m is assumed"));
    let advice: Vec<_> = unknown.remedies.into_iter().map(|remedy| remedy.advice).collect();
    assert!(says(&advice, "bottom steel of at least 0.20 %"), "{advice:?}");
    connection.section.rho_reversed = Some([0.003; 2]);
    assert_near(along_x(&connection).capacity, 44.5, 1e-3);
    assert!(check(&connection).unwrap().passed);
}

#[test]
fn in_uplift_the_sense_of_the_moment_still_picks_the_bars_at_an_edge() {
    for (moment, face) in [(30.0, "top"), (-30.0, "bottom")] {
        assert_eq!(along_x(&at_edge(Code::Ec2_2004, 0.01, -50.0, moment)).face, Some(face));
    }
    let inner = column(Code::Nbr2023, [0.4; 2], (0.25, 0.21, 0.01), [-50.0, 0.0, 30.0]);
    assert_eq!(along_x(&inner).face, Some("bottom"));
}

/// A mesh that is alike both ways resists alike in every direction, so turning it must not help.
#[test]
fn turned_bars_never_take_more_than_square_ones() {
    let mut connection = at_edge(Code::Ec2_2004, 0.003, 100.0, 45.0);
    for step in 0..=12 {
        connection.direction = FRAC_PI_4 * f64::from(step) / 6.0;
        let rules = verdict(&connection).unwrap().rules;
        let transfers = rules.iter().filter(|rule| rule.name == MomentTransfer);
        let worst = transfers.map(|rule| rule.utilisation).fold(0.0, f64::max);
        assert!((1.0..1.3).contains(&worst), "{worst} at step {step}");
    }
}

#[test]
fn the_real_bars_replace_the_ratio() {
    let mut connection = at_edge(Code::Ec2_2004, 0.02, 100.0, 44.0);
    connection.band_steel = Some([BandSteel::new(5.04e-4, 0.21, 0.0, 0.0); 2]);
    assert_near(along_x(&connection).capacity, 44.5, 1e-3);
}

/// ACI 318-19, 8.6.1.2. The rule starts at 0.75 × 0.17 √30 × 2.8 × 0.2 = 391 kN. At 700 kN,
/// As = 5 × 1.25 × 1220 × 2800/(0.75 × 40 × 420) = 1694 mm², which is 0.694 %.
#[test]
fn a_high_shear_stress_calls_for_tension_steel_at_columns_and_under_loads() {
    let minimum = |connection: &Connection| rule(connection, MinimumTopSteel, Some("y"));
    assert!(minimum(&aci(0.003, 390.0, 0.0)).not_needed.is_some());
    assert!(!minimum(&aci(0.003, 392.0, 0.0)).passed);
    for (rho, passes) in [(0.0070, true), (0.0069, false)] {
        let mut connection = aci(rho, 700.0, 0.0);
        assert_near(minimum(&connection).demand, 16.94, 1e-3);
        assert_near(joint_needs(&connection).unwrap()[1].top_area, 16.94e-4, 1e-3);
        assert_eq!(check(&connection).unwrap().passed, passes);
        connection.support = Support::Load(Footprint::rectangle(Point::ZERO, Point::splat(0.5)));
        assert_near(joint_needs(&connection).unwrap()[1].bottom_area, 16.94e-4, 1e-3);
        assert_eq!(check(&connection).unwrap().passed, passes);
    }
}

#[test]
fn a_code_with_no_such_rules_says_so() {
    for &code in Code::ALL {
        let result = check(&at_edge(code, 0.01, 100.0, 60.0)).unwrap();
        let has = |name| result.rules.iter().any(|rule| rule.name == name);
        assert_ne!(has(MomentTransfer), says(&result.not_checked, "moment in bending"), "{code}");
        assert_ne!(has(Integrity), says(&result.not_checked, "progressive collapse"), "{code}");
    }
}

/// Model Code 2010, 7.3.5.4, with bs = 1.5 × 0.22 × 8 = 2.64 m and a column 25 cm square. Square to
/// the edge bsr = 0.75 m, and V e = 150 × 0.112, so mEd = 150/8 + 68.2/0.75 = 110 kN.m/m.
#[test]
fn an_edge_narrows_the_model_code_s_support_strip() {
    let mut connection = column(Code::Mc2010, [0.25; 2], (0.25, 0.21, 0.008), [150.0, 0.0, 85.0]);
    connection.outline = slab(-0.125, -50.0);
    connection.spans = Some([8.0; 2]);
    connection.options.concrete_only = true;
    let control = made(&connection, CheckName::Control);
    assert_near(step(&control, "mEd"), 109.7, 3e-3);
    assert_near(control.utilisation, 1.74, 0.01);
    let widths = |connection: &Connection| support_strips(connection).unwrap().map(|[a, b]| b - a);
    assert_near(widths(&connection)[0], 0.75, 1e-9);
    assert_near(widths(&connection)[1], (0.25 + 2.64) / 2.0, 1e-9);
    connection.combinations[0].my = 50.0;
    assert!(check(&connection).unwrap().passed);
    connection.outline = slab(-0.125, -0.125);
    assert_near(widths(&connection)[0], 0.5, 1e-9);
    assert_near(step(&made(&connection, CheckName::Control), "bsr"), 0.5, 1e-9);
}
