//! One batch served twice: by the first free server, and by moving other items along.

use super::kind::PictureKind;
use crate::{
    figures::{
        figure::{Figure, WIDTH},
        shape::{BAD, INK, MUTED},
        two_columns::{self, RADIUS, TwoColumns},
    },
    model::Model,
    state::Picture,
    text::{fill, say, words},
};
use batch_codes::Item;

pub const KIND: PictureKind = PictureKind {
    facts: &[("stuck", |model| Some(model.batch().first_free(model.code(), model.order.clone()).stuck.len()))],
    ..PictureKind::new(Picture("first-free"), |model, _, _| draw(model))
};

const TOP: i32 = 46;

fn draw(model: &Model) -> Figure {
    let (code, batch) = (model.code(), model.batch());
    let simple = batch.first_free(code, model.order.iter().copied()).reads;
    let best: Vec<_> = model.verdict.reads().collect();
    let r = batch.items.count();
    let caption = say("first-free.caption", &[("r", &r), ("simple", &simple.len()), ("best", &best.len())]);
    let Some(height) = two_columns::height(code) else {
        return Figure::missing(caption.then(say("sides.too-large", &[("most", &two_columns::LARGEST)])));
    };
    let mut figure = Figure { caption, ..Figure::new(WIDTH, TOP + height + 28) };
    let halves =
        [WIDTH / 4, WIDTH * 3 / 4].map(|middle| TwoColumns { model, columns: (middle - 60, middle + 60), top: TOP });
    two_columns::highlight_layer(&mut figure, &halves);
    for (sides, (title, reads)) in halves.iter().zip([("first-free.simple", simple), ("first-free.best", best)]) {
        let middle = (sides.columns.0 + sides.columns.1) / 2;
        let stuck: Vec<Item> = batch.items.iter().filter(|&item| reads.iter().all(|read| read.0 != item)).collect();
        figure.text((middle, 10), 17, &words(title)).fill(INK).bold(true);
        figure.text((sides.columns.0, 36), 14, &words("sides.items"));
        figure.text((sides.columns.1, 36), 14, &words("sides.servers"));
        figure.path(code.items().map(|item| sides.threads(item)).collect()).stroke(MUTED, 1.0).opacity(0.45);
        figure.path(stuck.iter().map(|&item| sides.threads(item)).collect()).stroke(BAD, 2.0).dash(&[4, 5]);
        for &(item, server) in &reads {
            figure.path(sides.thread(item, server)).stroke(sides.colour(item), 4.0);
        }
        for (x, y) in stuck.iter().map(|&item| sides.item(item)) {
            figure.text((x - RADIUS - 12, y), 17, &"✗").fill(BAD);
        }
        let count = fill("first-free.count", &[("reads", &reads.len()), ("r", &r)]);
        figure.text((middle, TOP + height + 15), 16, &count).fill(if stuck.is_empty() { INK } else { BAD });
        figure.layer();
        sides.draw_items(&mut figure, &stuck);
        sides.draw_servers(&mut figure, &|_| None);
        figure.layer();
    }
    figure
}
