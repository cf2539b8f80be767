//! Looks for single changes that make a failing connection pass, by checking each one again.

mod bars;
mod search;
mod sizes;
mod studs;

use crate::{Connection, Remedy};

pub(crate) fn remedies(connection: &Connection) -> Vec<Remedy> {
    let searches = [
        studs::radial,
        sizes::thickness,
        sizes::column,
        sizes::concrete,
        bars::flexural_steel,
        bars::smaller_moments,
    ];
    searches.iter().filter_map(|search| search(connection)).collect()
}
