//! What a run will need of the machine's memory, so that one that cannot fit is refused.

use analysis::{Error, LARGE_MESH, Layout, Structure};
use model::{Floor, Method};
use rayon::prelude::*;
use sysinfo::System;

use super::actions::LoadPlan;
use super::basis::DesignBasis;
use super::service::states_at_once;

const MEGABYTE: f64 = 1e6;
/// A run that needs less than this starts without asking the system.
const SURELY_FITS: f64 = 100.0 * MEGABYTE;
/// The address space that the allocator reserves for each thread.
#[cfg(unix)]
const RESERVED_PER_THREAD: f64 = 70.0 * MEGABYTE;

/// The bytes for each node, fitted to the peaks of runs with 40,000 to 400,000 nodes.
struct PerNode {
    /// The mesh, the matrix and what is read from a solution.
    structure: f64,
    /// The factor, for each doubling of the nodes across the floor (George, 1973).
    factor: f64,
    /// The steel, the sections' laws and the checks.
    design: f64,
    /// A state while it iterates, and once it has converged.
    iterating: f64,
    cracked: f64,
}

const GRILLAGE: PerNode =
    PerNode { structure: 1150.0, factor: 260.0, design: 700.0, iterating: 300.0, cracked: 40.0 };
const PLATE: PerNode =
    PerNode { structure: 2200.0, factor: 360.0, design: 900.0, iterating: 330.0, cracked: 56.0 };
/// Of the exact factor's memory.
const ROUNDED_SHARE: f64 = 0.42;
/// A plate's nodes for each cell of the grid.
const PLATE_NODES: f64 = 1.25;
/// A loading and its solution.
const LINEAR_CASE: f64 = 60.0;

/// The size of a run, as it is known before there is a mesh.
#[derive(Debug, Clone, Copy)]
struct RunSize {
    is_plate: bool,
    spacing: f64,
    nodes: f64,
    nodes_across: f64,
    loadings: usize,
    /// Nil in a linear run.
    cracked_states: usize,
}

/// Meshes the floor, unless the run would need more than the process may have.
pub(crate) fn structure_that_fits(
    basis: &DesignBasis,
    plan: &LoadPlan,
) -> Result<Structure, Error> {
    let layout = Layout::new(&basis.floor)?;
    let size = RunSize::of(&basis.floor, &layout, plan);
    if size.bytes() > SURELY_FITS
        && let Some(available) = available()
    {
        size.check_against(available)?;
    }
    Structure::on(layout, &basis.floor, basis.materials().modulus)
}

/// How many whole designs of a floor's size the memory holds at once; at least one.
pub(crate) fn runs_that_fit(floor: &Floor) -> usize {
    let count = || {
        let basis = DesignBasis::new(floor, true).ok()?;
        let layout = Layout::new(&basis.floor).ok()?;
        let size = RunSize::of(&basis.floor, &layout, &LoadPlan::new(&basis, false));
        Some((available()? / size.bytes()) as usize)
    };
    count().unwrap_or(usize::MAX).max(1)
}

/// Runs some items in parallel, no more than `at_once` at a time. The count of threads is no
/// limit, since a thread that waits within one run takes up another.
pub(crate) fn side_by_side<T: Sync, R: Send>(
    items: &[T],
    at_once: usize,
    run: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let of_batch = |batch: &[T]| -> Vec<R> { batch.par_iter().with_max_len(1).map(&run).collect() };
    items.chunks(at_once).flat_map(of_batch).collect()
}

impl RunSize {
    fn of(floor: &Floor, layout: &Layout, plan: &LoadPlan) -> Self {
        let grid = &layout.grid;
        let cells = (0..grid.cell_count()).filter(|&cell| layout.area(cell) > 0.0).count() as f64;
        let is_plate = floor.analysis.method == Method::Plate;
        Self {
            is_plate,
            spacing: layout.spacing,
            nodes: if is_plate { PLATE_NODES * cells } else { cells },
            nodes_across: cells / grid.count(0).max(grid.count(1)) as f64,
            loadings: plan.loadings(),
            cracked_states: plan.cracked_states(),
        }
    }

    /// At its peak.
    fn bytes(&self) -> f64 {
        let each = if self.is_plate { PLATE } else { GRILLAGE };
        let factor = each.factor * self.nodes_across.max(2.0).log2();
        let rounded = ROUNDED_SHARE * factor;
        // The count of nodes is an estimate, so one near the limit is taken to be under it.
        let is_large = self.nodes > 1.2 * LARGE_MESH as f64;
        let factoring = if is_large { (factor + rounded) / 2.0 } else { factor };
        let linear = each.structure + LINEAR_CASE * self.loadings as f64;
        if self.cracked_states == 0 {
            return self.nodes * (linear + factoring);
        }
        let at_once = states_at_once(self.nodes as usize).min(self.cracked_states);
        let cracking = rounded + each.iterating * at_once as f64;
        // A smaller mesh's vectors stay with the allocator, and its elastic factor is kept.
        let passing = if is_large { cracking.max(factoring) } else { cracking + factoring };
        self.nodes * (linear + each.design + each.cracked * self.cracked_states as f64 + passing)
    }

    fn at_spacing(self, spacing: f64) -> Self {
        let share = self.spacing / spacing;
        let nodes = self.nodes * share * share;
        Self { spacing, nodes, nodes_across: self.nodes_across * share, ..self }
    }

    fn check_against(self, available: f64) -> Result<(), Error> {
        if self.bytes() <= available {
            return Ok(());
        }
        // Grid lines follow the supports, so a mesh thins out a little less than its spacing grows.
        let fits =
            |spacing: &f64| self.at_spacing(*spacing).bytes() <= 0.85 * available.max(SURELY_FITS);
        let centimetres = (self.spacing * 100.0) as u32 + 1..;
        Err(Error::BeyondMemory {
            spacing: self.spacing,
            needed_gb: self.bytes() / 1e9,
            available_gb: available.max(0.0) / 1e9,
            fitting_spacing: centimetres
                .map(|cm| f64::from(cm) / 100.0)
                .find(fits)
                .unwrap_or(self.spacing),
        })
    }
}

/// The least that the machine, a container and the process's limits leave. None if none tells.
fn available() -> Option<f64> {
    let mut system = System::new();
    system.refresh_memory();
    let machine = Some(system.available_memory() + system.free_swap()).filter(|&bytes| bytes > 0);
    let container = system
        .cgroup_limits()
        .map(|limits| limits.total_memory.saturating_sub(limits.rss) + limits.free_swap);
    let known = [machine, container].into_iter().flatten().map(|bytes| bytes as f64);
    known.chain(process_limit()).reduce(f64::min)
}

#[cfg(unix)]
fn process_limit() -> Option<f64> {
    use rustix::process::{Resource, getrlimit};

    let limits = [Resource::As, Resource::Data].map(|resource| getrlimit(resource).current);
    let reserved = RESERVED_PER_THREAD * (rayon::current_num_threads() + 1) as f64;
    limits.into_iter().flatten().min().map(|bytes| bytes as f64 - reserved)
}

#[cfg(not(unix))]
fn process_limit() -> Option<f64> {
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_spacing_that_a_refusal_offers_is_accepted() {
        let size = RunSize {
            is_plate: false,
            spacing: 0.05,
            nodes: 1e6,
            nodes_across: 1e3,
            loadings: 10,
            cracked_states: 11,
        };
        let Err(Error::BeyondMemory { fitting_spacing, .. }) = size.check_against(1e9) else {
            panic!("a million nodes do not fit in 1 GB")
        };
        assert_eq!(size.at_spacing(fitting_spacing).check_against(1e9), Ok(()));
        assert!(size.at_spacing(0.8 * fitting_spacing).check_against(1e9).is_err());
    }
}
