//! A small picture of a matrix, or of its corner.

use super::{
    figure::Figure,
    path::dots,
    shape::{INK, WASH},
};
use crate::text::say;
use batch_codes::Code;

pub fn draw(code: &Code) -> Figure {
    let (columns, rows) = (code.n().min(54), code.m().min(28));
    let cell = (432 / columns).min(224 / rows).min(22) as i32;
    let mut figure = Figure::new(440, rows as i32 * cell + 4);
    figure.rounded((0, 0), (columns as i32 * cell + 4, rows as i32 * cell + 4), 4).fill(WASH);
    let cells = code.items().take(columns).flat_map(|item| code.servers().take(rows).map(move |server| (item, server)));
    let centre = |index: usize| index as i32 * cell + cell / 2 + 2;
    let mut copies = cells
        .filter(|&(item, server)| code.stores(item, server))
        .map(|(item, server)| (centre(item.index()), centre(server.index())));
    figure.path(dots(&mut copies)).stroke(INK, if cell > 14 { 8.0 } else { 4.0 });
    figure.caption = say(if (columns, rows) == (code.n(), code.m()) { "import.whole" } else { "import.corner" }, &[]);
    figure
}
