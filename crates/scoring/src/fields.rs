//! What a table of tests can say, and the mapping from its headings.

use base::phrase;
use input::measures::{
    ANGLE, BAR, CONCRETE_STRENGTH, COORDINATE, FORCE, NUMBER, SHARE, STEEL_AREA,
};
use input::{
    Document, Entry, FORMAT, Heading, InputError, Key, Kind, Measure, Problem, Table, suggest,
};

/// A field's names, the first of which is the manual's, and its measure if it is a number.
type Field = (&'static [&'static str], Option<Measure>);

const fn length(minimum: f64, maximum: f64) -> Option<Measure> {
    Some(COORDINATE.within(minimum, maximum))
}

const fn stress(minimum: f64, maximum: f64) -> Option<Measure> {
    Some(CONCRETE_STRENGTH.within(minimum, maximum))
}

const FIELDS: &[Field] = &[
    (&["specimen", "name", "slab_id", "laje", "id"], None),
    (&["series", "authors", "author", "reference", "serie"], None),
    (
        &["load", "v_test", "vu", "v_exp", "pu", "p_test", "failure_load", "carga"],
        Some(FORCE.within(0.1, 50_000.0)),
    ),
    (&["depth", "d"], length(0.005, 3.0)),
    (&["thickness", "h"], length(0.005, 3.0)),
    (&["column", "c", "c1", "pilar"], length(0.005, 5.0)),
    (&["column_2", "c2"], length(0.0, 5.0)),
    (&["column_shape", "col_shape", "shape"], None),
    (&["slab", "slab_side", "l"], length(0.1, 30.0)),
    (&["support_radius", "rq"], length(0.02, 15.0)),
    (&["support_span"], length(0.05, 30.0)),
    (&["fc", "fcm"], stress(5.0, 240.0)),
    (&["rho", "ρ"], Some(SHARE.within(0.0, 0.1))),
    (&["fy"], stress(150.0, 2000.0)),
    (&["es"], stress(30_000.0, 260_000.0)),
    (&["aggregate_size", "dg"], length(0.0, 0.08)),
    (&["lightweight"], None),
    (&["fibre_volume", "fiber_volume", "vf"], Some(SHARE.within(0.0, 0.06))),
    (&["fibre_aspect", "fiber_aspect"], Some(NUMBER.within(0.0, 300.0))),
    (&["fibre_length", "fiber_length", "lf"], length(0.0, 0.12)),
    (&["fibre_shape", "fiber_shape"], None),
    (&["fr1"], stress(0.0, 40.0)),
    (&["fr3"], stress(0.0, 40.0)),
    (&["reinforcement"], None),
    (&["layout"], None),
    (&["rings"], Some(NUMBER.within(0.0, 40.0))),
    (&["ring_spacing"], length(0.0, 1.0)),
    (&["first_ring"], length(0.0, 1.0)),
    (&["per_ring"], Some(NUMBER.within(0.0, 200.0))),
    (&["bar"], Some(BAR)),
    (&["area_per_ring"], Some(STEEL_AREA.within(0.0, 0.05))),
    (&["angle"], Some(ANGLE.within(30.0, 90.0))),
];

const KEYS: &[Key] = &[
    FORMAT,
    Key::optional("columns", Kind::Map(&Kind::Text), "The heading that holds each field."),
    Key::optional("units", Kind::Map(&Kind::Text), "A field's unit, where its heading has none."),
    Key::optional("assume", Kind::Map(&Kind::Text), "A field's value, where the table has none."),
];

pub(crate) fn measure(field: &str) -> Option<Measure> {
    FIELDS.iter().find(|(names, _)| names[0] == field).and_then(|(_, measure)| *measure)
}

pub(crate) struct Mapping(Entry);

/// A field, and the column that holds it.
type Placed = (&'static str, usize);

impl Mapping {
    pub fn read(source: &Document) -> Result<Self, InputError> {
        let (file, mut problems) = source.check(KEYS);
        let known = || FIELDS.iter().map(|(names, _)| names[0]);
        for (section, (field, value)) in ["columns", "units", "assume"]
            .into_iter()
            .flat_map(|key| file[key].pairs().iter().map(move |pair| (key, pair)))
        {
            if !known().any(|name| name == field) {
                problems.push(
                    value
                        .problem(phrase!(
                            "there is no field `{field}`",
                            "não existe o campo `{field}`"
                        ))
                        .help(suggest(field, known())),
                );
            } else if let Some(Err(problem)) = measure(field)
                .filter(|_| section == "assume")
                .map(|measure| measure.parse(value.word()))
            {
                problems.push(value.problem(problem.in_full()));
            }
        }
        source.refuse(problems).map(|()| Self(file))
    }

    fn get(&self, section: &str, field: &str) -> Option<&str> {
        let pair = self.0[section].pairs().iter().find(|(name, _)| name == field);
        pair.map(|(_, value)| value.word())
    }

    pub fn assumed(&self, field: &str) -> Option<&str> {
        self.get("assume", field)
    }

    pub fn knows(&self, heading: &Heading) -> bool {
        let mapped = self.0["columns"].pairs().iter().map(|(_, value)| value.word());
        let usual = FIELDS.iter().flat_map(|(names, _)| names.iter().copied());
        usual.chain(mapped).any(|name| heading.is(name))
    }

    /// The table with the mapping's units, and the column of each field that it has.
    pub fn apply(&self, table: &Table) -> Result<(Table, Vec<Placed>), InputError> {
        let mut table = table.clone();
        let mut columns = Vec::new();
        let mut problems = Vec::new();
        for (names, _) in FIELDS {
            let field = names[0];
            let mapped = self.get("columns", names[0]);
            let exact =
                table.headings.iter().position(|heading| Some(heading.text.as_str()) == mapped);
            let found = exact.map_or_else(
                || table.find(mapped.as_slice().first().map_or(*names, std::slice::from_ref)),
                |column| Ok(Some(column)),
            );
            match (found, mapped) {
                (Ok(Some(column)), _) => {
                    columns.push((field, column));
                    let unit = &mut table.headings[column].unit;
                    *unit = self.get("units", field).map(str::to_owned).or(unit.take());
                }
                (Ok(None), Some(heading)) => {
                    let help = suggest(
                        heading,
                        table.headings.iter().map(|heading| heading.text.as_str()),
                    );
                    problems.push(
                        Problem::new(phrase!(
                            "no column is headed `{heading}`",
                            "nenhuma coluna tem o cabeçalho `{heading}`"
                        ))
                        .at_key(format!("columns.{field}"))
                        .help(help),
                    );
                }
                (Ok(None), None) => {}
                (Err(problem), _) => problems.push(problem),
            }
        }
        for field in ["load", "depth", "column", "fc", "rho"] {
            if columns.iter().all(|(name, _)| *name != field)
                && self.assumed(field).is_none()
                && self.get("columns", field).is_none()
            {
                problems.push(
                    Problem::new(phrase!(
                        "no column gives `{field}`",
                        "nenhuma coluna dá `{field}`"
                    ))
                    .help(phrase!(
                        "name it with --set columns.{field}=HEADING",
                        "indique-a com --set columns.{field}=CABEÇALHO"
                    )),
                );
            }
        }
        table.refuse(problems).map(|()| (table, columns))
    }
}
