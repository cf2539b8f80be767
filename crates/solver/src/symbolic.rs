//! The shape of a factor. Its elimination tree and column counts are found by nodes, which costs a
//! ninth of finding them by freedoms.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::SymbolicSupernodalParams;
use faer::sparse::linalg::cholesky::simplicial::prefactorize_symbolic_cholesky;
use faer::sparse::linalg::cholesky::supernodal::{
    SymbolicSupernodalCholesky, factorize_supernodal_symbolic_cholesky,
    factorize_supernodal_symbolic_cholesky_scratch,
};

use crate::Error;
use crate::columns::Columns;

/// Up to each width, the share of zeros that merging two supernodes may store.
const ZEROS_ALLOWED: [(usize, f64); 3] = [(12, 0.5), (48, 0.05), (usize::MAX, 0.02)];

/// From the upper triangle of the nodes' graph.
pub(crate) fn supernodes(upper: &Columns) -> Result<SymbolicSupernodalCholesky<u32>, Error> {
    let nodes = upper.starts.len() - 1;
    let mut scratch =
        MemBuffer::new(factorize_supernodal_symbolic_cholesky_scratch::<u32>(3 * nodes));
    let stack = MemStack::new(&mut scratch);
    let mut parents = vec![0; nodes];
    let mut counts = vec![0; nodes];
    prefactorize_symbolic_cholesky(&mut parents, &mut counts, upper.view(), stack);

    // faer hands out a tree only for a matrix, and a tree's own edges are a matrix with that tree.
    let edges = (0..).zip(&parents).flat_map(|(node, &parent): (u32, &i32)| {
        let above = u32::try_from(parent).map_or(3 * node + 2, |parent| 3 * parent);
        [[3 * node + 1, 3 * node], [3 * node + 2, 3 * node + 1], [above, 3 * node + 2]]
    });
    let edges = Columns::of_pairs(3 * nodes, edges);
    let mut tree = vec![0; 3 * nodes];
    let mut unused = vec![0; 3 * nodes];
    let tree = prefactorize_symbolic_cholesky(&mut tree, &mut unused, edges.view(), stack);

    let counts: Vec<u32> =
        counts.iter().flat_map(|count| [0, 1, 2].map(|k| 3 * count - k)).collect();
    let params = SymbolicSupernodalParams { relax: Some(&ZEROS_ALLOWED) };
    factorize_supernodal_symbolic_cholesky(upper.by_freedom().view(), tree, &counts, stack, params)
        .map_err(|_| Error::TooLarge)
}
