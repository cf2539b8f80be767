//! Gathers the predictions into ranked statistics.

use base::{Phrase, phrase};

use crate::reading::{Dataset, Test, Tests};
use crate::statistics::rank;
use crate::{
    Counted, Credit, Group, Mode, ModeScores, Options, Prediction, Predictor, Scored, Scores,
    Statistics,
};

/// `outcomes` holds, for each test, each model's prediction or its reason for having none.
pub(crate) fn summarise(
    datasets: &[Dataset],
    tests: Tests,
    models: &[Predictor],
    outcomes: Vec<Vec<Result<Prediction, Phrase>>>,
    options: &Options,
    account: input::Account,
) -> Scores {
    let mut specimens = Vec::new();
    let mut reasons = Vec::new();
    let mut cautions = Vec::new();
    for (test, outcomes) in tests.usable.into_iter().zip(outcomes) {
        let reason = |outcome: &Result<Prediction, Phrase>| match outcome {
            Ok(prediction) => prediction.load_kn.is_none().then(unknown_area),
            Err(reason) => Some(reason.clone()),
        };
        reasons.extend(distinct(outcomes.iter().filter_map(reason)));
        cautions.extend(distinct(outcomes.iter().flatten().flat_map(|prediction| {
            prediction.cautions.iter().map(|caution| about(prediction.model, caution))
        })));
        specimens.push(scored(test, outcomes.into_iter().flatten().collect()));
    }
    let ranked = |wanted: &dyn Fn(&Scored) -> bool, ratio: &dyn Fn(&Prediction) -> Option<f64>| {
        let predictions = || {
            specimens
                .iter()
                .filter(|specimen| wanted(specimen))
                .flat_map(|specimen| &specimen.predictions)
        };
        let of = |&model: &Predictor| {
            Statistics::of(
                model,
                predictions().filter(|p| p.model == model).filter_map(ratio).collect(),
            )
        };
        let mut statistics: Vec<Statistics> = models.iter().filter_map(of).collect();
        rank(&mut statistics);
        statistics
    };
    let group = |name: String| Group {
        models: ranked(&|specimen| specimen.group.as_ref() == Some(&name), &|p| p.ratio),
        name,
    };
    let mode = |&name: &Mode| {
        let ratio = |prediction: &Prediction| {
            prediction.modes.iter().find(|mode| mode.name == name).map(|mode| mode.ratio)
        };
        ModeScores { name, models: ranked(&|specimen| specimen.shear_reinforced, &ratio) }
    };
    let credit = |dataset: &Dataset| Credit {
        name: dataset.name.clone(),
        rows: dataset.table.rows.len(),
        credit: dataset.credit,
    };
    Scores {
        format: 1,
        sources: datasets.iter().map(credit).collect(),
        filters: options.filters.iter().map(ToString::to_string).collect(),
        filtered_out: tests.filtered_out,
        printed_coefficients: options.printed_coefficients,
        models: ranked(&|_| true, &|prediction| prediction.ratio),
        grouped_by: options.group.clone(),
        groups: distinct(specimens.iter().filter_map(|specimen| specimen.group.clone()))
            .into_iter()
            .map(group)
            .collect(),
        modes: Mode::ALL.iter().map(mode).filter(|mode| !mode.models.is_empty()).collect(),
        left_out: tests.left_out,
        not_predicted: counted(reasons),
        cautions: counted(cautions),
        assumptions: counted(tests.assumptions),
        reading: account.reading,
        warnings: account.warnings,
        specimens,
    }
}

fn unknown_area() -> Phrase {
    phrase!(
        "the area of the shear reinforcement is not known, so only the other failure modes are given",
        "a área da armadura de punção não é conhecida, e só os outros modos de ruptura são dados"
    )
}

/// The fibre models share their ranges, so their cautions are counted together.
fn about(model: Predictor, caution: &Phrase) -> Phrase {
    use punching::research::Model::Mc2010Fibres;
    let is_range = caution.to_string().contains("range");
    let who = match model {
        Predictor::Research(model)
            if model.is_for_fibres() && (is_range || model != Mc2010Fibres) =>
        {
            phrase!("fibre models", "modelos de fibras")
        }
        Predictor::Research(model) if !model.is_for_fibres() => Phrase::verbatim("Muttoni 2008"),
        Predictor::Code(_) | Predictor::Research(_) => model.title(),
    };
    who.join(": ", caution)
}

fn scored(test: Test, predictions: Vec<Prediction>) -> Scored {
    Scored {
        name: test.name,
        series: test.series,
        source: test.source,
        line: test.line,
        group: test.group,
        depth_m: test.specimen.depth,
        column_m: test.specimen.column,
        fc_mpa: test.specimen.fc.mpa(),
        rho_percent: test.specimen.rho * 100.0,
        fibre_volume_percent: test.specimen.fibre_volume * 100.0,
        shear_reinforced: test.steel.is_some(),
        test_kn: test.load,
        predictions,
    }
}

/// In the order of their first appearance.
fn distinct<T: Clone + Eq + std::hash::Hash>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut seen = std::collections::HashSet::new();
    items.filter(|item| seen.insert(item.clone())).collect()
}

fn counted(phrases: Vec<Phrase>) -> Vec<Counted> {
    let count = |what: Phrase| Counted {
        tests: phrases.iter().filter(|phrase| **phrase == what).count(),
        what,
    };
    distinct(phrases.iter().cloned()).into_iter().map(count).collect()
}
