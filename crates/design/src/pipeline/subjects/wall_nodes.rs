//! The places where walls end or meet, and which of them can punch the slab.

use std::f64::consts::{PI, TAU};

use analysis::Layout;
use base::{Phrase, Point, phrase, plane};
use model::{Floor, Wall};

/// Two walls whose directions sum to less than this are within 20° of one line.
const IN_LINE: f64 = 0.35;

/// One end of one wall.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct WallEnd {
    pub wall: usize,
    /// Whether it is the wall's `to` rather than its `from`.
    pub is_to: bool,
}

impl WallEnd {
    pub fn at(self, floor: &Floor) -> Point {
        let wall = &floor.walls[self.wall];
        if self.is_to { wall.to } else { wall.from }
    }

    /// From the end into the wall.
    pub fn inward(self, floor: &Floor) -> Point {
        let wall = &floor.walls[self.wall];
        let along = (wall.to - wall.from).normalize();
        if self.is_to { -along } else { along }
    }
}

/// Where one or more walls end.
#[derive(Debug, Clone)]
pub(crate) struct WallNode {
    /// Such as `W1:to` or `W1+W2`.
    pub name: String,
    pub at: Point,
    pub ends: Vec<WallEnd>,
    /// A wall that runs on past it.
    passing: Option<usize>,
}

/// How a node juts into the slab.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum WallTip {
    FreeEnd(WallEnd),
    /// Between the two outermost walls.
    Corner([WallEnd; 2]),
}

/// Every end of every wall is in exactly one node.
pub(crate) fn wall_nodes(floor: &Floor) -> Vec<WallNode> {
    let both_ends = |wall| [false, true].map(|is_to| WallEnd { wall, is_to });
    let mut pending: Vec<WallEnd> = (0..floor.walls.len()).flat_map(both_ends).collect();
    let mut nodes = Vec::new();
    while !pending.is_empty() {
        let first = pending.remove(0);
        let at = first.at(floor);
        let reach =
            |other: &Wall| (floor.walls[first.wall].thickness + other.thickness) / 2.0 + 1e-3;
        let mut ends = vec![first];
        pending.retain(|&other| {
            let is_new = ends.iter().all(|end| end.wall != other.wall);
            let joins = is_new && other.at(floor).distance(at) <= reach(&floor.walls[other.wall]);
            ends.extend(joins.then_some(other));
            !joins
        });
        let passes = |&index: &usize| {
            let wall = &floor.walls[index];
            let is_other = ends.iter().all(|end| end.wall != index);
            is_other && plane::distance_to_segment(at, wall.from, wall.to) <= reach(wall)
        };
        let passing = (0..floor.walls.len()).find(passes);
        nodes.push(WallNode { name: name(floor, &ends), at, ends, passing });
    }
    nodes
}

fn name(floor: &Floor, ends: &[WallEnd]) -> String {
    let names: Vec<&str> = ends.iter().map(|end| &*floor.walls[end.wall].name).collect();
    match ends {
        [end] => format!("{}:{}", names[0], if end.is_to { "to" } else { "from" }),
        _ => names.join("+"),
    }
}

impl WallNode {
    /// How it can punch the slab, or why it cannot.
    pub fn tip(&self, floor: &Floor, layout: &Layout) -> Result<WallTip, Phrase> {
        let thickness = floor.walls[self.ends[0].wall].thickness;
        let holds =
            |column: &&model::Column| plane::covers(&column.outline(), self.at, thickness / 2.0);
        if let Some(column) = floor.columns.iter().find(holds) {
            let reason = phrase!("it lies in the column", "fica dentro do pilar");
            return Err(reason.join(" ", &Phrase::verbatim(&column.name)));
        }
        if let Some(wall) = self.passing {
            let reason = phrase!("it meets the side of the wall", "encontra a lateral da parede");
            return Err(reason.join(" ", &Phrase::verbatim(&floor.walls[wall].name)));
        }
        let tip = match self.ends[..] {
            [end] => WallTip::FreeEnd(end),
            _ => WallTip::Corner(self.outermost_walls(floor).ok_or_else(|| {
                phrase!(
                    "the walls make no corner that juts into the slab",
                    "as paredes não formam canto que avance na laje"
                )
            })?),
        };
        if self.has_slab_beyond(tip, thickness, floor, layout) {
            Ok(tip)
        } else {
            Err(phrase!(
                "no slab lies beyond it, so the shear along the wall governs",
                "não há laje além dele, e governa a força cortante ao longo da parede"
            ))
        }
    }

    /// The two walls that have more than half a turn between them, with no other wall in it.
    fn outermost_walls(&self, floor: &Floor) -> Option<[WallEnd; 2]> {
        let bearing = |end: &WallEnd| end.inward(floor).to_angle();
        let mut around = self.ends.clone();
        around.sort_by(|a, b| bearing(a).total_cmp(&bearing(b)));
        let neighbours = around.iter().zip(around.iter().cycle().skip(1));
        let is_salient = |(a, b): &(&WallEnd, &WallEnd)| {
            let gap = (bearing(b) - bearing(a) - 1e-9).rem_euclid(TAU);
            gap > PI && (a.inward(floor) + b.inward(floor)).length() > IN_LINE
        };
        let (&a, &b) = neighbours.into_iter().find(is_salient)?;
        Some(if a.wall < b.wall { [a, b] } else { [b, a] })
    }

    /// Slab anywhere across the control perimeter's width counts, so that no hole hides a tip.
    fn has_slab_beyond(
        &self,
        tip: WallTip,
        thickness: f64,
        floor: &Floor,
        layout: &Layout,
    ) -> bool {
        let slab = &floor.slab;
        let clearance = thickness + slab.section.thickness / 2.0;
        let half_width = thickness / 2.0 + 2.0 * (slab.section.thickness - slab.cover);
        let continues = |end: WallEnd| {
            let outward = -end.inward(floor);
            let middle = self.at + outward * clearance;
            let across = |step: i32| middle + outward.perp() * (half_width * f64::from(step) / 8.0);
            (-8..=8).map(across).any(|point| layout.covers(point))
        };
        match tip {
            WallTip::FreeEnd(end) => continues(end),
            WallTip::Corner([a, b]) => {
                let diagonal = -(a.inward(floor) + b.inward(floor)).normalize();
                layout.covers(self.at + diagonal * clearance) || (continues(a) && continues(b))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::fixtures;

    /// The names of the nodes that can punch, and how many nodes there are.
    fn tips(walls: &str, openings: &str) -> (Vec<String>, usize) {
        let floor = fixtures::floor(&format!(
            "
            concrete: {{fck: 30}}
            slab: {{outline: [[0, 0], [10, 0], [10, 10], [0, 10]], thickness: 0.2, openings: [{openings}]}}
            column_grid: {{x: [0, 10], y: [0, 10], size: 0.4}}
            walls: [{walls}]
            "
        ));
        let layout = Layout::new(&floor).unwrap();
        let nodes = wall_nodes(&floor);
        assert_eq!(nodes.iter().map(|node| node.ends.len()).sum::<usize>(), 2 * floor.walls.len());
        let tips = nodes.iter().filter(|node| node.tip(&floor, &layout).is_ok());
        (tips.map(|node| node.name.clone()).collect(), nodes.len())
    }

    const STEM: &str = "{name: A, from: [5, 0], to: [5, 5], thickness: 0.2}";

    #[test]
    fn a_sleeve_hides_no_end_but_a_shaft_across_it_is_an_edge() {
        let sleeve = "{name: S, outline: [[4.9, 5.2], [5.1, 5.2], [5.1, 5.4], [4.9, 5.4]]}";
        let shaft = "{name: S, outline: [[4, 5], [6, 5], [6, 7], [4, 7]]}";
        assert_eq!(tips(STEM, ""), (vec!["A:to".into()], 2));
        assert_eq!(tips(STEM, sleeve), (vec!["A:to".into()], 2));
        assert_eq!(tips(STEM, shaft), (Vec::new(), 2));
    }

    #[test]
    fn walls_that_meet_make_a_corner_only_where_it_juts_out() {
        let wall = |name, to| format!("{{name: {name}, from: [5, 5], to: {to}, thickness: 0.2}}");
        let west = wall("B", "[0, 5]");
        let east = wall("C", "[10, 5]");
        let between = wall("D", "[0, 2]");
        assert_eq!(tips(&format!("{STEM}, {west}"), "").0, ["A+B"]);
        assert_eq!(tips(&format!("{STEM}, {west}, {between}"), "").0, ["A+B+D"]);
        assert_eq!(tips(&format!("{STEM}, {west}, {east}"), ""), (Vec::new(), 4));
    }
}
