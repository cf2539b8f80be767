//! The lines that one layer's bars lie on, and the rectangles of bars that cover its needs.
//!
//! The first tier lies at the lattice's pitch, the second halfway between, and the third halfway
//! between those. In ribs they all lie side by side.

use std::ops::Range;

use base::{Point, STEEL_DENSITY, plane};
use concrete::Face;
use detailing::BarZone;
use model::{Bars, SlabKind};

use super::choices::{Choice, pitches, tiers};
use super::merging::{Patch, merged};
use super::needs::{Need, Source};
use super::{DesignedZone, LayerDesign};

/// In kg of steel: what one more group is worth, and one more bar.
const GROUP_CHARGE: f64 = 22.0;
const BAR_CHARGE: f64 = 0.3;
/// The part of a group's charge that a patch is expected to bear once it is merged.
const SHARED: f64 = 0.4;
/// Needs of one source that are further apart than this start out as separate patches. It is no
/// multiple of a usual mesh's step, so that rounding never decides.
const MAX_GAP: f64 = 0.601;
const LENGTH_STEP: f64 = 0.05;
/// What laps add to a mat.
const LAPPED: f64 = 1.07;
/// The price of each m²/m that no tier can give.
const MISSING: f64 = 1e9;
/// So many needs in a row lie close together, and are passed over as one.
const NEIGHBOURS: usize = 16;

#[derive(Clone)]
pub(super) struct Lattice<'a> {
    layer: &'a LayerDesign<'a>,
    only: Option<SlabKind>,
    /// The slab's middle along the bars, and across them where the first tier's first lane starts.
    /// Lanes are centred on the slab, so that its mirror image gets the mirror image of its bars.
    origin: Point,
    /// Each tier's choices, thinnest first, and how far its lanes are moved from the origin.
    tiers: Vec<(Vec<Choice>, f64)>,
    /// It is then the first tier.
    mat: Option<Bars>,
}

impl<'a> Lattice<'a> {
    /// Each pitch that the code allows, with each mat that is worth a try.
    pub fn options(
        layer: &'a LayerDesign<'a>,
        only: Option<SlabKind>,
        needs: &[Need],
    ) -> Vec<Self> {
        let floor = &layer.basis.floor;
        let layout = &layer.strips.structure.layout;
        let sections = layout.parts.iter().map(|part| part.section);
        let ribs = sections
            .filter_map(|section| section.ribs)
            .max_by(|a, b| a.spacing.total_cmp(&b.spacing));
        let ribs = ribs.filter(|_| layer.face == Face::Bottom && only != Some(SlabKind::Solid));
        let thickness = needs.iter().map(|need| need.thickness).fold(f64::INFINITY, f64::min);
        let has_mat = layer.face == Face::Bottom || floor.reinforcement.detailing.top_mat;
        let (low, high) = layer.slab_bounds();

        let mut options = Vec::new();
        for pitch in ribs.map_or_else(|| pitches(layer, needs), |ribs| vec![ribs.spacing]) {
            let lanes = layer.site.bars_across(high.y - low.y, pitch);
            let origin = low.midpoint(high) - Point::Y * lanes * pitch / 2.0;
            let lattice = Self {
                layer,
                only,
                origin,
                tiers: tiers(layer, pitch, ribs, thickness, has_mat),
                mat: None,
            };
            if has_mat {
                options.extend(
                    lattice.tiers[0]
                        .0
                        .iter()
                        .map(|choice| Self { mat: Some(choice.bars), ..lattice.clone() }),
                );
            } else {
                options.push(lattice);
            }
        }
        options
    }

    fn first_free_tier(&self) -> usize {
        usize::from(self.mat.is_some())
    }

    /// A rough price of covering the needs on it, with no patches merged.
    pub fn estimate(&self, needs: &[Need]) -> f64 {
        let level = self.mat.map_or(0.0, Bars::area);
        let seeds = seeds(needs, level);
        self.mat_price(needs)
            + seeds.iter().map(|seed| self.rest(seed, level, self.first_free_tier())).sum::<f64>()
    }

    fn mat_price(&self, needs: &[Need]) -> f64 {
        let strips = needs.iter().filter(|need| matches!(need.source, Source::Strip(_)));
        let covered = match self.only {
            None => self.layer.strips.structure.layout.region.area(),
            Some(_) => strips.map(|need| (need.high - need.low).element_product()).sum(),
        };
        self.mat.map_or(0.0, |mat| {
            covered * (LAPPED * STEEL_DENSITY * mat.area() + BAR_CHARGE / (8.0 * mat.spacing))
        })
    }

    /// The price of a rectangle of one choice, with no charge for its group.
    fn price(&self, (low, high): (Point, Point), choice: Choice) -> f64 {
        let count = (high.y - low.y) / choice.bars.spacing + 1.0;
        let length = high.x - low.x + 2.0 * choice.run_out;
        count * (STEEL_DENSITY * choice.bars.area() * choice.bars.spacing * length + BAR_CHARGE)
    }

    /// The least price of what a seed needs above a level, from one tier on.
    fn rest(&self, seed: &[Need], level: f64, tier: usize) -> f64 {
        let mut peak = level;
        let mut bounds = (Point::INFINITY, Point::NEG_INFINITY);
        for need in seed.iter().filter(|need| need.area > level + 1e-9) {
            peak = peak.max(need.area);
            bounds = (bounds.0.min(need.low), bounds.1.max(need.high));
        }
        if peak == level {
            return 0.0;
        }
        let Some((choices, _)) = self.tiers.get(tier) else { return MISSING * (peak - level) };
        let mut least = f64::INFINITY;
        for &choice in choices {
            let own = self.price(bounds, choice) + SHARED * GROUP_CHARGE;
            if own >= least {
                break;
            }
            least = least.min(own + self.rest(seed, level + choice.bars.area(), tier + 1));
        }
        least
    }

    /// The mat, and then tier after tier until nothing is missing or the tiers run out; and its price.
    /// None as soon as that is over the `ceiling`.
    pub fn cover(&self, needs: &[Need], ceiling: f64) -> Option<(f64, Vec<DesignedZone>)> {
        let mut price = self.mat_price(needs);
        if price > ceiling {
            return None;
        }
        let mut needs = needs.to_vec();
        let mut zones = Vec::new();
        if let Some(mat) = self.mat {
            let slab = self.layer.slab_bounds();
            let shares = needs.iter().map(|need| (need, need.share_in(slab)));
            zones.push(self.zone(0, slab, mat, shares));
            needs.iter_mut().for_each(|need| need.area -= mat.area());
        }
        for tier in self.first_free_tier()..self.tiers.len() {
            needs.retain(|need| need.area > 1e-9);
            let neighbours: Vec<_> = needs.chunks(NEIGHBOURS).map(bounds_of).collect();
            let mut supplied = vec![0.0; needs.len()];
            for (bounds, choice) in self.boxes(tier, &needs) {
                let shares = shares_in(bounds, &needs, &neighbours);
                for &(index, share) in &shares {
                    supplied[index] += choice.bars.area() * share;
                }
                let shares = shares.iter().map(|&(index, share)| (&needs[index], share));
                zones.push(self.zone(tier, bounds, choice.bars, shares));
                price += self.price(bounds, choice) + GROUP_CHARGE;
            }
            if price > ceiling {
                return None;
            }
            needs.iter_mut().zip(supplied).for_each(|(need, area)| need.area -= area);
        }
        let missing: f64 = needs.iter().map(|need| (need.area - 1e-9).max(0.0)).sum();
        Some((price + MISSING * missing, zones))
    }

    /// One tier's rectangles, on its lanes.
    fn boxes(&self, tier: usize, needs: &[Need]) -> Vec<((Point, Point), Choice)> {
        let (choices, shift) = &self.tiers[tier];
        let patch = |seed: &&[Need]| Patch {
            bounds: bounds_of(seed),
            later: choices
                .iter()
                .map(|choice| self.rest(seed, choice.bars.area(), tier + 1))
                .collect(),
        };
        let best = |patch: &Patch| {
            let prices = choices
                .iter()
                .zip(&patch.later)
                .map(|(choice, later)| (self.price(patch.bounds, *choice) + later, choice));
            let (price, &choice) =
                prices.min_by(|a, b| a.0.total_cmp(&b.0)).expect("a tier has a choice");
            (price, choice)
        };
        let patches = merged(seeds(needs, 0.0).iter().map(patch).collect(), &|patch| {
            best(patch).0 + GROUP_CHARGE
        });
        let on_lanes = |patch: &Patch| {
            let choice = best(patch).1;
            let origin = self.origin + Point::Y * shift;
            let steps = Point::new(LENGTH_STEP, choice.bars.spacing);
            let (low, high) = patch.bounds;
            let low = origin + ((low - origin) / steps + 1e-6).floor() * steps;
            ((low, origin + ((high - origin) / steps - 1e-6).ceil() * steps), choice)
        };
        let mut boxes: Vec<_> = patches.iter().map(on_lanes).collect();
        without_shared_lanes(&mut boxes);
        boxes.sort_by(|(a, _), (b, _)| a.0.x.total_cmp(&b.0.x).then(a.0.y.total_cmp(&b.0.y)));
        boxes
    }

    /// `shares` has each need that it may cover, and how much of it.
    fn zone<'n>(
        &self,
        tier: usize,
        bounds: (Point, Point),
        bars: Bars,
        shares: impl Iterator<Item = (&'n Need, f64)>,
    ) -> DesignedZone {
        let LayerDesign { face, direction, .. } = *self.layer;
        let [low, high] =
            <[Point; 2]>::from(bounds).map(|corner| direction.point(corner.x, corner.y));
        let within: Vec<&Need> =
            shares.filter_map(|(need, share)| (share > 0.5).then_some(need)).collect();
        let (first, last) = self.layer.slab_bounds();
        let is_mat = bounds.0.cmple(first + 1e-5).all() && bounds.1.cmpge(last - 1e-5).all();
        let outline = if is_mat && tier == 0 && self.only.is_none() {
            self.layer.basis.floor.slab.outline.clone()
        } else {
            plane::rectangle(low.midpoint(high), high - low)
        };
        let zone = BarZone {
            name: String::new(),
            face,
            direction,
            bars,
            outline,
            is_mat,
            only: self.only,
            tier: Some(tier + 1),
        };
        DesignedZone {
            zone,
            moment: within.iter().map(|need| need.moment).fold(0.0, f64::max),
            required: within.iter().map(|need| need.area).fold(0.0, f64::max).min(bars.area()),
        }
    }
}

impl Need {
    /// How much of it a rectangle covers.
    fn share_in(&self, (low, high): (Point, Point)) -> f64 {
        if self.high.cmple(low).any() || self.low.cmpge(high).any() {
            return 0.0;
        }
        let overlap =
            (self.high.min(high) - self.low.max(low)).max(Point::ZERO) / (self.high - self.low);
        let is_whole = overlap.cmpge(Point::splat(1.0 - 1e-6));
        match self.source {
            _ if is_whole.all() => 1.0,
            Source::Strip(_) if is_whole.x => overlap.y,
            Source::Strip(_) | Source::Row(_) | Source::Support(_) => 0.0,
        }
    }
}

fn bounds_of(needs: &[Need]) -> (Point, Point) {
    plane::bounds(needs.iter().flat_map(|need| [need.low, need.high]))
}

/// The index and the share of each need near a rectangle. `neighbours` are the boxes around the
/// needs, taken so many at a time.
fn shares_in(
    (low, high): (Point, Point),
    needs: &[Need],
    neighbours: &[(Point, Point)],
) -> Vec<(usize, f64)> {
    let mut shares = Vec::new();
    for ((start, end), first) in neighbours.iter().zip((0..).step_by(NEIGHBOURS)) {
        if start.cmplt(high).all() && end.cmpgt(low).all() {
            let own = needs[first..].iter().take(NEIGHBOURS);
            shares.extend((first..).zip(own.map(|need| need.share_in((low, high)))));
        }
    }
    shares
}

/// Unbroken stretches of one source's needs above a level, with any lesser ones among them. The
/// needs must be in order.
fn seeds(needs: &[Need], level: f64) -> Vec<&[Need]> {
    let mut seeds: Vec<Range<usize>> = Vec::new();
    let mut reached = f64::NEG_INFINITY;
    for (index, need) in needs.iter().enumerate().filter(|(_, need)| need.area > level + 1e-9) {
        let goes_on = |seed: &&mut Range<usize>| {
            needs[seed.start].source == need.source && need.low.x - reached < MAX_GAP
        };
        match seeds.last_mut().filter(goes_on) {
            Some(seed) => {
                seed.end = index + 1;
                reached = reached.max(need.high.x);
            }
            None => {
                seeds.push(index..index + 1);
                reached = need.high.x;
            }
        }
    }
    seeds.into_iter().map(|seed| &needs[seed]).collect()
}

/// Where two rectangles have come to share lanes at their sides, the lighter and shorter gives them up.
fn without_shared_lanes(boxes: &mut Vec<((Point, Point), Choice)>) {
    for own in 0..boxes.len() {
        for other in (0..boxes.len()).filter(|&other| other != own) {
            let ((start, end), Choice { bars, .. }) = boxes[other];
            let ((low, high), Choice { bars: own_bars, .. }) = &mut boxes[own];
            let is_inside = start.x <= low.x + 1e-6
                && high.x <= end.x + 1e-6
                && own_bars.diameter <= bars.diameter;
            if !is_inside || end.y <= low.y || start.y >= high.y || end.y <= start.y {
                continue;
            }
            if start.y <= low.y + 1e-6 {
                low.y = end.y;
            } else if end.y >= high.y - 1e-6 {
                high.y = start.y;
            }
        }
    }
    boxes.retain(|((low, high), _)| high.y - low.y > 1e-6);
}
