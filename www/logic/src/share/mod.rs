//! What Share hands out. `base` is the address of the folder that this copy is served from.

pub mod draft;
pub mod frame;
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
    /// Whether a bare figure has Reset and Full screen.
    pub buttons: bool,
}

/// The current view as others should get it.
pub fn view(state: &State, Framing { panels, bare, locked, buttons }: Framing) -> Settings {
    let mut settings = state.settings();
    settings.remove(if bare { &["resume", "tour", "tab"] } else { &["resume"] });
    if !panels.is_empty() {
        settings.set("panels", panels);
    }
    settings.put("bare", bare.then_some(1));
    settings.put("buttons", (bare && buttons).then_some("reset,fullscreen"));
    if locked && !bare {
        settings.set("locked", 1);
    }
    settings
}

/// The files of a SCORM 1.2 package around an offline page, by name.
pub fn scorm_files(page: &str) -> Result<[(&'static str, String); 2], Refusal> {
    Ok([
        ("imsmanifest.xml", include_str!("imsmanifest.xml").to_owned()),
        ("index.html", with_meta(page, "cbc-package", "scorm")?),
    ])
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

/// `still` is the markup that shows until the element is live. Without it there is a link, which stays if the page
/// does not let the script run.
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
    let link = format!("<a href=\"{}\">{}</a>", escape(&address(base, settings)), escape(&words("share.stand-in")));
    let still = if still.is_empty() { &link } else { still };
    format!(
        "<script type=\"module\" src=\"{}cbc-explorer.js\"></script>\n<cbc-explorer{attributes}>{still}</cbc-explorer>",
        escape(base)
    )
}

pub fn iframe_snippet(base: &str, settings: &Settings, height: u32) -> String {
    let address = escape(&format!("{base}embed.html?{}", link::query(settings)));
    let title = words("header.title");
    format!(
        "<iframe src=\"{address}\" title=\"{title}\" width=\"100%\" height=\"{height}\" style=\"border:0\" allow=\"clipboard-write; fullscreen\"></iframe>"
    )
}

/// offline.html, made to open at `link`.
pub fn offline_page(template: &str, link: &str) -> Result<String, Refusal> {
    // The template may be a SCORM package's own page.
    with_meta(&with_meta(template, "cbc-package", "")?, "cbc-view", link)
}

fn with_meta(page: &str, name: &str, content: &str) -> Result<String, Refusal> {
    let start = format!("<meta name=\"{name}\" content=\"");
    let parts = page.split_once(&start).and_then(|(before, rest)| Some((before, rest.split_once('"')?.1)));
    let (before, after) = parts.ok_or_else(|| Refusal(words("refusal.offline-page")))?;
    Ok([before, &start, &escape(content), "\"", after].concat())
}
