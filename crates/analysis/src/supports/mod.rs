//! Columns and walls as ties and springs on the mesh.

mod columns;
mod seat;
mod walls;

use model::Floor;

use crate::index::NONE;
use crate::mesh::Mesh;
use crate::{Error, Layout};
pub(crate) use columns::column_spring;
pub use seat::WallPoint;
pub(crate) use seat::{Seat, Supports};

impl Supports {
    pub fn new(floor: &Floor, layout: &Layout, mesh: &Mesh, modulus: f64) -> Result<Self, Error> {
        let mut supports = Self { seat_of: vec![NONE; mesh.nodes.len()], ..Self::default() };
        supports.add_columns(floor, layout, mesh, modulus)?;
        supports.add_walls(floor, layout, mesh, modulus);
        Ok(supports)
    }
}
