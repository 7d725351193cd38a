//! The pictures that go with the paper's proofs.

use super::{
    figure::{Figure, WIDTH},
    points_and_lines::{self, ItemsAs},
    scene::{Annotations, Scene},
    shape::{INK, WASH},
};
use crate::{
    model::loads::Loads,
    state::{Document, Highlight, HoverTarget, bands::Tint},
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
        for (count, fill, opacity) in [(class.items.len(), WASH, 1.0), (count, colour, 0.35), (used, colour, 1.0)] {
            let bar = figure.rounded(
                (x + gap, 64 - height(count)),
                (width - 2 * gap - i32::from(gap == 0), height(count)),
                2,
            );
            bar.fill(fill).opacity(opacity).about(HoverTarget::Class(index));
        }
        if width >= 18 {
            figure.text((x + width / 2, 75), 13, &count).fill(INK);
        }
    }
    figure
}

/// The example of an observation or a lemma.
pub fn example(Document { loaded, batch, .. }: &Document, marked: &Highlight, caption: &str) -> Figure {
    let verdict = batch.check(&loaded.code);
    let loads = Loads::of(&loaded.code, &batch.items);
    let scene = Scene { loaded, batch, verdict: Some(&verdict), loads: &loads, marked };
    let reading = if loaded.family() == Some(Family::Affine) { ItemsAs::Lines } else { ItemsAs::Blocks };
    Figure { caption: Prose::plain(caption), ..points_and_lines::picture(&scene, &Annotations::still(&scene), reading) }
}
