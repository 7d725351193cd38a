//! Codes for large n, which use nearly every set of servers of one size.

use super::{Draft, Plan, Recipe, Shape};
use crate::designer::subsets::{count, each_subset};

/// Past this many sets of k−2 servers, too few of them are needed for a constant-weight code to pay.
const MOST_SETS: usize = 40_000;

pub(super) fn offer(plan: &mut Plan) {
    let Shape { k, m, .. } = plan.shape;
    if k < 3 {
        return;
    }
    let fewer = (k..m).take_while(|&servers| k >= 5 && count(servers, k - 2) <= MOST_SETS);
    for servers in std::iter::once(m).chain(fewer) {
        let (n, spare) = (plan.room(servers), servers - k + 1);
        let (sets, saturation) = (count(servers, k - 2), (k - 1) * count(servers, k - 1));
        if n >= saturation {
            plan.offer(Recipe::Saturated, saturation, servers, saturation * (k - 1));
        } else if n >= sets {
            plan.offer(Recipe::Dense, n, servers, n * (k - 1) - (sets - (n - sets).div_ceil(spare)));
        } else if k >= 5 && sets <= MOST_SETS {
            let words = word_count(Shape { n, k, m: servers });
            plan.offer(Recipe::ConstantWeight, n, servers, n * (k - 2) - n.min(2 * words));
        } else {
            plan.offer(Recipe::Dense, n, servers, n * (k - 2));
        }
    }
}

/// k−1 items on each (k−1)-set.
pub(super) fn saturated(Shape { k, m, .. }: Shape) -> Draft {
    let mut draft = Draft::default();
    each_subset(m, k - 1, |set| {
        (1..k).for_each(|_| draft.add(set));
        true
    });
    draft
}

/// Each (k−2)-set has either one item, or one on each of its m−k+2 supersets. A (k−1)-set then holds
/// one item for each of its k−1 subsets. As few sets as n allows take the second choice.
pub(super) fn dense(Shape { n, k, m }: Shape) -> Draft {
    let sets = count(m, k - 2);
    let kept = (sets - n.saturating_sub(sets).div_ceil(m - k + 1)).min(n);
    let mut draft = Draft::default();
    each_subset(m, k - 2, |set| {
        if draft.len() < kept {
            draft.add(set);
        } else {
            for server in (0..m).filter(|server| !set.contains(server)) {
                draft.push(set.iter().copied().chain([server]));
            }
        }
        draft.len() < n
    });
    draft
}

/// How many words n allows, of those that some residue is sure to have.
fn word_count(Shape { n, k, m }: Shape) -> usize {
    ((count(m, k - 2) - n) / (m - k + 1)).min(count(m, k - 3).div_ceil(m))
}

/// Two items on each of some (k−3)-sets whose sums have one residue mod m, so that any two differ in four
/// servers. Then one item on each (k−2)-set that contains none of them.
pub(super) fn constant_weight(shape: Shape) -> Draft {
    let (Shape { n, k, m }, words) = (shape, word_count(shape));
    let residue = |set: &[usize]| set.iter().sum::<usize>() % m;
    let mut per_residue = vec![0; m];
    each_subset(m, k - 3, |set| {
        per_residue[residue(set)] += 1;
        true
    });
    let chosen = per_residue.iter().position(|&size| size >= words).unwrap_or(0);

    let (mut draft, mut first_unused) = (Draft::default(), vec![m]);
    each_subset(m, k - 3, |set| {
        if draft.len() == 2 * words {
            first_unused = set.to_vec();
            return false;
        } else if residue(set) == chosen {
            (0..2).for_each(|_| draft.add(set));
        }
        true
    });
    each_subset(m, k - 2, |set| {
        // Only without this server can the set have the chosen residue.
        let surplus = (residue(set) + m - chosen) % m;
        if !(set.contains(&surplus) && set.iter().filter(|&&server| server != surplus).lt(&first_unused)) {
            draft.add(set);
        }
        draft.len() < n
    });
    draft
}
