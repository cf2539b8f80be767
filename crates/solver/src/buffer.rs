use std::ops::{Deref, DerefMut};

use memmap2::MmapMut;
use pulp::bytemuck;

use crate::Error;

/// Zeroed numbers, on huge pages where the system has them. With ordinary pages, faults and
/// address translation take a tenth of a factorisation's time.
#[derive(Debug)]
pub(crate) struct Buffer(MmapMut);

impl Buffer {
    pub fn new(count: usize) -> Result<Self, Error> {
        let map = MmapMut::map_anon(count * size_of::<f64>()).map_err(|_| Error::TooLarge)?;
        // Only advice: a refusal costs time and nothing else.
        #[cfg(target_os = "linux")]
        let _ = map.advise(memmap2::Advice::HugePage);
        Ok(Self(map))
    }
}

impl Deref for Buffer {
    type Target = [f64];

    #[inline(always)]
    fn deref(&self) -> &[f64] {
        bytemuck::cast_slice(&self.0)
    }
}

impl DerefMut for Buffer {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [f64] {
        bytemuck::cast_slice_mut(&mut self.0)
    }
}
