//! Seeded fuzzing of the parsers written here: whatever they are given, they answer and do not
//! panic. `PROPTEST_CASES=1000000 PROPTEST_RNG_SEED=7` makes a longer run.

use flatslab_model::{Setting, Source, Starter};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::BAY;

const QUANTITY_PARTS: &[&str] = &[
    "0", "1", "25", "000", "1e308", "e-", "e9", ".", ",", "-", "−", "+", " ", "\u{a0}", "\u{202f}",
    "m", "cm", "kN", "/", "²", "ft", "in", "'", "\"", "%", "C", "CA-", "x", "×", "nan", "İ", "(",
    ")", "[", "]", "_", "_per_", ";", "\n", "\t",
];
const KEY_PARTS: &[&str] = &[
    "slab",
    "columns",
    "column_grid",
    "P1",
    "*",
    "+",
    "0",
    "1",
    "",
    "é",
    "size",
    "at",
    "outline",
    "l_shape",
    "drop",
    "name",
    "storey",
    "x",
    "thickness",
    "walls",
    "cores",
    "path",
    "rotation",
    "prices",
    "optimize",
    "reinforcement",
    "zones",
];
const VALUES: &[&str] = &[
    "",
    "0",
    "0.4",
    "1e300",
    "é",
    "[]",
    "{}",
    "[0, 0]",
    "[[0, 0]]",
    "[{}]",
    "[null]",
    "[[0,0],[1,1],[2,2]]",
    "&a [*a]",
    "[1",
    "[[0,0],[1,1],[1,0],[0,1]]",
    "[[0,0],[2e7,0],[0,2e7]]",
    "{size: 1}",
    "{size: 1, thickness: 0.2}",
    "{<<: 1}",
    "!x 1",
    "{x: [0, 8], y: [0, 6], size: 0.4, flush: true}",
    "{from: 0, to: 8, step: 4}",
    "[{around: all, top: {x: {bar: 8}}}]",
    "[{path: [[0,0],[0,0]], thickness: 0.2}]",
    "{[1]: 2}",
    "\"\\e[2J\"",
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
    fn a_starter_is_well_formed_or_refused(text in joined(QUANTITY_PARTS, 7, "")) {
        if let Ok(starter) = Starter::new(&text) {
            prop_assert!(Source::parse("new", &starter.to_yaml()).is_ok());
        }
    }

    #[test]
    fn settings_give_a_valid_floor_or_a_printable_error(
        settings in prop::collection::vec((joined(KEY_PARTS, 3, "."), select(VALUES), any::<bool>()), 1..4),
    ) {
        let on_a_column = |key: String, is: bool| if is { format!("columns.P1.{key}") } else { key };
        let settings: Vec<Setting> = settings.into_iter().map(|(key, value, is)| Setting::new(on_a_column(key, is), value)).collect();
        match Source::parse("bay.yaml", BAY).unwrap().with(&settings).and_then(|source| source.floor()) {
            Ok(floor) => prop_assert_eq!(floor.validate(), Ok(())),
            Err(error) => prop_assert!(!error.to_string().contains('\x1b')),
        }
    }

    #[test]
    fn a_damaged_model_gives_a_valid_floor_or_a_reason(
        edits in prop::collection::vec((any::<Index>(), 0..4_usize, select(QUANTITY_PARTS)), 1..4),
    ) {
        let mut letters: Vec<char> = BAY.chars().collect();
        for (at, length, part) in edits {
            let at = at.index(letters.len() - length);
            letters.splice(at..at + length, part.chars());
        }
        match Source::parse("bay.yaml", &String::from_iter(letters)).and_then(|source| source.floor()) {
            Ok(floor) => prop_assert_eq!(floor.validate(), Ok(())),
            Err(error) => prop_assert!(error.to_string().contains("bay.yaml")),
        }
    }
}
