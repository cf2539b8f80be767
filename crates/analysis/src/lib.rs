//! Grillage, plate and frame models of a floor, for flatslab.
