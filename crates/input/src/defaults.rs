/// A key that the file did not give, and the value taken for it, with its unit.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct DefaultUsed {
    /// The dotted key, with `*` for the items of a list.
    pub key: String,
    /// As a file would write it, or in words where it is derived.
    pub value: String,
}

impl DefaultUsed {
    /// Records that `value` stood in for `key`.
    pub fn new(key: impl Into<String>, value: impl Into<String>) -> Self {
        Self { key: key.into(), value: value.into() }
    }
}
