//! The code on screen, and where it came from.

use super::{bands::Bands, family::is_construction, refusal::Refusal};
use batch_codes::{
    BuiltIn, Code, Construction, Family, Item, ItemSet, PrimePower, Server, builtin::Coordinates, code::packed,
    geometry::TransversalDesign,
};
use std::{cell::OnceCell, collections::HashSet, rc::Rc};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Built(BuiltIn),
    /// Edited, imported or designed. With a family, it claims to be that construction on a plane of its own.
    Own(Option<Family>),
}

#[derive(Debug)]
pub struct LoadedCode {
    pub source: Source,
    pub code: Code,
    pub bands: Bands,
    pub storage: usize,
    /// Each server's point and each item's line, if it was built from a field.
    pub coordinates: Option<Coordinates>,
    /// The imported plane that it was built on, so that the picker can build the other four on it.
    pub plane: Option<Rc<TransversalDesign>>,
    packed: OnceCell<String>,
    /// Whether the claim of a family holds, once that has been asked.
    claim_holds: OnceCell<bool>,
}

impl LoadedCode {
    pub fn new(source: Source, code: Code) -> Rc<Self> {
        Self::with_plane(source, code, None)
    }

    fn with_plane(source: Source, code: Code, plane: Option<Rc<TransversalDesign>>) -> Rc<Self> {
        let coordinates = if let Source::Built(recipe) = source { recipe.coordinates() } else { None };
        let (bands, storage) = (Bands::of(&code), code.storage());
        Rc::new(Self {
            source,
            bands,
            storage,
            coordinates,
            code,
            plane,
            packed: OnceCell::new(),
            claim_holds: OnceCell::new(),
        })
    }

    pub fn on_plane(family: Family, plane: Rc<TransversalDesign>) -> Result<Rc<Self>, Refusal> {
        let code = family.build_on(&plane, None)?;
        Ok(Self::with_plane(Source::Own(Some(family)), code, Some(plane)))
    }

    pub fn built(recipe: impl Into<BuiltIn>) -> Rc<Self> {
        let recipe = recipe.into();
        Self::new(Source::Built(recipe), recipe.build())
    }

    pub fn own(code: Code) -> Rc<Self> {
        Self::new(Source::Own(None), code)
    }

    /// The affine plane of order 3.
    pub fn first() -> Rc<Self> {
        let plane = PrimePower::new(3).ok().and_then(|q| Construction::new(Family::Affine, q, None).ok());
        Self::built(plane.expect("3 is a prime"))
    }

    pub fn recipe(&self) -> Option<BuiltIn> {
        if let Source::Built(recipe) = self.source { Some(recipe) } else { None }
    }

    pub fn construction(&self) -> Option<Construction> {
        self.recipe()?.construction()
    }

    /// Which of the paper's five codes this is, if it is one. A claim counts only if the matrix bears it out.
    pub fn family(&self) -> Option<Family> {
        match self.source {
            Source::Built(recipe) => recipe.family(),
            Source::Own(family) => {
                family.filter(|&family| *self.claim_holds.get_or_init(|| is_construction(family, &self.code)))
            }
        }
    }

    /// The family that it claims to be, and is not.
    pub fn false_claim(&self) -> Option<Family> {
        if let Source::Own(claimed) = self.source { claimed.filter(|_| self.family().is_none()) } else { None }
    }

    /// Whether it is the reader's own matrix with no classes yet, in which a design may be hiding.
    pub fn is_unsorted(&self) -> bool {
        matches!(self.source, Source::Own(_)) && self.code.layout().classes.is_empty()
    }

    /// Whether its first item meets all others, as in a projective plane and in TD(q+1, q).
    pub fn lacks_parallels(&self) -> bool {
        let (code, first) = (&self.code, self.code.column(Item::from_index(0)));
        match self.recipe().and_then(|recipe| recipe.groups().zip(recipe.q())) {
            Some((groups, q)) => groups > q.get(),
            None => code.items().all(|item| code.column(item).first_common(first).is_some()),
        }
    }

    pub fn packed(&self) -> &str {
        self.packed.get_or_init(|| packed::to_text(&self.code))
    }

    /// About how many bytes it holds that `other` does not share. An edit shares nearly all its columns.
    pub fn bytes_beside(&self, other: &Self) -> usize {
        let columns = other.code.items().map(|item| std::ptr::from_ref(other.code.column(item)));
        let shared: HashSet<_> = columns.collect();
        let own = self.code.items().filter(|&item| !shared.contains(&std::ptr::from_ref(self.code.column(item))));
        own.count() * self.code.m() / 8 + 16 * self.code.n() + self.packed.get().map_or(0, String::len)
    }

    /// A few columns of different classes, so that a fresh code shows something at once.
    pub fn starter(&self) -> ItemSet {
        let classes = &self.code.layout().classes;
        let pick = |class: usize, at: usize| classes.get(class)?.items.get(at).copied();
        let picks = [pick(0, 0), pick(1, 0), pick(classes.len().wrapping_sub(1), 1)];
        ItemSet::of(self.code.n(), picks.into_iter().flatten())
    }

    pub fn item_name(&self, item: Item) -> String {
        name(&self.code.layout().item_names, item.index())
    }

    pub fn server_name(&self, server: Server) -> String {
        name(&self.code.layout().server_names, server.index())
    }

    /// A name for exported files.
    pub fn file_stem(&self) -> String {
        match self.recipe().and_then(|recipe| Some((recipe.name(), recipe.q()?))) {
            Some((name, q)) => format!("{name}-{q}"),
            None => format!("code-n{}-m{}", self.code.n(), self.code.m()),
        }
    }
}

/// The name as shown: the number where there is none, and a long one cut short.
fn name(names: &[String], index: usize) -> String {
    names
        .get(index)
        .filter(|name| !name.is_empty())
        .map_or_else(|| (index + 1).to_string(), |name| batch_codes::code::excerpt(name))
}

impl PartialEq for LoadedCode {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.source == other.source && self.code == other.code)
    }
}
