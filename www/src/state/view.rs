//! What is on show. The names here are public: they appear in attributes and links.

use batch_codes::code::excerpt;

/// An enum whose variants each have a public name and a title.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident, $noun:literal { $($variant:ident $name:literal $title:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type { $($variant),* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            const NAMES: &[&str] = &[$($name),*];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }

            pub fn title(self) -> &'static str {
                [$($title),*][self as usize]
            }

            pub fn parse(name: &str) -> Result<Self, String> {
                position($noun, Self::NAMES, name).map(|at| Self::ALL[at])
            }
        }
    };
}

fn position(noun: &str, names: &[&str], name: &str) -> Result<usize, String> {
    let found = names.iter().position(|known| known.eq_ignore_ascii_case(name.trim()));
    found.ok_or_else(|| format!("There is no {noun} “{}”. Choose from: {}.", excerpt(name), names.join(", ")))
}

named! {
    /// A part that the `panels` attribute can ask for. The verdict always shows.
    Panel, "panel" {
        Header "header" "Header",
        Summary "summary" "Summary",
        Matrix "matrix" "Matrix",
        Controls "controls" "Controls",
        Verdict "verdict" "Verdict",
        Geometry "geometry" "Pictures",
        Why "why" "Why",
        ExactK "exact-k" "Exact k",
        Bounds "bounds" "Bounds",
        Axioms "axioms" "Axioms",
        Exercises "exercises" "Try it",
        Edit "edit" "Edit",
        Design "design" "Design",
    }
}

named! {
    Picture, "picture" {
        Plane "plane" "The plane",
        Classes "classes" "Parallel classes",
        Td "td" "Transversal design",
        Latin "latin" "Latin squares",
        Field "field" "Field tables",
        Shelves "shelves" "Servers as shelves",
        Derivation "derivation" "From plane to codes",
        Growth "growth" "Union size against r",
    }
}

named! {
    Theme, "theme" {
        Auto "auto" "Theme: automatic",
        Light "light" "Theme: light",
        Dark "dark" "Theme: dark",
    }
}

impl Panel {
    /// Whether it is one of the tabs beside the matrix.
    pub fn is_tab(self) -> bool {
        self as usize >= Self::Geometry as usize
    }

    fn changes_code(self) -> bool {
        matches!(self, Self::Exercises | Self::Edit | Self::Design)
    }

    pub fn parse_list(names: &str) -> Result<Vec<Self>, String> {
        let mut panels = Vec::new();
        for name in names.split([',', ' ']).filter(|name| !name.is_empty()) {
            let panel = Self::parse(name)?;
            panels.extend((!panels.contains(&panel)).then_some(panel));
        }
        Ok(panels)
    }
}

/// What takes the place of the matrix and the panels while it is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sheet {
    Import,
    Export,
    Share,
    Help,
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// Empty for all of them.
    pub panels: Vec<Panel>,
    pub tab: Panel,
    /// `None` for the one that suits the code.
    pub picture: Option<Picture>,
    /// The step of the derivation, from 0.
    pub derivation: usize,
    /// The observation or lemma that the Why tab shows in place of the proof.
    pub fact: Option<batch_codes::lesson::proof::Fact>,
    pub theme: Theme,
    pub locked: bool,
    /// Whether the explorer has a page to itself, and fills its height.
    pub fill: bool,
    pub sheet: Option<Sheet>,
}

impl View {
    pub const DERIVATION_STEPS: usize = 7;

    pub fn new() -> Self {
        Self {
            panels: Vec::new(),
            tab: Panel::Geometry,
            picture: None,
            derivation: 0,
            fact: None,
            theme: Theme::Auto,
            locked: false,
            fill: false,
            sheet: None,
        }
    }

    pub fn has(&self, panel: Panel) -> bool {
        (self.panels.is_empty() || self.panels.contains(&panel)) && !(self.locked && panel.changes_code())
    }

    pub fn tabs(&self) -> Vec<Panel> {
        let wanted = if self.panels.is_empty() { Panel::ALL } else { &self.panels };
        wanted.iter().copied().filter(|&panel| panel.is_tab() && self.has(panel)).collect()
    }

    /// Up to three panels show together. More take turns behind tabs.
    pub fn open_tabs(&self) -> Vec<Panel> {
        let tabs = self.tabs();
        match tabs.len() {
            0..=3 => tabs,
            _ => vec![if tabs.contains(&self.tab) { self.tab } else { tabs[0] }],
        }
    }
}
