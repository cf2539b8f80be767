//! The keys of a file format, and what their values must be.

use crate::Measure;

/// What a value must be.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Kind {
    /// Any single value, kept as written.
    Text,
    /// `true` or `false`, also as `yes` and `no`, `on` and `off`, or `sim` and `não`.
    Flag,
    /// A whole number from the first to the second.
    Count(usize, usize),
    /// A number with or without a unit, within the measure's range.
    Quantity(Measure),
    /// One of these words.
    Choice(&'static [&'static str]),
    /// An edition of a design code.
    Code,
    /// `[x, y]`.
    Point,
    /// `[along x, along y]`, `40x60 cm`, or one value for both.
    Size(Measure),
    /// The corners of a polygon, in either sense. They are read as a ring. `{through: [x, y]}`
    /// between two corners makes that side an arc, and `{centre, diameter}` is a whole circle.
    Outline,
    /// A list of values, one value, or `{from, to, step}`.
    Series(Measure),
    /// Any number of values of one kind.
    List(&'static Kind),
    /// A map with these keys and no others.
    Record(&'static [Key]),
    /// A map whose keys the user chooses.
    Map(&'static Kind),
    /// The first of these that the value fits.
    Either(&'static [Kind]),
    /// Not read.
    Anything,
    /// The corners of a line, in order, with arcs and circles as in an outline.
    Path,
}

/// One key of a record.
#[derive(Debug, Clone, Copy)]
pub struct Key {
    pub(super) name: &'static str,
    pub(super) kind: Kind,
    pub(super) need: Need,
    pub(super) about: &'static str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Need {
    Required,
    Optional,
    /// Read from this text when absent.
    Default(&'static str),
    /// A record that is read as empty when absent.
    Section,
    /// Stands for the keys of another table.
    Included,
}

impl Key {
    /// A key that must be given. `about` describes it in the schema, and when it is missing.
    pub const fn required(name: &'static str, kind: Kind, about: &'static str) -> Self {
        Self { name, kind, need: Need::Required, about }
    }

    /// A key that has no value when it is absent.
    pub const fn optional(name: &'static str, kind: Kind, about: &'static str) -> Self {
        Self { name, kind, need: Need::Optional, about }
    }

    /// A key that is read from `default` when it is absent.
    pub const fn defaulted(
        name: &'static str,
        kind: Kind,
        default: &'static str,
        about: &'static str,
    ) -> Self {
        Self { name, kind, need: Need::Default(default), about }
    }

    /// A record whose defaults hold even when it is absent.
    pub const fn section(name: &'static str, keys: &'static [Key], about: &'static str) -> Self {
        Self { name, kind: Kind::Record(keys), need: Need::Section, about }
    }

    /// The keys of another table, as though they were listed here.
    pub const fn including(keys: &'static [Key]) -> Self {
        Self { name: "", kind: Kind::Record(keys), need: Need::Included, about: "" }
    }
}

/// The `format` key that opens a file.
pub const FORMAT: Key = Key::optional("format", Kind::Count(1, 1), "The file format's version.");

pub(super) fn flattened(keys: &'static [Key]) -> Vec<&'static Key> {
    let expand = |key: &'static Key| {
        if let (Need::Included, Kind::Record(keys)) = (key.need, key.kind) {
            flattened(keys)
        } else {
            vec![key]
        }
    };
    keys.iter().flat_map(expand).collect()
}
