//! How far compression steel holds back each panel's creep.
//!
//! The codes take ρ′ at midspan, or at a cantilever's root. Each direction has its own, and counts
//! by its share of the panel's bending energy.

use std::collections::{BTreeMap, BTreeSet};

use base::{ByDirection, Direction, Point};
use codes::Exposure;
use concrete::Face;
use layout::{PanelKey, PanelKind};

use crate::pipeline::basis::DesignBasis;
use crate::pipeline::steel::Steel;

/// One panel's compression steel.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PanelRestraint {
    /// ρ′, as the mean of the two directions.
    pub ratio: f64,
    /// The share of the creep that it leaves.
    pub creep_share: f64,
}

const UNRESTRAINED: PanelRestraint = PanelRestraint { ratio: 0.0, creep_share: 1.0 };

/// Empty where no panel has any.
#[derive(Debug, Clone, Default)]
pub(crate) struct CreepRestraint(BTreeMap<PanelKey, PanelRestraint>);

/// One direction of one panel.
#[derive(Default, Clone)]
struct Bending {
    energy: f64,
    /// Each segment's moment, and its ρ′.
    segments: Vec<(f64, f64)>,
}

impl Bending {
    /// The least ρ′ where the moment is near its peak, since the peak is flat.
    fn ratio(&self) -> f64 {
        let peak = self.segments.iter().map(|&(moment, _)| moment).fold(0.0, f64::max);
        let near_peak = self.segments.iter().filter(|&&(moment, _)| moment > 0.97 * peak);
        near_peak.map(|&(_, ratio)| ratio).reduce(f64::min).unwrap_or(0.0)
    }
}

impl CreepRestraint {
    pub fn of(basis: &DesignBasis, steel: &Steel) -> Self {
        let mut panels = BTreeMap::<PanelKey, ByDirection<Bending>>::new();
        let segments = &steel.strips.segments;
        let is_within = |strip: usize| steel.strips.list[strip].band != 0;
        let has_own_strips: BTreeSet<(PanelKey, bool)> = (segments.iter())
            .filter(|segment| is_within(segment.strip))
            .filter_map(|segment| {
                Some((segment.spanning?.panel, segment.direction == Direction::X))
            })
            .collect();
        for (index, segment) in segments.iter().enumerate() {
            let Some(spanning) = segment.spanning else { continue };
            // A strip over a line of supports lies between two panels. It speaks only for one
            // that has no other, as a narrow one-way slab has none.
            let key = (spanning.panel, segment.direction == Direction::X);
            if !is_within(segment.strip) && has_own_strips.contains(&key) {
                continue;
            }
            let is_cantilever = spanning.panel.kind() == PanelKind::Cantilever;
            let tension = if is_cantilever { Face::Top } else { Face::Bottom };
            let moment = steel.demand.loaded[index][tension].max(0.0);
            let own = &mut panels.entry(spanning.panel).or_default()[segment.direction];
            own.energy += moment * moment * segment.width() * segment.length;
            let bars = steel.by_segment[index];
            let has_bars = bars[tension].area > 0.0;
            let ratio =
                if has_bars { bars[tension.opposite()].area / bars[tension].depth } else { 0.0 };
            own.segments.push((moment, ratio));
        }
        let creep = |compression_ratio: f64| {
            let exposure = Exposure { compression_ratio, ..basis.exposure() };
            basis.code.creep(&exposure, 28.0, f64::INFINITY)
        };
        let restraint = |bending: ByDirection<Bending>| {
            let total = bending.x.energy + bending.y.energy;
            let mean = |value: &dyn Fn(f64) -> f64| {
                Direction::BOTH
                    .iter()
                    .map(|&along| value(bending[along].ratio()) * bending[along].energy / total)
                    .sum::<f64>()
            };
            if total > 0.0 {
                PanelRestraint {
                    ratio: mean(&|ratio| ratio),
                    creep_share: mean(&creep) / creep(0.0),
                }
            } else {
                UNRESTRAINED
            }
        };
        let has_any = panels.values().any(|bending| bending.x.ratio() + bending.y.ratio() > 0.0);
        Self(
            panels
                .into_iter()
                .filter(|_| has_any)
                .map(|(key, bending)| (key, restraint(bending)))
                .collect(),
        )
    }

    /// The share of the creep that is left at each point. Between two panels it is the larger.
    pub fn shares(&self, basis: &DesignBasis, points: &[Point]) -> Vec<f64> {
        const ASIDE: Point = Point::new(0.007, 0.005);
        if self.0.is_empty() {
            return vec![UNRESTRAINED.creep_share; points.len()];
        }
        let share = |&at: &Point| {
            let panels = [at - ASIDE, at + ASIDE]
                .into_iter()
                .filter_map(|beside| basis.supports().spanning_at(beside));
            let restraints =
                panels.map(|spanning| self.0.get(&spanning.panel).unwrap_or(&UNRESTRAINED));
            restraints
                .map(|own| own.creep_share)
                .reduce(f64::max)
                .unwrap_or(UNRESTRAINED.creep_share)
        };
        points.iter().map(share).collect()
    }

    /// That of the panel that creeps the most.
    pub fn least(&self) -> PanelRestraint {
        self.0
            .values()
            .copied()
            .max_by(|a, b| a.creep_share.total_cmp(&b.creep_share))
            .unwrap_or(UNRESTRAINED)
    }
}
