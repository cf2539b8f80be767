//! A floor's structural model, as a grillage or a plate: from a mesh and its loads to
//! displacements, moments and reactions, elastic or cracked. [`frames`] is the hand method.
//!
//! The floor must already be in its steel axes. Each node has a deflection, positive downward,
//! and its slopes along x and y; the forces on a node are the ones that do work on those. Units
//! are kN, m and kPa.
//!
//! A [`Structure`] is meshed once on its [`Layout`]. Each [`Stiffness`] gives a [`Factored`]
//! structure, which turns [`Loading`]s into [`Solution`]s, or iterates them to [`CrackedState`]s.
//! A [`Cut`] gives the moment, shear and torsion across any line.
//!
//! ```
//! use base::{Point, Stress, plane};
//! use flatslab_analysis::{Stiffness, Structure};
//! use model::{Floor, Load, Wall};
//!
//! let outline = plane::rectangle(Point::ZERO, Point::new(6.0, 2.0));
//! let mut floor = Floor::new(outline, 0.2, Stress::from_mpa(30.0));
//! for x in [-3.0, 3.0] {
//!     floor.walls.push(Wall::new(format!("at {x}"), Point::new(x, -1.0), Point::new(x, 1.0), 0.2));
//! }
//! let structure = Structure::new(&floor, Stress::from_mpa(26_000.0))?;
//! let load = structure.loading(&[Load::Area(10.0)]);
//! let solved = structure.factor(Stiffness::ELASTIC)?.solve(&[&load])?;
//! assert!((structure.wall_force(0, &solved[0].reactions) - 60.0).abs() < 1e-6);
//! # Ok::<(), flatslab_analysis::Error>(())
//! ```

mod assembly;
mod beam_forces;
mod beams;
mod bearers;
mod cell_map;
mod cracking;
mod cut;
mod disjoint;
mod element;
mod error;
pub mod frames;
mod frequency;
mod geometry;
mod index;
mod loads;
mod mesh;
mod moments;
mod reactions;
mod refinement;
mod sampling;
mod secant;
mod service_state;
mod solving;
mod stability;
mod stiffness;
mod structure;
mod supports;
mod ties;

pub use beam_forces::BeamForces;
pub use beams::BeamPiece;
pub use cracking::{CrackedState, CrackingSolver};
pub use cut::{Alongside, Cut, CutForces, Enclosure, Resultant, WallTip, WallWindow};
pub use error::Error;
pub use geometry::{Grid, Layout, Part, Region, profile_of, typical_span};
pub use loads::{Loading, combine};
pub use moments::Moments;
pub use reactions::{Balance, ColumnForces, Reactions};
pub use sampling::Samples;
pub use service_state::ServiceState;
pub use solver::Triple;
pub use solving::{Factored, LARGE_MESH, Solution};
pub use stiffness::Stiffness;
pub use structure::Structure;
pub use supports::WallPoint;

#[cfg(test)]
mod tests;
