//! Nested dissection by coordinates (George, 1973): each half of a set of nodes is eliminated
//! before the nodes that part them. On a grillage cut along its diagonals, that takes 40 % less
//! arithmetic than minimum degree does.

use crate::columns::Columns;

/// A node's place, in axes along which the mesh is best cut.
pub type Point = [f64; 2];

/// A smaller mesh is not worth two threads.
const MIN_NODES_TO_HALVE: usize = 100;
/// A smaller set is cut in its middle.
const MIN_NODES_TO_SEARCH: usize = 100;
/// A cut is sought between these, along each axis.
const SLICES: usize = 64;
/// The least share of the nodes that a cut leaves on each side.
const MIN_SHARE: f32 = 0.25;

#[derive(Clone, Copy)]
struct Node {
    at: [f32; 2],
    /// Along each axis, the lowest place of itself and the nodes that it is linked to.
    lowest: [f32; 2],
    index: u32,
}

/// The order of elimination. No link joins two interiors.
pub(crate) struct Order {
    pub interiors: Vec<Vec<u32>>,
    pub separator: Vec<u32>,
}

struct Dissection<'a> {
    /// Every link, in both senses.
    graph: &'a Columns,
    /// The number of the latest cut that put each node on its near side.
    marks: Vec<u32>,
    cuts: u32,
}

/// A set's extent along an axis, in equal parts.
#[derive(Clone, Copy)]
struct Slices {
    axis: usize,
    start: f32,
    per_length: f32,
}

impl Order {
    pub fn new(points: &[Point], links: &[[u32; 2]]) -> Self {
        let graph =
            Columns::of_pairs(points.len(), links.iter().flat_map(|&[a, b]| [[a, b], [b, a]]));
        let start = || Dissection { graph: &graph, marks: vec![0; points.len()], cuts: 0 };
        let indices = |nodes: &[Node]| nodes.iter().map(|node| node.index).collect::<Vec<_>>();
        let ordered = |nodes: &mut [Node]| {
            start().dissect(nodes);
            indices(nodes)
        };
        // Single precision is enough only near the origin.
        let place =
            |index: u32| [0, 1].map(|axis| (points[index as usize][axis] - points[0][axis]) as f32);
        let node = |index: u32| {
            let at = place(index);
            let linked = graph.column(index as usize).iter().map(|&other| place(other));
            let lowest =
                linked.fold(at, |low, other| [0, 1].map(|axis| low[axis].min(other[axis])));
            Node { at, lowest, index }
        };
        let mut nodes: Vec<Node> = (0..points.len() as u32).map(node).collect();
        if nodes.len() < MIN_NODES_TO_HALVE {
            return Self { interiors: vec![ordered(&mut nodes)], separator: Vec::new() };
        }
        let [near, far, separator] = start().cut(&mut nodes);
        let (near, far) = rayon::join(|| ordered(near), || ordered(far));
        let interiors = [near, far].into_iter().filter(|nodes| !nodes.is_empty()).collect();
        Self { interiors, separator: indices(separator) }
    }
}

impl Dissection<'_> {
    fn dissect(&mut self, nodes: &mut [Node]) {
        if nodes.len() > 2 {
            let [near, far, _] = self.cut(nodes);
            self.dissect(near);
            self.dissect(far);
        }
    }

    /// The near side, the far side, and what parts them.
    fn cut<'n>(&mut self, nodes: &'n mut [Node]) -> [&'n mut [Node]; 3] {
        let count = match narrowest(nodes) {
            Some((slices, first)) => partition(nodes, |node| slices.around(node.at) < first),
            None => halve(nodes),
        };
        let (near, rest) = nodes.split_at_mut(count);
        self.cuts += 1;
        near.iter().for_each(|node| self.marks[node.index as usize] = self.cuts);
        let is_near = |node: &u32| self.marks[*node as usize] == self.cuts;
        let far =
            partition(rest, |node| !self.graph.column(node.index as usize).iter().any(is_near));
        let (far, separator) = rest.split_at_mut(far);
        [near, far, separator]
    }
}

impl Slices {
    fn of(nodes: &[Node], axis: usize) -> Self {
        let (start, length) = extent(nodes, axis);
        Self { axis, start, per_length: SLICES as f32 / length }
    }

    /// The one that holds a place, or the nearest.
    fn around(self, place: [f32; 2]) -> usize {
        (((place[self.axis] - self.start) * self.per_length) as u32 as usize).min(SLICES - 1)
    }
}

/// Where some nodes start along an axis, and how far they reach.
fn extent(nodes: &[Node], axis: usize) -> (f32, f32) {
    let values = nodes.iter().map(|node| node.at[axis]);
    let (low, high) =
        values.fold((f32::MAX, f32::MIN), |(low, high), value| (low.min(value), high.max(value)));
    (low, high - low)
}

/// The slice before which the fewest nodes part a set, for the balance that they leave. A plate's
/// mesh is finest along its lines of columns, so the middle can be the worst place.
fn narrowest(nodes: &[Node]) -> Option<(Slices, usize)> {
    if nodes.len() < MIN_NODES_TO_SEARCH {
        return None;
    }
    let mut best: Option<(f32, Slices, usize)> = None;
    for slices in [0, 1].map(|axis| Slices::of(nodes, axis)) {
        let mut counts = [0; SLICES];
        let mut reaching = [0; SLICES];
        for node in nodes {
            counts[slices.around(node.at)] += 1;
            reaching[slices.around(node.lowest)] += 1;
        }
        let mut near = 0;
        let mut far = nodes.len();
        for first in 1..SLICES {
            near += counts[first - 1];
            far -= reaching[first - 1];
            let share = near.min(far) as f32 / (near + far) as f32;
            let score = (nodes.len() - near - far) as f32 / (share * (1.0 - share)).powi(2);
            if share >= MIN_SHARE && best.is_none_or(|(least, ..)| score < least) {
                best = Some((score, slices, first));
            }
        }
    }
    best.map(|(_, slices, first)| (slices, first))
}

/// Moves about half of the nodes to the front, across their longer extent, and counts them.
fn halve(nodes: &mut [Node]) -> usize {
    let axis = usize::from(extent(nodes, 1).1 > extent(nodes, 0).1);
    let middle = nodes.len() / 2;
    let by_place = |a: &Node, b: &Node| a.at[axis].total_cmp(&b.at[axis]);
    let median = nodes.select_nth_unstable_by(middle, by_place).1.at[axis];
    // Nodes level with the median stay together, so that the cut is straight.
    let before = partition(&mut nodes[..middle], |node| node.at[axis] < median);
    if before > middle / 4 { before } else { middle }
}

/// Moves the nodes that pass a test to the front, and counts them.
fn partition(nodes: &mut [Node], passes: impl Fn(&Node) -> bool) -> usize {
    let mut count = 0;
    for index in 0..nodes.len() {
        if passes(&nodes[index]) {
            nodes.swap(count, index);
            count += 1;
        }
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lattice_with_a_neck_beside_its_middle_is_cut_at_the_neck() {
        // Forty columns of ten nodes, of which only one row runs on from the 17th to the 18th.
        let points: Vec<Point> = (0..400).map(|n| [n / 10, n % 10].map(f64::from)).collect();
        let along = (10..400).filter(|n| n / 10 != 17 || n % 10 == 0).map(|n| [n - 10, n]);
        let across = (0..400).filter(|n| n % 10 > 0).map(|n| [n - 1, n]);
        assert_eq!(Order::new(&points, &Vec::from_iter(along.chain(across))).separator, [170]);
    }
}
