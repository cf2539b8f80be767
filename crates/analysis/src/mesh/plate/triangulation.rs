use base::Point;
use spade::{
    AngleLimit, ConstrainedDelaunayTriangulation, Point2, RefinementParameters, Triangulation,
};

use super::noding::Drawing;
use super::sizing::Sizing;
use crate::index::NONE;
use crate::{Error, Layout};

const MIN_ANGLE_DEGREES: f64 = 25.0;
/// Lattice points keep this share of the local size clear of the drawing.
const CLEARANCE: f64 = 0.55;

/// The nodes and anticlockwise faces that cover the slab.
pub(super) fn triangulate(
    drawing: &Drawing,
    sizing: &Sizing,
    layout: &Layout,
) -> Result<(Vec<Point>, Vec<[u32; 3]>), Error> {
    let mut points = drawing.points.clone();
    let mut edges = Vec::new();
    for segment in &drawing.segments {
        let [from, to] = segment.data;
        let first = points.len();
        points.extend(sizing.divide(points[from], points[to]));
        let chain: Vec<usize> = [from].into_iter().chain(first..points.len()).chain([to]).collect();
        edges.extend(chain.windows(2).map(|pair| [pair[0], pair[1]]));
    }
    let is_free =
        |&(p, size): &(Point, f64)| !drawing.is_near(p, CLEARANCE * size) && layout.covers(p);
    points.extend(sizing.lattice().into_iter().filter(is_free).map(|(p, _)| p));
    // A frame well outside keeps the hull's slivers away from the slab's edges.
    let (low, high) = layout.region.bounds();
    points.extend(base::plane::rectangle(
        (low + high) / 2.0,
        high - low + (high - low).max_element(),
    ));

    let count = points.len();
    let vertices =
        points.iter().map(|p| spade::mitigate_underflow(Point2::new(p.x, p.y))).collect();
    // A line that still crosses another after snapping is left out; the balance check would show
    // a lost edge of the slab.
    let mut mesh =
        ConstrainedDelaunayTriangulation::<Point2<f64>>::try_bulk_load_cdt(vertices, edges, |_| {})
            .map_err(|error| Error::Meshing(error.to_string()))?;
    mesh.refine(
        RefinementParameters::new()
            .with_angle_limit(AngleLimit::from_deg(MIN_ANGLE_DEGREES))
            .with_min_required_area((sizing.finest() / 16.0).powi(2))
            .with_max_additional_vertices(count + 5000),
    );

    let place = |vertex: Point2<f64>| Point::new(vertex.x, vertex.y);
    let mut faces: Vec<[u32; 3]> = Vec::with_capacity(mesh.num_inner_faces());
    for face in mesh.inner_faces() {
        if face.area() > 1e-11 && layout.covers(place(face.center())) {
            faces.push(face.vertices().map(|vertex| vertex.index() as u32));
        }
    }
    let mut is_used = vec![false; mesh.num_vertices()];
    faces.iter().flatten().for_each(|&vertex| is_used[vertex as usize] = true);
    let used = mesh.vertices().filter(|vertex| is_used[vertex.index()]);
    let mut used: Vec<_> = used.map(|vertex| (place(vertex.position()), vertex.index())).collect();
    // Nodes and faces go row by row, so that neighbours on the slab are near in memory.
    used.sort_unstable_by(|(a, _), (b, _)| a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x)));
    let mut renumbered = vec![NONE; mesh.num_vertices()];
    used.iter().zip(0..).for_each(|(&(_, vertex), node)| renumbered[vertex] = node);
    let nodes = used.into_iter().map(|(at, _)| at).collect();
    faces.iter_mut().flatten().for_each(|vertex| *vertex = renumbered[*vertex as usize]);
    faces.sort_unstable_by_key(|face| face.iter().min().copied());
    if faces.is_empty() { Err(Error::NoSlab) } else { Ok((nodes, faces)) }
}
