//! Analyse and design a reinforced-concrete flat-slab floor: the flatslab library.
