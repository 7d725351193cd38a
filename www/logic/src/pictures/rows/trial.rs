//! What the reader tries on a code with k = m or k = m−1, and the count of rows that judges it. The code itself stays.

use crate::{
    model::Model,
    state::{
        picture::{PictureSettings, Setting, ValueKind},
        refusal::{Refusal, number_in},
        settings::comma_list,
    },
    text::words,
};
use batch_codes::{Code, Item, ItemSet, Server, ServerSet, code::MAX_SIDE};

/// More items or servers than this cannot be read in the picture.
pub const LARGEST: usize = 31;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Changes {
    /// A copy that is taken away.
    pub removed: Option<(Item, Server)>,
    /// The servers of one more item, the one that was placed first in front. Empty for no such item.
    pub extra: Vec<Server>,
}

/// Indices from 0, from numbers such as "1,2,6".
fn indices(key: &str, text: &str) -> Result<Vec<usize>, Refusal> {
    text.split_terminator(',').take(LARGEST).map(|number| Ok(number_in(key, number, 1..=MAX_SIDE)? - 1)).collect()
}

impl PictureSettings for Changes {
    const FIELDS: &[Setting<Self>] = &[
        Setting {
            key: "removed",
            kind: ValueKind::Text,
            write: |changes| changes.removed.map(|(item, server)| format!("{item},{server}")),
            read: |changes, text| {
                changes.removed = match indices("removed", text)?[..] {
                    [] => None,
                    [item, server] => Some((Item::from_index(item), Server::from_index(server))),
                    _ => return Err(Refusal(words("rows.bad-copy"))),
                };
                Ok(())
            },
        },
        Setting {
            key: "extra",
            kind: ValueKind::Text,
            write: |changes| (!changes.extra.is_empty()).then(|| comma_list(&changes.extra)),
            read: |changes, text| {
                indices("extra", text).map(|all| changes.extra = all.into_iter().map(Server::from_index).collect())
            },
        },
    ];
}

/// The one kind of move that the argument allows.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    RemoveCopy,
    PlaceExtra,
    PickRows,
}

pub struct Trial {
    pub changes: Changes,
    /// With the changes.
    pub code: Code,
    pub allowed: Move,
    /// The row, or the two rows, that are counted: the reader's, or else those that hold the fewest items.
    pub rows: ServerSet,
    /// The items with a copy in them.
    pub held: ItemSet,
    /// How many that must be, for the code to keep its k.
    pub need: usize,
}

impl Trial {
    /// `None` unless the code is small, and its k is known to be m or m−1.
    pub fn of(model: &Model) -> Option<Self> {
        let (own, k) = (model.code(), model.findings.plain.status.k()?);
        let (m, counted) = (own.m(), own.m() + 1 - k);
        if own.n().max(m) > LARGEST || counted > 2 || k < 2 {
            return None;
        }
        let mut changes = model.state.view.pictures.get::<Changes>().clone();
        changes.extra.retain(|server| server.index() < m);
        changes
            .removed
            .take_if(|&mut (item, server)| item.index() >= own.n() || server.index() >= m || !own.stores(item, server));
        let extra = (!changes.extra.is_empty()).then(|| ServerSet::of(m, changes.extra.iter().copied()));
        let allowed = match counted {
            _ if extra.is_some() => Move::PlaceExtra,
            1 => Move::RemoveCopy,
            _ => Move::PickRows,
        };
        let mut code =
            Code::from_columns(m, own.items().map(|item| own.column(item).clone()).chain(extra).collect()).ok()?;
        changes.removed.inspect(|&(item, server)| code.set(item, server, false));

        let held = |rows: &ServerSet| code.avoiding(rows).complement();
        let pairs = own.servers().flat_map(|first| own.servers().map(move |second| ServerSet::of(m, [first, second])));
        let picked = Some(&model.state.pointer.picked).filter(|picked| allowed == Move::PickRows && !picked.is_empty());
        let candidates = pairs.filter(|rows| {
            rows.count() == counted && picked.is_none_or(|picked| picked.iter().all(|&row| rows.contains(row)))
        });
        let rows = candidates.min_by_key(|rows| held(rows).count())?;
        Some(Self { held: held(&rows), need: code.n() + 1 - k, changes, allowed, rows, code })
    }

    pub fn falls_short(&self) -> bool {
        self.held.count() < self.need
    }
}
