//! A table with a row for each column and combination.

use std::collections::HashMap;

use base::{Phrase, Point, Stress, phrase};
use input::measures::*;
use input::{InputError, Measure, Row, plain_name};
use model::Shape;
use punching::Combination;

use crate::draft::{Boundary, Draft, SupportDraft};
use crate::headings::Sheet;
use crate::keys::{BETA, DEPTH, EDGE, RHO};

/// What a table says about one connection.
#[derive(Debug, Clone)]
pub(crate) struct Listed {
    pub column: String,
    pub storey: Option<String>,
    pub draft: Draft,
    pub combinations: Vec<Combination>,
    /// Its first row, for messages.
    pub row: Row,
    /// What the `position` column claims, if it is not interior.
    pub claims_an_edge: bool,
}

impl Listed {
    pub fn name(&self) -> String {
        self.storey
            .as_ref()
            .map_or(self.column.clone(), |storey| format!("{} @ {storey}", self.column))
    }
}

/// The rows of each connection, in the table's order, with its dimensions and no forces yet.
pub(crate) fn group<'a>(sheet: &mut Sheet<'a>) -> Vec<(Listed, Vec<&'a Row>)> {
    let mut groups: Vec<(Listed, Vec<&Row>)> = Vec::new();
    let mut places = HashMap::new();
    let mut column = "";
    let mut storey = "";
    for row in sheet.rows.clone() {
        // A spreadsheet often names a column on its first row alone.
        for (current, field) in [(&mut column, "column"), (&mut storey, "storey")] {
            *current =
                Some(sheet.text(row, field)).filter(|text| !text.is_empty()).unwrap_or(current);
        }
        if column.is_empty() {
            sheet.problems.push(row.problem("the row names no column"));
        }
        let place =
            *places.entry((column.to_lowercase(), storey.to_lowercase())).or_insert(groups.len());
        if place == groups.len() {
            let listed = Listed {
                column: column.to_owned(),
                storey: (!storey.is_empty()).then(|| storey.to_owned()),
                draft: Draft::default(),
                combinations: Vec::new(),
                row: row.clone(),
                claims_an_edge: false,
            };
            groups.push((listed, Vec::new()));
        }
        let (listed, rows) = &mut groups[place];
        let before = sheet.problems.len();
        let draft = dimensions(sheet, row);
        if let Some(field) =
            listed.draft.conflict(&draft).filter(|_| sheet.problems.len() == before)
        {
            let message = format!("`{field}` differs from an earlier row of {}", listed.name());
            sheet
                .problems
                .push(row.problem(message).help("give each connection one value, or another name"));
        }
        listed.draft = std::mem::take(&mut listed.draft).or(&draft);
        let position = plain_name(sheet.text(row, "position"));
        listed.claims_an_edge |=
            !(position.is_empty() || position.starts_with("int") || position.starts_with("cent"));
        rows.push(row);
    }
    groups
}

pub(crate) fn design_forces(
    sheet: &mut Sheet,
    warnings: &mut Vec<Phrase>,
) -> Result<Vec<Listed>, InputError> {
    sheet.require(&["column", "n"])?;
    warn_of_missing_moments(sheet, &["mx", "my"], warnings);
    let mut all = Vec::new();
    for (mut listed, rows) in group(sheet) {
        for row in rows {
            let name = Some(sheet.text(row, "case").to_owned()).filter(|name| !name.is_empty());
            let name = name.unwrap_or_else(|| format!("line {}", row.line()));
            let [n, mx, my] = [("n", FORCE), ("mx", MOMENT), ("my", MOMENT)]
                .map(|(field, measure)| sheet.force(row, field, measure));
            listed.combinations.push(Combination::new(name, n, mx, my));
        }
        all.push(listed);
    }
    if all.iter().flat_map(|listed| &listed.combinations).all(|combination| combination.n < 0.0) {
        warnings.push(phrase!(
            "every force in the table is negative, which means uplift: compression is positive here",
            "todas as forças da tabela são negativas, o que significa tração: aqui a compressão é positiva"
        ));
    }
    sheet.finish().map(|()| all)
}

pub(crate) fn warn_of_missing_moments(sheet: &Sheet, fields: &[&str], warnings: &mut Vec<Phrase>) {
    for field in fields.iter().filter(|field| !sheet.has(field)) {
        warnings.push(phrase!(
            "the table has no column `{field}`, so that moment is taken as zero",
            "a tabela não tem a coluna `{field}`; esse momento foi tomado como nulo"
        ));
    }
}

fn pair(sheet: &mut Sheet, row: &Row, [x, y]: [&str; 2], measure: Measure) -> Option<Point> {
    match (sheet.optional(row, x, measure), sheet.optional(row, y, measure)) {
        (Some(x), Some(y)) => Some(Point::new(x, y)),
        (None, None) => None,
        _ => {
            sheet.problems.push(row.problem(format!("`{x}` and `{y}` go together")));
            None
        }
    }
}

fn dimensions(sheet: &mut Sheet, row: &Row) -> Draft {
    let shape =
        match (pair(sheet, row, ["cx", "cy"], SECTION), sheet.optional(row, "diameter", SECTION)) {
            (Some(_), Some(_)) => {
                sheet.problems.push(row.problem("the column has both sides and a diameter"));
                None
            }
            (size, diameter) => size.map(Shape::Rectangle).or(diameter.map(Shape::Circle)),
        };
    let rotation = sheet.optional(row, "rotation", ANGLE).unwrap_or(0.0);
    let gaps = ["edge_west", "edge_east", "edge_south", "edge_north"]
        .map(|side| sheet.optional(row, side, EDGE));
    Draft {
        column: shape.map(|shape| (SupportDraft::Column(shape), rotation)),
        edges: gaps.iter().any(Option::is_some).then_some(Boundary::Edges(gaps)),
        thickness: sheet.optional(row, "thickness", THICKNESS),
        depth: sheet.optional(row, "depth", DEPTH),
        cover: sheet.optional(row, "cover", COVER),
        rho: pair(sheet, row, ["rho_x", "rho_y"], RHO)
            .or(sheet.optional(row, "rho", RHO).map(Point::splat)),
        fck: sheet.optional(row, "fck", CONCRETE_STRENGTH).map(Stress::from_kpa),
        fyk: sheet.optional(row, "fyk", STEEL_STRENGTH).map(Stress::from_kpa),
        aggregate_size: sheet.optional(row, "aggregate_size", AGGREGATE_SIZE),
        spans: pair(sheet, row, ["span_x", "span_y"], SPAN),
        beta: sheet.optional(row, "beta", BETA),
        ..Draft::default()
    }
}
