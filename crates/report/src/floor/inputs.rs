//! The report's record of what was given.

use base::{Language, Phrase, Point, phrase, plane};
use input::DefaultUsed;
use model::{
    Camber, Column, ColumnConnection, FarEnd, FittingPlace, Floor, Shape, Storey, WallConnection,
};

use super::report::FloorReport;
use super::tables::point;
use crate::layout::{Block, Cell, Section, Table, Words, significant, unworded};
use crate::remarks::defaults_table;

/// An outline with more corners than this is left to the plan.
const LISTED_CORNERS: usize = 24;
const NAME: (&str, &str) = ("Name", "Nome");

impl FloorReport<'_> {
    pub(super) fn inputs_section(self, language: Language) -> Section {
        let floor = self.floor;
        let values = Table::of(&self.results.values)
            .text(("Quantity", "Grandeza"), |value| &value.label)
            .cells(("Value", "Valor"), "", |v| {
                Cell::Figures(format!("{} = {} {}", v.symbol, significant(v.value, 4), v.unit))
            })
            .text(("Clause", "Item"), |value| value.clause);
        Section::new("inputs", ("Inputs", "Dados"))
            .on_new_sheet()
            .figure(self.formwork_plan(language))
            .with([Block::Beside(
                vec![Block::Table(slab(floor))],
                vec![Block::Table(options(floor))],
            )])
            .table(("Materials", "Materiais"), values.build())
            .table(("Outlines", "Contornos"), outlines(floor))
            .table(("Columns", "Pilares"), columns(&floor.columns))
            .table(("Walls", "Paredes"), walls(floor))
            .table(("Beams", "Vigas"), beams(floor))
            .table(
                ("What deflection can damage", "Elementos sensíveis às flechas"),
                fittings(floor),
            )
            .with(defaults_in_two_columns(&self.results.defaults))
    }
}

fn defaults_in_two_columns(defaults: &[DefaultUsed]) -> Vec<Block> {
    let (first, second) = defaults.split_at(defaults.len().div_ceil(2));
    let [left, right] = [first, second].map(|half| vec![Block::Table(defaults_table(half))]);
    let heading = Block::Heading(("Defaults used", "Valores padrão adotados").phrase());
    if defaults.is_empty() { Vec::new() } else { vec![heading, Block::Beside(left, right)] }
}

fn centimetres(length: f64) -> String {
    significant(length * 100.0, 4)
}

fn figures(text: String) -> Phrase {
    Phrase::new(&text, &text)
}

fn slab(floor: &Floor) -> Table {
    let slab = &floor.slab;
    let concrete = &floor.concrete;
    let fibres = concrete.fibres.as_ref().map(|fibres| {
        let dosage = fibres.dosage.map(|dosage| format!("{} kg/m³", significant(dosage, 3)));
        let aspect = fibres.aspect.map(|aspect| format!("lf/df = {}", significant(aspect, 3)));
        let tested = fibres
            .residual
            .map(|(r1, r3)| format!("fR1 = {:.2}; fR3 = {:.2} MPa", r1.mpa(), r3.mpa()));
        [dosage, aspect, tested].into_iter().flatten().collect::<Vec<_>>().join("; ")
    });
    let amount =
        |value: f64, unit: &str| Cell::Figures(format!("{} {unit}", significant(value, 4)));
    Table::facts([
        (("slab", "laje").phrase(), Cell::Text(section(slab.section))),
        (("cover", "cobrimento").phrase(), amount(slab.cover * 1e3, "mm")),
        (
            ("x bars' direction", "direção das barras x").phrase(),
            amount(slab.direction.to_degrees(), "°"),
        ),
        ("fck".phrase(), amount(concrete.fck.mpa(), "MPa")),
        ("fyk".phrase(), amount(floor.steel.fyk.mpa(), "MPa")),
        (("unit weight", "peso específico").phrase(), amount(concrete.unit_weight, "kN/m³")),
        ("Poisson".phrase(), amount(concrete.poisson, "")),
        (("fibres", "fibras").phrase(), fibres.map_or(Cell::Empty, Cell::Figures)),
    ])
}

fn options(floor: &Floor) -> Table {
    let deflection = &floor.deflection;
    let steel = &floor.reinforcement;
    let camber = match deflection.camber {
        Camber::Auto => ("as each panel needs", "conforme cada painel").phrase(),
        Camber::Given(rise) => figures(format!("{} mm", significant(rise * 1e3, 3))),
        Camber::None => ("none", "nenhuma").phrase(),
        other => unworded(other),
    };
    let when = |holds: bool, cell: Cell| if holds { cell } else { Cell::Empty };
    let extra = |share: f64| {
        when(share > 0.0, Cell::Figures(format!("{} %", significant(share * 100.0, 3))))
    };
    let measured = floor.concrete.measured;
    let number = |value: Option<f64>| {
        value.map_or(Cell::Empty, |value| Cell::Figures(significant(value, 3)))
    };
    let yes = |holds: bool| when(holds, Cell::text(("yes", "sim")));
    let parameters = floor
        .punching
        .parameters
        .iter()
        .map(|(name, value)| (name.phrase(), Cell::Figures(value.to_string())));
    let facts = [
        (("floor's code", "norma do pavimento").phrase(), Cell::text(floor.code.title())),
        (
            ("punching code", "norma de punção").phrase(),
            Cell::text(floor.punching_code.unwrap_or(floor.code).title()),
        ),
        (
            ("props come out at", "retirada do escoramento").phrase(),
            Cell::Text(phrase!("{n:.0} days", "{n:.0} dias", n = deflection.loaded_at)),
        ),
        (("camber", "contraflecha").phrase(), Cell::Text(camber)),
        (("humidity", "umidade").phrase(), extra(deflection.humidity)),
        (
            ("estimate's creep and shrinkage", "fluência e retração da estimativa").phrase(),
            Cell::text(if deflection.creep_model == model::CreepModel::Nbr6118 {
                ("NBR 6118, annex A", "NBR 6118, anexo A")
            } else {
                ("EN 1992-1-1, annex B", "EN 1992-1-1, anexo B")
            }),
        ),
        (
            ("measured fct, MPa", "fct medida, MPa").phrase(),
            number(measured.tensile_strength.map(|own| own.mpa())),
        ),
        (("measured creep", "fluência medida").phrase(), number(measured.creep)),
        (
            ("measured shrinkage, ‰", "retração medida, ‰").phrase(),
            number(measured.shrinkage.map(|own| own * 1e3)),
        ),
        (
            ("construction load", "carga de construção").phrase(),
            deflection.construction_load.map_or(Cell::Empty, |n| {
                Cell::Text(phrase!("{n} × own weight", "{n} × peso próprio"))
            }),
        ),
        (
            ("total from the rare load", "total pela combinação rara").phrase(),
            yes(deflection.rare_total),
        ),
        (
            ("Branson's exponent", "expoente de Branson").phrase(),
            Cell::Figures(deflection.exponent.to_string()),
        ),
        (("extra top steel", "acréscimo de aço superior").phrase(), extra(steel.extra_top)),
        (("extra bottom steel", "acréscimo de aço inferior").phrase(), extra(steel.extra_bottom)),
        (
            ("slab gives global stability", "laje garante a estabilidade global").phrase(),
            yes(floor.punching.global_stability),
        ),
    ];
    Table::facts(facts.into_iter().chain(parameters))
}

fn section(section: model::Section) -> Phrase {
    let h = centimetres(section.thickness);
    match section.ribs.map(|ribs| [ribs.width, ribs.spacing, ribs.topping].map(centimetres)) {
        None => phrase!("solid, h = {h} cm", "maciça, h = {h} cm"),
        Some([width, spacing, topping]) => phrase!(
            "h = {h} cm, ribs of {width} cm every {spacing} cm, topping {topping} cm",
            "h = {h} cm, nervuras de {width} cm a cada {spacing} cm, capa de {topping} cm"
        ),
    }
}

pub(super) fn corners(ring: &[Point]) -> Cell {
    if ring.len() > LISTED_CORNERS {
        return Cell::Text(phrase!(
            "{n} corners: see the plan",
            "{n} vértices: ver a planta",
            n = ring.len()
        ));
    }
    Cell::Figures(
        ring.iter()
            .map(|&corner| point(corner).replace(' ', "\u{a0}"))
            .collect::<Vec<_>>()
            .join(" "),
    )
}

pub(super) fn ends(from: Point, to: Point) -> Cell {
    Cell::Figures(format!("{} – {}", point(from), point(to)))
}

fn outlines(floor: &Floor) -> Table {
    let slab = &floor.slab;
    let edge = [(("edge", "borda").phrase(), Phrase::default(), &slab.outline)];
    let openings = slab
        .openings
        .iter()
        .map(|o| ((&o.name).phrase(), ("opening", "abertura").phrase(), &o.outline));
    let zones =
        slab.zones.iter().map(|zone| ((&zone.name).phrase(), section(zone.section), &zone.outline));
    Table::of(edge.into_iter().chain(openings).chain(zones))
        .text(NAME, |row| row.0.clone())
        .text(("What", "Tipo"), |row| row.1.clone())
        .cells(("Corners", "Vértices"), "m", |row| corners(row.2))
        .build()
}

pub(super) fn shape(shape: &Shape) -> String {
    let sides = |size: Point| format!("{}×{}", centimetres(size.x), centimetres(size.y));
    match shape {
        Shape::Rectangle(size) => sides(*size),
        Shape::Circle(diameter) => format!("ø{}", centimetres(*diameter)),
        // Any other section is told by the box around it.
        polygon => {
            let (low, high) = plane::bounds(polygon.ring());
            format!("[{}]", sides(high - low))
        }
    }
}

fn storey(storey: Storey) -> Cell {
    let height =
        |height: Option<f64>| height.map_or("–".to_owned(), |height| format!("{height:.2}"));
    let factor = if storey.far_end == FarEnd::Pinned { 3.0 } else { 4.0 } * storey.stiffness_factor;
    Cell::Figures(format!(
        "{} / {}; {} EI/H",
        height(storey.below),
        height(storey.above),
        significant(factor, 3)
    ))
}

const STOREY: (&str, &str) = ("Below / above", "Abaixo / acima");
const CONNECTION: (&str, &str) = ("Connection", "Ligação");

fn columns(columns: &[Column]) -> Table {
    let head = |column: &&Column| {
        let Some(head) = &column.head else { return Phrase::default() };
        let size = format!("{}, h = {}", shape(&head.shape), centimetres(head.thickness));
        head.kind.label().join(" ", &Phrase::new(&size, size.replace('.', ",")))
    };
    let is_pinned = |column: &Column| column.connection == ColumnConnection::Pinned;
    Table::of(columns)
        .text(NAME, |column| &column.name)
        .number("x", "m", 3, |column| column.at.x)
        .number("y", "m", 3, |column| column.at.y)
        .cells(("Section", "Seção"), "cm", |column| Cell::Figures(shape(&column.shape)))
        .number(("Rotation", "Rotação"), "°", 1, |column| {
            Some(column.rotation.to_degrees()).filter(|&angle| angle != 0.0)
        })
        .text(CONNECTION, |column| column.connection.label())
        .cells(
            STOREY,
            "m",
            |column| if is_pinned(column) { Cell::Empty } else { storey(column.storey) },
        )
        .text(("Head, cm", "Reforço, cm"), head)
        .build()
}

fn walls(floor: &Floor) -> Table {
    Table::of(&floor.walls)
        .text(NAME, |wall| &wall.name)
        .cells(("Ends", "Extremos"), "m", |wall| ends(wall.from, wall.to))
        .number(("Thickness", "Espessura"), "cm", 1, |wall| wall.thickness * 100.0)
        .text(CONNECTION, |wall| wall.connection.label())
        .cells(STOREY, "m", |wall| {
            if wall.connection == WallConnection::Rigid { storey(wall.storey) } else { Cell::Empty }
        })
        .build()
}

fn beams(floor: &Floor) -> Table {
    Table::of(&floor.beams)
        .text(NAME, |beam| &beam.name)
        .cells(("Ends", "Extremos"), "m", |beam| ends(beam.from, beam.to))
        .number(("Width", "Largura"), "cm", 1, |beam| beam.width * 100.0)
        .number(("Depth", "Altura"), "cm", 1, |beam| beam.depth * 100.0)
        .number(("Torsion counted", "Torção considerada"), "%", 0, |beam| {
            beam.torsion_factor * 100.0
        })
        .build()
}

pub(super) fn everywhere() -> Cell {
    Cell::text(("the whole slab", "toda a laje"))
}

fn fittings(floor: &Floor) -> Table {
    Table::of(&floor.deflection.fittings)
        .text(NAME, |fitting| &fitting.name)
        .text(("Kind", "Tipo"), |fitting| fitting.kind.label())
        .number(("Built at, days", "Execução, dias"), "", 0, |fitting| fitting.built_at)
        .cells(("Where", "Local"), "m", |fitting| match &fitting.place {
            FittingPlace::Along(from, to) => ends(*from, *to),
            FittingPlace::Over(outline) => corners(outline),
            FittingPlace::Everywhere => everywhere(),
            other => Cell::Text(unworded(other)),
        })
        .build()
}
