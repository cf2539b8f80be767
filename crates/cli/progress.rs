use indicatif::{ProgressBar, ProgressStyle};

/// A bar on standard error. It shows only on a terminal.
pub fn bar(steps: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {elapsed} {wide_msg}");
    let bar = ProgressBar::new(steps as u64).with_style(style.expect("the template is valid"));
    if !bar.is_hidden() {
        bar.enable_steady_tick(std::time::Duration::from_millis(200));
    }
    bar
}

/// Runs a job that reports how many steps are done, and how many there are, behind a bar.
pub fn counting<T>(job: impl FnOnce(design::Progress) -> T) -> T {
    let bar = bar(0);
    let outcome = job(&|done, all| {
        bar.set_length(all as u64);
        bar.set_position(done as u64);
    });
    bar.finish_and_clear();
    outcome
}
