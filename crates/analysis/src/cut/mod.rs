//! The forces across a line in plan, by the balance of what lies on its left.
//!
//! The mesh is a network that carries force from node to node, and a cut sums what runs through
//! the links that it crosses. Loads and reactions are links too, from where they truly act to the
//! nodes that stand for them. A cut that is closed, or runs from edge to edge, is therefore exact
//! by statics on any mesh. One that ends inside the slab takes a share of its last element.

mod build;
mod enclosure;
mod forces;
mod links;
mod path;
mod sides;
mod wall_tip;

pub use enclosure::Enclosure;
pub use forces::{Cut, CutForces, Resultant};
pub(crate) use links::Links;
pub use sides::{Alongside, WallWindow};
pub use wall_tip::WallTip;
