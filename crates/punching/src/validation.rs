//! Refuses a connection that makes no sense, before any formula sees it.

use std::f64::consts::FRAC_PI_2;

use base::shear::GivenShearSteel;
use base::{Fibres, Phrase, Point, plane};

use crate::{Connection, Error, Footprint, Section, Support};

/// The most rings, and the most studs in one, that are accepted or designed.
pub(crate) const MAX_RINGS: usize = 40;
pub(crate) const MAX_PER_RING: usize = 200;

fn require(holds: bool, field: &str, (english, portuguese): (&str, &str)) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::new(field, Phrase::new(english, portuguese))) }
}

fn positive(field: &str, values: impl IntoIterator<Item = f64>) -> Result<(), Error> {
    let holds = values.into_iter().all(|value| value > 0.0 && value.is_finite());
    require(holds, field, ("must be a number above zero", "deve ser um número maior que zero"))
}

fn polygon(field: &str, ring: &[Point]) -> Result<(), Error> {
    let holds = ring.iter().all(|point| point.is_finite()) && plane::area(ring).abs() > 1e-6;
    require(
        holds,
        field,
        (
            "needs at least three corners that enclose an area",
            "precisa de pelo menos três vértices que cerquem uma área",
        ),
    )
}

fn footprint(field: &str, footprint: &Footprint) -> Result<(), Error> {
    match footprint {
        Footprint::Circle { centre, diameter } => {
            require(
                centre.is_finite(),
                field,
                ("its centre must be a point", "o centro deve ser um ponto"),
            )?;
            positive(field, [*diameter])
        }
        Footprint::Polygon(ring) => polygon(field, ring),
    }
}

fn support(support: &Support) -> Result<(), Error> {
    match support {
        Support::Column(area) | Support::Load(area) => footprint("column", area),
        Support::WallEnd { tip, along, thickness, length } => {
            require(
                tip.is_finite(),
                "wall",
                ("its end must be a point", "a extremidade deve ser um ponto"),
            )?;
            positive("wall", [along.length(), *thickness, *length])
        }
        Support::WallCorner { corner, along: [a, b], thickness, length } => {
            positive("wall", [a.length(), b.length(), *thickness, *length])?;
            let bent = corner.is_finite() && a.normalize().perp_dot(b.normalize()).abs() > 0.05;
            require(
                bent,
                "wall",
                (
                    "the two walls of a corner must meet at an angle",
                    "as duas paredes de um canto devem formar um ângulo",
                ),
            )
        }
    }
}

fn section(section: &Section) -> Result<(), Error> {
    positive("thickness", [section.thickness])?;
    positive("depth", [section.depth])?;
    require(
        section.depth < section.thickness,
        "depth",
        ("must be less than the thickness", "deve ser menor que a espessura"),
    )?;
    positive("rho", section.rho)?;
    let mut ratios = section.rho.into_iter().chain(section.rho_reversed.into_iter().flatten());
    require(
        ratios.all(|rho| (0.0..0.2).contains(&rho)),
        "rho",
        ("must be a fraction below 0.2", "deve ser uma fração menor que 0.2"),
    )
}

fn steel(steel: &GivenShearSteel) -> Result<(), Error> {
    let field = "shear_reinforcement";
    let known = steel.area_per_ring.is_some() || (steel.bar.is_some() && steel.per_ring.is_some());
    require(
        known,
        field,
        (
            "give `area_per_ring`, or `bar` and `per_ring`",
            "dê `area_per_ring`, ou `bar` e `per_ring`",
        ),
    )?;
    positive(
        field,
        [steel.first, steel.spacing].into_iter().chain(steel.area_per_ring).chain(steel.bar),
    )?;
    require(
        (1..=MAX_RINGS).contains(&steel.rings),
        field,
        ("`rings` must be from 1 to 40", "`rings` deve ir de 1 a 40"),
    )?;
    let counted = steel.per_ring.is_none_or(|count| (1..=MAX_PER_RING).contains(&count));
    require(counted, field, ("`per_ring` must be from 1 to 200", "`per_ring` deve ir de 1 a 200"))
}

fn fibres(fibres: &Fibres) -> Result<(), Error> {
    positive("fibres", [fibres.dosage, fibres.aspect, fibres.length].into_iter().flatten())?;
    require(
        fibres.volume().is_none_or(|share| share < 0.1),
        "fibres",
        ("`dosage` is too high", "`dosage` é alto demais"),
    )?;
    require(
        fibres.aspect.is_none_or(|aspect| aspect < 1e3),
        "fibres",
        ("`aspect` is too high", "`aspect` é alto demais"),
    )?;
    let mut strengths = fibres.residual.into_iter().flat_map(|(fr1, fr3)| [fr1.mpa(), fr3.mpa()]);
    let holds = strengths.all(|strength| (0.0..100.0).contains(&strength));
    require(
        holds,
        "fibres",
        ("`fr1` and `fr3` must be from 0 to 100 MPa", "`fr1` e `fr3` devem ir de 0 a 100 MPa"),
    )
}

fn not_negative(field: &str, values: impl IntoIterator<Item = f64>) -> Result<(), Error> {
    let holds = values.into_iter().all(|value| value >= 0.0 && value.is_finite());
    require(holds, field, ("must be a number, and not negative", "deve ser um número não negativo"))
}

pub(crate) fn validate(connection: &Connection) -> Result<(), Error> {
    support(&connection.support)?;
    if !connection.outline.is_empty() {
        polygon("outline", &connection.outline)?;
    }
    connection.openings.iter().try_for_each(|ring| polygon("openings", ring))?;
    section(&connection.section)?;
    for region in &connection.regions {
        polygon("regions", &region.outline)?;
        section(&region.section)?;
        require(
            region.level.is_finite(),
            "regions",
            ("`level` must be a number", "`level` deve ser um número"),
        )?;
    }
    connection.walls.iter().try_for_each(|ring| polygon("walls", ring))?;
    if let Some(head) = &connection.head {
        require(
            matches!(connection.support, Support::Column(_)),
            "head",
            ("only a column has one", "só um pilar pode ter"),
        )?;
        footprint("head", &head.footprint)?;
        section(&head.section)?;
    }
    positive("fck", [connection.fck.mpa(), 250.0 - connection.fck.mpa()])?;
    positive("fyk", [connection.fyk.mpa()])?;
    positive("spans", connection.spans.into_iter().flatten())?;
    positive("contraflexure", connection.contraflexure.into_iter().flatten())?;
    positive("strip_resistance", connection.strip_resistance.into_iter().flatten())?;
    positive("bottom_steel", connection.bottom_spacing.into_iter().flatten())?;
    positive("bottom_steel", connection.bottom_bar.into_iter().flatten())?;
    positive("top_steel", connection.top_bar.into_iter().flatten())?;
    for band in connection.band_steel.iter().flatten() {
        let values = [band.top_area, band.top_depth, band.bottom_area, band.bottom_depth];
        not_negative("band_steel", values)?;
    }
    not_negative("bottom_steel", connection.bottom_steel.into_iter().flatten())?;
    connection.fibres.iter().try_for_each(fibres)?;
    require(
        connection.direction.is_finite(),
        "direction",
        ("must be a number", "deve ser um número"),
    )?;
    require(
        (0.0..1.0).contains(&connection.aggregate_size),
        "aggregate_size",
        ("must not be negative", "não pode ser negativo"),
    )?;
    let covered = (0.0..connection.section.thickness / 2.0).contains(&connection.cover);
    require(
        covered,
        "cover",
        ("must be less than half of the thickness", "deve ser menor que metade da espessura"),
    )?;
    require(
        connection.beta.is_none_or(|beta| (1.0..=10.0).contains(&beta)),
        "beta",
        ("must be from 1 to 10", "deve ir de 1 a 10"),
    )?;
    connection.shear_steel.iter().try_for_each(steel)?;
    let system =
        connection.shear_steel.as_ref().map_or(connection.options.system, |given| given.system);
    let upright = (FRAC_PI_2 / 3.0 - 1e-6..=FRAC_PI_2 + 1e-6).contains(&system.angle);
    require(
        upright,
        "shear_reinforcement",
        ("`angle` must be from 30° to 90°", "`angle` deve ir de 30° a 90°"),
    )?;
    require(
        !connection.combinations.is_empty(),
        "forces",
        ("give at least one combination", "dê pelo menos uma combinação"),
    )?;
    let mut forces = Vec::new();
    for combination in &connection.combinations {
        forces.extend([combination.n, combination.mx, combination.my]);
        forces.extend(combination.strip_moments.into_iter().flatten());
    }
    forces.extend(connection.collapse_force);
    require(
        forces.iter().all(|force| force.abs() < 1e9),
        "forces",
        ("must be finite numbers", "devem ser números finitos"),
    )
}
