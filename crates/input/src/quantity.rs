use base::{Phrase, phrase};

use super::number::{DecimalMark, short, split_number};
use super::units::Dimension;
use crate::Problem;

/// A kind of quantity: its dimension, the unit of a bare number, and its plausible range.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Measure {
    dimension: Dimension,
    unit: &'static str,
    minimum: f64,
    maximum: f64,
}

impl Measure {
    /// `minimum` and `maximum` are in `unit`, which is that of a bare number: empty for a ratio.
    pub const fn new(dimension: Dimension, unit: &'static str, minimum: f64, maximum: f64) -> Self {
        Self { dimension, unit, minimum, maximum }
    }

    /// The same measure with another plausible range.
    pub const fn within(self, minimum: f64, maximum: f64) -> Self {
        Self { minimum, maximum, ..self }
    }

    /// What it measures, and so which units it takes.
    pub fn dimension(self) -> Dimension {
        self.dimension
    }

    /// Reads `25 cm`, `0,25 m`, `0.25` or `C30`, giving kN, m, kPa, radians or days.
    pub fn parse(self, text: &str) -> Result<f64, Problem> {
        self.parse_in(text, self.unit, DecimalMark::Either)
    }

    /// As [`Self::parse`], with a bare number in `bare_unit`.
    pub(crate) fn parse_in(
        self,
        text: &str,
        bare_unit: &str,
        mark: DecimalMark,
    ) -> Result<f64, Problem> {
        if self.dimension == Dimension::Stress
            && let Some(mpa) = strength_class(text)
        {
            return self.plausible(mpa * 1e3).map_err(|range| self.implausible(text, &range));
        }
        let (number, unit) = split_number(text, mark)?;
        let value = match self.dimension.factor(if unit.is_empty() { bare_unit } else { unit }) {
            Some(factor) => number * factor,
            None => self.feet_and_inches(number, unit).ok_or_else(|| {
                let unit = if unit.is_empty() { bare_unit } else { unit };
                let units = self.dimension.usual_units().join(", ");
                Problem::new(phrase!(
                    "`{unit}` is not a unit that fits here",
                    "`{unit}` não é uma unidade que caiba aqui"
                ))
                .help(phrase!("use one of {units}", "use uma destas: {units}"))
            })?,
        };
        self.plausible(value).map_err(|range| {
            let given = if unit.is_empty() { format!("{text} {bare_unit}") } else { text.into() };
            let problem = self.implausible(given.trim(), &range);
            match self.likelier_unit(number) {
                Some(unit) => problem.help(phrase!(
                    "did you mean {number} {unit}?",
                    "você quis dizer {number} {unit}?",
                    number = short(number)
                )),
                None => problem,
            }
        })
    }

    /// A value in the unit of `example`, which is a text that this measure reads. If the example
    /// has that value already, it stays as it is.
    pub fn written_like(self, value: f64, example: &str) -> String {
        if self.parse(example).is_ok_and(|own| (own - value).abs() < 5e-5) {
            return example.to_owned();
        }
        let unit = split_number(example, DecimalMark::Point).map_or("", |(_, unit)| unit);
        let rounded = |number: f64| short((number * 1e4).round() / 1e4);
        let space = if example.contains(' ') { " " } else { "" };
        match self.dimension.factor(unit).filter(|_| !unit.is_empty()) {
            Some(factor) => format!("{}{space}{unit}", rounded(value / factor)),
            None => rounded(value / self.bare_factor()),
        }
    }

    /// Refuses a value, in kN, m, kPa, radians or days, that lies outside the plausible range.
    pub fn check(self, value: f64) -> Result<f64, Problem> {
        let given = || format!("{} {}", short(value / self.bare_factor()), self.unit);
        self.plausible(value).map_err(|range| self.implausible(given().trim(), &range))
    }

    /// The plausible range, in words.
    pub(crate) fn range(self) -> Phrase {
        let low = short(self.minimum);
        let high = format!("{} {}", short(self.maximum), self.unit);
        let high = high.trim();
        phrase!("{low} to {high}", "{low} a {high}")
    }

    pub(crate) fn unit(self) -> &'static str {
        self.unit
    }

    fn bare_factor(self) -> f64 {
        self.dimension.factor(self.unit).unwrap_or(f64::NAN)
    }

    fn plausible(self, value: f64) -> Result<f64, Phrase> {
        let slack = |bound: f64| 1e-9 * bound.abs();
        let range = self.minimum - slack(self.minimum)..=self.maximum + slack(self.maximum);
        if range.contains(&(value / self.bare_factor())) { Ok(value) } else { Err(self.range()) }
    }

    fn implausible(self, given: &str, range: &Phrase) -> Problem {
        Problem::new(
            phrase!("{given} is outside the plausible range, {range}", "`{given}` está fora da faixa plausível, {range}"; range),
        )
    }

    /// The usual unit that puts `number` nearest to the middle of the range, by ratio.
    fn likelier_unit(self, number: f64) -> Option<&'static str> {
        let middle =
            (self.minimum.max(self.maximum / 1e3) * self.maximum).sqrt() * self.bare_factor();
        let misfit = |unit: &str| {
            let value = self.plausible(number * self.dimension.factor(unit)?).ok()?;
            let imperial =
                ["in", "ft", "ps", "ks", "kip", "plf"].iter().any(|u| unit.starts_with(u));
            Some((value.abs() / middle).ln().abs() + if imperial { 2.0 } else { 0.0 })
        };
        let fitting = self.dimension.usual_units().iter().filter_map(|&u| Some((u, misfit(u)?)));
        fitting.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(unit, _)| unit)
    }

    /// `20 ft 6 in` or `20'-6"`, given the feet and what follows them.
    fn feet_and_inches(self, feet: f64, rest: &str) -> Option<f64> {
        let inches = rest.strip_prefix("ft").or(rest.strip_prefix('\''))?;
        let inches = inches.trim_start_matches([' ', '-']);
        let (inches, unit) = split_number(inches, DecimalMark::Either).ok()?;
        let inch = self.dimension.factor("in")?;
        (self.dimension.factor(unit)? == inch).then(|| (12.0 * feet + inches.copysign(feet)) * inch)
    }
}

/// The strength in MPa of `C30`, `C30/37`, `CA-50`, `B500B` or `Grade 60`.
fn strength_class(text: &str) -> Option<f64> {
    let text = text.to_ascii_lowercase().replace([' ', '-'], "");
    let (class, grade) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let whole = |digits: &str| digits.parse::<u16>().ok().map(f64::from);
    match class {
        "c" => match grade.split_once('/') {
            Some((cylinder, cube)) => whole(cube).and(whole(cylinder)),
            None => whole(grade),
        },
        "ca" => whole(grade.trim_end_matches(['a', 'b'])).map(|grade| grade * 10.0),
        "b" => whole(grade.trim_end_matches(['a', 'b', 'c'])).filter(|&grade| grade >= 400.0),
        "grade" => Some(whole(grade)? * Dimension::Stress.factor("ksi")? / 1e3),
        _ => None,
    }
}
