//! Punching of slab-column connections under the major codes, for flatslab.
