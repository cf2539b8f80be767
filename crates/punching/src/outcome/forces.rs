//! What a calculation starts from.
use serde::Serialize;

use crate::Combination;

/// The concurrent design forces of one [`Combination`](crate::Combination), with its signs.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Forces {
    /// The name that it was given.
    pub combination: String,
    /// The punching force; negative in uplift.
    pub n_kn: f64,
    /// About the x axis, by the right-hand rule.
    pub mx_knm: f64,
    /// About the y axis, by the right-hand rule.
    pub my_knm: f64,
}

impl Forces {
    pub(crate) fn of(combination: &Combination) -> Self {
        Self {
            combination: combination.name.clone(),
            n_kn: combination.n,
            mx_knm: combination.mx,
            my_knm: combination.my,
        }
    }
}
