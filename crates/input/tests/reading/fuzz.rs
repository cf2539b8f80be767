//! Seeded fuzzing of quantities and tables: whatever they are given, they answer and do not
//! panic. `PROPTEST_CASES=1000000 PROPTEST_RNG_SEED=7` makes a longer run.

use flatslab_input::measures::{CONCRETE_STRENGTH, MOMENT, SPAN};
use flatslab_input::{Heading, Table};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const QUANTITY_PARTS: &[&str] = &[
    "0", "1", "25", "000", "1e308", "e-", "e9", ".", ",", "-", "−", "+", " ", "\u{a0}", "\u{202f}",
    "m", "cm", "kN", "/", "²", "ft", "in", "'", "\"", "%", "C", "CA-", "x", "×", "nan", "İ", "(",
    ")", "[", "]", "_", "_per_", ";", "\n", "\t",
];

fn config() -> ProptestConfig {
    let usual = ProptestConfig { failure_persistence: None, ..ProptestConfig::default() };
    let rng_seed =
        if usual.rng_seed == RngSeed::Random { RngSeed::Fixed(6118) } else { usual.rng_seed };
    ProptestConfig { cases: usual.cases.max(1500), rng_seed, ..usual }
}

fn joined(
    parts: &'static [&str],
    maximum: usize,
    separator: &'static str,
) -> impl Strategy<Value = String> {
    prop::collection::vec(select(parts), 1..=maximum).prop_map(move |parts| parts.join(separator))
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_quantity_is_in_range_or_refused(text in joined(QUANTITY_PARTS, 7, "")) {
        for measure in [SPAN, MOMENT, CONCRETE_STRENGTH] {
            prop_assert!(measure.parse(&text).map_or(true, |value| measure.check(value).is_ok()));
        }
    }

    #[test]
    fn a_heading_is_itself(text in joined(QUANTITY_PARTS, 7, "")) {
        prop_assert!(Heading::new(&text).is(&text));
    }

    #[test]
    fn a_tables_numbers_are_finite(text in joined(QUANTITY_PARTS, 30, "")) {
        if let Ok(table) = Table::parse("t", format!("a;m\n{text}").as_bytes(), |heading| heading.is("m")) {
            for (row, column) in table.rows.iter().flat_map(|row| [(row, 0), (row, 1), (row, 9)]) {
                prop_assert!(table.quantity(row, column, MOMENT).ok().flatten().is_none_or(f64::is_finite));
            }
        }
    }
}
