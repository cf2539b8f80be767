//! Each column alone: punching, and the bars of its joint.

use analysis::ColumnForces;
use base::{Direction, Point, phrase, plane};
use concrete::Face;
use punching::{Connection, Section};
use rayon::prelude::*;

use super::answer::{Attempt, at_column, worst_of};
use super::connection::{collapse_force, column_support, combination, connection};
use super::crossing::Bypass;
use super::heads::{capital, part_under_head};
use super::placing::{joints_within, punch_within};
use super::redistribution::{caps, redistributed};
use super::sections::Vicinity;
use super::support_strips::{SupportStrips, support_strips};
use crate::pipeline::basis::DesignBasis;
use crate::pipeline::checks::findings::Findings;
use crate::pipeline::checks::forces::{Ultimate, UltimateForces};
use crate::pipeline::steel::{Addition, BarSet, Steel};

/// One column under its forces.
struct LoadedColumn<'a> {
    basis: &'a DesignBasis<'a>,
    steel: &'a Steel<'a>,
    forces: &'a UltimateForces<'a>,
    index: usize,
    outline: Vec<Point>,
    bypass: Bypass,
    strips: Option<&'a SupportStrips>,
}

/// One of the slabs that a joint across a column parts: its number there, and a point of it.
type Side = Option<(usize, Point)>;

pub(super) fn check(basis: &DesignBasis, steel: &Steel, forces: &UltimateForces) -> Findings {
    let strips = support_strips(basis, steel, forces);
    let of_column = |(index, column): (usize, &model::Column)| {
        let strips = strips.as_ref().map(|strips| &strips[index]);
        let loaded = LoadedColumn { strips, ..LoadedColumn::new(basis, steel, forces, index) };
        at_column(&column.name, index, loaded.punch())
    };
    let all: Vec<Findings> = basis.floor.columns.par_iter().enumerate().map(of_column).collect();
    all.into_iter().collect()
}

pub(super) fn additions(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
) -> Vec<Addition> {
    let of_column = |index: usize| {
        let column = LoadedColumn::new(basis, steel, forces, index);
        let mut additions = Vec::new();
        for side in column.sides() {
            let vicinity = column.vicinity(side);
            for joint in
                joints_within(&vicinity, column.part(), |section| column.connection(side, section))
            {
                additions.extend(joint.additions(&vicinity));
                additions.extend(caps(basis, steel, index, &joint));
            }
        }
        additions
    };
    (0..basis.floor.columns.len()).into_par_iter().flat_map_iter(of_column).collect()
}

/// A column's punching shear, were the top steel around it multiplied by a factor.
pub(super) fn with_more_steel(
    basis: &DesignBasis,
    steel: &Steel,
    forces: &UltimateForces,
    index: usize,
    factor: f64,
) -> Attempt {
    let column = LoadedColumn::new(basis, steel, forces, index);
    let on_one_side = |side: Side| {
        let vicinity = Vicinity { steel_factor: factor, ..column.vicinity(side) };
        punch_within(&vicinity, column.part(), |section| {
            let mut connection = column.connection(side, section);
            connection.shear_only = true;
            connection
        })
    };
    worst_of(column.sides().into_iter().map(on_one_side).collect::<Result<_, _>>()?)
}

impl<'a> LoadedColumn<'a> {
    fn new(
        basis: &'a DesignBasis,
        steel: &'a Steel,
        forces: &'a UltimateForces,
        index: usize,
    ) -> Self {
        let outline = basis.floor.columns[index].outline();
        Self {
            basis,
            steel,
            forces,
            index,
            outline,
            bypass: Bypass::at(basis, steel, index),
            strips: None,
        }
    }

    fn by_slab(&self, each: &Ultimate) -> Vec<(Point, ColumnForces)> {
        self.steel.structure().column_from_slabs(self.index, &each.reactions)
    }

    fn sides(&self) -> Vec<Side> {
        match &self.by_slab(&self.forces.all[0])[..] {
            [_] => vec![None],
            slabs => slabs.iter().map(|&(at, _)| at).enumerate().map(Some).collect(),
        }
    }

    fn part(&self) -> usize {
        part_under_head(self.basis, self.steel, self.basis.floor.columns[self.index].at)
    }

    fn vicinity(&self, side: Side) -> Vicinity<'_> {
        let slab_at = side.map(|(_, at)| at);
        Vicinity { slab_at, ..Vicinity::new(self.basis, self.steel, &self.outline, Face::Top) }
    }

    fn punch(&self) -> Attempt {
        let sides = self.sides();
        let on_one_side = |&side: &Side| {
            punch_within(&self.vicinity(side), self.part(), |section| {
                self.connection(side, section)
            })
        };
        let mut worst = worst_of(sides.iter().map(on_one_side).collect::<Result<_, _>>()?)?;
        if sides.len() > 1 {
            worst.warnings.push(phrase!(
                "a joint runs across it: each slab was checked with its own forces, and the worse is shown; reinforce both alike",
                "uma junta passa sobre ele: cada laje foi verificada com os próprios esforços, e mostra-se a pior; arme as duas igualmente"
            ));
        }
        Ok(worst)
    }

    /// What the slab alone brings. Which slab a load overhead belongs to is not known at a joint,
    /// so there it relieves neither.
    fn slab_forces(&self, side: Side, each: &Ultimate) -> ColumnForces {
        match side {
            None => self.bypass.less_overhead(each, each.reactions.column_from_slab(self.index)),
            Some((number, _)) => self.by_slab(each)[number].1,
        }
    }

    fn connection(&self, side: Side, section: Section) -> Connection {
        let Self { basis, steel, index, .. } = *self;
        let column = &basis.floor.columns[index];
        let mut connection = connection(basis, column_support(basis, index), section);
        for each in self.forces.iter() {
            let crossing = self.bypass.with_bands(each, self.slab_forces(side, each));
            connection.combinations.push(combination(basis, &each.name, crossing));
        }
        if let Some(strips) = self.strips {
            strips.apply(&mut connection);
        }
        connection.collapse_force = collapse_force(basis, &connection.combinations);
        self.add_forces_on_bars(side, &mut connection);
        connection.shear_steel = column.shear_steel.clone();
        connection.head = capital(basis, steel, index);
        connection.spans = Some(basis.longer_spans(column.at));
        connection.under_beams = self.bypass.is_under_beams();
        self.add_bars(&mut connection);
        connection
    }

    /// The slab's bars work from the elastic forces that they were designed for, less what beams
    /// carry in their own bars.
    fn add_forces_on_bars(&self, side: Side, connection: &mut Connection) {
        let mut more = Vec::new();
        for (each, own) in self.forces.iter().zip(&mut connection.combinations) {
            own.shear_only = true;
            if !each.is_elastic {
                continue;
            }
            let mut elastic = self.slab_forces(side, each);
            // A band may pull up on what the slab presses down, and only their sum punches.
            let crossing = self.bypass.with_bands(each, elastic).n;
            if (0.0..elastic.n).contains(&crossing) {
                elastic.n = crossing;
            }
            let forces = redistributed(self.basis, self.steel, self.index, elastic);
            let what = if forces == elastic { "slab" } else { "redistributed" };
            let mut on_bars =
                combination(self.basis, &format!("{} {what}", each.combination.name), forces);
            on_bars.strip_moments = own.strip_moments;
            if [on_bars.n, on_bars.mx, on_bars.my] == [own.n, own.mx, own.my] {
                own.shear_only = false;
            } else {
                more.push(on_bars);
            }
        }
        connection.combinations.extend(more);
    }

    /// Bottom bars may change at the column, so the widest spacing at its corners is taken.
    fn add_bars(&self, connection: &mut Connection) {
        let layout = self.steel.layout();
        let through =
            self.steel.cells.within(layout, plane::bounds(self.outline.iter().copied()), |_| true);
        let centre = plane::centroid(&self.outline);
        let corners = self.outline.iter().map(|corner| corner.lerp(centre, 0.1));
        let on_slab: Vec<Point> = corners.filter(|&at| layout.covers(at)).collect();
        let spacing = |direction: Direction| {
            let sets = on_slab.iter().map(|&at| self.steel.bars_at(at, direction, Face::Bottom));
            sets.map(|set| BarSet::spacing(&set)).reduce(f64::max).unwrap_or(f64::INFINITY)
        };
        let are_real = |sizes: &[f64; 2]| sizes.iter().all(|&size| size.is_finite() && size > 0.0);
        connection.bottom_steel = Some(through.map(|faces| faces.bottom.area).into_array());
        connection.bottom_spacing = Some(Direction::BOTH.map(spacing)).filter(are_real);
        connection.bottom_bar =
            Some(through.map(|faces| faces.bottom.diameter).into_array()).filter(are_real);
        connection.top_bar =
            Some(through.map(|faces| faces.top.diameter).into_array()).filter(are_real);
    }
}
