//! The key beside a board: every line by its number, class by class. It is also where a line is picked.

use super::{
    board::{Board, Look},
    figure::{BAD, CLEAR, Figure, PAPER, boxed, fitted, rounded},
    scene::{Moment, Scene, item_label},
    strokes,
};
use crate::state::{Action, Thing};
use batch_codes::Item;

pub struct Tray {
    pub left: i32,
    pub width: i32,
    /// The side of a chip, with its gap.
    pitch: i32,
    row_height: i32,
    /// The class of each row, if it has one, and its items.
    rows: Vec<(Option<usize>, Vec<Item>)>,
}

impl Tray {
    /// `None` where the lines are too many. The width depends on q alone, so that the board stays in place.
    pub fn of(board: &Board, left: i32, height: i32) -> Option<Self> {
        let (code, q, classes) = (board.code(), board.net.q, &board.code().layout().classes);
        let regular = classes.iter().all(|class| class.items.len() <= q)
            && classes.iter().map(|class| class.items.len()).sum::<usize>() == code.n();
        let rows: Vec<_> = match regular {
            true => classes.iter().enumerate().map(|(index, class)| (Some(index), class.items.clone())).collect(),
            false => Vec::from_iter(code.items()).chunks(q).map(|items| (None, items.to_vec())).collect(),
        };
        let pitch = match q {
            ..=3 => 34,
            4 | 5 => 27,
            _ => 20,
        };
        let row_height = (height / rows.len().max(q + 1) as i32).min(if regular { 80 } else { pitch + 8 });
        (q <= 9 && rows.len() <= 11).then_some(Self {
            left,
            width: (pitch * q as i32).max(102),
            pitch,
            row_height,
            rows,
        })
    }

    fn chips(&self) -> impl Iterator<Item = (Item, (i32, i32))> {
        let named = self.rows.iter().any(|row| row.0.is_some());
        let down = if named { self.pitch * 6 / 5 + 4 } else { self.pitch };
        (0..).zip(&self.rows).flat_map(move |(row, (_, items))| {
            let place = move |at: i32| (self.left + at * self.pitch + self.pitch / 2, self.top(row) + down);
            (0..).zip(items).map(move |(at, &item)| (item, place(at)))
        })
    }

    fn top(&self, row: i32) -> i32 {
        (self.row_height - self.pitch * 7 / 4).max(0) / 2 + row * self.row_height
    }

    pub fn draw(
        &self,
        figure: &mut Figure,
        board: &Board,
        scene: &Scene,
        moment: &Moment,
        action: impl Fn(Item) -> Action,
    ) {
        let (half, size) = (self.pitch / 2 - 1, self.pitch / 2);
        figure.layer();
        for (row, (class, items)) in (0..).zip(&self.rows) {
            let (Some(class), Some(&first)) = (*class, items.first()) else { continue };
            let (tint, top, size) = (scene.tint(first), self.top(row), size.min(13));
            let name = fitted(&scene.code().layout().classes[class].name, size, self.width + 14);
            let heading = figure.path(rounded((self.left, top), (self.width, size + 6), 0)).fill(CLEAR);
            heading.about(Thing::Class(class)).click(Action::ToggleClass(class));
            figure.text((self.left + 1, top + size / 2 + 1), size, &name).anchor("start").fill(tint.colour());
            if board.look == Look::Marks && board.net.q > 5 {
                strokes::sign(figure, &[(self.left + self.width - 10, top + 7)], 3, tint);
            } else {
                let (y, from) = (top + self.pitch * 7 / 10 - 1, if self.pitch > 20 { 2 } else { self.width / 2 });
                let y = if self.pitch > 20 { y } else { top + 7 };
                figure
                    .line(&[(self.left + from, y), (self.left + self.width - 2, y)])
                    .stroke(tint.colour(), "2")
                    .dash = tint.dash();
            }
        }
        figure.layer();
        for (item, at) in self.chips() {
            let (colour, selected) = (scene.colour(item), scene.selected(item));
            let chip = figure.path(boxed(at, (half, half - 1), 5)).fill(if selected { colour } else { PAPER });
            match moment.short.items.contains(item) {
                true => chip.stroke(BAD, "2.5"),
                false => chip.stroke(colour, "0.7"),
            };
            chip.about(Thing::Item(item)).control(item_label(scene.subject, item), selected, action(item));
            figure.text(at, size, &item).fill(if selected { PAPER } else { colour }).bold(selected);
        }
    }

    /// The outlines of these chips.
    pub fn outlines(&self, lit: impl Fn(Item) -> bool) -> String {
        self.chips()
            .filter(|chip| lit(chip.0))
            .map(|chip| boxed(chip.1, (self.pitch / 2 + 1, self.pitch / 2), 6))
            .collect()
    }
}
