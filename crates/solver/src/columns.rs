use faer::sparse::SymbolicSparseColMatRef;

/// The structure of a compressed sparse column matrix, its rows sorted.
#[derive(Debug)]
pub(crate) struct Columns {
    pub starts: Vec<u32>,
    pub rows: Vec<u32>,
}

impl Columns {
    /// From (column, row) pairs, with the diagonal added.
    pub fn of_pairs(size: usize, pairs: impl Iterator<Item = [u32; 2]> + Clone) -> Self {
        let entries = pairs.chain((0..size as u32).map(|node| [node, node]));
        let mut ends = vec![0; size + 1];
        entries.clone().for_each(|[column, _]| ends[column as usize + 1] += 1);
        (0..size).for_each(|column| ends[column + 1] += ends[column]);
        let mut repeated = vec![0; ends[size]];
        for [column, row] in entries {
            repeated[ends[column as usize]] = row;
            ends[column as usize] += 1;
        }
        let mut starts = vec![0];
        let mut rows = Vec::with_capacity(repeated.len());
        let mut start = 0;
        for &end in &ends[..size] {
            let column = &mut repeated[start..end];
            column.sort_unstable();
            rows.extend(column.chunk_by(|a, b| a == b).map(|same| same[0]));
            starts.push(rows.len() as u32);
            start = end;
        }
        Self { starts, rows }
    }

    #[inline]
    pub fn column(&self, index: usize) -> &[u32] {
        &self.rows[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    /// Each entry as a 3 x 3 block.
    pub fn by_freedom(&self) -> Self {
        let mut starts = Vec::with_capacity(3 * self.starts.len());
        let mut rows = vec![0; 9 * self.rows.len()];
        let mut unfilled = rows.as_chunks_mut::<3>().0.iter_mut();
        for index in 0..self.starts.len() - 1 {
            let nodes = self.column(index);
            for freedom in 0..3 {
                starts.push(9 * self.starts[index] + 3 * freedom * nodes.len() as u32);
                for (node, rows) in nodes.iter().zip(&mut unfilled) {
                    *rows = [3 * node, 3 * node + 1, 3 * node + 2];
                }
            }
        }
        starts.push(rows.len() as u32);
        Self { starts, rows }
    }

    pub fn view(&self) -> SymbolicSparseColMatRef<'_, u32> {
        let size = self.starts.len() - 1;
        SymbolicSparseColMatRef::new_checked(size, size, &self.starts, None, &self.rows)
    }
}
