//! Each code's limits on deflection.

use base::{Phrase, phrase};
use concrete::Family;
use model::FittingKind;

/// The most that masonry may be distorted, in radians (NBR 6118, table 13.3).
pub(crate) const MASONRY_ROTATION: f64 = 0.0017;

/// The span over a divisor, and at most a fixed length.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Limit {
    pub divisor: f64,
    pub cap: f64,
}

impl Limit {
    pub const fn span_over(divisor: f64) -> Self {
        Self { divisor, cap: f64::INFINITY }
    }

    pub fn of(self, span: f64) -> f64 {
        (span / self.divisor).min(self.cap)
    }

    pub fn rule(self) -> String {
        let cap = if self.cap.is_finite() {
            format!(" ≤ {:.0} mm", self.cap * 1e3)
        } else {
            String::new()
        };
        format!("ℓ/{}{cap}", self.divisor)
    }
}

pub(crate) struct Limits {
    /// On the long-term deflection less camber.
    pub appearance: Limit,
    /// On the deflection under variable load.
    pub vibration: Option<Limit>,
    pub camber: Limit,
}

/// ACI 318 limits only what follows the attachment of other elements; its ℓ/240 is applied here to
/// the whole deflection too. It does not limit camber, so the ℓ/360 of its live load stands in.
pub(crate) fn limits(family: Family) -> Limits {
    let (appearance, vibration, camber) = match family {
        Family::Nbr => (250.0, Some(350.0), 350.0),
        Family::Eurocode => (250.0, None, 250.0),
        Family::Aci => (240.0, Some(360.0), 360.0),
    };
    Limits {
        appearance: Limit::span_over(appearance),
        vibration: vibration.map(Limit::span_over),
        camber: Limit::span_over(camber),
    }
}

pub(crate) fn clause(code: base::Code) -> &'static str {
    match Family::of(code) {
        Family::Nbr if code == base::Code::Nbr2003 => "13.3, T13.2",
        Family::Nbr => "13.3, T13.3",
        Family::Eurocode => "7.4.1",
        Family::Aci => "24.2.2",
    }
}

/// The check's name and label, and the limit on the deflection after a fitting is built.
pub(crate) fn after_fitting(family: Family, kind: FittingKind) -> (&'static str, Phrase, Limit) {
    let nbr = |divisor, cap| Limit { divisor, cap };
    let (name, label, limit, is_brittle) = match kind {
        FittingKind::LightPartition => (
            "light_partition",
            phrase!("after light partitions", "após divisórias leves"),
            nbr(250.0, 0.025),
            false,
        ),
        FittingKind::FlatFloor => (
            "flat_floor",
            phrase!("after the floor's finish", "após o piso"),
            Limit::span_over(600.0),
            true,
        ),
        FittingKind::GluedCeiling => (
            "glued_ceiling",
            phrase!("after the glued ceiling", "após o forro colado"),
            Limit::span_over(350.0),
            true,
        ),
        FittingKind::HungCeiling => (
            "hung_ceiling",
            phrase!("after the hung ceiling", "após o forro pendurado"),
            Limit::span_over(175.0),
            false,
        ),
        _ => ("masonry", phrase!("after masonry", "após a alvenaria"), nbr(500.0, 0.010), true),
    };
    let limit = match (family, is_brittle) {
        (Family::Nbr, _) => limit,
        (Family::Eurocode, true) => Limit::span_over(500.0),
        (Family::Eurocode, false) => Limit::span_over(250.0),
        (Family::Aci, true) => Limit::span_over(480.0),
        (Family::Aci, false) => Limit::span_over(240.0),
    };
    (name, label, limit)
}
