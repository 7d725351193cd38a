//! The pictures that go with the paper's proofs.

use super::{
    figure::{Figure, INK, WASH, WIDTH},
    plane::{self, Reading},
    scene::{Moment, Scene},
};
use crate::{
    model::loads::Loads,
    state::{Document, Spot, Thing, bands::Tint},
    text::Prose,
};
use batch_codes::{Code, Family, lesson::proof::Explanation};

/// A bar for each class: its selected columns, with those that the case uses in full colour.
pub fn tally(code: &Code, proof: &Explanation) -> Figure {
    let (classes, mut figure) = (&code.layout().classes, Figure::new(WIDTH, 84));
    let width = (380 / classes.len().max(1) as i32).clamp(1, 52);
    let left = (WIDTH - width * classes.len() as i32) / 2;
    let height = |count: usize| (count * 60 / proof.q.max(1)) as i32;
    for ((index, class), &count) in classes.iter().enumerate().zip(&proof.counts) {
        let colour = if class.special { Tint::SPECIAL } else { Tint::of_class(index) }.colour();
        let (x, gap) = (left + index as i32 * width, width / 6);
        let used = class.items.iter().filter(|&&item| proof.used.contains(item)).count();
        for (count, fill, opacity) in [(class.items.len(), WASH, "1"), (count, colour, "0.35"), (used, colour, "1")] {
            let bar = figure.rounded(
                (x + gap, 64 - height(count)),
                (width - 2 * gap - i32::from(gap == 0), height(count)),
                2,
            );
            bar.fill(fill).opacity(opacity).about(Thing::Class(index));
        }
        if width >= 18 {
            figure.text((x + width / 2, 75), 13, &count).fill(INK);
        }
    }
    figure
}

/// The example of an observation or a lemma.
pub fn example(Document { subject, batch, .. }: &Document, marked: &Spot, caption: &str) -> Figure {
    let verdict = batch.check(&subject.code);
    let loads = Loads::of(&subject.code, &batch.items);
    let scene = Scene { subject, batch, verdict: Some(&verdict), loads: &loads, marked };
    let reading = if subject.family() == Some(Family::Affine) { Reading::Lines } else { Reading::Blocks };
    Figure { caption: Prose::plain(caption), ..plane::picture(&scene, &Moment::still(&scene), reading) }
}
