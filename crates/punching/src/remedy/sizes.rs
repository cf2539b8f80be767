//! A thicker slab, a larger column or stronger concrete.

use base::{Point, Stress, phrase};

use super::search::{remedy, smallest_passing_step};
use crate::geometry::Hull;
use crate::{Connection, Footprint, Remedy, Section, Support};

/// A thicker slab with the same bars, in whole centimetres.
pub(super) fn thickness(connection: &Connection) -> Option<Remedy> {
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
        for band in changed.band_steel.iter_mut().flatten() {
            let given = [&mut band.top_depth, &mut band.bottom_depth].into_iter();
            given.filter(|depth| **depth > 0.0).for_each(|depth| *depth += added);
        }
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
pub(super) fn column(connection: &Connection) -> Option<Remedy> {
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
pub(super) fn concrete(connection: &Connection) -> Option<Remedy> {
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
