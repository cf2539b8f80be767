//! The parity plots, and the plans of the differences.

use std::collections::BTreeMap;

use base::{Language, Phrase, Point};
use comparison::{Difference, Quantity};

use super::report::ComparisonReport;
use crate::layout::{Figure, Section, Words, decimal, fixed};
use crate::svg::{Axis, Chart, FAINT, HALF, INK, Plan, RED, Style, Swatch, WIDE, series_colour};

const WITHIN: (&str, &str) = ("within the tolerance", "dentro da tolerância");
const BEYOND: (&str, &str) = ("beyond it", "fora dela");

fn colour(passed: bool) -> &'static str {
    if passed { series_colour(0) } else { RED }
}

impl<'a> ComparisonReport<'a> {
    fn of(self, quantity: Quantity) -> impl Iterator<Item = &'a Difference> {
        self.comparison.differences.iter().filter(move |each| each.quantity == quantity)
    }

    pub(super) fn parity(self, language: Language) -> Section {
        let figure = |quantity: Quantity| {
            let axis =
                |who: Phrase| Axis::new(who.join(" ", &format!("({})", quantity.unit()).phrase()));
            let values = self.of(quantity).flat_map(|each| [each.ours, each.theirs]);
            let chart = Chart::parity(
                axis(("table", "tabela").phrase()),
                axis("flatslab".phrase()),
                values,
            );
            let chart = [(true, WITHIN), (false, BEYOND)].into_iter().fold(
                chart,
                |chart, (passed, name)| {
                    let dots = self.of(quantity).filter(|each| each.passed == passed);
                    let dots = dots.map(|each| {
                        (
                            Point::new(each.theirs, each.ours),
                            format!("{}, {}", each.name, each.case),
                        )
                    });
                    chart.dots(name, dots, colour(passed))
                },
            );
            Figure::new(chart.draw(HALF, 330.0, language), quantity.label())
        };
        Section::new("parity", ("Parity", "Paridade"))
            .figures(self.comparison.quantities.iter().map(|each| figure(each.name)))
    }

    pub(super) fn plans(self, language: Language) -> Section {
        let section = Section::new("plans", ("Differences in plan", "Diferenças em planta"));
        self.comparison
            .quantities
            .iter()
            .fold(section, |section, each| section.figure(self.plan(each.name, language)))
    }

    /// At each place, the difference that is worst over the cases.
    fn plan(self, quantity: Quantity, language: Language) -> Figure {
        let floor = self.floor;
        let mut plan = Plan::new(floor.slab.outline.iter().copied(), WIDE, 440.0, language);
        plan.polygon(&floor.slab.outline, Style::line(INK, 1.2));
        let members = (floor.slab.openings.iter().map(|opening| opening.outline.clone()))
            .chain(floor.walls.iter().map(model::Wall::outline))
            .chain(floor.columns.iter().map(model::Column::outline));
        members.for_each(|ring| plan.polygon(&ring, Style::line(FAINT, 0.8)));

        let mut places: BTreeMap<[u64; 2], &Difference> = BTreeMap::new();
        for each in self.of(quantity) {
            let worst = places.entry(each.at_m.to_array().map(f64::to_bits)).or_insert(each);
            *worst = if each.usage > worst.usage { each } else { worst };
        }
        let mut places: Vec<&Difference> = places.into_values().collect();
        places.sort_by(|a, b| b.usage.total_cmp(&a.usage));
        for each in &places {
            let radius = 3.0 + 4.0 * each.usage.min(2.0);
            plan.group(None, &format!("{}, {}", each.name, each.case), |plan| {
                plan.dot(each.at_m, radius, Style::fill(colour(each.passed)).faded(0.85))
            });
        }
        for each in places.iter().take(200) {
            let (value, unit) = each
                .difference_percent
                .map_or((each.difference, each.unit), |percent| (percent, "%"));
            let text = format!("{} {unit}", decimal(&fixed(value, 1), language));
            let room = Point::splat((3.0 + 4.0 * each.usage.min(2.0)) / plan.scale());
            plan.label(&[each.at_m - room, each.at_m + room], &[&text, &each.name], INK);
        }
        let key = |(passed, name): (bool, (&str, &str))| {
            (Swatch::Dot(Style::fill(colour(passed))), name.phrase().text(language).to_owned())
        };
        plan.legend([(true, WITHIN), (false, BEYOND)].map(key));
        Figure::new(
            plan.finish(),
            quantity.label().join(
                ": ",
                &(
                    "flatslab less the table, in the worst case",
                    "flatslab menos a tabela, no pior caso",
                )
                    .phrase(),
            ),
        )
    }
}
