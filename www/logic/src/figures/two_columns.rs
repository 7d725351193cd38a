//! Items down the left, servers down the right, and a thread for each copy.

use super::{
    figure::Figure,
    path::{Path, Point, boxed, polyline},
    scene::Scene,
    shape::{ACCENT, BAD, Colour, INK, MUTED, PAPER},
};
use crate::{
    model::Model,
    state::{Action, HoverTarget},
    text::fill,
};
use batch_codes::{Code, Item, Server};

/// More items or servers than this cannot be read.
pub const LARGEST: usize = 31;
pub const RADIUS: i32 = 14;

pub struct TwoColumns<'a> {
    pub model: &'a Model,
    /// The x of the items and of the servers.
    pub columns: (i32, i32),
    pub top: i32,
}

/// The height that the longer side takes, if the code is small enough to be drawn.
pub fn height(code: &Code) -> Option<i32> {
    let rows = code.n().max(code.m());
    (rows <= LARGEST).then_some(rows as i32 * if rows > 8 { 29 } else { 38 })
}

/// Adds the layer that lights nodes and their threads, in each of these drawings.
pub fn highlight_layer(figure: &mut Figure, drawings: &[TwoColumns]) {
    let (mut copies, mut items, mut servers) = (Vec::new(), Vec::new(), Vec::new());
    for sides in drawings {
        let code = sides.model.code();
        for item in code.items() {
            items.push((item, sides.item(item)));
            copies.extend(code.column(item).iter().map(|server| (item, server, sides.thread(item, server))));
        }
        servers.extend(code.servers().map(|server| (server, sides.server(server))));
    }
    figure.highlight_layer(move |lit, figure| {
        let threads = copies.iter().filter(|copy| lit.items.contains(copy.0) || lit.servers.contains(copy.1));
        figure.path(threads.map(|copy| copy.2.clone()).collect()).stroke(ACCENT, 6.0).opacity(0.25);
        let items = items.iter().filter(|node| lit.items.contains(node.0)).map(|node| node.1);
        let servers = servers.iter().filter(|node| lit.servers.contains(node.0)).map(|node| node.1);
        let halos = items.chain(servers).map(|at| boxed(at, (RADIUS + 6, RADIUS + 5), 10));
        figure.path(halos.collect()).fill(ACCENT).opacity(0.3);
    });
}

impl TwoColumns<'_> {
    fn y(&self, index: usize, count: usize) -> i32 {
        self.top + height(self.model.code()).unwrap_or(0) * (2 * index as i32 + 1) / (2 * count as i32)
    }

    pub fn item(&self, item: Item) -> Point {
        (self.columns.0, self.y(item.index(), self.model.code().n()))
    }

    pub fn server(&self, server: Server) -> Point {
        (self.columns.1, self.y(server.index(), self.model.code().m()))
    }

    pub fn colour(&self, item: Item) -> Colour {
        self.model.loaded().bands.tint(item).colour()
    }

    pub fn thread(&self, item: Item, server: Server) -> Path {
        let (from, to) = (self.item(item), self.server(server));
        polyline(&[(from.0 + RADIUS, from.1), (to.0 - RADIUS, to.1)])
    }

    pub fn threads(&self, item: Item) -> Path {
        self.model.code().column(item).iter().map(|server| self.thread(item, server)).collect()
    }

    /// Buttons that select. The `stuck` ones are drawn as a warning.
    pub fn draw_items(&self, figure: &mut Figure, stuck: &[Item]) {
        let scene = Scene::of(self.model);
        for item in scene.code().items() {
            let chip = scene.chip(figure, item, self.item(item), (RADIUS, RADIUS), 15);
            chip.control(fill("sides.item", &[("item", &item)]), scene.selected(item), Action::Toggle(item));
            if stuck.contains(&item) {
                chip.fill(BAD).stroke(BAD, 1.2);
            }
        }
    }

    /// With an action, a server is a button that is pressed while it is off.
    pub fn draw_servers(&self, figure: &mut Figure, action: &dyn Fn(Server) -> Option<Action>) {
        for server in self.model.code().servers() {
            let ((x, y), off) = (self.server(server), self.model.batch().down.contains(server));
            let disc = figure
                .circle((x, y), RADIUS)
                .fill(PAPER)
                .stroke(if off { BAD } else { MUTED }, 1.3)
                .about(HoverTarget::Server(server));
            if let Some(action) = action(server) {
                disc.control(fill("sides.server", &[("server", &server)]), off, action);
            }
            figure.text((x, y), 15, &server).fill(if off { BAD } else { INK });
            let strike = if off { polyline(&[(x - 10, y + 10), (x + 10, y - 10)]) } else { Path::default() };
            figure.path(strike).stroke(BAD, 1.5);
        }
    }
}
