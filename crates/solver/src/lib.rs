//! Sparse Cholesky solver and accelerated fixed point, for flatslab.
