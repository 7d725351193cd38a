//! Servers as shelves of items, with the reads of the batch.

use super::kind::{PictureKind, Shortcut};
use crate::{
    figures::{
        arrows,
        figure::{Figure, fitted},
        path::{Point, boxed},
        scene::{Annotations, Scene, first_distinct},
        shape::{ACCENT, Anchor, BAD, CLEAR, INK, MUTED},
    },
    state::{Action, Highlight, HoverTarget, Picture},
    text::{Values, fill, say},
};
use batch_codes::{Item, Server};

pub const KIND: PictureKind = PictureKind {
    heading: Some("layout.picture"),
    shortcut: Shortcut::WithoutGroups,
    ..PictureKind::new(Picture::SHELVES, |_, scene, notes| draw(scene, notes))
};

const ROOM: Point = (600, 370);
const ROOM_ON_PHONE: Point = (460, 440);
/// The least distance from one copy to the next at which their numbers can be read.
const TIGHTEST: i32 = 24;
/// What a large code shows.
const FEW_SHELVES: usize = 7;
const FEW_COPIES: usize = 10;
const FEW_COPIES_ON_PHONE: usize = 7;

/// How the shelves stand.
struct ShelfLayout {
    across: i32,
    down: i32,
    /// From one copy to the next.
    pitch: i32,
    /// The room for a server's name.
    label: i32,
    /// Of a shelf with its name.
    width: i32,
}

impl ShelfLayout {
    /// The arrangement with the largest copies.
    fn of(shelves: usize, longest: usize, room: Point) -> Self {
        let arrange = |across: i32| {
            let (down, longest) = ((shelves as i32 + across - 1) / across, longest.max(1) as i32);
            let label = if across == 1 { 112 } else { 36 };
            let pitch = ((room.0 / across - label - 10) / longest).min(room.1 * 3 / (4 * down)).min(62);
            Self { across, down, pitch, label, width: label + pitch * longest + 14 }
        };
        let fewest_columns = (1..=3).rev().map(arrange).max_by_key(|layout| layout.pitch.min(36));
        fewest_columns.unwrap_or_else(|| arrange(1))
    }

    fn row_height(&self) -> i32 {
        self.pitch * 4 / 3
    }
}

/// The shelves to show, each with the copies that fit on it and the number of those that do not.
fn stock(scene: &Scene, notes: &Annotations, whole: bool) -> Vec<(Server, Vec<Item>, usize)> {
    let code = scene.code();
    let few = if notes.compact { FEW_COPIES_ON_PHONE } else { FEW_COPIES };
    let shelf = |server: Server| {
        let all = code.row(server);
        if whole || all.count() <= few {
            return (server, all.iter().collect(), 0);
        }
        let reads = notes.reads.iter().filter(|read| read.1 == server).map(|read| read.0);
        let told = notes.hops.iter().map(|hop| hop.item).chain(reads).filter(|&item| all.contains(item));
        let selected = all.iter().filter(|&item| scene.selected(item));
        let items = first_distinct(told.chain(selected).chain(all.iter()), few - 1);
        (server, items, all.count() + 1 - few)
    };
    let servers = if whole { code.servers().collect() } else { notes.busiest_servers(scene, FEW_SHELVES) };
    servers.into_iter().map(shelf).collect()
}

fn draw(scene: &Scene, notes: &Annotations) -> Figure {
    let (code, room) = (scene.code(), if notes.compact { ROOM_ON_PHONE } else { ROOM });
    let longest = || code.rows().iter().map(|row| row.count()).max().unwrap_or(0);
    let whole = code.m() <= 33
        && ShelfLayout::of(code.m(), longest(), room).pitch >= TIGHTEST + if code.n() > 99 { 8 } else { 0 };
    let stock = stock(scene, notes, whole);
    let longest = stock.iter().map(|(_, items, hidden)| items.len() + usize::from(*hidden > 0)).max().unwrap_or(0);
    let mut layout = ShelfLayout::of(stock.len(), longest, room);
    let (pitch, tall) = (layout.pitch, layout.pitch * 2 / 5);
    // Numbers of three or four digits need wider boxes.
    let step = pitch.max(if code.n() > 99 { 48 } else { 0 });
    layout.width += (step - pitch) * longest as i32;
    let (half, size) = ((step * 2 / 5, tall), (pitch / 2).clamp(12, if code.n() > 99 { 14 } else { 26 }));
    let margin = (380 - layout.across * layout.width).max(0) / 2;
    let mut figure = Figure::new(layout.across * layout.width + 2 * margin, layout.down * layout.row_height() + 12);
    figure.row = longest.max(1);
    let (mut copies, mut planks) = (Vec::new(), Vec::new());
    for (slot, (server, items, hidden)) in (0..).zip(&stock) {
        let left = margin + slot / layout.down * layout.width;
        let y = slot % layout.down * layout.row_height() + pitch * 2 / 3 + 6;
        let place = |at: i32| (left + layout.label + 2 + at * step + step / 2, y);
        let (short, off) = (notes.short.servers.contains(*server), scene.batch.down.contains(*server));
        let colour = if short { BAD } else { MUTED };
        let floor = y + tall + 6;
        let right = left + layout.width - 8;
        let outline =
            boxed((left + layout.width / 2 - 2, y + 1), (layout.width / 2 - 2, layout.row_height() / 2 - 1), 6);
        figure
            .path(outline.clone())
            .fill(if short { BAD } else { CLEAR })
            .opacity(0.1)
            .about(HoverTarget::Server(*server));
        figure
            .line(&[
                (left + layout.label - 2, floor - tall / 2),
                (left + layout.label - 2, floor),
                (right, floor),
                (right, floor - tall / 2),
            ])
            .stroke(colour, 2.5);
        let name = match scene.loaded.server_name(*server) {
            name if layout.across == 1 && name == server.to_string() => fill("picture.server", &[("server", &name)]),
            name if layout.across == 1 => name,
            _ => server.to_string(),
        };
        let name_size = if name.chars().count() > 9 { 14 } else { size.clamp(14, 20) };
        figure
            .text((left + layout.label - 10, y + 2), name_size, &fitted(&name, name_size, 100))
            .anchor(Anchor::End)
            .fill(if short { BAD } else { INK })
            .bold(short);
        if *hidden > 0 {
            figure.text(place(items.len() as i32), size, &format!("+{hidden}"));
        }
        copies.extend((0..).zip(items).map(|(at, &item)| (item, *server, place(at))));
        planks.push((*server, outline, off.then_some([(left + 6, y), (right, y)])));
    }
    let shine = {
        let (copies, planks) = (copies.clone(), planks.clone());
        move |lit: &Highlight, figure: &mut Figure| {
            let boxes = copies
                .iter()
                .filter(|copy| lit.items.contains(copy.0))
                .map(|copy| boxed(copy.2, (half.0 + 6, tall + 6), 9));
            figure.path(boxes.collect()).fill(ACCENT).opacity(0.3);
            figure
                .path(
                    planks.iter().filter(|plank| lit.servers.contains(plank.0)).map(|plank| plank.1.clone()).collect(),
                )
                .stroke(ACCENT, 2.0);
        }
    };
    shine(scene.marked, &mut figure);
    figure.highlight_layer(shine);
    let is_read = |item: Item, server: Server| notes.reads.binary_search(&(item, server)).is_ok();
    let rings =
        copies.iter().filter(|copy| is_read(copy.0, copy.1)).map(|copy| boxed(copy.2, (half.0 + 3, tall + 3), 8));
    figure.path(rings.collect()).stroke(INK, if pitch > 40 { 2.6 } else { 1.8 });
    figure.layer();
    for &(item, server, at) in &copies {
        let read = is_read(item, server);
        let label =
            fill(if read { "picture.copy-read" } else { "picture.copy" }, &[("item", &item), ("server", &server)]);
        let copy = notes.chip(&mut figure, scene, item, at, (half.0 - 1, tall - 1), size);
        copy.control(label, scene.selected(item), Action::Toggle(item));
        if scene.batch.down.contains(server) {
            copy.opacity(0.4);
        }
    }
    figure.layer();
    for ends in planks.iter().filter_map(|plank| plank.2) {
        figure.line(&ends).stroke(BAD, 2.5);
    }
    let place = |item, server| copies.iter().find(|copy| (copy.0, copy.1) == (item, server)).map(|copy| copy.2);
    let obstacles: Vec<Point> = copies.iter().map(|copy| copy.2).collect();
    arrows::draw(&mut figure, &arrows::chain(notes, tall + 5, &obstacles, place), notes.stuck);
    let values: Values =
        &[("reads", &notes.reads.len()), ("r", &scene.batch.items.count()), ("shown", &stock.len()), ("m", &code.m())];
    figure.caption = say(if whole { "picture.shelves" } else { "picture.shelves-large" }, values);
    if let Some(shortage) = notes.shortage() {
        figure.caption = figure.caption.then(shortage);
    } else if !scene.batch.items.is_empty() {
        figure.caption = figure.caption.then(say("picture.shelves-read", values));
    }
    figure
}
