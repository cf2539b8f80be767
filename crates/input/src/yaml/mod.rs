//! A YAML document as a tree of texts that remember their place in the file.

mod edit;
mod emit;
mod node;
mod parse;
mod places;
mod rewrite;

pub use emit::scalar;
pub(crate) use node::{Node, Pair, Value, same_word};
pub(crate) use parse::parse;
pub(crate) use rewrite::rewritten;
