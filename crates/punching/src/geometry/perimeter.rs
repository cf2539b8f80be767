use std::f64::consts::PI;

use base::Point;

use super::{Hull, Piece, contour};
use crate::{Position, Section};

/// A perimeter shorter than this, in m, is taken as lost; its length is held here so that
/// stresses stay finite.
const MIN_LENGTH: f64 = 1e-3;

/// What a perimeter runs to, which decides the formula that applies to it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Situation {
    Interior,
    /// The first axis points into the slab, and the second along the edge.
    Edge,
    /// Each axis points into the slab from one edge.
    Corner,
    /// Between opposite edges, where the slab is a beam. The first axis runs across.
    Strip,
    WallEnd,
    WallCorner,
}

impl Situation {
    pub fn is_wall(self) -> bool {
        matches!(self, Self::WallEnd | Self::WallCorner)
    }
}

/// A direction in which an eccentricity is measured.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Axis {
    pub direction: Point,
    /// The support's size on the slab along this axis, C1.
    pub along: f64,
    /// Its size across, C2.
    pub across: f64,
    /// From the support's centre to the centroid of the part that counts, e*.
    pub offset: f64,
    /// The same for the whole perimeter.
    pub whole_offset: f64,
    /// ∫ |e| dl over the whole perimeter, about the middle of the support.
    pub modulus: f64,
    /// The same about the perimeter's own centroid.
    pub central_modulus: f64,
    /// The perimeter's overall size along this axis, b.
    pub extent: f64,
    /// From the free edge behind it, and from the one ahead, to the support's far face. None where
    /// the perimeter runs to no such edge.
    pub insets: [Option<f64>; 2],
}

/// The part of a perimeter that lies in one section.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Segment {
    pub section: Section,
    pub length: f64,
}

/// A perimeter and its integrals.
#[derive(Debug, Clone)]
pub(crate) struct Perimeter {
    pub situation: Situation,
    pub position: Position,
    /// From the support's face, or from the outermost studs.
    pub distance: f64,
    /// All of it that is on the slab.
    pub visible: Vec<Piece>,
    /// That, less the shadows of openings and the middles of long sides.
    pub whole: Vec<Piece>,
    /// That, less its ends at the free edges.
    pub counted: Vec<Piece>,
    /// The length that counts, u*.
    pub length: f64,
    pub whole_length: f64,
    /// Of the part that counts.
    pub centroid: Point,
    pub axes: [Axis; 2],
    /// The middle of the part of the support that is on the slab.
    pub seat: Point,
    pub round: bool,
    /// ∫ e² dl along each axis, and ∫ e1 e2 dl, about the centroid, on axes at right angles.
    pub inertia: [f64; 3],
    /// The same integrals of the unit tangent, which give the d³ term of ACI's Jc.
    pub twist: [f64; 3],
    /// The diameter of the circle that encloses the same area, bu.
    pub equivalent_diameter: f64,
    /// Below 1 for a perimeter that the code does not ask for, because a shorter one exists.
    pub weight: f64,
    /// Whether an opening shortens it.
    pub is_shaded: bool,
    /// Whether the shadow of some opening is left out.
    pub omits_an_opening: bool,
    /// What it is the offset of: the support or its studs, swept out through the edges it runs to.
    pub core: Hull,
    /// Of the part that counts, the deepest first. Empty where the connection has one section.
    pub segments: Vec<Segment>,
    /// The part that counts, with each segment at its own distance. Empty if none was moved.
    pub stepped: Vec<Piece>,
    /// Whether thinner slab that it just misses counts in part.
    pub is_near_step: bool,
}

impl Perimeter {
    /// `axes` need only their directions and the support's sizes.
    pub(super) fn integrate(
        (situation, position): (Situation, Position),
        (core, distance): (Hull, f64),
        [visible, whole, counted]: [Vec<Piece>; 3],
        axes: [Axis; 2],
        seat: Point,
        round: bool,
    ) -> Self {
        let centroid = contour::centroid(&counted);
        let whole_centroid = contour::centroid(&whole);
        let reach = |way: Point| contour::farthest(&visible, way).dot(way);
        let axes = axes.map(|axis| Axis {
            offset: centroid.dot(axis.direction),
            whole_offset: whole_centroid.dot(axis.direction),
            modulus: modulus(&whole, seat, axis.direction),
            central_modulus: modulus(&whole, whole_centroid, axis.direction),
            extent: (reach(axis.direction) + reach(-axis.direction)).max(MIN_LENGTH),
            ..axis
        });
        let first = axes[0].direction;
        let second = axes[0].direction.perp();
        let pairs = [(first, first), (second, second), (first, second)];
        Self {
            situation,
            position,
            distance,
            length: contour::length(&counted).max(MIN_LENGTH),
            whole_length: contour::length(&whole).max(MIN_LENGTH),
            centroid,
            axes,
            seat,
            round,
            inertia: pairs
                .map(|(a, b)| counted.iter().map(|p| p.second_moment(centroid, a, b)).sum()),
            twist: pairs.map(|(a, b)| counted.iter().map(|p| p.tangent_moment(a, b)).sum()),
            equivalent_diameter: (4.0 * enclosed_area(&visible) / PI).sqrt().max(MIN_LENGTH),
            weight: 1.0,
            is_shaded: false,
            omits_an_opening: false,
            core,
            segments: Vec::new(),
            stepped: Vec::new(),
            is_near_step: false,
            visible,
            whole,
            counted,
        }
    }

    /// Whether edges and openings have left nothing of it.
    pub fn is_lost(&self) -> bool {
        self.length <= MIN_LENGTH
    }

    /// ∫ |e| dl along any direction, for a round support, which has no axes of its own.
    pub fn modulus_along(&self, direction: Point) -> f64 {
        modulus(&self.whole, self.seat, direction)
    }

    /// The summed angle of the arcs that count.
    pub fn turn(&self) -> f64 {
        self.counted.iter().map(Piece::turn).sum()
    }
}

fn modulus(pieces: &[Piece], origin: Point, axis: Point) -> f64 {
    let sum: f64 = pieces.iter().map(|piece| piece.plastic_modulus(origin, axis)).sum();
    sum.max(MIN_LENGTH.powi(2))
}

/// The area inside a contour whose gaps are closed by the free edges that it meets squarely.
fn enclosed_area(pieces: &[Piece]) -> f64 {
    let with_gap = |(piece, next): (&Piece, &Piece)| {
        let end = piece.at(1.0);
        let start = next.at(0.0);
        let first = piece.tangent(1.0);
        let second = -next.tangent(0.0);
        let sine = first.perp_dot(second);
        // Two edges at an angle meet in the slab's corner; otherwise one line closes the gap.
        let corner = if sine > 0.5 {
            (first.perp() * start.dot(second) - second.perp() * end.dot(first)) / sine
        } else {
            end
        };
        piece.fan_area() + (end.perp_dot(corner) + corner.perp_dot(start)) / 2.0
    };
    pieces.iter().zip(pieces.iter().cycle().skip(1)).map(with_gap).sum::<f64>().max(0.0)
}
