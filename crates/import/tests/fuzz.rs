//! Seeded fuzzing of the readers of drawings: whatever they are given, they answer and do not
//! panic. `PROPTEST_CASES=1000000 PROPTEST_RNG_SEED=7` makes a longer run.

use flatslab_import::{Imported, Options, parse};
use input::InputError;
use model::Source;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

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
    &[38],
    &[13, 23],
    &[91, 92],
];

const NUMBERS: &[f64] =
    &[0.0, 0.2, 0.4, 0.41, 1.0, -1.0, 5.0, 8.0, 90.0, 1e-300, 1e10, 1e308, f64::NAN];

fn config() -> ProptestConfig {
    let usual = ProptestConfig { failure_persistence: None, ..ProptestConfig::default() };
    let rng_seed =
        if usual.rng_seed == RngSeed::Random { RngSeed::Fixed(6118) } else { usual.rng_seed };
    ProptestConfig { cases: usual.cases.max(1500), rng_seed, ..usual }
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
            "HATCH",
            "3DFACE",
        ][..],
    );
    let layers = select(
        &[
            "SLAB",
            "COLUMNS",
            "WALLS",
            "BEAMS",
            "OPENINGS",
            "0",
            "Slab160",
            "Beam30X70",
            "DROPS",
            "BORDA",
        ][..],
    );
    let texts = select(
        &["P1", "V1 20x60", "h=22", "\\f", "é9", "0x0", "h=", "", "NASCE", "\\U+00E", "%%"][..],
    );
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

fn import(drawing: &str) -> Result<Imported, InputError> {
    let mut options = Options::default();
    options.unit = Some(1.0);
    parse("plan.dxf", drawing.as_bytes(), &options)
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_drawing_gives_well_formed_yaml_or_a_reason(block in entity(), entities in prop::collection::vec(entity(), 0..8)) {
        if let Ok(imported) = import(&drawing(&block, &entities.concat())) {
            let source = Source::parse("plan.yaml", &imported.yaml);
            prop_assert!(source.is_ok() && !imported.yaml.contains("NaN"), "{}", imported.yaml);
            prop_assert!(source.unwrap().floor().map_or(true, |floor| floor.validate().is_ok()));
        }
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_damaged_binary_drawing_is_refused(bytes in prop::collection::vec(select(&[0, 0, 0, 1, 8, 10, 70, 255][..]), 0..40)) {
        let file = [b"AutoCAD Binary DXF\r\n\x1a\0", &bytes[..]].concat();
        prop_assert!(parse("plan.dxf", &file, &Options::default()).is_err());
    }
}

#[test]
fn drawings_that_are_too_large_or_hold_themselves_are_refused() {
    assert_refused(import(&drawing("", &"0\nPOINT\n".repeat(300_000))), &["300000 entities"]);
    let insert = "0\nINSERT\n2\nB\n";
    assert_refused(import(&drawing(insert, insert)), &["nested past the limit"]);
    assert_refused(
        import(&drawing("", &format!("{insert}70\n30000\n71\n30000\n"))),
        &["over the limit"],
    );
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, impl ToString>, parts: &[&str]) {
    let message = result.map_err(|error| error.to_string()).unwrap_err();
    for part in parts {
        assert!(message.contains(part), "no `{part}` in: {message}");
    }
}
