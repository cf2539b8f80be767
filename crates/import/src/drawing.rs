//! A DXF file as the lines and texts that show in plan, with its blocks expanded.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use base::{Phrase, Point, phrase};
use dxf::entities::{Entity, EntityType, Insert};
use dxf::enums::Units;
use glam::DAffine2;
use input::{Problem, limits, suggest};

use crate::entities::{facing, kind, line_of, text_of, xy};
use crate::figure::Figure;
use crate::layers::{Layer, Role};
use crate::notes::Notes;
use crate::options::Options;
use crate::records::{self, FILL, unescaped};

/// The records in a file, the entities that its blocks expand to, and the points kept of them.
const MAX_RECORDS: usize = 300_000;
const MAX_ENTITIES: usize = 500_000;
const MAX_POINTS: usize = 100_000;
/// Entities that the DXF library passes over, and that could have been part of the floor.
const UNREAD: [&str; 3] = ["MPOLYGON", "MESH", "MULTILEADER"];

#[derive(Clone)]
pub(crate) struct Label {
    pub text: String,
    pub at: Point,
    pub level: f64,
    pub height: f64,
    pub layer: Arc<Layer>,
}

#[derive(Default)]
pub(crate) struct Drawing {
    /// Those on layers that have a role.
    pub figures: Vec<Figure>,
    /// The lines that show but are not read, for the picture.
    pub background: Vec<Figure>,
    pub labels: Vec<Label>,
    /// Each with its number of entities.
    pub layers: BTreeMap<String, (Arc<Layer>, usize)>,
    /// The unit that the header declares, in m.
    pub unit: Option<f64>,
    /// The roles whose layers hold entities that cannot be read.
    pub unread: BTreeSet<Role>,
    /// Counts by cause, place and kind.
    skipped: BTreeMap<(Phrase, Phrase), BTreeMap<&'static str, usize>>,
    references: BTreeSet<String>,
}

impl Drawing {
    pub fn of(&self, role: Role) -> Vec<&Figure> {
        self.figures.iter().filter(|figure| figure.layer.role == Some(role)).collect()
    }

    pub fn scale(&mut self, unit: f64) {
        for figure in self.figures.iter_mut().chain(&mut self.background) {
            figure.points.iter_mut().for_each(|point| *point *= unit);
            figure.width *= unit;
            figure.level *= unit;
        }
        for label in &mut self.labels {
            label.at *= unit;
            label.level *= unit;
        }
    }

    fn skip(&mut self, cause: Phrase, kind: &'static str, place: Phrase) {
        *self.skipped.entry((cause, place)).or_default().entry(kind).or_default() += 1;
    }

    pub fn note_skipped(&self, notes: &mut Notes) {
        for reference in &self.references {
            let cause = phrase!(
                "external references are not in this file, and whatever they show is missing: bind them, and import again",
                "as referências externas não estão neste arquivo, e falta o que elas mostram: incorpore-as (bind) e importe de novo"
            );
            notes.about(cause, reference);
        }
        for ((cause, place), kinds) in &self.skipped {
            let counts: Vec<String> =
                kinds.iter().map(|(kind, count)| format!("{count} {kind}")).collect();
            notes.about(cause.clone(), Phrase::verbatim(counts.join(", ")).join("", place));
        }
    }
}

pub(crate) fn read(bytes: &[u8], options: &Options) -> Result<Drawing, Problem> {
    if bytes.starts_with(b"AC1") {
        let problem = Problem::new(phrase!("this is a DWG file", "este é um arquivo DWG"));
        return Err(problem.help(phrase!("save it as DXF", "salve-o como DXF")));
    }
    let text = records::with_hatches_outlined(&records::text(bytes)?);
    // The library holds a kilobyte for each record, however short it is in the file.
    if records::kinds(&text).nth(MAX_RECORDS).is_some() {
        return Err(too_large(phrase!("{MAX_RECORDS} entities", "{MAX_RECORDS} entidades")));
    }
    let file = dxf::Drawing::load_with_encoding(&mut text.as_bytes(), encoding_rs::UTF_8).map_err(
        |error| {
            Problem::new(phrase!(
                "not a readable DXF file: {error}",
                "não é um arquivo DXF legível: {error}"
            ))
        },
    )?;
    let mut reader = Reader {
        options,
        blocks: file.blocks().map(|block| (block.name.to_lowercase(), block)).collect(),
        hidden: records::hidden_layers(&text),
        drawing: Drawing::default(),
        entities: 0,
        points: 0,
        background_points: 0,
    };
    for entity in file.entities() {
        if entity.common.is_in_paper_space {
            reader.drawing.skip(
                phrase!("skipped in paper space", "ignorado no espaço do papel"),
                kind(entity),
                Phrase::default(),
            );
        } else {
            reader.add(
                entity,
                &Placing { transform: DAffine2::IDENTITY, level: 0.0, layer: "0", depth: 0 },
            )?;
        }
    }
    let mut drawing = reader.drawing;
    for kind in
        records::kinds(&text).filter_map(|kind| UNREAD.into_iter().find(|unread| *unread == kind))
    {
        drawing.skip(unreadable(), kind, Phrase::default());
    }
    drawing.unit = match file.header.default_drawing_units {
        Units::Meters => Some(1.0),
        Units::Centimeters => Some(0.01),
        Units::Millimeters => Some(0.001),
        Units::Inches => Some(0.0254),
        Units::Feet => Some(0.3048),
        _ => None,
    };
    for name in options.layers.iter().map(|(_, name)| name).chain(&options.ignored) {
        if !drawing.layers.keys().any(|layer| layer.to_lowercase() == name.to_lowercase()) {
            let problem =
                Problem::new(phrase!("there is no layer `{name}`", "não existe a camada `{name}`"));
            return Err(problem.help(suggest(name, drawing.layers.keys().map(String::as_str))));
        }
    }
    Ok(drawing)
}

fn unreadable() -> Phrase {
    phrase!(
        "skipped, as entities that are not read",
        "ignorado, por serem entidades que não são lidas"
    )
}

fn too_large(limit: Phrase) -> Problem {
    Problem::new(phrase!("the drawing is over the limit of {limit}", "o desenho passa do limite de {limit}"; limit))
        .help(phrase!("save the one floor in a drawing of its own", "salve o pavimento num desenho só dele"))
}

struct Reader<'a> {
    options: &'a Options,
    blocks: HashMap<String, &'a dxf::Block>,
    hidden: HashSet<String>,
    drawing: Drawing,
    entities: usize,
    points: usize,
    background_points: usize,
}

/// Where a block's entities go, and the layer of those on layer 0.
struct Placing<'a> {
    transform: DAffine2,
    level: f64,
    layer: &'a str,
    depth: usize,
}

impl Reader<'_> {
    fn layer(&mut self, name: &str) -> Arc<Layer> {
        let name = unescaped(name);
        let (layer, count) = self.drawing.layers.entry(name).or_insert_with_key(|name| {
            (Layer::new(name, self.hidden.contains(&name.to_lowercase()), self.options).into(), 0)
        });
        *count += 1;
        layer.clone()
    }

    fn add(&mut self, entity: &Entity, placing: &Placing<'_>) -> Result<(), Problem> {
        self.count(0)?;
        let name = if entity.common.layer == "0" { placing.layer } else { &entity.common.layer };
        let layer = self.layer(name);
        if layer.is_hidden || !entity.common.is_visible {
            self.skip(
                phrase!(
                    "skipped, as frozen, switched off or invisible",
                    "ignorado, por estar congelado, desligado ou invisível"
                ),
                entity,
                &layer,
            );
            return Ok(());
        }
        if let EntityType::Insert(insert) = &entity.specific {
            for attribute in insert.attributes() {
                let text = unescaped(&attribute.value);
                self.label(text, &attribute.location, attribute.text_height, &layer, placing)?;
            }
            return self.expand(insert, &Placing { layer: name, ..*placing });
        }
        match text_of(&entity.specific) {
            Some((text, at, height)) => self.label(text, &at, height, &layer, placing),
            None if matches!(entity.specific, EntityType::AttributeDefinition(_)) => Ok(()),
            None => self.line(entity, layer, placing),
        }
    }

    fn line(
        &mut self,
        entity: &Entity,
        layer: Arc<Layer>,
        placing: &Placing<'_>,
    ) -> Result<(), Problem> {
        let is_fill = entity.common.line_type_name == FILL;
        let role =
            layer.role.filter(|&role| !layer.holds_labels && (!is_fill || role == Role::Columns));
        let placed = line_of(entity).map(|(points, width, level)| Figure {
            points: points.into_iter().map(|p| placing.transform.transform_point2(p)).collect(),
            width: width * placing.transform.matrix2.x_axis.length(),
            level: level + placing.level,
            layer: layer.clone(),
        });
        let placed = placed.filter(|figure| {
            let is_finite = figure.width.is_finite() && figure.level.is_finite();
            figure.points.len() > 1 && figure.points.iter().all(|&p| is_near(p)) && is_finite
        });
        match (role, placed) {
            (Some(_), Some(figure)) => {
                self.count(figure.points.len())?;
                self.drawing.figures.push(figure);
            }
            (Some(role), None) => {
                self.drawing.unread.extend((kind(entity) != "POINT").then_some(role));
                self.skip(unreadable(), entity, &layer);
            }
            (None, figure) => {
                self.skip(
                    phrase!(
                        "skipped, on layers that hold no member",
                        "ignorado, em camadas sem elementos estruturais"
                    ),
                    entity,
                    &layer,
                );
                self.background_points += figure.as_ref().map_or(0, |figure| figure.points.len());
                self.drawing
                    .background
                    .extend(figure.filter(|_| self.background_points < MAX_POINTS));
            }
        }
        Ok(())
    }

    fn skip(&mut self, cause: Phrase, entity: &Entity, layer: &Layer) {
        let place = phrase!(" on layer ", " na camada ").join("", &Phrase::verbatim(&layer.name));
        self.drawing.skip(cause, kind(entity), place);
    }

    fn count(&mut self, points: usize) -> Result<(), Problem> {
        self.entities += 1;
        self.points += points;
        if self.entities > MAX_ENTITIES {
            return Err(too_large(phrase!(
                "{MAX_ENTITIES} entities with its blocks expanded",
                "{MAX_ENTITIES} entidades com os blocos expandidos"
            )));
        } else if self.points > MAX_POINTS {
            return Err(too_large(phrase!("{MAX_POINTS} points", "{MAX_POINTS} pontos")));
        }
        Ok(())
    }

    fn label(
        &mut self,
        text: String,
        place: &dxf::Point,
        height: f64,
        layer: &Arc<Layer>,
        placing: &Placing<'_>,
    ) -> Result<(), Problem> {
        let at = placing.transform.transform_point2(xy(place));
        let text = text.trim().to_owned();
        if is_near(at) && (1..200).contains(&text.len()) {
            let height = height * placing.transform.matrix2.y_axis.length();
            self.drawing.labels.push(Label {
                text,
                at,
                level: place.z + placing.level,
                height,
                layer: layer.clone(),
            });
        }
        self.count(1)
    }

    fn expand(&mut self, insert: &Insert, outer: &Placing<'_>) -> Result<(), Problem> {
        let name = &insert.name;
        let Some(&block) = self.blocks.get(&name.to_lowercase()) else {
            let cause =
                phrase!("skipped, since the block is missing", "ignorado, por faltar o bloco");
            self.drawing.skip(cause, "INSERT", format!(" {name}").into());
            return Ok(());
        };
        if block.is_xref() || block.is_xref_overlay() {
            self.drawing.references.insert(format!("{name} ({})", block.xref_path_name));
        }
        if outer.depth >= limits::NESTING {
            let limit = limits::NESTING;
            return Err(Problem::new(phrase!(
                "blocks are nested past the limit of {limit}",
                "os blocos estão aninhados além do limite de {limit}"
            )));
        }
        let turned = outer.transform
            * facing(&insert.extrusion_direction)
            * DAffine2::from_angle_translation(insert.rotation.to_radians(), xy(&insert.location));
        let sized = DAffine2::from_scale(Point::new(insert.x_scale_factor, insert.y_scale_factor))
            * DAffine2::from_translation(-xy(&block.base_point));
        let level = outer.level + insert.location.z * insert.extrusion_direction.z.signum()
            - block.base_point.z;
        let pitch = Point::new(insert.column_spacing, insert.row_spacing);
        for row in 0..insert.row_count.max(1) {
            for column in 0..insert.column_count.max(1) {
                self.count(0)?;
                let shift =
                    DAffine2::from_translation(pitch * Point::new(column.into(), row.into()));
                let inner = Placing {
                    transform: turned * shift * sized,
                    level,
                    depth: outer.depth + 1,
                    ..*outer
                };
                block.entities.iter().try_for_each(|entity| self.add(entity, &inner))?;
            }
        }
        Ok(())
    }
}

fn is_near(p: Point) -> bool {
    p.is_finite() && p.abs().max_element() < 1e11
}
