/// Stands for no node, element or support in a table of indices.
pub(crate) const NONE: u32 = u32::MAX;
