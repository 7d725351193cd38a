//! What Share hands out. `base` is the address of the folder that this copy is served from.

pub mod scorm;

use crate::{
    figures::figure::escape,
    state::{
        Field, Refusal, State, link,
        settings::{Settings, WORK_KEYS},
    },
};

/// The choices of how much to show: a value for `panels`, and its title.
pub const PRESETS: [(&str, &str); 4] = [
    ("", "The whole explorer"),
    ("summary,matrix,controls,geometry", "Matrix, buttons and picture"),
    ("matrix,geometry", "Matrix and picture"),
    ("matrix", "Matrix only"),
];

/// The current view as others should get it. An exercise goes without the work done on it.
pub fn settings(state: &State) -> Settings {
    let mut settings = state.settings();
    settings.remove(&["resume"]);
    if state.attempt.is_some() {
        settings.remove(&WORK_KEYS);
        settings.set("panels", "matrix,controls".to_owned());
        if state.draft(Field::ShareSeed) == Some("true") {
            settings.remove(&["seed"]);
        }
    } else if let Some(panels) = state.draft(Field::SharePanels).filter(|panels| !panels.is_empty()) {
        settings.set("panels", panels.to_owned());
    }
    if state.draft(Field::ShareLock) == Some("true") {
        settings.set("locked", "1".to_owned());
    }
    settings
}

pub fn address(base: &str, settings: &Settings) -> String {
    format!("{base}index.html#{}", link::write(settings))
}

pub fn element_snippet(base: &str, settings: &Settings) -> String {
    let attribute =
        |(key, value)| if key == "locked" { " locked".to_owned() } else { format!(" {key}=\"{}\"", escape(value)) };
    let attributes: String = settings.pairs().map(attribute).collect();
    format!(
        "<script type=\"module\" src=\"{}cbc-explorer.js\"></script>\n<cbc-explorer{attributes}></cbc-explorer>",
        escape(base)
    )
}

pub fn iframe_snippet(base: &str, settings: &Settings) -> String {
    let address = escape(&format!("{base}embed.html?{}", link::query(settings)));
    let height = if settings.get("panels") == Some("matrix") { 520 } else { 760 };
    format!(
        "<iframe src=\"{address}\" title=\"Batch Code Explorer\" width=\"100%\" height=\"{height}\" style=\"border:0\" allow=\"clipboard-write\"></iframe>"
    )
}

/// offline.html, made to open at `link`.
pub fn offline_page(template: &str, link: &str) -> Result<String, Refusal> {
    const MARK: &str = "<meta name=\"cbc-view\" content=\"";
    let parts = template.split_once(MARK).and_then(|(before, rest)| Some((before, rest.split_once('"')?.1)));
    let (before, after) =
        parts.ok_or("The server sent something else in place of offline.html, perhaps a login page.")?;
    Ok([before, MARK, &escape(link), "\"", after].concat())
}
