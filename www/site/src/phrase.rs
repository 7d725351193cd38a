//! A phrase that points at a figure: `[these three](#plane?select=4-6&down=1)`.

use crate::{error::message, figure, names::Names, settings::Settings};
use batch_codes::{Item, Server, ranges};

/// The attributes that choose a figure's code.
const CODE: [&str; 8] = ["construction", "q", "groups", "order", "n", "m", "k", "code"];

/// The start tag of its `<cbc-ref>`. It fails if the figure would refuse what the phrase sets.
pub fn start_tag(id: &str, query: &str, names: &Names) -> Result<String, String> {
    let mut settings = Settings::parse(query.split('&'))?;
    names.pack_code(&mut settings)?;
    let tag = format!(r#"<cbc-ref for="{id}"{}>"#, settings.to_html());

    // These three are the phrase's own. The rest go to the figure.
    let [items, servers, colour] = ["items", "servers", "colour"].map(|key| settings.take(key));
    let after = after_click(&names.figure(id)?.attributes, &settings);
    let code = figure::code(&after.pairs())?;
    ranges::parse::<Item>(&items.unwrap_or_default(), code.n()).map_err(message)?;
    ranges::parse::<Server>(&servers.unwrap_or_default(), code.m()).map_err(message)?;
    match colour.as_deref() {
        None | Some("special" | "item") => Ok(tag),
        Some(class) if class.parse::<usize>().is_ok_and(|class| class > 0) => Ok(tag),
        Some(other) => Err(format!("A colour is a class’s number, “special” or “item”, not “{other}”.")),
    }
}

/// The attributes that describe a figure once the reader has clicked the phrase, as `glue/ref.js` applies it.
fn after_click(figure: &Settings, phrase: &Settings) -> Settings {
    let mut after = figure.clone();
    if phrase.get("construction").is_some() {
        for outranking in ["code", "src", "groups"] {
            after.take(outranking);
        }
    }
    if CODE.iter().any(|key| phrase.get(key).is_some()) {
        for of_old_code in ["select", "down"] {
            after.take(of_old_code);
        }
    }
    for (key, value) in phrase.pairs() {
        after.set(key, value);
    }
    after
}
