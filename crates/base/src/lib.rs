//! The vocabulary that flatslab's crates share: design codes, stresses, plane geometry and
//! bilingual phrases. Everything is in kN, m, kPa, radians and days.
//!
//! ```
//! use flatslab_base::{Code, Stress};
//!
//! assert_eq!("EC2-2004".parse(), Ok(Code::Ec2_2004));
//! assert_eq!(Stress::from_mpa(30.0).kpa(), 30_000.0);
//! ```

mod code;
mod direction;
mod fibres;
mod phrase;
pub mod plane;
pub mod shear;
mod stress;
mod trace;

pub use code::Code;
pub use direction::{ByDirection, Direction};
pub use fibres::{FibreShape, Fibres};
pub use phrase::{Language, Phrase};
pub use plane::Point;
pub use stress::Stress;
pub use trace::{Quantity, Step, Trace};

/// In kg/m³.
pub const STEEL_DENSITY: f64 = 7850.0;
