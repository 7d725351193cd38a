//! Which numbers are the order of a field, and what is known about planes of the other orders.

use std::{fmt, str::FromStr};

/// A prime power q = pᵉ from 2 to [`PrimePower::MAX`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PrimePower {
    q: u8,
    prime: u8,
}

/// Why a number or a text is not a [`PrimePower`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OrderError {
    /// The text is not a whole number.
    #[error("q must be a whole number, such as 3 or 4; “{0}” is not.")]
    NotANumber(String),
    /// The number is below 2.
    #[error("q = {0} is too small: a field has at least 2 elements. The nearest prime powers are 2 and 3.")]
    TooSmall(String),
    /// The number is above [`PrimePower::MAX`].
    #[error("q = {0} is too large: the limit is 64, which is also the nearest prime power on offer.")]
    TooLarge(String),
    /// The number has two different prime factors.
    #[error("{q} is not a prime power; the nearest are {below} and {above}. {plane}")]
    NotPrimePower {
        /// The number.
        q: usize,
        /// The nearest prime power below it.
        below: usize,
        /// The nearest prime power above it.
        above: usize,
        /// What is known about a plane of that order.
        plane: MissingPlane,
    },
}

/// Why there is no plane to show for an order that is not a prime power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MissingPlane {
    /// The order is 1 or 2 mod 4 and no sum of two squares.
    BruckRyser(usize),
    /// Order 10 was ruled out by exhaustive search.
    Searched(usize),
    /// Nobody knows whether a plane of this order exists.
    Unknown(usize),
}

impl MissingPlane {
    fn of(order: usize) -> Self {
        let two_squares = (0..=order).any(|a| (0..=a).any(|b| a * a + b * b == order));
        match order {
            10 => Self::Searched(order),
            _ if matches!(order % 4, 1 | 2) && !two_squares => Self::BruckRyser(order),
            _ => Self::Unknown(order),
        }
    }
}

impl fmt::Display for MissingPlane {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::BruckRyser(q) => write!(f, "A plane of order {q} is impossible, by the Bruck–Ryser theorem."),
            Self::Searched(q) => write!(f, "A plane of order {q} is impossible, as a computer search showed in 1989."),
            Self::Unknown(q) => write!(f, "Whether a plane of order {q} exists is unknown."),
        }
    }
}

impl PrimePower {
    /// The largest order on offer. Its plane has 4160 lines.
    pub const MAX: usize = 64;

    /// Fails unless q is a prime power within the limits.
    pub fn new(q: usize) -> Result<Self, OrderError> {
        if q < 2 {
            return Err(OrderError::TooSmall(q.to_string()));
        }
        if q > Self::MAX {
            return Err(OrderError::TooLarge(q.to_string()));
        }
        Self::factor(q).ok_or_else(|| {
            let orders = || Self::all().map(Self::get);
            OrderError::NotPrimePower {
                q,
                below: orders().rfind(|&p| p < q).unwrap_or(2),
                above: orders().find(|&p| p > q).unwrap_or(Self::MAX),
                plane: MissingPlane::of(q),
            }
        })
    }

    fn factor(q: usize) -> Option<Self> {
        let prime = (2..=q).find(|p| q.is_multiple_of(*p))?;
        (prime.pow(q.ilog(prime)) == q).then_some(Self { q: q as u8, prime: prime as u8 })
    }

    /// Every supported order, ascending.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (2..=Self::MAX).filter_map(Self::factor)
    }

    /// q, as a number.
    pub fn get(self) -> usize {
        self.q.into()
    }

    /// p, the characteristic of the field.
    pub fn prime(self) -> usize {
        self.prime.into()
    }

    /// e, the power of p.
    pub fn exponent(self) -> usize {
        self.get().ilog(self.prime()) as usize
    }

    /// Whether e = 1, so that the field is arithmetic modulo q.
    pub fn is_prime(self) -> bool {
        self.q == self.prime
    }
}

impl FromStr for PrimePower {
    type Err = OrderError;

    fn from_str(text: &str) -> Result<Self, OrderError> {
        let text = text.trim();
        let shown = || crate::code::excerpt(text);
        let digits = text.strip_prefix('-').unwrap_or(text);
        match text.parse() {
            Ok(q) => Self::new(q),
            Err(_) if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit()) => {
                Err(OrderError::NotANumber(shown()))
            }
            Err(_) if text.starts_with('-') => Err(OrderError::TooSmall(shown())),
            Err(_) => Err(OrderError::TooLarge(shown())),
        }
    }
}

impl fmt::Display for PrimePower {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.get().fmt(f)
    }
}
