//! JSON with a key on each line, and lists of numbers on one.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::Serializer;
use serde_json::ser::{Formatter, PrettyFormatter};

/// Any result, ending in a new line.
pub(crate) fn json(results: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    write_json(results, &mut bytes).expect("results have only texts as keys");
    String::from_utf8(bytes).expect("JSON is UTF-8")
}

pub(crate) fn write_json(results: &impl Serialize, mut out: impl Write) -> io::Result<()> {
    let formatter = IndentedObjects(PrettyFormatter::new());
    results.serialize(&mut Serializer::with_formatter(&mut out, formatter))?;
    out.write_all(b"\n")
}

/// Lists keep the compact form that `Formatter` gives by default.
struct IndentedObjects(PrettyFormatter<'static>);

macro_rules! indented {
    ($($method:ident($($argument:ident: $kind:ty)?)),*) => {
        $(fn $method<W: Write + ?Sized>(&mut self, writer: &mut W $(, $argument: $kind)?) -> io::Result<()> {
            self.0.$method(writer $(, $argument)?)
        })*
    };
}

impl Formatter for IndentedObjects {
    indented!(begin_object(), end_object(), begin_object_key(first: bool));
    indented!(begin_object_value(), end_object_value());
}
