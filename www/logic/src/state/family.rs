//! Whether a matrix really is one of the paper's constructions. A link can claim that of any matrix.

use batch_codes::{
    Code, Family, ItemSet, Job,
    geometry::{AxiomCheck, Shape, ShapeKind},
    lesson::proof::{self, NoProof},
};

/// Checks the family's sizes, the axioms of its design, and the length of its special columns.
pub fn is_construction(family: Family, code: &Code) -> bool {
    if proof::argue(family, code, &ItemSet::empty(code.n())) != Err(NoProof::Empty) {
        return false;
    }
    let (special, parallel): (Vec<_>, Vec<_>) = code.layout().classes.iter().partition(|class| class.special);
    let (kind, q) = match family {
        Family::Affine => (ShapeKind::AffinePlane, parallel.len() - 1),
        Family::TdPunctured => (ShapeKind::Punctured, parallel.len()),
        Family::Td | Family::TdBlocks | Family::TdExtended => (ShapeKind::Transversal, parallel.len()),
    };
    // The axioms allow whole groups and groups less a point alike.
    let copies = if family == Family::Td { q } else { q - 1 };
    let mut axioms = AxiomCheck::new(code, Shape { kind, q });
    axioms.finish();
    let mut special_items = special.iter().flat_map(|class| &class.items);
    axioms.fault().is_none() && special_items.all(|&item| code.column(item).count() == copies)
}
