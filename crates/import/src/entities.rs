//! One DXF entity as a line or a text, in its own block's coordinates.

use std::f64::consts::TAU;

use base::Point;
use dxf::entities::{Entity, EntityType};
use dxf::enums::HorizontalTextJustification;
use glam::DAffine2;

use crate::curves;
use crate::records::{FILL, unescaped};

pub(crate) fn xy(point: &dxf::Point) -> Point {
    Point::new(point.x, point.y)
}

/// A mirrored entity is stored as seen from below, with x reversed.
pub(crate) fn facing(normal: &dxf::Vector) -> DAffine2 {
    DAffine2::from_scale(Point::new(if normal.z < 0.0 { -1.0 } else { 1.0 }, 1.0))
}

/// The DXF name of the commoner entities.
pub(crate) fn kind(entity: &Entity) -> &'static str {
    match entity.specific {
        _ if entity.common.line_type_name == FILL => "HATCH",
        EntityType::Face3D(_) => "3DFACE",
        EntityType::ModelPoint(_) => "POINT",
        EntityType::Line(_) => "LINE",
        EntityType::LwPolyline(_) | EntityType::Polyline(_) => "POLYLINE",
        EntityType::Circle(_) => "CIRCLE",
        EntityType::Arc(_) => "ARC",
        EntityType::Ellipse(_) => "ELLIPSE",
        EntityType::Spline(_) => "SPLINE",
        EntityType::Solid(_) => "SOLID",
        EntityType::Region(_) => "REGION",
        EntityType::MLine(_) => "MLINE",
        EntityType::Insert(_) => "INSERT",
        EntityType::Text(_) | EntityType::MText(_) => "TEXT",
        EntityType::RotatedDimension(_) => "DIMENSION",
        _ => "other",
    }
}

/// A text's words, place and height.
pub(crate) fn text_of(entity: &EntityType) -> Option<(String, dxf::Point, f64)> {
    match entity {
        EntityType::Text(text) => {
            let from_left = text.horizontal_text_justification == HorizontalTextJustification::Left;
            let anchor = if from_left { &text.location } else { &text.second_alignment_point };
            let at = facing(&text.normal).transform_point2(xy(anchor));
            let place = dxf::Point::new(at.x, at.y, anchor.z * text.normal.z.signum());
            Some((unescaped(&text.value), place, text.text_height))
        }
        EntityType::MText(text) => Some((
            unformatted(&unescaped(&(text.extended_text.concat() + &text.text))),
            text.insertion_point.clone(),
            text.initial_text_height,
        )),
        _ => None,
    }
}

/// MTEXT without its braces and codes such as `\fArial;`. A new paragraph becomes a space.
fn unformatted(text: &str) -> String {
    let mut plain = String::new();
    let mut letters = text.chars();
    while let Some(letter) = letters.next() {
        match letter {
            '{' | '}' => {}
            '\\' => match letters.next() {
                Some('P' | '~') => plain.push(' '),
                Some(literal @ ('\\' | '{' | '}')) => plain.push(literal),
                Some('L' | 'l' | 'O' | 'o' | 'K' | 'k') => {}
                _ => drop(letters.find(|&letter| letter == ';')),
            },
            letter => plain.push(letter),
        }
    }
    plain
}

/// The z of an entity's plane, as it is stored.
fn level_of(entity: &Entity) -> f64 {
    let own = match &entity.specific {
        EntityType::Line(line) => line.p1.z,
        EntityType::Circle(circle) => circle.center.z,
        EntityType::Arc(arc) => arc.center.z,
        EntityType::Ellipse(oval) => oval.center.z,
        EntityType::Solid(solid) => solid.first_corner.z,
        EntityType::Face3D(face) => face.first_corner.z,
        EntityType::Polyline(line) if line.location.z == 0.0 => {
            line.vertices().next().map_or(0.0, |first| first.location.z)
        }
        EntityType::Polyline(line) => line.location.z,
        _ => 0.0,
    };
    if own == 0.0 { entity.common.elevation } else { own }
}

/// An entity's points, its width and its z.
pub(crate) fn line_of(entity: &Entity) -> Option<(Vec<Point>, f64, f64)> {
    let up = dxf::Vector::z_axis();
    let (points, normal, width) = match &entity.specific {
        EntityType::Face3D(face) => {
            let corners = [
                &face.first_corner,
                &face.second_corner,
                &face.third_corner,
                &face.fourth_corner,
                &face.first_corner,
            ];
            (corners.map(xy).to_vec(), &up, 0.0)
        }
        EntityType::Line(line) => (vec![xy(&line.p1), xy(&line.p2)], &up, 0.0),
        EntityType::Circle(circle) => {
            (curves::arc(xy(&circle.center), circle.radius, 0.0, TAU), &circle.normal, 0.0)
        }
        EntityType::Arc(arc) => {
            let start = arc.start_angle.to_radians();
            let end = arc.end_angle.to_radians();
            (
                curves::arc(xy(&arc.center), arc.radius, start, curves::sweep(start, end)),
                &arc.normal,
                0.0,
            )
        }
        EntityType::Ellipse(oval) => {
            let major = Point::new(oval.major_axis.x, oval.major_axis.y);
            let axes = [major, major.perp() * oval.minor_axis_ratio * oval.normal.z.signum()];
            let sweep = curves::sweep(oval.start_parameter, oval.end_parameter);
            (curves::ellipse(xy(&oval.center), axes, oval.start_parameter, sweep), &up, 0.0)
        }
        EntityType::LwPolyline(line) => {
            let corners: Vec<_> =
                line.vertices.iter().map(|v| (Point::new(v.x, v.y), v.bulge)).collect();
            (
                curves::polyline(&corners, line.is_closed()),
                &line.extrusion_direction,
                line.vertices
                    .first()
                    .map_or(0.0, |first| first.starting_width)
                    .max(line.constant_width),
            )
        }
        EntityType::Polyline(line) if !line.is_3d_polygon_mesh() && !line.is_polyface_mesh() => {
            let drawn = line.vertices().filter(|vertex| !vertex.is_spline_frame_control_point());
            let corners: Vec<_> =
                drawn.map(|vertex| (xy(&vertex.location), vertex.bulge)).collect();
            (
                curves::polyline(&corners, line.is_closed()),
                &line.normal,
                line.vertices()
                    .next()
                    .map_or(0.0, |first| first.starting_width)
                    .max(line.default_starting_width),
            )
        }
        EntityType::Solid(s) => {
            let order = [
                &s.first_corner,
                &s.second_corner,
                &s.fourth_corner,
                &s.third_corner,
                &s.first_corner,
            ];
            (order.map(xy).to_vec(), &s.extrusion_direction, 0.0)
        }
        _ => return None,
    };
    let lies_flat = normal.x.hypot(normal.y) < 1e-6;
    let points = points.into_iter().map(|p| facing(normal).transform_point2(p)).collect();
    lies_flat.then_some((points, width, level_of(entity) * normal.z.signum()))
}
