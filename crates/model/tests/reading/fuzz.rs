//! Seeded fuzzing of the parsers written here: whatever they are given, they answer and do not
//! panic. `PROPTEST_CASES=1000000 PROPTEST_RNG_SEED=7` makes a longer run.

use flatslab_model::input::measures::{CONCRETE_STRENGTH, MOMENT, SPAN};
use flatslab_model::input::{Heading, Table};
use flatslab_model::{Setting, Source, Starter, import};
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
const GROUP_CODES: &[&[u16]] = &[
    &[10, 20],
    &[10, 20],
    &[10, 20],
    &[11, 21],
    &[12, 22],
    &[40],
    &[41],
    &[42],
    &[43],
    &[50],
    &[230],
];
const NUMBERS: &[f64] =
    &[0.0, 0.2, 0.4, 0.41, 1.0, -1.0, 5.0, 8.0, 90.0, 1e-300, 1e10, 1e308, f64::NAN];

fn config() -> ProptestConfig {
    let usual = ProptestConfig { failure_persistence: None, ..ProptestConfig::default() };
    let rng_seed =
        if usual.rng_seed == RngSeed::Random { RngSeed::Fixed(6118) } else { usual.rng_seed };
    ProptestConfig { cases: usual.cases.max(1500), rng_seed, ..usual }
}

fn joined(
    parts: &'static [&str],
    most: usize,
    separator: &'static str,
) -> impl Strategy<Value = String> {
    prop::collection::vec(select(parts), 1..=most).prop_map(move |parts| parts.join(separator))
}

fn entity() -> impl Strategy<Value = String> {
    let kinds = select(
        &[
            "LINE",
            "LWPOLYLINE",
            "LWPOLYLINE",
            "CIRCLE",
            "ARC",
            "ELLIPSE",
            "SOLID",
            "INSERT",
            "TEXT",
            "MTEXT",
        ][..],
    );
    let layers = select(&["SLAB", "COLUMNS", "WALLS", "BEAMS", "OPENINGS", "0"][..]);
    let texts = select(&["P1", "V1 20x60", "h=22", "\\f", "é9", "0x0", "h=", ""][..]);
    let codes = select(GROUP_CODES);
    let group = (codes, select(NUMBERS), select(NUMBERS)).prop_map(|(codes, x, y)| {
        codes
            .iter()
            .zip([x, y])
            .map(|(code, value)| format!("{code}\n{value:e}\n"))
            .collect::<String>()
    });
    (kinds, layers, texts, 0..3, prop::collection::vec(group, 0..7)).prop_map(
        |(kind, layer, text, flags, groups)| {
            format!(
                "0\n{kind}\n8\n{layer}\n2\nB\n1\n{text}\n70\n{flags}\n10\n0\n20\n0\n{}",
                groups.concat()
            )
        },
    )
}

fn drawing(block: &str, entities: &str) -> String {
    let slab =
        "0\nLWPOLYLINE\n8\nSLAB\n70\n1\n10\n0\n20\n0\n10\n8\n20\n0\n10\n8\n20\n8\n10\n0\n20\n8\n";
    let blocks = format!("0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nB\n{block}0\nENDBLK\n0\nENDSEC\n");
    format!("{blocks}0\nSECTION\n2\nENTITIES\n{slab}{entities}0\nENDSEC\n0\nEOF\n")
}

fn import(drawing: &str) -> Result<import::Imported, flatslab_model::InputError> {
    let mut options = import::Options::default();
    options.unit = Some(1.0);
    import::parse("plan.dxf", drawing.as_bytes(), &options)
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_quantity_is_in_range_or_refused(text in joined(QUANTITY_PARTS, 7, "")) {
        for measure in [SPAN, MOMENT, CONCRETE_STRENGTH] {
            prop_assert!(measure.parse(&text).map_or(true, |value| measure.check(value).is_ok()));
        }
        if let Ok(starter) = Starter::new(&text) {
            prop_assert!(Source::parse("new", &starter.to_yaml()).is_ok());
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

    #[test]
    fn a_drawing_gives_well_formed_yaml_or_a_reason(block in entity(), entities in prop::collection::vec(entity(), 0..8)) {
        if let Ok(imported) = import(&drawing(&block, &entities.concat())) {
            let source = Source::parse("plan.yaml", &imported.yaml);
            prop_assert!(source.is_ok() && !imported.yaml.contains("NaN"), "{}", imported.yaml);
            prop_assert!(source.unwrap().floor().map_or(true, |floor| floor.validate().is_ok()));
        }
    }
}

#[test]
fn drawings_that_are_too_large_or_hold_themselves_are_refused() {
    crate::assert_refused(
        import(&drawing("", &"0\nPOINT\n".repeat(300_000))),
        &["300000 entities"],
    );
    let insert = "0\nINSERT\n2\nB\n";
    crate::assert_refused(import(&drawing(insert, insert)), &["nested past the limit"]);
    crate::assert_refused(
        import(&drawing("", &format!("{insert}70\n30000\n71\n30000\n"))),
        &["over the limit"],
    );
}
