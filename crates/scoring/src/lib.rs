//! Punching models scored against laboratory tests, for flatslab.
