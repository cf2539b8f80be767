//! A design's results, as much of them as the page shows.

use base::{Language, Phrase, Point};
use design::{Failure, Results, TriedChange};
use model::Source;
use serde_json::{Value, json};

use super::{items, remedies};
use crate::Analysis;

pub(super) fn results(
    run: usize,
    analysis: &Analysis,
    source: &Source,
    language: Language,
) -> Value {
    let results = &analysis.results;
    let worded = |phrases: &[Phrase]| {
        phrases.iter().map(|phrase| phrase.text(language).to_owned()).collect::<Vec<_>>()
    };
    let failure =
        |failure: &Failure| json!({"item": failure.item, "reason": failure.reason.text(language)});
    let panels = results.panels.iter().map(|panel| {
        json!({"name": panel.name, "outline": panel.outline_m, "at": base::plane::centroid(&panel.outline_m),
               "utilisation": panel.utilisation, "passed": panel.passed, "deflection": panel.long_term_mm})
    });
    let quantities = results.quantities.clone().unwrap_or_default();
    json!({
        "run": run,
        "passed": results.passed,
        "verdict": analysis.report().conclusion().text(language),
        "failures": results.failures.iter().map(failure).collect::<Vec<_>>(),
        "remedies": remedies_of(analysis, source, language),
        "warnings": worded(&results.warnings),
        "not_checked": worded(&results.not_checked),
        "punching": punching(results),
        "panels": panels.collect::<Vec<_>>(),
        "concrete": quantities.concrete_m3,
        "steel": quantities.steel_kg,
        "cost": quantities.cost.map(|cost| cost.total),
        "currency": quantities.currency,
    })
}

/// In the order of [`Results::punching`].
fn punching(results: &Results) -> Vec<Value> {
    let columns =
        results.columns.iter().filter(|column| column.punching.is_some()).map(|column| column.at_m);
    let places = columns.chain(results.other_punching.iter().map(|other| other.at_m));
    let shown = |((name, check), at): ((&str, &design::punching::Punching), Point)| {
        json!({"name": name, "at": at, "utilisation": check.utilisation, "passed": check.passed,
               "has_studs": check.layouts().next().is_some()})
    };
    results.punching().zip(places).map(shown).collect()
}

/// Each change once, from the one that mends the most failures.
fn remedies_of(analysis: &Analysis, source: &Source, language: Language) -> Vec<Value> {
    let mut all: Vec<(&TriedChange, usize)> = Vec::new();
    for tried in analysis.results.failures.iter().flat_map(|failure| &failure.tried) {
        match all.iter_mut().find(|(known, _)| known.change == tried.change) {
            Some((_, count)) => *count += 1,
            None => all.push((tried, 1)),
        }
    }
    all.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let shown = |(tried, count): (&TriedChange, usize)| {
        let edits =
            remedies::edits(&analysis.floor, &tried.floor, &items::document(&source.to_yaml()));
        json!({"change": tried.change.text(language), "mends": count, "edits": edits})
    };
    all.into_iter().map(shown).collect()
}

/// `strips-x`, `bars-top-y` and so on, or the name of a contour plot.
pub(super) fn layer(results: &Results, name: &str, language: Language) -> Option<Value> {
    match name.split('-').collect::<Vec<_>>()[..] {
        ["strips", direction] => {
            let strips =
                results.strips.iter().enumerate().filter(|(_, strip)| strip.direction == direction);
            let shown = strips.map(|(place, strip)| {
                let utilisation = strip.sections.iter().map(|section| section.utilisation).fold(0.0, f64::max);
                json!({"place": place, "name": strip.name, "outline": strip.outline_m, "band": strip.band, "utilisation": utilisation})
            });
            Some(json!({"strips": shown.collect::<Vec<_>>()}))
        }
        ["bars", face, direction] => {
            let groups = results
                .bar_groups
                .iter()
                .filter(|group| group.face == face && group.direction == direction);
            let shown = groups.filter(|group| !group.bars.is_empty()).map(|group| {
                let mark = results.bar_marks.iter().find(|mark| mark.mark == group.mark);
                json!({"mark": group.mark, "use": group.purpose, "bar": mark.map(|mark| mark.bar_mm), "spacing": group.spacing_m,
                       "bars": group.bars.iter().map(|bar| &bar.path_m).collect::<Vec<_>>()})
            });
            Some(json!({"groups": shown.collect::<Vec<_>>()}))
        }
        _ => {
            let fields = results.fields.as_ref()?;
            let map = fields.maps.iter().find(|map| map.name == name)?;
            let values: Vec<f32> = map.values.iter().map(|&value| value as f32).collect();
            Some(
                json!({"field": {"label": map.label.text(language), "unit": map.unit, "values": values,
                                  "points": fields.points, "cells": fields.cells, "rings": fields.outline}}),
            )
        }
    }
}
