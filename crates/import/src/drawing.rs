//! A DXF file as lines and texts in plan, with its blocks expanded.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use base::Point;
use dxf::entities::{Entity, EntityType, Insert};
use dxf::enums::Units;
use glam::DAffine2;
use input::{Problem, decode, limits};

use crate::entities::{facing, figure_of, kind, text_of, xy};
use crate::figure::Figure;
use crate::layers::Role;
use crate::options::Options;

/// The records in a file, the entities that its blocks expand to, and the points kept of them.
const MAX_RECORDS: usize = 300_000;
const MAX_ENTITIES: usize = 500_000;
const MAX_POINTS: usize = 100_000;
/// Entities that the DXF library passes over, and that could have been part of the floor.
const UNREAD: [&str; 4] = ["HATCH", "MPOLYGON", "MESH", "MULTILEADER"];

pub(crate) struct Label {
    pub text: String,
    pub at: Point,
    pub role: Option<Role>,
}

#[derive(Default)]
pub(crate) struct Drawing {
    figures: BTreeMap<Role, Vec<Figure>>,
    pub labels: Vec<Label>,
    pub layers: BTreeSet<String>,
    /// The unit that the header declares, in m.
    pub unit: Option<f64>,
    /// Counts by where they are and by kind.
    pub skipped: BTreeMap<(String, String), usize>,
}

impl Drawing {
    pub fn figures(&self, role: Role) -> &[Figure] {
        self.figures.get(&role).map_or(&[], Vec::as_slice)
    }

    pub fn scale(&mut self, unit: f64) {
        for figure in self.figures.values_mut().flatten() {
            figure.points.iter_mut().for_each(|point| *point *= unit);
            figure.width *= unit;
        }
        self.labels.iter_mut().for_each(|label| label.at *= unit);
    }

    fn skip(&mut self, kind: &str, place: String) {
        *self.skipped.entry((place, kind.to_owned())).or_default() += 1;
    }
}

pub(crate) fn read(bytes: &[u8], options: &Options) -> Result<Drawing, Problem> {
    if bytes.starts_with(b"AC1") {
        return Err(Problem::new("this is a DWG file").help("save it as DXF"));
    }
    let text = if bytes.starts_with(b"AutoCAD Binary DXF") { None } else { Some(decode(bytes)?) };
    // The library holds a kilobyte for each record, however short it is in the file.
    let records = match &text {
        Some(text) => record_kinds(text).take(MAX_RECORDS + 1).count(),
        None => bytes.windows(4).filter(|w| matches!(w, [0, 0, b'A'..=b'Z', b'A'..=b'Z'])).count(),
    };
    if records > MAX_RECORDS {
        return Err(too_large(&format!("{MAX_RECORDS} entities")));
    }
    let loaded = match &text {
        Some(text) => dxf::Drawing::load_with_encoding(&mut text.as_bytes(), encoding_rs::UTF_8),
        None => dxf::Drawing::load(&mut &*bytes),
    };
    let file = loaded.map_err(|error| Problem::new(format!("not a readable DXF file: {error}")))?;
    let blocks = file.blocks().map(|block| (block.name.to_lowercase(), block)).collect();
    let mut reader = Reader {
        options,
        blocks,
        drawing: Drawing::default(),
        entities: 0,
        points: 0,
        roles: HashMap::new(),
    };
    for entity in file.entities() {
        if entity.common.is_in_paper_space {
            reader.drawing.skip(kind(entity), "in paper space".into());
        } else {
            reader.add(entity, &Placing { transform: DAffine2::IDENTITY, layer: "0", depth: 0 })?;
        }
    }
    let mut drawing = reader.drawing;
    for kind in text.iter().flat_map(|text| record_kinds(text)).filter(|kind| UNREAD.contains(kind))
    {
        drawing.skip(kind, "(not read)".into());
    }
    drawing.unit = match file.header.default_drawing_units {
        Units::Meters => Some(1.0),
        Units::Centimeters => Some(0.01),
        Units::Millimeters => Some(0.001),
        Units::Inches => Some(0.0254),
        Units::Feet => Some(0.3048),
        _ => None,
    };
    for (role, name) in &options.layers {
        if !drawing.layers.iter().any(|layer| layer.to_lowercase() == name.to_lowercase()) {
            let help = input::suggestion(name, drawing.layers.iter().map(String::as_str));
            return Err(
                Problem::new(format!("there is no layer `{name}` for the {role}")).help(help)
            );
        }
    }
    Ok(drawing)
}

/// What each record of a text file is: `LINE`, `LAYER` and so on.
fn record_kinds(text: &str) -> impl Iterator<Item = &str> {
    let mut lines = text.lines().map(str::trim);
    let pairs = std::iter::from_fn(move || lines.next().zip(lines.next()));
    pairs.filter(|&(code, _)| code == "0").map(|(_, kind)| kind)
}

fn too_large(limit: &str) -> Problem {
    Problem::new(format!("the drawing is over the limit of {limit}"))
        .help("save the one floor in a drawing of its own")
}

struct Reader<'a> {
    options: &'a Options,
    blocks: HashMap<String, &'a dxf::Block>,
    roles: HashMap<String, Option<Role>>,
    drawing: Drawing,
    entities: usize,
    points: usize,
}

/// Where a block's entities go, and the layer of those on layer 0.
struct Placing<'a> {
    transform: DAffine2,
    layer: &'a str,
    depth: usize,
}

impl Reader<'_> {
    fn add(&mut self, entity: &Entity, placing: &Placing<'_>) -> Result<(), Problem> {
        self.count(0)?;
        let layer = if entity.common.layer == "0" { placing.layer } else { &entity.common.layer };
        if !self.roles.contains_key(layer) {
            self.roles.insert(layer.to_owned(), Role::of(layer, &self.options.layers));
            self.drawing.layers.insert(layer.to_owned());
        }
        let role = self.roles[layer];
        if let EntityType::Insert(insert) = &entity.specific {
            for attribute in insert.attributes() {
                self.label(&attribute.value, xy(&attribute.location), role, placing)?;
            }
            return self.expand(insert, &Placing { layer, ..*placing });
        }
        if let Some((text, at)) = text_of(&entity.specific) {
            return self.label(&text, at, role, placing);
        }
        let placed = role.and_then(|_| figure_of(&entity.specific)).map(|figure| Figure {
            points: figure.points.iter().map(|&p| placing.transform.transform_point2(p)).collect(),
            width: figure.width * placing.transform.matrix2.x_axis.length(),
        });
        let is_sound = |figure: &Figure| {
            figure.points.len() > 1
                && figure.points.iter().all(|&p| is_near(p))
                && figure.width.is_finite()
        };
        match role.zip(placed.filter(is_sound)) {
            Some((role, figure)) => {
                self.count(figure.points.len())?;
                self.drawing.figures.entry(role).or_default().push(figure);
            }
            None if matches!(entity.specific, EntityType::AttributeDefinition(_)) => {}
            None => self.drawing.skip(kind(entity), format!("on layer {layer}")),
        }
        Ok(())
    }

    fn count(&mut self, points: usize) -> Result<(), Problem> {
        self.entities += 1;
        self.points += points;
        if self.entities > MAX_ENTITIES {
            return Err(too_large(&format!("{MAX_ENTITIES} entities with its blocks expanded")));
        } else if self.points > MAX_POINTS {
            return Err(too_large(&format!("{MAX_POINTS} points")));
        }
        Ok(())
    }

    fn label(
        &mut self,
        text: &str,
        at: Point,
        role: Option<Role>,
        placing: &Placing<'_>,
    ) -> Result<(), Problem> {
        let at = placing.transform.transform_point2(at);
        if is_near(at) && text.len() < 200 {
            self.drawing.labels.push(Label { text: text.trim().replace("%%%", "%"), at, role });
        }
        self.count(1)
    }

    fn expand(&mut self, insert: &Insert, outer: &Placing<'_>) -> Result<(), Problem> {
        let Some(&block) = self.blocks.get(&insert.name.to_lowercase()) else {
            self.drawing.skip("INSERT", format!("of the missing block {}", insert.name));
            return Ok(());
        };
        if outer.depth >= limits::NESTING {
            return Err(Problem::new(format!(
                "blocks are nested past the limit of {}",
                limits::NESTING
            )));
        }
        let turned = outer.transform
            * facing(&insert.extrusion_direction)
            * DAffine2::from_angle_translation(insert.rotation.to_radians(), xy(&insert.location));
        let sized = DAffine2::from_scale(Point::new(insert.x_scale_factor, insert.y_scale_factor))
            * DAffine2::from_translation(-xy(&block.base_point));
        let pitch = Point::new(insert.column_spacing, insert.row_spacing);
        for row in 0..insert.row_count.max(1) {
            for column in 0..insert.column_count.max(1) {
                self.count(0)?;
                let shift =
                    DAffine2::from_translation(pitch * Point::new(column.into(), row.into()));
                let inner =
                    Placing { transform: turned * shift * sized, depth: outer.depth + 1, ..*outer };
                block.entities.iter().try_for_each(|entity| self.add(entity, &inner))?;
            }
        }
        Ok(())
    }
}

fn is_near(p: Point) -> bool {
    p.is_finite() && p.abs().max_element() < 1e11
}
