use base::Point;
use model::Floor;

use super::Region;
use super::lines::thinned;

/// The lines of supports across each axis, which bound the design strips and the load patterns.
#[derive(Debug, Clone)]
pub struct Bays {
    /// Sorted, and never empty.
    pub lines: [Vec<f64>; 2],
    /// Those lines with more than a sliver of slab on both sides: they part the loaded bays.
    pub dividers: [Vec<f64>; 2],
    /// The median distance between neighbouring supports.
    pub typical_span: f64,
}

impl Bays {
    pub(super) fn new(floor: &Floor, region: &Region, typical_span: f64) -> Self {
        let (low, high) = region.bounds();
        let lines = [0, 1].map(|axis| {
            let ends = floor.walls.iter().flat_map(|wall| [wall.from, wall.to]);
            let supports = floor.columns.iter().map(|column| column.at).chain(ends);
            let mut lines =
                thinned(supports.map(|p: Point| p[axis]).collect(), 0.2999 * typical_span);
            if lines.is_empty() {
                lines.push((low + high)[axis] / 2.0);
            }
            lines
        });
        let dividers = [0, 1].map(|axis| {
            let is_inner = |line: &f64| (line - low[axis]).min(high[axis] - line) > 0.5001;
            lines[axis].iter().copied().filter(is_inner).collect()
        });
        Self { lines, dividers, typical_span }
    }

    /// The bay that holds a coordinate: 0 before the first line, 1 after it, and so on.
    pub fn bay(&self, axis: usize, at: f64) -> usize {
        self.lines[axis].partition_point(|&line| line < at)
    }

    /// The length of a bay. An overhang counts as the bay next to it.
    pub fn span(&self, axis: usize, bay: usize) -> f64 {
        match self.lines[axis].as_slice() {
            [_] => self.typical_span,
            lines => {
                let inner = bay.clamp(1, lines.len() - 1);
                lines[inner] - lines[inner - 1]
            }
        }
    }

    /// The lines nearest to a coordinate: two where it is midway.
    pub fn nearest(&self, axis: usize, at: f64) -> std::ops::RangeInclusive<usize> {
        let lines = &self.lines[axis];
        let bay = self.bay(axis, at);
        let before = bay.saturating_sub(1);
        let after = bay.min(lines.len() - 1);
        match (at - lines[before]).abs() - (lines[after] - at).abs() {
            lead if lead < -1e-5 => before..=before,
            lead if lead > 1e-5 => after..=after,
            _ => before..=after,
        }
    }
}
