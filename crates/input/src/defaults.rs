/// A key that the file did not give, and the value taken for it, with its unit.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct DefaultUsed {
    pub key: String,
    pub value: String,
}

impl DefaultUsed {
    pub fn new(key: impl Into<String>, value: impl Into<String>) -> Self {
        Self { key: key.into(), value: value.into() }
    }
}
