//! A code: its incidence matrix, with a row for each server and a column for each item.
//!
//! Each column is a bit set, so the union of r items costs r·m/64 word operations. A [`Layout`] holds the labels.
//!
//! ```
//! use batch_codes::{Code, Item, Server, ranges};
//!
//! let mut code = Code::from_numbers(3, &[vec![1, 2], vec![2]])?;
//! assert_eq!(code.union(&ranges::parse("1,2", code.n())?).count(), 2);
//! code.set(Item::from_index(1), Server::from_index(2), true);
//! assert_eq!((code.storage(), code.uniformity()), (4, Some(2)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod base64;
mod index;
mod layout;
pub mod packed;
pub mod ranges;
mod set;
mod words;

pub use index::{Index, Item, Server};
pub use layout::{Class, Group, Layout, Moves};
pub use set::{ItemSet, Members, ServerSet, Set};

use std::sync::Arc;

/// The most items, and the most servers, that a code may have.
pub const MAX_SIDE: usize = 8192;

/// The most positions of a [`Set`] or of [`Moves`]. It is far past any code, and keeps a wild size from exhausting
/// the memory.
pub const MAX_CAPACITY: usize = 1 << 20;

/// Why a matrix or its labels make no [`Code`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CodeError {
    /// There is no item, or no server.
    #[error("A code needs at least one {noun}.")]
    Empty {
        /// "item" or "server".
        noun: &'static str,
    },
    /// There are more than [`MAX_SIDE`] items or servers.
    #[error("{count} {noun}s are too many: the limit is {MAX_SIDE}.")]
    TooLarge {
        /// "item" or "server".
        noun: &'static str,
        /// How many there are.
        count: usize,
    },
    /// A list of names is neither empty nor complete.
    #[error("There are {names} {noun} names for {count} {noun}s.")]
    NameCount {
        /// "item" or "server".
        noun: &'static str,
        /// The length of the list.
        names: usize,
        /// The length that it needs.
        count: usize,
    },
    /// An item is in two classes, or a server in two groups.
    #[error("The {bands} list {noun} {number} twice.")]
    Overlap {
        /// "item" or "server".
        noun: &'static str,
        /// Its number, counted from 1.
        number: usize,
        /// "classes" or "groups".
        bands: &'static str,
    },
    /// An item or a server is named that the code does not have.
    #[error(transparent)]
    Range(#[from] ranges::RangeError),
}

/// From 1 to [`MAX_SIDE`] items on from 1 to [`MAX_SIDE`] servers. Clones share their columns,
/// so a long undo history of a large code stays small.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    m: usize,
    columns: Vec<Arc<ServerSet>>,
    /// The column of any item that the code does not have.
    nowhere: Arc<ServerSet>,
    layout: Arc<Layout>,
}

impl Code {
    /// Checks n and m against the limits. Call it before allocating for a size that input claims.
    pub fn check_size(n: usize, m: usize) -> Result<(), CodeError> {
        [(Item::NOUN, n), (Server::NOUN, m)].into_iter().try_for_each(|(noun, count)| match count {
            0 => Err(CodeError::Empty { noun }),
            1..=MAX_SIDE => Ok(()),
            _ => Err(CodeError::TooLarge { noun, count }),
        })
    }

    /// n items and m servers with no copy stored.
    pub fn blank(n: usize, m: usize) -> Result<Self, CodeError> {
        Self::check_size(n, m)?;
        let nowhere = Arc::new(ServerSet::empty(m));
        Ok(Self { m, columns: vec![nowhere.clone(); n], nowhere, layout: Arc::default() })
    }

    /// A code from the servers of each item. A set of another capacity is resized to `m`.
    pub fn from_columns(m: usize, columns: Vec<ServerSet>) -> Result<Self, CodeError> {
        Self::check_size(columns.len(), m)?;
        let fit = |column: ServerSet| match column.first_from(m) {
            Some(stray) => Err(ranges::out_of_range::<Server>(stray.number().to_string(), m)),
            None if column.capacity() == m => Ok(Arc::new(column)),
            None => Ok(Arc::new(ServerSet::of(m, column.iter()))),
        };
        let columns = columns.into_iter().map(fit).collect::<Result<_, _>>()?;
        Ok(Self { m, columns, nowhere: Arc::new(ServerSet::empty(m)), layout: Arc::default() })
    }

    /// A code from each item's server numbers, counted from 1.
    pub fn from_numbers(m: usize, items: &[Vec<usize>]) -> Result<Self, CodeError> {
        let mut code = Self::blank(items.len(), m)?;
        for (item, numbers) in code.items().zip(items) {
            for &number in numbers {
                code.set(item, ranges::numbered(number, m)?, true);
            }
        }
        Ok(code)
    }

    /// The same matrix with other labels, if they fit it.
    pub fn with_layout(mut self, layout: Layout) -> Result<Self, CodeError> {
        layout.check(self.n(), self.m)?;
        self.layout = Arc::new(layout);
        Ok(self)
    }

    /// The number of items.
    pub fn n(&self) -> usize {
        self.columns.len()
    }

    /// The number of servers.
    pub fn m(&self) -> usize {
        self.m
    }

    /// N, the number of stored copies.
    pub fn storage(&self) -> usize {
        self.columns.iter().map(|column| column.count()).sum()
    }

    /// c, if every item has exactly c copies.
    pub fn uniformity(&self) -> Option<usize> {
        let c = self.columns[0].count();
        self.columns.iter().all(|column| column.count() == c).then_some(c)
    }

    /// Its names, classes and groups.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Every item, ascending.
    pub fn items(&self) -> impl DoubleEndedIterator<Item = Item> + Clone + use<> {
        (0..self.n()).map(Item::from_index)
    }

    /// Every server, ascending.
    pub fn servers(&self) -> impl DoubleEndedIterator<Item = Server> + Clone + use<> {
        (0..self.m).map(Server::from_index)
    }

    /// The servers that hold an item. An item that the code does not have is on none.
    #[inline]
    pub fn column(&self, item: Item) -> &ServerSet {
        self.columns.get(item.index()).unwrap_or(&self.nowhere)
    }

    /// The items that a server holds.
    pub fn row(&self, server: Server) -> ItemSet {
        ItemSet::of(self.n(), self.items().filter(|&item| self.stores(item, server)))
    }

    /// Every row, in time linear in the storage.
    pub fn rows(&self) -> Vec<ItemSet> {
        let mut rows = vec![ItemSet::empty(self.n()); self.m];
        for item in self.items() {
            self.column(item).iter().for_each(|server| rows[server.index()].insert(item));
        }
        rows
    }

    /// Whether the server has a copy of the item. It is false outside the matrix.
    #[inline]
    pub fn stores(&self, item: Item, server: Server) -> bool {
        self.columns.get(item.index()).is_some_and(|column| column.contains(server))
    }

    /// Stores or drops one copy. A cell outside the matrix is ignored.
    pub fn set(&mut self, item: Item, server: Server, stored: bool) {
        if let Some(column) = self.columns.get_mut(item.index()) {
            Arc::make_mut(column).set(server, stored);
        }
    }

    /// The servers that hold at least one of the items.
    pub fn union(&self, items: &ItemSet) -> ServerSet {
        let mut union = ServerSet::empty(self.m);
        items.iter().for_each(|item| union.union_with(self.column(item)));
        union
    }

    /// The items that have no copy on any of the servers.
    pub fn avoiding(&self, servers: &ServerSet) -> ItemSet {
        ItemSet::of(self.n(), self.items().filter(|&item| self.column(item).first_common(servers).is_none()))
    }

    /// Whether the matrices are equal, whatever their labels.
    pub fn same_matrix(&self, other: &Self) -> bool {
        self.m == other.m && self.columns == other.columns
    }

    /// Reorders, drops and adds items and servers. Labels follow.
    pub fn rearranged(&self, items: &Moves<Item>, servers: &Moves<Server>) -> Result<Self, CodeError> {
        let mut code = Self::blank(items.sources().len(), servers.sources().len())?;
        let same_servers = code.m == self.m && servers.is_identity();
        for (column, source) in code.columns.iter_mut().zip(items.sources()) {
            if let Some(old) = source.and_then(|old| self.columns.get(old.index())) {
                *column = if same_servers { old.clone() } else { Arc::new(servers.apply(old)) };
            }
        }
        code.with_layout(self.layout.rearranged(items, servers))
    }

    /// Items become servers and servers items. Names follow; classes and groups are dropped.
    pub fn transposed(&self) -> Self {
        let mut columns = vec![ServerSet::empty(self.n()); self.m];
        for item in self.items() {
            self.column(item).iter().for_each(|row| columns[row.index()].insert(Server::from_index(item.index())));
        }
        let layout = Layout {
            name: self.layout.name.clone(),
            item_names: self.layout.server_names.clone(),
            server_names: self.layout.item_names.clone(),
            ..Layout::default()
        };
        let columns = columns.into_iter().map(Arc::new).collect();
        Self { m: self.n(), columns, nowhere: Arc::new(ServerSet::empty(self.n())), layout: Arc::new(layout) }
    }
}

/// The start of a user's text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(24) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
