//! Constraints, by elimination. A tied node's displacement is a linear map of its master's
//! freedoms; the freedoms that this leaves unused stay in the system with a unit diagonal.

use base::Point;
use nalgebra::{Matrix3, Vector3};
use solver::Triple;

use crate::element::add;
use crate::index::NONE;

#[derive(Debug, Clone)]
pub(crate) struct Tie {
    pub node: u32,
    pub master: u32,
    pub map: Matrix3<f64>,
}

#[derive(Debug, Default)]
pub(crate) struct Ties {
    pub list: Vec<Tie>,
    index: Vec<u32>,
}

/// The displacement at the end of a rigid `arm`, from that at its root.
pub(crate) fn rigid_arm(arm: Point) -> Matrix3<f64> {
    Matrix3::new(1.0, arm.x, arm.y, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0)
}

impl Ties {
    pub fn add(&mut self, node: u32, master: u32, map: Matrix3<f64>) {
        if self.index.len() <= node as usize {
            self.index.resize(node as usize + 1, NONE);
        }
        self.index[node as usize] = self.list.len() as u32;
        self.list.push(Tie { node, master, map });
    }

    #[inline]
    pub fn of(&self, node: u32) -> Option<&Tie> {
        self.list.get(*self.index.get(node as usize)? as usize)
    }

    #[inline]
    pub fn master(&self, node: u32) -> u32 {
        self.of(node).map_or(node, |tie| tie.master)
    }

    /// Each tied node, and which of its freedoms nothing uses.
    pub fn unused(&self) -> impl Iterator<Item = (u32, [bool; 3])> + '_ {
        let is_unused =
            |tie: &Tie, k: usize| tie.node != tie.master || tie.map.column(k) == Vector3::zeros();
        self.list.iter().map(move |tie| (tie.node, [0, 1, 2].map(|k| is_unused(tie, k))))
    }

    /// From forces on nodes to forces on freedoms.
    pub fn reduce(&self, forces: &mut [Triple]) {
        let taken: Vec<Triple> =
            self.list.iter().map(|tie| std::mem::take(&mut forces[tie.node as usize])).collect();
        for (tie, force) in self.list.iter().zip(taken) {
            add(
                &mut forces[tie.master as usize],
                1.0,
                tie.map.tr_mul(&Vector3::from(force)).into(),
            );
        }
    }

    /// From freedoms to the displacements of nodes.
    pub fn expand(&self, values: &mut [Triple]) {
        let displacement = |tie: &Tie| tie.map * Vector3::from(values[tie.master as usize]);
        let moved: Vec<_> = self.list.iter().map(displacement).collect();
        for (tie, moved) in self.list.iter().zip(moved) {
            values[tie.node as usize] = moved.into();
        }
    }
}
