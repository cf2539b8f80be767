//! Studies and searches: variants side by side.

use base::{Language, Phrase, Point, phrase};
use design::{Optimum, Study, Variant};

use crate::json::json;
use crate::layout::{Cell, Figure, Page, Section, Table, Words};
use crate::svg::{Axis, Chart, RED, series_colour};
use crate::{File, Report};

type Measure = fn(&Variant) -> Option<f64>;

/// A variant's value for a key. Where one factor varies at a time, the others have none.
fn value_of<'a>(variant: &'a Variant, key: &str) -> &'a str {
    variant.changes.iter().find(|change| change.key == key).map_or("", |change| &change.value)
}

fn name(variant: &Variant) -> String {
    variant
        .changes
        .iter()
        .map(|change| format!("{}={}", change.key, change.value))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Every figure, for CSV.
fn whole_table(variants: &[&Variant], keys: &[String], currency: &str) -> Table {
    let table = keys
        .iter()
        .fold(Table::of(variants), |table, key| table.text(key, |v| value_of(v, key).to_owned()));
    table
        .number(("Punching", "Punção"), "", 3, |v| v.punching_utilisation)
        .number(("Concrete alone", "Só o concreto"), "", 3, |v| v.concrete_utilisation)
        .number(("Deflection", "Flecha"), "", 3, |v| v.deflection_utilisation)
        .number(("Studs per ring", "Pinos por camada"), "cm²", 2, |v| v.stud_area_per_ring_cm2)
        .number(("Studs", "Pinos"), "kg", 1, |v| v.studs_kg)
        .number(("Margin", "Folga"), "MPa", 3, |v| v.punching_margin_mpa)
        .number(("Concrete", "Concreto"), "m³", 2, |v| v.concrete_m3)
        .number(("Formwork", "Fôrmas"), "m²", 1, |v| v.formwork_m2)
        .number(("Steel", "Aço"), "kg", 0, |v| v.steel_kg)
        .number(("Cost", "Custo"), currency, 0, |v| v.cost)
        .number(("Cost per MPa", "Custo por MPa"), currency, 0, |v| v.cost_per_mpa)
        .number(("Carbon", "Carbono"), "kg", 0, |v| v.carbon_kg)
        .verdict(|v| v.passed)
        .text(("Governs", "Governa"), |v| v.governs.clone())
        .build()
}

/// The checks and the quantities in two tables, which fit a terminal and a sheet.
fn tables(section: Section, variants: &[&Variant], keys: &[String], currency: &str) -> Section {
    let numbered = || {
        Table::of(variants.iter().zip(1..))
            .cells("#", "", |(_, number)| Cell::Number(f64::from(*number), 0))
    };
    let changes = keys.iter().fold(numbered(), |table, key| {
        table.text(key.rsplit('.').next().unwrap_or(key), |(v, _)| value_of(v, key).to_owned())
    });
    let checks = changes
        .utilisation(("Punching", "Punção"), |(v, _)| v.punching_utilisation)
        .utilisation(("Deflection", "Flecha"), |(v, _)| v.deflection_utilisation)
        .verdict(|(v, _)| v.passed)
        .text(("Governs", "Governa"), |(v, _)| v.governs.clone());
    let quantities = numbered()
        .number(("Studs per ring", "Pinos por camada"), "cm²", 2, |(v, _)| {
            v.stud_area_per_ring_cm2
        })
        .number(("Margin", "Folga"), "MPa", 2, |(v, _)| v.punching_margin_mpa)
        .number(("Concrete", "Concreto"), "m³", 1, |(v, _)| v.concrete_m3)
        .number(("Formwork", "Fôrmas"), "m²", 1, |(v, _)| v.formwork_m2)
        .number(("Steel", "Aço"), "kg", 0, |(v, _)| v.steel_kg)
        .number(("Cost", "Custo"), currency, 0, |(v, _)| v.cost)
        .number(("Cost per MPa", "Custo por MPa"), currency, 0, |(v, _)| v.cost_per_mpa)
        .number(("Carbon", "Carbono"), "kg", 0, |(v, _)| v.carbon_kg);
    section.table(("Checks", "Verificações"), checks.build()).table(("Quantities", "Quantitativos"), quantities.build()).note((
        "Studs per ring is the most that any support needs. The margin is resistance less demand at the interior columns' faces, summed.",
        "Pinos por camada é o máximo exigido por um apoio. A folga é a soma de resistência menos solicitação nas faces dos pilares internos.",
    ))
}

/// A measure against a key's values, with failing variants in red.
fn chart(
    variants: &[&Variant],
    key: &str,
    title: Phrase,
    measure: Measure,
    language: Language,
) -> Option<Figure> {
    let mut values = Vec::<String>::new();
    let mut dots = Vec::new();
    for variant in variants.iter().filter(|variant| !value_of(variant, key).is_empty()) {
        let value = value_of(variant, key).to_owned();
        let place = values.iter().position(|known| *known == value).unwrap_or(values.len());
        values.extend((place == values.len()).then_some(value));
        dots.extend(
            measure(variant)
                .map(|y| (variant.passed, (Point::new(place as f64, y), name(variant)))),
        );
    }
    let of_verdict =
        |passed: bool| dots.iter().filter(move |dot| dot.0 == passed).map(|dot| dot.1.clone());
    let mut chart = Chart::new(Axis::of_categories(key, values), Axis::new(&title));
    for (passed, legend, colour) in
        [(true, ("passes", "atende"), series_colour(0)), (false, ("fails", "não atende"), RED)]
    {
        if of_verdict(passed).next().is_some() {
            chart = chart.dots(legend, of_verdict(passed), colour);
        }
    }
    (!dots.is_empty()).then(|| Figure::new(chart.draw(360.0, 240.0, language), title.about(key)))
}

fn study_page(study: &Study) -> Page {
    let variants: Vec<&Variant> = study.variants.iter().collect();
    let passing = variants.iter().filter(|variant| variant.passed).count();
    let all = variants.len();
    let mut page = Page::new(&study.name, ("Design study", "Estudo de alternativas"));
    let verdict =
        phrase!("{passing} of {all} variants pass.", "{passing} de {all} variantes atendem.");
    page.add(
        tables(Section::new("variants", ""), &variants, &study.keys, &study.currency)
            .verdict(study.passed.then_some(true), verdict),
    );
    page
}

impl Report for Study {
    fn text(&self, language: Language) -> String {
        study_page(self).to_text(language)
    }

    fn json(&self) -> String {
        json(self)
    }

    fn files(&self, language: Language) -> Vec<File> {
        let mut page = study_page(self);
        let variants = self.variants.iter().collect::<Vec<_>>();
        let currency = &self.currency;
        let measures: [(Phrase, Measure); 6] = [
            (phrase!("punching, concrete alone", "punção, só o concreto"), |v| {
                v.concrete_utilisation
            }),
            (phrase!("studs per ring (cm²)", "pinos por camada (cm²)"), |v| {
                v.stud_area_per_ring_cm2
            }),
            (phrase!("deflection over its limit", "flecha sobre o limite"), |v| {
                v.deflection_utilisation
            }),
            (phrase!("steel (kg)", "aço (kg)"), |v| v.steel_kg),
            (phrase!("cost ({currency})", "custo ({currency})"), |v| v.cost),
            (phrase!("cost per MPa ({currency})", "custo por MPa ({currency})"), |v| {
                v.cost_per_mpa
            }),
        ];
        for (key, number) in self.keys.iter().zip(1..) {
            let charts = measures.iter().filter_map(|(title, measure)| {
                chart(&variants, key, title.clone(), *measure, language)
            });
            page.add(Section::new(format!("key-{number}"), key).on_new_sheet().figures(charts));
        }
        page.add(Section::new("warnings", ("Warnings", "Avisos")).list("", &self.warnings));
        vec![
            File::new("study.html", page.to_html(language)),
            File::new("study.json", self.json()),
            File::new("study.csv", whole_table(&variants, &self.keys, currency).to_csv(language)),
        ]
    }

    fn warnings(&self) -> Vec<Phrase> {
        self.warnings.clone()
    }
}

/// The best, the runners-up, or the nearest miss; and the keys that they differ in.
fn ranked(optimum: &Optimum) -> (Vec<&Variant>, Vec<String>) {
    let variants = optimum.best.iter().chain(&optimum.runners_up).chain(&optimum.nearest).collect();
    (variants, optimum.bounds.iter().map(|bound| bound.key.clone()).collect())
}

fn optimum_page(optimum: &Optimum) -> Page {
    let (variants, keys) = ranked(optimum);
    let all = optimum.variants;
    let bounds = Table::facts(
        optimum
            .bounds
            .iter()
            .map(|bound| ((&bound.key).phrase(), Cell::text(bound.values.join(", ")))),
    );
    let verdict = match (&optimum.best, &optimum.nearest) {
        (Some(best), _) => phrase!(
            "The cheapest of {all} variants that passes",
            "A mais barata das {all} variantes que atende"
        )
        .join(": ", &name(best).phrase()),
        (None, nearest) => phrase!(
            "None of {all} variants passes. In the way of the nearest",
            "Nenhuma das {all} variantes atende. O que impede a mais próxima"
        )
        .join(": ", &nearest.as_ref().map(|variant| variant.governs.clone()).unwrap_or_default()),
    };
    let mut page = Page::new(
        &optimum.name,
        ("The cheapest floor that passes", "A laje mais barata que atende"),
    );
    let section = Section::new("variants", "").table(("Bounds", "Limites da busca"), bounds);
    page.add(tables(section, &variants, &keys, &optimum.currency).verdict(optimum.passed, verdict));
    page
}

impl Report for Optimum {
    fn text(&self, language: Language) -> String {
        optimum_page(self).to_text(language)
    }

    fn json(&self) -> String {
        json(self)
    }

    fn files(&self, language: Language) -> Vec<File> {
        let mut page = optimum_page(self);
        let (variants, keys) = ranked(self);
        page.add(Section::new("warnings", ("Warnings", "Avisos")).list("", &self.warnings));
        vec![
            File::new("optimize.html", page.to_html(language)),
            File::new("optimize.json", self.json()),
            File::new(
                "optimize.csv",
                whole_table(&variants, &keys, &self.currency).to_csv(language),
            ),
        ]
    }

    fn warnings(&self) -> Vec<Phrase> {
        self.warnings.clone()
    }
}
