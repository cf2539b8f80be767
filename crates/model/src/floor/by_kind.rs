//! A value for each variant of an enum that may grow. Another crate's `match` would need a
//! wildcard arm; with these, a new variant stops the build until every code has a rule for it.

use super::{Activity, Aggregate, FittingKind, Occupancy};

/// A value for each use of a floor. Not part of the released interface.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct ByOccupancy<T> {
    pub residential: T,
    pub office: T,
    pub storage: T,
}

impl<T> ByOccupancy<T> {
    pub fn of(self, occupancy: Occupancy) -> T {
        match occupancy {
            Occupancy::Residential => self.residential,
            Occupancy::Office => self.office,
            Occupancy::Storage => self.storage,
        }
    }
}

/// A value for each kind of fitting. Not part of the released interface.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct ByFitting<T> {
    pub masonry: T,
    pub light_partition: T,
    pub flat_floor: T,
    pub glued_ceiling: T,
    pub hung_ceiling: T,
}

impl<T> ByFitting<T> {
    pub fn of(self, kind: FittingKind) -> T {
        match kind {
            FittingKind::Masonry => self.masonry,
            FittingKind::LightPartition => self.light_partition,
            FittingKind::FlatFloor => self.flat_floor,
            FittingKind::GluedCeiling => self.glued_ceiling,
            FittingKind::HungCeiling => self.hung_ceiling,
        }
    }
}

/// A value for each kind of aggregate. Not part of the released interface.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct ByAggregate<T> {
    pub basalt: T,
    pub granite: T,
    pub limestone: T,
    pub sandstone: T,
}

impl<T> ByAggregate<T> {
    pub fn of(self, aggregate: Aggregate) -> T {
        match aggregate {
            Aggregate::Basalt => self.basalt,
            Aggregate::Granite => self.granite,
            Aggregate::Limestone => self.limestone,
            Aggregate::Sandstone => self.sandstone,
        }
    }
}

/// A value for each activity. Not part of the released interface.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct ByActivity<T> {
    pub roof: T,
    pub floor: T,
    pub cars: T,
    pub lorries: T,
}

impl<T> ByActivity<T> {
    pub fn of(self, activity: Activity) -> T {
        match activity {
            Activity::Roof => self.roof,
            Activity::Floor => self.floor,
            Activity::Cars => self.cars,
            Activity::Lorries => self.lorries,
        }
    }
}
