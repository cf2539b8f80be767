use base::Point;
use model::Load;
use solver::Triple;

use crate::element::{add, referred};
use crate::{Region, Stiffness, Structure};

/// Loads on the nodes.
#[derive(Debug, Clone)]
pub struct Loading {
    pub(crate) nodal: Vec<Triple>,
    /// The force and its moments about the origin, found from the loads' geometry and not from
    /// the nodes, so that the balance check covers the mesh too.
    pub(crate) applied: Triple,
}

/// Σ factor × vector. There must be at least one term.
pub fn combine(terms: &[(f64, &[Triple])]) -> Vec<Triple> {
    let mut sum = vec![[0.0; 3]; terms[0].1.len()];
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
        Self { nodal: combine(&nodal), applied }
    }

    /// The downward resultant.
    pub fn total(&self) -> f64 {
        self.applied[0]
    }
}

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
        loading
    }

    /// The moments that columns put on the slab, for a solve with the columns released.
    pub fn sway(&self, loads: &[Load]) -> Loading {
        let mut loading = self.no_load();
        for load in loads {
            if let Load::AtColumn { column, mx, my, .. } = *load {
                let on_slab = [0.0, -my, mx];
                add(&mut loading.nodal[self.supports.seats[column].node as usize], 1.0, on_slab);
                add(&mut loading.applied, 1.0, on_slab);
            }
        }
        loading
    }

    /// A loading with each node's load scaled by a `share` that depends on its place.
    pub fn masked(&self, loading: &Loading, share: impl Fn(Point) -> f64) -> Loading {
        let mut masked = self.no_load();
        for ((kept, &load), &place) in masked.nodal.iter_mut().zip(&loading.nodal).zip(self.nodes())
        {
            add(kept, share(place), load);
            add(&mut masked.applied, 1.0, referred(*kept, place));
        }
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
        Loading { nodal: vec![[0.0; 3]; self.nodes().len()], applied: [0.0; 3] }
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
            loading.nodal[node as usize][0] += pressure * area
        });
        let region = over.unwrap_or(&self.layout.region);
        let moment = region.first_moment();
        add(&mut loading.applied, pressure, [region.area(), moment.x, moment.y]);
    }

    /// Two Gauss points between grid lines are exact for a grillage; a plate needs a few more.
    fn add_line(&self, loading: &mut Loading, intensity: f64, from: Point, to: Point) {
        let pieces = if self.mesh.is_plate() { 4 } else { 1 };
        for cut in self.layout.grid.cuts(from, to).windows(2) {
            let step = (cut[1] - cut[0]) / f64::from(pieces);
            for (piece, side) in (0..pieces).flat_map(|piece| [(piece, -1.0), (piece, 1.0)]) {
                let share = cut[0] + step * (f64::from(piece) + 0.5 + side / 12.0_f64.sqrt());
                self.add_force(
                    loading,
                    [intensity * from.distance(to) * step / 2.0, 0.0, 0.0],
                    from.lerp(to, share),
                );
            }
        }
    }

    /// Shares a load evenly among points of its area. Where an edge cuts the area, the rest takes
    /// it all, with the moment that keeps its line of action.
    fn add_concentrated(
        &self,
        loading: &mut Loading,
        load: Triple,
        at: Point,
        size: Option<Point>,
    ) {
        let mut points = size.map(|size| self.bearing_points(at, size)).unwrap_or_default();
        if points.is_empty() {
            points.push(at);
        }
        let count = points.len() as f64;
        let centre = points.iter().sum::<Point>() / count;
        let share = referred(load, at - centre).map(|part| part / count);
        points.into_iter().for_each(|point| self.add_force(loading, share, point));
    }

    /// A lattice on the slab under a load, finer than the mesh.
    fn bearing_points(&self, at: Point, size: Point) -> Vec<Point> {
        let counts =
            (4.0 * size / self.layout.spacing).ceil().clamp(Point::splat(4.0), Point::splat(32.0));
        let rows = 0..counts.y as u32;
        let places =
            rows.flat_map(|j| (0..counts.x as u32).map(move |i| Point::new(i.into(), j.into())));
        let turn = Point::from_angle(self.load_rotation);
        let points = places.map(|place| at + turn.rotate(((place + 0.5) / counts - 0.5) * size));
        points.filter(|&point| self.layout.covers(point)).collect()
    }

    fn add_force(&self, loading: &mut Loading, force: Triple, at: Point) {
        let weights = self.mesh.locate(&self.layout, at).weights;
        let carried: Point =
            weights.iter().map(|&(node, weight)| self.nodes()[node as usize] * weight).sum();
        for (node, weight) in weights {
            add(&mut loading.nodal[node as usize], weight, referred(force, at - carried));
        }
        add(&mut loading.applied, 1.0, referred(force, at));
    }
}
