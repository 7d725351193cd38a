//! All that the builder needs to know of `<cbc-explorer>`.

use crate::{codes, error::message, quantities};
use batch_codes::{Batch, Code, lesson::chance::random_placement, ranges};
use std::collections::BTreeMap;

/// What an element shows before anyone touches it.
pub struct FirstFrame {
    /// The element's children, which show until it is live.
    pub html: String,
    /// Every key of `element.facts`, with its value as the page prints it, or `None` where that is null.
    pub facts: BTreeMap<String, Option<String>>,
}

const ATTRIBUTES: &str = "construction order code family src reading select down panels picture without tab \
    arithmetic slopes intercepts theme exercise exercises q groups m k reads failures repeats derivation modulus draw \
    draws tour seed locked fill bare plain";

/// Whether the element has an attribute of this name. Live numbers and conditions may read these as well as facts.
pub fn is_attribute(name: &str) -> bool {
    ATTRIBUTES.split(' ').any(|known| known == name)
}

/// An error is a sentence that tells the author which attribute is wrong.
pub fn first_frame(attributes: &[(&str, &str)]) -> Result<FirstFrame, String> {
    if let Some((name, _)) = attributes.iter().find(|(name, _)| !is_attribute(name)) {
        return Err(format!("A figure has no setting “{name}”."));
    }
    let get = |key| attributes.iter().find(|&&(own, _)| own == key).map_or("", |&(_, value)| value);
    let code = codes::from_attributes(attributes)?;
    let mut batch = Batch::of(&code, ranges::parse(get("select"), code.n()).map_err(message)?);
    batch.down = ranges::parse(get("down"), code.m()).map_err(message)?;
    let verdict = batch.check(&code);
    let is_one_placement = get("picture") == "chance" && get("draw").is_empty() && get("draws").is_empty();
    let numbers = [
        ("n", Some(code.n())),
        ("m", Some(code.m())),
        ("storage", Some(code.storage())),
        ("copies", code.uniformity()),
        ("k", Some(quantities::k(&code, 0)?)),
        ("storage_bound", quantities::of(&code, "storage_bound").ok().map(|bound| bound as usize)),
        ("selected", Some(batch.items.count())),
        ("servers_down", Some(batch.down.count())),
        ("union_size", Some(verdict.union.count())),
        ("violator_items", verdict.violator.as_ref().map(|violator| violator.items.count())),
        ("violator_servers", verdict.violator.as_ref().map(|violator| violator.servers.count())),
        ("drawn_best_k", is_one_placement.then(|| first_placement_k(&code)).flatten()),
    ];
    let of_pictures = ["stuck", "common_points", "drawn", "drawn_as_good", "drawn_percent_served"];
    let numbers = numbers.into_iter().chain(of_pictures.map(|name| (name, None)));
    let mut facts: BTreeMap<_, _> = numbers.map(|(name, n)| (name.to_owned(), n.map(|n| n.to_string()))).collect();
    facts.insert("served".to_owned(), Some(verdict.served().to_string()));
    Ok(FirstFrame { html: String::new(), facts })
}

fn first_placement_k(code: &Code) -> Option<usize> {
    quantities::k(&random_placement(code.n(), code.m(), code.uniformity()?, 1).ok()?, 0).ok()
}
