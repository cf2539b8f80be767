//! Text in a legacy code page, such as GBK, Shift-JIS or Windows-1251.

use base::phrase;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};

use crate::text::tidied;
use crate::{Problem, decode};

/// Signs that stand alone in Western text.
const WESTERN_SIGNS: &str = "°ºª²³µ·×øØ§½¼¾±«»\u{a0}–—“”‘’…€‰àéÀÉ";

/// A file's text, and how it was read.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// Its lines end in `\n`.
    pub text: String,
    /// None for Unicode.
    pub code_page: Option<&'static str>,
    /// Whether the code page is a guess that the reader should confirm.
    pub is_doubtful: bool,
}

/// As [`decode`], in the encoding that `label` names, or else in the likeliest.
pub fn decode_as(bytes: &[u8], label: Option<&str>) -> Result<Decoded, Problem> {
    if let Some(label) = label {
        return given(bytes, label);
    }
    let is_unicode = bytes.contains(&0) || std::str::from_utf8(bytes).is_ok();
    if is_unicode || looks_western(bytes) {
        let code_page = (!is_unicode).then(|| WINDOWS_1252.name());
        return Ok(Decoded { text: decode(bytes)?, code_page, is_doubtful: false });
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let encoding = detector.guess(None, Utf8Detection::Deny);
    let text = tidied(Some(encoding.decode_without_bom_handling(bytes).0.into_owned()))?;
    Ok(Decoded { text, code_page: Some(encoding.name()), is_doubtful: true })
}

fn given(bytes: &[u8], label: &str) -> Result<Decoded, Problem> {
    let encoding = named(label).ok_or_else(|| {
        Problem::new(phrase!(
            "there is no encoding `{label}`",
            "não existe a codificação `{label}`"
        ))
        .help(phrase!(
            "use one such as utf-8, windows-1252, windows-1251, gbk or shift_jis",
            "use uma como utf-8, windows-1252, windows-1251, gbk ou shift_jis"
        ))
    })?;
    let name = encoding.name();
    let (text, has_errors) = encoding.decode_with_bom_removal(bytes);
    if has_errors {
        let problem = phrase!("this is not text in {name}", "isto não é texto em {name}");
        return Err(Problem::new(problem)
            .help(phrase!("give another --encoding, or none", "dê outro --encoding, ou nenhum")));
    }
    Ok(Decoded {
        text: tidied(Some(text.into_owned()))?,
        code_page: Some(name),
        is_doubtful: false,
    })
}

/// By its usual name, or by Windows's number for it.
fn named(label: &str) -> Option<&'static Encoding> {
    let label = label.trim().to_lowercase();
    let number = label.trim_start_matches(|c: char| !c.is_ascii_digit());
    let by_number = || match number {
        "932" => Some(encoding_rs::SHIFT_JIS),
        "936" => Some(encoding_rs::GBK),
        "949" => Some(encoding_rs::EUC_KR),
        "950" => Some(encoding_rs::BIG5),
        number => Encoding::for_label(format!("windows-{number}").as_bytes()),
    };
    Encoding::for_label_no_replacement(label.as_bytes()).or_else(by_number)
}

/// Western text has its accents within words of plain letters, a few at a time. A detector does
/// badly on so little evidence.
fn looks_western(bytes: &[u8]) -> bool {
    let Ok(text) = decode(bytes) else { return false };
    let is_foreign = |c: char| !c.is_ascii() && !WESTERN_SIGNS.contains(c);
    let mut words = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic());
    words.all(|word| {
        let accents = || word.chars().filter(|&c| is_foreign(c));
        let plain = word.chars().filter(char::is_ascii).count();
        accents().count() <= plain
            && accents().all(|c| c >= 'À' && !"ŒœŠšŽžŸƒˆ˜†‡•™‹›‚„".contains(c))
    })
}
