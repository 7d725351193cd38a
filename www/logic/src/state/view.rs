//! What is on show. The names here are public: they appear in attributes and links.

use super::{
    picture::{Picture, PictureList, Setting, ValueKind},
    refusal::{Refusal, one_of},
};
use crate::text::{fill, words};
use batch_codes::{code::excerpt, lesson::proof::Fact, solver::Promise};

/// An enum whose variants each have a public name. `$title` is the key of a variant's title.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident, $title:literal { $($variant:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type { $($variant),* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            pub fn title(self) -> String {
                words(&format!($title, self.name()))
            }
        }
    };
}

named! {
    Theme, "theme.{}" {
        Auto = "auto",
        Light = "light",
        Dark = "dark",
    }
}

named! {
    /// What takes the place of the matrix and the panels while it is open.
    Sheet, "sheet.{}.title" {
        Import = "import",
        Export = "export",
        Share = "share",
        Help = "help",
    }
}

named! {
    /// A part that the `panels` attribute can ask for. From `Geometry` on they are tabs.
    Panel, "panel.{}.title" {
        Header = "header",
        Summary = "summary",
        Matrix = "matrix",
        Controls = "controls",
        Verdict = "verdict",
        Geometry = "geometry",
        Why = "why",
        Axioms = "axioms",
        ExactK = "exact-k",
        Bounds = "bounds",
        Edit = "edit",
        Design = "design",
        Exercises = "exercises",
    }
}

impl Panel {
    /// The question under which it opens. The picture and the parts that are no tabs have none.
    pub fn question(self) -> Option<String> {
        Some(words(match self {
            Self::Header | Self::Summary | Self::Matrix | Self::Controls | Self::Verdict | Self::Geometry => {
                return None;
            }
            Self::Why | Self::Axioms => "question.why",
            Self::ExactK => "question.size",
            Self::Bounds => "question.optimal",
            Self::Edit | Self::Design => "question.own",
            Self::Exercises => "question.practise",
        }))
    }

    pub fn is_tab(self) -> bool {
        self as usize >= Self::Geometry as usize
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// Empty for all of them.
    pub panels: Vec<Panel>,
    pub tab: Panel,
    /// `None` for the one that suits the code.
    pub picture: Option<Picture>,
    pub pictures: PictureList,
    /// The observation or lemma that the Why panel shows in place of the proof.
    pub fact: Option<Fact>,
    /// Whether the reader has asked for the paper's proof in place of the short one.
    pub long_proof: bool,
    /// The failures and repeats that k is also asked for.
    pub promise: Promise,
    pub theme: Theme,
    /// Whether only the figures show, with no card, menu or caption.
    pub bare: bool,
    /// Whether the matrix goes without bands and union column.
    pub plain: bool,
    pub locked: bool,
    /// The wrong answers after which an instance of an exercise earns nothing. `None` for no limit.
    pub attempts: Option<usize>,
    /// Whether the explorer has a page to itself, and fills its height.
    pub fill: bool,
    pub room: Room,
    pub sheet: Option<Sheet>,
}

/// What follows from the size of the explorer.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Room {
    /// A question has room beside the picture of a code with up to this many items.
    pub beside: usize,
    /// Whether it is as narrow as a phone, so that pictures must draw less.
    pub narrow: bool,
}

/// Whose choice a setting is.
#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    Reader,
    /// Where a link is silent on it, the page's attribute holds.
    Either,
    /// The same, and `element.state` leaves it out.
    Page,
}

/// The setting of a `bool` field, whose key is the field's name.
macro_rules! flag {
    ($field:ident) => {
        Setting {
            key: stringify!($field),
            kind: ValueKind::Flag,
            write: |view| view.$field.then(|| "1".into()),
            read: |view, text| {
                view.$field = !matches!(text, "false" | "0");
                Ok(())
            },
        }
    };
}

const TAB: Setting<View> = Setting {
    key: "tab",
    kind: ValueKind::Text,
    write: |view| (view.tab != Panel::Geometry).then(|| view.tab.name().into()),
    read: |view, text| panel(text).map(|tab| view.tab = tab),
};
const PICTURE: Setting<View> = Setting {
    key: "picture",
    kind: ValueKind::Text,
    write: |view| view.picture.map(|picture| picture.name().into()),
    read: |view, text| one_of("picture", text, &view.pictures.names, Picture::name).map(|one| view.picture = Some(one)),
};
const FAILURES: Setting<View> = Setting {
    key: "failures",
    kind: ValueKind::Number,
    write: |view| (view.promise.failures() > 0).then(|| view.promise.failures().to_string()),
    read: View::read_failures,
};
const REPEATS: Setting<View> = Setting {
    key: "repeats",
    kind: ValueKind::Number,
    write: |view| (view.promise.repeats() > 1).then(|| view.promise.repeats().to_string()),
    read: View::read_repeats,
};
const THEME: Setting<View> = Setting {
    key: "theme",
    kind: ValueKind::Text,
    write: |view| (view.theme != Theme::Auto).then(|| view.theme.name().into()),
    read: |view, text| one_of("theme", text, Theme::ALL, Theme::name).map(|theme| view.theme = theme),
};
const PANELS: Setting<View> = Setting {
    key: "panels",
    kind: ValueKind::Text,
    write: |view| view.panels.iter().map(|panel| panel.name().to_owned()).reduce(|list, name| list + "," + &name),
    read: |view, text| panel_list(text).map(|panels| view.panels = panels),
};

const ATTEMPTS: Setting<View> = Setting {
    key: "attempts",
    kind: ValueKind::Number,
    write: |view| view.attempts.map(|attempts| attempts.to_string()),
    read: |view, text| read_attempts(text).map(|attempts| view.attempts = attempts),
};

/// A value of `attempts`. An empty one means no limit.
pub fn read_attempts(text: &str) -> Result<Option<usize>, Refusal> {
    const MOST: usize = 99;
    match text.trim().parse() {
        _ if text.trim().is_empty() => Ok(None),
        Ok(attempts @ 1..=MOST) => Ok(Some(attempts)),
        _ => Err(Refusal(fill("refusal.attempts", &[("text", &excerpt(text)), ("most", &MOST)]))),
    }
}

/// The view's settings, without those of its pictures.
pub const SETTINGS: &[(Scope, Setting<View>)] = &[
    (Scope::Reader, TAB),
    (Scope::Reader, PICTURE),
    (Scope::Reader, FAILURES),
    (Scope::Reader, REPEATS),
    (Scope::Either, THEME),
    (Scope::Page, PANELS),
    (Scope::Page, ATTEMPTS),
    (Scope::Page, flag!(locked)),
    (Scope::Page, flag!(bare)),
    (Scope::Page, flag!(plain)),
];

fn panel(name: &str) -> Result<Panel, Refusal> {
    one_of("panel", name, Panel::ALL, Panel::name)
}

fn panel_list(names: &str) -> Result<Vec<Panel>, Refusal> {
    let mut panels = Vec::new();
    for name in names.split([',', ' ']).filter(|name| !name.is_empty()) {
        let panel = panel(name)?;
        if !panels.contains(&panel) {
            panels.push(panel);
        }
    }
    Ok(panels)
}

impl View {
    pub fn new(pictures: PictureList) -> Self {
        Self {
            pictures,
            panels: Vec::new(),
            tab: Panel::Geometry,
            picture: None,
            fact: None,
            promise: Promise::PLAIN,
            theme: Theme::Auto,
            bare: false,
            plain: false,
            long_proof: false,
            locked: false,
            fill: false,
            attempts: None,
            room: Room::default(),
            sheet: None,
        }
    }

    /// With every setting of its own at its first value.
    pub fn unset(&self) -> Self {
        Self {
            fact: self.fact,
            long_proof: self.long_proof,
            fill: self.fill,
            room: self.room,
            sheet: self.sheet,
            ..Self::new(self.pictures.clone())
        }
    }

    pub(super) fn read_failures(&mut self, text: &str) -> Result<(), Refusal> {
        self.promise = Promise::parse(text, &self.promise.repeats().to_string())?;
        Ok(())
    }

    pub(super) fn read_repeats(&mut self, text: &str) -> Result<(), Refusal> {
        self.promise = Promise::parse(&self.promise.failures().to_string(), text)?;
        Ok(())
    }

    /// Without a list, a bare view has the matrix and the picture, and any other has everything.
    pub fn has(&self, panel: Panel) -> bool {
        let changes_code = [Panel::Exercises, Panel::Edit, Panel::Design].contains(&panel);
        let usual = !self.bare || [Panel::Matrix, Panel::Geometry].contains(&panel);
        (self.panels.contains(&panel) || (self.panels.is_empty() && usual)) && !(self.locked && changes_code)
    }

    pub fn tabs(&self) -> Vec<Panel> {
        let wanted = if self.panels.is_empty() { Panel::ALL } else { &self.panels };
        wanted.iter().copied().filter(|panel| panel.is_tab() && self.has(*panel)).collect()
    }

    /// The first panel of each question on offer. The header has its own way to the exercises.
    pub fn questions(&self) -> Vec<Panel> {
        let offered = |&panel: &Panel| self.has(panel) && !(panel == Panel::Exercises && self.has(Panel::Header));
        let mut panels: Vec<_> =
            Panel::ALL.iter().copied().filter(|panel| panel.question().is_some()).filter(offered).collect();
        panels.dedup_by_key(|panel| panel.question());
        panels
    }

    /// Up to three panels show together. More take turns.
    pub fn is_tabbed(&self) -> bool {
        self.tabs().len() > 3
    }

    pub(super) fn open_tabs(&self, items: usize) -> Vec<Panel> {
        let tabs = self.tabs();
        if !self.is_tabbed() {
            return tabs;
        }
        let open = if tabs.contains(&self.tab) { self.tab } else { tabs[0] };
        tabs.into_iter()
            .filter(|&panel| panel == open || (items <= self.room.beside && panel == Panel::Geometry))
            .collect()
    }
}
