//! The headings of a table of forces.

use base::phrase;
use input::{Dimension, Heading, Problem, Table, nearest};

use super::position::Position;

/// Each field, by the name that the manual uses and then by its other names.
const FIELDS: &[&[&str]] = &[
    &["column", "connection", "name", "pilar", "label", "support", "apoio", "nome"],
    &[
        "case",
        "combination",
        "combo",
        "load_case",
        "output_case",
        "load_case_combo",
        "combinacao",
        "caso",
        "carregamento",
    ],
    &["step", "step_type"],
    &["n", "fz", "p", "axial", "normal"],
    &["mx"],
    &["my"],
    &["storey", "story", "level", "floor", "pavimento", "andar", "lance"],
    &["end", "location", "extremidade", "posicao"],
    &["kind", "tipo"],
    &["n_top", "n_topo"],
    &["mx_top", "mx_topo"],
    &["my_top", "my_topo"],
    &["n_bottom", "n_foot", "n_base"],
    &["mx_bottom", "mx_foot", "mx_base"],
    &["my_bottom", "my_foot", "my_base"],
    &["cx", "size_x", "bx"],
    &["cy", "size_y", "by"],
    &["diameter", "diametro"],
    &["rotation", "rotacao"],
    &["position"],
    &["edge_west"],
    &["edge_east"],
    &["edge_south"],
    &["edge_north"],
    &["thickness", "h", "espessura"],
    &["depth", "d", "altura_util"],
    &["cover", "cobrimento"],
    &["rho", "ρ", "taxa"],
    &["rho_x", "ρx"],
    &["rho_y", "ρy"],
    &["fck"],
    &["fyk"],
    &["aggregate_size", "dg"],
    &["span_x", "lx"],
    &["span_y", "ly"],
    &["beta", "β"],
];

/// The names that say that a force is factored. They prevail over the plain ones.
const FACTORED: &[(&str, &[&str])] = &[
    ("n", &["nd", "ned", "nsd", "ved", "vsd", "vu", "pu", "fsd"]),
    ("mx", &["mxd", "mdx", "mux", "medx", "msdx"]),
    ("my", &["myd", "mdy", "muy", "medy", "msdy"]),
];
const CHARACTERISTIC: &[&str] = &["nk", "nsk", "fk", "pk", "vk", "fzk"];

fn factored_names(field: &str) -> &'static [&'static str] {
    FACTORED.iter().find(|(own, _)| *own == field).map_or(&[], |(_, names)| names)
}

fn is_field(heading: &Heading, names: &[&str]) -> bool {
    factored_names(names[0]).iter().chain(names).any(|name| heading.is(name))
}

pub(super) fn is_known(heading: &Heading) -> bool {
    FIELDS.iter().any(|names| is_field(heading, names))
}

/// Whether a sheet names columns and gives their forces.
pub(super) fn suffice(headings: &[Heading]) -> bool {
    let has = |field: &str| {
        let names = FIELDS.iter().filter(|names| names[0] == field);
        names.into_iter().any(|names| headings.iter().any(|heading| is_field(heading, names)))
    };
    has("column") && (has("n") || has("n_top"))
}

/// The column of each field that a table has.
pub(super) struct Columns(pub Vec<(&'static str, usize)>);

impl Columns {
    pub fn find(table: &Table) -> Result<Self, Vec<Problem>> {
        let mut columns = Self(Vec::new());
        let mut problems = Vec::new();
        for names in FIELDS {
            match table.find(&[factored_names(names[0]), names].concat()) {
                Ok(found) => columns.0.extend(found.map(|column| (names[0], column))),
                Err(problem) => problems.push(problem),
            }
        }
        columns.find_position(table);
        if problems.is_empty() {
            problems.extend(columns.unread(table).filter_map(|heading| columns.misread(heading)));
            problems.extend(columns.missing(table));
        }
        if problems.is_empty() { Ok(columns) } else { Err(problems) }
    }

    pub fn get(&self, field: &str) -> Option<usize> {
        self.0.iter().find(|(name, _)| *name == field).map(|(_, column)| *column)
    }

    pub fn has(&self, field: &str) -> bool {
        self.get(field).is_some()
    }

    pub fn has_end_forces(&self) -> bool {
        self.has("n_top") || self.has("end")
    }

    /// The fields that hold moments.
    pub fn moments(&self) -> &'static [&'static str] {
        if self.has("n_top") {
            &["mx_top", "my_top", "mx_bottom", "my_bottom"]
        } else {
            &["mx", "my"]
        }
    }

    pub fn is_factored(&self, table: &Table) -> bool {
        let heading = self.get("n").map(|column| &table.headings[column]);
        heading.is_some_and(|heading| factored_names("n").iter().any(|name| heading.is(name)))
    }

    pub fn unread<'a>(&self, table: &'a Table) -> impl Iterator<Item = &'a Heading> {
        let is_read = |column: usize| self.0.iter().any(|(_, own)| *own == column);
        let headings = table.headings.iter().enumerate();
        let unread =
            headings.filter(move |(column, heading)| !heading.text.is_empty() && !is_read(*column));
        unread.map(|(_, heading)| heading)
    }

    /// Positions go under many headings, so they are known by their words.
    fn find_position(&mut self, table: &Table) {
        let may_hold = |column: &usize| {
            self.0.iter().all(|(field, own)| own != column || ["end", "kind"].contains(field))
        };
        let holds_positions = |&column: &usize| {
            let cells =
                table.rows.iter().map(|row| row.text(column)).filter(|text| !text.is_empty());
            let (named, others): (Vec<&str>, Vec<&str>) =
                cells.partition(|text| text.len() < 30 && Position::named(text).is_some());
            named.len() > others.len()
        };
        let found = (0..table.headings.len()).filter(may_hold).find(holds_positions);
        if let Some(column) = found.filter(|_| !self.has("position")) {
            self.0.retain(|(_, own)| *own != column);
            self.0.push(("position", column));
        }
    }

    /// Passing over a misspelt edge would make a column interior, and over a moment would lose it.
    fn misread(&self, heading: &Heading) -> Option<Problem> {
        let absent = FIELDS.iter().map(|names| names[0]).filter(|field| !self.has(field));
        let meant = nearest(&heading.name, absent).filter(|_| heading.name.len() >= 4);
        let is_a_moment =
            heading.unit.as_ref().and_then(|unit| Dimension::Moment.factor(unit)).is_some();
        let is_torsion = ["t", "mz", "mt"].iter().any(|name| heading.is(name));
        let lacking = self.moments().iter().find(|field| !self.has(field));
        let help = match (meant, lacking.filter(|_| is_a_moment && !is_torsion)) {
            (Some(field), _) => phrase!("did you mean `{field}`?", "você quis dizer `{field}`?"),
            (None, Some(field)) => phrase!(
                "it holds a moment and `{field}` is missing: head the moments mx and my, or remove it",
                "ela traz um momento e falta `{field}`: chame os momentos de mx e my, ou apague-a"
            ),
            (None, None) => return None,
        };
        let unknown = phrase!("this heading is not known", "este cabeçalho não é conhecido");
        Some(Problem::new(unknown).at_key(&heading.text).help(help))
    }

    fn missing(&self, table: &Table) -> Vec<Problem> {
        let needed: &[&str] =
            if self.has("n_top") { &["column", "n_bottom"] } else { &["column", "n"] };
        let is_characteristic =
            |heading: &&Heading| CHARACTERISTIC.iter().any(|name| heading.is(name));
        let help = match table.headings.iter().find(is_characteristic) {
            Some(Heading { text, .. }) => phrase!(
                "`{text}` is a characteristic force: give design forces under `nd`, or the load cases under `case` and `n`",
                "`{text}` é uma força característica: dê as forças de cálculo em `nd`, ou os casos de carga em `case` e `n`"
            ),
            None => phrase!(
                "the plainest table has the headings column,case,n_kn,mx_knm,my_knm",
                "a tabela mais simples tem os cabeçalhos column,case,n_kn,mx_knm,my_knm"
            ),
        };
        let absent = needed.iter().filter(|field| !self.has(field));
        absent.map(|field| no_column(field).help(help.clone())).collect()
    }
}

pub(super) fn no_column(field: &str) -> Problem {
    Problem::new(phrase!(
        "no column is headed `{field}`",
        "nenhuma coluna tem o cabeçalho `{field}`"
    ))
}
