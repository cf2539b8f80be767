//! From zones in which steel is fully effective to the bars that make it so: anchored, lapped, cut
//! to the concrete, and sorted into marks and groups. It knows nothing of how the zones were chosen.
//!
//! [`detail`] places the bars. [`check`] reads only those bars, and shares no code with the placing.
//! Everything is in m, in the axes of the steel.

mod bars;
mod changes;
pub mod check;
mod edges;
mod laps;
mod marks;
mod placing;
mod runs;
mod site;
mod zones;

pub use bars::{Bar, Bend, Group, Mark, Purpose, Schedule};
pub use placing::{Demand, IntegrityBars, detail, least_masses};
pub use site::{Site, is_sleeve};
pub use zones::{BarZone, given_zones};
