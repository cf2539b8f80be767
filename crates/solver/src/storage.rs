//! A factor's entries, in either precision.

use pulp::bytemuck::{self, Pod};
use rayon::prelude::*;

/// A vector that starts at the last entry may read this many more.
pub(crate) const OVERRUN: usize = 16;
const ENTRIES_PER_TASK: usize = 1 << 16;

#[derive(Debug)]
pub(crate) struct Storage {
    words: Vec<u64>,
    count: usize,
}

impl Storage {
    pub fn zeros<R>(count: usize) -> Self {
        let bytes = (count + OVERRUN) * size_of::<R>();
        Self { words: vec![0; bytes.div_ceil(size_of::<u64>())], count }
    }

    /// With the overrun.
    #[inline(always)]
    pub fn entries<R: Pod>(&self) -> &[R] {
        bytemuck::cast_slice(&self.words)
    }

    /// Without the overrun.
    pub fn entries_mut<R: Pod>(&mut self) -> &mut [R] {
        &mut bytemuck::cast_slice_mut(&mut self.words)[..self.count]
    }

    /// From double precision to single.
    pub fn rounded(&self) -> Self {
        let mut rounded = Self::zeros::<f32>(self.count);
        let exact = self.entries::<f64>().par_chunks(ENTRIES_PER_TASK);
        let tasks = rounded.entries_mut().par_chunks_mut(ENTRIES_PER_TASK).zip(exact);
        tasks.for_each(|(entries, exact)| {
            for (entry, &value) in entries.iter_mut().zip(exact) {
                // Some processors are slow on subnormal products.
                *entry = if value.abs() < 1e-20 { 0.0 } else { value as f32 };
            }
        });
        rounded
    }
}
