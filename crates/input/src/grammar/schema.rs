use base::Code;
use serde_json::{Map, Value, json};

use super::keys::{Key, Kind, Need, flattened};
use super::leaves::DIAMETER;
use crate::Measure;
use crate::measures::COORDINATE;

const ARC: &[Key] =
    &[Key::required("through", Kind::Point, "A point of the arc between two corners.")];
const CIRCLE: &[Key] = &[
    Key::required("centre", Kind::Point, "The circle's centre."),
    Key::required("diameter", Kind::Quantity(DIAMETER), "The circle's diameter."),
];

/// The JSON Schema (draft 7) of a file with these keys, for completion in editors.
pub fn json_schema(title: &str, keys: &'static [Key]) -> String {
    let mut schema = json!({"$schema": "http://json-schema.org/draft-07/schema#", "title": title});
    extend(&mut schema, of_kind(Kind::Record(keys)));
    extend(&mut schema, json!({"patternProperties": {"^x-": {}}}));
    format!("{schema:#}")
}

fn extend(schema: &mut Value, more: Value) {
    if let (Value::Object(schema), Value::Object(more)) = (schema, more) {
        schema.extend(more);
    }
}

fn of_kind(kind: Kind) -> Value {
    let array = |items: Value| json!({"type": "array", "items": items});
    let quantity = |measure: Measure| of_kind(Kind::Quantity(measure));
    let pair = |of| json!({"type": "array", "items": quantity(of), "minItems": 2, "maxItems": 2});
    match kind {
        Kind::Text | Kind::Quantity(_) => json!({"type": ["number", "string"]}),
        Kind::Flag => json!({"type": "boolean"}),
        Kind::Count(minimum, maximum) => {
            json!({"type": "integer", "minimum": minimum, "maximum": maximum})
        }
        Kind::Choice(words) => json!({"enum": words}),
        Kind::Code => json!({"enum": Code::ALL}),
        Kind::Point => pair(COORDINATE),
        Kind::Size(measure) => json!({"anyOf": [pair(measure), quantity(measure)]}),
        Kind::Outline | Kind::Path => {
            let arc = of_record(&flattened(ARC));
            let corners = array(json!({"anyOf": [pair(COORDINATE), arc]}));
            json!({"anyOf": [corners, of_record(&flattened(CIRCLE))]})
        }
        Kind::Series(measure) => {
            let one = quantity(measure);
            let range = json!({
                "type": "object",
                "properties": {"from": one, "to": one, "step": one},
                "required": ["from", "to", "step"],
                "additionalProperties": false,
            });
            json!({"anyOf": [array(one.clone()), range, one]})
        }
        Kind::List(kind) => array(of_kind(*kind)),
        Kind::Record(keys) => of_record(&flattened(keys)),
        Kind::Map(kind) => json!({"type": "object", "additionalProperties": of_kind(*kind)}),
        Kind::Either(kinds) => {
            json!({"anyOf": kinds.iter().copied().map(of_kind).collect::<Vec<_>>()})
        }
        Kind::Anything => json!({}),
    }
}

fn of_record(keys: &[&Key]) -> Value {
    let properties: Map<_, _> = keys.iter().map(|key| (key.name.into(), of_key(key))).collect();
    let required = keys.iter().filter(|key| key.need == Need::Required).map(|key| key.name);
    json!({
        "type": "object",
        "properties": properties,
        "required": required.collect::<Vec<_>>(),
        "additionalProperties": false,
    })
}

fn of_key(key: &Key) -> Value {
    let units = match key.kind {
        Kind::Quantity(measure) | Kind::Size(measure) | Kind::Series(measure) => {
            match measure.unit() {
                "" => format!(" From {}.", measure.range()),
                unit => format!(" From {}; a bare number is in {unit}.", measure.range()),
            }
        }
        Kind::Text
        | Kind::Flag
        | Kind::Count(..)
        | Kind::Choice(_)
        | Kind::Code
        | Kind::Point
        | Kind::Outline
        | Kind::Path
        | Kind::List(_)
        | Kind::Record(_)
        | Kind::Map(_)
        | Kind::Either(_)
        | Kind::Anything => String::new(),
    };
    let mut schema = json!({"description": format!("{}{units}", key.about)});
    if let Need::Default(text) = key.need {
        extend(&mut schema, json!({"default": text.parse::<Value>().unwrap_or(text.into())}));
    }
    extend(&mut schema, of_kind(key.kind));
    schema
}
