use analysis::ColumnForces;
use base::{Point, plane};
use model::Floor;

/// The analysis's own axes: along the steel, about the slab's centre. They keep survey coordinates
/// from costing digits, and make the mesh independent of where the floor was drawn.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Axes {
    origin: Point,
    angle: f64,
    turn: Point,
}

impl Axes {
    pub fn of(floor: &Floor) -> Self {
        let angle = floor.slab.direction;
        let back = Point::from_angle(-angle);
        let (low, high) = plane::bounds(floor.slab.outline.iter().map(|&p| back.rotate(p)));
        let turn = Point::from_angle(angle);
        Self { origin: turn.rotate((low + high) / 2.0), angle, turn }
    }

    pub fn local_floor(&self, floor: &Floor) -> Floor {
        floor.moved(-self.origin, -self.angle)
    }

    /// A point in the floor's axes, to the micrometre.
    pub fn global(&self, p: Point) -> Point {
        ((self.origin + self.turn.rotate(p)) * 1e6).round() / 1e6
    }

    pub fn local(&self, p: Point) -> Point {
        Point::new(self.turn.x, -self.turn.y).rotate(p - self.origin)
    }

    pub fn global_ring(&self, ring: &[Point]) -> Vec<Point> {
        ring.iter().map(|&p| self.global(p)).collect()
    }

    pub fn global_forces(&self, forces: ColumnForces) -> ColumnForces {
        let Point { x, y } = self.turn.rotate(Point::new(forces.mx, forces.my));
        ColumnForces { n: forces.n, mx: x + 0.0, my: y + 0.0 }
    }
}
