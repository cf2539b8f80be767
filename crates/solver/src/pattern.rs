use faer::sparse::linalg::cholesky::supernodal::SymbolicSupernodalCholesky;
use rayon::prelude::*;

use crate::columns::Columns;
use crate::dissection::Order;
use crate::{Error, Point, symbolic};

/// The place of a node that is in the other half.
pub(crate) const ABSENT: u32 = u32::MAX;

/// Which nodes are coupled, the order to eliminate them in, and the shape of the factor.
#[derive(Debug)]
pub struct Pattern {
    pub(crate) halves: Vec<Half>,
    /// The nodes between the halves, which both hold, and which are eliminated last.
    pub(crate) separator: Vec<u32>,
}

#[derive(Debug)]
pub(crate) struct Half {
    /// In the order of elimination: the interior, then the separator.
    pub nodes: Vec<u32>,
    pub interior_count: usize,
    /// Each node's place in that order.
    pub place: Vec<u32>,
    /// The lower triangle in that order, by nodes.
    pub blocks: Columns,
    /// The same by freedoms.
    pub lower: Columns,
    pub supernodes: SymbolicSupernodalCholesky<u32>,
    /// The most rows that a supernode has.
    pub tallest: usize,
}

impl Pattern {
    /// `links` lists pairs of coupled nodes, in any order and with repeats.
    pub fn new(points: &[Point], links: &[[u32; 2]]) -> Result<Self, Error> {
        let Order { interiors, separator } = Order::new(points, links);
        let half = |interior: &Vec<u32>| Half::new(points.len(), links, interior, &separator);
        let halves = interiors.par_iter().map(half).collect::<Result<_, _>>()?;
        Ok(Self { halves, separator })
    }
}

impl Half {
    fn new(
        count: usize,
        links: &[[u32; 2]],
        interior: &[u32],
        separator: &[u32],
    ) -> Result<Self, Error> {
        let nodes = [interior, separator].concat();
        let mut place = vec![ABSENT; count];
        (0..).zip(&nodes).for_each(|(index, &node)| place[node as usize] = index);
        let ends = links.iter().map(|link| link.map(|node| place[node as usize]));
        let sorted = ends.map(|[a, b]| [a.min(b), a.max(b)]);
        let placed: Vec<[u32; 2]> = sorted.filter(|&[_, high]| high != ABSENT).collect();
        let upper = Columns::of_pairs(nodes.len(), placed.iter().map(|&[low, high]| [high, low]));
        let supernodes = symbolic::supernodes(&upper)?;
        let blocks = Columns::of_pairs(nodes.len(), placed.iter().copied());
        let lower = blocks.by_freedom();
        let height = |index: usize| {
            let width = supernodes.supernode_end()[index] - supernodes.supernode_begin()[index];
            width as usize + supernodes.supernode(index).pattern().len()
        };
        let tallest = (0..supernodes.n_supernodes()).map(height).max().unwrap_or(0);
        Ok(Self {
            nodes,
            interior_count: interior.len(),
            place,
            blocks,
            lower,
            supernodes,
            tallest,
        })
    }
}
