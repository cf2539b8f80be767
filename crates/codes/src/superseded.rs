//! The load factors of old editions that serve for punching alone.

use crate::rules::TableFactors;

/// ACI 318-95, 9.2.
pub(crate) const ACI_318_95: [TableFactors; 3] = [
    TableFactors::new(1.4, 1.7, 0.0),
    TableFactors::new(1.05, 1.275, 1.275),
    TableFactors::new(0.9, 0.0, 1.3),
];

/// BS 8110, table 2.1.
pub(crate) const BS_8110: [TableFactors; 4] = [
    TableFactors::new(1.4, 1.6, 0.0),
    TableFactors::new(1.2, 1.2, 1.2),
    TableFactors::new(1.4, 0.0, 1.4),
    TableFactors::new(1.0, 0.0, 1.4),
];
