use base::Point;

/// The most nodes that a mesh may have: about 6 million freedoms.
pub(crate) const MAX_NODES: usize = 2_000_000;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error(
        "a spacing of {spacing} m needs about {nodes:.0} nodes, and the limit is {MAX_NODES}; \
         raise `analysis.spacing` or `--spacing`"
    )]
    MeshTooLarge { spacing: f64, nodes: f64 },
    #[error("the openings leave no slab; check `slab.openings`")]
    NoSlab,
    #[error("{item} does not meet the slab's mesh; move it onto the slab, or use a finer spacing")]
    OffMesh { item: String },
    #[error(
        "the slab near ({:.2}, {:.2}) is a mechanism: it has no supports, or they lie in one line; \
         add a support, or join that part to the rest", .near.x, .near.y
    )]
    Mechanism { near: Point },
    #[error(
        "the reactions miss the load by {:.3} %, so the slab is nearly a mechanism or its mesh has \
         slivers; check the supports and any edges that nearly touch", .miss * 100.0
    )]
    OutOfBalance { miss: f64 },
    #[error(
        "the cracked stiffness did not converge in {iterations} iterations; the slab is far too \
         thin or too lightly reinforced for its load"
    )]
    NoConvergence { iterations: usize },
    #[error("the plate could not be meshed ({0}); check for edges that nearly coincide")]
    Meshing(String),
    #[error("the mesh is too large to factor; raise `analysis.spacing` or `--spacing`")]
    OutOfMemory,
}

impl Error {
    /// The same error with its place given in other axes.
    pub fn placed(self, map: impl Fn(Point) -> Point) -> Self {
        if let Self::Mechanism { near } = self { Self::Mechanism { near: map(near) } } else { self }
    }
}
