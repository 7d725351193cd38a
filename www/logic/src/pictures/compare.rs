//! The code beside the band and beside chance: when all is well, with a failure, and with repeats.

use super::{
    controls::{Button, Controls},
    kind::PictureKind,
};
use crate::{
    figures::{
        figure::{Figure, WIDTH},
        shape::{ACCENT, Anchor, Colour, INK, MUTED},
    },
    model::{
        Model,
        jobs::{Jobs, PictureJob},
    },
    state::{Action, Picture, State, picker::CodeChoice},
    text::{Prose, fill, say, words},
};
use batch_codes::{
    Job,
    builtin::Name,
    lesson::comparison::{Comparison, Scores},
};
use std::{any::Any, rc::Rc};

pub const KIND: PictureKind =
    PictureKind { job, controls, ..PictureKind::new(Picture("compare"), |model, _, _| draw(model)) };

const PLACEMENTS: usize = 20;
const CONDITIONS: [(&str, &str); 3] = [
    ("compare.plain", "compare.plain-scores"),
    ("compare.failure", "compare.failure-scores"),
    ("compare.repeats", "compare.repeats-scores"),
];
const RIVALS: [(&str, Colour); 3] =
    [("compare.code", ACCENT), ("compare.band", Colour::Class(1)), ("compare.chance", MUTED)];

const BASE: i32 = 206;
const TALLEST: usize = 160;
const BAR: i32 = 42;

/// For each of the rivals, the scores of its codes so far.
type Results = [Vec<Scores>; 3];

struct Contest {
    comparison: Comparison,
    is_done: bool,
}

impl PictureJob for Contest {
    fn step(&mut self) {
        self.is_done = self.comparison.step();
    }

    fn is_done(&self) -> bool {
        self.is_done
    }

    fn findings(&self) -> Rc<dyn Any> {
        let so_far = &self.comparison;
        Rc::<Results>::new([Vec::from_iter(so_far.code()), Vec::from_iter(so_far.band()), so_far.chance().to_vec()])
    }
}

fn job(state: &State, _: &mut Jobs) -> Option<Box<dyn PictureJob>> {
    Some(Box::new(Contest { comparison: Comparison::new(state.code(), PLACEMENTS, 1).ok()?, is_done: false }))
}

/// The least and the greatest k that any of these codes may have under one condition.
fn range(codes: &[Scores], condition: usize) -> Option<(usize, usize)> {
    let scores = || codes.iter().map(|scores| &scores[condition]);
    scores().map(|score| score.k_min).min().zip(scores().map(|score| score.k_max).max())
}

fn label(range: Option<(usize, usize)>) -> String {
    match range {
        None => "…".to_owned(),
        Some((least, most)) if least == most => least.to_string(),
        Some((least, most)) => fill("compare.range", &[("least", &least), ("most", &most)]),
    }
}

fn draw(model: &Model) -> Figure {
    if let Err(reason) = Comparison::new(model.code(), PLACEMENTS, 1) {
        return Figure::missing(Prose::plain(reason.to_string()));
    }
    let (waiting, mut figure) = (Results::default(), Figure::new(WIDTH, BASE + 56));
    let results = model.findings.of_picture().unwrap_or(&waiting);
    let height = |k: usize| (k * TALLEST / model.code().m()) as i32;
    figure.text((4, 9), 14, &words("compare.axis")).anchor(Anchor::Start);
    for (condition, (title, sentence)) in CONDITIONS.into_iter().enumerate() {
        let left = 10 + condition as i32 * (3 * BAR + 21);
        let ranges = results.each_ref().map(|codes| range(codes, condition));
        for ((x, range), (_, colour)) in (left..).step_by(BAR as usize).zip(ranges).zip(RIVALS) {
            let (least, most) = range.unwrap_or_default();
            for (k, opacity) in [(most, 0.3), (least, 1.0)] {
                figure.rounded((x + 4, BASE - height(k)), (BAR - 8, height(k)), 2).fill(colour).opacity(opacity);
            }
            let text = label(range);
            figure
                .text((x + BAR / 2, BASE - height(most) - 11), if text.len() > 5 { 11 } else { 15 }, &text)
                .fill(INK)
                .bold(true);
        }
        figure.line(&[(left, BASE), (left + 3 * BAR, BASE)]).stroke(MUTED, 1.0);
        figure.text((left + 3 * BAR / 2, BASE + 14), 13, &words(title)).fill(INK);
        let [code, band, chance] = ranges.map(label);
        figure.details = figure.details.then(say(sentence, &[("code", &code), ("band", &band), ("chance", &chance)]));
    }
    for (x, (name, colour)) in (50..).step_by(120).zip(RIVALS) {
        figure.rounded((x, BASE + 37), (14, 14), 2).fill(colour);
        figure.text((x + 20, BASE + 44), 14, &words(name)).anchor(Anchor::Start).fill(colour);
    }
    figure.caption = say("compare.caption", &[("count", &results[2].len())]);
    figure
}

fn controls(model: &Model) -> Controls {
    let is_band = model.loaded().recipe().is_some_and(|recipe| recipe.name() == Name::Band);
    let open = Button::new(words("compare.open-band"), Action::PickCode(CodeChoice::Construction(Name::Band)));
    Controls {
        tools: Vec::from_iter((!is_band && !model.state.view.locked).then(|| open.into())),
        ..Controls::default()
    }
}
