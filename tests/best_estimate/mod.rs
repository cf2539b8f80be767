//! The best estimate of deflection, and the codes' figures beside it.

mod floors;
mod laboratory;
mod strips;
