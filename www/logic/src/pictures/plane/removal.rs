//! A projective plane without one line, which is an affine plane, or without one point, which is a TD(q+1, q).

use crate::{
    figures::{
        figure::Figure,
        line_key::LineKey,
        path::circle,
        placed_grid::PlacedGrid,
        points_and_lines::{self, ItemsAs},
        scene::{Annotations, Scene},
        shape::{BAD, MUTED, Motion, PAPER},
    },
    model::Model,
    state::{
        Action, Highlight,
        bands::Tint,
        picture::{PictureSettings, Setting, ValueKind},
        refusal::one_of,
    },
    text::{Values, say},
};
use batch_codes::{Batch, Item, ServerSet};

/// What the picture of a projective plane leaves out.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Without {
    #[default]
    Nothing,
    Line,
    Point,
}

impl Without {
    fn name(self) -> &'static str {
        match self {
            Self::Nothing => "nothing",
            Self::Line => "line",
            Self::Point => "point",
        }
    }
}

impl PictureSettings for Without {
    const FIELDS: &[Setting<Self>] = &[Setting {
        key: "without",
        kind: ValueKind::Text,
        write: |without| (*without != Self::Nothing).then(|| without.name().into()),
        read: |without, text| {
            one_of("without", text, &[Self::Nothing, Self::Line, Self::Point], Self::name).map(|one| *without = one)
        },
    }];
}

/// The reader picks what goes. At first it is the line at infinity, or the last point on it.
pub fn draw(model: &Model, scene: &Scene, without: Without) -> Option<Figure> {
    let (code, pointer, none) = (scene.code(), &model.state.pointer, Highlight::none(scene.code()));
    let batch = Batch { items: none.items.clone(), ..scene.batch.clone() };
    let scene = Scene { batch: &batch, verdict: None, marked: &none, ..*scene };
    let notes =
        Annotations { tool: (without == Without::Point).then_some(model.state.tool()), ..Annotations::still(&scene) };
    let placed = points_and_lines::placed(&scene, &notes, ItemsAs::Lines)?;
    let (mut figure, q) = (points_and_lines::backdrop(&placed, false), placed.grid.q);
    let line_key = LineKey::of(&placed, figure.width, figure.height - 20);
    figure.width += line_key.as_ref().map_or(0, |line_key| line_key.width + 10);
    let last = *code.layout().groups.last()?.servers.last()?;
    let (gone, caption) = match without {
        Without::Line => {
            let line = pointer.picked_line.or(code.layout().classes.last()?.items.first().copied())?;
            without_line(&mut figure, &placed, line);
            let note = (q > 3).then(|| say("picture.without-line-colours", &[]));
            if let Some(line_key) = &line_key {
                line_key.draw(&mut figure, &placed, &scene, &Annotations::still(&scene), Action::PickLine);
                figure.path(line_key.cross(line)).stroke(BAD, 2.0);
            }
            (
                code.column(line).clone(),
                say("picture.without-line", &[("line", &line), ("q", &q)]).then(note.unwrap_or_default()),
            )
        }
        Without::Point | Without::Nothing => {
            let point = pointer.picked.last().copied().unwrap_or(last);
            without_lines(&mut figure, &placed, &code.row(point).iter().collect::<Vec<_>>());
            let values: Values = &[("point", &point), ("q", &q), ("more", &(q + 1))];
            (ServerSet::of(code.m(), [point]), say("picture.without-point", values))
        }
    };
    match placed.is_roomy() {
        true => placed.discs(&mut figure, &scene, &notes, None, &gone),
        false => placed.specks(&mut figure, &scene, &notes, &gone),
    }
    Some(Figure { caption, ..figure })
}

/// Lines that met on the removed one get one colour: they are now parallel. A large plane shows one such class.
fn without_line(figure: &mut Figure, placed: &PlacedGrid, line: Item) {
    let code = placed.code();
    for (class, point) in code.column(line).iter().enumerate() {
        let parallels: Vec<Item> = code.row(point).iter().filter(|&item| item != line).collect();
        if placed.grid.q > 3 {
            placed.colouring(figure, &parallels);
            break;
        }
        parallels.iter().for_each(|&item| placed.strong(figure, &placed.stroke(item), Tint::of_class(class)));
    }
    // The lines stop short of the points in which they met.
    figure.path(placed.points_of(line).map(|at| circle(at, placed.radius * 2)).collect()).fill(PAPER).opacity(0.9);
    figure.path(placed.stroke(line).path).stroke(BAD, 2.0).dash(&[1, 6]).opacity(0.7).motion(Motion::Leaves);
    if placed.grid.q <= 3 {
        placed.targets(figure, code.items(), Action::PickLine);
    }
}

/// The lines through the removed point become the groups, and the others the blocks.
fn without_lines(figure: &mut Figure, placed: &PlacedGrid, groups: &[Item]) {
    if placed.grid.q > 3 {
        return placed.colouring(figure, groups);
    }
    for &group in groups {
        figure.path(placed.stroke(group).path).stroke(Tint::SPECIAL.colour(), 22.0).opacity(0.25);
    }
    let blocks = placed.code().items().filter(|item| !groups.contains(item));
    figure.path(blocks.map(|item| placed.stroke(item).path).collect()).stroke(MUTED, 2.0);
}
