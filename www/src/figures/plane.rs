//! Points and lines. The plane and the transversal design are this one picture with two looks, so their points agree.

use super::{
    arrows::{self, Arrow},
    board::{BEYOND, Board, Look},
    cast::Cast,
    change::Change,
    figure::{Figure, Point, RULE, WASH, boxed, dots},
    light,
    net::Net,
    points::Shading,
    scene::{Moment, Scene},
    tray::Tray,
};
use crate::{
    state::{Action, Thing, Tool},
    text::{Prose, fill, say, words},
};
use batch_codes::Item;
use std::rc::Rc;

const SIDE: i32 = 320;
const CENTRE: Point = (212, 174);
const HEIGHT: i32 = 386;
/// Where the board ends, without a column at infinity.
const RIGHT: i32 = 396;

/// What the items of a picture are taken to be.
#[derive(Clone, Copy)]
pub enum Reading {
    /// Lines of a plane.
    Lines,
    /// Paths across groups.
    Blocks,
}

/// The board of a scene. It keeps room for the points at infinity of a code that has just left.
pub fn board(scene: &Scene, moment: &Moment, reading: Reading) -> Option<Board> {
    let net = Net::of(scene.subject)?;
    let infinite = net.infinite.max(moment.previous.and_then(|before| Net::of(before)).map_or(0, |net| net.infinite));
    let (look, infinite) = match reading {
        Reading::Lines => (Board::plane_look(scene.code(), &net, infinite), if infinite > 0 { net.q + 1 } else { 0 }),
        Reading::Blocks if net.field.is_none() || net.group_columns.len() + 1 < net.q => (Look::Spread, net.infinite),
        Reading::Blocks => (Look::Blocks, infinite),
    };
    Some(Board::new(scene.subject, Rc::new(net), look, CENTRE, SIDE, infinite))
}

/// A figure with the board's axes or groups. Its width is where a tray would start.
pub fn backdrop(board: &Board, live: bool) -> Figure {
    let (net, reach) = (&board.net, board.reach());
    let beyond = match board.look {
        Look::Torus | Look::Marks | Look::Blocks if board.infinite > 0 => BEYOND + 16,
        Look::Horizon | Look::Fano => 20,
        _ => 0,
    };
    let mut figure = Figure::new(RIGHT + beyond, HEIGHT);
    figure.row = net.group_columns.len();
    if matches!(board.look, Look::Fano | Look::Horizon) {
        return figure;
    }
    if board.look == Look::Torus || !board.is_roomy() && !board.has_groups() {
        figure.path(boxed(CENTRE, (reach, reach), 0)).stroke(RULE, "1.2");
    }
    let (names, below) = (net.names(), CENTRE.1 + SIDE / 2 + 14);
    let (across, up) = match net.q {
        ..=3 => (17, 16),
        4 | 5 => (15, 14),
        _ => (12, 12),
    };
    let every = (23 / board.step + 1) as usize;
    for (group, &column) in net.group_columns.iter().enumerate() {
        let top = if net.is_infinite((column, 0)) { board.infinite } else { net.q };
        let (bottom, top) = (board.at((column, 0)), board.at((column, top - 1)));
        if board.has_groups() && net.columns <= 16 {
            let capsule = figure.path(board.capsule(bottom, top, 9)).fill(WASH).stroke(RULE, "1");
            capsule.about = live.then_some(Thing::Group(group));
        }
        if net.is_infinite((column, 0)) && net.field.is_some() {
            figure.text((bottom.0, below), across, &'∞');
        } else if column % every == 0 && (net.field.is_some() || board.has_groups()) {
            let name = names.get(column).cloned().unwrap_or_else(|| (column + 1).to_string());
            let key = if net.field.is_some() { "picture.axis-x" } else { "picture.axis-group" };
            let wide = board.step >= 60 && net.group_columns.len() <= if net.field.is_some() { 6 } else { 4 };
            figure.text((bottom.0, below), across, &if wide { fill(key, &[("name", &name)]) } else { name });
        }
    }
    if net.field.is_some() {
        for row in (0..net.q).step_by(every) {
            let name =
                if board.step >= 60 { fill("picture.axis-y", &[("name", &names[row])]) } else { names[row].clone() };
            figure.text((CENTRE.0 - SIDE / 2 - 4, board.at((0, row)).1), up, &name).anchor("end");
        }
    }
    // The points of the plane that this code leaves out.
    if board.look != Look::Spread && net.field.is_some() && board.is_roomy() {
        let cells = (0..net.q * net.q).map(|at| (at / net.q, at % net.q));
        let mut absent = cells.filter(|&cell| net.placed().all(|placed| placed.1 != cell)).map(|cell| board.at(cell));
        figure.path(dots(&mut absent)).stroke(RULE, "6");
        for column in (0..net.q).filter(|column| !net.group_columns.contains(column) && board.step >= 60) {
            figure.text((board.at((column, 0)).0, below), up, &words("picture.axis-absent"));
        }
    }
    figure
}

pub fn picture(scene: &Scene, moment: &Moment, reading: Reading) -> Figure {
    let Some(board) = board(scene, moment, reading) else { return Figure::missing(say("picture.no-groups", &[])) };
    let (live, crowded) = (moment.tool.is_some(), scene.batch.items.count() > board.readable());
    let action = |item| if moment.tool == Some(Tool::Parallel) { Action::PickLine(item) } else { Action::Toggle(item) };
    let shading = crowded.then(|| Shading::of(scene));
    let change = moment.previous.and_then(|before| Change::between(before, scene.subject));
    let obstacles: Vec<Point> =
        board.net.placed().take_while(|_| board.is_roomy()).map(|placed| board.at(placed.1)).collect();
    let arrows = arrows::story(moment, board.radius + 5, &obstacles, |_, server| board.point(server));
    let mut cast = Cast::of(scene, moment, &board, !arrows.is_empty());

    let mut figure = backdrop(&board, live);
    let tray = Tray::of(&board, figure.width, HEIGHT - 20).filter(|_| live).map(Rc::new);
    board.faint(&mut figure, &board.background());
    if live && board.shows_all() && board.net.q <= 5 {
        board.targets(&mut figure, scene.code().items(), action);
    }
    figure.layer();
    if let Some(shading) = shading.as_ref().filter(|_| !board.is_roomy()) {
        board.squares(&mut figure, shading);
    }
    change.iter().for_each(|change| change.draw(&mut figure, &board));
    cast.draw(&mut figure, scene, moment, &board);
    if live {
        board.targets(&mut figure, cast.joined.iter().map(|line| line.0), action);
    }
    figure.light({
        let (board, tray, named) = (board.clone(), tray.clone(), cast.named.filter(|_| live));
        move |lit, figure| light::draw(figure, &board, tray.as_deref(), lit, named, (CENTRE.0, HEIGHT - 12))
    });
    figure.layer();
    if board.is_roomy() {
        board.rings(&mut figure, moment);
        board.discs(&mut figure, scene, moment, shading.as_ref(), &scene.batch.down);
    } else {
        board.specks(&mut figure, scene, moment, &scene.batch.down);
    }
    figure.layer();
    if board.look == Look::Marks && board.is_roomy() {
        cast.strong.iter().for_each(|&item| board.marks(&mut figure, item));
    } else {
        cast.joined.retain(|line| cast.strong.contains(&line.0));
        board.tags(&mut figure, &cast.joined, arrows.iter().flat_map(Arrow::course).collect());
    }
    arrows::draw(&mut figure, &arrows, moment.stuck);
    if let Some(tray) = tray {
        tray.draw(&mut figure, &board, scene, moment, action);
        figure.width += tray.width + 10;
    }
    figure.caption = match (change, moment.shortage(), shading) {
        (Some(change), ..) => change.sentence(),
        _ if moment.stuck && !arrows.is_empty() => say("picture.arrows-stuck", &[]),
        _ if !arrows.is_empty() => say("picture.arrows", &[]),
        (_, Some(shortage), _) => shortage,
        (.., Some(shading)) => shading.caption(),
        _ => caption(&board, cast.named),
    };
    figure.details = scene.summary();
    figure
}

/// `named` is the item in focus.
fn caption(board: &Board, named: Option<Item>) -> Prose {
    let (code, net) = (board.code(), &board.net);
    let key = match board.look {
        Look::Fano if code.n() == 7 => "picture.plane-fano",
        Look::Horizon if code.n() == 13 => "picture.plane-horizon",
        Look::Textbook if net.q == 3 => "picture.plane-three",
        Look::Fano | Look::Horizon | Look::Textbook => "picture.plane",
        Look::Torus | Look::Marks if net.infinite > net.q => "picture.plane-infinity",
        Look::Blocks | Look::Spread if net.infinite > net.q => "picture.td-projective",
        Look::Marks if named.is_none() && net.field.is_some() => "picture.plane-field-empty",
        Look::Torus | Look::Marks if named.is_none() && !board.shows_all() => "picture.plane-empty",
        Look::Torus if board.joins_all() => "picture.plane-wraps",
        Look::Marks if net.field.is_none() => "picture.plane-marks",
        Look::Marks if board.is_roomy() => "picture.plane-field",
        Look::Torus | Look::Marks => "picture.plane-large",
        Look::Blocks | Look::Spread => {
            let columns = |item| net.cells_of(code, item).into_iter().map(|cell| cell.0).collect::<Vec<_>>();
            let transversal =
                |columns: &Vec<usize>| columns.len() == net.group_columns.len() && columns.is_sorted_by(|a, b| a < b);
            let others: Vec<_> = code.items().map(columns).filter(|columns| !transversal(columns)).collect();
            match others.iter().all(|columns| columns.first() == columns.last()) {
                _ if others.is_empty() => "picture.td",
                true if named.is_some_and(|item| !transversal(&columns(item))) => "picture.td-group",
                true => "picture.td-with-groups",
                false => "picture.td-paths",
            }
        }
    };
    say(key, &[("q", &net.q), ("groups", &net.group_columns.len())])
}
