use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use base::{Phrase, phrase};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{InputError, Problem};

/// A file's bytes, unless there are more than `limit`.
pub fn read_bytes(path: &Path, limit: u64) -> Result<Vec<u8>, InputError> {
    let refusal = |message: Phrase| InputError::new(path.display(), [Problem::new(message)]);
    let mut bytes = Vec::new();
    match File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes)) {
        Ok(length) if length as u64 > limit => Err(refusal(phrase!(
            "the file is over the limit of {size} MB",
            "o arquivo passa do limite de {size} MB",
            size = limit >> 20
        ))),
        Ok(_) => Ok(bytes),
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            Err(refusal(phrase!("there is no such file", "o arquivo não existe")))
        }
        Err(error) => Err(refusal(phrase!(
            "the file cannot be read: {error}",
            "o arquivo não pode ser lido: {error}"
        ))),
    }
}

/// Text as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252, with or without a
/// byte-order mark. Lines end in `\n` afterwards.
pub fn decode(bytes: &[u8]) -> Result<String, Problem> {
    let utf16 = |order: &'static Encoding| {
        order.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, _, 0, ..] => utf16(UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, ..] => utf16(UTF_16BE),
        _ => Some(single_bytes(bytes)),
    };
    tidied(text)
}

/// The text without its marks, and with plain line ends.
pub(crate) fn tidied(text: Option<String>) -> Result<String, Problem> {
    let Some(text) = text.filter(|text| !text.contains('\0')) else {
        let problem = Problem::new(phrase!(
            "this is not text in UTF-8, UTF-16 or Windows-1252",
            "isto não é texto em UTF-8, UTF-16 nem Windows-1252"
        ));
        return Err(problem.help(phrase!("save it again as UTF-8", "salve-o de novo em UTF-8")));
    };
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    let has_returns = text.contains('\r');
    Ok(if has_returns { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() })
}

/// UTF-8, with whatever is not UTF-8 taken as Windows-1252: pasting can mix the two in one file.
fn single_bytes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}
