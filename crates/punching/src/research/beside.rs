//! The research models run on a design connection, to stand beside its check.

use std::f64::consts::PI;

use base::{Stress, phrase};

use super::crack::{criterion, crossing, fibre_criterion, simplified_load};
use super::slab::Slab;
use super::{LoadRotation, Model, Predictions, Specimen};
use crate::codes::ASSUMED_SLENDERNESS;
use crate::fibres::FRACTILE;
use crate::geometry::{Corners, Offset, Reduction};
use crate::zone::Zone;
use crate::{Connection, Position};

const CURVE_STEPS: u32 = 24;

/// None at a wall, which no model covers, and where no perimeter is left.
pub(crate) fn predictions(zone: &Zone) -> Option<Predictions> {
    let connection = zone.connection;
    connection.support.footprint()?;
    let specimen = specimen(zone);
    let distance = specimen.depth / 2.0;
    let corners = Corners::Rounded;
    let reduction = Reduction::None;
    let perimeter = zone
        .site
        .perimeters(&Offset { distance, corners, reduction, straight_limit: None, studs: &[] })
        .remove(0);
    let slab = Slab {
        perimeter_share: (perimeter.length / (4.0 * specimen.column + PI * specimen.depth))
            .min(1.0),
        flexural_factor: match perimeter.position {
            Position::Interior => 8.0,
            Position::Edge => 4.0,
            Position::Corner => 2.0,
        },
        // A continuous slab has no rim: it is cut where the radial moment vanishes.
        rs: specimen.support_radius * 1e3,
        ..Slab::new(&specimen)
    };
    let is_whole = slab.perimeter_share > 0.999 && perimeter.position == Position::Interior;
    let applies = |model: &&Model| {
        (specimen.has_fibres() || !model.is_for_fibres())
            && (is_whole || matches!(model, Model::Csct | Model::MuttoniRuiz | Model::Mc2010Fibres))
    };
    let mut assumptions = vec![phrase!(
        "mean values for a concentric force and no shear reinforcement, with fcm = fck + 8 MPa, fym = 1.1 fyk and zero radial moment at {radius:.2} m",
        "valores médios para força centrada e sem armadura de punção, com fcm = fck + 8 MPa, fym = 1.1 fyk e momento radial nulo a {radius:.2} m",
        radius = specimen.support_radius,
    )];
    assumptions.extend((!is_whole).then(|| {
        phrase!(
            "edges or openings shorten the perimeter, so the models that hold only for an interior column are left out",
            "bordas ou aberturas reduzem o contorno, e os modelos que só valem para pilar interno foram omitidos"
        )
    }));
    let applicable = Model::ALL.iter().filter(applies);
    let models = applicable.filter_map(|model| model.predict_on(&slab).ok()).collect();
    (!perimeter.is_lost()).then(|| Predictions { models, curve: curve(&slab), assumptions })
}

fn specimen(zone: &Zone) -> Specimen {
    let connection = zone.connection;
    let section = zone.section;
    let column = zone.site.hull.perimeter() / 4.0;
    let radius = zero_moment_radius(connection).max(column + 2.0 * section.depth);
    let rho = (section.rho[0] * section.rho[1]).sqrt();
    let mut specimen =
        Specimen::new(section.depth, column, connection.fck + Stress::from_mpa(8.0), rho, radius);
    specimen.thickness = section.thickness;
    specimen.fy = connection.fyk * 1.1;
    specimen.aggregate_size = connection.aggregate_size;
    if let Some(fibres) = connection.fibres {
        specimen.fibre_volume = fibres.volume().unwrap_or(0.0);
        specimen.fibre_aspect = fibres.aspect;
        specimen.fibre_length = fibres.length.unwrap_or(specimen.fibre_length);
        specimen.fibre_shape = fibres.shape;
        specimen.residual = fibres.residual.map(|(fr1, fr3)| (fr1 / FRACTILE, fr3 / FRACTILE));
    }
    specimen
}

fn zero_moment_radius(connection: &Connection) -> f64 {
    let spans = connection.spans.unwrap_or([ASSUMED_SLENDERNESS * connection.section.thickness; 2]);
    let [x, y] = connection.contraflexure.unwrap_or(spans.map(|span| 0.22 * span));
    x.max(y)
}

fn curve(slab: &Slab) -> LoadRotation {
    let with_fibres = slab.factor > 0.0;
    let limit = |rotation| {
        if with_fibres { fibre_criterion(slab, rotation) } else { criterion(slab, rotation) }
    };
    let failure = crossing(|rotation| simplified_load(slab, rotation), limit);
    // The curve is steep at the origin, so the steps are shortest there.
    let rotation_rad: Vec<f64> = (0..=CURVE_STEPS)
        .map(|step| 2.0 * failure.rotation * (f64::from(step) / f64::from(CURVE_STEPS)).powf(1.5))
        .collect();
    LoadRotation {
        model: if with_fibres { Model::MuttoniRuiz } else { Model::Csct },
        load_kn: rotation_rad
            .iter()
            .map(|&rotation| simplified_load(slab, rotation) / 1e3)
            .collect(),
        criterion_kn: rotation_rad.iter().map(|&rotation| limit(rotation) / 1e3).collect(),
        rotation_rad,
        failure_rotation_rad: failure.rotation,
        failure_load_kn: failure.load / 1e3,
    }
}
