//! One connected slab. Nothing spans from one to another.

use analysis::Region;
use base::{ByDirection, Direction, Point};

use crate::bays::Bays;
use crate::overhangs::{Overhang, RootName, Roots, edge_crossings};
use crate::span::{self, blend};
use crate::supports::Supports;

/// No limit is taken over a shorter length: the slab is then only the width of its supports.
const MIN_SPAN: f64 = 0.5;

pub(crate) struct Slab {
    pub region: Region,
    pub supports: Supports,
    pub bays: Bays,
    roots: Roots,
}

/// A bay, or the overhang on one side of a line of support.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Area {
    Bay(usize),
    Overhang { root: RootName, is_on_left: bool },
}

/// How the slab spans at one point.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Place {
    pub span: f64,
    /// The bay that holds it, or that lies behind its overhang.
    pub bay: Option<usize>,
    pub overhang: Option<Overhang>,
}

impl Place {
    /// An overhang counts with the bay behind it, unless `stands_alone` says otherwise.
    pub fn area(&self, stands_alone: impl Fn(&Overhang) -> bool) -> Area {
        match (self.bay, self.overhang) {
            (Some(bay), Some(overhang)) if !stands_alone(&overhang) => Area::Bay(bay),
            (_, Some(Overhang { root, is_on_left, .. })) => Area::Overhang { root, is_on_left },
            (bay, None) => Area::Bay(bay.unwrap_or_default()),
        }
    }
}

impl Slab {
    pub fn new(region: Region, supports: Supports) -> Self {
        let bays = Bays::new(&region, &supports);
        let roots = Roots::new(&region, &supports, &bays);
        Self { region, supports, bays, roots }
    }

    /// None on a slab with no supports.
    pub fn place(&self, at: Point) -> Option<Place> {
        let triangle = self.bays.triangle_at(at);
        if let Some(triangle) = triangle.filter(|triangle| triangle.overhang_share() == 0.0) {
            return Some(Place {
                span: rounded(triangle.span),
                bay: Some(triangle.bay),
                overhang: None,
            });
        }
        let overhang = self.roots.overhang_at(&self.region, &self.supports, at)?;
        let overhanging = span::of_overhang(overhang.length, overhang.root_span);
        let span = match triangle {
            Some(triangle) => blend(triangle.span, overhanging, triangle.overhang_share()),
            None => overhanging,
        };
        Some(match triangle.filter(|triangle| triangle.is_bay()) {
            Some(triangle) => {
                Place { span: rounded(span), bay: Some(triangle.bay), overhang: None }
            }
            None => Place { span: rounded(span), bay: overhang.bay, overhang: Some(overhang) },
        })
    }

    /// From a support to the next one in each sense of each direction. On a side where the slab
    /// ends first it is the other side's, and with neither it is `otherwise`.
    pub fn adjoining_spans(&self, at: Point, otherwise: f64) -> ByDirection<[f64; 2]> {
        let here: Vec<_> = self.supports.within(at, 0.3).collect();
        let own_walls: Vec<usize> = here.iter().flat_map(|point| point.walls.clone()).collect();
        let others = self.supports.points.iter().filter(|point| {
            point.at.distance(at) > 0.3 && !point.walls.iter().any(|wall| own_walls.contains(wall))
        });
        let toward = |heading: Point| {
            let nearest = others.clone().map(|other| distance_ahead(other.at - at, heading));
            let span = nearest.fold(f64::INFINITY, f64::min);
            let to_edge = edge_crossings(&self.region, at, heading).into_iter().fold(0.0, f64::max);
            (span <= 2.0 * to_edge).then_some(span)
        };
        ByDirection::from_fn(|direction: Direction| {
            let before = toward(-direction.unit());
            let after = toward(direction.unit());
            [before.or(after), after.or(before)].map(|span| span.unwrap_or(otherwise))
        })
    }
}

/// How far ahead a support stands, lengthened steeply once it is over 27° off the heading.
pub(crate) fn distance_ahead(offset: Point, heading: Point) -> f64 {
    let ahead = offset.dot(heading);
    ahead.abs()
        + 4.0 * (offset.perp_dot(heading).abs() - ahead / 2.0).max(0.0)
        + 100.0 * (-ahead).max(0.0)
}

/// To a tenth of a millimetre, which undoes the noise of the geometry.
fn rounded(span: f64) -> f64 {
    (span.max(MIN_SPAN) * 1e4).round() / 1e4
}
