//! Other shear reinforcement.

use base::phrase;
use base::shear::{ShearKind, ShearLayout};

use super::search::passing;
use crate::{Connection, Remedy};

/// Radial studs in place of what was given or asked for.
pub(super) fn radial(connection: &Connection) -> Option<Remedy> {
    let mut changed = connection.clone();
    let system = changed.shear_steel.take().map_or(changed.options.system, |given| given.system);
    changed.options.concrete_only = false;
    let mut radial_studs = base::shear::ShearSystem::default();
    radial_studs.kind = ShearKind::Studs;
    radial_studs.layout = ShearLayout::Radial;
    let result = [system, radial_studs].into_iter().find_map(|system| {
        changed.options.system = system;
        (changed != *connection).then(|| passing(&changed)).flatten()
    })?;
    let layout = result.layouts().next()?;
    let kind = match (layout.kind, layout.layout) {
        (ShearKind::Studs, ShearLayout::Radial) => {
            phrase!("radial studs", "conectores em arranjo radial")
        }
        (ShearKind::Studs, _) => phrase!("studs in a cross", "conectores em cruz"),
        (_, ShearLayout::Radial) => phrase!("radial stirrups", "estribos em arranjo radial"),
        _ => phrase!("stirrups in a cross", "estribos em cruz"),
    };
    let rings = phrase!(
        "{rings} rings of {count} ø{bar} mm, the first at {first:.1} cm and then every {spacing:.1} cm",
        "{rings} linhas de {count} ø{bar} mm, a primeira a {first:.1} cm e depois a cada {spacing:.1} cm",
        rings = layout.rings,
        count = layout.per_ring?,
        bar = layout.bar_mm?,
        first = layout.first_m * 100.0,
        spacing = layout.spacing_m * 100.0,
    );
    Some(Remedy { advice: kind.join(": ", &rings), utilisation: result.utilisation })
}
