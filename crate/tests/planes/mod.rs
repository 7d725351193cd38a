//! Planes and shuffles for the geometry and proof tests.
#![allow(dead_code)]

use batch_codes::{
    Code, Field, Item, Job, Layout, PrimePower, Server,
    code::Moves,
    geometry::{Recognition, Recognizer},
    rng::Rng,
};

/// The projective plane with lines y = times(x, a) + b over the additive group of GF(q).
fn projective_over(field: &Field, times: impl Fn(usize, usize) -> usize) -> Code {
    let q = field.order().get();
    let mut lines: Vec<Vec<usize>> = Vec::new();
    for (a, b) in (0..q * q).map(|line| (line / q, line % q)) {
        lines.push((0..q).map(|x| x * q + field.add(times(x, a), b) + 1).chain([q * q + a + 1]).collect());
    }
    lines.extend((0..q).map(|x| (x * q + 1..=x * q + q).chain([q * q + q + 1]).collect()));
    lines.push((q * q + 1..=q * q + q + 1).collect());
    Code::from_numbers(q * q + q + 1, &lines).unwrap()
}

pub fn projective(q: usize) -> Code {
    let field = Field::new(PrimePower::new(q).unwrap());
    projective_over(&field, |x, a| field.mul(x, a))
}

/// The plane over the nearfield of order 9, where x∘a is x·a for a square a, and x³·a otherwise.
pub fn nearfield_plane() -> Code {
    let field = Field::new(PrimePower::new(9).unwrap());
    let is_square = |a| (0..9).any(|root| field.mul(root, root) == a);
    projective_over(&field, |x, a| field.mul(if is_square(a) { x } else { field.mul(x, field.mul(x, x)) }, a))
}

/// The rows and columns in a random order, with no labels.
pub fn shuffled(code: &Code, rng: &mut Rng) -> Code {
    let items = Moves::new(code.n(), rng.sample(code.n(), code.n()).into_iter().map(Item::from_index).map(Some));
    let servers = Moves::new(code.m(), rng.sample(code.m(), code.m()).into_iter().map(Server::from_index).map(Some));
    code.rearranged(&items, &servers).unwrap().with_layout(Layout::default()).unwrap()
}

pub fn recognise(code: &Code) -> Option<Recognition> {
    let mut job = Recognizer::new(code);
    job.finish();
    assert!(job.step(), "a finished job stays finished");
    job.recognition().cloned()
}
