//! The punching checks of a file, of which a long list holds only the critical ones in full.

use std::sync::Arc;

use base::{Code, Phrase};
use input::DefaultUsed;
use punching::Punching;
use rayon::prelude::*;
use serde::ser::{Error, SerializeSeq, SerializeStruct};
use serde::{Serialize, Serializer};

use crate::checking::{BATCH, check_item, under_each_code};
use crate::reading::Reading;

/// The punching checks of one file. Its JSON has every connection in full.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Results {
    /// The version of the JSON's layout.
    pub format: u32,
    /// The file's title, or else its name.
    pub name: String,
    /// Whether every connection passes, under every code asked for.
    pub passed: bool,
    /// About the file. Each connection has its own too.
    pub warnings: Vec<Phrase>,
    /// What any connection left unsaid, and the value taken.
    pub defaults: Vec<DefaultUsed>,
    /// The sheets, columns, units and signs that were taken from a table.
    pub reading: Vec<Phrase>,
    /// In the file's order. Under several codes, a connection comes once for each, in a row.
    pub connections: Vec<Checked>,
    pub(crate) abridged: Option<Abridged>,
}

/// One connection under one code.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Checked {
    /// As the file has it, or `COLUMN @ STOREY` from a table with storeys.
    pub name: String,
    /// Its checks and any shear reinforcement.
    #[serde(flatten)]
    pub punching: Punching,
    /// Whether its checks and its working were dropped, by [`crate::Options::in_full`].
    #[serde(skip)]
    pub is_brief: bool,
}

/// What the brief connections are checked again from.
#[derive(Debug, Clone)]
pub(crate) struct Abridged {
    pub reading: Arc<Reading>,
    pub codes: Vec<Code>,
}

/// The connections themselves are compared.
impl PartialEq for Abridged {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Results {
    /// Whether some connections are held in brief.
    pub fn is_abridged(&self) -> bool {
        self.abridged.is_some()
    }
}

impl Serialize for Results {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Results", 7)?;
        object.serialize_field("format", &self.format)?;
        object.serialize_field("name", &self.name)?;
        object.serialize_field("passed", &self.passed)?;
        object.serialize_field("warnings", &self.warnings)?;
        object.serialize_field("defaults", &self.defaults)?;
        object.serialize_field("reading", &self.reading)?;
        match &self.abridged {
            Some(abridged) => object.serialize_field("connections", abridged)?,
            None => object.serialize_field("connections", &self.connections)?,
        }
        object.end()
    }
}

/// Checks the connections again, a batch at a time.
impl Serialize for Abridged {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(None)?;
        for batch in under_each_code(&self.reading, &self.codes).chunks(BATCH) {
            let checked: Vec<_> =
                batch.par_iter().map(|&(item, code)| check_item(item, code, false)).collect();
            for outcome in checked {
                list.serialize_element(
                    &outcome.map_err(|problems| S::Error::custom(&problems[0]))?,
                )?;
            }
        }
        list.end()
    }
}
