//! The `flatslab` command.

use std::process::ExitCode;

/// Left alone, glibc hands a small floor's pages back after each phase and faults them in again,
/// and keeps a large floor's vectors after they are freed.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code)]
fn tune_allocator() {
    const MEGABYTE: i32 = 1 << 20;
    let settings = [
        // A vector of displacements on a large mesh.
        (libc::M_MMAP_THRESHOLD, 6 * MEGABYTE),
        (libc::M_TOP_PAD, 16 * MEGABYTE),
        (libc::M_TRIM_THRESHOLD, 64 * MEGABYTE),
    ];
    for (setting, bytes) in settings {
        // SAFETY: it takes two integers, and no other thread has started.
        unsafe { libc::mallopt(setting, bytes) };
    }
}

fn main() -> ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    tune_allocator();
    ExitCode::from(flatslab::cli::run(std::env::args_os()))
}
