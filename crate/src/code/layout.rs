//! What a code carries beside its matrix: names, classes of items and groups of servers.

use super::{CodeError, Index, Item, MAX_CAPACITY, Server, Set};

/// Labels only. No verdict depends on them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    /// The name of the whole code.
    pub name: Option<String>,
    /// Empty, or one name for each item. An empty name stands for the item's number.
    pub item_names: Vec<String>,
    /// Empty, or one name for each server.
    pub server_names: Vec<String>,
    /// Disjoint. They need not be contiguous, nor cover every item.
    pub classes: Vec<Class>,
    /// Disjoint. They need not be contiguous, nor cover every server.
    pub groups: Vec<Group>,
}

/// A parallel class, or the special class that Constructions I, IV and V make from groups.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    /// Such as "slope 2".
    pub name: String,
    /// Its members.
    pub items: Vec<Item>,
    /// Whether it is not a parallel class: the groups as items, or the line at infinity.
    pub special: bool,
}

/// Servers that belong together, as a group of a TD does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    /// Such as "x = 2".
    pub name: String,
    /// Its members.
    pub servers: Vec<Server>,
}

impl Layout {
    pub(super) fn check(&self, n: usize, m: usize) -> Result<(), CodeError> {
        for (noun, names, count) in [(Item::NOUN, &self.item_names, n), (Server::NOUN, &self.server_names, m)] {
            if !names.is_empty() && names.len() != count {
                return Err(CodeError::NameCount { noun, names: names.len(), count });
            }
        }
        disjoint(self.classes.iter().flat_map(|class| &class.items), n, "classes")?;
        disjoint(self.groups.iter().flat_map(|group| &group.servers), m, "groups")
    }

    /// The layout after rows and columns move. `items` and `servers` list, for each new position,
    /// the old one, or `None` where it is new.
    pub(super) fn rearranged(&self, items: &Moves<Item>, servers: &Moves<Server>) -> Self {
        let classes = self.classes.iter().map(|class| Class {
            name: class.name.clone(),
            items: items.follow(&class.items),
            special: class.special,
        });
        let groups =
            self.groups.iter().map(|group| Group { name: group.name.clone(), servers: servers.follow(&group.servers) });
        Self {
            name: self.name.clone(),
            item_names: items.names(&self.item_names),
            server_names: servers.names(&self.server_names),
            classes: classes.filter(|class| !class.items.is_empty()).collect(),
            groups: groups.filter(|group| !group.servers.is_empty()).collect(),
        }
    }
}

fn disjoint<'a, T: Index + 'a>(
    members: impl Iterator<Item = &'a T>,
    count: usize,
    bands: &'static str,
) -> Result<(), CodeError> {
    let mut seen = Set::empty(count);
    for &member in members {
        super::ranges::numbered::<T>(member.index() + 1, count)?;
        if seen.contains(member) {
            return Err(CodeError::Overlap { noun: T::NOUN, number: member.index() + 1, bands });
        }
        seen.insert(member);
    }
    Ok(())
}

/// How the items or the servers of a code move when it is rearranged.
pub struct Moves<T> {
    /// For each new position the old one, or `None` where it is new.
    sources: Vec<Option<T>>,
    /// For each old position the new one, or `None` where it is dropped.
    targets: Vec<Option<T>>,
}

impl<T: Index> Moves<T> {
    /// `sources` names each of the `count` old positions at most once; a repeat or a stranger counts as new.
    /// Both lists are cut at [`MAX_CAPACITY`].
    pub fn new(count: usize, sources: impl IntoIterator<Item = Option<T>>) -> Self {
        let sources = sources.into_iter().take(MAX_CAPACITY).collect();
        let mut moves = Self { sources, targets: vec![None; count.min(MAX_CAPACITY)] };
        for (new, source) in moves.sources.iter_mut().enumerate() {
            match source.and_then(|old| moves.targets.get_mut(old.index())) {
                Some(target @ None) => *target = Some(T::from_index(new)),
                _ => *source = None,
            }
        }
        moves
    }

    /// Keeps those that pass the test, in order, then adds `extra` new ones.
    pub fn keeping(count: usize, keep: &dyn Fn(T) -> bool, extra: usize) -> Self {
        let kept = (0..count.min(MAX_CAPACITY)).map(T::from_index).filter(|&old| keep(old)).map(Some);
        Self::new(count, kept.chain(std::iter::repeat_n(None, extra)))
    }

    /// Leaves `count` positions as they are.
    pub fn identity(count: usize) -> Self {
        Self::keeping(count, &|_| true, 0)
    }

    /// For each new position the old one, or `None` where it is new.
    pub fn sources(&self) -> &[Option<T>] {
        &self.sources
    }

    /// Whether nothing moves, leaves or arrives.
    pub fn is_identity(&self) -> bool {
        self.sources.len() == self.targets.len()
            && self.sources.iter().enumerate().all(|(new, old)| *old == Some(T::from_index(new)))
    }

    /// A set of old positions, in the new numbering.
    pub fn apply(&self, set: &Set<T>) -> Set<T> {
        Set::of(self.sources.len(), set.iter().filter_map(|old| self.target(old)))
    }

    fn target(&self, old: T) -> Option<T> {
        *self.targets.get(old.index())?
    }

    fn follow(&self, members: &[T]) -> Vec<T> {
        self.apply(&Set::of(self.targets.len(), members.iter().copied())).iter().collect()
    }

    fn names(&self, names: &[String]) -> Vec<String> {
        if names.is_empty() {
            return Vec::new();
        }
        self.sources.iter().map(|old| old.and_then(|old| names.get(old.index())).cloned().unwrap_or_default()).collect()
    }
}
