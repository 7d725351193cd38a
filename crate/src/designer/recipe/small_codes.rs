//! Small codes with three more items than servers, for k = 5 and k = 6.
//!
//! The designer's search found them. With servers added they attain the values of Jia, Zhang and Yuan for every m,
//! which a search on thousands of servers would not. N(9,5,6) needs none: it is a bipartite graph.

use super::{Draft, Plan, Recipe};

/// A code for batches of k, as the servers of each item.
#[derive(Debug)]
pub(super) struct SmallCode {
    k: usize,
    items: &'static [&'static [usize]],
}

const SMALL_CODES: &[SmallCode] = &[
    SmallCode { k: 5, items: &[&[0], &[1], &[2], &[0, 3], &[2, 5], &[3, 4], &[3, 6], &[4, 5], &[5, 6], &[1, 4, 6]] },
    SmallCode {
        k: 6,
        items: &[&[1], &[2], &[0, 3], &[2, 5], &[3, 4], &[3, 6], &[4, 5], &[0, 1, 5], &[0, 2, 6], &[1, 4, 6]],
    },
    SmallCode {
        k: 6,
        items: &[&[1], &[3], &[6], &[7], &[0, 2], &[2, 3], &[2, 5], &[4, 6], &[0, 4, 5], &[0, 4, 7], &[1, 4, 5]],
    },
];

pub(super) fn offer(plan: &mut Plan) {
    for code in SMALL_CODES {
        let (items, servers) = (code.items.len(), code.items.len() - 3);
        if code.k == plan.shape.k && servers <= plan.shape.m && items <= plan.room(servers) {
            plan.offer(Recipe::SmallCode(code), items, servers, code.items.iter().map(|item| item.len()).sum());
        }
    }
}

impl SmallCode {
    pub fn draft(&self) -> Draft {
        let mut draft = Draft::default();
        self.items.iter().for_each(|item| draft.add(item));
        draft
    }
}
