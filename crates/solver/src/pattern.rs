use faer::Side;
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::SymbolicSparseColMatRef;
use faer::sparse::linalg::cholesky::supernodal::SymbolicSupernodalCholesky;
use faer::sparse::linalg::cholesky::{
    CholeskySymbolicParams, SymbolicCholesky, SymbolicCholeskyRaw, SymmetricOrdering,
    factorize_symbolic_cholesky,
};
use faer::sparse::linalg::{SupernodalThreshold, amd};

use crate::{Error, Matrix};

/// Which nodes are coupled, the order to eliminate them in, and the shape of the factor.
#[derive(Debug)]
pub struct Pattern {
    /// Each node's place in the order of elimination.
    pub(crate) place: Vec<u32>,
    /// The lower triangle in that order, by whole 3 x 3 blocks.
    pub(crate) lower: Columns,
    symbolic: SymbolicCholesky<u32>,
}

/// The structure of a compressed sparse column matrix, its rows sorted.
#[derive(Debug)]
pub(crate) struct Columns {
    pub starts: Vec<u32>,
    pub rows: Vec<u32>,
}

impl Pattern {
    /// `links` lists pairs of coupled nodes, in any order and with repeats.
    pub fn new(nodes: usize, links: &[[u32; 2]]) -> Result<Self, Error> {
        // Ordering nodes costs a ninth of ordering freedoms, and finds the same supernodes.
        let place = minimum_degree_places(&Columns::of_pairs(
            nodes,
            links.iter().map(|&[a, b]| [a.max(b), a.min(b)]),
        ))?;
        let placed = links.iter().map(|link| link.map(|node| place[node as usize]));
        let upper = Columns::of_pairs(nodes, placed.clone().map(|[a, b]| [a.max(b), a.min(b)]))
            .by_freedom();
        let params = CholeskySymbolicParams {
            supernodal_flop_ratio_threshold: SupernodalThreshold::FORCE_SUPERNODAL,
            ..Default::default()
        };
        let symbolic = factorize_symbolic_cholesky(
            upper.view(),
            Side::Upper,
            SymmetricOrdering::Identity,
            params,
        )
        .map_err(|_| Error::TooLarge)?;
        drop(upper);
        let lower =
            Columns::of_pairs(nodes, placed.map(|[a, b]| [a.min(b), a.max(b)])).by_freedom();
        Ok(Self { place, lower, symbolic })
    }

    /// A matrix of zeros.
    pub fn matrix(&self) -> Matrix<'_> {
        Matrix { pattern: self, values: vec![0.0; self.lower.rows.len()] }
    }

    pub(crate) fn supernodes(&self) -> &SymbolicSupernodalCholesky<u32> {
        match self.symbolic.raw() {
            SymbolicCholeskyRaw::Supernodal(supernodes) => supernodes,
            SymbolicCholeskyRaw::Simplicial(_) => unreachable!("the supernodal form is forced"),
        }
    }

    pub(crate) fn node_at(&self, freedom: usize) -> usize {
        self.place.iter().position(|&place| place as usize == freedom / 3).unwrap_or(0)
    }
}

fn minimum_degree_places(graph: &Columns) -> Result<Vec<u32>, Error> {
    let nodes = graph.starts.len() - 1;
    let (mut order, mut place) = (vec![0; nodes], vec![0; nodes]);
    let mut scratch = MemBuffer::new(amd::order_scratch::<u32>(nodes, 2 * graph.rows.len()));
    amd::order(
        &mut order,
        &mut place,
        graph.view(),
        amd::Control::default(),
        MemStack::new(&mut scratch),
    )
    .map_err(|_| Error::TooLarge)?;
    Ok(place)
}

impl Columns {
    /// From (column, row) pairs, with the diagonal added.
    fn of_pairs(size: usize, pairs: impl Iterator<Item = [u32; 2]> + Clone) -> Self {
        let entries = pairs.chain((0..size as u32).map(|node| [node, node]));
        let mut ends = vec![0; size + 1];
        entries.clone().for_each(|[column, _]| ends[column as usize + 1] += 1);
        (0..size).for_each(|column| ends[column + 1] += ends[column]);
        let mut repeated = vec![0; ends[size]];
        for [column, row] in entries {
            repeated[ends[column as usize]] = row;
            ends[column as usize] += 1;
        }
        let (mut starts, mut rows, mut start) = (vec![0], Vec::with_capacity(repeated.len()), 0);
        for &end in &ends[..size] {
            let column = &mut repeated[start..end];
            column.sort_unstable();
            rows.extend(column.chunk_by(|a, b| a == b).map(|same| same[0]));
            starts.push(rows.len() as u32);
            start = end;
        }
        Self { starts, rows }
    }

    /// Each entry as a 3 x 3 block.
    fn by_freedom(&self) -> Self {
        let (mut starts, mut rows) = (vec![0], Vec::with_capacity(9 * self.rows.len()));
        for range in self.starts.windows(2) {
            let nodes = &self.rows[range[0] as usize..range[1] as usize];
            for _ in 0..3 {
                rows.extend(nodes.iter().flat_map(|node| [3 * node, 3 * node + 1, 3 * node + 2]));
                starts.push(rows.len() as u32);
            }
        }
        Self { starts, rows }
    }

    pub fn view(&self) -> SymbolicSparseColMatRef<'_, u32> {
        let size = self.starts.len() - 1;
        SymbolicSparseColMatRef::new_checked(size, size, &self.starts, None, &self.rows)
    }
}
