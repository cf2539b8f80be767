//! Research models: Muttoni's critical shear crack theory and thirteen models for steel fibres,
//! as Moraes Neto (2013) gathers them. They give mean failure loads, with no safety factor, for
//! a concentric load on a slab with no shear reinforcement.
//!
//! ```
//! use base::Stress;
//! use flatslab_punching::research::{Model, Specimen};
//!
//! let mut slab = Specimen::new(0.1258, 0.2, Stress::from_mpa(57.6), 0.0085, 1.186);
//! slab.aggregate_size = 0.012;
//! let prediction = Model::Csct.predict(&slab).unwrap();
//! assert!((350.0..380.0).contains(&prediction.load_kn));
//! ```

mod beside;
mod crack;
mod empirical;
mod model;
mod moraes_neto;
mod slab;
mod specimen;

pub(crate) use beside::predictions;
pub use model::{LoadRotation, Model, Prediction, Predictions};
pub use specimen::Specimen;
