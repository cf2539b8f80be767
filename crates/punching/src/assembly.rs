//! Checks a whole connection: finds its zones, rates each, and gathers the verdict.

use base::{Code, Phrase, phrase};

use crate::codes::{self, Parameters};
use crate::joint::{self, Outermost};
use crate::rating::{Rater, Source};
use crate::stepped::Relief;
use crate::zone::Zone;
use crate::{
    Check, CheckName, Combination, Connection, Error, JointNeed, Punching, drawing, notes,
    research, validation, zoning,
};

/// With `detailed`, the result carries its steps and its drawing.
pub(crate) fn assemble(connection: &Connection, detailed: bool) -> Result<Punching, Error> {
    validation::validate(connection)?;
    let parameters = Parameters::resolve(connection.code, &connection.options.parameters)?;
    let rules = codes::rules_for(connection, &parameters)?;
    let relief = Relief::of(connection);
    let (inner, mut rim) = zoning::zones(connection, rules.as_ref(), &relief)?;

    let source = match &connection.shear_steel {
        Some(given) => Source::Given(given),
        None if connection.options.concrete_only => Source::None,
        None => Source::Designed,
    };
    let rate = |zone: &Zone, source| Rater { zone, detailed }.rate(source);
    let mut rating = match rim.take_if(|rim| rim.is_innermost) {
        None => rate(&inner, source),
        Some(short) => {
            let mut rating = rate(&short, source);
            for check in &mut rating.checks {
                if check.name == CheckName::Face {
                    check.name = CheckName::RimFace;
                }
            }
            rating.checks.splice(0..0, Rater { zone: &inner, detailed }.face());
            rim = Some(short);
            rating
        }
    };
    let reach_of_steel = rating.reach_of_steel();
    let mut steps = zoning::beyond_steps(&inner, &relief, reach_of_steel)?.into_iter();
    let rim = rim.or_else(|| steps.next());
    let at_rim = if matches!(source, Source::Designed) { source } else { Source::None };
    let outer_rim = rim.as_ref().filter(|rim| !rim.is_innermost);
    let rim_reinforcement = outer_rim.and_then(|rim| rating.add_at_rim(rate(rim, at_rim)));
    // Only one rim is reinforced, and another is listed where it is the weaker.
    for step in steps {
        if step.unreinforced.utilisation() > rating.utilisation().min(1.0) {
            rating.add_at_rim(rate(&step, Source::None));
        }
    }

    let overstressed =
        rating.checks.iter().filter(|check| check.decides && check.utilisation > 1.0);
    let mut failures: Vec<Phrase> = overstressed.map(overstress).collect();
    failures.extend(rating.failures);
    failures.extend(notes::breaches(&inner, rim.as_ref()));
    let innermost = rim.as_ref().filter(|rim| rim.is_innermost).unwrap_or(&inner);
    let distance = reach_of_steel + innermost.control_distance();
    let outermost = Outermost { hull: &innermost.site.hull, distance };
    let joint = joint::check(&inner, &relief, &outermost, detailed);
    failures.extend(joint.rules.iter().filter_map(|rule| rule.failure.clone()));
    let assumptions = notes::warnings(&inner, rim.as_ref(), &parameters);
    let warnings = notes::distinct([rating.warnings, assumptions, joint.warnings]);
    let not_checked =
        notes::distinct([notes::not_checked(&inner), joint.not_checked, rating.not_checked]);

    let most_utilised = |wanted: &dyn Fn(&Check) -> bool| {
        let checks = rating.checks.iter().filter(|check| wanted(check));
        checks
            .max_by(|a, b| a.utilisation.total_cmp(&b.utilisation))
            .expect("a control check is always made")
    };
    let governing = most_utilised(&|check| check.decides);
    let unreinforced =
        |check: &Check| matches!(check.name.at_rim(), CheckName::RimFace | CheckName::RimControl);
    let centre = connection.support.centre();
    let mut result = Punching {
        code: connection.code,
        passed: failures.is_empty(),
        utilisation: governing.utilisation,
        concrete_utilisation: most_utilised(&unreinforced).utilisation,
        position: inner.control[0].position,
        governing_check: governing.name,
        governing: governing.forces.clone(),
        reinforcement: rating.reinforcement,
        rim_reinforcement,
        checks: rating.checks,
        rules: joint.rules,
        collapse: joint.collapse,
        inputs: notes::inputs(connection, &parameters, detailed),
        failures,
        remedies: Vec::new(),
        warnings,
        not_checked,
        drawing: Default::default(),
        rim_m: rim.as_ref().map(|rim| rim.site.hull.ring().iter().map(|p| *p + centre).collect()),
        research: None,
    };
    if detailed {
        result.drawing = drawing::draw(&inner, rim.as_ref(), &result);
        let weaker = |rim: &&Zone| {
            rim.is_innermost || rim.unreinforced.utilisation() > inner.unreinforced.utilisation()
        };
        result.research = research::predictions(rim.as_ref().filter(weaker).unwrap_or(&inner));
    }
    Ok(result)
}

/// Works on the zone around the support, with no rating of its shear.
fn around_support<T>(
    connection: &Connection,
    work: impl FnOnce(&Zone, &Relief) -> T,
) -> Result<T, Error> {
    validation::validate(connection)?;
    let parameters = Parameters::resolve(connection.code, &connection.options.parameters)?;
    let rules = codes::rules_for(connection, &parameters)?;
    let relief = Relief::of(connection);
    let (inner, _) = zoning::zones(connection, rules.as_ref(), &relief)?;
    Ok(work(&inner, &relief))
}

pub(crate) fn has_joint_rules(connection: &Connection) -> Result<bool, Error> {
    let parameters = Parameters::resolve(connection.code, &connection.options.parameters)?;
    Ok(codes::rules_for(connection, &parameters)?.joint().is_some())
}

pub(crate) fn joint_needs(connection: &Connection) -> Result<[JointNeed; 2], Error> {
    around_support(connection, joint::needs)
}

pub(crate) fn support_strips(connection: &Connection) -> Result<[[f64; 2]; 2], Error> {
    let mut unloaded = connection.clone();
    unloaded.code = Code::Mc2010;
    unloaded.options.level = None;
    unloaded.combinations = vec![Combination::new("", 0.0, 0.0, 0.0)];
    let whole = codes::whole_strip_width(connection);
    around_support(&unloaded, |zone, _| joint::support_strips(zone, whole))
}

fn overstress(check: &Check) -> Phrase {
    let excess = phrase!(
        "the stress of {demand:.2} MPa is above the resistance of {resistance:.2} MPa",
        "a tensão de {demand:.2} MPa supera a resistência de {resistance:.2} MPa",
        demand = check.demand_mpa,
        resistance = check.resistance_mpa,
    );
    check.name.label().join(": ", &excess)
}
