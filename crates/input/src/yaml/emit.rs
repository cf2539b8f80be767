//! Writing a tree in the style of the manual: short things on one line, the rest indented.

use super::node::{Node, Pair, Value};

const WIDTH: usize = 100;

impl Node {
    pub fn to_yaml(&self) -> String {
        let mut out = String::new();
        self.write_block(0, &mut out);
        out
    }

    /// The node's lines at an indent, from its first character to its last.
    pub(super) fn to_block(&self, indent: usize) -> String {
        let mut out = String::new();
        self.write_block(indent, &mut out);
        out.trim().to_owned()
    }

    /// With every single value as a text.
    pub fn to_json(&self) -> serde_json::Value {
        match &*self.value {
            Value::Empty => serde_json::Value::Null,
            Value::Text(text) => text.as_str().into(),
            Value::List(items) => items.iter().map(Node::to_json).collect(),
            Value::Map(_) => {
                let key = |pair: &Pair| pair.key.to_ascii_lowercase().replace(['-', ' '], "_");
                self.given_pairs().map(|pair| (key(pair), pair.node.to_json())).collect()
            }
        }
    }

    /// The node on one line.
    pub fn to_flow(&self) -> String {
        match &*self.value {
            Value::Empty => "null".to_owned(),
            Value::Text(text) => scalar(text),
            Value::List(items) => {
                format!("[{}]", items.iter().map(Node::to_flow).collect::<Vec<_>>().join(", "))
            }
            Value::Map(_) => {
                let pair = |pair: &Pair| format!("{}: {}", scalar(&pair.key), pair.node.to_flow());
                format!("{{{}}}", self.given_pairs().map(pair).collect::<Vec<_>>().join(", "))
            }
        }
    }

    fn given_pairs(&self) -> impl Iterator<Item = &Pair> {
        self.pairs().iter().filter(|pair| !pair.node.is_empty())
    }

    fn write_block(&self, indent: usize, out: &mut String) {
        let margin = " ".repeat(indent);
        for Pair { key, node, .. } in self.given_pairs() {
            let lead = format!("{margin}{}:", scalar(key));
            match node.on_one_line(lead.len()) {
                Some(line) => out.push_str(&format!("{lead} {line}\n")),
                None => {
                    out.push_str(&format!("{lead}\n"));
                    node.write_block(indent + 2, out);
                }
            }
        }
        for item in self.items() {
            let mut block = String::new();
            match item.on_one_line(indent + 2) {
                Some(line) => block = line + "\n",
                None => item.write_block(indent + 2, &mut block),
            }
            out.push_str(&format!("{margin}- {}", block.trim_start()));
        }
    }

    fn on_one_line(&self, used: usize) -> Option<String> {
        let line = self.to_flow();
        let lists_maps = |node: &Node| node.items().iter().any(|item| !item.pairs().is_empty());
        let holds_items = lists_maps(self) || self.pairs().iter().any(|p| lists_maps(&p.node));
        let is_leaf = self.items().is_empty() && self.given_pairs().next().is_none();
        (is_leaf || !holds_items && used + line.len() < WIDTH).then_some(line)
    }
}

/// The text, quoted unless it would be read back the same without.
pub fn scalar(text: &str) -> String {
    let harmless = |c: char| c.is_alphanumeric() || " .-_/%+()°".contains(c);
    let starts_well = text.trim_start_matches('-').starts_with(char::is_alphanumeric);
    let is_null = text.eq_ignore_ascii_case("null") || text.starts_with("--");
    if starts_well && !is_null && !text.ends_with(' ') && text.chars().all(harmless) {
        return text.to_owned();
    }
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        c if c.is_control()
            || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}') =>
        {
            format!("\\u{:04x}", u32::from(c))
        }
        c => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
