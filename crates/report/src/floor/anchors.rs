//! The ids by which the report's plans and tables link to its pages.

pub(super) fn column_id(index: usize) -> String {
    format!("column-{}", index + 1)
}

pub(super) fn other_id(index: usize) -> String {
    format!("punching-{}", index + 1)
}

pub(super) fn panel_id(index: usize) -> String {
    format!("panel-{}", index + 1)
}
