//! A mechanism can factor without an error, so each connected part is checked for supports that
//! stop its three rigid motions.

use std::collections::BTreeMap;

use base::{Point, plane};
use nalgebra::{Matrix2, Vector2};

use crate::Error;
use crate::disjoint::Sets;
use crate::supports::{Seat, Supports};

/// Supports within this distance of one line do not hold the slab from turning about it.
const MIN_BREADTH: f64 = 1e-3;

pub(crate) fn check(nodes: &[Point], links: &[[u32; 2]], supports: &Supports) -> Result<(), Error> {
    let mut parts = Sets::new(nodes.len());
    links.iter().for_each(|&[a, b]| parts.join(a, b));
    let mut seats = BTreeMap::<u32, Vec<&Seat>>::new();
    for seat in &supports.seats {
        seats.entry(parts.root(seat.node)).or_default().push(seat);
    }
    for node in 0..nodes.len() as u32 {
        let is_root = parts.root(node) == node && supports.ties.master(node) == node;
        if is_root && !seats.get(&node).is_some_and(|seats| stop_rotation(seats)) {
            let members = (0..nodes.len() as u32).filter(|&other| parts.root(other) == node);
            let (low, high) = plane::bounds(members.map(|member| nodes[member as usize]));
            return Err(Error::Mechanism { near: (low + high) / 2.0 });
        }
    }
    Ok(())
}

fn stop_rotation(seats: &[&Seat]) -> bool {
    let centre = seats.iter().map(|seat| seat.at).sum::<Point>() / seats.len() as f64;
    let restraint = |seat: &&Seat| {
        let arm = Vector2::new(seat.at.x - centre.x, seat.at.y - centre.y);
        arm * arm.transpose()
            + seat.forbidden
            + seat.spring / seat.spring.trace().max(f64::MIN_POSITIVE)
    };
    let mean = seats.iter().map(restraint).sum::<Matrix2<f64>>() / seats.len() as f64;
    mean.symmetric_eigenvalues().min() > MIN_BREADTH.powi(2)
}
