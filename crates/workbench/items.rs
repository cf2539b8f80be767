//! What the plan shows, each thing with the keys that an edit of it sets.

use base::Point;
use input::Document;
use input::measures::COORDINATE;
use model::{Column, Floor, Load, Shape};
use serde::Serialize;
use serde_json::Value;

#[derive(Serialize)]
pub(super) struct Item {
    kind: &'static str,
    key: String,
    name: String,
    /// The rings or lines to draw.
    shapes: Vec<Vec<Point>>,
    /// The points that move it, each with its key.
    grips: Vec<(String, Point)>,
    /// The centre, the sides and the angle of a section that can be resized.
    section: Option<Section>,
    /// Its keys as the file gives them, or its grid does.
    values: Value,
}

#[derive(Serialize)]
struct Section {
    centre: Point,
    size: Point,
    rotation: f64,
    is_round: bool,
}

/// A YAML text's values, all as texts.
pub(super) fn document(text: &str) -> Value {
    Document::parse("", text).map(|document| document.to_json()).unwrap_or_default()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A list's items with their keys: by name, or else by place.
pub(super) fn keyed<'a>(key: &str, items: &'a Value) -> Vec<(String, &'a Value)> {
    let label = |item: &Value, place: usize| {
        item["name"].as_str().map_or(place.to_string(), |name| name.trim().to_owned())
    };
    list(items)
        .iter()
        .zip(1..)
        .map(|(item, place)| (format!("{key}.{}", label(item, place)), item))
        .collect()
}

/// Each column's key and its entry, if it is listed. Those with no name are the last of the unlisted.
pub(super) fn column_entries<'a>(floor: &Floor, document: &'a Value) -> Vec<(String, &'a Value)> {
    let (named, mut unnamed): (Vec<_>, Vec<_>) = keyed("columns", &document["columns"])
        .into_iter()
        .partition(|(_, item)| item["name"].is_string());
    let named: std::collections::HashMap<String, &Value> = named.into_iter().collect();
    let entry = |column: &Column| {
        let key = format!("columns.{}", column.name);
        named
            .get(&key)
            .map(|&entry| (key.clone(), entry))
            .or_else(|| unnamed.pop())
            .unwrap_or((key, &Value::Null))
    };
    let mut entries: Vec<_> = floor.columns.iter().rev().map(entry).collect();
    entries.reverse();
    entries
}

/// Every point that the file gives under a key: itself, its corners, an arc's or a circle's.
fn grips(key: String, value: &Value) -> Vec<(String, Point)> {
    let coordinate = |value: &Value| COORDINATE.parse(value.as_str()?).ok();
    if let Some((x, y)) = coordinate(&value[0]).zip(coordinate(&value[1])) {
        return vec![(key, Point::new(x, y))];
    }
    let within = ["through", "centre"]
        .into_iter()
        .filter_map(|name| Some((format!("{key}.{name}"), value.get(name)?)));
    let corners =
        list(value).iter().zip(1..).map(|(corner, place)| (format!("{key}.{place}"), corner));
    within.chain(corners).flat_map(|(key, value)| grips(key, value)).collect()
}

impl Item {
    fn new(
        kind: &'static str,
        (key, values): (String, &Value),
        name: &str,
        shapes: Vec<Vec<Point>>,
    ) -> Self {
        let places = ["at", "from", "to", "path", "over", "outline"].into_iter();
        let grips =
            places.flat_map(|place| grips(format!("{key}.{place}"), &values[place])).collect();
        Self {
            kind,
            key,
            name: name.to_owned(),
            shapes,
            grips,
            section: None,
            values: values.clone(),
        }
    }
}

fn section(shape: &Shape, centre: Point, rotation: f64) -> Option<Section> {
    match *shape {
        Shape::Rectangle(size) => Some(Section { centre, size, rotation, is_round: false }),
        Shape::Circle(diameter) => {
            Some(Section { centre, size: Point::splat(diameter), rotation, is_round: true })
        }
        _ => None,
    }
}

/// From the bottom of the drawing to its top.
pub(super) fn of(floor: &Floor, document: &Value) -> Vec<Item> {
    let slab = &document["slab"];
    let mut outline =
        Item::new("slab", ("slab".into(), slab), "", vec![floor.slab.outline.clone()]);
    outline.grips.extend(grips("slab.outlines".into(), &slab["outlines"]));
    let mut items = vec![outline];
    for (entry, zone) in keyed("slab.zones", &slab["zones"]).into_iter().zip(&floor.slab.zones) {
        items.push(Item::new("zone", entry, &zone.name, vec![zone.outline.clone()]));
    }
    let mut listed = keyed("slab.openings", &slab["openings"]).into_iter();
    for opening in &floor.slab.openings {
        let shapes = vec![opening.outline.clone()];
        items.push(match listed.next() {
            Some(entry) => Item::new("opening", entry, &opening.name, shapes),
            None => Item::new("gap", (String::new(), &Value::Null), "", shapes),
        });
    }
    let (drops, columns): (Vec<_>, Vec<_>) = floor
        .columns
        .iter()
        .zip(column_entries(floor, document))
        .map(|(column, entry)| column_items(column, entry, document))
        .unzip();
    items.extend(drops.into_iter().flatten());
    items.extend(loads(floor, document));
    for (entry, beam) in keyed("beams", &document["beams"]).into_iter().zip(&floor.beams) {
        items.push(Item::new("beam", entry, &beam.name, vec![beam.outline()]));
    }
    items.extend(walls(floor, document));
    items.extend(columns);
    items
}

/// Its drop panel or capital, and itself.
fn column_items(
    column: &Column,
    (key, own): (String, &Value),
    document: &Value,
) -> (Option<Item>, Item) {
    const RIVALS: [&[&str]; 2] =
        [&["size", "diameter", "l_shape", "outline"], &["drop", "capital"]];
    let mut values = own.as_object().cloned().unwrap_or_default();
    for rivals in RIVALS.into_iter().filter(|rivals| rivals.iter().all(|&key| own[key].is_null())) {
        let is_a_grids =
            column.name.starts_with(document["column_grid"]["prefix"].as_str().unwrap_or("P"));
        let inherited = rivals
            .iter()
            .filter_map(|&key| Some((key.to_owned(), document["column_grid"].get(key)?.clone())));
        values.extend(inherited.filter(|(key, _)| {
            is_a_grids && (column.head.is_some() || !RIVALS[1].contains(&key.as_str()))
        }));
    }
    let values = Value::Object(values);
    let drop = column.head.as_ref().zip(column.head_outline()).map(|(head, ring)| {
        let kind = if values["capital"].is_null() { "drop" } else { "capital" };
        let centre = column.at + Point::from_angle(column.rotation).rotate(head.offset);
        let item =
            Item::new("drop", (format!("{key}.{kind}"), &values[kind]), &column.name, vec![ring]);
        Item { section: section(&head.shape, centre, column.rotation), ..item }
    });
    let mut item =
        Item::new("column", (key.clone(), &values), &column.name, vec![column.outline()]);
    item.section = section(&column.shape, column.at, column.rotation);
    if own["outline"].is_null() || !own["at"].is_null() {
        item.grips.retain(|(grip, _)| grip.ends_with(".at"));
    }
    if item.grips.is_empty() {
        item.grips.push((format!("{key}.at"), column.at));
    }
    (drop, item)
}

/// A core's walls follow the listed ones, and are named after it.
fn walls(floor: &Floor, document: &Value) -> Vec<Item> {
    let listed = keyed("walls", &document["walls"]);
    let of_cores = &floor.walls[listed.len().min(floor.walls.len())..];
    let core_of = |wall: &model::Wall| {
        wall.name.rsplit_once('-').map_or(String::new(), |(core, _)| core.to_owned())
    };
    let walls = listed
        .into_iter()
        .zip(&floor.walls)
        .map(|(entry, wall)| Item::new("wall", entry, &wall.name, vec![wall.outline()]));
    let cores = keyed("cores", &document["cores"])
        .into_iter()
        .zip(of_cores.chunk_by(|a, b| core_of(a) == core_of(b)));
    let cores = cores.map(|(entry, sides)| {
        Item::new(
            "core",
            entry,
            &core_of(&sides[0]),
            sides.iter().map(model::Wall::outline).collect(),
        )
    });
    walls.chain(cores).collect()
}

/// Those that have a place on the plan.
fn loads(floor: &Floor, document: &Value) -> Vec<Item> {
    let mut items = Vec::new();
    let cases = keyed("load_cases", &document["load_cases"]);
    for ((key, entry), case) in cases.into_iter().rev().zip(floor.load_cases.iter().rev()) {
        for (entry, load) in
            keyed(&format!("{key}.loads"), &entry["loads"]).into_iter().zip(&case.loads)
        {
            let (kind, shape) = match load {
                Load::Patch { over, .. } => ("patch", over.clone()),
                Load::Line { from, to, .. } => ("line", vec![*from, *to]),
                Load::Point { at, size, .. } => {
                    ("point", floor.loaded_area(*at, size.unwrap_or(Point::splat(0.2))))
                }
                _ => continue,
            };
            items.push(Item::new(kind, entry, &case.name, vec![shape]));
        }
    }
    items
}
