//! One point of an affine plane is off. The lines through it are spokes, and each class is read along the next one.

use crate::{Code, Item, Server};

/// One class of a pinwheel.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Vane {
    /// The index of the class, in the layout of [`ShortProof::code`](super::ShortProof::code).
    pub class: usize,
    /// The line of this class through the point that is off.
    pub spoke: Item,
    /// The spoke of the next class, or of the first after the last.
    pub along: Item,
    /// Each other line of this class, with the point where it crosses `along`.
    pub reads: Vec<(Item, Server)>,
}

pub(super) fn vanes(code: &Code, off: Server) -> Option<Vec<Vane>> {
    let classes = &code.layout().classes;
    let spoke_of = |class: usize| classes[class].items.iter().copied().find(|&line| code.stores(line, off));
    let vane = |class: usize| {
        let (spoke, along) = (spoke_of(class)?, spoke_of((class + 1) % classes.len())?);
        let lines = classes[class].items.iter().filter(|&&line| line != spoke);
        let reads = lines.map(|&line| Some((line, code.column(line).first_common(code.column(along))?)));
        Some(Vane { class, spoke, along, reads: reads.collect::<Option<_>>()? })
    };
    (0..classes.len()).map(vane).collect()
}
