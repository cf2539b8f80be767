//! The report's record of the loads and their combinations.

use base::{Language, Phrase};
use model::{Floor, Load, LoadCase, LoadKind, Shape};

use super::inputs::{corners, ends, everywhere, shape};
use super::report::FloorReport;
use super::tables;
use super::tables::point;
use crate::layout::{Cell, Section, Table, Words, significant, unworded};

impl FloorReport<'_> {
    pub(super) fn loads_section(self, language: Language) -> Section {
        let cases = &self.floor.load_cases;
        let rows = cases
            .iter()
            .flat_map(|case| case.loads.iter().map(move |load| (case, describe(load, self.floor))));
        let loads = Table::of(rows)
            .text(("Case", "Caso"), |(case, _)| tables::case(&case.name))
            .text(("Kind", "Tipo"), |(case, _)| case_kind(case))
            .cells(("Load", "Carga"), "", |(_, (amount, _))| amount.clone())
            .cells(("Where", "Local"), "m", |(_, (_, place))| place.clone())
            .number(
                ("From", "Desde"),
                if language == Language::Portuguese { "dias" } else { "days" },
                0,
                |(case, _)| case.applied_at,
            );
        Section::new("loads", ("Loads", "Cargas"))
            .table("", loads.build())
            .figures(cases.iter().filter_map(|case| self.load_plan(case, language)))
            .table(("Combinations", "Combinações"), tables::combinations(self.results))
    }
}

fn case_kind(case: &LoadCase) -> Phrase {
    if case.kind != LoadKind::Variable {
        return case.kind.label();
    }
    let purpose = model::ByActivity {
        roof: ("roof", "cobertura").phrase(),
        floor: case.occupancy.label(),
        cars: ("garage", "garagem").phrase(),
        lorries: ("heavy garage", "garagem de veículos pesados").phrase(),
    };
    let kind = case.kind.label().join(", ", &purpose.of(case.activity));
    if case.pattern { kind.join(", ", &("patterned", "alternada").phrase()) } else { kind }
}

/// A load's size, and its place.
fn describe(load: &Load, floor: &Floor) -> (Cell, Cell) {
    let amount =
        |value: &f64, unit: &str| Cell::Figures(format!("{}\u{a0}{unit}", significant(*value, 4)));
    match load {
        Load::Area(pressure) => (amount(pressure, "kN/m²"), everywhere()),
        Load::Patch { pressure, over } => (amount(pressure, "kN/m²"), corners(over)),
        Load::Line { intensity, from, to } => (amount(intensity, "kN/m"), ends(*from, *to)),
        Load::Point { force, at, size } => {
            let area = size.map(|size| format!("; {} cm", shape(&Shape::Rectangle(size))));
            (amount(force, "kN"), Cell::Figures(point(*at) + &area.unwrap_or_default()))
        }
        Load::Moment { mx, my, at, .. } => {
            (Cell::Figures(format!("Mx = {mx:.1}; My = {my:.1} kN.m")), Cell::Figures(point(*at)))
        }
        Load::AtColumn { column, n, mx, my } => (
            Cell::Figures(format!("N = {n:.1} kN; Mx = {mx:.1}; My = {my:.1} kN.m")),
            Cell::text(&floor.columns[*column].name),
        ),
        Load::SelfWeight => (Cell::text(("own weight", "peso próprio")), everywhere()),
        other => (Cell::Text(unworded(other)), Cell::Empty),
    }
}
