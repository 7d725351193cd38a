//! What Share hands out. `base` is the address of the folder that this copy is served from.

use crate::{
    figures::figure::escape,
    state::{
        State, link,
        refusal::Refusal,
        settings::{Settings, WORK_KEYS},
    },
    text::words,
};

/// What the lecturer has chosen.
#[derive(Clone, Default, PartialEq)]
pub struct Options {
    /// A value for `panels`, or nothing for the whole explorer.
    pub panels: String,
    pub locked: bool,
    /// Whether each student gets another instance of the exercise.
    pub personal: bool,
}

/// The current view as others should get it. An exercise goes without the work done on it.
pub fn settings(state: &State, options: &Options) -> Settings {
    let mut settings = state.settings();
    settings.remove(&["resume"]);
    if state.attempt.is_some() {
        settings.remove(&WORK_KEYS);
        settings.set("panels", "matrix,controls");
        if options.personal {
            settings.remove(&["seed"]);
        }
    } else if !options.panels.is_empty() {
        settings.set("panels", &options.panels);
    }
    if options.locked {
        settings.set("locked", 1);
    }
    settings
}

/// The files of a SCORM 1.2 package around an offline page, by name.
pub fn scorm_files(page: &str) -> [(&str, &str); 2] {
    [("imsmanifest.xml", include_str!("imsmanifest.xml")), ("index.html", page)]
}

pub fn address(base: &str, settings: &Settings) -> String {
    format!("{base}index.html#{}", link::write(settings))
}

pub fn element_snippet(base: &str, settings: &Settings) -> String {
    let attribute = |(key, value)| {
        if matches!(key, "locked" | "bare") { format!(" {key}") } else { format!(" {key}=\"{}\"", escape(value)) }
    };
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
    let (before, after) = parts.ok_or_else(|| Refusal(words("refusal.offline-page")))?;
    Ok([before, MARK, &escape(link), "\"", after].concat())
}
