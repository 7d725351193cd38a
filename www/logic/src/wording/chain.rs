//! The chain of moves in one sentence.

use crate::{
    model::{Model, chain::MoveChain},
    state::{Highlight, Panel},
    text::{Values, fill, words},
};
use batch_codes::{ItemSet, ranges::describe};
use std::fmt::Display;

/// Longer lists of a shortage's items and servers give way to their counts, so that the sentence keeps to a line.
const LONGEST_LISTS: usize = 30;

/// The shortage, or how the last item was fitted in, or else what to click.
pub fn chain_words(model: &Model) -> String {
    match (model.chain(), model.shortage(), model.state.pointer.chain_step) {
        (Some(chain), Some(_), Some(step)) => search(model, chain, step),
        (_, Some(short), _) => shortage(model, &short),
        (Some(chain), ..) => sentence(model, chain),
        _ => invitation(model),
    }
}

/// Which items are short of which servers, and what would mend that.
fn shortage(model: &Model, short: &Highlight) -> String {
    let (items, servers) = (describe(&short.items, 8), describe(&short.servers, 8));
    let (r, union, count) = (short.items.count(), short.servers.count(), model.must_drop());
    let values: Values = &[("items", &items), ("servers", &servers), ("r", &r), ("union", &union), ("count", &count)];
    let which = match union {
        0 => "story.nowhere",
        _ if items.len() + servers.len() > LONGEST_LISTS => "story.shortage-many",
        1 => "story.shortage-one",
        _ => "story.shortage",
    };
    let mend = match (count, r) {
        (1, 1) => "story.drop-it",
        (1, _) => "story.drop-one",
        _ => "story.drop-several",
    };
    fill(which, values) + " " + &fill(mend, values)
}

/// One step of the search that failed.
fn search(model: &Model, chain: &MoveChain, step: usize) -> String {
    let loaded = model.loaded();
    let Some(hop) = chain.until(Some(step)).last() else {
        return fill("story.looks", &[("item", &loaded.item_name(chain.newcomer))]);
    };
    let holders = model.verdict.reads().filter(|read| read.1 == hop.to).map(|read| read.0);
    let holders = ItemSet::of(model.code().n(), holders);
    let (item, server) = (loaded.item_name(hop.item), loaded.server_name(hop.to));
    let values: Values = &[("item", &item), ("server", &server), ("holders", &describe(&holders, 4))];
    let tried = fill(if holders.count() == 1 { "story.tries" } else { "story.tries-several" }, values);
    if step < chain.hops.len() { tried } else { tried + " " + &words("story.tried-all") }
}

fn invitation(model: &Model) -> String {
    let state = &model.state;
    match (state.view.has(Panel::Matrix), state.shows(Panel::Geometry)) {
        _ if state.view.bare || state.tour.active => String::new(),
        (true, _) if state.cells_clickable() => words("story.click-number"),
        (true, _) if model.batch().items.is_empty() => words("story.click-first"),
        (true, _) if model.order.len() >= model.findings.plain.status.k_max => words("story.click-any"),
        (true, _) => words("story.click-column"),
        (false, true) => words("story.click-picture"),
        (false, false) => String::new(),
    }
}

fn sentence(model: &Model, chain: &MoveChain) -> String {
    let (loaded, hops) = (model.loaded(), &chain.hops);
    let names: Vec<_> =
        hops.iter().take(4).map(|hop| (loaded.item_name(hop.item), loaded.server_name(hop.to))).collect();
    let holes =
        [("item", "server"), ("second", "second-server"), ("third", "third-server"), ("fourth", "fourth-server")];
    let more = hops.len() - names.len();
    let mut values: Vec<(&str, &dyn Display)> = vec![("count", &more)];
    for ((item_hole, server_hole), (item, server)) in holes.into_iter().zip(&names) {
        values.extend([(item_hole, item as &dyn Display), (server_hole, server)]);
    }
    let key = match hops.len() {
        ..=1 => "story.free",
        2 => "story.moved-one",
        3 => "story.moved-two",
        4 => "story.moved-three",
        _ => "story.moved-many",
    };
    fill(key, &values)
}
