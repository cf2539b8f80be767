//! A column as a rigid footprint on springs. Under a joint, each slab gets a part of its own.

use std::collections::BTreeMap;

use base::{Point, plane};
use model::{Column, ColumnConnection, Floor, Shape};
use nalgebra::Matrix2;

use super::seat::{ColumnPart, Seat, Supports, outer, storey_stiffness};
use crate::geometry::{column_bearings, footprint};
use crate::mesh::Mesh;
use crate::{Error, Layout, Region};

/// The slab over a column, or over a part of it.
struct Bearing<'a> {
    column: &'a Column,
    slab: Region,
    part: ColumnPart,
}

impl Bearing<'_> {
    /// How far a node's own slab is from it; none if a void lies between them.
    fn distance(&self, layout: &Layout, mesh: &Mesh, node: u32) -> Option<f64> {
        let home = mesh.home(layout, node);
        let nearest = self.slab.nearest(home);
        (!layout.region.parts(home, nearest)).then(|| home.distance(nearest))
    }
}

/// Each column's first bearing in order, then the further ones.
fn bearings<'a>(floor: &'a Floor, layout: &Layout) -> Result<Vec<Bearing<'a>>, Error> {
    let mut first = Vec::new();
    let mut further = Vec::new();
    for (index, column) in floor.columns.iter().enumerate() {
        let pieces = column_bearings(&layout.region, column);
        let area: f64 = pieces.iter().map(Region::area).sum();
        let mut bearings = pieces.into_iter().map(|slab| {
            let on_slab = slab.nearest(slab.first_moment() / slab.area());
            let part = ColumnPart { column: index, share: slab.area() / area, on_slab };
            Bearing { column, slab, part }
        });
        first.push(bearings.next().ok_or_else(|| off_mesh(column))?);
        further.extend(bearings);
    }
    first.append(&mut further);
    Ok(first)
}

fn off_mesh(column: &Column) -> Error {
    Error::OffMesh { item: format!("column {}", column.name) }
}

impl Supports {
    pub(super) fn add_columns(
        &mut self,
        floor: &Floor,
        layout: &Layout,
        mesh: &Mesh,
        modulus: f64,
    ) -> Result<(), Error> {
        let bearings = bearings(floor, layout)?;
        let mut held = vec![Vec::new(); bearings.len()];
        for (node, seat) in claims(&bearings, floor, layout, mesh) {
            held[seat].push(node);
            self.seat_of[node as usize] = seat as u32;
        }
        for (seat, (bearing, mut nodes)) in bearings.iter().zip(held).enumerate() {
            if nodes.is_empty() {
                nodes.extend(self.nearest_free_node(bearing, layout, mesh));
            }
            self.seats.push(Seat {
                at: bearing.column.at,
                node: *nodes.first().ok_or_else(|| off_mesh(bearing.column))?,
                spring: column_spring(bearing.column) * (modulus * bearing.part.share),
                forbidden: Matrix2::zeros(),
                normal: Point::ZERO,
            });
            self.column_parts.push(bearing.part);
            nodes.into_iter().for_each(|node| self.hold(mesh, node, seat));
        }
        Ok(())
    }

    fn nearest_free_node(&self, bearing: &Bearing, layout: &Layout, mesh: &Mesh) -> Option<u32> {
        let target = bearing.slab.nearest(bearing.column.at);
        let distance = |node: &u32| mesh.nodes[*node as usize].distance(target);
        let near = mesh.nodes_near(layout, &[target], layout.spacing).into_iter();
        near.filter(|&node| !self.is_held(node))
            .filter(|&node| !layout.region.parts(mesh.home(layout, node), target))
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
}

/// The bearing that holds each node within a rigid footprint.
fn claims(
    bearings: &[Bearing],
    floor: &Floor,
    layout: &Layout,
    mesh: &Mesh,
) -> BTreeMap<u32, usize> {
    let mut claims = BTreeMap::<u32, ((f64, f64), usize)>::new();
    for (index, bearing) in bearings.iter().enumerate() {
        let Some(ring) = footprint(bearing.column, floor.analysis.method) else { continue };
        for node in mesh.nodes_near(layout, &ring, mesh.tolerance) {
            let place = mesh.nodes[node as usize];
            // The margin stops short of the nearest that another grid line can be.
            if plane::covers(&ring, place, 0.99 * mesh.tolerance)
                && let Some(to_bearing) = bearing.distance(layout, mesh, node)
            {
                let claim = ((place.distance(bearing.column.at), to_bearing), index);
                let holder = claims.entry(node).or_insert(claim);
                if claim < *holder {
                    *holder = claim;
                }
            }
        }
    }
    claims.into_iter().map(|(node, (_, bearing))| (node, bearing)).collect()
}

/// A column's moments for unit slopes along x and y, over the modulus.
pub(crate) fn column_spring(column: &Column) -> Matrix2<f64> {
    let second_moments = match column.shape {
        _ if column.connection == ColumnConnection::Pinned => Matrix2::zeros(),
        Shape::Circle(diameter) => {
            Matrix2::identity() * (std::f64::consts::PI * diameter.powi(4) / 64.0)
        }
        _ => {
            let ring = column.outline();
            let sides = plane::sides(&ring).map(|(a, b)| (a - column.at, b - column.at));
            sides.map(|(a, b)| (outer(a) + outer(b) + outer(a + b)) * (a.perp_dot(b) / 24.0)).sum()
        }
    };
    second_moments * storey_stiffness(&column.storey)
}
