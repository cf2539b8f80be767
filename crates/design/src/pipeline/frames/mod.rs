//! NBR 6118's equivalent frames (14.7.8), with Nilson and Walters's deflections: a cross-check that
//! can be redone by hand. Its moments go through the same steel design and checks as a mesh's.

mod bending;
mod cracking;
mod deflections;
mod grid;
mod job;
mod scope;
mod surface;
mod tables;

pub(crate) use job::by_frames;
