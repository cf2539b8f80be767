//! The `flatslab` command.

use std::hint::black_box;
use std::process::ExitCode;

/// Just under the largest block that glibc learns from.
const LARGE_BLOCK: usize = 31 << 20;

/// Once glibc has seen a large block freed, it keeps freed pages for the next phase instead of
/// handing them back and faulting them in again. The block is never touched.
fn keep_freed_pages() {
    for _ in 0..2 {
        let mut block = Vec::<u8>::new();
        black_box((block.try_reserve(LARGE_BLOCK).is_ok(), block));
    }
}

fn main() -> ExitCode {
    if cfg!(all(target_os = "linux", target_env = "gnu")) {
        keep_freed_pages();
        // Each thread has a heap of its own. Without this pool, rayon makes its usual one.
        rayon::ThreadPoolBuilder::new().start_handler(|_| keep_freed_pages()).build_global().ok();
    }
    ExitCode::from(flatslab::cli::run(std::env::args_os()))
}
