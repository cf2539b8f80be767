//! A continuous beam on rotational springs: the equivalent frame of NBR 6118, 14.7.8, solved by
//! slope-deflection. Slopes are positive where the beam falls toward its end.

use model::Column;

/// A column's moment for a unit of slope along an axis, over the modulus.
pub fn column_stiffness(column: &Column, axis: usize) -> f64 {
    crate::supports::column_spring(column)[(axis, axis)]
}

/// A prismatic beam over rigid supports, with an overhang at each end that may have no length.
#[derive(Debug, Clone)]
pub struct ContinuousBeam {
    /// Where it starts, each of at least two supports, and where it ends.
    pub stations: Vec<f64>,
    /// One for each support.
    pub springs: Vec<f64>,
    /// EI.
    pub rigidity: f64,
}

/// A beam under a uniform load on each of its lengths, the two overhangs included.
#[derive(Debug, Clone)]
pub struct LoadedBeam<'a> {
    /// Its spans and stiffness.
    pub beam: &'a ContinuousBeam,
    /// In kN/m, downward, one for each length.
    pub loads: Vec<f64>,
    /// At each support.
    pub slopes: Vec<f64>,
}

impl ContinuousBeam {
    /// Length 0 is the first overhang; length k lies between supports k − 1 and k.
    pub fn length(&self, index: usize) -> f64 {
        self.stations[index + 1] - self.stations[index]
    }

    fn is_span(&self, index: usize) -> bool {
        (1..self.springs.len()).contains(&index)
    }

    /// 2EI/ℓ; an overhang has none.
    fn carry_over(&self, index: usize) -> f64 {
        if self.is_span(index) { 2.0 * self.rigidity / self.length(index) } else { 0.0 }
    }

    /// The hogging at a length's supports when they cannot turn.
    fn fixed_moment(&self, index: usize, load: f64) -> f64 {
        load * self.length(index).powi(2) / if self.is_span(index) { 12.0 } else { 2.0 }
    }

    /// Solves for the slopes under a uniform load on each length, in kN/m.
    pub fn under(&self, loads: Vec<f64>) -> LoadedBeam<'_> {
        let count = self.springs.len();
        let mut diagonal: Vec<f64> = (0..count)
            .map(|k| self.springs[k] + 2.0 * (self.carry_over(k) + self.carry_over(k + 1)))
            .collect();
        let mut slopes: Vec<f64> = (0..count)
            .map(|k| self.fixed_moment(k + 1, loads[k + 1]) - self.fixed_moment(k, loads[k]))
            .collect();
        for k in 1..count {
            let factor = self.carry_over(k) / diagonal[k - 1];
            diagonal[k] -= factor * self.carry_over(k);
            slopes[k] -= factor * slopes[k - 1];
        }
        for k in (0..count).rev() {
            slopes[k] = (slopes[k] - self.carry_over(k + 1) * slopes.get(k + 1).unwrap_or(&0.0))
                / diagonal[k];
        }
        LoadedBeam { beam: self, loads, slopes }
    }
}

impl LoadedBeam<'_> {
    /// At the start and the end of a length, sagging positive.
    pub fn end_moments(&self, index: usize) -> [f64; 2] {
        let fixed = self.beam.fixed_moment(index, self.loads[index]);
        if !self.beam.is_span(index) {
            return if index == 0 { [0.0, -fixed] } else { [-fixed, 0.0] };
        }
        let carry = self.beam.carry_over(index);
        let start = self.slopes[index - 1];
        let end = self.slopes[index];
        [carry * (2.0 * start + end) - fixed, -carry * (start + 2.0 * end) - fixed]
    }

    /// The length that holds a station.
    pub fn length_at(&self, station: f64) -> usize {
        self.beam.stations.partition_point(|&start| start <= station).clamp(1, self.loads.len()) - 1
    }

    /// At a station within length `index`, sagging positive.
    pub fn moment(&self, index: usize, station: f64) -> f64 {
        let [start, end] = self.end_moments(index);
        let length = self.beam.length(index);
        let along = station - self.beam.stations[index];
        start
            + (end - start) * along / length.max(1e-9)
            + self.loads[index] * along * (length - along) / 2.0
    }

    /// The largest sagging moment in a span.
    pub fn peak_moment(&self, index: usize) -> f64 {
        let [from, to] = [index, index + 1].map(|k| self.beam.stations[k]);
        let unsheared = from + self.end_shears(index)[0] / self.loads[index].max(1e-9);
        self.moment(index, unsheared.clamp(from, to)).max(0.0)
    }

    /// What a length bears on its start and on its end.
    fn end_shears(&self, index: usize) -> [f64; 2] {
        let [start, end] = self.end_moments(index);
        let length = self.beam.length(index);
        let half = self.loads[index] * length / 2.0;
        let tilt = (end - start) / length.max(1e-9);
        [half + tilt, half - tilt]
    }

    /// The downward force on a support.
    pub fn reaction(&self, support: usize) -> f64 {
        self.end_shears(support)[1] + self.end_shears(support + 1)[0]
    }

    /// The unbalanced moment that a support's columns take, with the sign of its slope.
    pub fn spring_moment(&self, support: usize) -> f64 {
        self.beam.springs[support] * self.slopes[support]
    }

    /// A span's deflection at its middle: with its ends fixed, p ℓ⁴/(384 EI), and from their
    /// rotations, θ ℓ/8 each.
    pub fn deflection_parts(&self, index: usize) -> [f64; 2] {
        let length = self.beam.length(index);
        [
            self.loads[index] * length.powi(4) / (384.0 * self.beam.rigidity),
            (self.slopes[index - 1] - self.slopes[index]) * length / 8.0,
        ]
    }
}
