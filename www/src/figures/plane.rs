//! Points and lines. The plane and the transversal design are this one picture with two looks, so their points agree.

use super::{
    arrows,
    board::{BEYOND, Board, Look},
    change::Change,
    figure::{ACCENT, BAD, CLEAR, Figure, INK, MUTED, Point, RULE, WASH, boxed, dots, fitted},
    net::Net,
    points::Shading,
    scene::{Moment, Scene, equation},
    tray::Tray,
};
use crate::{
    state::{Action, Spot, Thing, Tool},
    text::{Prose, fill, say},
};
use batch_codes::{Item, ranges};
use std::rc::Rc;

const SIDE: i32 = 320;
const CENTRE: Point = (208, 174);
const HEIGHT: i32 = 386;
/// Where the board ends, without a column at infinity.
const RIGHT: i32 = 392;

/// The board of a scene. It keeps room for the points at infinity of a code that has just left.
pub fn board(scene: &Scene, moment: &Moment, blocks: bool) -> Option<Board> {
    let net = Net::of(scene.subject)?;
    let before = moment.previous.filter(|_| !blocks).and_then(|before| Net::of(before));
    let infinite = net.infinite.max(before.map_or(0, |before| before.infinite));
    let (look, infinite) = match blocks {
        false => (Board::plane_look(scene.code(), &net, infinite), if infinite > 0 { net.q + 1 } else { 0 }),
        true if infinite > 0 || net.field.is_none() || net.group_columns.len() + 1 < net.q => (Look::Spread, infinite),
        true => (Look::Blocks, 0),
    };
    Some(Board::new(scene.subject, Rc::new(net), look, CENTRE, SIDE, infinite))
}

/// A figure with the board's axes or groups, and where its tray would start.
pub fn backdrop(board: &Board, live: bool) -> Figure {
    let (net, reach) = (&board.net, board.reach());
    let beyond = board.infinite > 0 && matches!(board.look, Look::Torus | Look::Marks);
    let mut figure = Figure::new(
        RIGHT + if beyond { BEYOND + 16 } else { 0 } + if board.look == Look::Horizon { 20 } else { 0 },
        HEIGHT,
    );
    figure.row = net.group_columns.len();
    if matches!(board.look, Look::Fano | Look::Horizon) {
        return figure;
    }
    if board.look == Look::Torus || !board.is_roomy() && !board.has_groups() {
        figure.path(boxed(CENTRE, (reach, reach), 0)).stroke(RULE, "1.2");
    }
    let (names, below) = (net.names(), CENTRE.1 + SIDE / 2 + 14);
    let (size, every) = (if net.q <= 5 { 15 } else { 12 }, (23 / board.step + 1) as usize);
    for (group, &column) in net.group_columns.iter().enumerate() {
        let top = if net.is_infinite((column, 0)) { board.infinite } else { net.q };
        let (bottom, top) = (board.at((column, 0)), board.at((column, top - 1)));
        if board.has_groups() && net.columns <= 16 {
            let capsule = figure.path(board.capsule(bottom, top, 9)).fill(WASH).stroke(RULE, "1");
            capsule.about = live.then_some(Thing::Group(group));
        }
        if net.is_infinite((column, 0)) && net.field.is_some() {
            figure.text((bottom.0, below), size, &'∞');
        } else if column % every == 0 && (net.field.is_some() || board.has_groups()) {
            let name = names.get(column).cloned().unwrap_or_else(|| (column + 1).to_string());
            let key = if net.field.is_some() { "picture.axis-x" } else { "picture.axis-group" };
            let wide = board.step >= 60 && net.group_columns.len() <= 5;
            figure.text((bottom.0, below), size, &if wide { fill(key, &[("name", &name)]) } else { name });
        }
    }
    if net.field.is_some() {
        for row in (0..net.q).step_by(every) {
            let name =
                if board.step >= 60 { fill("picture.axis-y", &[("name", &names[row])]) } else { names[row].clone() };
            figure.text((CENTRE.0 - SIDE / 2 - 4, board.at((0, row)).1), size.min(14), &name).anchor("end");
        }
    }
    // The points of the plane that this code leaves out.
    if board.look != Look::Spread && net.field.is_some() && board.is_roomy() {
        let cells = (0..net.q * net.q).map(|at| (at / net.q, at % net.q));
        let mut absent = cells.filter(|&cell| net.placed().all(|placed| placed.1 != cell)).map(|cell| board.at(cell));
        figure.path(dots(&mut absent)).stroke(RULE, "6");
    }
    figure
}

/// The plane with nothing going on in it. Without a tool, it takes no clicks.
pub fn draw(scene: &Scene, tool: Option<Tool>) -> Figure {
    picture(scene, &Moment { tool, ..Moment::still(scene) }, false)
}

pub fn picture(scene: &Scene, moment: &Moment, blocks: bool) -> Figure {
    let Some(board) = board(scene, moment, blocks) else { return Figure::missing(say("picture.no-groups", &[])) };
    let (live, pointed) = (moment.tool.is_some(), scene.pointed());
    let action = |item| if moment.tool == Some(Tool::Parallel) { Action::PickLine(item) } else { Action::Toggle(item) };
    let mut figure = backdrop(&board, live);
    let tray = Tray::of(&board, figure.width, HEIGHT - 20).filter(|_| live);
    let (r, marks) = (scene.batch.items.count(), board.look == Look::Marks);
    let shading = (r > board.readable() || !board.is_roomy()).then(|| Shading::of(scene));
    if board.shows_all() {
        board.faint(&mut figure, scene.code().items());
    }
    if live && board.shows_all() && board.net.q <= 5 {
        board.targets(&mut figure, action);
    }
    figure.layer();
    if let Some(shading) = shading.as_ref().filter(|_| !board.is_roomy()) {
        board.squares(&mut figure, shading);
    }
    let change = moment.previous.and_then(|before| Change::between(before, scene.subject));
    change.iter().for_each(|change| change.draw(&mut figure, &board));

    // The line or two in focus always show. The others do while they can be told apart.
    let focus: Vec<Item> =
        if pointed.items.is_empty() { moment.focus.into_iter().collect() } else { pointed.items.iter().collect() };
    let mut shown: Vec<Item> =
        scene.batch.items.iter().filter(|item| r <= board.readable() && !focus.contains(item)).collect();
    shown.extend(focus.iter().take(board.readable().max(2)));
    shown.sort_unstable();
    let joined = |item: &Item| board.net.q <= 32 && (!marks || focus.len() <= 2 && focus.contains(item));
    let strokes: Vec<_> = shown.iter().copied().filter(joined).map(|item| (item, board.stroke(item))).collect();
    figure.layer();
    for (item, stroke) in &strokes {
        if pointed.items.contains(*item) {
            board.glow(&mut figure, stroke.path.clone(), ACCENT);
        } else if moment.short.items.contains(*item) && r > moment.short.items.count() {
            board.glow(&mut figure, stroke.path.clone(), BAD);
        }
        board.strong(&mut figure, stroke, scene.tint(*item));
        if live && !board.shows_all() {
            figure.path(stroke.path.clone()).stroke(CLEAR, "10").about(Thing::Item(*item)).click(action(*item));
        }
    }
    for &item in shown.iter().filter(|_| !board.is_roomy()) {
        figure
            .path(dots(&mut board.points_of(item)))
            .stroke(scene.colour(item), if board.step < 12 { "4" } else { "8" });
    }
    board.halos(&mut figure, &pointed.servers);
    let tray = tray.map(Rc::new);
    if live {
        let (board, tray, focus) = (board.clone(), tray.clone(), focus.last().copied().filter(|_| focus.len() <= 2));
        figure.light(move |lit, figure| light(figure, &board, tray.as_deref(), lit, focus));
    }
    figure.layer();
    if board.is_roomy() {
        board.rings(&mut figure, moment);
        board.discs(&mut figure, scene, moment, shading.as_ref(), &scene.batch.down);
    } else {
        board.specks(&mut figure, scene, moment, &scene.batch.down);
    }
    figure.layer();
    match marks && board.is_roomy() {
        true => shown.iter().for_each(|&item| board.marks(&mut figure, item)),
        false => board.tags(&mut figure, &strokes),
    }
    arrows::story(&mut figure, moment, board.radius + 5, (-2, -3), |_, server| board.point(server));
    if let Some(tray) = tray {
        tray.draw(&mut figure, &board, scene, moment, action);
        figure.width += tray.width + 10;
    }
    let shaded = shading.filter(|_| r > board.readable());
    figure.caption = change.map_or_else(|| caption(&board, shaded), |change| change.sentence());
    figure.details = scene.summary();
    figure
}

/// What is lit, and under the board the equation of the line or the place of the point.
fn light(figure: &mut Figure, board: &Board, tray: Option<&Tray>, lit: &Spot, focus: Option<Item>) {
    let (code, bands) = (board.code(), &board.subject.bands);
    let lit = Spot::of(code, lit.items.iter(), lit.servers.iter());
    let items: Vec<Item> = lit.items.iter().collect();
    if items.len() > 2 && (board.look == Look::Marks || board.net.q > 7) {
        board.colouring(figure, &items);
    } else {
        for &item in items.iter().take(16) {
            let (stroke, tint) = (board.stroke(item), bands.tint(item));
            if board.net.q <= 32 {
                board.glow(figure, stroke.path.clone(), tint.colour());
                board.strong(figure, &stroke, tint);
            }
            if items.len() <= 2 {
                board.halos(figure, code.column(item));
            }
        }
    }
    board.halos(figure, &lit.servers);
    let server = lit.servers.iter().next().filter(|_| lit.servers.count() == 1);
    if let Some(tray) = tray {
        let through = |item| lit.items.contains(item) || server.is_some_and(|server| code.stores(item, server));
        figure.path(tray.outlines(through)).stroke(ACCENT, "2.5");
    }
    let (words, colour) = match (server, if let [item] = items[..] { Some(item) } else { focus }) {
        (Some(server), _) => (board.point_label(server), INK),
        (_, Some(item)) => {
            let (name, points) = (board.subject.item_name(item), ranges::describe(code.column(item), 9));
            let words = match equation(&board.subject, item) {
                Some(equation) => fill("picture.line", &[("item", &name), ("equation", &equation)]),
                None => fill("picture.line-through", &[("item", &name), ("points", &points)]),
            };
            (words, bands.tint(item).colour())
        }
        _ => (String::new(), MUTED),
    };
    figure.text((CENTRE.0, HEIGHT - 12), 17, &fitted(&words, 17, 400)).fill(colour).bold(true);
}

fn caption(board: &Board, shading: Option<Shading>) -> Prose {
    let (code, net) = (board.code(), &board.net);
    if let Some(shading) = shading {
        return say("picture.shaded", &[("most", &shading.most)]);
    }
    let key = match board.look {
        Look::Fano if code.n() == 7 => "picture.plane-fano",
        Look::Horizon if code.n() == 13 => "picture.plane-horizon",
        Look::Textbook if net.q == 3 => "picture.plane-three",
        Look::Fano | Look::Horizon | Look::Textbook => "picture.plane",
        _ if !board.is_roomy() && board.readable() == 0 => "picture.plane-large",
        Look::Torus => "picture.plane-wraps",
        Look::Marks => "picture.plane-marks",
        Look::Blocks | Look::Spread => {
            let columns = |item| net.cells_of(code, item).into_iter().map(|cell| cell.0).collect::<Vec<_>>();
            let transversal =
                |columns: &Vec<usize>| columns.len() == net.group_columns.len() && columns.is_sorted_by(|a, b| a < b);
            let others: Vec<_> = code.items().map(columns).filter(|columns| !transversal(columns)).collect();
            match others.iter().all(|columns| columns.first() == columns.last()) {
                _ if others.is_empty() => "picture.td",
                true => "picture.td-with-groups",
                false => "picture.td-paths",
            }
        }
    };
    say(key, &[("q", &net.q), ("groups", &net.group_columns.len())])
}
