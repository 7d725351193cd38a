//! The codes behind [`Parameters::computed`]. `examples/small_table.rs` writes `stored.txt`.

use super::draft::Draft;
use crate::bounds::Parameters;

const CODES: &str = include_str!("stored.txt");

pub(super) fn draft(parameters: Parameters) -> Option<Draft> {
    let masks = parameters.entry_in(CODES)?.split(' ').map(|mask| usize::from_str_radix(mask, 16).ok());
    Some(Draft::from_masks(&masks.collect::<Option<Vec<_>>>()?))
}
