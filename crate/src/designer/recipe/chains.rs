//! Codes for n a little above m. Along a chain, a read can give way to the next, so few copies reach far.

use super::{Draft, Plan, Recipe, Shape};

pub(super) fn offer(plan: &mut Plan) {
    let Shape { n, k, m } = plan.shape;
    if n == m + 2 {
        for length in 1..=m - k + 1 {
            let servers = k + length - 1;
            plan.offer(
                Recipe::Chains { length },
                servers + 2,
                servers,
                servers + k + length + (k + 1).div_ceil(length) - 2,
            );
        }
    }
    for width in 1..k {
        // The most chains that fit: chain i starts at server ⌊i·k/width⌋.
        let extra = n.saturating_sub(m).min(((m + 1) * width - 1) / k + 1 - width);
        if extra > 0 {
            let chains = width + extra - 1;
            let servers = chains * k / width;
            plan.offer(Recipe::Band { width }, servers + extra, servers, 2 * servers - chains + extra * width);
        }
    }
}

/// The optimal code for n = m+2: k+1+a items in chains of length a, where neighbours share a server.
/// One more server holds the last items of each three consecutive chains.
pub(super) fn chains(k: usize, length: usize) -> Draft {
    let items = k + 1 + length;
    let chains = items.div_ceil(length);
    let links = items - chains;
    let mut draft = Draft::default();
    for item in 0..items {
        let (chain, place) = (item / length, item % length);
        let link = item - chain;
        let mut servers: Vec<usize> = (link - place.min(1)..link).collect();
        if place + 1 < length && item + 1 < items {
            servers.push(link);
        } else {
            servers.extend(links + chain.saturating_sub(2)..links + (chain + 1).min(chains - 2));
        }
        draft.add(&servers);
    }
    draft
}

/// Each server has an item, which is also on the next server of its chain. Extra item i is on the first
/// servers of chains i to i+width−1, which have k servers between them.
///
/// e extra items touch at least width+e−1 chains. A violator must hold all but e−1 of those in full, and
/// the first server of the others: k servers or more, as the lengths differ by at most one.
pub(super) fn band(Shape { n, k, m }: Shape, width: usize) -> Draft {
    let starts: Vec<usize> = (0..width + n - m).map(|chain| chain * k / width).collect();
    let mut draft = Draft::default();
    for chain in starts.windows(2) {
        (chain[0]..chain[1]).for_each(|server| draft.push(server..chain[1].min(server + 2)));
    }
    starts.windows(width).take(n - m).for_each(|heads| draft.add(heads));
    draft
}
