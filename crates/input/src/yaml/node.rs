use std::ops::Range;
use std::sync::Arc;

/// Cloning shares the subtree, so that variants of a model are cheap.
#[derive(Debug, Clone, Default)]
pub(crate) struct Node {
    pub value: Arc<Value>,
    /// In bytes. None for a value that was set from outside the file.
    pub span: Option<Range<usize>>,
}

#[derive(Debug, Clone, Default)]
pub(crate) enum Value {
    #[default]
    Empty,
    /// As written: `007` and `1.10` keep their zeros.
    Text(String),
    List(Vec<Node>),
    Map(Vec<Pair>),
}

#[derive(Debug, Clone)]
pub(crate) struct Pair {
    pub key: String,
    pub span: Option<Range<usize>>,
    pub node: Node,
}

impl Node {
    pub fn new(value: Value) -> Self {
        Self { value: Arc::new(value), span: None }
    }

    pub fn of_text(text: &str) -> Self {
        Self::new(Value::Text(text.to_owned()))
    }

    pub fn is_empty(&self) -> bool {
        matches!(*self.value, Value::Empty)
    }

    pub fn text(&self) -> Option<&str> {
        if let Value::Text(text) = &*self.value { Some(text) } else { None }
    }

    pub fn items(&self) -> &[Node] {
        if let Value::List(items) = &*self.value { items } else { &[] }
    }

    pub fn pairs(&self) -> &[Pair] {
        if let Value::Map(pairs) = &*self.value { pairs } else { &[] }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        let pair = self.pairs().iter().find(|pair| same_word(&pair.key, key))?;
        Some(&pair.node).filter(|node| !node.is_empty())
    }

    /// What a key calls this item of a list: its name, or else its place counted from 1.
    pub fn label(&self, index: usize) -> String {
        let name = self.get("name").and_then(Node::text);
        name.map_or_else(|| (index + 1).to_string(), |name| name.trim().to_owned())
    }
}

/// Keys and options match in any case, and `-`, `_` and a space are alike.
pub(crate) fn same_word(a: &str, b: &str) -> bool {
    let plain =
        |byte: u8| if matches!(byte, b'-' | b' ') { b'_' } else { byte.to_ascii_lowercase() };
    a.len() == b.len() && a.bytes().map(plain).eq(b.bytes().map(plain))
}
