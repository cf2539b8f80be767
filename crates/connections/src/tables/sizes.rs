//! What the definitions in an ETABS workbook say of its storeys, loads, columns and slabs.

use std::collections::{BTreeMap, HashMap, HashSet};

use base::{Phrase, Point, Stress, phrase, plane};
use input::measures::{ANGLE, CONCRETE_STRENGTH, COORDINATE};
use input::{Account, Book, Heading, InputError, Measure, Row, Table};
use model::Shape;

use super::Listed;
use crate::draft::{Boundary, Draft, SupportDraft};

/// Each sheet that is used, by the names that versions of the program give it, and the heading
/// that its rows are found by.
const SHEETS: [(&[&str], &str); 14] = [
    (&["Story Definitions", "Story Data"], "name"),
    (&["Load Pattern Definitions", "Load Patterns"], "name"),
    (&["Frame Assigns - Sect Prop", "Frame Assignments - Sections"], "unique_name"),
    (&["Frame Assigns - Local Axes"], "unique_name"),
    (&["Frame Sec Def - Conc Rect"], "name"),
    (&["Frame Sec Def - Conc Circle"], "name"),
    (&["Area Assigns - Sect Prop"], "unique_name"),
    (&["Slab Property Definitions"], "name"),
    (&["Mat Prop - Concrete Data"], "material"),
    (&["Column Object Connectivity"], "unique_name"),
    (&["Point Object Connectivity"], "unique_name"),
    (&["Floor Object Connectivity"], "unique_name"),
    (&["Objects and Elements - Joints"], "story"),
    (&["Null Area Object Connectivity"], "unique_name"),
];

/// A sheet, with its rows by name.
struct Defined {
    table: Table,
    rows: HashMap<String, usize>,
}

#[derive(Clone, Copy)]
struct Record<'a>(&'a Table, &'a Row);

impl<'a> Record<'a> {
    fn text(self, heading: &str) -> Option<&'a str> {
        Some(self.1.text(self.0.find(&[heading]).ok()??)).filter(|text| !text.is_empty())
    }

    /// A size that cannot be read is absent, and the connection is then refused for want of it.
    fn number(self, heading: &str, measure: Measure) -> Option<f64> {
        self.0.quantity(self.1, self.0.find(&[heading]).ok()??, measure).ok()?
    }
}

/// One area object.
struct Area {
    name: String,
    ring: Vec<Point>,
}

#[derive(Default)]
pub(super) struct Definitions {
    sheets: HashMap<&'static str, Defined>,
    /// By storey.
    areas: HashMap<String, Vec<Area>>,
    slabs: HashMap<String, geo::MultiPolygon>,
}

impl Definitions {
    pub fn read(book: &mut Book) -> Result<Self, InputError> {
        let mut all = Self::default();
        for (names, key) in SHEETS {
            let Some(sheet) = names.iter().find_map(|name| book.named(name)) else { continue };
            let table = book.table(sheet, &|heading: &Heading| heading.is(key))?;
            let named = |(place, row)| Some((Record(&table, row).text(key)?.to_owned(), place));
            let rows = table.rows.iter().enumerate().rev().filter_map(named).collect();
            all.sheets.insert(names[0], Defined { table, rows });
        }
        all.areas = all.floor_areas();
        for (storey, areas) in &all.areas {
            let polygons: Vec<geo::Polygon> =
                areas.iter().map(|area| plane::to_polygon(&area.ring)).collect();
            all.slabs.insert(storey.clone(), geo::unary_union(&polygons));
        }
        Ok(all)
    }

    fn record(&self, sheet: &str, name: &str) -> Option<Record<'_>> {
        let Defined { table, rows } = self.sheets.get(sheet)?;
        Some(Record(table, &table.rows[*rows.get(name)?]))
    }

    fn records(&self, sheet: &str) -> impl Iterator<Item = Record<'_>> {
        let table = self.sheets.get(sheet).map(|defined| &defined.table);
        table.into_iter().flat_map(|table| table.rows.iter().map(move |row| Record(table, row)))
    }

    /// From the lowest. The program lists them from the top.
    pub fn storeys(&self) -> Vec<String> {
        let names = self.records("Story Definitions").filter_map(|storey| storey.text("name"));
        let mut names: Vec<String> =
            names.filter(|&name| name != "Base").map(str::to_owned).collect();
        names.reverse();
        names
    }

    pub fn storey_count(&self) -> usize {
        let points = self
            .records("Objects and Elements - Joints")
            .chain(self.records("Point Object Connectivity"));
        let named: HashSet<&str> =
            points.filter_map(|point| point.text("story")).filter(|&name| name != "Base").collect();
        named.len().max(self.storeys().len())
    }

    pub fn pattern_type(&self, case: &str) -> Option<&str> {
        self.record("Load Pattern Definitions", case)?.text("type")
    }

    /// From x to a column's axis 2.
    pub fn angle(&self, object: &str) -> f64 {
        let axes = self.record("Frame Assigns - Local Axes", object);
        axes.and_then(|axes| axes.number("angle", ANGLE)).unwrap_or(0.0)
    }

    fn point(&self, name: &str) -> Option<Point> {
        let point = self.record("Point Object Connectivity", name)?;
        Some(Point::new(point.number("x", COORDINATE)?, point.number("y", COORDINATE)?))
    }

    /// An area of more than four corners goes on over several rows.
    fn floor_areas(&self) -> HashMap<String, Vec<Area>> {
        let mut corners: BTreeMap<(&str, &str), Vec<Option<Point>>> = BTreeMap::new();
        let mut current = ("", "");
        for row in self.records("Floor Object Connectivity") {
            current = (
                row.text("story").unwrap_or(current.0),
                row.text("unique_name").unwrap_or(current.1),
            );
            let points = (1..=4).filter_map(|n| row.text(&format!("unique_pt{n}")));
            corners.entry(current).or_default().extend(points.map(|name| self.point(name)));
        }
        let mut areas: HashMap<String, Vec<Area>> = HashMap::new();
        for ((storey, name), points) in corners {
            let ring =
                points.into_iter().collect::<Option<Vec<Point>>>().filter(|ring| ring.len() >= 3);
            let area = ring.map(|mut ring| {
                if plane::area(&ring) < 0.0 {
                    ring.reverse();
                }
                Area { name: name.to_owned(), ring }
            });
            areas.entry(storey.to_owned()).or_default().extend(area);
        }
        areas
    }

    /// A section's depth lies along axis 2.
    fn section(&self, object: &str) -> Option<Shape> {
        let assigned = self.record("Frame Assigns - Sect Prop", object)?;
        let name = assigned.text("section_property").or(assigned.text("analysis_section"))?;
        if let Some(round) = self.record("Frame Sec Def - Conc Circle", name) {
            return round.number("diameter", COORDINATE).map(Shape::Circle);
        }
        let sides = self.record("Frame Sec Def - Conc Rect", name)?;
        Some(Shape::Rectangle(Point::new(
            sides.number("depth", COORDINATE)?,
            sides.number("width", COORDINATE)?,
        )))
    }

    /// The thinnest of the slabs that meet at a column. A drop's size is not known, so none counts.
    fn slab(&self, storey: &str, at: Point) -> Option<(f64, Option<f64>)> {
        let around =
            self.areas.get(storey)?.iter().filter(|area| plane::covers(&area.ring, at, 0.5));
        let slabs = around.filter_map(|area| {
            let name =
                self.record("Area Assigns - Sect Prop", &area.name)?.text("section_property")?;
            let slab = self.record("Slab Property Definitions", name)?;
            let concrete = slab
                .text("material")
                .and_then(|name| self.record("Mat Prop - Concrete Data", name));
            let fck = concrete.and_then(|concrete| concrete.number("fc", CONCRETE_STRENGTH));
            let is_a_slab = slab.text("property_type").is_none_or(|kind| kind == "Slab");
            Some((slab.number("slab_thickness", COORDINATE).filter(|_| is_a_slab)?, fck))
        });
        slabs.min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// The outline and the holes of the slab that a column holds, from the column's centre.
    fn plan(&self, storey: &str, at: Point) -> Option<(Vec<Point>, Vec<Vec<Point>>)> {
        let holds =
            |slab: &&geo::Polygon| plane::covers(&plane::to_ring(slab.exterior()), at, 0.01);
        let slab = self.slabs.get(storey)?.iter().find(holds)?;
        let local = |line| plane::to_ring(line).into_iter().map(|corner| corner - at).collect();
        Some((local(slab.exterior()), slab.interiors().iter().map(local).collect()))
    }

    /// What the workbook knows of the joint at the top of a column.
    pub fn draft(&self, object: &str, storey: &str) -> Draft {
        let top = self.record("Column Object Connectivity", object);
        let at = top.and_then(|column| self.point(column.text("unique_pt_j")?));
        let slab = at.and_then(|at| self.slab(storey, at));
        let (outline, holes) = at.and_then(|at| self.plan(storey, at)).unzip();
        Draft {
            column: self
                .section(object)
                .map(|shape| (SupportDraft::Column(shape), self.angle(object))),
            edges: outline.map(Boundary::Outline),
            openings: holes.filter(|holes| !holes.is_empty()),
            thickness: slab.map(|(thickness, _)| thickness),
            fck: slab.and_then(|(_, fck)| fck).map(Stress::from_kpa),
            ..Draft::default()
        }
    }

    /// Says what was taken from the workbook, and what it could not give.
    pub fn account_for(&self, listed: &[Listed], account: &mut Account) {
        let count =
            |has: fn(&Draft) -> bool| listed.iter().filter(|listed| has(&listed.draft)).count();
        let counts = [
            (
                phrase!("the column's section", "a seção do pilar"),
                count(|draft| draft.column.is_some()),
            ),
            (
                phrase!("the slab's outline", "o contorno da laje"),
                count(|draft| draft.edges.is_some()),
            ),
            (phrase!("its thickness", "a sua espessura"), count(|draft| draft.thickness.is_some())),
            (Phrase::verbatim("fck"), count(|draft| draft.fck.is_some())),
        ];
        let all = listed.len();
        let found = counts.iter().filter(|(_, count)| *count > 0).map(|(what, count)| {
            phrase!("{what} for {count} of {all}", "{what} para {count} de {all}"; what)
        });
        let found = Some(Phrase::listed(found, "; ")).filter(|found| *found != Phrase::default());
        account.reading.extend(found.map(|found| {
            phrase!("sizes in the workbook: {found}", "dimensões na pasta de trabalho: {found}"; found)
        }));
        account.warnings.extend((counts[1].1 < all).then(|| phrase!(
            "the export does not give the slab's edges at every column: one with no `edges` of its own is checked as interior",
            "a exportação não dá as bordas da laje em todos os pilares: um pilar sem `edges` é verificado como interno"
        )));
        account.warnings.extend(self.sheets.contains_key("Null Area Object Connectivity").then(|| phrase!(
            "the workbook's openings are not read: give those near a column under `openings`",
            "as aberturas da pasta de trabalho não foram lidas: dê em `openings` as que ficam perto de um pilar"
        )));
    }
}
