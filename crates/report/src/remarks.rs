//! What floors and connection files both remark on: remedies, and the defaults used.

use base::Phrase;
use input::DefaultUsed;

use crate::layout::{Cell, Table, Words};

pub(crate) const READING: (&str, &str) = ("How the table was read", "Como a tabela foi lida");

/// A failure, followed by what would mend it.
pub(crate) fn with_remedies(failure: Phrase, remedies: impl Iterator<Item = Phrase>) -> Phrase {
    let or = ("; or", "; ou").phrase();
    match remedies.reduce(|all, next| all.join("", &or).join(" ", &next)) {
        Some(all) => failure.join(". ", &("To mend it", "Para resolver").phrase()).join(": ", &all),
        None => failure,
    }
}

/// Keys and values as a file would give them.
pub(crate) fn defaults_table(defaults: &[DefaultUsed]) -> Table {
    let value = |default: &DefaultUsed| match default.value.as_str() {
        said @ "from fck, by the code" => Cell::text((said, "de fck, pela norma")),
        said @ "from the spans" => Cell::text((said, "conforme os vãos")),
        written => Cell::text(written),
    };
    Table::facts(defaults.iter().map(|default| ((&default.key).phrase(), value(default))))
}
