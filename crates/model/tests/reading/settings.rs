use base::Point;
use flatslab_model::{Load, Shape, Source, Starter};

use crate::{BAY, assert_refused, floor, source};

#[test]
fn a_key_enters_lists_by_name_by_place_or_all_at_once() {
    let loads = "load_cases=[{name: a.b, kind: permanent, loads: [{area: 1}, {area: 2}]}]";
    let settings = [
        loads,
        "load_cases.a.b.loads.2.area=7",
        "columns.*.size=45cm",
        "columns.P2.size=[0.3,0.6]",
    ];
    let floor = floor(BAY, &settings).unwrap();
    assert_eq!(floor.load_cases[1].loads, [Load::Area(1.0), Load::Area(7.0)]);
    assert_eq!(floor.columns[1].shape, Shape::Rectangle(Point::new(0.3, 0.6)));
    assert_eq!(floor.columns[3].shape, Shape::Rectangle(Point::splat(0.45)));
}

#[test]
fn a_grids_columns_answer_to_the_same_keys() {
    let grid = Starter::new("2x6,1x6").unwrap().to_yaml();
    let columns = floor(&grid, &["columns.*.size=0.5", "columns.P5.diameter=0.6"]).unwrap().columns;
    assert_eq!(columns[0].shape, Shape::Rectangle(Point::splat(0.5)));
    assert_eq!(columns[4].shape, Shape::Circle(0.6));
    assert_refused(floor(&grid, &["columns.P50.size=0.5"]), &["columns.P50"]);
}

#[test]
fn a_wrong_setting_is_refused() {
    assert_refused(floor(BAY, &["slab.thicknes=0.2"]), &["did you mean `thickness`?"]);
    assert_refused(floor(BAY, &["columns.P9.size=0.2"]), &["no item `P9`"]);
    assert_refused(floor(BAY, &["slab.thickness.x=1"]), &["single value"]);
    assert_refused(floor(BAY, &["slab..thickness=1"]), &["not a key"]);
    assert_refused(floor(BAY, &["slab.outline=[[0,0]"]), &["slab.outline", "bracket"]);
    assert!(!floor(BAY, &["slab.thickness=25"]).unwrap_err().contains("line"));
}

#[test]
fn a_variant_leaves_its_source_alone_and_can_cross_threads() {
    fn shared<T: Send + Sync>(value: T) -> T {
        value
    }
    let original: Source = shared(source(BAY, &[]).unwrap());
    original.with(&["columns.*.size=1".parse().unwrap()]).unwrap();
    assert_eq!(original.floor().ok(), floor(BAY, &[]).ok());
}

#[test]
fn a_variant_is_written_as_it_reads() {
    let settings = [
        "name=\"a: 'b' \\\"c\\\" #d, [e]\\\\\"",
        "columns.P1.name='null'",
        "columns.P2=",
        "slab.cover=0,03",
    ];
    let variant = source(BAY, &settings).unwrap();
    assert_eq!(floor(&variant.to_yaml(), &[]).unwrap(), variant.floor().unwrap());
}
