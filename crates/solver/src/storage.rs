//! The memory of a factor's entries. It asks for huge pages, since faulting in small ones costs a
//! third as much as factoring.

use memmap2::MmapMut;
use pulp::bytemuck::{self, Pod};

use rayon::prelude::*;

use crate::Error;

/// A vector that starts at the last entry may read this many more.
pub(crate) const OVERRUN: usize = 16;

/// The rounded entries that fill a huge page.
const CHUNK: usize = 1 << 19;

#[derive(Debug)]
pub(crate) struct Storage(MmapMut);

impl Storage {
    pub fn zeros<R>(count: usize) -> Result<Self, Error> {
        let pages =
            MmapMut::map_anon((count + OVERRUN) * size_of::<R>()).map_err(|_| Error::TooLarge)?;
        // A refusal costs only time.
        #[cfg(target_os = "linux")]
        pages.advise(memmap2::Advice::HugePage).ok();
        Ok(Self(pages))
    }

    /// With the overrun.
    #[inline(always)]
    pub fn entries<R: Pod>(&self) -> &[R] {
        bytemuck::cast_slice(&self.0)
    }

    /// Without the overrun.
    pub fn entries_mut<R: Pod>(&mut self) -> &mut [R] {
        let all: &mut [R] = bytemuck::cast_slice_mut(&mut self.0);
        let count = all.len() - OVERRUN;
        &mut all[..count]
    }

    /// From double precision to single.
    pub fn rounded(&self) -> Result<Self, Error> {
        let exact = self.entries::<f64>();
        let mut rounded = Self::zeros::<f32>(exact.len() - OVERRUN)?;
        let chunks = rounded.entries_mut().par_chunks_mut(CHUNK).zip(exact.par_chunks(CHUNK));
        chunks.for_each(|(entries, exact)| {
            for (entry, &value) in entries.iter_mut().zip(exact) {
                // Some processors are slow on subnormal products.
                *entry = if value.abs() < 1e-20 { 0.0 } else { value as f32 };
            }
        });
        Ok(rounded)
    }
}
