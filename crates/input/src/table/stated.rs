//! The units that a table states anywhere, and what they mean for a number that has none.

use base::phrase;

use super::heading::{Heading, plain_name};
use super::row::{Content, Row};
use crate::number::{DecimalMark, split_number};
use crate::{Dimension, Measure, Problem};

/// Units that are likelier to be a word or a symbol, unless they are declared as units.
const ALSO_WORDS: [&str; 11] = ["in", "t", "n", "m", "k", "pa", "mn", "dan", "tm", "km", "nm"];
const DECLARING: [&str; 3] = ["em", "in", "en"];

#[derive(Debug, Clone, Default)]
pub(super) struct StatedUnits {
    /// In the titles and the footnotes.
    titled: Vec<String>,
    /// Of force and of moment, in those, the headings and the cells.
    mechanical: Vec<String>,
}

impl StatedUnits {
    pub fn of<'a>(
        notes: impl Iterator<Item = &'a Row>,
        headings: &[Heading],
        rows: &[Row],
    ) -> Self {
        let line = |row: &Row| row.filled().collect::<Vec<_>>().join(" ");
        let mut titled: Vec<String> = notes.flat_map(|row| units_in(&line(row))).collect();
        titled.sort();
        titled.dedup();
        let in_cells = rows.iter().flat_map(|row| row.cells.iter()).filter_map(|cell| {
            let is_typed =
                cell.content == Content::Text && cell.text.ends_with(char::is_alphabetic);
            let typed = || split_number(&cell.text, DecimalMark::Point).ok().map(|(_, unit)| unit);
            let typed = is_typed.then(typed).flatten().filter(|unit| unit.len() > 1);
            cell.unit.as_deref().map(String::as_str).or(typed)
        });
        let in_headings = headings.iter().filter_map(|heading| heading.unit.as_deref());
        let mut mechanical: Vec<String> = Vec::new();
        for unit in titled.iter().map(String::as_str).chain(in_headings).chain(in_cells) {
            if !mechanical.iter().any(|known| known == unit) && Dimension::force_in(unit).is_some()
            {
                mechanical.push(unit.to_owned());
            }
        }
        Self { titled, mechanical }
    }

    /// The titles' units of one dimension, each size once. A moment's may come in two parts.
    pub fn titled(&self, dimension: Dimension) -> Vec<String> {
        let mut units: Vec<String> = Vec::new();
        for unit in &self.titled {
            let size = dimension.factor(unit);
            if size.is_some() && units.iter().all(|known| dimension.factor(known) != size) {
                units.push(unit.clone());
            }
        }
        if units.is_empty()
            && dimension == Dimension::Moment
            && let [force] = &self.titled(Dimension::Force)[..]
            && let [length] = &self.titled(Dimension::Length)[..]
            && ["m", "ft"].contains(&length.as_str())
        {
            units.push(format!("{force}.{length}"));
        }
        units
    }

    /// The unit of a bare number under a heading with none: the title's, or else the usual one.
    pub fn of_bare(
        &self,
        text: &str,
        mark: DecimalMark,
        measure: Measure,
    ) -> Result<String, Problem> {
        let mut units = self.titled(measure.dimension());
        if units.len() > 1 {
            let first = units[0].clone();
            units.retain(|unit| measure.parse_in(text, unit, mark).is_ok());
            units.extend(units.is_empty().then_some(first));
        }
        let help = phrase!("put its unit in the heading", "ponha a unidade no cabeçalho");
        let is_zero = split_number(text, mark).is_ok_and(|(number, _)| number == 0.0);
        match (&units[..], self.foreign(measure.dimension())) {
            ([first, second, ..], _) if !is_zero => Err(Problem::new(phrase!(
                "it has no unit, and the title names both {first} and {second}",
                "está sem unidade, e o título cita {first} e {second}"
            ))
            .help(help)),
            ([unit, ..], _) => Ok(unit.clone()),
            ([], Some(other)) if !is_zero => Err(Problem::new(phrase!(
                "it has no unit, and the table uses {other} elsewhere, so {usual} is not assumed",
                "está sem unidade, e a tabela usa {other} em outro lugar; por isso não se admitiu {usual}",
                usual = measure.unit()
            ))
            .help(help)),
            ([], _) => Ok(measure.unit().to_owned()),
        }
    }

    /// A unit of the table that makes kN or kN.m unlikely.
    fn foreign(&self, dimension: Dimension) -> Option<&String> {
        let is_foreign = |unit: &&String| {
            let in_other_forces = Dimension::force_in(unit) != Some(1.0);
            let in_other_lengths = dimension.factor(unit).is_some_and(|size| size != 1.0);
            in_other_forces || in_other_lengths
        };
        let is_mechanical = [Dimension::Force, Dimension::Moment].contains(&dimension);
        self.mechanical.iter().filter(|_| is_mechanical).find(is_foreign)
    }
}

/// The units that a line names. One that follows a number belongs to that number.
fn units_in(line: &str) -> Vec<String> {
    const DIMENSIONS: [Dimension; 5] = [
        Dimension::Force,
        Dimension::Moment,
        Dimension::MomentPerWidth,
        Dimension::Length,
        Dimension::Stress,
    ];
    let spaced = line.replace(['(', '['], " ( ");
    let words = spaced.split(|c: char| c.is_whitespace() || ",;:)]=".contains(c));
    let words: Vec<&str> =
        words.map(|word| word.trim_end_matches('.')).filter(|word| !word.is_empty()).collect();
    let lists_units = words
        .iter()
        .any(|word| ["unit", "units", "unidade", "unidades"].contains(&plain_name(word).as_str()));
    let is_unit = |word: &str| DIMENSIONS.iter().any(|dimension| dimension.factor(word).is_some());
    let mut units = Vec::new();
    for (place, &word) in words.iter().enumerate() {
        let before = place.checked_sub(1).map_or("", |place| words[place]);
        let is_preposition = word == "in" && words.get(place + 1).is_some_and(|next| is_unit(next));
        let is_declared = lists_units || before == "(" || DECLARING.contains(&before);
        let is_doubtful =
            ALSO_WORDS.contains(&word.to_lowercase().as_str()) || word.contains(['"', '\'']);
        let follows_a_number = split_number(before, DecimalMark::Point).is_ok();
        let word = match plain_name(word).as_str() {
            "tonnes" | "toneladas" | "tonelada" => "tf",
            _ => word,
        };
        if is_unit(word) && !follows_a_number && !is_preposition && (is_declared || !is_doubtful) {
            units.push(word.to_owned());
        }
    }
    units
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_title_names_units_but_not_its_quantities_or_words() {
        assert_eq!(units_in("Esforços (forças em tf, momentos em tf.m)"), ["tf", "tf.m"]);
        assert_eq!(units_in("Forces in kip. Slab of 22 cm in block T"), ["kip"]);
        assert_eq!(units_in("Units: N, m, C"), ["N", "m"]);
    }
}
