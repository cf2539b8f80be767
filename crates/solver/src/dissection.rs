//! Nested dissection by coordinates (George, 1973): each half of a set of nodes is eliminated
//! before the nodes that part them. On a grillage cut along its diagonals, that takes 40 % less
//! arithmetic than minimum degree does.

use crate::columns::Columns;

/// A node's place, in axes along which the mesh is best cut.
pub type Point = [f64; 2];

/// A smaller mesh is not worth two threads.
const MIN_NODES_TO_HALVE: usize = 100;

#[derive(Clone, Copy)]
struct Node {
    at: [f32; 2],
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
        let node = |(point, index): (&Point, u32)| Node {
            at: [0, 1].map(|axis| (point[axis] - points[0][axis]) as f32),
            index,
        };
        let mut nodes: Vec<Node> = points.iter().zip(0..).map(node).collect();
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

    /// Across the longer extent: the near side, the far side, and what parts them.
    fn cut<'n>(&mut self, nodes: &'n mut [Node]) -> [&'n mut [Node]; 3] {
        let extents = [0, 1].map(|axis| {
            let values = nodes.iter().map(|node| node.at[axis]);
            values.clone().fold(f32::MIN, f32::max) - values.fold(f32::MAX, f32::min)
        });
        let axis = usize::from(extents[1] > extents[0]);
        let middle = nodes.len() / 2;
        let by_place = |a: &Node, b: &Node| a.at[axis].total_cmp(&b.at[axis]);
        let median = nodes.select_nth_unstable_by(middle, by_place).1.at[axis];
        // Nodes level with the median stay together, so that the cut is straight.
        let before = partition(&mut nodes[..middle], |node| node.at[axis] < median);
        let (near, rest) = nodes.split_at_mut(if before > middle / 4 { before } else { middle });
        self.cuts += 1;
        near.iter().for_each(|node| self.marks[node.index as usize] = self.cuts);
        let is_near = |node: &u32| self.marks[*node as usize] == self.cuts;
        let far =
            partition(rest, |node| !self.graph.column(node.index as usize).iter().any(is_near));
        let (far, separator) = rest.split_at_mut(far);
        [near, far, separator]
    }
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
