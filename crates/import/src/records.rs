//! A DXF file as text, and what the DXF library does not keep of it.

use std::collections::HashSet;
use std::fmt::Write;

use base::phrase;
use input::{Problem, decode, decode_as};

const BINARY: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";
/// The line type that marks the boundary of a hatch.
pub(crate) const FILL: &str = "*FILL";

type Pair<'a> = (&'a str, &'a str);

/// The file as text, in the code page that it declares unless it is Unicode.
pub(crate) fn text(bytes: &[u8]) -> Result<String, Problem> {
    let converted = bytes.strip_prefix(BINARY).map(from_binary).map(|text| {
        text.ok_or_else(|| {
            Problem::new(phrase!(
                "the binary DXF file is cut short",
                "o arquivo DXF binário está incompleto"
            ))
        })
    });
    let converted = converted.transpose()?;
    let bytes = converted.as_deref().unwrap_or(bytes);
    let text = decode(bytes)?;
    let declared = pairs(&text).take(2000).skip_while(|&(_, value)| value != "$DWGCODEPAGE").nth(1);
    let legacy = declared.filter(|_| std::str::from_utf8(bytes).is_err());
    let decoded = legacy.and_then(|(_, code_page)| decode_as(bytes, Some(code_page)).ok());
    Ok(decoded.map_or(text, |decoded| decoded.text))
}

/// Each group's value has a size that its code fixes. Before R13 a code is one byte.
fn from_binary(mut bytes: &[u8]) -> Option<Vec<u8>> {
    fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
        bytes.split_off(..N)?.try_into().ok()
    }
    let has_short_codes = bytes.get(1) != Some(&0);
    let mut text = Vec::new();
    while !bytes.is_empty() && !text.ends_with(b"0\nEOF\n") {
        let code = match has_short_codes.then(|| take::<1>(&mut bytes)).flatten() {
            Some([code]) if code < 255 => u16::from(code),
            _ => u16::from_le_bytes(take(&mut bytes)?),
        };
        let value = match code {
            10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => {
                format!("{:e}", f64::from_le_bytes(take(&mut bytes)?)).into_bytes()
            }
            60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => {
                i16::from_le_bytes(take(&mut bytes)?).to_string().into_bytes()
            }
            90..=99 | 420..=429 | 440..=459 | 1071 => {
                i32::from_le_bytes(take(&mut bytes)?).to_string().into_bytes()
            }
            160..=169 => i64::from_le_bytes(take(&mut bytes)?).to_string().into_bytes(),
            290..=299 => take::<1>(&mut bytes)?[0].to_string().into_bytes(),
            310..=319 | 1004 => {
                let [length] = take(&mut bytes)?;
                bytes.split_off(..usize::from(length))?;
                b"00".to_vec()
            }
            _ => {
                let length = bytes.iter().position(|&byte| byte == 0)?;
                let value = &bytes.split_off(..=length)?[..length];
                value
                    .iter()
                    .map(|&byte| if matches!(byte, b'\n' | b'\r') { b' ' } else { byte })
                    .collect()
            }
        };
        text.extend(format!("{code}\n").bytes().chain(value).chain([b'\n']));
    }
    Some(text)
}

fn pairs(text: &str) -> impl Iterator<Item = Pair<'_>> {
    let mut lines = text.lines().map(str::trim);
    std::iter::from_fn(move || lines.next().zip(lines.next()))
}

/// What each record is: `LINE`, `LAYER` and so on.
pub(crate) fn kinds(text: &str) -> impl Iterator<Item = &str> {
    pairs(text).filter(|&(code, _)| code == "0").map(|(_, kind)| kind)
}

/// The groups of each record of one kind.
fn records<'a>(text: &'a str, kind: &'a str) -> impl Iterator<Item = Vec<Pair<'a>>> {
    let mut pairs = pairs(text).peekable();
    std::iter::from_fn(move || {
        pairs.find(|&pair| pair == ("0", kind))?;
        Some(std::iter::from_fn(|| pairs.next_if(|&(code, _)| code != "0")).collect())
    })
}

fn value<'a>(record: &[Pair<'a>], code: &str) -> Option<&'a str> {
    record.iter().find(|(own, _)| *own == code).map(|(_, value)| *value)
}

/// The layers that are frozen or switched off, in lower case.
pub(crate) fn hidden_layers(text: &str) -> HashSet<String> {
    let hidden = records(text, "LAYER").filter(|layer| {
        let number =
            |code| value(layer, code).and_then(|text| text.parse::<i32>().ok()).unwrap_or(0);
        number("70") & 1 == 1 || number("62") < 0
    });
    hidden.filter_map(|layer| Some(unescaped(value(&layer, "2")?).to_lowercase())).collect()
}

/// The file with each hatch replaced by the lines that bound it, which the library does read.
pub(crate) fn with_hatches_outlined(text: &str) -> String {
    let mut outlined = String::with_capacity(text.len());
    let mut lines = text.lines();
    let mut pairs = std::iter::from_fn(|| lines.next().zip(lines.next())).peekable();
    while let Some((code, value)) = pairs.next() {
        if (code.trim(), value.trim()) == ("0", "HATCH") {
            let groups = std::iter::from_fn(|| pairs.next_if(|(code, _)| code.trim() != "0"));
            let hatch: Vec<Pair<'_>> =
                groups.map(|(code, value)| (code.trim(), value.trim())).collect();
            outlined += &boundary(&hatch);
        } else {
            // The library takes a space after a keyword as part of it.
            outlined.extend([code, "\n", value.trim_end(), "\n"]);
        }
    }
    outlined
}

fn boundary(hatch: &[Pair<'_>]) -> String {
    let mut common = format!("6\n{FILL}\n");
    let head = hatch.iter().take_while(|(code, _)| *code != "91");
    for (code, value) in head.filter(|(code, _)| ["8", "60", "67", "30", "230"].contains(code)) {
        let _ = writeln!(common, "{}\n{value}", if *code == "30" { "38" } else { code });
    }
    let paths =
        hatch.iter().skip_while(|(code, _)| *code != "91").take_while(|(code, _)| *code != "75");
    let mut lines = String::new();
    let mut is_polyline = false;
    let mut copied: &[&str] = &[];
    for &(code, value) in paths {
        let opened = match (code, value) {
            ("92", _) => {
                is_polyline = value.parse::<u32>().is_ok_and(|flags| flags & 2 == 2);
                is_polyline.then_some(("LWPOLYLINE\n70\n1", &["10", "20", "42"][..]))
            }
            ("72", "1") if !is_polyline => Some(("LINE", &["10", "20", "11", "21"][..])),
            ("72", "2") if !is_polyline => Some(("ARC", &["10", "20", "40", "50", "51"][..])),
            ("72", _) if !is_polyline => Some(("SPLINE", &[][..])),
            _ => None,
        };
        if let Some((kind, codes)) = opened {
            let _ = write!(lines, "0\n{kind}\n{common}");
            copied = codes;
        } else if copied.contains(&code) {
            let _ = writeln!(lines, "{code}\n{value}");
        }
    }
    lines
}

/// A text with `\U+00E7` and `%%c` as the letters that they stand for.
pub(crate) fn unescaped(text: &str) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let unicode = rest.strip_prefix("\\U+").and_then(|digits| digits.get(..4));
        let unicode =
            unicode.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
        let special = rest.strip_prefix("%%").and_then(|code| code.chars().next());
        let (letter, length) = match (unicode, special.map(|code| code.to_ascii_lowercase())) {
            (Some(letter), _) => (Some(letter), 7),
            (_, Some('c')) => (Some('ø'), 3),
            (_, Some('d')) => (Some('°'), 3),
            (_, Some('p')) => (Some('±'), 3),
            (_, Some('%')) => (Some('%'), 3),
            (_, Some('u' | 'o')) => (None, 3),
            _ => (Some(first), first.len_utf8()),
        };
        plain.extend(letter);
        rest = &rest[length..];
    }
    plain
}
