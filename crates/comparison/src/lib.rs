//! Another program's results beside flatslab's.
