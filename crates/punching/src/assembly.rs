//! Checks a whole connection: finds its zones, rates each, and gathers the verdict.

use base::{Phrase, phrase, plane};

use crate::codes::{self, Parameters, Rules};
use crate::geometry::{Hull, Site, TOLERANCE};
use crate::rating::{Rater, Rating, Source};
use crate::zone::{Profile, Zone};
use crate::{
    Check, CheckName, Connection, Error, Head, Punching, collapse, drawing, notes, research,
    support, validation,
};

/// With `detailed`, the result carries its steps and its drawing.
pub(crate) fn assemble(connection: &Connection, detailed: bool) -> Result<Punching, Error> {
    validation::validate(connection)?;
    let parameters = Parameters::resolve(connection.code, &connection.options.parameters)?;
    let rules = codes::rules_for(connection, &parameters)?;
    let (inner, rim) = zones(connection, rules.as_ref())?;

    let source = match &connection.shear_steel {
        Some(given) => Source::Given(given),
        None if connection.options.concrete_only => Source::None,
        None => Source::Designed,
    };
    let rater = |zone| Rater { zone, detailed };
    let (mut rating, beyond) = match &rim {
        None => (rater(&inner).rate(source), Rating::default()),
        Some(rim) if rim.is_innermost => {
            let mut rating = rater(rim).rate(source);
            for check in &mut rating.checks {
                if check.name == CheckName::Face {
                    check.name = CheckName::RimFace;
                }
            }
            rating.checks.splice(0..0, rater(&inner).face());
            (rating, Rating::default())
        }
        Some(rim) => {
            let beyond = if matches!(source, Source::Designed) { source } else { Source::None };
            (rater(&inner).rate(source), rater(rim).rate(beyond))
        }
    };
    let at_rim = |check: Check| Check { name: check.name.at_rim(), ..check };
    rating.checks.extend(beyond.checks.into_iter().map(at_rim));
    rating.failures.extend(beyond.failures);
    rating.warnings.extend(beyond.warnings);

    let overstressed =
        rating.checks.iter().filter(|check| check.decides && check.utilisation > 1.0);
    let mut failures: Vec<Phrase> = overstressed.map(overstress).collect();
    failures.extend(rating.failures);
    let collapse = collapse::steel(&inner, || parameters.get("gamma_s"), detailed);
    let mut warnings = rating.warnings;
    if let Some((_, false)) = collapse {
        warnings.push(notes::crowded_collapse_bars());
    }
    warnings.extend(notes::warnings(&inner, rim.as_ref(), &parameters));

    let most_utilised = |wanted: &dyn Fn(&Check) -> bool| {
        let checks = rating.checks.iter().filter(|check| wanted(check));
        checks
            .max_by(|a, b| a.utilisation.total_cmp(&b.utilisation))
            .expect("a control check is always made")
    };
    let governing = most_utilised(&|check| check.decides);
    let unreinforced =
        |check: &Check| matches!(check.name.at_rim(), CheckName::RimFace | CheckName::RimControl);
    let mut result = Punching {
        code: connection.code,
        passed: failures.is_empty(),
        utilisation: governing.utilisation,
        concrete_utilisation: most_utilised(&unreinforced).utilisation,
        position: inner.control[0].position,
        governing_check: governing.name,
        governing: governing.forces.clone(),
        reinforcement: rating.reinforcement,
        rim_reinforcement: beyond.reinforcement,
        checks: rating.checks,
        collapse: collapse.map(|(steel, _)| steel),
        inputs: notes::inputs(connection, &parameters, detailed),
        failures,
        remedies: Vec::new(),
        warnings,
        not_checked: notes::not_checked(&inner),
        drawing: Default::default(),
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

fn overstress(check: &Check) -> Phrase {
    let excess = phrase!(
        "the stress of {demand:.2} MPa is above the resistance of {resistance:.2} MPa",
        "a tensão de {demand:.2} MPa supera a resistência de {resistance:.2} MPa",
        demand = check.demand_mpa,
        resistance = check.resistance_mpa,
    );
    check.name.label().join(": ", &excess)
}

/// The zone around the support, and the one around its head (NBR 6118, 19.5.2.5).
fn zones<'a>(
    connection: &'a Connection,
    rules: &'a dyn Rules,
) -> Result<(Zone<'a>, Option<Zone<'a>>), Error> {
    let slab = connection.section;
    let plain = Profile { slab, head: None };
    let at_face = connection.head.as_ref().map_or(slab, |head| head.section);
    let site = support::site(connection, rules, connection.support.hull(), &at_face)?;
    let Some(head) = &connection.head else {
        return Ok((Zone::new(connection, rules, site, plain), None));
    };
    let (rim_hull, reach) = head_reach(connection, head, &site)?;
    let mut rim_site = support::site(connection, rules, (rim_hull, Vec::new()), &slab)?;
    rim_site.column = (!head.tapered).then(|| site.hull.clone());
    let inner = Zone::new(
        connection,
        rules,
        site,
        Profile { slab, head: Some((head.section, reach, head.tapered)) },
    );
    let mut rim = Zone::new(connection, rules, rim_site, plain);
    // Under a short head the crack starts at the rim, so the perimeter around the column is void.
    rim.is_innermost = reach + rim.control[0].distance <= inner.control[0].distance + TOLERANCE
        && rim.control[0].length <= inner.control[0].length;
    Ok((inner, Some(rim)))
}

/// The head's hull, and the minimum distance from the column's face to its rim on the slab, lc.
fn head_reach(connection: &Connection, head: &Head, site: &Site) -> Result<(Hull, f64), Error> {
    let hull = Hull::of(&head.footprint, connection.support.centre());
    let rim = site.on_slab(&hull.offset(1e-4, crate::geometry::Corners::Rounded));
    let seated = site.seated();
    let holds = |corner: &base::Point| {
        plane::covers(&hull.corners, *corner, hull.radius - seated.radius + 1e-3)
    };
    if !seated.is_round() && !seated.corners.iter().all(holds) {
        return Err(Error::new("head", "it must be larger than its column all round"));
    }
    let lines = crate::geometry::contour::polylines(&rim, base::Point::ZERO);
    let sides = lines.iter().flat_map(|line| line.windows(2));
    let reach =
        sides.map(|side| site.hull.distance_to_segment(side[0], side[1])).fold(f64::MAX, f64::min);
    // Chords of a round rim fall a little inside it; a millimetre is not worth a thinner section.
    Ok((hull, (reach * 1e3).round() / 1e3))
}
