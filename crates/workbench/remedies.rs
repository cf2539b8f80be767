//! A remedy that the design has tried, as edits of the model.

use model::{Column, Floor, Layers, Shape};
use serde_json::{Value, json};

use super::edits::Edit;
use super::items::{column_entries, keyed};

/// The edits that make the document of `floor` read as `mended`.
pub(super) fn edits(floor: &Floor, mended: &Floor, document: &Value) -> Vec<Edit> {
    let mut edits = Vec::new();
    let thicker = mended.slab.section.thickness - floor.slab.section.thickness;
    if thicker > 0.0 {
        edits.push(Edit::new("slab.thickness", mended.slab.section.thickness));
        let zones =
            keyed("slab.zones", &document["slab"]["zones"]).into_iter().zip(&mended.slab.zones);
        let with_their_own = zones.filter(|((_, entry), _)| !entry["thickness"].is_null());
        edits.extend(
            with_their_own
                .map(|((key, _), zone)| Edit::new(key + ".thickness", zone.section.thickness)),
        );
        let heads = column_entries(floor, document)
            .into_iter()
            .chain([("column_grid".into(), &document["column_grid"])]);
        edits.extend(heads.flat_map(|(key, entry)| thicker_heads(&key, entry, thicker)));
    }
    for ((old, new), (key, entry)) in
        floor.columns.iter().zip(&mended.columns).zip(column_entries(floor, document))
    {
        edits.extend(of_column(old, new, &key, entry));
    }
    if floor.columns.iter().any(|old| old.shear_steel.is_some())
        && mended.columns.iter().all(|new| new.shear_steel.is_none())
    {
        edits.push(Edit::new("column_grid.shear_reinforcement", Value::Null));
    }
    if floor.punching.concrete_only && !mended.punching.concrete_only {
        edits.push(Edit::new("punching.reinforcement", "studs"));
    }
    if floor.deflection.camber != mended.deflection.camber {
        edits.push(Edit::new("deflection.camber", "auto"));
    }
    edits.extend(designed_bars(floor, mended, &document["reinforcement"]));
    edits
}

/// A head that is given by its depth follows the slab by itself.
fn thicker_heads(key: &str, entry: &Value, more: f64) -> Vec<Edit> {
    let thicker = |head: &str| {
        let thickness =
            input::measures::THICKNESS.parse(entry[head]["thickness"].as_str()?).ok()?;
        Some(Edit::new(format!("{key}.{head}.thickness"), thickness + more))
    };
    ["drop", "capital"].into_iter().filter_map(thicker).collect()
}

fn of_column(old: &Column, new: &Column, key: &str, entry: &Value) -> Vec<Edit> {
    let mut edits = Vec::new();
    if old.shape != new.shape {
        match new.shape {
            Shape::Rectangle(size) => edits.push(Edit::new(format!("{key}.size"), json!(size))),
            Shape::Circle(diameter) => edits.push(Edit::new(format!("{key}.diameter"), diameter)),
            _ => {}
        }
        // A grid would move it in to stay flush, and it was tried on the same centre.
        edits.extend(entry["at"].is_null().then(|| Edit::new(format!("{key}.at"), json!(new.at))));
    }
    if old.shear_steel.is_some() && new.shear_steel.is_none() {
        edits.push(Edit::new(format!("{key}.shear_reinforcement"), Value::Null));
    }
    edits
}

/// Removes each layer that is no longer given anywhere, and the zones that this empties.
fn designed_bars(floor: &Floor, mended: &Floor, reinforcement: &Value) -> Vec<Edit> {
    const LAYERS: [(&str, &str); 4] =
        [("bottom", "x"), ("bottom", "y"), ("top", "x"), ("top", "y")];
    let given = |floor: &Floor, place: usize| {
        let has = |layers: &Layers| [layers.bottom, layers.top].concat()[place].is_some();
        has(&floor.reinforcement.base)
            || floor.reinforcement.zones.iter().any(|zone| has(&zone.layers))
    };
    let (gone, kept): (Vec<usize>, Vec<usize>) =
        (0..LAYERS.len()).partition(|&place| given(floor, place) && !given(mended, place));
    let removals = |key: &str| {
        gone.iter()
            .map(|&place| LAYERS[place])
            .map(|(face, along)| Edit::new(format!("{key}.{face}.{along}"), Value::Null))
            .collect()
    };
    let mut edits: Vec<Edit> = removals("reinforcement");
    // From the last, so that removing a zone moves no other's place.
    for (key, zone) in keyed("reinforcement.zones", &reinforcement["zones"])
        .into_iter()
        .rev()
        .filter(|_| !gone.is_empty())
    {
        let keeps_a_layer = kept
            .iter()
            .map(|&place| LAYERS[place])
            .any(|(face, along)| !zone[face][along].is_null());
        edits.extend(if keeps_a_layer {
            removals(&key)
        } else {
            vec![Edit::new(key, Value::Null)]
        });
    }
    edits
}

#[cfg(test)]
mod tests {
    use model::Source;

    use super::super::{edits::apply, items::document};
    use super::*;

    #[test]
    fn each_remedy_gives_the_floor_that_it_was_tried_on() {
        let text = "\
concrete: {fck: 25}
slab: {outline: [[0, 0], [12, 0], [12, 6], [0, 6]], thickness: 18 cm}
column_grid: {x: [0, 6, 12], y: [0, 6], size: 30 cm, flush: true}
punching: {reinforcement: none}
reinforcement: {top: {x: {bar: 8, spacing: 20 cm}, y: {bar: 8, spacing: 20 cm}}}
load_cases: [{name: use, kind: variable, loads: [{area: 4}]}]
";
        let source = Source::parse("m", text).unwrap();
        let analysis = crate::analyze(&source, &crate::Options::default()).unwrap();
        let tried: Vec<_> =
            analysis.results.failures.iter().flat_map(|failure| &failure.tried).collect();
        assert!(!tried.is_empty());
        for remedy in tried {
            let edited =
                apply(&source, &edits(&analysis.floor, &remedy.floor, &document(text))).unwrap();
            let floor = Source::parse("m", &edited.rewritten().unwrap()).unwrap().floor().unwrap();
            assert!(
                (floor.slab.section.thickness - remedy.floor.slab.section.thickness).abs() < 1e-9
            );
            assert_eq!(
                (&floor.reinforcement, &floor.punching),
                (&remedy.floor.reinforcement, &remedy.floor.punching)
            );
            for (ours, tried) in floor.columns.iter().zip(&remedy.floor.columns) {
                assert!(
                    ours.outline().iter().zip(tried.outline()).all(|(a, b)| a.distance(b) < 1e-6)
                );
            }
        }
    }
}
