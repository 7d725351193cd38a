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
    text::{Prose, fill, say},
};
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
        Look::Horizon => 20,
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
    let (size, every) = (
        if net.q <= 3 {
            17
        } else if net.q <= 5 {
            15
        } else {
            12
        },
        (23 / board.step + 1) as usize,
    );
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
            figure
                .text(
                    (CENTRE.0 - SIDE / 2 - 4, board.at((0, row)).1),
                    size.min(if net.q <= 3 { 16 } else { 14 }),
                    &name,
                )
                .anchor("end");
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

pub fn picture(scene: &Scene, moment: &Moment, reading: Reading) -> Figure {
    let Some(board) = board(scene, moment, reading) else { return Figure::missing(say("picture.no-groups", &[])) };
    let (live, crowded) = (moment.tool.is_some(), scene.batch.items.count() > board.readable());
    let action = |item| if moment.tool == Some(Tool::Parallel) { Action::PickLine(item) } else { Action::Toggle(item) };
    let shading = (crowded || !board.is_roomy()).then(|| Shading::of(scene));
    let change = moment.previous.and_then(|before| Change::between(before, scene.subject));
    let obstacles: Vec<Point> =
        board.net.placed().take_while(|_| board.is_roomy()).map(|placed| board.at(placed.1)).collect();
    let arrows = arrows::story(moment, board.radius + 5, &obstacles, |_, server| board.point(server));
    let mut cast = Cast::of(scene, moment, &board);

    let mut figure = backdrop(&board, live);
    let tray = Tray::of(&board, figure.width, HEIGHT - 20).filter(|_| live).map(Rc::new);
    if board.shows_all() {
        board.faint(&mut figure, scene.code().items());
    }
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
    figure.caption = match (change, shading.filter(|_| crowded)) {
        (Some(change), _) => change.sentence(),
        _ if moment.stuck && !arrows.is_empty() => say("picture.arrows-stuck", &[]),
        (_, Some(shading)) => say("picture.shaded", &[("most", &shading.most)]),
        _ if !arrows.is_empty() => say("picture.arrows", &[]),
        _ => caption(&board),
    };
    figure.details = scene.summary();
    figure
}

fn caption(board: &Board) -> Prose {
    let (code, net) = (board.code(), &board.net);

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
