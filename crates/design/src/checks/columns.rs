//! Punching at columns.

use analysis::ColumnForces;
use base::{Code, Point, plane};
use concrete::Face;
use model::{Column, HeadKind, Shape};
use punching::{Combination, Connection, Footprint, Head, Position, Section, Support};
use rayon::prelude::*;

use super::Checker;
use super::connection::{Verdict, section_of};
use crate::subject::Subject;
use crate::{DesignForces, Results};

fn footprint(column: &Column, shape: &Shape, outline: Vec<Point>) -> Footprint {
    match *shape {
        Shape::Circle(diameter) => Footprint::Circle { centre: column.at, diameter },
        _ => Footprint::Polygon(outline),
    }
}

impl Subject<'_> {
    pub fn column_connection(
        &self,
        index: usize,
        section: Section,
        forces: impl Iterator<Item = (String, ColumnForces)>,
    ) -> Connection {
        let column = &self.drawn.columns[index];
        let mut connection = self.connection(
            Support::Column(footprint(column, &column.shape, column.outline())),
            section,
        );
        connection.shear_steel = column.shear_steel.clone();
        connection.combinations.extend(forces.map(|(name, local)| {
            let ColumnForces { n, mx, my } = self.axes.global_forces(local);
            Combination::new(name, n, mx, my)
        }));
        // From 2014 the collapse force may take γf = 1.2 (19.5.4), unless the user set the factors.
        let has_own =
            self.floor.combinations.iter().any(|given| given.state == model::LimitState::Ultimate);
        if matches!(
            (self.floor.code, self.punching_code()),
            (Code::Nbr2014 | Code::Nbr2023, Code::Nbr2014 | Code::Nbr2023)
        ) && !has_own
        {
            connection.collapse_force = Some(
                connection.combinations.iter().map(|each| each.n).fold(0.0, f64::max) * 1.2 / 1.4,
            );
        }
        connection
    }
}

/// Where a column stands, judged with a nominal depth; a punching check may correct it.
pub(crate) fn position(subject: &Subject, index: usize) -> Position {
    let slab = &subject.floor.slab;
    let section = Section::new(
        slab.section.thickness,
        (slab.section.thickness - slab.cover - 0.0125).max(0.01),
        [0.01; 2],
    );
    let mut connection = subject.column_connection(
        index,
        section,
        [(String::new(), ColumnForces { n: 1.0, mx: 0.0, my: 0.0 })].into_iter(),
    );
    (connection.code, connection.options, connection.shear_steel, connection.fibres) =
        Default::default();
    punching::verdict(&connection).map_or(Position::Interior, |found| found.position)
}

impl Results {
    /// `totals` are the whole forces on the column in each ultimate combination.
    pub(crate) fn note_column<'a>(
        &mut self,
        subject: &Subject,
        index: usize,
        verdict: Verdict,
        totals: impl Iterator<Item = (&'a str, ColumnForces)>,
    ) {
        let found = self.note_punching(&subject.floor.columns[index].name, verdict);
        let column = &mut self.columns[index];
        column.greatest = totals
            .reduce(|most, next| if next.1.n > most.1.n { next } else { most })
            .map(|(name, local)| {
                let ColumnForces { n, mx, my } = subject.axes.global_forces(local);
                DesignForces { combination: name.to_owned(), n_kn: n, mx_knm: mx, my_knm: my }
            });
        column.design = column.greatest.clone();
        if let Some(found) = found {
            let forces = &found.governing;
            column.design = Some(DesignForces {
                combination: forces.combination.clone(),
                n_kn: forces.n_kn,
                mx_knm: forces.mx_knm,
                my_knm: forces.my_knm,
            });
            (column.position, column.punching) = (found.position, Some(found));
        }
    }
}

impl Checker<'_> {
    pub fn check_columns(&self, results: &mut Results) {
        let strips = self.support_strips();
        let verdicts: Vec<Verdict> = (0..results.columns.len())
            .into_par_iter()
            .map(|index| self.punch_column(index, strips.get(index)))
            .collect();
        for (index, verdict) in verdicts.into_iter().enumerate() {
            let totals = self
                .ultimates
                .iter()
                .map(|each| (each.name.as_str(), each.reactions.column(index)));
            results.note_column(self.subject, index, verdict, totals);
        }
        self.check_neighbours(results);
    }

    fn punch_column(
        &self,
        index: usize,
        strips: Option<&super::support_strips::SupportStrips>,
    ) -> Verdict {
        let (layout, column) = (&self.steel.structure.layout, &self.subject.floor.columns[index]);
        let (ring, own) = (column.outline(), layout.part_at(column.at));
        let build = |section: Section, head: Option<Head>| {
            let forces = self
                .ultimates
                .iter()
                .map(|each| (each.name.clone(), each.reactions.column_from_slab(index)));
            let mut connection = self.subject.column_connection(index, section, forces);
            connection.head = head;
            connection.spans = Some([0, 1].map(|axis| {
                let bays = [-0.25, 0.25].map(|side| {
                    layout.bays.bay(axis, column.at[axis] + side * layout.bays.typical_span)
                });
                layout.bays.span(axis, bays[0]).max(layout.bays.span(axis, bays[1]))
            }));
            let (low, high) = plane::bounds(ring.iter().copied());
            connection.bottom_steel = Some(
                self.steel
                    .within(low, high, |_| true)
                    .map(|faces| faces[Face::Bottom as usize].area),
            );
            strips.inspect(|strips| strips.apply(&mut connection));
            connection
        };
        match self.head(index, own) {
            Some((rim, beyond, head)) => {
                let head = head?;
                self.punch_in(&rim, beyond, Face::Top, |section| build(section, Some(head.clone())))
            }
            None => self.punch_in(&ring, own, Face::Top, |section| build(section, None)),
        }
    }

    /// A drop panel, a capital, or a thicker zone that holds no other column, in solid slab: its
    /// rim, the part beyond it, and itself. Beyond a head in ribs, their shear is checked instead.
    pub(super) fn head(
        &self,
        index: usize,
        own: usize,
    ) -> Option<(Vec<Point>, usize, Result<Head, base::Phrase>)> {
        let (floor, layout) = (&self.subject.floor, &self.steel.structure.layout);
        let (column, drawn) = (&floor.columns[index], &self.subject.drawn.columns[index]);
        let rim = column.head_outline().unwrap_or_else(|| layout.parts[own].outline.clone());
        let is_alone = || {
            own > 0
                && floor.columns.iter().filter(|other| plane::contains(&rim, other.at)).count() == 1
        };
        if column.head.is_none() && !is_alone() {
            return None;
        }
        let thickness = |part: usize| layout.parts[part].section.thickness;
        let outside = plane::sides(&rim)
            .map(|(a, b)| (a + b) / 2.0 - (b - a).normalize_or_zero().perp() * 0.1);
        let beyond = outside
            .filter(|&p| layout.covers(p))
            .map(|p| layout.part_at(p))
            .min_by(|&a, &b| thickness(a).total_cmp(&thickness(b)))?;
        if layout.parts[beyond].section.ribs.is_some() || thickness(beyond) >= thickness(own) {
            return None;
        }
        let section =
            section_of(thickness(own), self.layers_around(&column.outline(), own), Face::Top);
        let head = section.map(|mut section| match (&drawn.head, drawn.head_outline()) {
            (Some(head), Some(outline)) if head.kind == HeadKind::Capital => {
                // The analysis has the capital's mean thickness; at the face it is deeper.
                let depth = section.depth + head.thickness - section.thickness;
                (section.rho, section.thickness, section.depth) =
                    (section.rho.map(|rho| rho * section.depth / depth), head.thickness, depth);
                Head::capital(footprint(drawn, &head.shape, outline), section)
            }
            (Some(head), Some(outline)) => {
                Head::drop_panel(footprint(drawn, &head.shape, outline), section)
            }
            _ => Head::drop_panel(Footprint::Polygon(self.subject.axes.global_ring(&rim)), section),
        });
        Some((rim, beyond, head))
    }
}
