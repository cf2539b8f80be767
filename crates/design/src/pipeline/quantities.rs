//! Concrete, formwork and steel, and what they cost and emit.

use std::collections::BTreeMap;

use analysis::Layout;
use base::shear::ShearKind;
use base::{Phrase, Point, Stress, phrase, plane};
use model::{Column, Floor, Rates};
use punching::Punching;

use crate::results::{BarGroup, BarMark, BarUse, Breakdown, Quantities, SteelQuantity, SteelUse};

/// With no steel or prices yet.
pub(crate) fn concrete_and_formwork(floor: &Floor, layout: &Layout) -> Quantities {
    Quantities {
        concrete_m3: concrete(floor, layout),
        formwork_m2: formwork(floor, layout),
        column_concrete_m3: of_columns(floor, plane::area),
        column_formwork_m2: of_columns(floor, plane::perimeter),
        ..Quantities::default()
    }
}

/// Adds the steel, and prices the whole if the floor has a price list.
pub(crate) fn priced(floor: &Floor, concrete: Quantities, steel: Vec<SteelQuantity>) -> Quantities {
    let steel_kg = steel.iter().map(|each| each.mass_kg).sum();
    let waste = floor.reinforcement.detailing.waste;
    let bars = steel.iter().filter(|each| each.purpose != SteelUse::Studs);
    let steel_waste_kg = waste * bars.map(|each| each.mass_kg).sum::<f64>();
    let quantities = Quantities { steel, steel_kg, steel_waste_kg, ..concrete };
    let Some(prices) = &floor.prices else { return quantities };
    let mut unpriced = Vec::new();
    let mut total = |key: &str, rates: &Option<Rates>| match price(
        &quantities,
        rates.as_ref()?,
        floor.concrete.fck,
        waste,
    ) {
        Ok(breakdown) => Some(breakdown),
        Err(missing) => {
            unpriced.push(missing.about(key));
            None
        }
    };
    let cost = total("prices.cost", &prices.cost);
    let carbon_kg = total("prices.carbon", &prices.carbon);
    let currency = prices.currency.clone();
    Quantities { currency, source: prices.source.clone(), cost, carbon_kg, unpriced, ..quantities }
}

/// The slab runs through the columns, as it is poured.
fn concrete(floor: &Floor, layout: &Layout) -> f64 {
    let slab = floor.slab.section.mean_thickness();
    let parts = layout.parts[1..]
        .iter()
        .map(|part| part.region.area() * (part.section.mean_thickness() - slab));
    let webs = layout.webs(floor).into_iter().map(|(area, from, to)| area * from.distance(to));
    layout.region.area() * slab + parts.chain(webs).sum::<f64>()
}

/// The soffit in plan, the edges, the steps between thicknesses and the beams' sides.
fn formwork(floor: &Floor, layout: &Layout) -> f64 {
    let slab = floor.slab.section.thickness;
    let perimeter = |region: &analysis::Region| {
        region.rings.iter().map(|ring| plane::perimeter(ring)).sum::<f64>()
    };
    let steps = layout.parts[1..]
        .iter()
        .map(|part| perimeter(&part.region) * (part.section.thickness - slab).abs());
    let beams = floor
        .beams
        .iter()
        .map(|beam| 2.0 * (beam.depth - slab).max(0.0) * beam.from.distance(beam.to));
    layout.region.area() + perimeter(&layout.region) * slab + steps.chain(beams).sum::<f64>()
}

/// Σ measure × clear height, over the storey below.
fn of_columns(floor: &Floor, measure: fn(&[Point]) -> f64) -> f64 {
    let clear = |column: &Column| {
        (column.storey.below.unwrap_or(0.0) - floor.slab.section.thickness).max(0.0)
    };
    floor.columns.iter().map(|column| measure(&column.outline()) * clear(column)).sum()
}

/// By use and diameter.
pub(crate) fn steel_masses(
    marks: &[BarMark],
    groups: &[BarGroup],
    punching: &[(&str, &Punching)],
) -> Vec<SteelQuantity> {
    // Diameters are keyed in hundredths of a millimetre.
    let mut masses = BTreeMap::<(SteelUse, Option<u32>), f64>::new();
    let mut add = |purpose, bar_mm: Option<f64>, mass| {
        *masses.entry((purpose, bar_mm.map(|bar| (bar * 100.0).round() as u32))).or_default() +=
            mass
    };
    for mark in marks {
        for group in groups.iter().filter(|group| group.mark == mark.mark) {
            let of_own_use =
                [(BarUse::Integrity, SteelUse::Collapse), (BarUse::Stirrup, SteelUse::Stirrups)];
            let own = of_own_use.into_iter().find(|(purpose, _)| *purpose == group.purpose);
            let purpose = own.map_or(SteelUse::Flexural, |(_, purpose)| purpose);
            add(purpose, Some(mark.bar_mm), mark.mass_kg * group.count as f64 / mark.count as f64);
        }
    }
    for (_, found) in punching {
        for layout in found.layouts() {
            let purpose =
                if layout.kind == ShearKind::Studs { SteelUse::Studs } else { SteelUse::Stirrups };
            add(purpose, layout.bar_mm, layout.mass_kg);
        }
    }
    let quantity = |((purpose, bar), mass_kg): ((_, Option<u32>), f64)| SteelQuantity {
        purpose,
        bar_mm: bar.map(|bar| f64::from(bar) / 100.0),
        mass_kg,
    };
    masses.into_iter().map(quantity).filter(|each| each.mass_kg > 0.0).collect()
}

/// The rate whose key `matches`, or else the one with no key.
fn rate<K: Copy>(rates: &[(Option<K>, f64)], matches: impl Fn(K) -> bool) -> Option<f64> {
    let exact = rates.iter().find(|(key, _)| key.is_some_and(&matches));
    exact.or(rates.iter().find(|(key, _)| key.is_none())).map(|(_, rate)| *rate)
}

fn concrete_rate(rates: &Rates, fck: Stress) -> Option<f64> {
    rate(&rates.concrete, |class| (class - fck).mpa().abs() < 0.01)
}

fn price(
    quantities: &Quantities,
    rates: &Rates,
    fck: Stress,
    wasted: f64,
) -> Result<Breakdown, Phrase> {
    let class = fck.mpa();
    let per_m3 = concrete_rate(rates, fck).ok_or_else(|| {
        phrase!("no rate for C{class} concrete", "não há valor para o concreto C{class}")
    })?;
    let mut steel = 0.0;
    let mut waste = 0.0;
    for each in &quantities.steel {
        let bar = each.bar_mm.unwrap_or_default();
        let as_studs = rates.studs.filter(|_| each.purpose == SteelUse::Studs);
        let per_kg =
            as_studs.or_else(|| rate(&rates.steel, |diameter| (diameter * 1e3 - bar).abs() < 0.05));
        let unpriced =
            || phrase!("no rate for {bar} mm bars", "não há valor para barras de {bar} mm");
        let amount = each.mass_kg * per_kg.ok_or_else(unpriced)?;
        steel += amount;
        waste += if each.purpose == SteelUse::Studs { 0.0 } else { wasted * amount };
    }
    let concrete = quantities.concrete_m3 * per_m3;
    let formwork = quantities.formwork_m2 * rates.formwork;
    let columns =
        quantities.column_concrete_m3 * per_m3 + quantities.column_formwork_m2 * rates.formwork;
    Ok(Breakdown {
        concrete,
        formwork,
        steel,
        columns,
        total: concrete + formwork + steel + columns,
        waste,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::fixtures;

    #[test]
    fn a_plain_slab_has_its_volume_and_its_soffit_and_edges() {
        let floor = fixtures::one_way_slab();
        let taken = concrete_and_formwork(&floor, &Layout::new(&floor).unwrap());
        assert!((taken.concrete_m3 - 5.0 * 2.0 * 0.2).abs() < 1e-9);
        assert!((taken.formwork_m2 - (5.0 * 2.0 + 14.0 * 0.2)).abs() < 1e-9);
    }
}
