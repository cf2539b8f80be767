//! Reinforced-concrete materials and sections, for flatslab.
