//! Items above and servers below, with a thread for each copy. The matching's chain of moves is a zigzag.

use super::kind::{PictureKind, Shortcut};
use crate::{
    figures::{
        arrows::{self, Arrow},
        figure::Figure,
        path::{Path, Point, boxed, cross, polyline},
        scene::{Annotations, Scene, item_label},
        shape::{ACCENT, BAD, INK, MUTED, PAPER},
    },
    state::{Action, Highlight, HoverTarget, Picture, bands::Tint},
    text::{fill, say, words},
};
use batch_codes::{Item, Server};
use std::rc::Rc;

pub const KIND: PictureKind = PictureKind {
    heading: Some("layout.picture"),
    shortcut: Shortcut::Always,
    ..PictureKind::new(Picture("graph"), |_, scene, notes| draw(scene, notes))
};

const ITEMS_Y: i32 = 52;
const SERVERS_Y: i32 = 300;
/// The most nodes in a row: with numbers of two digits, and with longer ones.
const MOST: (usize, usize) = (31, 10);
const MOST_ON_PHONE: usize = 20;

/// The nodes on show, and the threads between them.
struct Graph {
    items: Vec<(Item, Point)>,
    servers: Vec<(Server, Point)>,
    threads: Vec<(Item, Server, Path)>,
    /// Half the width and the height of a node.
    half: Point,
}

fn spread<T>(nodes: Vec<T>, width: i32, y: i32) -> Vec<(T, Point)> {
    let count = nodes.len() as i32;
    let pitch = (width * 10 / count.max(1)).min(900);
    (0..).zip(nodes).map(|(at, node)| (node, (width / 2 + (2 * at + 1 - count) * pitch / 20, y))).collect()
}

fn place<T: PartialEq>(nodes: &[(T, Point)], wanted: T) -> Option<Point> {
    nodes.iter().find(|node| node.0 == wanted).map(|node| node.1)
}

impl Graph {
    fn threads(&self, wanted: impl Fn(Item, Server) -> bool) -> Path {
        self.threads.iter().filter(|thread| wanted(thread.0, thread.1)).map(|thread| thread.2.clone()).collect()
    }

    fn shine(&self, lit: &Highlight, figure: &mut Figure) {
        figure
            .path(self.threads(|item, server| lit.items.contains(item) || lit.servers.contains(server)))
            .stroke(ACCENT, 2.5)
            .opacity(0.7);
        let items = self.items.iter().filter(|node| lit.items.contains(node.0)).map(|node| node.1);
        let servers = self.servers.iter().filter(|node| lit.servers.contains(node.0)).map(|node| node.1);
        let halos = items.chain(servers).map(|at| boxed(at, (self.half.0 + 7, self.half.1 + 7), 12));
        figure.path(halos.collect()).fill(ACCENT).opacity(0.3);
    }
}

pub fn draw(scene: &Scene, notes: &Annotations) -> Figure {
    let code = scene.code();
    let (side, narrow) = (code.n().max(code.m()), notes.compact);
    let (whole, long) = (side <= if narrow { MOST_ON_PHONE } else { MOST.0 }, side > 99);
    let most = if long {
        MOST.1
    } else if narrow {
        MOST_ON_PHONE
    } else {
        24
    };
    let (items, servers) = match whole {
        true => (code.items().collect(), code.servers().collect()),
        false => {
            let items = notes.busiest_items(scene, most / 2);
            let reads = notes.reads.iter().copied().filter(|read| items.contains(&read.0)).collect();
            let servers = Annotations { reads, short: Highlight::none(code), ..*notes }.busiest_servers(scene, most);
            (items, servers)
        }
    };
    let count = items.len().max(servers.len()) as i32;
    let width = if narrow {
        460
    } else if count > 12 {
        600
    } else {
        500
    };
    let radius = (width / count / 2 - if width / count < 30 { 1 } else { 4 }).min(21);
    let (size, half) = (if long { 12 } else { (radius + 3).clamp(12, 20) }, (radius, radius));
    let (items, servers) = (spread(items, width - 8, ITEMS_Y), spread(servers, width - 8, SERVERS_Y));
    let pairs = items.iter().flat_map(|item| servers.iter().map(move |server| (item, server)));
    let threads = pairs
        .filter(|(item, server)| code.stores(item.0, server.0))
        .map(|(item, server)| {
            (item.0, server.0, polyline(&[(item.1.0, ITEMS_Y + half.1), (server.1.0, SERVERS_Y - half.1)]))
        })
        .collect();
    let graph = Rc::new(Graph { items, servers, threads, half });

    let mut figure = Figure::new(width, SERVERS_Y + 52);
    figure.row = graph.items.len();
    figure.text((width / 2, 14), 16, &words("picture.items"));
    figure.text((width / 2, SERVERS_Y + 40), 16, &words("picture.servers"));
    figure.path(graph.threads(|_, _| true)).stroke(MUTED, 0.8).opacity(if graph.threads.len() > 60 {
        0.18
    } else {
        0.35
    });
    figure.layer();
    let is_strong = |item| if notes.has_shortage() { notes.short.items.contains(item) } else { scene.selected(item) };
    let is_read = |item, server| notes.reads.binary_search(&(item, server)).is_ok();
    for (tint, read) in [false, true].into_iter().flat_map(|read| Tint::all().map(move |tint| (tint, read))) {
        let path =
            graph.threads(|item, server| scene.tint(item) == tint && is_strong(item) && is_read(item, server) == read);
        if !path.is_empty() {
            let (width, opacity) = if read { (4.0, 1.0) } else { (1.3, 0.6) };
            let colour = if notes.has_shortage() { BAD } else { tint.colour() };
            let recedes = !notes.hops.is_empty() && !notes.stuck;
            figure.path(path).stroke(colour, width).opacity(if recedes { 0.25 } else { opacity });
        }
    }
    graph.shine(scene.marked, &mut figure);
    let lighted = graph.clone();
    figure.highlight_layer(move |lit, figure| lighted.shine(lit, figure));
    zigzag(&mut figure, &graph, notes);
    figure.layer();
    for &(item, at) in &graph.items {
        let chip = notes.chip(&mut figure, scene, item, at, half, size);
        chip.control(item_label(scene.loaded, item), scene.selected(item), Action::Toggle(item));
    }
    for &(server, at) in &graph.servers {
        let short = notes.short.servers.contains(server);
        let reached = short || scene.reached(server) && !notes.has_shortage();
        let colour = if short { BAD } else { INK };
        if let Some(read) = notes.reads.iter().find(|read| read.1 == server).filter(|_| radius > 10) {
            figure.path(boxed(at, (half.0 + 4, half.1 + 4), 30)).fill(PAPER).stroke(scene.colour(read.0), 2.2);
        }
        let node = figure.path(boxed(at, half, 30)).fill(if reached { colour } else { PAPER });
        node.stroke(if reached { colour } else { MUTED }, 1.2).about(HoverTarget::Server(server));
        figure.text(at, size, &server).fill(if reached { PAPER } else { INK });
        if scene.batch.down.contains(server) {
            figure.path(cross(at, radius)).stroke(BAD, 2.0);
        }
    }
    let key = match notes.hops {
        [_, ..] if !notes.stuck => "picture.graph-chain",
        _ if whole => "picture.graph",
        _ => "picture.graph-large",
    };
    figure.caption = say(key, &[("items", &graph.items.len()), ("servers", &graph.servers.len())]);
    if let Some(shortage) = notes.shortage().filter(|_| whole) {
        figure.caption = shortage;
    }
    let reads = notes
        .reads
        .iter()
        .take(MOST.0)
        .map(|(item, server)| fill("picture.copy", &[("item", item), ("server", server)]));
    if !notes.reads.is_empty() {
        figure.details = say("picture.graph-reads", &[("reads", &reads.collect::<Vec<_>>().join(". "))]);
    }
    figure
}

/// Down from each item to the server that it wants, and up from there to the item that was read there.
fn zigzag(figure: &mut Figure, graph: &Graph, notes: &Annotations) {
    let (mut down, mut up) = (Vec::new(), Path::default());
    let above = |server| place(&graph.servers, server).map(|(x, y)| (x, y - graph.half.1 - 2));
    for hop in notes.hops {
        let (Some((x, y)), Some(to)) = (place(&graph.items, hop.item), above(hop.to)) else { continue };
        let from = (x, y + graph.half.1 + 2);
        up += &hop.from.and_then(above).map(|held| polyline(&[held, from])).unwrap_or_default();
        down.push(Arrow::new(hop.number, from, to, 0, 1));
    }
    if !notes.stuck {
        figure.path(up).stroke(ACCENT, 3.5).dash(&[1, 7]);
    }
    arrows::draw(figure, &down, notes.stuck);
}
