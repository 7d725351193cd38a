//! Which design a code is meant to be. This is a guess from its labels and size; the axioms decide.

use super::TEXT;
use crate::Code;

/// A kind of design, which decides the axioms to check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShapeKind {
    /// q² points, and q² + q lines of q points.
    AffinePlane,
    /// q² + q + 1 points, and as many lines of q + 1 points.
    ProjectivePlane,
    /// A TD on the groups of the code's layout.
    Transversal,
    /// A TD less one point and the blocks through it, as in Construction V.
    Punctured,
}

/// A kind of design and its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    /// The kind of design.
    pub kind: ShapeKind,
    /// The order of a plane, or the size of a TD's groups.
    pub q: usize,
}

impl Shape {
    /// The axioms that suit a code, also after a few edits. `None` if it resembles no design.
    pub fn suiting(code: &Code) -> Option<Self> {
        let layout = code.layout();
        if layout.groups.len() < 2 {
            return Self::by_size(code);
        }
        let q = typical(layout.groups.iter().map(|group| group.servers.len()).collect());
        let plain: Vec<usize> = layout.classes.iter().filter(|c| !c.special).map(|c| c.items.len()).collect();
        let kind = if plain.len() > q && layout.groups.len() >= q {
            // Only the line at infinity is special in a plane.
            if plain.len() < layout.classes.len() { ShapeKind::ProjectivePlane } else { ShapeKind::AffinePlane }
        } else if layout.groups.iter().any(|group| group.servers.len() + 1 == q) && typical(plain) + 1 == q {
            ShapeKind::Punctured
        } else {
            ShapeKind::Transversal
        };
        (q >= 2).then_some(Self { kind, q })
    }

    /// The plane whose lines are as long as a typical column, if the size is within one row or column of it.
    fn by_size(code: &Code) -> Option<Self> {
        let c = typical(code.items().take(99).map(|item| code.column(item).count()).collect());
        let planes = [(ShapeKind::AffinePlane, c), (ShapeKind::ProjectivePlane, c.saturating_sub(1))];
        planes.into_iter().map(|(kind, q)| Self { kind, q }).find(|shape| {
            let (n, m) = shape.plane_size();
            shape.q >= 2 && n.abs_diff(code.n()) + m.abs_diff(code.m()) <= 1
        })
    }

    /// Whether it is an affine or a projective plane.
    pub fn is_plane(self) -> bool {
        matches!(self.kind, ShapeKind::AffinePlane | ShapeKind::ProjectivePlane)
    }

    /// Such as "affine plane of order 3" or "TD(3, 4)".
    pub fn title(self, code: &Code) -> String {
        let key = match self.kind {
            ShapeKind::AffinePlane => "affine",
            ShapeKind::ProjectivePlane => "projective",
            ShapeKind::Transversal => "td",
            ShapeKind::Punctured => "punctured",
        };
        TEXT.fill(key, &[("q", &self.q), ("groups", &code.layout().groups.len())])
    }

    /// The numbers of lines and of points in a plane.
    pub(super) fn plane_size(self) -> (usize, usize) {
        let q = self.q;
        if self.kind == ShapeKind::AffinePlane { (q * q + q, q * q) } else { (q * q + q + 1, q * q + q + 1) }
    }
}

/// The upper median, or 0 of nothing.
fn typical(mut values: Vec<usize>) -> usize {
    values.sort_unstable();
    values.get(values.len() / 2).copied().unwrap_or(0)
}
