//! The largest inputs that are read. Each lies well above real use.

/// The size of a YAML file.
pub const YAML_BYTES: u64 = 2 << 20;
/// The size of a CSV or XLSX file.
pub const TABLE_BYTES: u64 = 16 << 20;
/// The size of an XLSX file once unpacked.
pub const UNPACKED_BYTES: u64 = 64 << 20;
/// The size of a DXF file.
pub const DRAWING_BYTES: u64 = 64 << 20;
/// Lists and maps within each other, in YAML; blocks within each other, in DXF.
pub const NESTING: usize = 32;
/// The values in a YAML file, once its aliases are expanded.
pub const YAML_VALUES: usize = 500_000;
/// The corners of one outline.
pub const VERTICES: usize = 5_000;
/// The items of one list: columns, walls, loads and so on.
pub const ITEMS: usize = 10_000;
/// The load cases of a floor, and its combinations.
pub const LOAD_CASES: usize = 200;
/// The values of one `from`, `to` and `step` series.
pub const SERIES: usize = 1_000;
/// The rows that hold something, in one sheet.
pub const TABLE_ROWS: usize = 200_000;
/// The width of a table, counted to its last filled cell.
pub const TABLE_COLUMNS: usize = 500;
/// The cells of all sheets together. A long text counts as several.
pub const TABLE_CELLS: usize = 4_000_000;
/// The slab's extent along x or y, in m.
pub const EXTENT: f64 = 2_000.0;
/// How far the chords that stand for an arc may lie from it, in m.
pub const CHORD_SAG: f64 = 0.01;
