//! Records each formula with its numbers, at no cost when nobody is reading.

use serde::Serialize;

use crate::Phrase;

/// One line of a hand calculation: `symbol = formula = numbers = value unit`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The quantity in words.
    pub label: Phrase,
    /// As later formulas name it.
    pub symbol: String,
    /// Empty for a value that is given, or measured on the drawing.
    pub formula: String,
    /// The formula with its numbers, with decimal points. Arguments are parted by `;`.
    pub numbers: String,
    /// The result, unrounded, in `unit`.
    pub value: f64,
    /// Empty for a pure number.
    pub unit: &'static str,
    /// The clause or equation of the code; empty where there is none.
    pub clause: &'static str,
}

/// The name of a quantity in English and in Portuguese, and its unit.
#[derive(Debug, Clone, Copy)]
pub struct Quantity(pub &'static str, pub &'static str, pub &'static str);

/// A hand calculation as it is written, or nothing at all.
#[derive(Debug, Clone, Default)]
pub struct Trace(Option<Vec<Step>>);

impl Trace {
    /// One that notes nothing.
    pub fn off() -> Self {
        Self(None)
    }

    /// It notes steps only if `on`.
    pub fn new(on: bool) -> Self {
        Self(on.then(Vec::new))
    }

    /// Notes a value that is given, or measured on the drawing, and returns it.
    #[inline]
    pub fn given(&mut self, what: Quantity, symbol: &str, value: f64) -> f64 {
        self.step(what, "", symbol, &[], value)
    }

    /// Notes `value` and returns it. `equation` reads `symbol = formula`, and the formula's names
    /// in braces take `numbers` in the order in which they first appear.
    #[inline]
    pub fn step(
        &mut self,
        what: Quantity,
        clause: &'static str,
        equation: &str,
        numbers: &[f64],
        value: f64,
    ) -> f64 {
        if let Some(steps) = &mut self.0 {
            record(steps, what, clause, equation, numbers, value);
        }
        value
    }

    /// Notes the steps of `work` with `[number]` after each symbol.
    pub fn numbered(&mut self, number: usize, work: impl FnOnce(&mut Self) -> f64) -> f64 {
        let Some(steps) = &mut self.0 else { return work(self) };
        let mut own = Self::new(true);
        let value = work(&mut own);
        let mark = |step: Step| Step { symbol: format!("{}[{number}]", step.symbol), ..step };
        steps.extend(own.into_steps().into_iter().map(mark));
        value
    }

    /// Notes those steps of `work` that `keep` leaves, and that are not noted already.
    pub fn part_of<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> T,
        keep: impl FnOnce(&mut Vec<Step>),
    ) -> T {
        let Some(steps) = &mut self.0 else { return work(self) };
        let mut own = Self::new(true);
        let value = work(&mut own);
        let mut own = own.into_steps();
        keep(&mut own);
        own.retain(|step| !steps.contains(step));
        steps.extend(own);
        value
    }

    /// Whether it notes steps.
    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    /// In the order in which they were noted.
    pub fn into_steps(self) -> Vec<Step> {
        self.0.unwrap_or_default()
    }
}

fn record(
    steps: &mut Vec<Step>,
    Quantity(english, portuguese, unit): Quantity,
    clause: &'static str,
    equation: &str,
    numbers: &[f64],
    value: f64,
) {
    let (symbol, formula) = equation.split_once(" = ").unwrap_or((equation, ""));
    if steps.iter().any(|step| step.symbol == symbol && step.value == value) {
        return;
    }
    steps.push(Step {
        label: Phrase::new(english, portuguese),
        symbol: symbol.to_owned(),
        formula: formula.replace(['{', '}'], ""),
        numbers: substitute(formula, numbers),
        value: value + 0.0,
        unit,
        clause,
    });
}

fn substitute(formula: &str, numbers: &[f64]) -> String {
    let mut names = Vec::new();
    let mut text = String::new();
    for (index, part) in formula.split(['{', '}']).enumerate() {
        if index % 2 == 0 {
            text.push_str(part);
            continue;
        }
        if !names.contains(&part) {
            names.push(part);
        }
        let number = names.iter().position(|name| *name == part).and_then(|at| numbers.get(at));
        text.push_str(&number.map_or_else(|| part.to_owned(), |&number| figure(number)));
    }
    text
}

/// Five significant digits, with a negative number in brackets.
fn figure(number: f64) -> String {
    if number.abs() < 1e-9 {
        return "0".to_owned();
    }
    let decimals = (4.0 - number.abs().log10().floor()).max(0.0) as usize;
    let digits = format!("{:.decimals$}", number.abs());
    let digits =
        if decimals > 0 { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits };
    if number < 0.0 { format!("(−{digits})") } else { digits.to_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_keeps_its_number() {
        let text = substitute("{a} × {b} / {a}", &[1234.5678, -0.000_123_456]);
        assert_eq!(text, "1234.6 × (−0.00012346) / 1234.6");
    }
}
