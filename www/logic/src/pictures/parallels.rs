//! From an affine plane to a projective one: each class gets a point in which its lines meet, and a last line joins those.

use super::{
    controls::Controls,
    kind::PictureKind,
    stage::{stage, stepper},
};
use crate::{
    figures::{
        figure::Figure,
        placed_grid::{LineStyle, PlacedGrid},
        points_and_lines::{self, ItemsAs},
        scene::{Annotations, Scene},
        shape::{INK, MUTED, PAPER},
    },
    model::Model,
    state::{Picture, bands::Tint},
    text::say,
};
use batch_codes::builtin::Name;

pub const KIND: PictureKind = PictureKind {
    controls,
    ..PictureKind::new(Picture("parallels"), |model, scene, _| {
        draw(model, scene).unwrap_or_else(|| Figure::missing(say("parallels.unsuited", &[])))
    })
};

/// There is a stage for each class, and one for the line at infinity. In a larger plane the lines would tangle.
fn last_stage(model: &Model) -> Option<usize> {
    let q = model.loaded().recipe().filter(|recipe| recipe.name() == Name::Projective)?.q()?.get();
    (q <= 5).then_some(q + 2)
}

fn draw(model: &Model, scene: &Scene) -> Option<Figure> {
    let (last, code) = (last_stage(model)?, scene.code());
    let (now, classes) = (stage(model, last).unwrap_or(last), &code.layout().classes);
    let mut placed = points_and_lines::placed(scene, &Annotations::still(scene), ItemsAs::Lines)?;
    // The Fano plane's triangle does not show which lines were parallel.
    if placed.style == LineStyle::Fano {
        placed = PlacedGrid { style: LineStyle::Torus, ..placed };
    }
    let (affine, mut figure) =
        (PlacedGrid { infinite: 0, ..placed.clone() }, points_and_lines::backdrop(&placed, false));
    for (stage, class) in (1..).zip(classes).filter(|&(stage, class)| !class.special || stage <= now) {
        let grid = if stage <= now { &placed } else { &affine };
        for &line in &class.items {
            match stage == now {
                true => grid.strong(&mut figure, &grid.stroke(line), scene.tint(line)),
                false => grid.quiet(&mut figure, &grid.stroke(line), scene.tint(line)),
            }
        }
    }
    figure.layer();
    for (server, cell) in placed.grid.placed() {
        let class = code.row(server).iter().next().and_then(|line| scene.loaded.bands.class_of(line));
        match class.filter(|_| placed.grid.is_infinite(cell)) {
            Some(class) if class >= now => continue,
            Some(class) => figure.circle(placed.at(cell), 13).fill(Tint::of_class(class).colour()).stroke(INK, 1.5),
            None => figure.circle(placed.at(cell), 9).fill(PAPER).stroke(MUTED, 2.0),
        };
    }
    Some(Figure { caption: say("parallels.caption", &[]), ..figure })
}

fn controls(model: &Model) -> Controls {
    let Some(last) = last_stage(model) else { return Controls::default() };
    let now = stage(model, last).unwrap_or(last);
    let key = match now {
        0 => "parallels.none",
        _ if now == last => "parallels.all",
        _ => "parallels.some",
    };
    let finding = say(
        key,
        &[("met", &now), ("classes", &(last - 1)), ("points", &model.code().m()), ("lines", &model.code().n())],
    );
    let next = if now + 1 < last { "parallels.meet" } else { "parallels.join" };
    Controls { rows: vec![stepper(model, last, next)], finding, ..Controls::default() }
}
