//! A support as a hull, and the slab around it.

use base::{Point, phrase, plane};

use crate::codes::Rules;
use crate::geometry::{Hull, Site, Surroundings, Wall};
use crate::validation::MAX_RINGS;
use crate::{Connection, Error, Footprint, Section, Support};

pub(crate) fn minimum_width(hull: &Hull) -> f64 {
    hull.width(hull.frames().first().map_or(Point::X, |along| along.perp()))
}

impl Support {
    pub(crate) fn footprint(&self) -> Option<&Footprint> {
        match self {
            Self::Column(footprint) | Self::Load(footprint) => Some(footprint),
            Self::WallEnd { .. } | Self::WallCorner { .. } => None,
        }
    }

    /// The point that the moments are taken about, or the middle of a wall's part that counts.
    pub(crate) fn centre(&self) -> Point {
        match self {
            Self::Column(footprint) | Self::Load(footprint) => footprint.centre(),
            Self::WallEnd { tip, along, length, .. } => *tip + along.normalize() * length / 2.0,
            Self::WallCorner { corner, .. } => *corner,
        }
    }

    /// Its hull and the walls that run on from it, measured from its centre.
    pub(crate) fn hull(&self) -> (Hull, Vec<Wall>) {
        match *self {
            Self::Column(ref footprint) | Self::Load(ref footprint) => {
                (Hull::of(footprint, footprint.centre()), Vec::new())
            }
            Self::WallEnd { along, thickness, length, .. } => {
                let along = along.normalize();
                let ring = plane::rectangle(Point::ZERO, Point::new(length, thickness));
                let hull = Hull::around(ring.into_iter().map(|corner| along.rotate(corner)), 0.0);
                (hull, vec![Wall { along, limit: length / 2.0 }])
            }
            Self::WallCorner { along, thickness, length, .. } => {
                let [a, b] = along.map(Point::normalize);
                // Where the outer faces meet; a sharp corner is taken as cut off.
                let outside =
                    (-(a + b) * thickness / 2.0 / a.perp_dot(b).abs()).clamp_length_max(thickness);
                let walls = [a, b]
                    .map(|along| Wall { along, limit: outside.dot(along) + length.max(thickness) });
                let ends = walls.iter().flat_map(|wall| {
                    let side = wall.along.perp() * thickness / 2.0;
                    [wall.along * wall.limit + side, wall.along * wall.limit - side, side, -side]
                });
                (Hull::around(ends.chain([outside]), 0.0), walls.to_vec())
            }
        }
    }
}

/// The slab around `hull`, for a section of this size.
pub(crate) fn site(
    connection: &Connection,
    rules: &dyn Rules,
    (hull, walls): (Hull, Vec<Wall>),
    section: &Section,
) -> Result<Site, Error> {
    let centre = connection.support.centre();
    let local = |ring: &Vec<Point>| ring.iter().map(|point| *point - centre).collect();
    let shape = rules.shape(section.thickness, section.depth, minimum_width(&hull));
    let given =
        connection.shear_steel.as_ref().map_or(0.0, |steel| steel.spacing * steel.rings as f64);
    let range = 3.0 * (hull.bounding_radius() + given.max(MAX_RINGS as f64 * section.depth));
    let mut site = Site::new(hull, walls, Point::from_angle(connection.direction), section.depth);
    site.opening_reach = shape.opening_reach;
    let surroundings = Surroundings {
        outline: local(&connection.outline),
        openings: connection.openings.iter().map(local).collect(),
        walls: connection.walls.iter().map(local).collect(),
        support: connection.support.hull().0,
    };
    site.within(surroundings, shape.control, range, shape.widens_openings).ok_or_else(|| {
        Error::new(
            "column",
            phrase!(
                "it lies off the slab, or inside an opening",
                "está fora da laje, ou dentro de uma abertura"
            ),
        )
    })
}
