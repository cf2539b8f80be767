//! Numbers out of range, and sizes that do not fit each other.

use base::{Point, phrase, plane};
use input::Measure;
use input::measures::{
    AGE, BAR, CONCRETE_STRENGTH, COORDINATE, COVER, FORCE, LINE_LOAD, MODULUS, MOMENT, NUMBER,
    PRESSURE, SECTION, SHARE, STEEL_STRENGTH, THICKNESS, UNIT_WEIGHT,
};

use super::findings::Findings;
use super::index::{MARGIN, is_sound};
use crate::read::history::{CREEP, SHRINKAGE, TENSILE_STRENGTH};
use crate::read::reinforcement::{MAT_SPACING, STOCK_LENGTH};
use crate::{Cycle, DeflectionOptions, Floor, HeadKind, Layers, Load, Section, Shape, Storey};

/// The least depth left between the covers of the two faces, in m.
const ROOM_FOR_BARS: f64 = 0.02;
const POSITIVE: Measure = NUMBER.within(1e-6, 1e6);

impl Findings {
    fn within(&mut self, key: &str, measure: Measure, values: impl IntoIterator<Item = f64>) {
        let problem = values.into_iter().find_map(|value| measure.check(value).err());
        self.0.extend(problem.map(|problem| problem.at_key(key)));
    }

    fn points(&mut self, key: &str, points: &[Point]) {
        self.within(key, COORDINATE, points.iter().flat_map(|p| p.to_array()));
    }

    fn ring(&mut self, key: &str, ring: &[Point]) {
        self.points(key, ring);
        if ring.len() < 3 {
            self.add(
                key,
                phrase!(
                    "an outline needs at least three corners",
                    "um contorno precisa de pelo menos três vértices"
                ),
                "",
            );
        }
    }

    fn section(&mut self, key: &str, section: Section) {
        let ribs = section.ribs.iter().flat_map(|ribs| [ribs.spacing, ribs.width, ribs.topping]);
        self.within(&format!("{key}.thickness"), THICKNESS, [section.thickness]);
        self.within(&format!("{key}.ribs"), THICKNESS, ribs);
    }

    fn storey(&mut self, key: &str, storey: Storey) {
        let heights = storey.below.into_iter().chain(storey.above);
        self.within(key, POSITIVE, heights.chain([storey.stiffness_factor]));
    }

    fn layers(&mut self, key: &str, layers: Layers) {
        for bars in layers.bottom.into_iter().chain(layers.top).flatten() {
            self.within(key, BAR, [bars.diameter]);
            self.within(key, POSITIVE, [bars.spacing]);
        }
    }
}

fn best_estimate(floor: &Floor, found: &mut Findings) {
    let options = &floor.deflection;
    let measured = floor.concrete.measured;
    let tensile_strength = measured.tensile_strength.map(|strength| strength.kpa());
    found.within("concrete.measured.tensile_strength", TENSILE_STRENGTH, tensile_strength);
    found.within("concrete.measured.creep", CREEP, measured.creep);
    found.within("concrete.measured.shrinkage", SHRINKAGE, measured.shrinkage);
    found.within("deflection.at_age", AGE, [options.at_age]);
    if let Some(history) = options.history {
        let cycle = if let Cycle::Given(days) = history.cycle { Some(days) } else { None };
        found.within("deflection.history.struck_at", AGE, history.struck_at);
        found.within("deflection.history.cycle", AGE, cycle);
        found.within("deflection.history.occupied_at", AGE, [history.occupied_at]);
    }
    // The default age suits any floor that was read before it had one.
    if options.at_age < options.struck_at().min(DeflectionOptions::default().at_age) {
        found.add(
            "deflection.at_age",
            phrase!(
                "the floor is still on its formwork then, until {days} days",
                "nessa idade a laje ainda está sobre as fôrmas, até {days} dias",
                days = options.struck_at()
            ),
            phrase!("give a later age", "dê uma idade maior"),
        );
    }
}

/// Reading a file checks most of these as it goes; a floor built in Rust meets them here.
pub(super) fn ranges(floor: &Floor, found: &mut Findings) {
    let Floor { concrete, slab, analysis, deflection, reinforcement, .. } = floor;
    found.within("concrete.fck", CONCRETE_STRENGTH, [concrete.fck.kpa()]);
    found.within("concrete.modulus", MODULUS, concrete.modulus.map(|modulus| modulus.kpa()));
    found.within("concrete.poisson", SHARE.within(0.0, 0.45), [concrete.poisson]);
    found.within("concrete.unit_weight", UNIT_WEIGHT, [concrete.unit_weight]);
    found.within("steel.fyk", STEEL_STRENGTH, [floor.steel.fyk.kpa()]);
    found.ring("slab.outline", &slab.outline);
    found.section("slab", slab.section);
    found.within("slab.cover", COVER, [slab.cover]);
    found.within("slab.direction", NUMBER, [slab.direction, floor.load_rotation]);
    found.within("analysis.spacing", POSITIVE, analysis.spacing);
    found.within(
        "analysis.grillage",
        POSITIVE,
        [analysis.shear_modulus_ratio, analysis.inertia_factor],
    );
    found.within("deflection.loaded_at", AGE, [deflection.loaded_at]);
    best_estimate(floor, found);
    found.within("deflection.exponent", POSITIVE, [deflection.exponent]);
    found.layers("reinforcement", reinforcement.base);
    let detailing = &reinforcement.detailing;
    found.within("reinforcement.detailing.diameters", BAR, detailing.diameters.iter().copied());
    found.within(
        "reinforcement.detailing.spacings",
        MAT_SPACING,
        detailing.spacings.iter().copied(),
    );
    found.within("reinforcement.detailing.stock_length", STOCK_LENGTH, [detailing.stock_length]);
    found.within("reinforcement.detailing.waste", SHARE, [detailing.waste]);
    let stirrups = reinforcement.rib_stirrups;
    found.within("reinforcement.rib_stirrups.bar", BAR, stirrups.map(|bars| bars.diameter));
    found.within("reinforcement.rib_stirrups.spacing", POSITIVE, stirrups.map(|bars| bars.spacing));
    for opening in &slab.openings {
        found.ring(&format!("slab.openings.{}.outline", opening.name), &opening.outline);
    }
    for zone in &slab.zones {
        found.ring(&format!("slab.zones.{}.outline", zone.name), &zone.outline);
        found.section(&format!("slab.zones.{}", zone.name), zone.section);
        found.within(&format!("slab.zones.{}.level", zone.name), NUMBER, [zone.level]);
    }
    for strip in &floor.strips {
        found.ring(&format!("strips.{}.outline", strip.name), &strip.outline);
    }
    for zone in &reinforcement.zones {
        let key = format!("reinforcement.zones.{}", zone.name);
        found.ring(&key, &zone.outline);
        found.layers(&key, zone.layers);
    }
    floor.probes.iter().for_each(|probe| found.points("probes", &[probe.at]));
    member_ranges(floor, found);
    load_ranges(floor, found);
}

fn member_ranges(floor: &Floor, found: &mut Findings) {
    for column in &floor.columns {
        let key = format!("columns.{}", column.name);
        let (low, high) = plane::bounds(column.shape.ring());
        found.ring(&key, &column.outline());
        let sides = match column.shape {
            Shape::Rectangle(size) => size,
            Shape::Circle(diameter) => Point::splat(diameter),
            Shape::Polygon(_) => high - low,
        };
        found.within(&key, SECTION, sides.to_array());
        found.within(&key, THICKNESS, column.head.as_ref().map(|head| head.thickness));
        found.storey(&key, column.storey);
    }
    for wall in &floor.walls {
        let key = format!("walls.{}", wall.name);
        found.points(&key, &[wall.from, wall.to]);
        found.within(&key, THICKNESS, [wall.thickness]);
        found.storey(&key, wall.storey);
    }
    for beam in &floor.beams {
        let key = format!("beams.{}", beam.name);
        found.points(&key, &[beam.from, beam.to]);
        found.within(&key, SECTION, [beam.width, beam.depth]);
        found.within(&key, SHARE, [beam.torsion_factor]);
    }
}

fn load_ranges(floor: &Floor, found: &mut Findings) {
    if floor.load_cases.is_empty() {
        found.add(
            "self_weight",
            phrase!("the floor has no load", "o pavimento não tem carga"),
            phrase!("add `load_cases`", "acrescente `load_cases`"),
        );
    }
    for case in &floor.load_cases {
        let key = &format!("load_cases.{}", case.name);
        for load in &case.loads {
            let (measure, sizes, points) = match *load {
                Load::SelfWeight => continue,
                Load::Area(pressure) => (PRESSURE, vec![pressure], vec![]),
                Load::Patch { pressure, ref over } => (PRESSURE, vec![pressure], over.clone()),
                Load::Line { intensity, from, to } => (LINE_LOAD, vec![intensity], vec![from, to]),
                Load::Point { force, at, size } => {
                    found.within(key, POSITIVE, size.iter().flat_map(Point::to_array));
                    (FORCE, vec![force], vec![at])
                }
                Load::Moment { mx, my, at, size } => {
                    found.within(key, POSITIVE, size.iter().flat_map(Point::to_array));
                    // Turning the floor may gather both moments about one axis.
                    (NUMBER, vec![mx, my], vec![at])
                }
                Load::AtColumn { column, n, mx, my } => {
                    if column >= floor.columns.len() {
                        found.add(
                            key,
                            phrase!(
                                "there is no column with the index {column}",
                                "não existe pilar com o índice {column}"
                            ),
                            "",
                        );
                    }
                    found.within(key, FORCE, [n]);
                    (MOMENT, vec![mx, my], vec![])
                }
            };
            found.within(key, measure, sizes);
            found.points(key, &points);
        }
    }
    for combination in &floor.combinations {
        let key = format!("combinations.{}.factors", combination.name);
        found.within(&key, NUMBER, combination.factors.iter().copied());
        if combination.factors.len() != floor.load_cases.len() {
            found.add(
                key,
                phrase!(
                    "it needs one factor for each load case",
                    "precisa de um coeficiente para cada caso de carga"
                ),
                "",
            );
        } else if combination.factors.iter().all(|&factor| factor == 0.0) {
            found.add(
                key,
                phrase!("it holds no load", "não contém carga"),
                phrase!("give a load case a factor", "dê um coeficiente a algum caso de carga"),
            );
        }
    }
}

pub(super) fn proportions(floor: &Floor, found: &mut Findings) {
    let slab = &floor.slab;
    let zones = slab.zones.iter().map(|zone| (format!("slab.zones.{}", zone.name), zone.section));
    for (key, Section { thickness, ribs }) in zones.chain([("slab".to_owned(), slab.section)]) {
        if thickness < 2.0 * slab.cover + ROOM_FOR_BARS - 1e-9 {
            let message = phrase!(
                "it leaves no room for bars between the covers",
                "não sobra espaço para as barras entre os cobrimentos"
            );
            found.add(
                format!("{key}.thickness"),
                message,
                phrase!(
                    "thicken it, or lessen `slab.cover`",
                    "aumente a espessura, ou reduza `slab.cover`"
                ),
            );
        }
        if ribs.is_some_and(|ribs| ribs.width >= ribs.spacing || ribs.topping >= thickness) {
            let help = phrase!(
                "`width` must be less than `spacing`, and `topping` less than `thickness`",
                "`width` deve ser menor que `spacing`, e `topping` menor que `thickness`"
            );
            found.add(
                format!("{key}.ribs"),
                phrase!("the ribs leave no voids", "as nervuras não deixam vazios"),
                help,
            );
        }
    }
    for beam in floor.beams.iter().filter(|beam| beam.depth < slab.section.thickness - 1e-9) {
        let help = phrase!(
            "`size` is [width, depth], and the depth includes the slab",
            "`size` é [largura, altura], e a altura inclui a laje"
        );
        found.add(
            format!("beams.{}.size", beam.name),
            phrase!("the beam is shallower than the slab", "a viga é mais baixa que a laje"),
            help,
        );
    }
    for (column, head) in floor.columns.iter().filter_map(|c| Some((c, c.head.as_ref()?))) {
        let kind = if head.kind == HeadKind::Drop { "drop" } else { "capital" };
        let key = format!("columns.{}.{kind}", column.name);
        let rim: Vec<Point> = head.shape.ring().iter().map(|&p| p + head.offset).collect();
        let section = column.shape.ring();
        let solidifies = slab.section.ribs.is_some() || !slab.zones.is_empty();
        let minimum = slab.section.thickness + if solidifies { -1e-9 } else { 1e-9 };
        if head.thickness < minimum {
            let help = phrase!(
                "give `thickness` with the slab included, or `depth` below the slab",
                "dê `thickness` com a laje incluída, ou `depth` abaixo da laje"
            );
            found.add(
                key,
                phrase!("it is no thicker than the slab", "não é mais espesso que a laje"),
                help,
            );
        } else if section.iter().any(|&p| p.is_finite() && !plane::covers(&rim, p, 1e-6)) {
            if head.offset == Point::ZERO {
                found.add(
                    key,
                    phrase!("it is smaller than its column", "é menor que o seu pilar"),
                    phrase!("give its whole size in plan", "dê a dimensão total em planta"),
                );
            } else {
                found.add(
                    key,
                    phrase!("it does not cover its column", "não cobre o seu pilar"),
                    phrase!("lessen `offset`, or enlarge it", "reduza `offset`, ou aumente-o"),
                );
            }
        }
    }
}

/// Refuses a step in level at which two parts of the slab have no depth in common.
pub(super) fn steps(floor: &Floor, found: &mut Findings) {
    let slab = &floor.slab;
    let zones = || slab.zones.iter().filter(|zone| is_sound(&zone.outline));
    for zone in zones().filter(|zone| zone.level != 0.0) {
        let is_apart = |section: Section, level: f64| {
            section.common_depth(&zone.section, zone.level - level) < MARGIN
        };
        let neighbour = zones().find(|other| {
            is_apart(other.section, other.level)
                && plane::gap(&zone.outline, &other.outline) < MARGIN
        });
        let other = match neighbour {
            Some(other) => phrase!("the zone `{name}`", "a zona `{name}`", name = other.name),
            None if is_apart(slab.section, 0.0) => phrase!("the slab", "a laje"),
            None => continue,
        };
        found.add(
            format!("slab.zones.{}.level", zone.name),
            phrase!("the step leaves it no depth in common with {other}", "o desnível não lhe deixa altura em comum com {other}"; other),
            phrase!("lessen the step or thicken the zone, or model the two levels as separate floors", "reduza o desnível ou engrosse a zona, ou modele os dois níveis como pavimentos separados"),
        );
    }
}
