//! Codes for k = 4 and k = 5 with at most two copies of an item: the items are edges between servers.

use super::{Draft, Plan, Recipe, Shape};

pub(super) fn offer(plan: &mut Plan) {
    let Shape { n, k, m } = plan.shape;
    if k == 4 {
        let holds = |size: usize| size * (size - 1) / 2 + size.min(m - size) + m - size;
        if let Some(size) = (1..=m).find(|&size| holds(size) >= n) {
            plan.offer(Recipe::Clique { size }, n, m, 2 * n - n.min(m - size));
        }
    } else if k == 5 {
        let servers = (2..m).find(|&servers| servers * servers / 4 >= plan.room(servers) && servers > 4).unwrap_or(m);
        let edges = plan.room(servers).min(servers * servers / 4);
        plan.offer(Recipe::Bipartite, edges, servers, 2 * edges);
    }
}

/// A complete graph on `size` servers. Each other server has an item of its own, and while they last, an
/// edge to a server of the graph that has no such edge yet. This attains N(n,4,m) for n ≤ C(m,2).
pub(super) fn clique(Shape { m, .. }: Shape, size: usize) -> Draft {
    let mut draft = Draft::default();
    (size..m).for_each(|server| draft.add(&[server]));
    (0..size.min(m - size)).for_each(|server| draft.add(&[server, size + server]));
    (0..size).for_each(|high| (0..high).for_each(|low| draft.add(&[low, high])));
    draft
}

/// Edges between two halves of the servers. Four servers then hold at most four items.
pub(super) fn bipartite(Shape { n, m, .. }: Shape) -> Draft {
    let (left, mut draft) = (m / 2, Draft::default());
    (0..n).for_each(|edge| draft.add(&[edge % left, left + (edge % left + edge / left) % (m - left)]));
    draft
}
