//! Sparse symmetric systems with three freedoms at each node: a [`Pattern`] is ordered once, any
//! number of [`Matrix`] values are assembled straight into it, and each gives a Cholesky
//! [`Factor`]. [`Anderson`] accelerates an iteration on a kept factor.
//!
//! Nothing public here is generic, so that faer's code is compiled, and optimised, in this crate alone.
//!
//! ```
//! use flatslab_solver::Pattern;
//!
//! let pattern = Pattern::new(&[[0.0, 0.0]], &[])?;
//! let block = [[4.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
//! let mut load = [[8.0, 1.0, 0.0]];
//! pattern.factor(&|matrix| matrix.add(0, 0, &block))?.solve(&mut [&mut load]);
//! assert_eq!(load, [[2.0, 1.0, 0.0]]);
//! # Ok::<(), flatslab_solver::Error>(())
//! ```

mod anderson;
mod baseline;
mod columns;
mod dissection;
mod factor;
mod matrix;
mod pattern;
mod substitution;
mod supernode;
mod symbolic;

pub use anderson::{Anderson, dot};
pub use factor::Factor;
pub use matrix::{Assembly, Matrix};
pub use pattern::Pattern;

/// A node's three freedoms, or the forces on them.
pub type Triple = [f64; 3];
/// A node's place, in axes along which the mesh is best cut.
pub type Point = [f64; 2];

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("the system is too large to factor")]
    TooLarge,
    #[error("the matrix is not positive definite at node {node}")]
    NotPositive { node: usize },
}

#[cfg(test)]
mod tests;
