//! The tests that ship with the program.

use input::{Heading, InputError, Table};

use crate::reading::Dataset;

const TABLES: [(&str, &str, &[u8]); 3] = [
    (
        "fibre_slab_tests",
        "Moraes Neto (2013), compiled from the series named in each row",
        include_bytes!("../data/fibre_slab_tests.csv"),
    ),
    (
        "fibre_slab_predictions",
        "Moraes Neto (2013)",
        include_bytes!("../data/fibre_slab_predictions.csv"),
    ),
    (
        "shear_reinforced_tests",
        "Trautwein (2001) and Coelho (1999), through Dias (2009)",
        include_bytes!("../data/shear_reinforced_tests.csv"),
    ),
];

pub(crate) fn datasets(is_known: impl Fn(&Heading) -> bool) -> Result<Vec<Dataset>, InputError> {
    let read = |(name, credit, bytes): (&str, &'static str, &[u8])| {
        // The thesis's own slabs had finer aggregate than the 16 mm assumed elsewhere.
        let aggregate_size = (name == "fibre_slab_predictions").then_some(0.012);
        Ok(Dataset {
            name: name.to_owned(),
            credit,
            aggregate_size,
            table: Table::parse(name, bytes, &is_known)?,
        })
    };
    TABLES.into_iter().map(read).collect()
}
