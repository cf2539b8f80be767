//! Columns whose perimeters overlap. Each counts slab that the other uses too, so where their
//! control perimeters meet they are also checked as one support.

use std::collections::BTreeSet;

use analysis::ColumnForces;
use base::{Point, phrase, plane};
use concrete::Face;
use punching::{Combination, Footprint, Head, Support};

use super::connection::{Verdict, outermost_ring};
use super::{Checker, Ultimate};
use crate::{OtherPunching, Results};

/// A column in plan, and how far its perimeters reach from its face.
struct Stance {
    ring: Vec<Point>,
    centre: Point,
    radius: f64,
    /// 2d, the farthest that any code puts it.
    control: f64,
    outermost: f64,
}

impl Checker<'_> {
    /// Comes after the columns' own checks, which say how far their studs reach.
    pub(super) fn check_neighbours(&self, results: &mut Results) {
        let stances: Vec<Stance> =
            (0..results.columns.len()).map(|index| self.stance(index, results)).collect();
        let walls: Vec<_> = self.subject.floor.walls.iter().map(model::Wall::outline).collect();
        let mut groups = BTreeSet::new();
        for (index, own) in stances.iter().enumerate() {
            let (mut group, mut is_crowded) = (Vec::new(), false);
            for (number, other) in stances.iter().enumerate() {
                let reach = own.outermost + other.outermost;
                if own.centre.distance(other.centre) < own.radius + other.radius + reach {
                    let gap = plane::gap(&own.ring, &other.ring);
                    group.extend((gap < own.control + other.control).then_some(number));
                    is_crowded |= number != index && gap < reach;
                }
            }
            let meets_wall = walls.iter().any(|wall| plane::gap(&own.ring, wall) < own.control);
            let warning = match (group.len() > 1, is_crowded) {
                (true, _) => Some(phrase!(
                    "its control perimeter meets a neighbour's, so they were also checked as one support: detail their shear reinforcement together",
                    "seu contorno crítico encontra o de um vizinho, e por isso foram verificados também como um só apoio: detalhe em conjunto a armadura de punção"
                )),
                (_, true) => Some(phrase!(
                    "its outermost perimeter meets a neighbour's, and the perimeter around both was not checked",
                    "seu contorno mais externo encontra o de um vizinho, e o contorno em torno de ambos não foi verificado"
                )),
                _ => None,
            };
            if let Some(punching) = &mut results.columns[index].punching {
                punching.warnings.extend(warning);
                punching.warnings.extend(meets_wall.then(|| {
                    phrase!(
                        "a wall lies within its control perimeter, which was counted whole: check the slab at the two together",
                        "há uma parede dentro do seu contorno crítico, que foi contado inteiro: verifique a laje junto ao conjunto"
                    )
                }));
            }
            groups.extend((group.len() > 1).then_some(group));
        }
        for group in groups {
            let names: Vec<&str> = group.iter().map(|&each| &*results.columns[each].name).collect();
            let name = names.join("+");
            let hull = plane::hull(group.iter().flat_map(|&each| stances[each].ring.clone()));
            let verdict = self.punch_group(&group, &stances, &hull);
            if let Some(mut punching) = results.note_punching(&name, verdict) {
                // Each column has its own.
                punching.collapse = None;
                let at_m = self.subject.axes.global(plane::centroid(&hull));
                results.other_punching.push(OtherPunching {
                    name,
                    kind: "columns",
                    at_m,
                    punching,
                });
            }
        }
    }

    fn stance(&self, index: usize, results: &Results) -> Stance {
        let (layout, floor) = (&self.steel.structure.layout, &self.subject.floor);
        let ring = floor.columns[index].outline();
        let centre = plane::centroid(&ring);
        let radius = ring.iter().map(|p| p.distance(centre)).fold(0.0, f64::max);
        let own = layout.part_at(centre);
        let control = 2.0 * (layout.parts[own].section.thickness - floor.slab.cover);
        let head = self.head(index, own).map(|(rim, ..)| {
            rim.iter().map(|&p| plane::distance_to_ring(p, &ring)).fold(f64::INFINITY, f64::min)
        });
        let found = results.columns[index].punching.as_ref();
        let studded = found.map_or(0.0, |found| outermost_ring(found, head.is_some()));
        Stance { radius, ring, centre, control, outermost: control + head.unwrap_or(0.0) + studded }
    }

    fn punch_group(&self, group: &[usize], stances: &[Stance], hull: &[Point]) -> Verdict {
        let (layout, axes) = (&self.steel.structure.layout, &self.subject.axes);
        let centre = plane::centroid(hull);
        let resultant = |ultimate: &Ultimate| {
            let mut sum = ColumnForces::default();
            for &column in group {
                let ColumnForces { n, mx, my } = ultimate.reactions.column_from_slab(column);
                let arm = stances[column].centre - centre;
                (sum.n, sum.mx, sum.my) =
                    (sum.n + n, sum.mx + mx - n * arm.y, sum.my + my + n * arm.x);
            }
            let ColumnForces { n, mx, my } = axes.global_forces(sum);
            Combination::new(&ultimate.name, n, mx, my)
        };
        let footprint = |ring: &[Point]| Footprint::Polygon(axes.global_ring(ring));
        let build = |section, head: Option<Head>| {
            let mut connection = self.subject.connection(Support::Column(footprint(hull)), section);
            connection.combinations = self.ultimates.iter().map(resultant).collect();
            connection.spans = Some([layout.bays.typical_span; 2]);
            // Level III's strips are those of single columns.
            connection.options.level = connection.options.level.map(|level| level.min(2));
            connection.head = head;
            connection
        };

        let heads: Vec<_> = group
            .iter()
            .filter_map(|&column| self.head(column, layout.part_at(stances[column].centre)))
            .collect();
        let Some((_, beyond, head)) = heads.iter().min_by(|a, b| {
            let [a, b] =
                [a, b].map(|(.., head)| head.as_ref().map_or(0.0, |head| head.section.depth));
            a.total_cmp(&b)
        }) else {
            return self
                .punch_in(hull, layout.part_at(centre), Face::Top, |slab| build(slab, None));
        };
        if heads.len() < group.len() {
            return self.punch_in(hull, *beyond, Face::Top, |slab| build(slab, None));
        }
        let rim = plane::hull(heads.iter().flat_map(|(rim, ..)| rim.clone()));
        let mut head = head.clone()?;
        head.footprint = footprint(&rim);
        self.punch_in(&rim, *beyond, Face::Top, |slab| build(slab, Some(head.clone())))
    }
}
