//! The copies of the selected items, counted twice: item by item, and server by server.

use super::kind::PictureKind;
use crate::{
    figures::{
        figure::Figure,
        path::dots,
        shape::{INK, MUTED},
        two_columns::{self, RADIUS, TwoColumns},
    },
    model::Model,
    state::{Action, Highlight, Picture},
    text::{fill, say, words},
};
use batch_codes::{Item, Server};

pub const KIND: PictureKind = PictureKind::new(Picture("copies"), |model, _, _| draw(model));

const TOP: i32 = 24;
/// The room for one copy in a tally.
const PITCH: i32 = 13;

fn draw(model: &Model) -> Figure {
    let (code, batch) = (model.code(), model.batch());
    let held = |server| batch.items.iter().filter(move |&item| code.stores(item, server));
    let total: usize = batch.items.iter().map(|item| code.column(item).count()).sum();
    let r = batch.items.count();
    let Some(height) = two_columns::height(code) else {
        return Figure::missing(say("sides.too-large", &[("most", &two_columns::LARGEST)]));
    };
    let most = model.loads.most();
    let longest =
        code.items().map(|item| code.column(item).count()).chain(code.rows().iter().map(|row| row.count())).max();
    let margin = 32 + PITCH * longest.unwrap_or(0).max(4) as i32;
    let sides = TwoColumns { model, columns: (margin, margin + 180), top: TOP };
    let mut figure = Figure::new(2 * margin + 180, TOP + height + 28);

    two_columns::highlight_layer(&mut figure, std::slice::from_ref(&sides));
    figure.text((sides.columns.0, 10), 15, &words("sides.items"));
    figure.text((sides.columns.1, 10), 15, &words("sides.servers"));
    let resting = code.avoiding(&batch.down).without(&batch.items);
    figure.path(resting.iter().map(|item| sides.threads(item)).collect()).stroke(MUTED, 1.0).opacity(0.25);
    for item in batch.items.iter() {
        let (colour, (x, y)) = (sides.colour(item), sides.item(item));
        figure.path(sides.threads(item)).stroke(colour, 1.5);
        let own = (1..=code.column(item).count() as i32).map(|place| (x - RADIUS - place * PITCH, y));
        let place = |server| held(server).take_while(|&other: &Item| other <= item).count() as i32;
        let there = code.column(item).iter().map(|server| (sides.server(server), place(server)));
        let there = there.map(|((x, y), place)| (x + RADIUS + place * PITCH, y));
        figure.path(dots(&mut own.chain(there))).stroke(colour, 10.0);
    }
    let count = fill("copies.count", &[("r", &r), ("total", &total), ("union", &code.union(&batch.items).count())]);
    figure.text((margin + 90, TOP + height + 16), 16, &count).fill(INK);
    figure.layer();

    sides.draw_items(&mut figure, &[]);
    sides.draw_servers(&mut figure, &|server: Server| {
        let mut servers = batch.down.clone();
        servers.toggle(server);
        Some(Action::ShowCase(Highlight { items: code.avoiding(&servers), servers }))
    });
    figure.caption = say("copies.caption", &[("r", &r), ("total", &total), ("most", &most)]);
    figure
}
