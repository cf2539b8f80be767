//! Seeded fuzzing of tables of forces: each gives results or a reason, and none panics.

use flatslab_connections::{Options, check_file};
use model::Setting;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const HEADINGS: &[&str] = &[
    "column;case;n;mx;my;tipo",
    "Cargas em tf\npilar;caso;nd;edge_west;position;h",
    "column;storey;case;end;n;my",
    "TABLE: Forces\nColumn;Story;Output Case;Station;P;M2;M3",
    "TABLE: Joint Reactions\nLabel;Output Case;FZ;MX;MY;Case Type",
];
const NAMES: &[&str] =
    &["P1", "P1", "P2", "", "total", "Dead", "Dead", "Live", "ULS Max", "top", "bottom", "canto"];
const NUMBERS: &[&str] =
    &["0", "0", "3", "300", "-300", "1.950", "0,2", "", "1e308", "2 tf", "Dead"];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 600,
        rng_seed: RngSeed::Fixed(6118),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_table_never_passes_with_nothing_checked(
        headings in select(HEADINGS),
        rows in prop::collection::vec((prop::collection::vec(select(NAMES), 2..5), prop::collection::vec(select(NUMBERS), 4)), 1..4),
    ) {
        let line = |(names, numbers): &(Vec<&str>, Vec<&str>)| [&names[..], numbers].concat()[..6].join(";") + "\n";
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("forces.csv");
        std::fs::write(&path, format!("{headings}\n{}", rows.iter().map(line).collect::<String>())).unwrap();
        let slab = [("column.size", "0.4"), ("thickness", "0.22"), ("depth", "0.18"), ("rho", "1%"), ("fck", "30")];
        let mut options = Options::default();
        options.verdicts_only = true;
        match check_file(&path, &slab.map(|(key, value)| Setting::new(key, value)), &options) {
            Ok(results) => prop_assert!(!results.connections.is_empty()),
            Err(error) => prop_assert!(!error.problems.is_empty()),
        }
    }
}
