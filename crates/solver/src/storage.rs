//! A factor's entries, or the rows of a substitution, in either precision.

use std::ops::Range;

use bytemuck::Pod;
use prefetch_index::prefetch_index;

/// A vector that starts at the last entry may read this many more.
pub(crate) const OVERRUN: usize = 16;
/// In bytes.
const CACHE_LINE: usize = 64;

/// Asks for the cache lines on which some items start. They may lie past the end.
#[inline(always)]
pub fn prefetch<T>(items: &[T], first: usize, count: usize) {
    for index in (first..first + count).step_by((CACHE_LINE / size_of::<T>()).max(1)) {
        prefetch_index(items, index);
    }
}

/// Zeros to add to. `vec!` leaves its pages unwritten, so each would fault when it is read, and
/// again, stalling every thread, when it is written.
pub fn zeroed_sums<T: Pod>(count: usize) -> Vec<T> {
    std::iter::repeat_n(std::hint::black_box(T::zeroed()), count).collect()
}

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

    /// Keeps only some ascending runs of its entries, one after another and in single precision.
    /// It works in place, since new memory is slow to come by.
    pub fn round(&mut self, runs: impl Iterator<Item = Range<usize>>) {
        const BLOCK: usize = 256;
        // Some processors are slow on subnormal products.
        let round = |value: f64| if value.abs() < 1e-20 { 0.0 } else { value as f32 };
        let mut rounded = [0.0; BLOCK];
        self.count = 0;
        for run in runs {
            for first in run.clone().step_by(BLOCK) {
                let count = (run.end - first).min(BLOCK);
                let exact = &self.entries::<f64>()[first..][..count];
                rounded.iter_mut().zip(exact).for_each(|(entry, &value)| *entry = round(value));
                let entries: &mut [f32] = bytemuck::cast_slice_mut(&mut self.words);
                entries[self.count..][..count].copy_from_slice(&rounded[..count]);
                self.count += count;
            }
        }
        self.words.truncate(words_for::<f32>(self.count));
        self.words.shrink_to_fit();
        bytemuck::cast_slice_mut::<_, f32>(&mut self.words)[self.count..].fill(0.0);
    }
}
