/// Why a system has no factor.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The factor overflows 32-bit indices, or the memory.
    #[error("the system is too large to factor")]
    TooLarge,
    /// A pivot is not positive, as in a mechanism.
    #[error("the matrix is not positive definite at node {node}")]
    NotPositive {
        /// Where the elimination stopped, in the caller's numbering.
        node: usize,
    },
}
