use comparison::Comparison;
use model::Floor;

/// A comparison, with the floor that its plans are drawn on.
#[derive(Debug, Clone, Copy)]
pub struct ComparisonReport<'a> {
    pub(super) floor: &'a Floor,
    pub(super) comparison: &'a Comparison,
}

impl<'a> ComparisonReport<'a> {
    /// `floor` must be the one that was compared.
    pub fn new(floor: &'a Floor, comparison: &'a Comparison) -> Self {
        Self { floor, comparison }
    }
}
