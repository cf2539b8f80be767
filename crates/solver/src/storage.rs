//! A factor's entries, or the rows of a substitution, in either precision.

use bytemuck::Pod;

/// A vector that starts at the last entry may read this many more.
pub(crate) const OVERRUN: usize = 16;
/// In bytes.
pub(crate) const CACHE_LINE: usize = 64;

#[derive(Debug, Default)]
pub(crate) struct Storage {
    words: Vec<u64>,
    count: usize,
}

fn words_for<R>(count: usize) -> usize {
    ((count + OVERRUN) * size_of::<R>()).div_ceil(size_of::<u64>())
}

impl Storage {
    pub fn zeros<R>(count: usize) -> Self {
        Self { words: vec![0; words_for::<R>(count)], count }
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

    /// Room that starts on a cache line, and holds whatever was last left in it.
    pub fn scratch<R: Pod>(&mut self, count: usize) -> &mut [R] {
        let words = words_for::<R>(count) + CACHE_LINE / size_of::<u64>();
        if self.words.len() < words {
            self.words = vec![0; words];
        }
        let skipped = self.words.as_ptr().addr().wrapping_neg() % CACHE_LINE;
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut self.words);
        bytemuck::cast_slice_mut(&mut bytes[skipped..][..count * size_of::<R>()])
    }

    /// From double precision to single, in place, since new memory is slow to come by.
    pub fn round(&mut self) {
        const BLOCK: usize = 256;
        // Some processors are slow on subnormal products.
        let round = |value: f64| if value.abs() < 1e-20 { 0.0 } else { value as f32 };
        let mut rounded = [0.0; BLOCK];
        for first in (0..self.words.len()).step_by(BLOCK) {
            let exact = &self.entries::<f64>()[first..];
            let count = exact.len().min(BLOCK);
            rounded.iter_mut().zip(exact).for_each(|(entry, &value)| *entry = round(value));
            let entries: &mut [f32] = bytemuck::cast_slice_mut(&mut self.words);
            entries[first..][..count].copy_from_slice(&rounded[..count]);
        }
        self.words.truncate(words_for::<f32>(self.count));
        self.words.shrink_to_fit();
    }
}
