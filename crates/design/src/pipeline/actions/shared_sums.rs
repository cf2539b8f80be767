//! Among many load cases, the combinations of one state and pattern differ only in the case that
//! leads. Each is then the first one's sum and a small change, so time grows in step with the cases.

use std::sync::OnceLock;

use super::combinations::Combination;

/// The first combination of each state and pattern, and its sum once that has been wanted.
pub(super) struct SharedSums<T>(Vec<(Combination, OnceLock<T>)>);

fn is_alike(a: &Combination, b: &Combination) -> bool {
    a.state == b.state && a.pattern == b.pattern
}

fn acting(factors: &[f64]) -> usize {
    factors.iter().filter(|&&factor| factor != 0.0).count()
}

impl<T> SharedSums<T> {
    pub fn new(combinations: &[Combination]) -> Self {
        let mut firsts: Vec<(Combination, OnceLock<T>)> = Vec::new();
        for own in combinations {
            if !firsts.iter().any(|(first, _)| is_alike(first, own)) {
                firsts.push((own.clone(), OnceLock::new()));
            }
        }
        Self(firsts)
    }

    /// `add` sums a combination, on top of another sum if it is given one. It must not use rayon,
    /// whose waiting thread could come back for the sum that it is making.
    pub fn sum(&self, wanted: &Combination, add: impl Fn(Option<&T>, &Combination) -> T) -> T {
        /// That of a usual combination: a leading case gives way to another.
        const CHANGED_CASES: usize = 2;
        if let Some((first, sum)) = self.0.iter().find(|(first, _)| is_alike(first, wanted)) {
            let change: Vec<f64> =
                wanted.factors.iter().zip(&first.factors).map(|(a, b)| a - b).collect();
            if 2 * acting(&change).max(CHANGED_CASES) < acting(&wanted.factors) {
                let shared = sum.get_or_init(|| add(None, first));
                return add(Some(shared), &Combination::unnamed(change, wanted.pattern));
            }
        }
        add(None, wanted)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shared_sum_and_its_change_give_the_whole() {
        let led_by = |leading: usize| {
            let factors = (0..12).map(|case| if case == leading { 1.5 } else { 0.75 });
            Combination::unnamed(factors.collect(), None)
        };
        let sums = SharedSums::new(&[led_by(0), led_by(5)]);
        let add = |shared: Option<&f64>, own: &Combination| {
            let terms = own.factors.iter().zip(1..).map(|(factor, load)| factor * f64::from(load));
            shared.unwrap_or(&0.0) + terms.sum::<f64>()
        };
        assert_eq!(sums.sum(&led_by(5), add), 0.75 * 78.0 + 0.75 * 6.0);
        assert_eq!(sums.0[0].1.get(), Some(&(0.75 * 78.0 + 0.75)));
    }
}
