//! Punching under concentrated loads.

use base::{Point, phrase, plane};
use concrete::Face;
use model::Load;
use punching::{Combination, Footprint, Support};

use super::Checker;
use crate::{OtherPunching, Results};

/// The side of the area that a load with no `size` is taken to bear on.
const DEFAULT_SIDE: f64 = 0.1;

impl Checker<'_> {
    pub fn check_point_loads(&self, results: &mut Results) {
        let (floor, axes) = (self.subject.drawn, &self.subject.axes);
        let mut loads = Vec::new();
        for (case, load_case) in floor.load_cases.iter().enumerate() {
            for (load, number) in load_case.loads.iter().zip(1..) {
                if let Load::Point { force, at, size } = *load {
                    loads.push((format!("{}:{number}", load_case.name), case, force, at, size));
                }
            }
        }
        let columns = floor.columns.iter().map(model::Column::outline);
        let bearers: Vec<_> = columns
            .chain(floor.walls.iter().map(model::Wall::outline))
            .chain(floor.beams.iter().map(model::Beam::outline))
            .collect();
        let mut checked = vec![false; loads.len()];
        for (index, (name, _, _, at, _)) in loads.iter().enumerate() {
            if checked[index] || bearers.iter().any(|ring| plane::contains(ring, *at)) {
                continue;
            }
            // Loads at one place, such as a machine's weight and its charge, punch together.
            let together: Vec<usize> = (0..loads.len())
                .filter(|&other| loads[other].3.distance(*at) < DEFAULT_SIDE)
                .collect();
            together.iter().for_each(|&other| checked[other] = true);
            let given = together.iter().filter_map(|&other| loads[other].4).reduce(Point::min);
            let outline = plane::rectangle(*at, given.unwrap_or(Point::splat(DEFAULT_SIDE)));
            let ring: Vec<Point> = outline.iter().map(|&p| axes.local(p)).collect();
            let layout = &self.steel.structure.layout;
            let verdict =
                self.punch_in(&ring, layout.part_at(axes.local(*at)), Face::Bottom, |section| {
                    let mut connection = self
                        .subject
                        .connection(Support::Load(Footprint::Polygon(outline.clone())), section);
                    connection.spans = Some([layout.bays.typical_span; 2]);
                    for each in self
                        .ultimates
                        .iter()
                        .map(|each| each.combination)
                        .filter(|each| each.pattern.is_none())
                    {
                        let force = together
                            .iter()
                            .map(|&other| each.factors[loads[other].1] * loads[other].2)
                            .sum();
                        connection.combinations.push(Combination::new(&each.name, force, 0.0, 0.0));
                    }
                    connection
                });
            if let Some(mut punching) = results.note_punching(name, verdict) {
                punching.warnings.extend(given.is_none().then(|| {
                    phrase!(
                        "with no `size`, the load was taken to bear on 10 x 10 cm",
                        "sem `size`, a carga foi tomada sobre 10 x 10 cm"
                    )
                }));
                let reach = 4.0 * (floor.slab.section.thickness - floor.slab.cover);
                let side = |size: Option<Point>| size.map_or(DEFAULT_SIDE, Point::max_element);
                let is_close = |&(_, _, _, other, size): &(_, _, _, Point, _)| {
                    (DEFAULT_SIDE..reach + (side(given) + side(size)) / 2.0)
                        .contains(&other.distance(*at))
                };
                punching.warnings.extend(loads.iter().any(is_close).then(|| {
                    phrase!(
                        "its control perimeter meets another load's, and the perimeter around both was not checked",
                        "seu contorno crítico encontra o de outra carga, e o contorno em torno de ambas não foi verificado"
                    )
                }));
                results.other_punching.push(OtherPunching {
                    name: name.clone(),
                    kind: "load",
                    at_m: *at,
                    punching,
                });
            }
        }
    }
}
