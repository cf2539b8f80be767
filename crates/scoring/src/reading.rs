//! Rows of a table as tests, with what had to be assumed and which rows could not be used.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use base::shear::{GivenShearSteel, ShearKind, ShearLayout};
use base::{Phrase, Point, Stress, phrase};
use input::{InputError, Problem, Row, Table, plain_name, suggest};
use punching::research::Specimen;
use punching::{FibreShape, Footprint};

use crate::fields::Mapping;
use crate::{LeftOut, Options, fields};

/// The heading, which no table need have, under which filters and groups find a table's name.
const SOURCE: &str = "source";

pub(crate) struct Dataset {
    pub name: String,
    pub credit: &'static str,
    /// Known for the whole table, though it has no such column.
    pub aggregate_size: Option<f64>,
    pub table: Table,
}

impl Dataset {
    /// A row's text under a heading; empty if this table lacks it.
    fn cell<'a>(&'a self, row: &'a Row, heading: &str) -> &'a str {
        match self.table.headings.iter().position(|own| own.is(heading)) {
            Some(column) => row.text(column),
            None if heading.eq_ignore_ascii_case(SOURCE) => &self.name,
            None => "",
        }
    }
}

pub(crate) struct Test {
    pub name: String,
    pub series: String,
    pub source: String,
    pub line: usize,
    pub group: Option<String>,
    pub load: f64,
    pub specimen: Specimen,
    pub footprint: Footprint,
    /// Its area is unknown where neither that nor the count in a ring is given.
    pub steel: Option<GivenShearSteel>,
}

#[derive(Default)]
pub(crate) struct Tests {
    pub usable: Vec<Test>,
    pub left_out: Vec<LeftOut>,
    pub filtered_out: usize,
    /// Once for each row that needed it.
    pub assumptions: Vec<Phrase>,
}

pub(crate) fn read(
    datasets: &[Dataset],
    mapping: &Mapping,
    options: &Options,
) -> Result<Tests, InputError> {
    let headings = || datasets.iter().flat_map(|dataset| &dataset.table.headings);
    for wanted in options.filters.iter().map(|filter| &filter.heading).chain(&options.group) {
        if !wanted.eq_ignore_ascii_case(SOURCE) && !headings().any(|heading| heading.is(wanted)) {
            let help =
                suggest(wanted, headings().map(|heading| heading.text.as_str()).chain([SOURCE]));
            return Err(InputError::new(
                "",
                [Problem::new(phrase!(
                    "no column is headed `{wanted}`",
                    "nenhuma coluna tem o cabeçalho `{wanted}`"
                ))
                .help(help)],
            ));
        }
    }
    let mut tests = Tests::default();
    for dataset in datasets {
        let (table, columns) = mapping.apply(&dataset.table)?;
        let mut problems = Vec::new();
        let before = tests.usable.len();
        for row in &table.rows {
            if !options
                .filters
                .iter()
                .all(|filter| filter.holds(dataset.cell(row, &filter.heading)))
            {
                tests.filtered_out += 1;
                continue;
            }
            let mut reader = Reader {
                dataset,
                table: &table,
                columns: &columns,
                mapping,
                row,
                assumed: Vec::new(),
            };
            match reader.test(options.group.as_deref()) {
                Ok(test) => {
                    tests.usable.push(test);
                    tests.assumptions.append(&mut reader.assumed);
                }
                Err(problem) => {
                    let name = reader.name();
                    let source = dataset.name.clone();
                    tests.left_out.push(LeftOut {
                        name,
                        source,
                        line: row.line(),
                        reason: problem.reason(),
                    });
                    problems.extend(problem.unreadable());
                }
            }
        }
        // A wrong unit spoils every row, and is the table's fault rather than a row's.
        if tests.usable.len() == before {
            table.refuse(problems.into_iter().take(3).collect())?;
        }
    }
    if tests.usable.is_empty() {
        let why = tests.left_out.first().map_or(
            phrase!("the filters pass no row", "nenhuma linha passa pelos filtros"),
            |row| row.reason.clone(),
        );
        return Err(InputError::new(
            "",
            [Problem::new(
                phrase!("there is no test to score: {why}", "não há ensaio a avaliar: {why}"; why),
            )],
        ));
    }
    Ok(tests)
}

enum Unusable {
    Cell(Problem),
    Slab(Phrase),
}

impl Unusable {
    fn reason(&self) -> Phrase {
        match self {
            Self::Cell(problem) => phrase!("a cell cannot be read", "uma célula não pôde ser lida")
                .join(": ", &problem.in_full()),
            Self::Slab(reason) => reason.clone(),
        }
    }

    fn unreadable(self) -> Option<Problem> {
        if let Self::Cell(problem) = self { Some(problem) } else { None }
    }
}

struct Reader<'a> {
    dataset: &'a Dataset,
    table: &'a Table,
    columns: &'a [(&'static str, usize)],
    mapping: &'a Mapping,
    row: &'a Row,
    assumed: Vec<Phrase>,
}

impl Reader<'_> {
    fn column(&self, field: &str) -> Option<usize> {
        self.columns.iter().find(|(name, _)| *name == field).map(|(_, column)| *column)
    }

    fn text(&self, field: &str) -> &str {
        let cell =
            self.column(field).map(|column| self.row.text(column)).filter(|text| !text.is_empty());
        cell.or(self.mapping.assumed(field)).unwrap_or_default()
    }

    fn name(&self) -> String {
        Some(self.text("specimen").to_owned())
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| format!("line {}", self.row.line()))
    }

    fn assume(&mut self, field: &str, value: &str) {
        self.assumed.push(Phrase::new(format!("{field} = {value}"), format!("{field} = {value}")));
    }

    /// From the row, or else as the mapping assumes it.
    fn number(&mut self, field: &str) -> Result<Option<f64>, Unusable> {
        let Some(measure) = fields::measure(field) else { return Ok(None) };
        let cell = self.column(field).map(|column| self.table.quantity(self.row, column, measure));
        if let Some(value) = cell.transpose().map_err(Unusable::Cell)?.flatten() {
            return Ok(Some(value));
        }
        let assumed = self.mapping.assumed(field);
        assumed.inspect(|text| self.assume(field, text));
        Ok(assumed.and_then(|text| measure.parse(text).ok()))
    }

    fn required(&mut self, field: &str) -> Result<f64, Unusable> {
        self.number(field)?.ok_or_else(|| {
            Unusable::Slab(phrase!("`{field}` is blank", "`{field}` está em branco"))
        })
    }

    /// `default` is told as `told` in the list of assumptions.
    fn or(&mut self, field: &str, default: f64, told: &str) -> Result<f64, Unusable> {
        Ok(self.number(field)?.filter(|&value| value > 0.0).unwrap_or_else(|| {
            self.assume(field, told);
            default
        }))
    }

    fn test(&mut self, group: Option<&str>) -> Result<Test, Unusable> {
        let load = self.required("load")?;
        let depth = self.required("depth")?;
        let fc = self.required("fc")?;
        let rho = self.required("rho")?;
        if rho == 0.0 {
            return Err(Unusable::Slab(phrase!(
                "it has no flexural steel",
                "não tem armadura de flexão"
            )));
        }
        let (footprint, column) = self.footprint()?;
        let side = self.number("slab")?;
        let radius = match (self.number("support_span")?, side) {
            (Some(span), _) => self.number("support_radius")?.unwrap_or(span / 2.0),
            (_, Some(side)) => self.or("support_radius", side / 2.0, "slab / 2")?,
            _ => self.or("support_radius", column / 2.0 + 7.0 * depth, "column / 2 + 7 d")?,
        };
        let mut specimen = Specimen::new(depth, column, Stress::from_kpa(fc), rho, radius);
        specimen.side = side;
        specimen.thickness = self.or("thickness", specimen.thickness, "d + 25 mm")?;
        if specimen.thickness <= depth {
            return Err(Unusable::Slab(phrase!(
                "its depth is not less than its thickness",
                "a altura útil não é menor que a espessura"
            )));
        }
        specimen.fy = Stress::from_kpa(self.or("fy", specimen.fy.kpa(), "500 MPa")?);
        specimen.es = Stress::from_kpa(self.or("es", specimen.es.kpa(), "200 GPa")?);
        let aggregate = self.dataset.aggregate_size.unwrap_or(specimen.aggregate_size);
        specimen.aggregate_size =
            self.or("aggregate_size", aggregate, &format!("{:.0} mm", aggregate * 1e3))?;
        specimen.lightweight = matches!(
            plain_name(self.text("lightweight")).as_str(),
            "yes" | "y" | "true" | "1" | "sim"
        );
        self.fibres(&mut specimen)?;
        Ok(Test {
            name: self.name(),
            series: self.text("series").to_owned(),
            source: self.dataset.name.clone(),
            line: self.row.line(),
            group: group.map(|heading| self.dataset.cell(self.row, heading).to_owned()),
            steel: self.steel(depth)?,
            load,
            specimen,
            footprint,
        })
    }

    /// The column, and the side of the square with its perimeter.
    fn footprint(&mut self) -> Result<(Footprint, f64), Unusable> {
        let first = self.required("column")?;
        let second = self.number("column_2")?.filter(|&side| side > 0.0);
        let rectangle = |second: f64| {
            (Footprint::rectangle(Point::ZERO, Point::new(first, second)), first.midpoint(second))
        };
        match (plain_name(self.text("column_shape")).as_str(), second) {
            // `k` and `q` are the German initials, as in Siburg's (2014) table.
            ("round" | "circle" | "circular" | "c" | "k", _) => {
                Ok((Footprint::Circle { centre: Point::ZERO, diameter: first }, FRAC_PI_4 * first))
            }
            ("square" | "quadrado" | "s" | "q", _) => Ok(rectangle(first)),
            ("rectangle" | "rectangular" | "retangular" | "r" | "", Some(second)) => {
                Ok(rectangle(second))
            }
            ("", None) => {
                self.assume("column_shape", "square");
                Ok(rectangle(first))
            }
            _ => Err(Unusable::Slab(phrase!(
                "its column is not round, square, or a rectangle with both sides given",
                "o pilar não é circular, quadrado, nem retangular com os dois lados dados"
            ))),
        }
    }

    fn fibres(&mut self, specimen: &mut Specimen) -> Result<(), Unusable> {
        specimen.fibre_volume = self.number("fibre_volume")?.unwrap_or(0.0);
        let residual = self.number("fr1")?.zip(self.number("fr3")?).filter(|(fr1, _)| *fr1 > 0.0);
        specimen.residual =
            residual.map(|(fr1, fr3)| (Stress::from_kpa(fr1), Stress::from_kpa(fr3)));
        if !specimen.has_fibres() {
            return Ok(());
        }
        specimen.fibre_aspect = self.number("fibre_aspect")?;
        specimen.fibre_length = self.or("fibre_length", specimen.fibre_length, "37 mm")?;
        specimen.fibre_shape = match plain_name(self.text("fibre_shape")).as_str() {
            "hooked" => FibreShape::Hooked,
            "crimped" => FibreShape::Crimped,
            "straight" | "plain" => FibreShape::Straight,
            _ => {
                self.assume("fibre_shape", "hooked");
                FibreShape::Hooked
            }
        };
        Ok(())
    }

    fn steel(&mut self, depth: f64) -> Result<Option<GivenShearSteel>, Unusable> {
        let kind = plain_name(self.text("reinforcement"));
        let rings = self.number("rings")?.unwrap_or(0.0);
        if matches!(kind.as_str(), "" | "none" | "no") && rings < 1.0 {
            return Ok(None);
        }
        let Some(spacing) =
            self.number("ring_spacing")?.filter(|&spacing| spacing > 0.0 && rings >= 1.0)
        else {
            return Err(Unusable::Slab(phrase!(
                "its shear reinforcement has no rings or no spacing",
                "a armadura de punção não tem linhas ou espaçamento"
            )));
        };
        let mut steel = GivenShearSteel::default();
        steel.rings = rings as usize;
        steel.spacing = spacing;
        steel.first = self.or("first_ring", depth / 2.0, "d / 2")?;
        steel.system.kind = if kind.contains("stud") || kind.contains("conector") {
            ShearKind::Studs
        } else {
            ShearKind::Stirrups
        };
        steel.system.layout =
            if matches!(plain_name(self.text("layout")).as_str(), "cross" | "cruz") {
                ShearLayout::Cross
            } else {
                ShearLayout::Radial
            };
        steel.area_per_ring = self.number("area_per_ring")?.filter(|&area| area > 0.0);
        steel.per_ring =
            self.number("per_ring")?.map(|count| count as usize).filter(|&count| count > 0);
        if steel.area_per_ring.is_some() || steel.per_ring.is_some() {
            steel.bar = self.number("bar")?;
            steel.system.angle = if kind.contains("inclin") {
                self.or("angle", FRAC_PI_4, "45°")?
            } else {
                self.number("angle")?.unwrap_or(FRAC_PI_2)
            };
        }
        Ok(Some(steel))
    }
}
