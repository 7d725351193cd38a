//! What a certificate does not cover.

use crate::{Reads, ServerSet, bounds::binomial, formats::counted, solver::Promise};

/// The most that the cases times the servers may be. A case names each server at most once, so the largest
/// certificate takes about 100 MB.
pub const MAX_SIZE: u64 = 10_000_000;

/// Why there is no certificate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CertificateError {
    /// The question is not the plain k. This names what it has instead, such as “failures”.
    #[error(
        "A certificate does not cover {0}. It proves the plain k: every server works and delivers one item, and a \
         batch asks for each item once."
    )]
    NotPlain(&'static str),
    /// The certificate would be larger than [`MAX_SIZE`].
    #[error(
        "The certificate would be too large. It needs a case for each set of m−k+1 servers, and with m = {m} and {} \
         that is {}. The limit for {m} servers is {}.",
        bounds_on_k(*.k_min, *.k_max),
        fewest_cases(*.m, *.k_min, *.k_max).map_or("over 10^15".to_owned(), |cases| format!("at least {cases}")),
        counted((MAX_SIZE / (*.m).max(1) as u64) as usize, "case")
    )]
    TooLarge {
        /// The number of servers.
        m: usize,
        /// k is at least this.
        k_min: usize,
        /// k is at most this.
        k_max: usize,
    },
}

/// Refuses servers that are off, several reads from one server, failures and repeats.
pub fn check_conditions(down: &ServerSet, reads: Reads, promise: Promise) -> Result<(), CertificateError> {
    let conditions = [
        (!down.is_empty(), "servers that are switched off"),
        (reads != Reads::ONE, "several reads from one server"),
        (promise.failures() > 0, "failures"),
        (promise.repeats() > 1, "repeats"),
    ];
    conditions.into_iter().find(|&(asked, _)| asked).map_or(Ok(()), |(_, name)| Err(CertificateError::NotPlain(name)))
}

/// Refuses a code on m servers if its certificate is too large for every k from `k_min` to `k_max`.
pub fn check_size(m: usize, k_min: usize, k_max: usize) -> Result<(), CertificateError> {
    match fewest_cases(m, k_min, k_max) {
        Some(cases) if cases.saturating_mul(m as u64) <= MAX_SIZE => Ok(()),
        _ => Err(CertificateError::TooLarge { m, k_min, k_max: k_max.min(m) }),
    }
}

/// C(m, m−k+1), or `None` if it is too large to hold.
pub(super) fn case_count(m: usize, k: usize) -> Option<u64> {
    k.checked_sub(1).map_or(Some(0), |fewer| binomial(m, fewer))
}

/// The number of cases rises and then falls with k, so it is least at one end.
fn fewest_cases(m: usize, k_min: usize, k_max: usize) -> Option<u64> {
    [k_min, k_max.min(m)].into_iter().filter_map(|k| case_count(m, k)).min()
}

fn bounds_on_k(k_min: usize, k_max: usize) -> String {
    if k_min == k_max { format!("k = {k_min}") } else { format!("k from {k_min} to {k_max}") }
}
