//! Loads on the nodes, and their sums.

use base::Point;
use solver::{Triple, zeroed_sums};

use crate::element::add;

/// Loads on the nodes.
#[derive(Debug, Clone)]
pub struct Loading {
    pub(crate) nodal: Vec<Triple>,
    /// The force and its moments about the origin, found from the loads' geometry and not from
    /// the nodes, so that the balance check covers the mesh too.
    pub(crate) applied: Triple,
    /// The part of each node's force that comes from pressures. With `lumps`, it tells a cut on
    /// which side each load truly lies.
    pub(crate) pressed: Vec<f64>,
    /// The nodes' shares in line and point loads, in the order of the nodes.
    pub(crate) lumps: Vec<Lump>,
}

/// A node's share in a concentrated force.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Lump {
    pub node: u32,
    /// Where the force acts.
    pub at: Point,
    /// The ends of the length of line load that it stands for; both are `at` for a point.
    pub spread: [Point; 2],
    pub force: Triple,
}

impl Lump {
    /// The mean over its spread of something that changes in steps.
    pub fn mean(&self, value: impl Fn(Point) -> f64) -> f64 {
        const PIECES: u32 = 32;
        let [from, to] = self.spread;
        let own = value(self.at);
        if from == to || (value(from) == own && value(to) == own) {
            return own;
        }
        let places =
            (0..PIECES).map(|piece| from.lerp(to, (f64::from(piece) + 0.5) / f64::from(PIECES)));
        places.map(value).sum::<f64>() / f64::from(PIECES)
    }
    pub fn scaled(&self, factor: f64) -> Self {
        Self { force: self.force.map(|part| part * factor), ..*self }
    }
}

/// Σ factor × vector. There must be at least one term.
pub fn combine(terms: &[(f64, &[Triple])]) -> Vec<Triple> {
    let mut sum = zeroed_sums(terms[0].1.len());
    for &(factor, vector) in terms.iter().filter(|term| term.0 != 0.0) {
        sum.iter_mut().zip(vector).for_each(|(sum, &part)| add(sum, factor, part));
    }
    sum
}

impl Loading {
    /// Σ factor × loading. There must be at least one term.
    pub fn sum(terms: &[(f64, &Loading)]) -> Self {
        let mut applied = [0.0; 3];
        terms.iter().for_each(|(factor, loading)| add(&mut applied, *factor, loading.applied));
        let nodal: Vec<_> =
            terms.iter().map(|(factor, loading)| (*factor, loading.nodal.as_slice())).collect();
        let mut pressed = zeroed_sums::<f64>(terms[0].1.pressed.len());
        let mut lumps = Vec::new();
        for &(factor, loading) in terms.iter().filter(|term| term.0 != 0.0) {
            pressed.iter_mut().zip(&loading.pressed).for_each(|(sum, part)| *sum += factor * part);
            lumps.extend(loading.lumps.iter().map(|lump| lump.scaled(factor)));
        }
        lumps.sort_by_key(|lump| lump.node);
        Self { nodal: combine(&nodal), applied, pressed, lumps }
    }

    pub(crate) fn lumps_on(&self, node: u32) -> impl Iterator<Item = &Lump> {
        let first = self.lumps.partition_point(|lump| lump.node < node);
        self.lumps[first..].iter().take_while(move |lump| lump.node == node)
    }

    /// The downward resultant.
    pub fn total(&self) -> f64 {
        self.applied[0]
    }
}
