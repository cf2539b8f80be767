use base::phrase;

use crate::Problem;
use crate::problem::shortened;

/// In bytes, with its unit.
const MAX_QUANTITY_LENGTH: usize = 100;

/// The decimal mark of a text, as far as it is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
    /// A point, or a comma where that cannot be a thousands separator.
    Either,
    /// Whichever cannot be a thousands separator.
    Unknown,
}

/// The number that `text` starts with, and the rest of it.
pub(crate) fn split_number(text: &str, mark: DecimalMark) -> Result<(f64, &str), Problem> {
    let text = text.trim();
    let not_a_number = || {
        Problem::new(phrase!(
            "`{text}` is not a number",
            "`{text}` não é um número",
            text = shortened(text, 40)
        ))
    };
    if text.len() > MAX_QUANTITY_LENGTH {
        return Err(not_a_number());
    }
    let unsigned = text.strip_prefix(['-', '−', '–']);
    let sign = if unsigned.is_some() { "-" } else { "" };
    let unsigned = unsigned.or(text.strip_prefix('+')).unwrap_or(text);
    let (digits, rest) = unsigned.split_at(mantissa_length(unsigned));
    let (exponent, rest) = rest.split_at(exponent_length(rest));
    let digits: String = digits.chars().filter(|c| !c.is_whitespace()).collect();

    let comma_is_decimal = match (mark_shown(&digits), mark) {
        (Some(shown), _) => shown == DecimalMark::Comma,
        (None, DecimalMark::Either) if !digits.contains(',') => false,
        (None, DecimalMark::Either | DecimalMark::Unknown) if digits.contains([',', '.']) => {
            let decimal = digits.replace(',', ".") + "0";
            let whole = digits.replace([',', '.'], "");
            let problem = Problem::new(phrase!(
                "`{text}` is ambiguous: its mark may set off decimals or thousands",
                "`{text}` é ambíguo: o separador pode ser de decimais ou de milhares"
            ));
            return Err(problem
                .help(phrase!("write {decimal} or {whole}", "escreva `{decimal}` ou `{whole}`")));
        }
        (None, DecimalMark::Comma) => true,
        (None, DecimalMark::Point | DecimalMark::Either | DecimalMark::Unknown) => false,
    };
    let (decimal, separator) = if comma_is_decimal { (',', '.') } else { ('.', ',') };
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((&digits, ""));
    if whole.contains(separator) && !is_grouped(whole, separator)
        || whole.len() + fraction.len() == 0
    {
        return Err(not_a_number());
    }
    let plain = format!("{sign}{}.{fraction}{exponent}", whole.replace(separator, ""));
    match plain.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok((value, rest.trim())),
        Ok(_) => Err(Problem::new(phrase!(
            "`{text}` is not a finite number",
            "`{text}` não é um número finito"
        ))),
        Err(_) => Err(not_a_number()),
    }
}

/// The decimal mark that a cell proves, if it is a number that proves one.
pub(crate) fn mark_proved(cell: &str) -> Option<DecimalMark> {
    let (_, rest) = split_number(cell, DecimalMark::Unknown).ok()?;
    let number = cell.trim().strip_suffix(rest)?.trim_start_matches(['-', '+', '−', '–']).trim();
    mark_shown(number)
}

/// The two readings of a cell such as `1.950` that has two: with decimals, and with thousands.
pub(crate) fn two_readings(cell: &str) -> Option<[f64; 2]> {
    let read = |mark| split_number(cell, mark).ok().map(|(number, _)| number.abs());
    let point = read(DecimalMark::Point)?;
    let comma = read(DecimalMark::Comma)?;
    (point != comma).then_some([point.min(comma), point.max(comma)])
}

/// The decimal mark that a run of digits, points and commas proves: none for `12` or `1,234`.
fn mark_shown(digits: &str) -> Option<DecimalMark> {
    let last = digits.chars().rfind(|c| matches!(c, '.' | ','))?;
    let repeated = digits.matches(last).count() > 1;
    if !repeated && is_grouped(digits, last) {
        return None;
    }
    Some(if (last == ',') != repeated { DecimalMark::Comma } else { DecimalMark::Point })
}

fn is_grouped(digits: &str, separator: char) -> bool {
    let mut groups = digits.split(separator);
    let leads = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    groups.next().is_some_and(leads)
        && groups.all(|group| group.len() == 3)
        && digits.chars().all(|c| c == separator || c.is_ascii_digit())
}

/// Digits, marks, and spaces that set off a group of three digits.
fn mantissa_length(text: &str) -> usize {
    let belongs = |&(at, c): &(usize, char)| {
        let following = || text[at + c.len_utf8()..].bytes().take_while(u8::is_ascii_digit).count();
        let groups = || at > 0 && !text[..at].contains(['.', ',']) && following() == 3;
        c.is_ascii_digit() || matches!(c, '.' | ',') || c.is_whitespace() && groups()
    };
    text.char_indices().take_while(belongs).last().map_or(0, |(at, c)| at + c.len_utf8())
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    match unsigned.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        digits => text.len() - unsigned.len() + digits,
    }
}

/// A number for a message or a file: at most six decimals, and no trailing zeros.
pub fn short(value: f64) -> String {
    if value.abs() >= 1e12 {
        return format!("{value:e}");
    }
    ((value * 1e6).round() / 1e6 + 0.0).to_string()
}
