//! One or two lines y = ax + b, with a slider for each letter. It shows why a plane needs a field.

mod drawing;
mod settings;

use super::{
    controls::{Button, Control, Controls, Row, Slider},
    kind::PictureKind,
};
use crate::{
    model::Model,
    state::{Action, Picture},
    text::{fill, words},
};
use settings::Lines;
use std::rc::Rc;

pub const KIND: PictureKind = PictureKind {
    settings: Some(|| Rc::new(Lines::default())),
    controls,
    facts: &[("common_points", |model| Some(lines(model).common_points()?.len()))],
    ..PictureKind::new(Picture("lines"), |model, _, _| drawing::draw(lines(model)))
};

fn lines(model: &Model) -> &Lines {
    model.state.view.pictures.get()
}

fn controls(model: &Model) -> Controls {
    let lines = lines(model);
    let arithmetic = (!model.state.view.bare).then(|| arithmetic_row(lines));
    let rows = arithmetic.into_iter().chain((0..lines.slopes.len()).map(|line| line_row(lines, line)));
    Controls { rows: rows.collect(), finding: drawing::finding(lines), ..Controls::default() }
}

fn arithmetic_row(lines: &Lines) -> Row {
    let before = lines.clone();
    let modulus = Slider {
        label: words("lines.modulus"),
        letter: "",
        range: Lines::MODULI,
        value: lines.modulus,
        text: lines.modulus.to_string(),
        action: Rc::new(move |modulus| Action::adjust(Lines { modulus, ..before.clone() })),
    };
    let switch = lines.other_field().map(|_| Action::adjust(Lines { in_field: !lines.in_field, ..lines.clone() }));
    let field =
        Button { toggle: true, ..Button::new(words("lines.use-field"), switch).pressed(lines.field().is_some()) };
    let title = Control::Title { mark: "", text: fill("lines.size", &[("size", &lines.modulus)]) };
    Row { tint: None, controls: vec![title, Control::Slider(modulus), field.into()] }
}

fn line_row(lines: &Lines, line: usize) -> Row {
    let equation @ (a, b) = lines.equations()[line];
    let slider = |key, letter, value, list: fn(&mut Lines) -> &mut Vec<usize>| {
        let before = lines.clone();
        let action = move |number| {
            // The list is written out as it is on screen: one number for each line, within the modulus.
            let (slopes, intercepts) = before.equations().into_iter().unzip();
            let (mut shown, mut after) = (Lines { slopes, intercepts, ..before }, before.clone());
            list(&mut shown)[line] = number;
            list(&mut after).clone_from(list(&mut shown));
            Action::adjust(after)
        };
        let label = fill(key, &[("line", &(line + 1))]);
        Control::Slider(Slider {
            label,
            letter,
            range: 0..=lines.modulus - 1,
            value,
            text: lines.name(value),
            action: Rc::new(action),
        })
    };
    let controls = vec![
        Control::Title { mark: if line == 0 { "● " } else { "○ " }, text: drawing::equation(lines, equation) },
        slider("lines.dial.slopes", "a", a, |lines| &mut lines.slopes),
        slider("lines.dial.intercepts", "b", b, |lines| &mut lines.intercepts),
    ];
    Row { tint: Some(drawing::tint(lines, a)), controls }
}
