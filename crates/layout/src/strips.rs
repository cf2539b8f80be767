//! Design strips: each support's share of the slab, cut into bands along the bars. The first
//! reaches an eighth of the span to each side, the next a quarter, and the rest are a quarter wide.

use std::ops::Range;

use base::{ByDirection, Direction, Point, plane};
use model::{Floor, StripDirection, StripOverride};

use crate::slab::Slab;
use crate::tributaries::{Tributaries, Tributary, slab_at};

/// Bottom bars run on into an overhang that is shorter than this.
const SHORT_OVERHANG: f64 = 0.5001;

/// A band of slab whose moments are averaged across it, and which gets one set of bars.
#[derive(Debug, Clone)]
pub struct DesignStrip {
    /// Such as `X:P7` over a column and `X:P7+1` beside it, or the model's name for it.
    pub name: String,
    /// Of its bars.
    pub direction: Direction,
    /// Convex, unless the model gives it.
    pub outline: Vec<Point>,
    /// Whether the model gives it.
    pub given: bool,
    /// Its number from its support's line, negative before it.
    pub band: i32,
    /// Across the bars: what it takes of its support's slab.
    pub limits: [f64; 2],
    /// Across the bars: what its moments are averaged over.
    pub window: [f64; 2],
    /// The column or the point of a wall that it is centred on; None if the model gives it.
    pub support: Option<Point>,
    /// Along the bars: where its support stands.
    pub support_station: f64,
    /// Before and after that: the span that its bottom bars belong to. Strips of one band that
    /// meet in midspan have the same number.
    pub spans: [usize; 2],
}

/// A floor's design strips, in both directions.
pub struct DesignStrips<'a> {
    /// Those found, then those given.
    pub list: Vec<DesignStrip>,
    slabs: &'a [Slab],
    tributaries: Vec<Tributaries>,
    /// By slab and tributary.
    ranges: Vec<Vec<ByDirection<Range<usize>>>>,
    given: Range<usize>,
}

impl<'a> DesignStrips<'a> {
    pub(crate) fn new(floor: &Floor, slabs: &'a [Slab], typical_span: f64) -> Self {
        let tributaries: Vec<_> =
            slabs.iter().map(|slab| Tributaries::new(floor, slab, typical_span)).collect();
        let mut list = Vec::new();
        let mut ranges = Vec::new();
        let mut first_span = 0;
        for of_slab in &tributaries {
            let mut of_tributary = |index: usize| {
                ByDirection::from_fn(|along| {
                    let spans =
                        span_numbers(&of_slab.list, index, along).map(|span| first_span + span);
                    let first = list.len();
                    list.extend(bands(&of_slab.list[index], along, spans));
                    first..list.len()
                })
            };
            ranges.push((0..of_slab.list.len()).map(&mut of_tributary).collect());
            first_span += 2 * of_slab.list.len();
        }
        let found = list.len();
        list.extend(floor.strips.iter().zip(first_span..).map(|(strip, span)| given(strip, span)));
        Self { given: found..list.len(), list, slabs, tributaries, ranges }
    }

    /// The indices of the strips that share the slab at a point: the last given one that holds it,
    /// or else those of the nearest support. Their `limits` leave no gap.
    pub fn around(&self, point: Point) -> ByDirection<Range<usize>> {
        let slab = slab_at(self.slabs, point);
        let nearest = self.tributaries[slab].at(point);
        ByDirection::from_fn(|direction| {
            let holds = |&index: &usize| {
                self.list[index].direction == direction
                    && plane::contains(&self.list[index].outline, point)
            };
            match self.given.clone().rfind(holds) {
                Some(given) => given..given + 1,
                None => nearest.map_or(0..0, |own| self.ranges[slab][own][direction].clone()),
            }
        })
    }
}

fn given(strip: &StripOverride, span: usize) -> DesignStrip {
    let direction = match strip.direction {
        StripDirection::X => Direction::X,
        StripDirection::Y => Direction::Y,
    };
    DesignStrip {
        name: strip.name.clone(),
        direction,
        outline: strip.outline.clone(),
        given: true,
        band: 0,
        limits: [f64::NEG_INFINITY, f64::INFINITY],
        window: extent(&strip.outline, direction.across()),
        support: None,
        support_station: f64::NEG_INFINITY,
        spans: [span; 2],
    }
}

fn extent(outline: &[Point], direction: Direction) -> [f64; 2] {
    let (low, high) = plane::bounds(outline.iter().copied());
    [direction.of(low), direction.of(high)]
}

/// A tributary's sides are numbered 2i and 2i + 1. One that faces a neighbour's, which faces it in
/// turn, shares its number.
fn span_numbers(all: &[Tributary], index: usize, along: Direction) -> [usize; 2] {
    let own = &all[index];
    let [previous, next] = own.next[along];
    let facing = previous.filter(|&other| all[other].next[along][1] == Some(index));
    let before = facing.map_or(2 * index, |other| 2 * other + 1);
    let after = 2 * index + 1;
    let [start, end] = extent(&own.outline, along);
    if previous.is_none() && along.of(own.at) - start < SHORT_OVERHANG {
        [after; 2]
    } else if next.is_none() && end - along.of(own.at) < SHORT_OVERHANG {
        [before; 2]
    } else {
        [before, after]
    }
}

/// The distances from the support's line at which the bands on one side end. A scrap of slab
/// beyond the last goes with it.
fn band_ends(width: f64, reach: f64) -> Vec<f64> {
    let mut ends = vec![width / 8.0];
    while ends[ends.len() - 1] < reach - width / 16.0 {
        ends.push(width / 4.0 * ends.len() as f64);
    }
    let last = ends.len() - 1;
    ends[last] = ends[last].max(reach);
    ends
}

fn bands(tributary: &Tributary, along: Direction, spans: [usize; 2]) -> Vec<DesignStrip> {
    let across = along.across();
    let line = across.of(tributary.at);
    let [low, high] = extent(&tributary.outline, across);
    let [width_before, width_after] = tributary.widths[along];
    let before = band_ends(width_before, line - low);
    let after = band_ends(width_after, high - line);
    let borders: Vec<f64> = before
        .iter()
        .rev()
        .map(|end| line - end)
        .chain(after.iter().map(|end| line + end))
        .collect();

    let strip = |(index, pair): (usize, &[f64])| {
        let band = index as i32 + 1 - before.len() as i32;
        let from = if index == 0 { f64::NEG_INFINITY } else { pair[0] };
        let to = if index + 2 == borders.len() { f64::INFINITY } else { pair[1] };
        let suffix = if band == 0 { String::new() } else { format!("{band:+}") };
        let outline = plane::behind(&tributary.outline, across.unit() * pair[0], -across.unit());
        DesignStrip {
            name: format!("{}:{}{suffix}", along.name().to_uppercase(), tributary.name),
            direction: along,
            outline: plane::behind(&outline, across.unit() * pair[1], across.unit()),
            given: false,
            band,
            limits: [from, to],
            window: [pair[0], pair[1]],
            support: Some(tributary.at),
            support_station: along.of(tributary.at),
            spans,
        }
    };
    borders.windows(2).enumerate().map(strip).collect()
}
