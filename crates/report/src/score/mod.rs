//! The report on models scored against laboratory tests.

mod charts;

use base::{Language, Phrase, phrase};
use scoring::{Counted, Mode, Predictor, Scored, Scores, Statistics};

use crate::json::json;
use crate::layout::{Builder, Cell, Page, Section, Table};
use crate::{File, Report};

impl Report for Scores {
    fn text(&self, language: Language) -> String {
        page(self, None).to_text(language)
    }

    fn json(&self) -> String {
        json(self)
    }

    fn files(&self, language: Language) -> Vec<File> {
        vec![
            File::new("score.html", page(self, Some(language)).to_html(language)),
            File::new("score.json", self.json()),
            File::new("statistics.csv", all_statistics(self).to_csv(language)),
            File::new("predictions.csv", predictions(self).to_csv(language)),
        ]
    }

    fn warnings(&self) -> Vec<Phrase> {
        self.warnings.clone()
    }
}

/// With a language to draw them in, the page has its charts.
fn page(scores: &Scores, drawn_in: Option<Language>) -> Page {
    let count = scores.specimens.len();
    let mut subtitle = phrase!("{count} tests", "{count} ensaios");
    if !scores.filters.is_empty() {
        subtitle = subtitle.join(", ", &Phrase::verbatim(scores.filters.join(", ")));
    }
    let mut page =
        Page::new(("Punching models against tests", "Modelos de punção contra ensaios"), subtitle);
    let basis = if scores.printed_coefficients {
        (
            "Mean strengths; NBR 6118 and the Model Code 1990 keep the γc in their printed coefficients.",
            "Resistências médias; a NBR 6118 e o Model Code 1990 mantêm o γc dos seus coeficientes.",
        )
    } else {
        (
            "Mean strengths and no safety factors.",
            "Resistências médias, sem coeficientes de segurança.",
        )
    };
    let ranking = Section::new("ranking", ("Test over prediction", "Ensaio sobre previsão"))
        .table("", statistics(&scores.models))
        .note(basis)
        .note(("Below 1 is unsafe. The fewest of Collins's demerit points for each test come first.", "Abaixo de 1 é inseguro. Primeiro vêm os modelos com menos pontos de demérito de Collins por ensaio."));
    page.add(ranking.with(drawn_in.and_then(|language| charts::boxes(scores, language))));

    let heading = Phrase::verbatim(scores.grouped_by.clone().unwrap_or_default());
    let groups = Section::new("groups", ("By group", "Por grupo"));
    page.add(scores.groups.iter().fold(groups, |section, group| {
        section
            .table(heading.join(" = ", &Phrase::verbatim(&group.name)), statistics(&group.models))
    }));
    let title = (
        "Slabs with shear reinforcement: mean test over each mode's load",
        "Lajes com armadura de punção: média do ensaio sobre a carga de cada modo",
    );
    page.add(Section::new("modes", title).table("", modes(scores)));
    page.add(data(scores));
    if let Some(language) = drawn_in {
        scores.models.iter().for_each(|model| page.add(charts::of_model(scores, model, language)));
    }
    page
}

fn with_statistics<T>(table: Builder<T>, of: impl Fn(&T) -> &Statistics) -> Table {
    table
        .text(("Model", "Modelo"), |item| of(item).model.name())
        .number(("Tests", "Ensaios"), "", 0, |item| of(item).count as f64)
        .number(("Mean", "Média"), "", 3, |item| of(item).mean)
        .number(("Variation", "Variação"), "%", 1, |item| of(item).variation_percent)
        .number(("5 % fractile", "Quantil 5 %"), "", 2, |item| of(item).fractile_5)
        .number(("Unsafe", "Inseguros"), "%", 0, |item| of(item).unsafe_percent)
        .number(("Demerit", "Demérito"), "", 0, |item| f64::from(of(item).demerit_points))
        .number(("Per test", "Por ensaio"), "", 2, |item| of(item).demerit_per_test)
        .build()
}

fn statistics(models: &[Statistics]) -> Table {
    with_statistics(Table::of(models), |model| model)
}

/// The whole table's statistics, then each group's.
fn all_statistics(scores: &Scores) -> Table {
    let grouped = scores
        .groups
        .iter()
        .flat_map(|group| group.models.iter().map(|model| (group.name.as_str(), model)));
    let rows = scores.models.iter().map(|model| ("", model)).chain(grouped);
    with_statistics(Table::of(rows).text(("Group", "Grupo"), |row| row.0), |row| row.1)
}

fn modes(scores: &Scores) -> Table {
    let find = |mode: Mode, model: Predictor| {
        let of_mode = scores.modes.iter().find(|scored| scored.name == mode)?;
        of_mode.models.iter().find(|statistics| statistics.model == model)
    };
    let models = Predictor::all().into_iter().filter(|&model| find(Mode::Control, model).is_some());
    let table = Table::of(models).text(("Model", "Modelo"), |model| model.name()).number(
        ("Tests", "Ensaios"),
        "",
        0,
        |&model| find(Mode::Control, model).map(|found| found.count as f64),
    );
    let column = |table: Builder<Predictor>, &mode: &Mode| {
        table.number(mode.label(), "", 2, |&model| find(mode, model).map(|found| found.mean))
    };
    Mode::ALL.iter().fold(table, column).build()
}

fn data(scores: &Scores) -> Section {
    let counted = |all: &[Counted]| {
        let told =
            |each: &Counted| each.what.join(" ", &Phrase::verbatim(format!("({})", each.tests)));
        all.iter().map(told).collect::<Vec<_>>()
    };
    let source = |source: &scoring::Credit| {
        let name = Phrase::verbatim(&source.name);
        let rows = source.rows;
        let line = name.join(", ", &phrase!("{rows} rows", "{rows} linhas"));
        if source.credit.is_empty() {
            line
        } else {
            line.join(": ", &Phrase::verbatim(source.credit))
        }
    };
    let mut reasons: Vec<&Phrase> = scores.left_out.iter().map(|row| &row.reason).collect();
    reasons.sort();
    reasons.dedup();
    let left_out = reasons.into_iter().map(|reason| {
        let rows = scores.left_out.iter().filter(|row| row.reason == *reason);
        reason.join(
            ": ",
            &Phrase::verbatim(rows.map(|row| row.name.as_str()).collect::<Vec<_>>().join(", ")),
        )
    });
    let skipped = scores.filtered_out;
    let filtered = (skipped > 0).then(|| {
        phrase!(
            "{skipped} rows do not pass the filters",
            "{skipped} linhas não passam pelos filtros"
        )
    });
    Section::new("data", ("The data", "Os dados"))
        .list(("Sources", "Fontes"), scores.sources.iter().map(source))
        .list(crate::remarks::READING, &scores.reading)
        .list(("Left out", "Excluídos"), filtered.into_iter().chain(left_out))
        .list(("Not predicted (tests)", "Sem previsão (ensaios)"), counted(&scores.not_predicted))
        .list(
            ("Assumed for missing data (tests)", "Adotado na falta de dados (ensaios)"),
            counted(&scores.assumptions),
        )
        .list(("Cautions (tests)", "Ressalvas (ensaios)"), counted(&scores.cautions))
}

/// A row for each test and model.
fn predictions(scores: &Scores) -> Table {
    let rows = scores.specimens.iter().flat_map(|test: &Scored| {
        test.predictions.iter().map(move |prediction| (test, prediction))
    });
    let table = Table::of(rows)
        .text(("Source", "Fonte"), |row| &row.0.source)
        .text(("Series", "Série"), |row| &row.0.series)
        .text(("Specimen", "Laje"), |row| &row.0.name)
        .cells(("Group", "Grupo"), "", |row| row.0.group.as_ref().map_or(Cell::Empty, Cell::text))
        .text(("Model", "Modelo"), |row| row.1.model.name())
        .number(("Test", "Ensaio"), "kN", 2, |row| row.0.test_kn)
        .number(("Prediction", "Previsão"), "kN", 2, |row| row.1.load_kn)
        .number(("Ratio", "Razão"), "", 4, |row| row.1.ratio);
    let with_modes = Mode::ALL.iter().fold(table, |table, &mode| {
        table.number(mode.label(), "kN", 2, |row| {
            row.1.modes.iter().find(|found| found.name == mode).map(|found| found.load_kn)
        })
    });
    let cautions = |all: &[Phrase]| {
        all.iter().cloned().reduce(|all, next| all.join("; ", &next)).unwrap_or_default()
    };
    with_modes.text(("Cautions", "Ressalvas"), |row| cautions(&row.1.cautions)).build()
}
