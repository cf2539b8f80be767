//! Bays and overhangs numbered along x and y by stepping from each to its neighbours, so that rows
//! can be loaded alternately though the supports stand on no grid.

use std::collections::{BTreeMap, BinaryHeap};

use base::{ByDirection, Direction, Point};

use crate::slab::{Area, Slab};
use crate::tributaries::slab_at;

/// A shorter overhang is loaded with the bay behind it.
const MIN_OVERHANG: f64 = 0.5001;

/// The areas that a variable load is placed on, or left off, as one.
pub struct PatternBays<'a> {
    slabs: &'a [Slab],
    /// By slab and area.
    numbers: BTreeMap<(usize, Area), usize>,
    /// Each one's column and row, from zero.
    pub places: Vec<ByDirection<usize>>,
    /// Sets of them that do not touch. Each holds those that alternate rows do not part from some
    /// neighbour, as where three bays meet; there are none on a grid.
    pub loaded_apart: Vec<Vec<usize>>,
}

/// How much of one's border faces another: its length in lattice steps, negative toward −x or −y.
type Borders = Vec<BTreeMap<usize, ByDirection<i32>>>;

fn area_at(slab: &Slab, at: Point) -> Option<Area> {
    Some(slab.place(at)?.area(|overhang| overhang.length > MIN_OVERHANG))
}

fn main_direction(border: ByDirection<i32>) -> Direction {
    if border.x.abs() >= border.y.abs() { Direction::X } else { Direction::Y }
}

fn length(border: ByDirection<i32>) -> i32 {
    border[main_direction(border)].abs()
}

impl<'a> PatternBays<'a> {
    pub(crate) fn new(slabs: &'a [Slab], typical_span: f64) -> Self {
        let mut bays =
            Self { slabs, numbers: BTreeMap::new(), places: Vec::new(), loaded_apart: Vec::new() };
        let mut borders = Borders::new();
        for slab in 0..slabs.len() {
            bays.survey(slab, (typical_span / 12.0).clamp(0.1, 0.5), &mut borders);
        }
        bays.places = count_off(&borders);
        bays.loaded_apart = loaded_apart(&borders, &bays.places);
        bays
    }

    /// The index among `places` of the one that holds a point.
    pub fn at(&self, point: Point) -> usize {
        let index = slab_at(self.slabs, point);
        let slab = &self.slabs[index];
        let number = |area: Area| self.numbers.get(&(index, area)).copied();
        // A scrap that the survey missed goes with the bay behind it, or else with the first.
        let behind = || number(Area::Bay(slab.place(point)?.bay?));
        area_at(slab, point).and_then(number).or_else(behind).unwrap_or(0)
    }

    /// Finds a slab's areas and their borders on a lattice of points.
    fn survey(&mut self, index: usize, step: f64, borders: &mut Borders) {
        let slab = &self.slabs[index];
        let (low, high) = slab.region.bounds();
        let counts = ((high - low) / step).ceil().max(Point::ONE);
        let mut row_before: Vec<Option<usize>> = vec![None; counts.x as usize];
        for row in 0..counts.y as usize {
            let mut before = None;
            for (column, below) in row_before.iter_mut().enumerate() {
                let at =
                    low + (high - low) * (Point::new(column as f64, row as f64) + 0.5) / counts;
                let area = slab.region.contains(at).then(|| area_at(slab, at)).flatten();
                let own = area.map(|area| {
                    let next = self.numbers.len();
                    *self.numbers.entry((index, area)).or_insert(next)
                });
                borders.resize(self.numbers.len(), BTreeMap::new());
                for (other, direction) in [(before, Direction::X), (*below, Direction::Y)] {
                    if let Some((other, own)) = other.zip(own).filter(|(other, own)| other != own) {
                        borders[other].entry(own).or_default()[direction] += 1;
                        borders[own].entry(other).or_default()[direction] -= 1;
                    }
                }
                before = own;
                *below = own;
            }
        }
    }
}

/// Steps across the longest borders first, since those are the lines of support that matter.
fn count_off(borders: &Borders) -> Vec<ByDirection<usize>> {
    let mut places: Vec<Option<[i32; 2]>> = vec![None; borders.len()];
    let mut counted = vec![ByDirection::default(); borders.len()];
    for seed in 0..borders.len() {
        let mut reached = Vec::new();
        let mut pending = BinaryHeap::from([(0, seed, [0, 0])]);
        while let Some((_, own, place)) = pending.pop() {
            if places[own].is_none() {
                places[own] = Some(place);
                reached.push((own, place));
                for (&other, &border) in &borders[own] {
                    let direction = main_direction(border);
                    let mut next = place;
                    next[direction.axis()] += border[direction].signum();
                    pending.push((length(border), other, next));
                }
            }
        }
        let first = ByDirection::from_fn(|along| {
            reached.iter().map(|(_, place)| place[along.axis()]).min()
        });
        for (own, place) in &reached {
            counted[*own] = ByDirection::from_fn(|along| {
                (place[along.axis()] - first[along].unwrap_or(0)) as usize
            });
        }
    }
    counted
}

fn loaded_apart(borders: &Borders, places: &[ByDirection<usize>]) -> Vec<Vec<usize>> {
    let mut sets: Vec<Vec<usize>> = Vec::new();
    for (own, neighbours) in borders.iter().enumerate() {
        let longest = neighbours.values().copied().map(length).max().unwrap_or(0);
        let is_loaded_with = |(&other, &border): (&usize, &ByDirection<i32>)| {
            let across = main_direction(border);
            2 * length(border) > longest && places[other][across] % 2 == places[own][across] % 2
        };
        if neighbours.iter().any(is_loaded_with) {
            let is_clear =
                |set: &&mut Vec<usize>| set.iter().all(|other| !neighbours.contains_key(other));
            match sets.iter_mut().find(is_clear) {
                Some(set) => set.push(own),
                None => sets.push(vec![own]),
            }
        }
    }
    sets
}
