//! The forces on columns and walls, and their balance with the load.

use base::Point;
use solver::Triple;

use crate::element::{add, referred, slope};
use crate::{Error, Loading, Stiffness, Structure, WallPoint};

/// The share of the load by which reactions may miss it. Rounding leaves about 1e-10.
const BALANCE_TOLERANCE: f64 = 1e-4;

/// What the floor applies to each seat.
#[derive(Debug, Clone)]
pub struct Reactions(Vec<SeatForces>);

#[derive(Debug, Clone, Copy, Default)]
struct SeatForces {
    total: Triple,
    from_beams: Triple,
}

/// What the floor applies to a column: compression, and moments by the right-hand rule.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct ColumnForces {
    /// In kN, positive in compression.
    pub n: f64,
    /// About the x axis, in kN.m.
    pub mx: f64,
    /// About the y axis, in kN.m.
    pub my: f64,
}

/// The downward load, and the reactions that answer it.
#[derive(Debug, Clone, Copy)]
pub struct Balance {
    /// In kN, from the loads' own geometry.
    pub applied: f64,
    /// In kN, summed over every column and wall.
    pub reactions: f64,
}

impl From<Triple> for ColumnForces {
    fn from([n, along_x, along_y]: Triple) -> Self {
        Self { n, mx: -along_y, my: along_x }
    }
}

impl From<ColumnForces> for Triple {
    fn from(forces: ColumnForces) -> Self {
        [forces.n, forces.my, -forces.mx]
    }
}

impl Reactions {
    /// Of a floor that stands on columns alone.
    pub fn of_columns(columns: impl IntoIterator<Item = ColumnForces>) -> Self {
        let seat =
            |forces: ColumnForces| SeatForces { total: forces.into(), ..SeatForces::default() };
        Self(columns.into_iter().map(seat).collect())
    }

    /// Σ factor × reactions. There must be at least one term.
    pub fn sum(terms: &[(f64, &Reactions)]) -> Self {
        let mut seats = vec![SeatForces::default(); terms[0].1.0.len()];
        for (factor, reactions) in terms {
            for (sum, part) in seats.iter_mut().zip(&reactions.0) {
                add(&mut sum.total, *factor, part.total);
                add(&mut sum.from_beams, *factor, part.from_beams);
            }
        }
        Self(seats)
    }

    /// All that slab and beams apply to a column, by its index in the floor.
    pub fn column(&self, column: usize) -> ColumnForces {
        self.0[column].total.into()
    }

    /// The part of a column's forces that beams do not bring.
    pub fn column_from_slab(&self, column: usize) -> ColumnForces {
        let SeatForces { mut total, from_beams, .. } = self.0[column];
        add(&mut total, -1.0, from_beams);
        total.into()
    }

    /// Replaces a column's forces by those that a building model gives.
    pub fn set_column(&mut self, column: usize, forces: ColumnForces) {
        self.0[column].total = forces.into();
    }

    /// The slab's force on a point of a wall.
    fn wall_from_slab(&self, point: &WallPoint) -> f64 {
        point.share * (self.0[point.seat].total[0] - self.0[point.seat].from_beams[0])
    }
}

impl Structure {
    /// Whether a beam bears on a column.
    pub fn is_framed(&self, column: usize) -> bool {
        let ends = self.elements.bars[self.slab_bar_count()..].iter().flat_map(|bar| bar.nodes);
        let seats = ends.map(|node| self.supports.seat_of[node as usize] as usize);
        seats
            .filter_map(|seat| self.supports.column_parts.get(seat))
            .any(|part| part.column == column)
    }

    /// What each slab applies to a column, without beams, about the column's centre, and a point
    /// of that slab over the column. There is one, unless a joint runs across the column.
    pub fn column_from_slabs(
        &self,
        column: usize,
        reactions: &Reactions,
    ) -> Vec<(Point, ColumnForces)> {
        let mut first: Triple = reactions.column_from_slab(column).into();
        let mut slabs = vec![(self.supports.column_parts[column].on_slab, ColumnForces::default())];
        for (seat, part) in self.supports.parts_of(column).skip(1) {
            let forces = reactions.column_from_slab(seat);
            add(&mut first, -1.0, forces.into());
            slabs.push((part.on_slab, forces));
        }
        slabs[0].1 = first.into();
        slabs
    }

    /// The seats whose forces are counted in their column's first seat too, with that column.
    fn further_seats(&self) -> impl Iterator<Item = (usize, usize)> {
        let columns = self.supports.column_parts.iter().map(|part| part.column);
        columns.enumerate().filter(|(seat, column)| seat != column)
    }

    /// The points at which a wall holds the slab, from its start to its end.
    pub fn wall_points(&self, wall: usize) -> &[WallPoint] {
        &self.supports.walls[wall]
    }

    /// The whole downward force on a wall, from slab and beams.
    pub fn wall_force(&self, wall: usize, reactions: &Reactions) -> f64 {
        let force = |point: &WallPoint| point.share * reactions.0[point.seat].total[0];
        self.wall_points(wall).iter().map(force).sum()
    }

    /// The part of a wall's force that beams do not bring, between two distances from its start.
    /// It converges only where the mesh is fine beside that length.
    pub fn wall_force_from_slab(
        &self,
        wall: usize,
        [from, to]: [f64; 2],
        reactions: &Reactions,
    ) -> f64 {
        let on_point = |point: &WallPoint| {
            let [start, end] = point.reach;
            let within = if end > start {
                (end.min(to) - start.max(from)).max(0.0) / (end - start)
            } else {
                f64::from((from..=to).contains(&start))
            };
            within * reactions.wall_from_slab(point)
        };
        self.wall_points(wall).iter().map(on_point).sum()
    }

    pub(crate) fn reactions(
        &self,
        displacements: &[Triple],
        stiffness: &Stiffness,
        loading: Option<&Loading>,
    ) -> Reactions {
        let supports = &self.supports;
        let mut seats = vec![SeatForces::default(); supports.seats.len()];
        let mut gather = |nodes: &[u32], forces: &[Triple], is_beam: bool| {
            for (&node, &force) in nodes.iter().zip(forces) {
                let index = supports.seat_of[node as usize] as usize;
                let Some(seat) = supports.seats.get(index) else { continue };
                let force = referred(force, self.nodes()[node as usize] - seat.at);
                add(&mut seats[index].total, -1.0, force);

                if is_beam {
                    add(&mut seats[index].from_beams, -1.0, force);
                }
            }
        };
        for &index in &self.bearers.bars {
            let bar = &self.elements.bars[index];
            let forces = bar.forces(bar.stress(&bar.gather(displacements), stiffness.ratio(index)));
            gather(&bar.nodes, &forces, index >= self.slab_bar_count());
        }
        for &index in &self.bearers.triangles {
            let triangle = &self.elements.triangles[index];
            let strain = triangle.strain(&triangle.gather(displacements));
            gather(
                &triangle.nodes,
                &triangle.forces(&strain, self.triangle_ratios(stiffness, index)),
                false,
            );
        }
        if let Some(loading) = loading {
            for &node in &self.bearers.nodes {
                let index = supports.seat_of[node as usize] as usize;
                let arm = self.nodes()[node as usize] - supports.seats[index].at;
                add(&mut seats[index].total, 1.0, referred(loading.nodal[node as usize], arm));
            }
        }
        // A column's moments are its springs', so the balance check also tests the solve there.
        for (forces, seat) in seats.iter_mut().zip(&supports.seats[..supports.column_parts.len()]) {
            let [_, x, y] = seat.spring_force(&displacements[seat.node as usize]);
            forces.total = if stiffness.columns_restrain {
                [forces.total[0], x, y]
            } else {
                [forces.total[0], 0.0, 0.0]
            };
        }
        for (seat, column) in self.further_seats() {
            let further = seats[seat];
            add(&mut seats[column].total, 1.0, further.total);
            add(&mut seats[column].from_beams, 1.0, further.from_beams);
        }
        Reactions(seats)
    }

    /// Checks that the reactions answer the load's force and both its moments.
    pub(crate) fn balance(
        &self,
        loading: &Loading,
        reactions: &Reactions,
    ) -> Result<Balance, Error> {
        let mut sum = [0.0; 3];
        for (forces, seat) in reactions.0.iter().zip(&self.supports.seats) {
            add(&mut sum, 1.0, referred(forces.total, seat.at));
        }
        for (seat, _) in self.further_seats() {
            add(&mut sum, -1.0, referred(reactions.0[seat].total, self.supports.seats[seat].at));
        }
        let (low, high) = self.layout.region.bounds();
        let arm = low.abs().max(high.abs()).length();
        let magnitude = |load: &Triple| load[0].abs() + slope(load).abs().element_sum() / arm;
        let scale: f64 = loading.nodal.iter().map(magnitude).sum();
        let miss = (sum[0] - loading.applied[0]).abs()
            + (slope(&sum) - slope(&loading.applied)).length() / arm;
        if miss <= BALANCE_TOLERANCE * scale + 1e-9 {
            Ok(Balance { applied: loading.applied[0], reactions: sum[0] })
        } else {
            Err(Error::OutOfBalance { miss: miss / scale })
        }
    }
}
