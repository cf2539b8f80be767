//! Sparse symmetric systems with three freedoms at each node: a [`Pattern`] is ordered once, any
//! number of [`Matrix`] values are assembled straight into it, and each gives a Cholesky
//! [`Factor`]. [`Anderson`] accelerates an iteration on a kept factor.
//!
//! sprs holds the assembled matrix by compressed columns, and faer factors a view of it. No
//! solve is generic, so that their code is compiled, and optimised, in this crate alone.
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

mod columns;
mod dissection;
mod error;
mod factor;
mod many_sides;
mod matrix;
mod one_side;
mod pattern;
mod real;
mod storage;
mod substitution;
mod supernode;
mod symbolic;

pub use anderson::{Anderson, dot};
pub use dissection::Point;
pub use error::Error;
pub use factor::Factor;
pub use matrix::{Assembly, Matrix, Triple};
pub use pattern::Pattern;
pub use real::vectorized;
pub use storage::{prefetch, zeroed_sums};

#[cfg(test)]
mod tests;
