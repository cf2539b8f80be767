//! Parity, box and trend plots of test over prediction.

use base::{Language, Phrase, Point};
use scoring::{Scored, Scores, Statistics};

use crate::layout::{Block, Figure, Section, Words};
use crate::svg::{Axis, Chart, HALF, WIDE, series_colour};

const RATIO: (&str, &str) = ("test / prediction", "ensaio / previsão");

pub(super) fn boxes(scores: &Scores, language: Language) -> Option<Block> {
    scores.models.first()?;
    let names = scores.models.iter().map(|model| model.model.name().to_owned());
    let chart =
        Chart::new(Axis::new(RATIO).reaching(0.0), Axis::of_categories("", names)).upright(1.0);
    let chart = (scores.models.iter().enumerate()).fold(chart, |chart, (place, model)| {
        chart.spread(place, model.quartiles, series_colour(5))
    });
    let caption = (
        "The least ratio, the quartiles and the greatest, for each model.",
        "A menor razão, os quartis e a maior, para cada modelo.",
    );
    Some(Block::Figure(Figure::new(
        chart.draw(WIDE, 80.0 + 20.0 * scores.models.len() as f64, language),
        caption,
    )))
}

/// A model's parity plot, and the trend of its ratio with each property of the slabs.
pub(super) fn of_model(scores: &Scores, model: &Statistics, language: Language) -> Section {
    let predicted =
        |test: &Scored| test.predictions.iter().find(|each| each.model == model.model)?.load_kn;
    let tests: Vec<(&Scored, f64)> =
        scores.specimens.iter().filter_map(|test| Some((test, predicted(test)?))).collect();
    let with_dots = |chart: Chart, place: &dyn Fn(&Scored, f64) -> Point| {
        let families = [(false, ("no fibres", "sem fibras")), (true, ("fibres", "com fibras"))];
        families.into_iter().enumerate().fold(chart, |chart, (index, (fibres, name))| {
            let family =
                tests.iter().filter(|(test, _)| (test.fibre_volume_percent > 0.0) == fibres);
            let dots: Vec<_> = family
                .map(|&(test, load)| (place(test, load), format!("{} {}", test.series, test.name)))
                .collect();
            if dots.is_empty() { chart } else { chart.dots(name, dots, series_colour(index)) }
        })
    };
    let figure =
        |chart: Chart, caption: Phrase| Figure::new(chart.draw(HALF, 250.0, language), caption);

    let loads = tests.iter().flat_map(|&(test, load)| [test.test_kn, load]);
    let parity = Chart::parity(
        Axis::new(("prediction (kN)", "previsão (kN)")),
        Axis::new(("test (kN)", "ensaio (kN)")),
        loads,
    );
    let parity = with_dots(parity, &|test, load| Point::new(load, test.test_kn));
    let mut figures =
        vec![figure(parity, ("Below the line is unsafe.", "Abaixo da reta é inseguro.").phrase())];
    type Property = fn(&Scored) -> f64;
    let properties: [(&str, Property); 4] = [
        ("d (mm)", |test| test.depth_m * 1e3),
        ("fc (MPa)", |test| test.fc_mpa),
        ("ρ (%)", |test| test.rho_percent),
        ("Vf (%)", |test| test.fibre_volume_percent),
    ];
    for (title, property) in properties {
        if tests.iter().any(|(test, _)| property(test) != property(tests[0].0)) {
            let chart = Chart::new(Axis::new(title), Axis::new(RATIO).reaching(0.5).reaching(1.5))
                .guide(0.0, 1.0);
            let chart =
                with_dots(chart, &|test, load| Point::new(property(test), test.test_kn / load));
            figures.push(figure(
                chart,
                ("Trend with", "Tendência com").phrase().join(" ", &title.phrase()),
            ));
        }
    }
    Section::new(format!("model-{}", model.model.name()), model.model.title())
        .on_new_sheet()
        .figures(figures)
}
