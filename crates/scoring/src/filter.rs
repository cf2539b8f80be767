use std::fmt;
use std::str::FromStr;

use base::phrase;
use input::Problem;

/// A condition on one column of a table, in that column's own unit: `d_mm>=80`, `series~Holanda`,
/// `lightweight=no`. `=` and `!=` take several values parted by `|`, and `~` means "contains".
#[derive(Debug, Clone, PartialEq)]
pub struct Filter {
    pub(crate) heading: String,
    operator: &'static str,
    value: String,
}

const OPERATORS: [&str; 8] = ["<=", ">=", "!=", "==", "=", "<", ">", "~"];

fn number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

impl Filter {
    pub(crate) fn holds(&self, cell: &str) -> bool {
        let same = |value: &str| match number(cell).zip(number(value)) {
            Some((cell, value)) => cell == value,
            None => cell.to_lowercase() == value.trim().to_lowercase(),
        };
        let numbers = number(cell).zip(number(&self.value));
        match self.operator {
            "=" | "==" => self.value.split('|').any(same),
            "!=" => !self.value.split('|').any(same),
            "~" => cell.to_lowercase().contains(&self.value.to_lowercase()),
            "<" => numbers.is_some_and(|(cell, value)| cell < value),
            "<=" => numbers.is_some_and(|(cell, value)| cell <= value),
            ">" => numbers.is_some_and(|(cell, value)| cell > value),
            _ => numbers.is_some_and(|(cell, value)| cell >= value),
        }
    }
}

impl FromStr for Filter {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        let start = text.find(['<', '>', '=', '!', '~']).unwrap_or(0);
        let (heading, rest) = text.split_at(start);
        let operator = OPERATORS.into_iter().find(|operator| rest.starts_with(operator));
        let Some(operator) = operator.filter(|_| !heading.trim().is_empty()) else {
            return Err(Problem::new(phrase!(
                "expected a heading, one of = != < <= > >= ~, and a value, such as d_mm>=80",
                "esperava-se um cabeçalho, um de = != < <= > >= ~, e um valor, como d_mm>=80"
            )));
        };
        let value = rest[operator.len()..].trim();
        if operator.starts_with(['<', '>']) && number(value).is_none() {
            return Err(Problem::new(phrase!(
                "`{value}` is not a number",
                "`{value}` não é um número"
            ))
            .help(phrase!(
                "give it bare, in the column's own unit",
                "dê só o número, na unidade da coluna"
            )));
        }
        Ok(Self { heading: heading.trim().to_owned(), operator, value: value.to_owned() })
    }
}

impl fmt::Display for Filter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", self.heading, self.operator, self.value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_compare_as_numbers_and_words_in_any_case() {
        let holds = |filter: &str, cell| filter.parse::<Filter>().unwrap().holds(cell);
        assert!(holds("d>=80", "80,0") && holds("d < 100", "90") && !holds("d<100", ""));
        assert!(
            holds("vf=0", "0.00") && holds("layout=cross|radial", "Radial") && holds("bar=", "")
        );
        assert!(holds("series~holanda", "Holanda 2002") && !holds("series!=A|B", "b"));
        assert!(["d", ">3", "d>=80mm", "d!3"].iter().all(|text| text.parse::<Filter>().is_err()));
    }
}
