//! The cells of a table's rows, and the dimensions that they give.

use base::{Point, Stress, phrase};
use input::measures::*;
use input::{Measure, Problem, Row, Table, Taken};
use model::Shape;

use super::headings::Columns;
use crate::draft::{Boundary, Draft, SupportDraft};
use crate::keys::{BETA, DEPTH, EDGE, RHO};

/// Reads cells by field. Problems gather, so that all are told at once.
pub(super) struct Cells<'a> {
    table: &'a Table,
    /// A field's measure is known once it has been read as a number.
    pub taken: Vec<Taken<'static>>,
    pub problems: Vec<Problem>,
}

impl<'a> Cells<'a> {
    pub fn new(table: &'a Table, columns: &Columns) -> Self {
        let taken = columns.0.iter().map(|&(field, column)| (field, column, None)).collect();
        Self { table, taken, problems: Vec::new() }
    }

    fn place(&self, field: &str) -> Option<usize> {
        self.taken.iter().position(|(own, ..)| *own == field)
    }

    pub fn text<'r>(&self, row: &'r Row, field: &str) -> &'r str {
        self.place(field).map_or("", |place| row.text(self.taken[place].1))
    }

    /// A cell that may be blank, in a column that may be absent.
    pub fn optional(&mut self, row: &Row, field: &str, measure: Measure) -> Option<f64> {
        let place = self.place(field)?;
        self.taken[place].2 = Some(measure);
        self.table.quantity(row, self.taken[place].1, measure).unwrap_or_else(|problem| {
            self.problems.push(problem);
            Some(f64::NAN)
        })
    }

    /// A force or moment: zero if its column is absent, but never blank.
    pub fn force(&mut self, row: &Row, field: &str, measure: Measure) -> f64 {
        let value = self.optional(row, field, measure);
        if value.is_none() && self.place(field).is_some() {
            let blank = row.problem(phrase!("the cell is blank", "a célula está em branco"));
            let help = phrase!("write 0 if there is none", "escreva 0 se não houver");
            self.problems.push(blank.at_key(field).help(help));
        }
        value.unwrap_or(0.0)
    }

    fn pair(&mut self, row: &Row, [x, y]: [&str; 2], measure: Measure) -> Option<Point> {
        match (self.optional(row, x, measure), self.optional(row, y, measure)) {
            (Some(x), Some(y)) => Some(Point::new(x, y)),
            (None, None) => None,
            _ => {
                let problem = phrase!("`{x}` and `{y}` go together", "`{x}` e `{y}` andam juntos");
                self.problems.push(row.problem(problem));
                None
            }
        }
    }

    fn shape(&mut self, row: &Row) -> Option<Shape> {
        match (self.pair(row, ["cx", "cy"], SECTION), self.optional(row, "diameter", SECTION)) {
            (Some(_), Some(_)) => {
                self.problems.push(row.problem(phrase!(
                    "the column has both sides and a diameter",
                    "o pilar tem lados e também diâmetro"
                )));
                None
            }
            (size, diameter) => size.map(Shape::Rectangle).or(diameter.map(Shape::Circle)),
        }
    }

    pub fn dimensions(&mut self, row: &Row) -> Draft {
        let rotation = self.optional(row, "rotation", ANGLE).unwrap_or(0.0);
        let sides = ["edge_west", "edge_east", "edge_south", "edge_north"];
        let gaps = sides.map(|side| self.optional(row, side, EDGE));
        Draft {
            column: self.shape(row).map(|shape| (SupportDraft::Column(shape), rotation)),
            edges: gaps.iter().any(Option::is_some).then_some(Boundary::Edges(gaps)),
            thickness: self.optional(row, "thickness", THICKNESS),
            depth: self.optional(row, "depth", DEPTH),
            cover: self.optional(row, "cover", COVER),
            rho: (self.pair(row, ["rho_x", "rho_y"], RHO))
                .or(self.optional(row, "rho", RHO).map(Point::splat)),
            fck: self.optional(row, "fck", CONCRETE_STRENGTH).map(Stress::from_kpa),
            fyk: self.optional(row, "fyk", STEEL_STRENGTH).map(Stress::from_kpa),
            aggregate_size: self.optional(row, "aggregate_size", AGGREGATE_SIZE),
            spans: self.pair(row, ["span_x", "span_y"], SPAN),
            beta: self.optional(row, "beta", BETA),
            ..Draft::default()
        }
    }
}
