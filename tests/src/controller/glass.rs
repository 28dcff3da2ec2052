/// Red, green and blue, of six bits each.
pub type Color = [u8; 3];

/// How a module's maker has bonded the glass to the controller.
#[derive(Clone, Copy, Debug)]
pub struct Glass {
    /// Its first column and row in the frame memory.
    pub origin: (usize, usize),
    pub size: (usize, usize),
    /// Whether the columns, and whether the rows, run backwards for a viewer.
    pub is_reversed: (bool, bool),
    pub is_bgr: bool,
    pub needs_inversion: bool,
}

impl Glass {
    /// The common module of 1.14 inches.
    pub const SMALL: Self = Self {
        origin: (52, 40),
        size: (135, 240),
        is_reversed: (false, false),
        is_bgr: false,
        needs_inversion: true,
    };

    /// Where a viewer sees a cell of the frame memory, counted in rows from the top left.
    pub(super) fn place(&self, column: usize, row: usize) -> Option<usize> {
        let along = |cell: usize, first: usize, length: usize, is_reversed: bool| {
            let place = cell.checked_sub(first).filter(|&place| place < length)?;
            Some(if is_reversed { length - 1 - place } else { place })
        };
        let x = along(column, self.origin.0, self.size.0, self.is_reversed.0)?;
        Some(along(row, self.origin.1, self.size.1, self.is_reversed.1)? * self.size.0 + x)
    }
}
