use base::Point;

/// The most nodes that a mesh may have: about 6 million freedoms.
pub(crate) const MAX_NODES: usize = 2_000_000;

/// Why a floor cannot be analysed. Each message says what to change.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The mesh would have more nodes than the limit.
    #[error(
        "a spacing of {spacing} m needs about {nodes:.0} nodes, and the limit is {MAX_NODES}; \
         raise `analysis.spacing` or `--spacing`"
    )]
    MeshTooLarge {
        /// Of the mesh, in m.
        spacing: f64,
        /// An estimate of how many it needs.
        nodes: f64,
    },
    /// The run would need more memory than there is.
    #[error(
        "a spacing of {spacing} m needs about {needed_gb:.2} GB of memory, and {available_gb:.2} GB \
         is free; raise `analysis.spacing` or `--spacing` to {fitting_spacing} m"
    )]
    BeyondMemory {
        /// Of the mesh, in m.
        spacing: f64,
        /// An estimate of the run's peak.
        needed_gb: f64,
        /// To this process.
        available_gb: f64,
        /// The finest that would fit, in m.
        fitting_spacing: f64,
    },
    /// The openings cover the whole outline.
    #[error("the openings leave no slab; check `slab.openings`")]
    NoSlab,
    /// A column, wall or beam has no node to stand on.
    #[error("{item} does not meet the slab's mesh; move it onto the slab, or use a finer spacing")]
    OffMesh {
        /// Its kind and its name.
        item: String,
    },
    /// A part of the slab can move as a rigid body.
    #[error(
        "the slab near ({:.2}, {:.2}) is a mechanism: it has no supports, or they lie in one line; \
         add a support, or join that part to the rest", .near.x, .near.y
    )]
    Mechanism {
        /// A point on or in the middle of that part.
        near: Point,
    },
    /// The solve lost so much accuracy that the reactions do not balance the load.
    #[error(
        "the reactions miss the load by {:.3} %, so the slab is nearly a mechanism or its mesh has \
         slivers; check the supports and any edges that nearly touch", .miss * 100.0
    )]
    OutOfBalance {
        /// The imbalance, as a fraction of the load.
        miss: f64,
    },
    /// The cracked iteration did not reach its tolerance.
    #[error(
        "the cracked stiffness did not converge in {iterations} iterations; the slab is far too \
         thin or too lightly reinforced for its load"
    )]
    NoConvergence {
        /// How many were made, over all its factors.
        iterations: usize,
    },
    /// The triangulation failed, for the reason that the mesher gives.
    #[error("the plate could not be meshed ({0}); check for edges that nearly coincide")]
    Meshing(String),
    /// The factor overflows its indices or the memory.
    #[error("the mesh is too large to factor; raise `analysis.spacing` or `--spacing`")]
    OutOfMemory,
    /// The caller no longer wants the result.
    #[error("the run was cancelled")]
    Cancelled,
}

impl Error {
    /// The same error with its place given in other axes.
    pub fn placed(self, map: impl Fn(Point) -> Point) -> Self {
        if let Self::Mechanism { near } = self { Self::Mechanism { near: map(near) } } else { self }
    }
}
