use base::{Point, plane};
use geo::buffer::{BufferStyle, LineJoin};
use geo::orient::Direction;
use geo::{BooleanOps, Buffer, MultiPolygon, Orient};
use model::Slab;

/// Corners are rounded to this, which undoes the noise of rotations and Boolean operations.
const RESOLUTION: f64 = 1e-6;
/// A corner nearer than this to the one before it is dropped.
const MIN_SIDE: f64 = 1e-4;

/// An area in plan: anticlockwise outlines and clockwise holes that do not cross.
#[derive(Debug, Clone, Default)]
pub struct Region {
    /// Corners to the micrometre; the first is not repeated at the end.
    pub rings: Vec<Vec<Point>>,
    shape: Option<MultiPolygon>,
}

impl Region {
    /// The outline less the openings.
    pub fn of_slab(slab: &Slab) -> Self {
        let whole = Self::of_ring(&slab.outline);
        whole.without(slab.openings.iter().map(|opening| opening.outline.as_slice()))
    }

    /// The inside of one polygon, drawn in either sense.
    pub fn of_ring(ring: &[Point]) -> Self {
        Self::of_shape(plane::to_polygon(ring).into())
    }

    fn of_shape(shape: MultiPolygon) -> Self {
        let shape = shape.orient(Direction::Default);
        let lines = shape
            .iter()
            .flat_map(|polygon| [polygon.exterior()].into_iter().chain(polygon.interiors()));
        let rings =
            lines.map(|line| tidy(plane::to_ring(line))).filter(|ring| ring.len() > 2).collect();
        Self { rings, shape: Some(shape) }
    }

    /// The part of this region inside a ring.
    pub fn within(&self, ring: &[Point]) -> Self {
        let Some(shape) = &self.shape else { return Self::default() };
        Self::of_shape(shape.intersection(&plane::to_polygon(ring)))
    }

    /// What is left outside all the rings, which may overlap.
    pub fn without<'a>(self, rings: impl Iterator<Item = &'a [Point]>) -> Self {
        let cuts: Vec<_> =
            rings.map(|ring| plane::to_polygon(ring).orient(Direction::Default)).collect();
        match &self.shape {
            Some(shape) if !cuts.is_empty() => {
                Self::of_shape(shape.difference(&geo::unary_union(&cuts)))
            }
            _ => self,
        }
    }

    /// What lies at least `distance` inside its edges.
    pub fn inset(&self, distance: f64) -> Self {
        let style = BufferStyle::new(-distance).line_join(LineJoin::Miter(0.5));
        self.shape
            .as_ref()
            .map(|shape| Self::of_shape(shape.buffer_with_style(style)))
            .unwrap_or_default()
    }

    /// Its separate pieces, such as the slabs on each side of a joint. A piece's first ring is its
    /// outline, and the others are its holes.
    pub fn pieces(&self) -> Vec<Self> {
        let polygons = self.shape.iter().flatten();
        let pieces = polygons.map(|polygon| Self::of_shape(polygon.clone().into()));
        pieces.filter(|piece| !piece.is_sliver()).collect()
    }

    /// The piece that holds a point, or else the nearest one.
    pub fn piece_at(&self, p: Point) -> Option<Self> {
        let miss = |piece: &Self| piece.nearest(p).distance(p);
        self.pieces().into_iter().min_by(|a, b| miss(a).total_cmp(&miss(b)))
    }

    /// Whether it is no more than the noise of a Boolean operation.
    fn is_sliver(&self) -> bool {
        self.area() <= RESOLUTION * self.sides().map(|(a, b)| a.distance(b)).sum::<f64>()
    }

    /// Its nearest point to `p`, which is `p` itself inside it.
    pub fn nearest(&self, p: Point) -> Point {
        if self.contains(p) {
            return p;
        }
        let feet = self.sides().map(|(a, b)| plane::nearest_on_segment(p, a, b));
        feet.min_by(|a, b| a.distance_squared(p).total_cmp(&b.distance_squared(p))).unwrap_or(p)
    }

    /// Every edge, with the region on its left.
    pub fn sides(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.rings.iter().flat_map(|ring| plane::sides(ring))
    }

    /// The south-west and north-east corners of the box around it.
    pub fn bounds(&self) -> (Point, Point) {
        plane::bounds(self.rings.iter().flatten().copied())
    }

    /// Net of the holes, in m².
    pub fn area(&self) -> f64 {
        self.rings.iter().map(|ring| plane::area(ring)).sum()
    }

    /// ∫ (x, y) dA.
    pub fn first_moment(&self) -> Point {
        self.rings.iter().map(|ring| plane::area_and_moment(ring, Point::ZERO).1).sum()
    }

    /// Whether a point is inside. One on an edge may fall either way.
    pub fn contains(&self, p: Point) -> bool {
        self.rings.iter().filter(|ring| plane::contains(ring, p)).count() % 2 == 1
    }

    /// Like [`contains`](Self::contains), with the edges counted in.
    pub fn covers(&self, p: Point) -> bool {
        self.contains(p) || self.distance_to_edge(p) <= 2.0 * RESOLUTION
    }

    /// To the nearest outline or hole, from inside or outside.
    pub fn distance_to_edge(&self, p: Point) -> f64 {
        self.rings.iter().map(|ring| plane::distance_to_ring(p, ring)).fold(f64::INFINITY, f64::min)
    }
}

fn tidy(mut ring: Vec<Point>) -> Vec<Point> {
    let per_metre = RESOLUTION.recip().round();
    ring.iter_mut().for_each(|p| *p = (*p * per_metre).round() / per_metre);
    ring.dedup_by(|next, kept| next.distance(*kept) < MIN_SIDE);
    if ring.len() > 1 && ring[0].distance(ring[ring.len() - 1]) < MIN_SIDE {
        ring.pop();
    }
    ring
}
