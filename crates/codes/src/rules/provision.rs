/// A figure that a code sets, and where.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Provision {
    /// In kN and m.
    pub value: f64,
    /// Such as `13.2.4.1`.
    pub clause: &'static str,
}

impl Provision {
    pub(crate) const fn new(value: f64, clause: &'static str) -> Self {
        Self { value, clause }
    }
}
