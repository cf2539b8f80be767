use crate::layers::Role;

/// How to read a drawing.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// Layers by name, in any case. A role named here takes no other layers.
    pub layers: Vec<(Role, String)>,
    /// The length of one drawing unit, in m; the drawing's own when not given.
    pub unit: Option<f64>,
    /// The widest gap between line ends that is closed, in m.
    pub gap: f64,
    /// The slab's thickness; that of a note such as `h=22` when not given.
    pub thickness: Option<f64>,
    /// Layers that take no role, whatever their names say.
    pub ignored: Vec<String>,
    /// Of several plans, the one with this label, or else with this number from 1.
    pub plan: Option<String>,
    /// That of the summary, the notes and the picture.
    pub language: base::Language,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            layers: Vec::new(),
            unit: None,
            gap: 0.02,
            thickness: None,
            ignored: Vec::new(),
            plan: None,
            language: base::Language::English,
        }
    }
}
