//! Ctrl-C, while files are being written.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

struct Handlers {
    may_stop: Arc<AtomicBool>,
    /// The signal that came while it could not stop, or zero.
    caught: Arc<AtomicUsize>,
}

static HANDLERS: LazyLock<Handlers> = LazyLock::new(|| {
    let may_stop = Arc::new(AtomicBool::new(true));
    let caught = Arc::default();
    #[cfg(unix)]
    let signals = [SIGINT, SIGTERM, signal_hook::consts::SIGHUP];
    #[cfg(not(unix))]
    let signals = [SIGINT, SIGTERM];
    for signal in signals {
        // Without the handlers, files are still whole; only a temporary one may stay.
        let _ = flag::register_conditional_default(signal, Arc::clone(&may_stop))
            .and_then(|_| flag::register_usize(signal, Arc::clone(&caught), signal as usize));
    }
    Handlers { may_stop, caught }
});

/// Holds Ctrl-C back until `work` is over, so that it leaves no temporary file.
pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    HANDLERS.may_stop.store(false, Ordering::SeqCst);
    let result = work();
    HANDLERS.may_stop.store(true, Ordering::SeqCst);
    match HANDLERS.caught.load(Ordering::SeqCst) {
        0 => result,
        signal => std::process::exit(128 + signal as i32),
    }
}
