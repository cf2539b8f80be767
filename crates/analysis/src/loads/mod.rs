//! A floor's loads, shared among the nodes.

mod concentrated;
mod loading;

use model::Load;
use solver::{Triple, zeroed_sums};

use crate::element::{add, referred};
use crate::{Region, Stiffness, Structure};

pub use loading::{Loading, combine};

impl Structure {
    /// The loads that act on the slab. Those given at columns go through [`Self::sway`].
    pub fn loading(&self, loads: &[Load]) -> Loading {
        let mut loading = self.no_load();
        for load in loads {
            match load {
                Load::SelfWeight => self.add_self_weight(&mut loading),
                Load::Area(pressure) => self.add_pressure(&mut loading, *pressure, None),
                Load::Patch { pressure, over } => self.add_pressure(
                    &mut loading,
                    *pressure,
                    Some(&self.layout.region.within(over)),
                ),
                Load::Line { intensity, from, to } => {
                    self.add_line(&mut loading, *intensity, *from, *to)
                }
                Load::Point { force, at, size } => {
                    self.add_concentrated(&mut loading, [*force, 0.0, 0.0], *at, *size)
                }
                Load::Moment { mx, my, at, size } => {
                    self.add_concentrated(&mut loading, [0.0, *my, -mx], *at, *size)
                }
                _ => {}
            }
        }
        loading.lumps.sort_by_key(|lump| lump.node);
        loading
    }

    /// The moments that columns put on the slab, for a solve with the columns released.
    pub fn sway(&self, loads: &[Load]) -> Loading {
        let mut loading = self.no_load();
        for load in loads {
            if let Load::AtColumn { column, mx, my, .. } = *load {
                let on_slab = [0.0, -my, mx];
                for (seat, part) in self.supports.parts_of(column) {
                    let node = self.supports.seats[seat].node;
                    add(&mut loading.nodal[node as usize], part.share, on_slab);
                }
                add(&mut loading.applied, 1.0, on_slab);
            }
        }
        loading
    }

    /// A loading with each node's load scaled by its share.
    pub fn masked(&self, loading: &Loading, shares: &[f64]) -> Loading {
        let mut masked = self.no_load();
        for (node, &place) in self.nodes().iter().enumerate() {
            add(&mut masked.nodal[node], shares[node], loading.nodal[node]);
            add(&mut masked.applied, 1.0, referred(masked.nodal[node], place));
            masked.pressed[node] = shares[node] * loading.pressed[node];
        }
        masked
            .lumps
            .extend(loading.lumps.iter().map(|lump| lump.scaled(shares[lump.node as usize])));
        masked
    }

    /// The loads that stand for a curvature imposed on each section, as by shrinkage.
    pub fn imposed(&self, curvatures: &[f64], stiffness: &Stiffness) -> Loading {
        let mut loading = self.no_load();
        let bars = &self.elements.bars;
        let mut apply = |nodes: &[u32], forces: &[Triple]| {
            for (&node, &force) in nodes.iter().zip(forces) {
                add(&mut loading.nodal[node as usize], 1.0, force);
            }
        };
        for (index, bar) in bars.iter().enumerate() {
            apply(&bar.nodes, &bar.imposed(curvatures[index], stiffness.ratio(index)));
        }
        let pairs = curvatures[bars.len()..].chunks(2);
        for (index, (triangle, pair)) in self.elements.triangles.iter().zip(pairs).enumerate() {
            let ratios = self.triangle_ratios(stiffness, index);
            apply(&triangle.nodes, &triangle.imposed([pair[0], pair[1]], ratios));
        }
        loading
    }

    pub(crate) fn no_load(&self) -> Loading {
        let count = self.nodes().len();
        Loading {
            nodal: zeroed_sums(count),
            applied: [0.0; 3],
            pressed: zeroed_sums(count),
            lumps: Vec::new(),
        }
    }

    fn add_self_weight(&self, loading: &mut Loading) {
        let slab = self.layout.parts[0].section.mean_thickness();
        self.add_pressure(loading, self.unit_weight * slab, None);
        for part in &self.layout.parts[1..] {
            self.add_pressure(
                loading,
                self.unit_weight * (part.section.mean_thickness() - slab),
                Some(&part.region),
            );
        }
        self.webs.iter().for_each(|&(weight, from, to)| self.add_line(loading, weight, from, to));
    }

    fn add_pressure(&self, loading: &mut Loading, pressure: f64, over: Option<&Region>) {
        self.mesh.spread(&self.layout, over, |node, area| {
            loading.nodal[node as usize][0] += pressure * area;
            loading.pressed[node as usize] += pressure * area;
        });
        let region = over.unwrap_or(&self.layout.region);
        let moment = region.first_moment();
        add(&mut loading.applied, pressure, [region.area(), moment.x, moment.y]);
    }
}
