//! Model files to a validated floor, for flatslab.
