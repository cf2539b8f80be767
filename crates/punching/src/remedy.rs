//! Looks for single changes that make a failing connection pass, by checking each one again.

use base::shear::{ShearKind, ShearLayout};
use base::{Phrase, Point, Stress, phrase};

use crate::assembly::assemble;
use crate::geometry::Hull;
use crate::{Connection, Footprint, Punching, Remedy, Section, Support};

pub(crate) fn remedies(connection: &Connection) -> Vec<Remedy> {
    let searches = [steel, thickness, column, concrete, flexural_steel];
    searches.iter().filter_map(|search| search(connection)).collect()
}

fn passing(changed: &Connection) -> Option<Punching> {
    assemble(changed, false).ok().filter(|result| result.passed)
}

fn remedy(advice: Phrase, result: &Punching) -> Remedy {
    let with_steel = phrase!("with shear reinforcement", "com armadura de punção");
    let designed = result.layouts().any(|layout| layout.designed);
    Remedy {
        advice: if designed { advice.join(", ", &with_steel) } else { advice },
        utilisation: result.utilisation,
    }
}

/// The smallest step up to `maximum` that passes, by doubling and then halving the interval.
fn smallest_passing_step(
    maximum: u32,
    change: impl Fn(u32) -> Connection,
) -> Option<(u32, Punching)> {
    let mut failed = 0;
    let mut step = 1.min(maximum);
    let mut best = loop {
        if step == failed {
            return None;
        }
        match passing(&change(step)) {
            Some(result) => break (step, result),
            None => {
                failed = step;
                step = (2 * step).min(maximum);
            }
        }
    };
    while best.0 - failed > 1 {
        let middle = failed.midpoint(best.0);
        match passing(&change(middle)) {
            Some(result) => best = (middle, result),
            None => failed = middle,
        }
    }
    Some(best)
}

/// Radial studs in place of what was given or asked for.
fn steel(connection: &Connection) -> Option<Remedy> {
    let mut changed = connection.clone();
    let system = changed.shear_steel.take().map_or(changed.options.system, |given| given.system);
    changed.options.concrete_only = false;
    let mut radial_studs = base::shear::ShearSystem::default();
    radial_studs.kind = ShearKind::Studs;
    radial_studs.layout = ShearLayout::Radial;
    let result = [system, radial_studs].into_iter().find_map(|system| {
        changed.options.system = system;
        (changed != *connection).then(|| passing(&changed)).flatten()
    })?;
    let layout = result.layouts().next()?;
    let kind = match (layout.kind, layout.layout) {
        (ShearKind::Studs, ShearLayout::Radial) => {
            phrase!("radial studs", "conectores em arranjo radial")
        }
        (ShearKind::Studs, _) => phrase!("studs in a cross", "conectores em cruz"),
        (_, ShearLayout::Radial) => phrase!("radial stirrups", "estribos em arranjo radial"),
        _ => phrase!("stirrups in a cross", "estribos em cruz"),
    };
    let rings = phrase!(
        "{rings} rings of {count} ø{bar} mm, the first at {first:.1} cm and then every {spacing:.1} cm",
        "{rings} linhas de {count} ø{bar} mm, a primeira a {first:.1} cm e depois a cada {spacing:.1} cm",
        rings = layout.rings,
        count = layout.per_ring?,
        bar = layout.bar_mm?,
        first = layout.first_m * 100.0,
        spacing = layout.spacing_m * 100.0,
    );
    Some(Remedy { advice: kind.join(": ", &rings), utilisation: result.utilisation })
}

/// A thicker slab with the same bars, in whole centimetres.
fn thickness(connection: &Connection) -> Option<Remedy> {
    let now = connection.section.thickness;
    let after = |step: u32| ((now * 100.0 + 1e-6).floor() + f64::from(step)) / 100.0;
    let change = |step: u32| {
        let mut changed = connection.clone();
        let added = after(step) - now;
        let deepen = |section: &mut Section| {
            let ratio = section.depth / (section.depth + added);
            section.rho = section.rho.map(|rho| rho * ratio);
            section.rho_reversed = section.rho_reversed.map(|both| both.map(|rho| rho * ratio));
            section.thickness += added;
            section.depth += added;
        };
        deepen(&mut changed.section);
        changed.head.iter_mut().for_each(|head| deepen(&mut head.section));
        changed.regions.iter_mut().for_each(|region| deepen(&mut region.section));
        changed.strip_resistance = None;
        changed
    };
    let (step, result) = smallest_passing_step(40, change)?;
    let thickness = after(step) * 100.0;
    let advice = phrase!(
        "a slab {thickness:.0} cm thick here, before its extra weight",
        "laje com {thickness:.0} cm neste ponto, sem contar o peso adicional"
    );
    Some(remedy(advice, &result))
}

/// A column larger by steps of 5 cm each way, grown inward where it meets an edge.
fn column(connection: &Connection) -> Option<Remedy> {
    let Support::Column(footprint) = &connection.support else { return None };
    let centre = footprint.centre();
    let hull = Hull::of(footprint, footprint.centre());
    let along = hull.frames().first().copied().unwrap_or(Point::from_angle(connection.direction));
    // The size is told in the order of the model's x and y.
    let along = if along.x.abs() + 1e-9 >= along.y.abs() { along } else { along.perp() };
    let size = Point::new(hull.width(along), hull.width(along.perp()));
    let on_slab = |p: Point| {
        connection.outline.is_empty() || base::plane::covers(&connection.outline, p, 1e-6)
    };
    let change = |step: u32| {
        let growth = 0.05 * f64::from(step);
        let ways = [along, -along, along.perp(), -along.perp()];
        let blocked = ways
            .into_iter()
            .filter(|&way| !on_slab(centre + way * (hull.reach(way) + growth / 2.0)));
        let moved = centre - blocked.sum::<Point>() * growth / 2.0;
        let stretch = |p: &Point| {
            let local = Point::new((*p - centre).dot(along), along.perp_dot(*p - centre));
            moved + along.rotate(local * (size + growth) / size)
        };
        let support = Support::Column(match footprint {
            Footprint::Circle { diameter, .. } => {
                Footprint::Circle { centre: moved, diameter: diameter + growth }
            }
            Footprint::Polygon(ring) => Footprint::Polygon(ring.iter().map(stretch).collect()),
        });
        Connection { support, ..connection.clone() }
    };
    let (step, result) = smallest_passing_step(12, change)?;
    let Point { x, y } = (size + 0.05 * f64::from(step)) * 100.0;
    let advice = if hull.is_round() {
        phrase!("a column {x:.0} cm in diameter", "pilar com {x:.0} cm de diâmetro")
    } else {
        phrase!("a column of {x:.0} × {y:.0} cm", "pilar de {x:.0} × {y:.0} cm")
    };
    Some(remedy(advice, &result))
}

/// The next classes of concrete, up to C50 or 20 MPa more, and never past C90.
fn concrete(connection: &Connection) -> Option<Remedy> {
    let class = (connection.fck.mpa() / 5.0 + 1e-6).floor() * 5.0;
    let after = |step: u32| class + 5.0 * f64::from(step);
    let steps = (((class + 20.0).clamp(50.0, 90.0) - class) / 5.0).max(0.0) as u32;
    let (step, result) = smallest_passing_step(steps, |step| Connection {
        fck: Stress::from_mpa(after(step)),
        ..connection.clone()
    })?;
    Some(remedy(
        phrase!(
            "concrete of fck = {fck:.0} MPa",
            "concreto com fck = {fck:.0} MPa",
            fck = after(step)
        ),
        &result,
    ))
}

/// More tension steel, in steps of 0.1 % up to 2 %.
fn flexural_steel(connection: &Connection) -> Option<Remedy> {
    let minimum = connection.section.rho[0].min(connection.section.rho[1]);
    let now = (minimum * 1000.0 + 1e-6).floor();
    let after = |step: u32| (now + f64::from(step)) / 1000.0;
    let change = |step: u32| {
        let mut changed = connection.clone();
        let raise =
            |section: &mut Section| section.rho = section.rho.map(|rho| rho.max(after(step)));
        raise(&mut changed.section);
        changed.head.iter_mut().for_each(|head| raise(&mut head.section));
        changed.regions.iter_mut().for_each(|region| raise(&mut region.section));
        changed.strip_resistance = None;
        changed
    };
    let (step, result) = smallest_passing_step((20.0 - now).max(0.0) as u32, change)?;
    let rho = after(step) * 100.0;
    let advice = phrase!(
        "at least {rho:.1} % of tension steel each way",
        "pelo menos {rho:.1} % de armadura de tração em cada direção"
    );
    Some(remedy(advice, &result))
}
