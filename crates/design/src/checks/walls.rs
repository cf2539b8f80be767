//! Punching at walls' ends and corners, and one-way shear along them.

use analysis::{Layout, WallPoint, profile_of};
use base::{Point, phrase, plane};
use concrete::{Face, Layer};
use model::Floor;
use punching::{Combination, Support};

use super::{Checker, Heading, Rating};
use crate::{OtherPunching, Results, Topic};

/// Shear along a wall is averaged over this many thicknesses, since a slab spreads a peak.
const SHEAR_WINDOW: f64 = 4.0;

/// A wall's free end, or the corner of two, with slab beyond it.
pub(crate) struct Tip {
    pub at: Point,
    /// Each wall's index, and which of its ends is here.
    ends: Vec<(usize, usize)>,
}

/// From one of a wall's ends into the wall.
fn inward(floor: &Floor, (wall, end): (usize, usize)) -> Point {
    let wall = &floor.walls[wall];
    (wall.to - wall.from).normalize() * [1.0, -1.0][end]
}

pub(crate) fn wall_tips(floor: &Floor, layout: &Layout) -> Vec<Tip> {
    let mut tips = Vec::new();
    for (index, wall) in floor.walls.iter().enumerate() {
        for (end, at) in [wall.from, wall.to].into_iter().enumerate() {
            let reach = |other: &model::Wall| (wall.thickness + other.thickness) / 2.0 + 1e-3;
            let others = floor.walls.iter().enumerate().filter(|&(other, _)| other != index);
            let met: Vec<_> = others
                .filter(|(_, other)| {
                    plane::distance_to_segment(at, other.from, other.to) <= reach(other)
                })
                .collect();
            let ends = match met[..] {
                [] => vec![(index, end)],
                [(other_index, other)] if other_index > index => {
                    match [other.from, other.to].iter().position(|p| p.distance(at) <= reach(other))
                    {
                        Some(other_end) => vec![(index, end), (other_index, other_end)],
                        None => continue,
                    }
                }
                _ => continue,
            };
            let outward = -ends.iter().map(|&end| inward(floor, end)).sum::<Point>();
            let in_column = floor.columns.iter().any(|column| {
                column.at.distance(at) < 3.0
                    && plane::covers(&column.outline(), at, wall.thickness / 2.0)
            });
            let beyond = at
                + outward.normalize_or_zero()
                    * (wall.thickness + floor.slab.section.thickness / 2.0);
            // Two walls nearly in line make no corner.
            if outward.length() > 0.35 && !in_column && layout.covers(beyond) {
                tips.push(Tip { at, ends });
            }
        }
    }
    tips
}

/// The share of a wall point's length that lies between two stations.
fn share_within(point: &WallPoint, from: f64, to: f64) -> f64 {
    let [start, end] = point.reach;
    if end > start {
        (end.min(to) - start.max(from)).max(0.0) / (end - start)
    } else {
        f64::from(u8::from((from..=to).contains(&start)))
    }
}

impl Checker<'_> {
    pub fn check_walls(&self, results: &mut Results) {
        let (floor, structure) = (&self.subject.floor, self.steel.structure);
        for tip in wall_tips(floor, &structure.layout) {
            self.check_tip(&tip, results);
        }
        for (index, wall) in floor.walls.iter().enumerate() {
            let forces =
                self.ultimates.iter().map(|each| structure.wall_force(index, &each.reactions));
            results.walls[index].design_n_kn = forces.reduce(f64::max);
            let heading = Heading {
                name: format!("shear:{}", wall.name),
                topic: Topic::Shear,
                label: phrase!("one-way shear along the wall", "força cortante ao longo da parede")
                    .about(&wall.name),
                clause: self.subject.materials.shear_clause(),
                unit: "kN/m",
                remedy: phrase!(
                    "thicken the slab there, add flexural steel, or design stirrups by hand",
                    "aumente a espessura ali, acrescente armadura de flexão ou dimensione estribos à parte"
                ),
            };
            results.rate(self.subject, heading, self.wall_shear(index));
        }
    }

    /// The length at each end of a wall whose reaction punches: 1.5 d (Model Code 2010, 7.3.5.2).
    fn end_length(&self, wall: usize) -> f64 {
        let (wall, slab) = (&self.subject.floor.walls[wall], &self.subject.floor.slab);
        (1.5 * (slab.section.thickness - slab.cover))
            .max(wall.thickness)
            .min(wall.from.distance(wall.to) / 2.0)
    }

    fn check_tip(&self, tip: &Tip, results: &mut Results) {
        let (Floor { walls, .. }, drawn, structure) =
            (&self.subject.floor, self.subject.drawn, self.steel.structure);
        let thickness =
            tip.ends.iter().map(|end| walls[end.0].thickness).fold(f64::INFINITY, f64::min);
        let length =
            tip.ends.iter().map(|end| self.end_length(end.0)).fold(f64::INFINITY, f64::min);
        let force = |reactions: &analysis::Reactions| {
            let of_end = |&(wall, end): &(usize, usize)| {
                let from = [0.0, walls[wall].from.distance(walls[wall].to) - length][end];
                structure
                    .wall_points(wall)
                    .iter()
                    .map(|point| {
                        share_within(point, from, from + length) * reactions.wall_from_slab(point)
                    })
                    .sum::<f64>()
            };
            tip.ends.iter().map(of_end).sum::<f64>()
        };
        let at_m = self.subject.axes.global(tip.at);
        let (name, kind, support) = match tip.ends[..] {
            [a, b] => {
                let support = Support::WallCorner {
                    corner: at_m,
                    along: [a, b].map(|end| inward(drawn, end)),
                    thickness,
                    length,
                };
                (format!("{}+{}", walls[a.0].name, walls[b.0].name), "wall_corner", support)
            }
            _ => {
                let end = tip.ends[0];
                let support =
                    Support::WallEnd { tip: at_m, along: inward(drawn, end), thickness, length };
                (format!("{}:{}", walls[end.0].name, ["from", "to"][end.1]), "wall_end", support)
            }
        };
        let ring = plane::rectangle(tip.at, Point::splat(thickness));
        let verdict =
            self.punch_in(&ring, structure.layout.part_at(tip.at), Face::Top, |section| {
                let mut connection = self.subject.connection(support.clone(), section);
                connection.spans = Some([structure.layout.bays.typical_span; 2]);
                connection.combinations.extend(
                    self.ultimates
                        .iter()
                        .map(|each| Combination::new(&each.name, force(&each.reactions), 0.0, 0.0)),
                );
                connection
            });
        if let Some(punching) = results.note_punching(&name, verdict) {
            results.other_punching.push(OtherPunching { name, kind, at_m, punching });
        }
    }

    /// The worst window along a wall, on either side, clear of its ends.
    fn wall_shear(&self, index: usize) -> Option<Rating> {
        let (wall, structure) = (&self.subject.floor.walls[index], self.steel.structure);
        let (layout, length) = (&structure.layout, wall.from.distance(wall.to));
        let (along, margin) =
            ((wall.to - wall.from) / length, self.end_length(index).min(length / 4.0));
        let clear = length - 2.0 * margin;
        let window = (SHEAR_WINDOW * self.subject.floor.slab.section.thickness).min(clear);
        let steps = (2.0 * (clear - window) / window).ceil().max(1.0);
        let mut ratings = Vec::new();
        for step in 0..=steps as u32 {
            let from = margin + (clear - window) * f64::from(step) / steps;
            let shares = structure
                .wall_points(index)
                .iter()
                .map(|point| (point, share_within(point, from, from + window)));
            let shares: Vec<_> = shares.filter(|share| share.1 > 0.0).collect();
            for (side, sense) in [1.0, -1.0].into_iter().enumerate() {
                let at = wall.from
                    + along * (from + window / 2.0)
                    + along.perp() * (sense * (wall.thickness / 2.0 + 0.05));
                if !layout.covers(at) {
                    continue;
                }
                let shear = |each: &super::Ultimate| {
                    shares
                        .iter()
                        .map(|(point, share)| {
                            share * structure.wall_shear(point, &each.reactions)[side]
                        })
                        .sum::<f64>()
                        .abs()
                };
                let demand = self.ultimates.iter().map(shear).fold(0.0, f64::max) / window;
                ratings.push(Rating {
                    demand,
                    capacity: self.shear_capacity(layout.grid.cell_at(at), along.perp()),
                    at: Some(at),
                });
            }
        }
        Rating::worst(ratings)
    }

    /// For each metre of a cut square to `normal`. The face in tension is not known under every
    /// combination, so the lesser of those that have steel counts.
    pub(super) fn shear_capacity(&self, cell: usize, normal: Point) -> f64 {
        let layout = &self.steel.structure.layout;
        let profile = profile_of(&layout.parts[layout.part_of(cell)].section);
        let of_face = |face: usize| {
            let [x, y] = self.steel.layers[cell].map(|faces| faces[face]);
            let layer = Layer {
                area: x.area * normal.x.powi(2) + y.area * normal.y.powi(2),
                ..if normal.x.abs() > normal.y.abs() { x } else { y }
            };
            (layer.area > 1e-9 && layer.depth > 0.0)
                .then(|| self.subject.materials.shear_resistance(profile.web_width, layer))
        };
        [0, 1].into_iter().filter_map(of_face).reduce(f64::min).unwrap_or(0.0)
    }
}
