//! Finds what the perimeters go around: the support, its head, and the thicker slab about it.

use base::{phrase, plane};

use crate::codes::Rules;
use crate::geometry::{Hull, Site, TOLERANCE};
use crate::profile::{Profile, control_section};
use crate::stepped::{Relief, rims};
use crate::zone::Zone;
use crate::{Connection, Error, Head, support};

/// The zone around the support, and the one around its head (NBR 6118, 19.5.2.5).
pub(crate) fn zones<'a>(
    connection: &'a Connection,
    rules: &'a dyn Rules,
    relief: &'a Relief,
) -> Result<(Zone<'a>, Option<Zone<'a>>), Error> {
    let slab = connection.section;
    let plain = Profile { slab, head: None };
    let (hull, walls) = connection.support.hull();
    let at_face = match &connection.head {
        Some(head) => head.section,
        None => control_section(rules, relief, &hull, &plain).1,
    };
    let site = support::site(connection, rules, (hull, walls), &at_face)?;
    let Some(head) = &connection.head else {
        return Ok((Zone::new(connection, rules, relief, site, plain), None));
    };
    let (rim_hull, reach) = head_reach(connection, head, &site)?;
    let mut rim_site = support::site(connection, rules, (rim_hull, Vec::new()), &slab)?;
    rim_site.column = (!head.tapered).then(|| site.hull.clone());
    let inner = Zone::new(
        connection,
        rules,
        relief,
        site,
        Profile { slab, head: Some((head.section, reach, head.tapered)) },
    );
    let mut rim = Zone::new(connection, rules, relief, rim_site, plain);
    // Under a short head the crack starts at the rim, so the perimeter around the column is void.
    rim.is_innermost = reach + rim.control[0].distance <= inner.control[0].distance + TOLERANCE
        && rim.control[0].length <= inner.control[0].length;
    Ok((inner, Some(rim)))
}

/// The head's hull, and the minimum distance from the column's face to its rim on the slab, lc.
fn head_reach(connection: &Connection, head: &Head, site: &Site) -> Result<(Hull, f64), Error> {
    let hull = Hull::of(&head.footprint, connection.support.centre());
    let rim = site.on_slab(&hull.offset(1e-4, crate::geometry::Corners::Rounded));
    let seated = site.seated();
    let holds = |corner: &base::Point| {
        plane::covers(&hull.corners, *corner, hull.radius - seated.radius + 1e-3)
    };
    if !seated.is_round() && !seated.corners.iter().all(holds) {
        return Err(Error::new(
            "head",
            phrase!(
                "it must be larger than its column all round",
                "deve ser maior que o pilar em toda a volta"
            ),
        ));
    }
    let lines = crate::geometry::contour::polylines(&rim, base::Point::ZERO);
    let sides = lines.iter().flat_map(|line| line.windows(2));
    let reach =
        sides.map(|side| site.hull.distance_to_segment(side[0], side[1])).fold(f64::MAX, f64::min);
    // Chords of a round rim fall a little inside it; a millimetre is not worth a thinner section.
    Ok((hull, (reach * 1e3).round() / 1e3))
}

/// The zones beyond each step to thinner slab, the most utilised first. `studs` is how far the
/// support's own shear reinforcement reaches.
pub(crate) fn beyond_steps<'a>(
    inner: &Zone<'a>,
    relief: &'a Relief,
    studs: f64,
) -> Result<Vec<Zone<'a>>, Error> {
    let Zone { connection, rules, site, .. } = inner;
    let plain = Profile { slab: connection.section, head: None };
    let mut zones = Vec::new();
    for (hull, thickness) in rims(relief, &site.hull, site.frames[0], site.depth, studs) {
        let (_, section) = control_section(*rules, relief, &hull, &plain);
        let mut rim = support::site(connection, *rules, (hull, site.walls.clone()), &section)?;
        rim.column = Some(site.hull.clone());
        let mut zone = Zone::new(connection, *rules, relief, rim, plain);
        zone.is_innermost = false;
        // One that stays in the thicker slab is only a longer control perimeter.
        if zone.section.thickness <= thickness + TOLERANCE {
            zones.push(zone);
        }
    }
    zones.sort_by(|a, b| b.unreinforced.utilisation().total_cmp(&a.unreinforced.utilisation()));
    Ok(zones)
}
