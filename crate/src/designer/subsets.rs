//! Sets of servers of one size.

/// Visits the `size`-subsets of `0..m` in lexicographic order, until `visit` returns false.
pub(super) fn each_subset(m: usize, size: usize, mut visit: impl FnMut(&[usize]) -> bool) {
    let mut set: Vec<usize> = (0..size).collect();
    while visit(&set) {
        let Some(at) = (0..size).rfind(|&at| set[at] + size < m + at) else { return };
        let first = set[at] + 1;
        set[at..].iter_mut().zip(first..).for_each(|(member, next)| *member = next);
    }
}

/// C(m, r), or 2¹⁸ if that is less: far past any n, yet safe to multiply by k in 32 bits.
pub(super) fn count(m: usize, r: usize) -> usize {
    crate::bounds::binomial(m, r).unwrap_or(u64::MAX).min(1 << 18) as usize
}
