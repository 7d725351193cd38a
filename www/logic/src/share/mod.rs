//! What Share hands out. `base` is the address of the folder that this copy is served from.

pub mod draft;
pub mod worksheet;

use crate::{
    element,
    model::Model,
    state::{
        State, link,
        picture::ValueKind,
        refusal::Refusal,
        settings::{Settings, comma_list},
    },
    still,
    text::words,
};
use batch_codes::drawing::escape;
use draft::Draft;

/// The most items or servers of a still picture in a snippet.
const LARGEST_STILL: usize = 60;

/// How much of a view others get.
pub struct Framing<'a> {
    /// A value for `panels`, or nothing for the whole explorer.
    pub panels: &'a str,
    pub bare: bool,
    pub locked: bool,
}

/// The current view as others should get it.
pub fn view(state: &State, Framing { panels, bare, locked }: Framing) -> Settings {
    let mut settings = state.settings();
    settings.remove(if bare { &["resume", "tour", "tab"] } else { &["resume"] });
    if !panels.is_empty() {
        settings.set("panels", panels);
    }
    settings.put("bare", bare.then_some(1));
    if locked && !bare {
        settings.set("locked", 1);
    }
    settings
}

/// The files of a SCORM 1.2 package around an offline page, by name.
pub fn scorm_files(page: &str) -> [(&str, &str); 2] {
    [("imsmanifest.xml", include_str!("imsmanifest.xml")), ("index.html", page)]
}

/// A set, or its first exercise alone, without any work done on it.
pub fn exercises(state: &State, draft: &Draft, as_set: bool) -> Settings {
    let tasks = &draft.tasks();
    let mut settings = Settings::default();
    match tasks.first() {
        Some(task) if !as_set => {
            settings.set("exercise", task.kind.name());
            settings.put("seed", task.seed);
        }
        _ => settings.set("exercises", comma_list(tasks)),
    }
    settings.put("attempts", draft.attempts);
    settings.put("theme", state.settings().get("theme"));
    settings.set("panels", "matrix,geometry,controls");
    settings
}

/// The name of a file that opens at a link to exercises.
pub fn file_stem(link: &str) -> Option<String> {
    let (settings, _) = link::read(link).ok()?;
    settings.get("exercise").or(settings.get("exercises").and(Some("exercises"))).map(str::to_owned)
}

pub fn address(base: &str, settings: &Settings) -> String {
    format!("{base}index.html#{}", link::write(settings))
}

/// Whether the settings are those of a bare figure, of a code that is small enough for a still picture.
pub fn can_have_still(model: &Model, settings: &Settings) -> bool {
    settings.get("bare").is_some() && model.code().n().max(model.code().m()) <= LARGEST_STILL
}

/// The first frame of the figure that the settings describe, with what the model has found out about its code.
pub fn still_picture(model: &Model, settings: &Settings) -> Option<String> {
    let mut first = element::configured(settings.clone()).ok()?;
    first.take_findings(model.findings.clone());
    still::self_contained(&first)
}

/// `still` is the markup that shows until the element is live, or nothing.
pub fn element_snippet(base: &str, settings: &Settings, still: &str) -> String {
    let attribute = |(key, value)| {
        if element::attributes().contains(&(key, ValueKind::Flag)) {
            format!(" {key}")
        } else {
            format!(" {key}=\"{}\"", escape(value))
        }
    };
    let mut attributes: String = settings.pairs().map(attribute).collect();
    if !still.is_empty() {
        // The still and the live figure both fill this height, so nothing moves between them.
        attributes += " style=\"display:block;height:400px\"";
    }
    format!(
        "<script type=\"module\" src=\"{}cbc-explorer.js\"></script>\n<cbc-explorer{attributes}>{still}</cbc-explorer>",
        escape(base)
    )
}

pub fn iframe_snippet(base: &str, settings: &Settings) -> String {
    let address = escape(&format!("{base}embed.html?{}", link::query(settings)));
    let title = words("header.title");
    let height = if settings.get("panels") == Some("matrix") || settings.get("bare").is_some() { 520 } else { 760 };
    format!(
        "<iframe src=\"{address}\" title=\"{title}\" width=\"100%\" height=\"{height}\" style=\"border:0\" allow=\"clipboard-write\"></iframe>"
    )
}

/// offline.html, made to open at `link`.
pub fn offline_page(template: &str, link: &str) -> Result<String, Refusal> {
    const MARK: &str = "<meta name=\"cbc-view\" content=\"";
    let parts = template.split_once(MARK).and_then(|(before, rest)| Some((before, rest.split_once('"')?.1)));
    let (before, after) = parts.ok_or_else(|| Refusal(words("refusal.offline-page")))?;
    Ok([before, MARK, &escape(link), "\"", after].concat())
}
