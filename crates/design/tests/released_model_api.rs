//! The paths that version 0.1.0 released under `flatslab_design::model`, wherever they now live.

use std::path::{Path, PathBuf};

use flatslab_design::model::input::{
    Dimension, Entry, FIBRES, FORMAT, FromEntry, Heading, Key, Kind, Measure, PUNCHING, Row, SHAPE,
    SHEAR_REINFORCEMENT, Table, decode, fibres, json_schema, measures, plain_name, printable,
    punching_options, read_bytes, shape, shear_reinforcement, suggestion,
};
use flatslab_design::model::{
    self, DefaultUsed, Floor, InputError, Problem, Setting, Shape, Source, Starter, import, limits,
};

const BAY: &str = "
    concrete: {fck: 30}
    slab: {outline: [[0, 0], [6, 0], [6, 6], [0, 6]], thickness: 20 cm}
    column_grid: {x: [0, 6], y: [0, 6], size: 40 cm}
";

#[test]
fn a_source_keeps_its_methods() -> Result<(), InputError> {
    let settings = [Setting::new("columns.P2.size", "50 cm"), "prices=list.yaml".parse().unwrap()];
    let source: Source = Source::parse("jobs/bay.yaml", BAY)?.with(&settings)?;
    assert_eq!(source.path(), Path::new("jobs/bay.yaml"));
    assert!(source.has("columns.P2"));
    assert_eq!(source.get("slab.thickness").as_deref(), Some("20 cm"));
    assert_eq!(source.file_at("prices"), Some(PathBuf::from("jobs/list.yaml")));

    let saved = source.with(&[Setting::new("prices", "")])?.to_yaml();
    let floor: Floor = Source::floor(&Source::parse("saved.yaml", &saved)?)?;
    floor.validate()?;
    assert!(matches!(floor.columns[1].shape, Shape::Rectangle(size) if size.x == 0.5));
    assert!(floor.defaults.contains(&DefaultUsed::new("code", "nbr6118-2023")));

    let problem = Problem::new("it is too thin").at_key("slab.thickness").help("thicken it");
    let error: InputError = source.error(vec![problem.clone()]);
    assert_eq!(error.problems[0].line, Some(3));
    assert_eq!(source.refuse(vec![problem]), Err(error));
    Ok(())
}

#[test]
fn a_users_own_keys_are_read_from_a_source() -> Result<(), InputError> {
    const KEYS: &[Key] = &[
        FORMAT,
        Key::including(SHAPE),
        Key::defaulted("cover", Kind::Quantity(measures::COVER), "25 mm", "To the outer bars."),
        Key::section("punching", PUNCHING, "Choices."),
        Key::optional("fibres", Kind::Record(FIBRES), "Fibres."),
        Key::optional("studs", Kind::Record(SHEAR_REINFORCEMENT), "A layout."),
    ];
    let source = Source::parse("own.yaml", "diameter: 50 cm")?;
    let (entry, mut problems): (Entry, Vec<Problem>) = source.check(KEYS);
    assert_eq!(f64::from_entry(&entry["cover"]), Some(0.025));
    assert!(entry.defaults().contains(&DefaultUsed::new("cover", "25 mm")));
    assert_eq!(shape(&entry, &mut problems).unwrap().0, Shape::Circle(0.5));
    assert!(fibres(&entry["fibres"], &mut problems).is_none());
    assert!(shear_reinforcement(&entry["studs"], &mut problems).is_none());
    assert!(!punching_options(&entry["punching"]).concrete_only);
    assert!(json_schema("own", KEYS).contains("cover"));
    assert!(model::schema().contains("column_grid"));
    source.refuse(problems)
}

#[test]
fn tables_and_texts_are_read() -> Result<(), InputError> {
    const FORCE: Measure = Measure::new(Dimension::Force, "kN", 0.0, 1e4);
    let is_known = |heading: &Heading| heading.is("n");
    let table = Table::parse("forces.csv", b"column,n (MN)\nP1,2\n", is_known)?;
    let row: &Row = &table.rows[0];
    assert_eq!(table.quantity(row, 1, FORCE), Ok(Some(2000.0)));
    assert_eq!(plain_name(&decode(b"Rea\xe7\xe3o Z").unwrap()), "reacao_z");
    assert_eq!(printable("a\tb"), "a b");
    assert_eq!(suggestion("slap", ["slab"]), "did you mean `slab`?");
    Ok(())
}

#[test]
fn every_reader_gives_the_one_error_type() {
    let mut options = import::Options::default();
    options.layers.push((import::Role::Slab, "A-101".to_owned()));
    let drawing: Result<import::Imported, InputError> = import::parse("a.dwg", b"AC1032", &options);
    let errors: [InputError; 5] = [
        drawing.unwrap_err(),
        import::open("absent.dxf", &options).unwrap_err(),
        Source::open("absent.yaml").unwrap_err(),
        read_bytes(Path::new("absent.csv"), limits::TABLE_BYTES).unwrap_err(),
        InputError::new("spans", [Starter::new("6").unwrap_err()]),
    ];
    for error in errors {
        let summary = error.summary();
        assert!(flatslab_design::Error::from(error).to_string().contains(&summary));
    }
}
