//! The finite field GF(q).
//!
//! An element is the integer whose base-p digits are its coefficients as a polynomial in α.
//! For prime q, α is the least primitive root. Otherwise αᵉ is the least element, read as an
//! integer, that makes α primitive. Stored links depend on this numbering.
//!
//! ```
//! use batch_codes::{Field, PrimePower};
//!
//! // Modulo 4, 2·2 = 0. In GF(4) no product of nonzero elements is zero.
//! let field = Field::new(PrimePower::new(4)?);
//! let alpha = field.power(1);
//! assert_eq!(field.name(field.mul(alpha, alpha)), "α²");
//! assert_eq!(field.mul(alpha, alpha), field.add(alpha, 1));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod numbering;
mod order;

pub use numbering::{Order, UnknownOrder};
pub use order::{MissingPlane, OrderError, PrimePower};

/// GF(q), with its elements as the numbers below q. A larger number is read modulo q.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    order: PrimePower,
    /// α⁰, α¹, …, α^(q−2).
    powers: Vec<usize>,
    /// The exponent of each nonzero element.
    logs: Vec<usize>,
}

impl Field {
    /// Finds α and tabulates its powers.
    pub fn new(order: PrimePower) -> Self {
        let (q, p) = (order.get(), order.prime());
        let mut field = Self { order, powers: Vec::new(), logs: vec![0; q] };
        for alpha_to_the_e in 1..q {
            // Multiplying by α shifts the digits up, and the digit that falls off stands for αᵉ.
            let times_alpha = |x: usize| (0..x * p / q).fold(x * p % q, |sum, _| field.add(sum, alpha_to_the_e));
            let powers: Vec<usize> = std::iter::successors(Some(1), |&x| Some(times_alpha(x))).take(q).collect();
            if powers.iter().skip(1).position(|&x| x == 1) == Some(q - 2) {
                field.powers = powers[..q - 1].to_vec();
                break;
            }
        }
        for (exponent, &x) in field.powers.iter().enumerate() {
            field.logs[x] = exponent;
        }
        field
    }

    /// q, the number of elements.
    pub fn order(&self) -> PrimePower {
        self.order
    }

    /// The sum of two elements.
    pub fn add(&self, a: usize, b: usize) -> usize {
        let (p, q) = (self.order.prime(), self.order.get());
        let (mut a, mut b) = (a % q, b % q);
        if p == 2 {
            return a ^ b;
        }
        let (mut sum, mut place) = (0, 1);
        while a + b > 0 {
            sum += (a + b) % p * place;
            (a, b, place) = (a / p, b / p, place * p);
        }
        sum
    }

    /// The product of two elements.
    pub fn mul(&self, a: usize, b: usize) -> usize {
        let (a, b) = (a % self.order.get(), b % self.order.get());
        if a == 0 || b == 0 { 0 } else { self.power(self.logs[a] + self.logs[b]) }
    }

    /// α to the given power.
    pub fn power(&self, exponent: usize) -> usize {
        self.powers[exponent % self.powers.len()]
    }

    /// Where a group sits: x = 0, α⁰, α¹, α², …
    pub fn group_x(&self, group: usize) -> usize {
        group.checked_sub(1).map_or(0, |exponent| self.power(exponent))
    }

    /// The slope of a parallel class: 0, α⁰, α⁻¹, α⁻², …
    pub fn class_slope(&self, class: usize) -> usize {
        let period = self.powers.len();
        class.checked_sub(1).map_or(0, |exponent| self.power(period - exponent % period))
    }

    /// An element as people see it: the number for prime q, and otherwise 0, 1, α, α², ….
    pub fn name(&self, element: usize) -> String {
        const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
        let element = element % self.order.get();
        if self.order.is_prime() || element < 2 {
            return element.to_string();
        }
        match self.logs[element] {
            1 => "α".to_owned(),
            exponent @ ..10 => format!("α{}", SUPERSCRIPTS[exponent]),
            exponent => format!("α{}{}", SUPERSCRIPTS[exponent / 10], SUPERSCRIPTS[exponent % 10]),
        }
    }

    /// An element as a polynomial in α, such as "α² + 1". In a prime field it is just the number.
    pub fn polynomial(&self, element: usize) -> String {
        let p = self.order.prime();
        let monomials = ["", "α", "α²", "α³", "α⁴", "α⁵"];
        let terms: Vec<String> = (0..self.order.exponent())
            .rev()
            .filter_map(|degree| match element / p.pow(degree as u32) % p {
                0 => None,
                1 if degree > 0 => Some(monomials[degree].to_owned()),
                digit => Some(format!("{digit}{}", monomials[degree])),
            })
            .collect();
        if terms.is_empty() { "0".to_owned() } else { terms.join(" + ") }
    }
}
