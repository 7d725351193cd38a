//! The matrix's own rows as bars, against what counting says that they must hold.

use super::{
    figure::{Figure, WIDTH},
    path::{Path, rounded},
    shape::{ACCENT, Anchor, CLEAR, INK, MUTED, PAPER},
};
use crate::{
    state::HoverTarget,
    text::{Values, fill, say, words},
};
use batch_codes::{Code, Server, bounds::RowCount, ranges::describe};

const BASE: i32 = 96;
const TALLEST: usize = 64;
const SPAN: usize = WIDTH as usize - 8;

pub fn draw(code: &Code, count: &RowCount) -> Figure {
    let (rows, mut figure) = (count.loads(code), Figure::new(WIDTH, BASE + 40));
    let (m, most) = (code.m(), rows.loads.iter().copied().max().unwrap_or(0).max(1));
    let left = |index: usize| 4 + (index * SPAN / m) as i32;
    let height = |load: usize| (load * TALLEST / most) as i32;
    let (width, numbered) = ((SPAN / m).max(1) as i32, SPAN / m >= 17);
    let bar = |server: Server| {
        let tall = height(rows.loads[server.index()]);
        rounded((left(server.index()) + width / 8, BASE - tall), (width - width / 4, tall), 0)
    };
    // Where servers share a pixel, one stands for them all.
    figure.path(code.servers().step_by(m.div_ceil(SPAN)).map(bar).collect::<Path>()).fill(MUTED).opacity(0.55);
    figure.path(rows.servers.iter().map(bar).collect()).fill(ACCENT);
    // Each bar is a stack of its items.
    for load in (1..most).filter(|_| height(1) >= 5) {
        figure.line(&[(4, BASE - height(load)), (WIDTH - 4, BASE - height(load))]).stroke(PAPER, 1.0);
    }
    for (server, &load) in code.servers().zip(&rows.loads).filter(|_| numbered) {
        let middle = left(server.index()) + width / 2;
        figure.text((middle, BASE - height(load) - 9), 13, &load).fill(INK).bold(rows.servers.contains(server));
        // Numbers of two digits would touch under narrow bars.
        if width >= 24 || server.index() == 0 || server.index() % 5 == 4 {
            figure.text((middle, BASE + 11), 13, &server);
        }
        figure.rounded((left(server.index()), 20), (width, BASE), 0).fill(CLEAR).about(HoverTarget::Server(server));
    }
    figure.text((4, 8), 13, &words("rows.axis")).anchor(Anchor::Start);
    figure.text((WIDTH / 2, BASE + 30), 13, &fill("rows.total", &[("m", &m), ("storage", &code.storage())]));
    let values: Values =
        &[("servers", &describe(&rows.servers, 2)), ("held", &rows.items.count()), ("need", &count.items)];
    figure.caption = say(if count.servers == 1 { "rows.lightest" } else { "rows.lightest-pair" }, values);
    figure
}
