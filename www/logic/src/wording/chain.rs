//! The chain of moves in one sentence.

use crate::{
    model::{Model, chain::MoveChain},
    state::Panel,
    text::{Values, fill, words},
};
use batch_codes::ranges::describe;
use std::fmt::Display;

/// Longer lists of a violator's items and servers give way to their counts, so that the sentence keeps to a line.
const LONGEST_LISTS: usize = 30;

/// How the last item was fitted in, or else what to click.
pub fn chain_words(model: &Model) -> String {
    model.chain().map_or_else(|| invitation(model), |chain| sentence(model, chain))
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
    let about = |key, at: usize| {
        fill(key, &[("item", &loaded.item_name(hops[at].item)), ("server", &loaded.server_name(hops[at].to))])
    };
    if let Some(short) = model.verdict.violator.as_ref().filter(|_| chain.stuck) {
        let item = loaded.item_name(chain.newcomer);
        let items = describe(&short.items, 8);
        let servers = describe(&short.servers, 8);
        let (r, union) = (short.items.count(), short.servers.count());
        let values: Values = &[("item", &item), ("items", &items), ("servers", &servers), ("r", &r), ("union", &union)];
        let stuck = match union {
            0 => "story.nowhere",
            _ if items.len() + servers.len() > LONGEST_LISTS => "story.stuck-many",
            1 => "story.stuck-one",
            _ => "story.stuck",
        };
        return match model.state.pointer.chain_step.filter(|step| (1..hops.len()).contains(step)) {
            Some(step) => about("story.tries", step - 1),
            None => fill(stuck, values),
        };
    }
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
