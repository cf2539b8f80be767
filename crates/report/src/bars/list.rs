//! The bar list, its summary by diameter, and the rails of studs.

use base::Phrase;
use base::shear::ShearKind;
use design::{BarMark, StudRail};
use model::Floor;

use super::calloffs::{CallOffs, Practice};
use crate::layout::{Builder, Cell, Table, Words};

const POUND: f64 = 0.453_592_37;
const FOOT: f64 = 0.3048;

impl CallOffs<'_> {
    /// Each with its title. The bar list is first.
    pub fn tables(&self, floor: &Floor) -> [(Phrase, Table); 3] {
        [
            (("Bar list", "Tabela de ferros").phrase(), self.bar_list()),
            (
                ("Steel by size", "Resumo de aço").phrase(),
                self.by_size(floor.reinforcement.detailing.waste),
            ),
            (("Punching reinforcement", "Armadura de punção").phrase(), self.rails()),
        ]
    }

    /// A column of lengths in m: numbers, unless they are in feet and inches.
    fn lengths<T>(
        &self,
        table: Builder<T>,
        heading: impl Words,
        length: impl Fn(&T) -> Option<f64>,
    ) -> Builder<T> {
        let cell = |metres: f64| {
            let text = self.length(metres);
            text.parse().map_or(Cell::Figures(text), |number| Cell::Number(number, 0))
        };
        table.cells(heading, self.unit(), |item| length(item).map_or(Cell::Empty, cell))
    }

    /// The units of total lengths and of masses, each with its size in m or kg.
    fn bulk_units(&self) -> [(&'static str, f64); 2] {
        if self.practice == Practice::UnitedStates {
            [("ft", FOOT), ("lb", POUND)]
        } else {
            [("m", 1.0), ("kg", 1.0)]
        }
    }

    fn bar_list(&self) -> Table {
        let [(length_unit, metres), (mass_unit, kilograms)] = self.bulk_units();
        let table = Table::of(&self.results.bar_marks)
            .text(("Mark", "Posição"), |mark| &mark.mark)
            .text(("Grade", "Aço"), |_| &self.grade);
        let table = if self.practice == Practice::UnitedStates {
            table.text(("Size", "Bitola"), |mark| self.size(mark.bar_mm))
        } else {
            table.number(("Bar", "Bitola"), "mm", 1, |mark| mark.bar_mm)
        };
        let table = table.number(("Count", "Quant."), "", 0, |mark| mark.count as f64);
        let mut table = self
            .lengths(table, ("Length", "C unit."), |mark| Some(self.cut_length(mark)))
            .number(("Total length", "C total"), length_unit, 1, |mark| {
                mark.count as f64 * mark.length_m / metres
            })
            .text(("Shape", "Forma"), |mark| mark.shape);
        for (index, leg) in ["A", "B", "C", "D", "E"].into_iter().enumerate() {
            table = self.lengths(table, leg, |mark| mark.legs_m.get(index).copied());
        }
        table.number(("Mass", "Peso"), mass_unit, 1, |mark| mark.mass_kg / kilograms).build()
    }

    fn by_size(&self, waste: f64) -> Table {
        let [(length_unit, metres), (mass_unit, kilograms)] = self.bulk_units();
        let marks = &self.results.bar_marks[..];
        let sizes =
            marks.chunk_by(|a, b| a.bar_mm == b.bar_mm).map(|own| (self.size(own[0].bar_mm), own));
        let mass =
            |marks: &[BarMark]| marks.iter().map(|mark| mark.mass_kg).sum::<f64>() / kilograms;
        let length = |marks: &[BarMark]| {
            marks.iter().map(|mark| mark.count as f64 * mark.length_m).sum::<f64>() / metres
        };
        Table::of(sizes.chain([("Total".into(), marks)]))
            .text(("Size", "Bitola"), |(size, _)| size.clone())
            .number(("Total length", "C total"), length_unit, 1, |(_, own)| length(own))
            .number(("Net mass", "Peso líquido"), mass_unit, 1, |(_, own)| mass(own))
            .number(("Waste", "Perdas"), mass_unit, 1, |(_, own)| waste * mass(own))
            .number(("To order", "Peso + perdas"), mass_unit, 1, |(_, own)| {
                (1.0 + waste) * mass(own)
            })
            .build()
    }

    fn rails(&self) -> Table {
        let kind = |rail: &&StudRail| {
            if rail.kind == ShearKind::Stirrups {
                ("stirrup legs", "ramos de estribo")
            } else {
                ("studs", "conectores")
            }
        };
        let small = |metres: f64| Cell::Figures(self.small(metres));
        Table::of(&self.results.stud_rails)
            .text(("Rail", "Linha"), |rail| &rail.mark)
            .number(("Count", "Quant."), "", 0, |rail| rail.count as f64)
            .text(("Of", "Tipo"), kind)
            .number(("On each", "Por linha"), "", 0, |rail| rail.studs as f64)
            .number(("Bar", "Bitola"), "mm", 1, |rail| rail.bar_mm)
            .cells(("Height", "Altura"), self.unit(), |rail| small(rail.height_m))
            .cells(("First", "Da face"), self.unit(), |rail| small(rail.first_m))
            .cells(("Spacing", "Espaç."), self.unit(), |rail| small(rail.spacing_m))
            .cells(("Length", "Compr."), self.unit(), |rail| small(rail.length_m))
            .build()
    }
}
