//! What must hold for any connection, under any code.

use base::shear::GivenShearSteel;
use base::{Point, plane};
use flatslab_punching::*;
use proptest::prelude::*;

use crate::arithmetic::evaluate;
use crate::random::{connections, moved, scaled, seeded};

/// The connection with its designed steel as given steel.
fn with_its_steel(connection: &Connection) -> Option<(Connection, Punching)> {
    let designed = check(connection).unwrap();
    let layout =
        designed.reinforcement.as_ref().filter(|_| designed.rim_reinforcement.is_none())?;
    let mut steel = GivenShearSteel::default();
    steel.system = connection.options.system;
    steel.bar = layout.bar_mm.map(|mm| mm / 1e3);
    steel.per_ring = layout.per_ring;
    steel.first = layout.first_m;
    steel.spacing = layout.spacing_m;
    steel.rings = layout.rings;
    let mut given = connection.clone();
    given.shear_steel = Some(steel);
    Some((given, designed))
}

pub fn at_fixed_steel(connection: &Connection) -> Connection {
    let mut fixed = with_its_steel(connection).map_or(connection.clone(), |(given, _)| given);
    fixed.options.concrete_only = true;
    fixed
}

fn utilisation(connection: &Connection) -> f64 {
    verdict(connection).unwrap().utilisation
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn turning_mirroring_and_shifting_change_nothing(connection in connections(), mirror: bool, angle in 0.0..6.3) {
        let here = verdict(&connection).unwrap();
        let there = verdict(&moved(&connection, mirror, angle, Point::new(1000.0, -300.0))).unwrap();
        prop_assert_eq!((here.passed, here.position, here.checks.len()), (there.passed, there.position, there.checks.len()));
        for (a, b) in here.checks.iter().zip(&there.checks) {
            prop_assert!((a.utilisation / b.utilisation - 1.0).abs() < 1e-4, "{a:?} against {b:?}");
        }
        for (a, b) in here.rules.iter().zip(&there.rules) {
            prop_assert!((a.utilisation - b.utilisation).abs() < 1e-4 * a.utilisation + 1e-6, "{a:?} against {b:?}");
        }
        let steel = |result: &Punching| result.layouts().map(|l| (l.rings, l.per_ring, l.bar_mm)).collect::<Vec<_>>();
        prop_assert_eq!(steel(&here), steel(&there));
    }

    #[test]
    fn a_designed_layout_passes_when_it_is_given(connection in connections()) {
        if let Some((given, designed)) = with_its_steel(&connection) {
            let checked = verdict(&given).unwrap();
            for name in [CheckName::Reinforced, CheckName::Outer] {
                let before = designed.check(name).unwrap();
                let after = checked.check(name).unwrap();
                prop_assert!(after.decides && after.utilisation <= 1.0, "{:?}", checked.failures);
                prop_assert!((before.utilisation - after.utilisation).abs() < 1e-9);
            }
            prop_assert_eq!(checked.passed, designed.passed);
            let layout = checked.reinforcement.unwrap();
            prop_assert!(layout.required_per_ring_cm2.unwrap() <= layout.provided_per_ring_cm2 + 1e-5);
        }
    }

    #[test]
    fn studs_keep_their_cover(connection in connections()) {
        for layout in check(&connection).unwrap().layouts() {
            prop_assert_eq!(Some(layout.studs_m.len()), layout.count);
            for &stud in &layout.studs_m {
                let outline = &connection.outline;
                prop_assert!(outline.is_empty() || plane::contains(outline, stud) && plane::distance_to_ring(stud, outline) > connection.cover);
                prop_assert!(connection.openings.iter().all(|ring| !plane::covers(ring, stud, connection.cover)));
            }
        }
    }

    #[test]
    fn more_load_never_lowers_the_utilisation(connection in connections()) {
        let fixed = at_fixed_steel(&connection);
        let steps = [0.2, 0.4, 0.6, 0.8, 0.9, 1.0, 1.1, 1.3, 1.6, 2.5].map(|factor| utilisation(&scaled(&fixed, factor)));
        prop_assert!(steps.is_sorted(), "{steps:?}");
    }

    /// A moment that passes through zero changes the codes' formulas, and must not make a step.
    #[test]
    fn the_utilisation_has_no_step_at_zero_moment(connection in connections(), about_x: bool) {
        let mut fixed = at_fixed_steel(&connection);
        let [below, above] = [-1e-4, 1e-4].map(|moment| {
            for forces in &mut fixed.combinations {
                *(if about_x { &mut forces.mx } else { &mut forces.my }) = moment;
            }
            utilisation(&fixed)
        });
        prop_assert!((below / above - 1.0).abs() < 1e-3, "{below} against {above}");
    }

    #[test]
    fn every_step_can_be_redone_by_hand(connection in connections()) {
        let result = check(&connection).unwrap();
        let collapse = result.collapse.iter().flat_map(|collapse| &collapse.steps);
        let rules = result.rules.iter().flat_map(|rule| &rule.steps);
        for step in result.checks.iter().flat_map(|check| &check.steps).chain(collapse).chain(rules).filter(|step| !step.formula.is_empty()) {
            // Five digits are printed, and a difference of near numbers keeps fewer.
            let slack = if step.unit == "kN.m" { 0.05 } else { 2e-4 };
            let redone = evaluate(&step.numbers);
            prop_assert!((redone - step.value).abs() < 2e-3 * step.value.abs() + slack, "{step:?} gives {redone}");
        }
        prop_assert_eq!(result.utilisation, utilisation(&connection));
        prop_assert!(!result.passed || result.utilisation <= 1.0);
        for rule in &result.rules {
            prop_assert_eq!(rule.passed, rule.failure.is_none());
            prop_assert!(rule.failure.iter().all(|failure| result.failures.contains(failure) && !result.passed));
        }
    }

    #[test]
    fn the_steel_that_a_joint_needs_is_just_enough(mut connection in connections()) {
        let needs = joint_needs(&connection).unwrap();
        prop_assume!(needs.iter().all(|need| (need.top_area + need.bottom_area).is_finite()));
        let [enough, short] = [1.0, 0.98].map(|share| {
            let bars = |need: JointNeed| BandSteel::new(share * need.top_area, 0.0, share * need.bottom_area, 0.0);
            connection.band_steel = Some(needs.map(bars));
            let rules = verdict(&connection).unwrap().rules;
            let by_area = |rule: &&RuleCheck| matches!(rule.name, RuleName::MomentTransfer | RuleName::MinimumTopSteel);
            rules.iter().filter(by_area).all(|rule| rule.passed)
        });
        prop_assert!(enough);
        prop_assert_eq!(short, needs.iter().all(|need| need.top_area + need.bottom_area == 0.0));
    }
}
