//! The unit that a spreadsheet's number format shows, as `0.00" tf"` does.

use std::sync::Arc;

use crate::Dimension;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct NumberFormat {
    pub unit: Arc<String>,
    /// From the stored number to the one that shows.
    pub scale: f64,
}

impl NumberFormat {
    /// ECMA-376, 18.8.31. Only the section for positive numbers is read.
    pub fn with_unit(code: &str) -> Option<Self> {
        let mut literal = String::new();
        let mut digits = String::new();
        let mut letters = code.chars();
        while let Some(letter) = letters.next() {
            match letter {
                ';' => break,
                '"' => literal.extend(letters.by_ref().take_while(|&c| c != '"')),
                '\\' => literal.extend(letters.next()),
                '_' | '*' => drop(letters.next()),
                '[' => {
                    let within: String = letters.by_ref().take_while(|&c| c != ']').collect();
                    let currency = within.strip_prefix('$').and_then(|rest| rest.split('-').next());
                    literal += currency.unwrap_or_default();
                }
                '%' => return Some(Self { unit: "%".to_owned().into(), scale: 100.0 }),
                '0' | '#' | '?' | ',' => digits.push(letter),
                '.' | '/' if !literal.trim().is_empty() => literal.push(letter),
                _ => {}
            }
        }
        let unit = literal.trim_matches([' ', '(', ')', '[', ']']);
        let thousands = digits.len() - digits.trim_end_matches(',').len();
        let scale = 1e-3_f64.powi(thousands as i32);
        Dimension::any_has(unit).then(|| Self { unit: unit.to_owned().into(), scale })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_gives_the_unit_and_the_number_that_show() {
        let shown = |code| NumberFormat::with_unit(code).map(|f| (f.unit.to_string(), f.scale));
        assert_eq!(shown(r#"#,##0.00" tf.m";[Red]-0.00"#), Some(("tf.m".into(), 1.0)));
        assert_eq!(shown(r"0.0\ \t\f"), Some(("tf".into(), 1.0)));
        assert_eq!(shown(r#"0.0," kN""#), Some(("kN".into(), 0.001)));
        assert_eq!(shown("0.00%"), Some(("%".into(), 100.0)));
        assert_eq!([shown("General"), shown(r#""P"0"#), shown("dd/mm/yyyy")], [None, None, None]);
    }
}
