//! Codes over a finite field: the paper's own, and graphs of polynomials.

use super::{Draft, Plan, Recipe, Shape};
use crate::{Code, Construction, Family, Field, Item, PrimePower, code::Moves};

/// The items and the servers of a construction.
fn size(family: Family, q: usize) -> (usize, usize) {
    match family {
        Family::Td => (q * q + q - 1, q * q - q),
        Family::Affine => (q * q + q, q * q),
        Family::TdBlocks => (q * q, q * q - q),
        Family::TdExtended => (q * q + q - 3, q * q - q),
        Family::TdPunctured => (q * q - 3, q * q - q - 1),
    }
}

/// Offers each construction that serves k and fits on m servers, less its last items if there are too many.
pub(super) fn paper(plan: &mut Plan) {
    for order in PrimePower::all().skip(1) {
        let q = order.get();
        for family in Family::ALL {
            let (all, servers) = size(family, q);
            if servers > plan.shape.m || family.stated_k(q) < plan.shape.k {
                continue;
            }
            let items = all.min(plan.room(servers));
            let storage = match family {
                Family::Affine => items * q,
                Family::Td => items * (q - 1) + items.saturating_sub(q * q),
                _ => items * (q - 1),
            };
            // With items deleted, I and IV come down to III, whose turn is between them.
            let own = match family {
                Family::Td | Family::TdExtended => items > q * q,
                _ => items > 0,
            };
            if let (true, Ok(construction)) = (own, Construction::new(family, order, None)) {
                plan.offer(Recipe::Paper(construction), items, servers, storage);
            }
        }
    }
}

/// The first `items` items of a construction on `m` servers, then the items of `added`. Labels stay.
pub(super) fn adapt(construction: Construction, items: usize, m: usize, added: Option<Code>) -> Code {
    const FITS: &str = "a shape fits in a code";
    let whole = construction.build();
    let kept = Moves::keeping(whole.n(), &|item: Item| item.index() < items, 0);
    let servers = Moves::keeping(whole.m(), &|_| true, m - whole.m());
    let code = whole.rearranged(&kept, &servers).expect(FITS);
    let mut columns = Vec::new();
    for part in std::iter::once(&code).chain(&added) {
        columns.extend(part.items().map(|item| part.column(item).clone()));
    }
    Code::from_columns(m, columns).and_then(|joined| joined.with_layout(code.layout().clone())).expect(FITS)
}

pub(super) fn describe(construction: Construction, items: usize) -> String {
    let (family, q) = (construction.family(), construction.q());
    let deleted = if items < size(family, q.get()).0 { ", with items deleted" } else { "" };
    format!("Construction {} at q = {q}{deleted}", family.numeral())
}

/// The most servers that two items of `copies` copies may share, if that alone is to prove k ≥ 2.
///
/// By Corrádi's lemma, r sets of size c that meet in at most λ points cover r·c²/(c + (r−1)λ) points or
/// more. That must exceed r−1 for every r up to k, and r = k is the hardest case.
pub(in crate::designer) fn largest_overlap(copies: usize, k: usize) -> usize {
    let (c, k) = (copies as u64, k as u64);
    ((k * c * c - (k - 1) * c - 1) / ((k - 1) * (k - 1))) as usize
}

/// Offers polynomials of each degree, at as few points as prove k, over each field that fits.
pub(super) fn polynomials(plan: &mut Plan) {
    let Shape { n, k, m } = plan.shape;
    for order in PrimePower::all() {
        let q = order.get();
        for copies in 2..=q.min(m / q).min(k - 1) {
            // With q ≥ 2, fourteen coefficients give more polynomials than any n.
            let degree = largest_overlap(copies, k).min(copies - 1).min(13);
            let available = (0..=degree).fold(1, |count, _| n.min(count * q));
            let items = available.min(plan.room(copies * q));
            plan.offer(Recipe::Polynomials { q: order, copies }, items, copies * q, items * copies);
        }
    }
}

/// Item f is on the servers (x, f(x)) for `copies` values of x. Two polynomials of degree λ agree at most λ times.
pub(super) fn graphs_of_polynomials(items: usize, order: PrimePower, copies: usize) -> Draft {
    let (field, q, mut draft) = (Field::new(order), order.get(), Draft::default());
    for item in 0..items {
        let value = |x| {
            let (mut sum, mut power, mut digits) = (0, 1, item);
            while digits > 0 {
                (sum, power, digits) = (field.add(sum, field.mul(digits % q, power)), field.mul(power, x), digits / q);
            }
            sum
        };
        draft.push((0..copies).map(|x| x * q + value(x)));
    }
    draft
}
