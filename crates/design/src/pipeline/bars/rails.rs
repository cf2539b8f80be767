//! Punching reinforcement as rails that can be ordered: one for each line of studs.

use punching::Punching;

use crate::results::StudRail;

/// Reinforcement that is given by its area alone has no rails.
pub(crate) fn stud_rails(punching: &[(&str, &Punching)]) -> Vec<StudRail> {
    let to_5_mm = |length: f64| (length * 200.0 + 1e-6).floor() / 200.0;
    let mut rails: Vec<StudRail> = Vec::new();
    for &(name, found) in punching {
        for layout in found.layouts() {
            let Some((bar_mm, count)) = layout.bar_mm.zip(layout.per_ring) else { continue };
            let own = StudRail {
                mark: format!("R{}", rails.len() + 1),
                kind: layout.kind,
                bar_mm,
                studs: layout.rings,
                height_m: to_5_mm(layout.height_m),
                first_m: layout.first_m,
                spacing_m: layout.spacing_m,
                length_m: 2.0 * layout.first_m + (layout.rings - 1) as f64 * layout.spacing_m,
                count,
                at: vec![(name.to_owned(), count)],
            };
            let size = |rail: &StudRail| {
                (rail.kind, rail.studs, [rail.bar_mm, rail.height_m, rail.first_m, rail.spacing_m])
            };
            match rails.iter_mut().find(|rail| size(rail) == size(&own)) {
                Some(rail) => {
                    rail.count += count;
                    rail.at.extend(own.at);
                }
                None => rails.push(own),
            }
        }
    }
    rails
}
