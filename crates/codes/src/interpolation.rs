/// Straight between the rows of a table, and level beyond its ends.
pub(crate) fn interpolate(table: &[(f64, f64)], at: f64) -> f64 {
    let next = table.partition_point(|row| row.0 < at).clamp(1, table.len() - 1);
    let (x0, y0) = table[next - 1];
    let (x1, y1) = table[next];
    y0 + (y1 - y0) * ((at - x0) / (x1 - x0)).clamp(0.0, 1.0)
}
