//! What one layer says about a connection: its own entry, a table's row, or the top of the file.

use base::shear::{GivenShearSteel, PunchingOptions};
use base::{Code, Point, Stress};
use model::Shape;
use punching::Fibres;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum SupportDraft {
    Column(Shape),
    Load(Shape),
    Wall { corner: bool, thickness: f64, length: Option<f64> },
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Boundary {
    /// The clear distance to each side of [`crate::keys::SIDES`].
    Edges([Option<f64>; 4]),
    Outline(Vec<Point>),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct HeadDraft {
    pub shape: Shape,
    pub thickness: f64,
    pub rho: Option<Point>,
    pub tapered: bool,
}

/// Bars along x and y. The x bars lie outermost.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Mesh {
    pub bar: Point,
    pub spacing: Point,
}

impl Mesh {
    /// In m²/m.
    pub fn area(self) -> Point {
        self.bar * self.bar * std::f64::consts::FRAC_PI_4 / self.spacing
    }

    /// The mean effective depth.
    pub fn depth(self, thickness: f64, cover: f64) -> f64 {
        thickness - cover - (3.0 * self.bar.x + self.bar.y) / 4.0
    }
}

macro_rules! draft {
    ($($field:ident: $kind:ty,)*) => {
        #[derive(Debug, Clone, PartialEq, Default)]
        pub(crate) struct Draft {
            $(pub $field: Option<$kind>,)*
        }

        impl Draft {
            /// This draft, with what it does not say taken from `other`.
            pub fn or(self, other: &Self) -> Self {
                Self { $($field: self.$field.or_else(|| other.$field.clone()),)* }
            }

            /// The fields that both give.
            pub fn shared_with(&self, other: &Self) -> Vec<&'static str> {
                let both = [$((stringify!($field), self.$field.is_some() && other.$field.is_some()),)*];
                both.into_iter().filter_map(|(name, both)| both.then_some(name)).collect()
            }

            /// The first field to which the two give different values.
            pub fn conflict(&self, other: &Self) -> Option<&'static str> {
                $(if self.$field.as_ref().zip(other.$field.as_ref()).is_some_and(|(a, b)| a != b) {
                    return Some(stringify!($field));
                })*
                None
            }
        }
    };
}

draft! {
    code: Code,
    column: (SupportDraft, f64),
    edges: Boundary,
    openings: Vec<Vec<Point>>,
    head: HeadDraft,
    thickness: f64,
    cover: f64,
    depth: f64,
    rho: Point,
    top_steel: Mesh,
    bottom_steel: Mesh,
    fck: Stress,
    fyk: Stress,
    aggregate_size: f64,
    fibres: Fibres,
    spans: Point,
    beta: f64,
    level: u8,
    contraflexure: Point,
    strip_resistance: Point,
    collapse_force: f64,
    shear_reinforcement: GivenShearSteel,
    punching: PunchingOptions,
    global_stability: bool,
}
