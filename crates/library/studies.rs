//! Variants of a model, with errors that show the model's lines.

use design::model::Source;
use design::{Error, Optimum, Progress, Study, Variation};

use crate::floors::located;

/// Runs variants of a floor or a connection file: one factor at a time, or with `grid` every
/// combination.
pub fn study(
    model: &Source,
    variations: &[Variation],
    grid: bool,
    progress: Progress,
) -> Result<Study, Error> {
    design::study(model, variations, grid, progress).map_err(|error| located(error, model))
}

/// Finds the cheapest variant that passes, within the model's `optimize` bounds.
pub fn optimize(model: &Source, progress: Progress) -> Result<Optimum, Error> {
    design::optimize(model, progress).map_err(|error| located(error, model))
}
