//! What is on show. The names here are public: they appear in attributes and links.

use super::{
    draws::Draws,
    lines::Lines,
    refusal::{Refusal, number_in, one_of, step_number},
    settings::comma_list,
};
use crate::text::words;
use batch_codes::{lesson::proof::Fact, solver::Promise};
use std::rc::Rc;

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
    Picture, "picture.{}.title" {
        Plane = "plane",
        Classes = "classes",
        Td = "td",
        Latin = "latin",
        Field = "field",
        Graph = "graph",
        Shelves = "shelves",
        Derivation = "derivation",
        Growth = "growth",
        MostItems = "most-items",
        FewestCopies = "fewest-copies",
        Failures = "failures",
        Lines = "lines",
        FirstFree = "first-free",
        Copies = "copies",
        Chance = "chance",
    }
}

named! {
    /// What the picture of a projective plane leaves out.
    Without, "picture.without.{}" {
        Nothing = "nothing",
        Line = "line",
        Point = "point",
    }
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

/// A part that the `panels` attribute can ask for, by its name. The tabs are listed in views/panels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panel(pub &'static str);

impl Panel {
    pub const HEADER: Self = Self("header");
    pub const SUMMARY: Self = Self("summary");
    pub const MATRIX: Self = Self("matrix");
    pub const CONTROLS: Self = Self("controls");
    pub const VERDICT: Self = Self("verdict");
    /// The parts that are no tabs.
    const FIXED: [Self; 5] = [Self::HEADER, Self::SUMMARY, Self::MATRIX, Self::CONTROLS, Self::VERDICT];

    // The tabs that other parts point to.
    pub const GEOMETRY: Self = Self("geometry");
    pub const WHY: Self = Self("why");
    pub const EXACT_K: Self = Self("exact-k");
    pub const BOUNDS: Self = Self("bounds");
    pub const EXERCISES: Self = Self("exercises");
    pub const EDIT: Self = Self("edit");
    pub const DESIGN: Self = Self("design");

    pub fn title(self) -> String {
        words(&format!("panel.{}.title", self.0))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// Every tab that there is.
    known: Rc<[Panel]>,
    /// Empty for all of them.
    pub panels: Vec<Panel>,
    pub tab: Panel,
    /// `None` for the one that suits the code.
    pub picture: Option<Picture>,
    /// The step of the derivation, from 0.
    pub derivation: usize,
    pub without: Without,
    /// The observation or lemma that the Why panel shows in place of the proof.
    pub fact: Option<Fact>,
    /// Whether the plane gets the paper's proof in place of the short one.
    pub long_proof: bool,
    /// The failures and repeats that k is also asked for.
    pub promise: Promise,
    pub lines: Lines,
    pub draws: Draws,
    pub theme: Theme,
    /// Whether only the figures show, with no card, menu or caption.
    pub bare: bool,
    /// Whether the matrix goes without bands and union column.
    pub plain: bool,
    pub locked: bool,
    /// Whether the explorer has a page to itself, and fills its height.
    pub fill: bool,
    /// A question has room beside the picture of a code with up to this many items.
    pub room: usize,
    pub sheet: Option<Sheet>,
}

/// Whose choice a setting is.
#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    Reader,
    /// Where a link is silent on it, the page's attribute holds.
    Either,
    /// The same, and `element.state` leaves it out.
    Page,
    /// The same, for an attribute that is true by being there.
    PageFlag,
}

/// A field of the view as text.
pub struct Setting {
    pub key: &'static str,
    pub scope: Scope,
    /// What a link holds, unless the field has its first value.
    pub write: fn(&View) -> Option<String>,
    pub read: fn(&mut View, &str) -> Result<(), Refusal>,
}

/// The setting of a `bool` field, whose key is the field's name.
macro_rules! flag {
    ($field:ident) => {
        Setting {
            key: stringify!($field),
            scope: Scope::PageFlag,
            write: |view| view.$field.then(|| "1".into()),
            read: |view, text| {
                view.$field = !matches!(text, "false" | "0");
                Ok(())
            },
        }
    };
}

pub const SETTINGS: &[Setting] = &[
    Setting {
        key: "tab",
        scope: Scope::Reader,
        write: |view| (view.tab != Panel::GEOMETRY).then(|| view.tab.0.into()),
        read: |view, text| view.panel(text).map(|tab| view.tab = tab),
    },
    Setting {
        key: "picture",
        scope: Scope::Reader,
        write: |view| view.picture.map(|picture| picture.name().into()),
        read: |view, text| one_of("picture", text, Picture::ALL, Picture::name).map(|one| view.picture = Some(one)),
    },
    Setting {
        key: "derivation",
        scope: Scope::Reader,
        write: |view| (view.derivation > 0).then(|| (view.derivation + 1).to_string()),
        read: |view, text| step_number("derivation", text, View::DERIVATION_STEPS).map(|step| view.derivation = step),
    },
    Setting {
        key: "without",
        scope: Scope::Reader,
        write: |view| (view.without != Without::Nothing).then(|| view.without.name().into()),
        read: |view, text| one_of("without", text, Without::ALL, Without::name).map(|one| view.without = one),
    },
    Setting {
        key: "failures",
        scope: Scope::Reader,
        write: |view| (view.promise.failures() > 0).then(|| view.promise.failures().to_string()),
        read: |view, text| view.set_promise(text, &view.promise.repeats().to_string()),
    },
    Setting {
        key: "repeats",
        scope: Scope::Reader,
        write: |view| (view.promise.repeats() > 1).then(|| view.promise.repeats().to_string()),
        read: |view, text| view.set_promise(&view.promise.failures().to_string(), text),
    },
    Setting {
        key: "modulus",
        scope: Scope::Reader,
        write: |view| (view.lines.modulus != Lines::default().modulus).then(|| view.lines.modulus.to_string()),
        read: |view, text| number_in("modulus", text, Lines::MODULI).map(|modulus| view.lines.modulus = modulus),
    },
    Setting {
        key: "arithmetic",
        scope: Scope::Reader,
        write: |view| view.lines.in_field.then(|| "field".into()),
        read: |view, text| view.lines.read_arithmetic(text),
    },
    Setting {
        key: "slopes",
        scope: Scope::Reader,
        write: |view| (view.lines.slopes != Lines::default().slopes).then(|| comma_list(&view.lines.slopes)),
        read: |view, text| Lines::read_list("slopes", text).map(|slopes| view.lines.slopes = slopes),
    },
    Setting {
        key: "intercepts",
        scope: Scope::Reader,
        write: |view| (!view.lines.intercepts.is_empty()).then(|| comma_list(&view.lines.intercepts)),
        read: |view, text| Lines::read_list("intercepts", text).map(|intercepts| view.lines.intercepts = intercepts),
    },
    Setting {
        key: "draw",
        scope: Scope::Reader,
        write: |view| (view.draws.first > 1).then(|| view.draws.first.to_string()),
        read: |view, text| number_in("draw", text, Draws::NUMBERS).map(|first| view.draws.first = first),
    },
    Setting {
        key: "draws",
        scope: Scope::Reader,
        write: |view| (view.draws.count > 1).then(|| view.draws.count.to_string()),
        read: |view, text| number_in("draws", text, Draws::COUNTS).map(|count| view.draws.count = count),
    },
    Setting {
        key: "theme",
        scope: Scope::Either,
        write: |view| (view.theme != Theme::Auto).then(|| view.theme.name().into()),
        read: |view, text| one_of("theme", text, Theme::ALL, Theme::name).map(|theme| view.theme = theme),
    },
    Setting {
        key: "panels",
        scope: Scope::Page,
        write: |view| view.panels.iter().map(|panel| panel.0.to_owned()).reduce(|list, name| list + "," + &name),
        read: |view, text| view.panel_list(text).map(|panels| view.panels = panels),
    },
    flag!(locked),
    flag!(bare),
    flag!(plain),
];

impl View {
    pub const DERIVATION_STEPS: usize = 7;

    pub fn new(known: Rc<[Panel]>) -> Self {
        Self {
            known,
            panels: Vec::new(),
            tab: Panel::GEOMETRY,
            picture: None,
            derivation: 0,
            without: Without::Nothing,
            fact: None,
            promise: Promise::PLAIN,
            lines: Lines::default(),
            draws: Draws::default(),
            theme: Theme::Auto,
            bare: false,
            plain: false,
            long_proof: false,
            locked: false,
            fill: false,
            room: 0,
            sheet: None,
        }
    }

    /// With every setting at its first value.
    pub fn unset(&self) -> Self {
        Self {
            fact: self.fact,
            long_proof: self.long_proof,
            fill: self.fill,
            room: self.room,
            sheet: self.sheet,
            ..Self::new(self.known.clone())
        }
    }

    fn set_promise(&mut self, failures: &str, repeats: &str) -> Result<(), Refusal> {
        self.promise = Promise::parse(failures, repeats)?;
        Ok(())
    }

    fn panel(&self, name: &str) -> Result<Panel, Refusal> {
        one_of("panel", name, &[&Panel::FIXED, &*self.known].concat(), |panel| panel.0)
    }

    fn panel_list(&self, names: &str) -> Result<Vec<Panel>, Refusal> {
        let mut panels = Vec::new();
        for name in names.split([',', ' ']).filter(|name| !name.is_empty()) {
            let panel = self.panel(name)?;
            if !panels.contains(&panel) {
                panels.push(panel);
            }
        }
        Ok(panels)
    }

    /// Without a list, a bare view has the matrix and the picture, and any other has everything.
    pub fn has(&self, panel: Panel) -> bool {
        let changes_code = [Panel::EXERCISES, Panel::EDIT, Panel::DESIGN].contains(&panel);
        let usual = !self.bare || [Panel::MATRIX, Panel::GEOMETRY].contains(&panel);
        (self.panels.contains(&panel) || (self.panels.is_empty() && usual)) && !(self.locked && changes_code)
    }

    pub fn tabs(&self) -> Vec<Panel> {
        let wanted = if self.panels.is_empty() { &*self.known } else { &self.panels };
        wanted.iter().copied().filter(|panel| self.known.contains(panel) && self.has(*panel)).collect()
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
        tabs.into_iter().filter(|&panel| panel == open || (items <= self.room && panel == Panel::GEOMETRY)).collect()
    }
}
