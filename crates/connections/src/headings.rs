//! The headings of a table of forces, and the reading of its cells.

use base::{Phrase, phrase};
use input::{Heading, InputError, Measure, Problem, Row, Table, plain_name, suggestion};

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
    &["n", "nd", "ned", "ved", "vu", "fsd", "fz", "p", "axial", "normal"],
    &["mx", "mxd", "mdx"],
    &["my", "myd", "mdy"],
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

pub(crate) fn is_known(heading: &Heading) -> bool {
    FIELDS.iter().copied().flatten().any(|name| heading.is(name))
}

/// A table whose columns have been found. Problems gather until [`Self::finish`].
pub(crate) struct Sheet<'a> {
    table: &'a Table,
    /// Without a spreadsheet's row of totals.
    pub rows: Vec<&'a Row>,
    columns: Vec<(&'static str, usize)>,
    pub problems: Vec<Problem>,
}

impl<'a> Sheet<'a> {
    pub fn new(table: &'a Table, warnings: &mut Vec<Phrase>) -> Result<Self, InputError> {
        let mut sheet = Self { table, rows: Vec::new(), columns: Vec::new(), problems: Vec::new() };
        for names in FIELDS {
            match table.find(names) {
                Ok(found) => sheet.columns.extend(found.map(|column| (names[0], column))),
                Err(problem) => sheet.problems.push(problem),
            }
        }
        table.refuse(std::mem::take(&mut sheet.problems))?;
        let unread = table.headings.iter().enumerate().filter(|(index, heading)| {
            !heading.text.is_empty() && sheet.columns.iter().all(|(_, column)| column != index)
        });
        for (_, Heading { text, name, .. }) in unread {
            // A misspelt edge would make an edge column interior, so a near miss is refused.
            let help = suggestion(
                name,
                FIELDS.iter().map(|names| names[0]).filter(|field| !sheet.has(field)),
            );
            if name.len() >= 4 && help.starts_with("did you mean") {
                sheet
                    .problems
                    .push(Problem::new("this heading is not known").at_key(text).help(help));
            }
            warnings.push(phrase!(
                "the table's column `{text}` is not used",
                "a coluna `{text}` da tabela não foi usada"
            ));
        }
        let is_total = |row: &&Row| {
            ["total", "totals", "totais", "sum", "soma"]
                .contains(&plain_name(sheet.text(row, "column")).as_str())
        };
        let (totals, rows): (Vec<&Row>, _) = table.rows.iter().partition(is_total);
        sheet.rows = rows;
        if sheet.rows.is_empty() {
            sheet.problems.push(Problem::new("the table has only totals"));
        }
        for line in table.remarks.iter().chain(totals).map(Row::line) {
            warnings.push(phrase!(
                "line {line} of the table is taken as a remark",
                "a linha {line} da tabela foi tomada como comentário"
            ));
        }
        Ok(sheet)
    }

    fn column(&self, field: &str) -> Option<usize> {
        self.columns.iter().find(|(name, _)| *name == field).map(|(_, column)| *column)
    }

    pub fn has(&self, field: &str) -> bool {
        self.column(field).is_some()
    }

    pub fn require(&mut self, fields: &[&str]) -> Result<(), InputError> {
        for field in
            fields.iter().filter(|field| self.columns.iter().all(|(name, _)| name != *field))
        {
            let problem = Problem::new(format!("no column is headed `{field}`"));
            self.problems.push(
                problem.help("the plainest table has the headings column,case,n_kn,mx_knm,my_knm"),
            );
        }
        self.finish()
    }

    pub fn text<'r>(&self, row: &'r Row, field: &str) -> &'r str {
        self.column(field).map_or("", |column| row.text(column))
    }

    /// A cell that may be blank, in a column that may be absent.
    pub fn optional(&mut self, row: &Row, field: &str, measure: Measure) -> Option<f64> {
        let read = self.table.quantity(row, self.column(field)?, measure);
        read.unwrap_or_else(|problem| {
            self.problems.push(problem);
            Some(f64::NAN)
        })
    }

    /// A force or moment: zero if its column is absent, but never blank.
    pub fn force(&mut self, row: &Row, field: &str, measure: Measure) -> f64 {
        let value = self.optional(row, field, measure);
        if value.is_none() && self.has(field) {
            self.problems.push(
                row.problem("the cell is blank").at_key(field).help("write 0 if there is none"),
            );
        }
        value.unwrap_or(0.0)
    }

    pub fn finish(&mut self) -> Result<(), InputError> {
        self.table.refuse(std::mem::take(&mut self.problems))
    }
}
